# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# Where two articles are cited, the first is for a new tunnel and the second for an existing one.
requirements:
  twin_tubes:
    title: Two tubes for two directions, in a new tunnel outside a built-up area
    clause: 2.135 (1)
    group: Tubes and traffic
    topic: Two one-way tubes
    applies: stage == 'new' and must_have_two_tubes
    met: tubes >= 2
  twin_tubes_if_existing:
    title: Two tubes for two directions, in an existing tunnel outside a built-up area
    clause: '2.137'
    group: Tubes and traffic
    topic: Two one-way tubes
    applies: stage == 'existing' and must_have_two_tubes
    met: tubes >= 2
  gradient_limit:
    title: No gradient over 1 in 20 in a new tunnel
    clause: 2.135 (2)
    group: Tubes and traffic
    topic: Gradient
    applies: stage == 'new'
    met: all(tube_is_short or steepest_gradient <= 5 %, over=tube)
  floor_width:
    title: A floor at least 7 m wide in a new tunnel
    clause: 2.135 (3)
    group: Tubes and traffic
    topic: Width and height
    reading: floor_for_vehicles
    applies: stage == 'new'
    met: all(tube_is_short or lanes_width >= 7 m or lanes_width + shoulder_width[tube] >= 7 m, over=tube)
  headroom:
    title: A clear height of at least 4.2 m in a new tunnel
    clause: 2.135 (3)
    group: Tubes and traffic
    topic: Width and height
    applies: stage == 'new'
    met: all(tube_is_short or height[tube] >= 4.2 m, over=tube)
    note: It is due over the whole 7 m, so check the sides of an arch.
  lane_continuity:
    title: The same number of lanes inside and outside
    clause: 6.45 (1)
    group: Tubes and traffic
    judgement: Does any change lie so far from the portal that it cannot unsettle the traffic inside?
  one_way_traffic:
    title: No two-way traffic in a tube
    clause: 6.45 (2)
    group: Tubes and traffic
    topic: Two one-way tubes
    met: traffic == 'one-way'
    note: 6.45 (3) excuses a tunnel with enough safeguards, if one-way traffic is shown to be impossible.
  two_way_speed:
    title: At most 70 km/h with two-way traffic
    clause: 6.45 (4)
    group: Tubes and traffic
    topic: Speed limit
    applies: traffic == 'two-way'
    met: all(speed_limit[tube] <= 70 km/h, over=tube)
  two_way_safeguards:
    title: Constant watch and lane closure with two-way traffic
    clause: 6.45 (4)
    group: Tubes and traffic
    applies: traffic == 'two-way'
    judgement: Does the tube have a system for each?

  exits_close_enough:
    title: Exits at most 250 m apart
    clause: 2.102 (8), 2.112 (5)
    group: Escape
    topic: Emergency exits
    reading: portals_are_exits
    met: all(min(exit_spacing[tube], length[tube]) <= 250 m, over=tube)
  escape_routes:
    title: Escape routes
    clause: 2.102, 2.112
    group: Escape
    judgement: Does one lead from every point of the road to a public road? Is the walk to an exit at most 150 m?
  escape_route_steps:
    title: Steps on an escape route in the tube
    clause: 2.27 (2), 2.31 (2)
    group: Escape
    judgement: Does each difference in level of over 0.3 m have fixed stairs or a ramp?
  protected_routes:
    title: Protected routes behind the exits of a new tunnel
    clause: 2.103 (1)
    group: Escape
    applies: stage == 'new'
    judgement: Is each route protected, unless it leads straight outside or through another tube?
  exit_signs_fitted:
    title: Signs to the exits
    clause: 6.24 (2)
    group: Escape
    topic: Signs to the exits
    met: all(exit_signs[tube], over=tube)
  exit_sign_layout:
    title: Layout of the signs and doors
    clause: '6.24'
    group: Escape
    judgement: >-
      Are the signs at most 1.5 m high and 25 m apart, with the distance in both directions? Do they stay lit for
      60 minutes in a power cut? Are the doors green?

  structure_fire_resistance:
    title: Fire resistance of the structure
    clause: 2.10 (8), 2.14 (6)
    group: Structure and drainage
    judgement: >-
      Does it stand for 60 minutes, or 120 under open water? For an existing tunnel the times are 30 and 60 minutes.
  escape_route_fire_resistance:
    title: Fire resistance of the escape routes
    clause: 2.10 (1), 2.14 (1)
    group: Structure and drainage
    judgement: Do their floors and stairs stand for 30 minutes in a fire elsewhere, or 20 in an existing tunnel?
  fire_compartments:
    title: Each tube in a fire compartment of its own
    clause: 2.82 (2), 2.83 (4), 2.88 (2), 2.89 (4)
    group: Structure and drainage
    judgement: Does every tube over 250 m lie in a compartment that holds no other tube?
  drainage_fitted:
    title: Drainage for flammable and toxic liquids, whatever the goods
    clause: 6.44 (1), 6.44 (2)
    group: Structure and drainage
    topic: Drainage
    met: all(tube_is_short or liquid_drainage[tube], over=tube)
  drain_spacing:
    title: Spacing of the drains in a new tunnel
    clause: 6.44 (1)
    group: Structure and drainage
    applies: stage == 'new'
    judgement: Is there one at least every 20 m?

  fans_fitted:
    title: Mechanical ventilation in a tube over 500 m
    clause: 3.32 (7), 3.39 (6)
    group: Ventilation, lighting and power
    topic: Mechanical ventilation
    applies: longest_tube > 500 m
    met: all(length[tube] <= 500 m or ventilation[tube] != 'natural', over=tube)
  ventilation_design:
    title: Design of the ventilation
    clause: 3.32 (6), 3.34 (6), 3.39 (5), 3.40 (3)
    group: Ventilation, lighting and power
    judgement: Is its capacity enough? Does the air come straight from outside, and go straight out?
  normal_lighting_fitted:
    title: Normal lighting
    clause: 6.2 (5)
    group: Ventilation, lighting and power
    topic: Normal lighting
    met: all(normal_lighting[tube], over=tube)
    note: It must give 1 lux on the floor. In a new tunnel, 6.2 (6) asks for a gradual change from daylight.
  safety_lighting_fitted:
    title: Emergency lighting
    clause: 6.3 (6)
    group: Ventilation, lighting and power
    topic: Safety lighting
    met: all(safety_lighting[tube], over=tube)
    note: It must give 1 lux on the floor within 15 s of a power cut, and for 60 minutes.
  emergency_power_fitted:
    title: An emergency power supply
    clause: '6.47'
    group: Ventilation, lighting and power
    topic: Emergency power
    reading: emergency_power
    met: all(ups[tube] or tube_has_backup, over=tube)
  emergency_power_times:
    title: Start and duration of the emergency power
    clause: '6.47'
    group: Ventilation, lighting and power
    judgement: Does it run all that evacuation needs within 15 s, and for 60 minutes?

  stations_fitted:
    title: Emergency stations at most 100 m apart
    clause: 2.122, 2.126
    group: Fire fighting
    topic: Emergency stations
    met: all(tube_is_short or emergency_station_spacing[tube] <= 100 m, over=tube)
  station_contents:
    title: Reach and equipment of the emergency stations
    clause: 2.122, 2.126, 6.42
    group: Fire fighting
    judgement: Is one within a walk of 75 m from every point? Does each have a telephone and a 230 V socket?
  hydrants_fitted:
    title: A hose connection in each emergency station, so at most 100 m apart
    clause: 6.29 (3)
    group: Fire fighting
    topic: Hydrants
    reading: hose_connections
    met: all(tube_is_short or hydrant_spacing[tube] <= 100 m, over=tube)
  hydrant_supply:
    title: Supply of water
    clause: 6.29 (3), 6.30 (2)
    group: Fire fighting
    judgement: Does every station have a connection that gives 120 m³/h? Does the water last for 60 minutes?

  service_radio_fitted:
    title: Radio for the emergency services
    clause: 6.40 (2)
    group: Control and communication
    topic: Emergency services' radio
    met: all(service_radio[tube], over=tube)
  control_centre_fitted:
    title: A control centre for a tunnel over 500 m
    clause: '6.43'
    group: Control and communication
    topic: Control centre
    applies: longest_tube > 500 m
    met: all(control_centre[tube], over=tube)
  surveillance_with_centre:
    title: Video, and detection of accidents and of fires, in a tunnel over 500 m
    clause: '6.43'
    group: Control and communication
    topic: Video and detection
    applies: longest_tube > 500 m
    met: all(cctv[tube] and incident_detection[tube] and fire_detection[tube], over=tube)
  loudspeakers_fitted:
    title: Loudspeakers in a tunnel over 500 m
    clause: 6.46 (1) a
    group: Control and communication
    topic: Loudspeakers
    applies: longest_tube > 500 m
    met: all(loudspeakers[tube], over=tube)
    note: They must reach every road and escape route, in Dutch and English at least.
  radio_break_in:
    title: Relayed radio channels that can be broken into, in a tunnel over 500 m
    clause: 6.46 (1) b, 6.46 (1) c
    group: Control and communication
    topic: Messages by radio
    applies: longest_tube > 500 m
    met: all(radio_messages[tube], over=tube) and (not known(radio_relay) or radio_relay)

  general_articles:
    title: Articles that reach a tunnel only through a table
    clause: tables 2.9 to 7.11
    group: Not in our copy
    judgement: Are they met? They cover materials, the size of escape routes, doors, extinguishers and access.
