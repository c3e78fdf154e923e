# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
requirements:
  twin_tubes:
    title: Two one-way tubes, if traffic will pass 10,000 vehicles a lane within 15 years
    clause: 2.1.2
    group: Tubes and geometry
    topic: Two one-way tubes
    applies: >-
      stage == 'new' and (present_lane_traffic > 10000 vehicles/day or forecast_lane_traffic > 10000 vehicles/day)
    met: traffic == 'one-way' and tubes >= 2
    note: The second tube is due by the time that figure is passed.
  lane_continuity:
    title: The same number of lanes inside and outside
    clause: 2.1.3
    group: Tubes and geometry
    judgement: Does any change lie at least 10 s of driving from the portal? If not, are there extra measures?
  safe_alignment:
    title: Safe cross-section and alignment
    clause: 2.2.1
    group: Tubes and geometry
    judgement: Were the tunnel and its approaches laid out with safety in mind?
  gradient_limit:
    title: No gradient over 5 % in a new tunnel
    clause: 2.2.2
    group: Tubes and geometry
    topic: Gradient
    applies: stage == 'new'
    met: all(steepest_gradient <= 5 %, over=tube)
    note: A steeper one is allowed where the terrain leaves no choice.
  gradient_measures:
    title: Extra measures for a gradient over 3 %
    clause: 2.2.3
    group: Tubes and geometry
    topic: Measures for gradient
    applies: any(steepest_gradient > 3 %, over=tube)
    judgement: Which measures does a risk analysis call for?
  narrow_lane_measures:
    title: Extra measures for a slow lane under 3.5 m with heavy goods vehicles
    clause: 2.2.4
    group: Tubes and geometry
    topic: Measures for narrow lanes
    reading: carried_means_allowed
    applies: any(lane_width[tube] < 3.5 m and hgv_share[tube] > 0 %, over=tube)
    judgement: Which measures does a risk analysis call for?

  walkways_in_new_tunnel:
    title: Walkways in a new tunnel with no emergency lane
    clause: 2.3.1
    group: Escape
    topic: Walkways
    applies: stage == 'new' and not all(tube_has_emergency_lane, over=tube)
    met: all(tube_has_emergency_lane or walkway_width[tube] > 0 m, over=tube)
    note: A one-way tunnel with constant watch and lane closure is excused if they cannot reasonably be built.
  no_walkway_measures:
    title: Extra measures in an existing tunnel with neither emergency lane nor walkway
    clause: 2.3.2
    group: Escape
    applies: stage == 'existing' and any(not tube_has_emergency_lane and walkway_width[tube] == 0 m, over=tube)
    judgement: Which measures make up for them?
  no_dead_end_shelters:
    title: No shelter without a way to the open air
    clause: 2.3.4
    group: Escape
    judgement: Does every shelter lead to an escape route?
  further_exits:
    title: Exits where ventilation and other measures are not enough
    clause: 2.3.5
    group: Escape
    judgement: Is there reason to doubt them? A risk analysis then decides on exits.
  exits_in_new_tunnel:
    title: Emergency exits in a new tunnel with over 2,000 vehicles a lane
    clause: 2.3.6
    group: Escape
    topic: Emergency exits
    applies: stage == 'new' and is_busy
    reading: portals_bound_the_spacing
    met: all(tube_has_exits or length[tube] <= 500 m, over=tube)
  exits_study:
    title: Study of new exits in a busy existing tunnel over 1,000 m
    clause: 2.3.7
    group: Escape
    topic: Study of exits
    applies: stage == 'existing' and longest_tube > 1000 m and is_busy
    judgement: Would new exits be feasible and effective?
  exits_close_enough:
    title: Exits at most 500 m apart, where there are any
    clause: 2.3.8
    group: Escape
    topic: Emergency exits
    applies: >-
      any(tube_has_exits, over=tube)
      and (exits_within_500_m or (stage == 'new' and is_busy) or voluntary_exits == 'bound')
    met: exits_within_500_m
  smoke_free_routes:
    title: Escape routes kept free of smoke and heat
    clause: 2.3.9
    group: Escape
    applies: any(tube_has_exits, over=tube)
    judgement: Do doors or other means keep them out?

  vehicle_cross_connections:
    title: Cross-connections for the emergency services at most 1,500 m apart
    clause: 2.4.1
    group: Access and lay-bys
    topic: Cross-connections
    reading: portals_bound_the_spacing
    applies: tubes >= 2 and longest_tube > 1500 m
    met: cross_connection_spacing <= 1500 m
    note: Tubes at different levels are excused.
  central_reserve_crossing:
    title: A crossing of the central reserve outside each portal
    clause: 2.4.2
    group: Access and lay-bys
    topic: Central reserve crossing
    applies: tubes >= 2
    met: median_crossing
    note: It is due wherever the terrain allows.
  lay_bys_in_new_tunnel:
    title: Lay-bys at most 1,000 m apart in a long, busy, new two-way tunnel
    clause: 2.5.1
    group: Access and lay-bys
    topic: Lay-bys
    applies: stage == 'new' and covered_by_lay_by_rule
    met: has_lay_bys_every_km
    note: A tunnel in which they cannot reasonably be built is excused, if the spare width adds up to a lane.
  lay_by_study:
    title: Study of lay-bys in a long, busy, existing two-way tunnel
    clause: 2.5.2
    group: Access and lay-bys
    topic: Study of lay-bys
    applies: stage == 'existing' and covered_by_lay_by_rule and not has_lay_bys_every_km
    judgement: Would they be feasible and effective?
  lay_by_stations:
    title: An emergency station in each lay-by
    clause: 2.5.4
    group: Access and lay-bys
    topic: Stations in lay-bys
    applies: any(lay_by_spacing[tube] < length[tube], over=tube)
    judgement: Does each have one?

  drainage_for_dangerous_goods:
    title: Drainage for toxic and flammable liquids, if dangerous goods are allowed
    clause: 2.6.1
    group: Drainage and structure
    topic: Drainage
    applies: admits_dangerous_goods
    met: all(liquid_drainage[tube], over=tube)
    note: Where an existing tunnel cannot reasonably have it, a risk analysis decides on the goods.
  undrained_goods_study:
    title: Decision on dangerous goods in an existing tunnel without that drainage
    clause: 2.6.2
    group: Drainage and structure
    applies: stage == 'existing' and admits_dangerous_goods and not all(liquid_drainage[tube], over=tube)
    judgement: Does a risk analysis support letting them through?
  structure_fire_resistance:
    title: Fire resistance of the structure
    clause: '2.7'
    group: Drainage and structure
    judgement: Could a local collapse be catastrophic? If so, does the structure resist fire well enough?
