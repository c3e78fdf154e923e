# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  shoulder_as_emergency_lane:
    title: What an emergency lane is
    clause: 2.4, 2.7
    reason: 2.7.1 accepts a shoulder wider than 2.5 m in place of one. We take such a shoulder to be one throughout.
  portals_are_exits:
    title: Exits in a short tunnel
    clause: 2.5.5, 2.5.6, 2.6.1, 2.21
    reason: >-
      The methodology (4.1.1.3, 4.1.2.1) counts the portals as exits. Then a tunnel no longer than the greatest spacing
      needs none between them. Yet 2.5.1 does not name the portals, and 2.21 lists exits for tunnels that short. The
      same goes for cross-connections.
    default: count
    choices:
      count: The portals count as exits
      do-not-count: A tunnel whose class lists exits needs at least one between its portals
  listed_walkways:
    title: Walkways where the class lists them
    clause: 2.4, 2.21
    reason: >-
      2.4 asks for walkways only in a new tunnel with no emergency lane, and accepts other measures in an existing
      one. 2.21 lists them with no condition, though it does tie lay-bys to their clause.
    default: always
    choices: {always: Required wherever the class lists them, on-terms: Required only as 2.4 says}
  other_lay_bys:
    title: Lay-bys outside 2.7.1 and 2.7.2
    clause: 2.7.3, 2.21.1.1, 2.21.2.1.1
    reason: >-
      2.21 lists lay-bys on the terms of 2.7, whose figures are for two-way tunnels. Yet it lists them for one-way
      tunnels too, and 2.7.3 speaks of the remaining tunnels that must have them. No spacing is given for those.
    default: required
    choices: {required: Required wherever the class lists them, not-required: Required only by 2.7.1 and 2.7.2}
  carried_means_allowed:
    title: Whether heavy vehicles and dangerous goods are allowed
    clause: 2.2.3, 2.8, 3.7, 3.8
    reason: The tunnel file gives shares of the traffic. A share above 0 means allowed, and 0 means banned.

values:
  every_tube_has_emergency_lane:
    title: Every tube has an emergency lane
    clause: 2.4, 2.7
    formula: all(tube_has_emergency_lane, over=tube)
  tube_has_emergency_lane:
    title: The tube has an emergency lane
    clause: 2.7.1
    reading: shoulder_as_emergency_lane
    formula: shoulder_width[tube] > 2.5 m
  longest_stretch:
    title: Longest stretch between exits or portals
    clause: 2.5.5, 2.5.6
    unit: m
    reading: portals_are_exits
    formula: max(min(exit_spacing[tube], length[tube]), over=tube)
  exit_spacing_binds:
    title: The tunnel has exits, or must have them
    clause: 2.5.5, 2.5.6
    formula: requires_exits or any(exit_spacing[tube] < length[tube], over=tube)
  exits_close_enough:
    title: No stretch is longer than allowed
    clause: 2.5.5, 2.5.6
    formula: longest_stretch <= close_exit_spacing or (longest_stretch <= wide_exit_spacing and not needs_close_exits)
  has_lay_bys_every_km:
    title: Each tube has an emergency lane, or lay-bys at most 1,000 m apart
    clause: 2.7.1
    formula: all(tube_has_emergency_lane or lay_by_spacing[tube] <= 1000 m, over=tube)
  class_asks_for_lay_bys:
    title: The class lists lay-bys, and neither 2.7.1 nor 2.7.2 covers the tunnel
    clause: 2.7.3, 2.21
    note: A short tunnel that takes its class from the leader of a group needs none.
    formula: >-
      class_length > 1000 m and class_lists['lay-bys'] and not covered_by_lay_by_rule and other_lay_bys == 'required'
  tube_lacks_lay_bys:
    title: The tube lacks the lay-bys that the decree asks for
    meant: {unused: es-general uses it.}
    clause: 2.7, 2.21
    cases:
      - {when: not requires_lay_bys, value: no}
      - {when: covered_by_lay_by_rule, formula: 'not (tube_has_emergency_lane or lay_by_spacing[tube] <= 1000 m)'}
      - {formula: not tube_has_some_lay_by}
  tube_has_some_lay_by:
    title: The tube has an emergency lane or a lay-by, or is no longer than 1,000 m
    clause: 2.7.3
    formula: tube_has_emergency_lane or lay_by_spacing[tube] < length[tube] or length[tube] <= 1000 m
  tube_needs_an_exit:
    title: The portals of the tube do not serve as its only exits
    clause: 2.5.5, 2.5.6, 2.21
    formula: length[tube] > exit_spacing_limit or portals_are_exits == 'do-not-count'
  admits_dangerous_goods:
    title: Dangerous goods are allowed
    clause: 2.8.1, 3.7
    reading: carried_means_allowed
    formula: any(hgv_share[tube] > 0 % and dangerous_goods_share[tube] > 0 %, over=tube)

requirements:
  twin_tubes:
    title: Two one-way tubes, if traffic will pass 7,500 vehicles a lane within 15 years
    clause: 2.1.2
    group: Tubes and geometry
    topic: Two one-way tubes
    applies: >-
      stage == 'new' and (present_lane_traffic > 7500 vehicles/day or forecast_lane_traffic > 7500 vehicles/day)
    met: traffic == 'one-way' and tubes >= 2
    note: The second tube is due by the time that figure is passed.
  lane_continuity:
    title: The same number of lanes inside and outside
    clause: 2.1.3
    group: Tubes and geometry
    judgement: Does any change lie at least 10 s of driving from the portal? If not, are there extra measures?
  alignment_standard:
    title: Cross-section and alignment to standard 3.1-IC
    clause: 2.2.1
    group: Tubes and geometry
    judgement: Do the tunnel and its approaches follow it?
  gradient_measures:
    title: Extra measures for a gradient over 3 %
    clause: 2.2.2
    group: Tubes and geometry
    topic: Measures for gradient
    applies: any(steepest_gradient > 3 %, over=tube)
    judgement: Which measures does a risk analysis call for?
  narrow_lane_measures:
    title: Extra measures for a slow lane under 3.5 m with heavy vehicles
    clause: 2.2.3
    group: Tubes and geometry
    topic: Measures for narrow lanes
    reading: carried_means_allowed
    applies: any(lane_width[tube] < 3.5 m and (hgv_share[tube] > 0 % or bus_share[tube] > 0 %), over=tube)
    judgement: Which measures does a risk analysis call for?
  exit_glare:
    title: Glare at the exit portal
    clause: 2.2.4
    group: Tubes and geometry
    judgement: Has it been studied, above all where the road runs east to west?
  skid_resistance:
    title: Skid resistance
    clause: 2.3.1
    group: Pavement and lining
    judgement: Is the side-force coefficient at least 60? Is any concrete coloured to set off the markings?
  concrete_pavement:
    title: Concrete pavement above 1,000 m
    clause: 2.3.1
    group: Pavement and lining
    topic: Concrete pavement
    applies: class_length > 1000 m
    met: all(pavement[tube] == 'concrete', over=tube)
    note: Another pavement is allowed with a proper justification.
  lining_monitored:
    title: A rigid lining, or permanent monitoring
    clause: 2.3.2
    group: Pavement and lining
    topic: Lining
    met: all(lining[tube] != 'unlined', over=tube)

  walkways_in_new_tunnel:
    title: Walkways in a new tunnel with no emergency lane
    clause: 2.4.1
    group: Escape
    topic: Walkways
    applies: stage == 'new' and not every_tube_has_emergency_lane
    met: all(tube_has_emergency_lane or walkway_width[tube] > 0 m, over=tube)
    note: A one-way tunnel with constant watch and lane closure is excused if they cannot reasonably be built.
  no_walkway_measures:
    title: Extra measures in an existing tunnel with neither emergency lane nor walkway
    clause: 2.4.2
    group: Escape
    applies: stage == 'existing' and any(not tube_has_emergency_lane and walkway_width[tube] == 0 m, over=tube)
    judgement: Which measures make up for them?
  walkways_of_class:
    title: Walkways
    clause: '2.21'
    group: Escape
    topic: Walkways
    applies: requires_walkways and listed_walkways == 'always'
    met: all(walkway_width[tube] > 0 m, over=tube)
  exits_of_class:
    title: Emergency exits
    clause: '2.21'
    group: Escape
    topic: Emergency exits
    reading: portals_are_exits
    applies: requires_exits and any(tube_needs_an_exit, over=tube)
    met: all(exit_spacing[tube] < length[tube] or not tube_needs_an_exit, over=tube)
  no_dead_end_shelters:
    title: No shelter without a way to the open air
    clause: 2.5.2
    group: Escape
    judgement: Does every shelter lead to an escape route?
  accessible_exits:
    title: Escape for people with disabilities
    clause: 2.5.3
    group: Escape
    judgement: Are the exits and escape routes designed for them?
  further_exits:
    title: Exits where ventilation and other measures are not enough
    clause: 2.5.4
    group: Escape
    judgement: Is there reason to doubt them? A risk analysis then decides on exits.
  exits_study:
    title: Study of new exits in an existing tunnel over 1,000 m
    clause: 2.5.4
    group: Escape
    topic: Study of exits
    applies: stage == 'existing' and class_length > 1000 m
    judgement: Would new exits be feasible and effective?
  one_way_exit_spacing:
    title: One-way, exits at most 400 m apart, or 200 m in a town or with uncontrolled queues
    clause: 2.5.5
    group: Escape
    topic: Emergency exits
    applies: traffic == 'one-way' and exit_spacing_binds
    met: exits_close_enough
  two_way_exit_spacing:
    title: Two-way, exits at most 400 m apart, or 150 m in a town or with uncontrolled queues
    clause: 2.5.6
    group: Escape
    topic: Emergency exits
    applies: traffic == 'two-way' and exit_spacing_binds
    met: exits_close_enough
  smoke_free_routes:
    title: Escape routes kept free of smoke and heat
    clause: 2.5.7
    group: Escape
    applies: any(exit_spacing[tube] < length[tube], over=tube)
    judgement: Do doors or other means keep them out?

  vehicle_cross_connections:
    title: Cross-connections for emergency vehicles at most 1,200 m apart
    clause: 2.6.1
    group: Access and lay-bys
    topic: Cross-connections
    reading: portals_are_exits
    applies: >-
      tubes >= 2 and class_lists['cross-connections']
      and (class_length > 1200 m or (class_length > 1000 m and portals_are_exits == 'do-not-count'))
    met: cross_connection_spacing <= 1200 m and cross_connection_spacing < class_length
    note: Tubes at different levels are excused.
  central_reserve_crossing:
    title: A crossing of the central reserve outside each portal
    clause: 2.6.2
    group: Access and lay-bys
    topic: Central reserve crossing
    applies: tubes >= 2
    met: median_crossing
    note: It is due wherever it is technically feasible.
  lay_bys_in_new_tunnel:
    title: Lay-bys at most 1,000 m apart in a long, busy, new two-way tunnel
    clause: 2.7.1
    group: Access and lay-bys
    topic: Lay-bys
    applies: stage == 'new' and covered_by_lay_by_rule and not every_tube_has_emergency_lane
    met: has_lay_bys_every_km
  lay_by_study:
    title: Study of lay-bys in a long, busy, existing two-way tunnel
    clause: 2.7.2
    group: Access and lay-bys
    topic: Study of lay-bys
    applies: stage == 'existing' and covered_by_lay_by_rule and not has_lay_bys_every_km
    judgement: Does a risk analysis find them feasible and effective?
  lay_bys_of_class:
    title: Lay-bys in the other tunnels whose class lists them
    clause: 2.7.3
    group: Access and lay-bys
    topic: Lay-bys
    applies: class_asks_for_lay_bys and not every_tube_has_emergency_lane
    met: all(tube_has_some_lay_by, over=tube)
    note: They may be left out if they cannot reasonably be built and the spare width adds up to a lane.
  lay_by_stations:
    title: An emergency station in each lay-by
    clause: 2.7.4
    group: Access and lay-bys
    topic: Stations in lay-bys
    applies: any(lay_by_spacing[tube] < length[tube], over=tube)
    judgement: Does each have one?

  drainage_for_dangerous_goods:
    title: Drainage for toxic and flammable liquids above 500 m, if dangerous goods are allowed
    clause: 2.8.1
    group: Drainage and structure
    topic: Drainage
    applies: class_length > 500 m and admits_dangerous_goods
    met: all(liquid_drainage[tube], over=tube)
    note: Where an existing tunnel cannot reasonably have it, 2.8.2 leaves the goods to a risk analysis.
  drainage_of_class:
    title: Drainage for toxic liquids
    clause: '2.21'
    group: Drainage and structure
    topic: Drainage
    applies: requires_liquid_drainage
    met: all(liquid_drainage[tube], over=tube)
  undrained_goods_study:
    title: Decision on dangerous goods in an existing tunnel without that drainage
    clause: 2.8.2
    group: Drainage and structure
    applies: >-
      stage == 'existing' and class_length > 500 m and admits_dangerous_goods
      and not all(liquid_drainage[tube], over=tube)
    judgement: Does a risk analysis support letting them through?
  structure_fire_resistance:
    title: Fire resistance of the structure
    clause: 2.9.1
    group: Drainage and structure
    judgement: Could a local collapse be catastrophic? If so, does the structure resist fire well enough?
  seepage_study:
    title: Seepage
    clause: 2.9.2
    group: Drainage and structure
    judgement: Has it been studied, and is the tunnel protected where needed?
