# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  congested_means_queues:
    title: Congested one-way traffic
    clause: 2.11.3
    reason: The clause gives no figure. We take that of 2.5.5, queues on five days a year or more.

values:
  is_ventilated:
    title: A tube has fans
    clause: '2.11'
    formula: any(ventilation[tube] != 'natural', over=tube)
  is_supervised:
    title: The tunnel has a control centre
    clause: 2.16.1, 2.18.2
    formula: any(control_centre[tube], over=tube)
  longitudinal_is_restricted:
    title: Longitudinal ventilation with two-way or congested traffic
    clause: 2.11.3
    reading: congested_means_queues
    formula: any(ventilation[tube] == 'longitudinal', over=tube) and (traffic == 'two-way' or has_queues)
  relays_radio:
    title: The tunnel relays radio channels to its users
    clause: 2.18.2, 2.21
    note: A tunnel that can send emergency messages by radio must relay some.
    formula: any(radio_messages[tube], over=tube) or radio_relay
  backup_is_denied:
    title: The file says that the tube has neither generators nor a second supply
    clause: 2.19.1
    formula: known(backup_power[tube]) and not backup_power[tube]

requirements:
  normal_lighting_fitted:
    title: Normal lighting
    clause: '2.21'
    group: Lighting
    topic: Normal lighting
    applies: requires_normal_lighting
    met: all(normal_lighting[tube], over=tube)
  safety_lighting_fitted:
    title: Safety lighting
    clause: '2.21'
    group: Lighting
    topic: Safety lighting
    applies: requires_safety_lighting
    met: all(safety_lighting[tube], over=tube)
  evacuation_lighting_fitted:
    title: Evacuation lighting
    clause: '2.21'
    group: Lighting
    topic: Evacuation lighting
    applies: requires_evacuation_lighting
    met: all(evacuation_lighting[tube], over=tube)
  normal_lighting_level:
    title: Level of the normal lighting
    clause: 2.10.1
    group: Lighting
    applies: requires_normal_lighting
    judgement: Can drivers see well by day and night, from the entrance to the middle?
  safety_lighting_level:
    title: Level of the safety lighting
    clause: 2.10.2
    group: Lighting
    applies: requires_safety_lighting
    judgement: Can people drive out during a power cut?
  evacuation_lighting_level:
    title: Level of the evacuation lighting
    clause: 2.10.3
    group: Lighting
    applies: requires_evacuation_lighting
    judgement: Is it at most 1.5 m high, with at least 10 lux and 0.2 cd/m2?

  fans_fitted:
    title: Mechanical ventilation
    clause: '2.21'
    group: Ventilation
    topic: Mechanical ventilation
    applies: requires_mechanical_ventilation
    met: all(ventilation[tube] != 'natural', over=tube)
  smoke_control_fitted:
    title: Computer control of smoke extraction
    clause: '2.21'
    group: Ventilation
    topic: Control of smoke extraction
    applies: class_lists['smoke-control']
    met: all(smoke_control[tube], over=tube)
  air_quality_sensors_fitted:
    title: Carbon monoxide detectors and opacimeters
    clause: '2.21'
    group: Ventilation
    topic: Air quality sensors
    applies: class_lists['co-detectors'] or class_lists['opacimeters']
    met: all(air_quality_sensors[tube], over=tube)
  fan_automation:
    title: Automatic control of the fans
    clause: 2.11.1
    group: Ventilation
    applies: requires_mechanical_ventilation
    judgement: Do they have it?
  ventilation_design:
    title: Design of the ventilation
    clause: 2.11.2
    group: Ventilation
    applies: is_ventilated
    judgement: Does it deal with exhaust in moving and stopped traffic, and with heat and smoke in a fire?
  longitudinal_justified:
    title: Longitudinal ventilation with two-way or congested traffic
    clause: 2.11.3
    group: Ventilation
    topic: Longitudinal ventilation
    applies: longitudinal_is_restricted
    judgement: Does a risk analysis accept it, or do traffic management, closer exits or extraction make up for it?
  extraction_capacity:
    title: Extraction of at least 120 m3/s
    clause: 2.11.4
    group: Ventilation
    topic: Extraction flow
    applies: any(ventilation[tube] in ('point-extraction', 'transverse'), over=tube)
    met: all(ventilation[tube] in ('natural', 'longitudinal') or extraction_flow[tube] >= 120 m3/s, over=tube)
  design_fire_capacity:
    title: Ventilation for a fire of 30 MW
    clause: 2.11.4
    group: Ventilation
    applies: is_ventilated
    judgement: Can it clear 120 m3/s of smoke from such a fire? Do the galleries have their own system?
  urban_fans:
    title: Mechanical ventilation in an urban tunnel over 200 m
    clause: 2.11.5
    group: Ventilation
    topic: Mechanical ventilation
    applies: is_urban and class_length > 200 m
    met: all(ventilation[tube] != 'natural', over=tube)
  transverse_instead:
    title: Transverse or semi-transverse ventilation where longitudinal is not authorised
    clause: 2.11.6
    group: Ventilation
    applies: requires_mechanical_ventilation and longitudinal_is_restricted
    judgement: Has the longitudinal system been authorised under 2.11.3?
  dampers_and_air_speed:
    title: Dampers and control of the air speed in a long, busy two-way tunnel
    clause: 2.11.7
    group: Ventilation
    topic: Dampers
    applies: >-
      traffic == 'two-way' and class_length > 1000 m and counted_lane_traffic > 1000 vehicles/day and is_supervised
      and any(ventilation[tube] in ('point-extraction', 'transverse'), over=tube)
    judgement: Can the dampers work one by one? Is the air speed measured all the time, and does it steer the system?

  stations_fitted:
    title: Emergency stations at most 150 m apart, or 250 m in an existing tunnel
    clause: 2.12.3
    group: Fire fighting
    topic: Emergency stations
    applies: requires_emergency_stations
    met: >-
      all(emergency_station_spacing[tube] != none and (min(emergency_station_spacing[tube], length[tube]) <= 150 m
      or (min(emergency_station_spacing[tube], length[tube]) <= 250 m and stage == 'existing')), over=tube)
  station_contents:
    title: Equipment of the emergency stations
    clause: 2.12.2
    group: Fire fighting
    applies: requires_emergency_stations
    judgement: Does each have a telephone and two extinguishers, and is there one near each portal?
  extinguishers_fitted:
    title: Extinguishers, alone or in emergency stations
    clause: '2.21'
    group: Fire fighting
    topic: Extinguishers
    applies: class_lists['extinguishers']
    met: all(emergency_station_spacing[tube] != none or extinguishers[tube], over=tube)
  hydrants_fitted:
    title: Hydrants at most 250 m apart
    clause: 2.13.1
    group: Fire fighting
    topic: Hydrants
    applies: requires_hydrants
    met: all(hydrant_spacing[tube] != none and min(hydrant_spacing[tube], length[tube]) <= 250 m, over=tube)
  hydrant_supply:
    title: Flow and pressure of the hydrants
    clause: 2.13.2
    group: Fire fighting
    applies: requires_hydrants
    judgement: Do they meet NBE-CPI-96 or its successor?

  exit_signs_fitted:
    title: Signs to the exits and the emergency equipment
    clause: '2.21'
    group: Signs and closure
    topic: Signs to the exits
    applies: requires_exit_signs
    met: all(exit_signs[tube], over=tube)
  road_signs_standard:
    title: Signs and markings to standards 8.1-IC and 8.2-IC
    clause: '2.21'
    group: Signs and closure
    applies: class_lists['road-signs']
    judgement: Do they follow them?
  sign_catalogue:
    title: Signs from the official catalogue
    clause: 2.14.1
    group: Signs and closure
    judgement: Do all signs come from it?
  equipment_signs:
    title: A sign for all safety equipment that users can reach
    clause: 2.14.2
    group: Signs and closure
    judgement: Does each item have the sign of annex III?
  one_way_speed:
    title: At most 100 km/h in an interurban one-way tunnel over 200 m
    clause: 2.14.3
    group: Signs and closure
    topic: Speed limit
    applies: traffic == 'one-way' and not is_urban and class_length > 200 m
    met: all(speed_limit[tube] <= 100 km/h, over=tube)
  two_way_speed:
    title: At most 80 km/h in a two-way tunnel
    clause: 2.14.4
    group: Signs and closure
    topic: Speed limit
    applies: traffic == 'two-way'
    met: all(speed_limit[tube] <= 80 km/h, over=tube)
  two_way_hgv_overtaking:
    title: No overtaking by heavy goods vehicles in a two-way tunnel
    clause: 2.14.4
    group: Signs and closure
    topic: Overtaking ban
    applies: traffic == 'two-way'
    met: all(hgv_overtaking_ban[tube], over=tube)
  two_way_centre_line:
    title: No overtaking by others, and a double centre line
    clause: 2.14.4
    group: Signs and closure
    applies: traffic == 'two-way'
    judgement: Does the ban cover all vehicles? Is the line ribbed, with white studs every 5 m?
  edge_markers:
    title: Edge studs and wall markers
    clause: 2.14.5
    group: Signs and closure
    judgement: Are there studs every 10 m, and wall markers too above 500 m (250 m in a town)?
  distance_signs:
    title: Signs for the least distance between vehicles
    clause: 2.14.6
    group: Signs and closure
    judgement: Does sign R-300 stand before each portal and again inside?
  message_signs_inside:
    title: Message signs inside a tunnel over 1,000 m
    clause: 2.14.7
    group: Signs and closure
    topic: Message signs
    reading: message_sign_place
    applies: class_length > 1000 m
    met: all(message_signs[tube] == 'inside', over=tube)
  sign_spacing:
    title: Spacing of the signs inside
    clause: 2.14.7
    group: Signs and closure
    applies: class_length > 1000 m
    judgement: Are there message signs every 1,000 m, and lane and speed signs every 400 m?
  message_signs_fitted:
    title: Variable message signs
    clause: '2.21'
    group: Signs and closure
    topic: Message signs
    applies: requires_message_signs
    met: all(message_signs[tube] != 'none', over=tube)
  portal_signals_fitted:
    title: Traffic signals before the portals
    clause: 2.17.1
    group: Signs and closure
    topic: Signals at the portals
    applies: requires_portal_signals
    met: all(portal_signals[tube], over=tube)
  portal_barriers_fitted:
    title: Barriers before the portals
    clause: 2.17.1
    group: Signs and closure
    topic: Barriers at the portals
    applies: requires_portal_barriers
    met: all(portal_barriers[tube], over=tube)
  inside_signals_fitted:
    title: Traffic signals inside, from 3,000 m
    clause: '2.21'
    group: Signs and closure
    topic: Signals inside
    applies: requires_inside_signals
    met: all(inside_signals[tube], over=tube)
    note: 2.17.2 recommends at most 1,000 m between them.

  control_centre_fitted:
    title: A control centre
    clause: 2.15.1
    group: Control and communication
    topic: Control centre
    applies: requires_control_centre
    met: all(control_centre[tube], over=tube)
  control_fallback:
    title: Control of the equipment, and its fallback
    clause: 2.15.1
    group: Control and communication
    judgement: Can any equipment be worked from one post? Do fans, water and emergency power outlast a control failure?
  crews_nearby:
    title: First-response crews within 15 km
    clause: 2.15.2
    group: Control and communication
    applies: is_supervised
    judgement: If the control centre is further away, are they stationed closer?
  cctv_fitted:
    title: Video surveillance
    clause: '2.21'
    group: Control and communication
    topic: Video and detection
    applies: requires_cctv
    met: all(cctv[tube], over=tube)
  incident_detection_fitted:
    title: Automatic incident detection
    clause: '2.21'
    group: Control and communication
    topic: Video and detection
    applies: requires_incident_detection
    met: all(incident_detection[tube], over=tube)
  fire_detection_fitted:
    title: Fire detection
    clause: '2.21'
    group: Control and communication
    topic: Video and detection
    applies: class_lists['fire-detection']
    met: all(fire_detection[tube], over=tube)
    note: The lists name a detection cable.
  surveillance_with_centre:
    title: Video, incident detection and fire detection wherever there is a control centre
    clause: 2.16.1
    group: Control and communication
    topic: Video and detection
    applies: is_supervised
    met: all(cctv[tube] and incident_detection[tube] and fire_detection[tube], over=tube)
  fire_detection_without_centre:
    title: Fire detection that starts the fans, where there is no control centre
    clause: 2.16.2
    group: Control and communication
    topic: Video and detection
    applies: is_ventilated and not all(control_centre[tube], over=tube)
    met: all(fire_detection[tube], over=tube)
  traffic_counters_fitted:
    title: Traffic counters on every lane
    clause: 2.16.3
    group: Control and communication
    topic: Traffic counters
    applies: class_lists['traffic-counters']
    met: all(traffic_counters[tube], over=tube)
  service_radio_fitted:
    title: Radio for the emergency services
    clause: 2.18.1
    group: Control and communication
    topic: Emergency services' radio
    applies: class_lists['service-radio']
    met: all(service_radio[tube], over=tube)
  radio_messages_fitted:
    title: Emergency messages by radio
    clause: '2.21'
    group: Control and communication
    topic: Messages by radio
    applies: requires_radio_messages and relays_radio
    met: all(radio_messages[tube], over=tube)
    note: This is due only where the tunnel relays radio channels.
  radio_break_in:
    title: Breaking into radio channels wherever there is a control centre
    clause: 2.18.2
    group: Control and communication
    topic: Messages by radio
    applies: is_supervised and relays_radio
    met: all(radio_messages[tube], over=tube)
    note: This is due only where the tunnel relays radio channels.
  loudspeakers_fitted:
    title: Loudspeakers
    clause: '2.21'
    group: Control and communication
    topic: Loudspeakers
    applies: requires_loudspeakers
    met: all(loudspeakers[tube], over=tube)
  shelter_loudspeakers:
    title: Loudspeakers in shelters
    clause: 2.18.3
    group: Control and communication
    judgement: Does every place where people wait to get out have them?

  dual_supply_fitted:
    title: A second supply from the grid, outside towns
    clause: 2.19.1
    group: Power
    topic: Emergency power
    applies: requires_dual_supply
    met: all(not backup_is_denied and dual_supply[tube], over=tube)
  generators_fitted:
    title: Generators
    clause: 2.19.1
    group: Power
    topic: Emergency power
    applies: requires_generators
    met: all(not backup_is_denied and generators[tube], over=tube)
    note: They must carry the evacuation lighting, the computers and reduced ventilation.
  ups_fitted:
    title: An uninterruptible power supply
    clause: 2.19.1
    group: Power
    topic: Emergency power
    applies: requires_ups
    met: all(ups[tube], over=tube)
  separate_circuits:
    title: Circuits that survive a local fault
    clause: 2.19.2
    group: Power
    judgement: Do the undamaged power, measuring and control circuits keep working?
  equipment_fire_resistance:
    title: Fire resistance of the equipment
    clause: '2.20'
    group: Power
    judgement: Does it keep its safety functions in a fire?

  tunnel_group:
    title: The equipment of a neighbouring tunnel's class
    clause: '2.21'
    group: Groups of tunnels
    applies: counted_lane_traffic > 2000 vehicles/day and class_length <= 1000 m and not known(neighbour_length)
    judgement: Is there another tunnel within 10 km? Its class may hold here too. State neighbour_length.
