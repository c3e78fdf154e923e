# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
renumber:
  article 1: § 1
  Norway's section 3: § 2
  annex I: Anlage
  annex II, 2.3: Directive annex II, 2.3
  2.5.4: 2.5.3
  2.10.3: 2.10.4
  2.14.1: § 4 (5)
  2.14.2: '2.14'
  2.16.3: 2.16.4

readings:
  raised_strip:
    title: What a raised side strip is
    clause: 2.3.1, 2.3.2
    reason: The annex asks for a raised strip that people can use after a breakdown. We take any walkway to be one.
  downward_gradient:
    title: The direction of a gradient
    clause: 2.2.2, 2.2.3
    reason: The word for a gradient may mean only a fall. We count a rise too, as the second edition does in 2.2.3.
  lay_by_distance:
    title: The spacing of lay-bys
    clause: 2.5.1
    reason: >-
      The first edition says at least 1,000 m, and the second at most. We read both as the greatest spacing. A tube no
      longer than that spacing needs no lay-by.

values:
  cross_connection_limit:
    {title: Greatest spacing of cross-connections, clause: 2.4.1, unit: m, formula: 1000 m if stage == 'new' else 1500 m}
  lay_by_limit:
    title: Greatest spacing of lay-bys
    clause: 2.5.1
    unit: m
    reading: lay_by_distance
    formula: 1000 m if stage == 'new' else 1500 m
  tube_needs_lay_bys:
    title: The tube has no emergency lane, and is longer than the spacing of lay-bys
    clause: 2.5.1
    formula: not tube_has_emergency_lane and length[tube] > lay_by_limit

requirements:
  station_notice:
    title: A notice in each emergency station that has a door
    clause: 2.10.3
    group: Austria's own requirements
    judgement: Does it say, in German and English at least, that the station gives no shelter from a fire?
  escape_sign_layout:
    title: Layout of the signs to the exits
    clause: 2.12.1
    group: Austria's own requirements
    judgement: Are they 1.0 m high, and at most 25 m apart?
  radio_sign:
    title: A sign for traffic radio before the portal
    clause: 2.16.3
    group: Austria's own requirements
    applies: not known(relays_radio) or relays_radio
    judgement: If radio can be received in the tunnel, is there such a sign?

remove:
  requirements: {special_characteristics_study: '1.1'}
  readings: {shortfall_is_special: '1.1', automatic_detection: § 4 (5)}
  values: {has_lay_bys_every_km: 2.5.1}
  checks: {other_measures_possible: 1.2.1}

amend:
  requirements:
    gradient_limit: {clause: 2.2.2, reading: downward_gradient}
    gradient_measures: {clause: 2.2.3, reading: downward_gradient}
    walkways_in_new_tunnel:
      clause: 2.3.1
      title: Raised walkways in every new tunnel
      reading: raised_strip
      note: ~
      applies: stage == 'new'
      met: all(walkway_width[tube] > 0 m, over=tube)
    no_walkway_measures:
      clause: 2.3.2
      title: Extra measures in an existing tunnel with no walkway
      reading: raised_strip
      applies: stage == 'existing' and any(walkway_width[tube] == 0 m, over=tube)
    vehicle_cross_connections:
      clause: 2.4.1
      title: Cross-connections for the emergency services at most 1,000 m apart, or 1,500 m in an existing tunnel
      note: ~
      applies: tubes >= 2 and longest_tube > cross_connection_limit
      met: cross_connection_spacing <= cross_connection_limit
    lay_bys_in_new_tunnel:
      clause: 2.5.1
      title: Lay-bys at most 1,000 m apart, or 1,500 m in an existing tunnel, wherever there is no emergency lane
      note: ~
      applies: any(tube_needs_lay_bys, over=tube)
      met: all(not tube_needs_lay_bys or lay_by_spacing[tube] <= lay_by_limit, over=tube)
    lay_by_study:
      clause: 2.5.2
      applies: stage == 'existing' and covered_by_lay_by_rule and any(lay_by_spacing[tube] > lay_by_limit, over=tube)
    evacuation_lights_low_enough:
      {clause: 2.8.3, title: Evacuation lights at most 1.0 m high, note: The height is that of the lower edge.}
    evacuation_light_level: {clause: 2.8.3, judgement: 'Is their lower edge at most 1.0 m high?'}
    dampers_and_air_speed:
      clause: 2.9.5
      title: Dampers and control of the air speed in a busy tunnel over 3,000 m
      applies: >-
        longest_tube > 3000 m and is_busy and any(ventilation[tube] in ('point-extraction', 'transverse'), over=tube)
    station_contents:
      clause: 2.10.2
      judgement: Can each be walked into? Does it have a telephone and two extinguishers, and is one near each portal?
    hydrants_fitted:
      clause: '2.11'
      title: Hydrants at most 150 m apart, or 250 m in an existing tunnel
      note: ~
      met: all(hydrant_spacing[tube] <= 150 m or (hydrant_spacing[tube] <= 250 m and stage == 'existing'), over=tube)
    exit_signs_fitted: {clause: 2.12.1}
    control_centre_fitted: {clause: 2.13.1, title: A control centre for every busy tunnel, applies: is_busy}
    surveillance_with_centre:
      clause: § 4 (5)
      title: Video, and detection of incidents and of fires, wherever there is a control centre
    fire_detection_without_centre: {clause: '2.14', title: Fire detection wherever there are fans, applies: is_ventilated}
  values:
    is_busy: {clause: '2.3.6, 2.3.7, 2.5.2, 2.9, 2.13.1, 2.15.2, 2.16.1'}
    evacuation_light_limit: {clause: 2.8.3, value: 1.0}
    tube_detects_enough: {clause: § 4 (5), formula: 'incident_detection[tube] and fire_detection[tube]'}
    risk_analysis_required:
      clause: '1.1'
      remove_cases: ["special_characteristics_study in ('met', 'not-met')", fails_without_exception]
  checks:
    outside_network:
      clause: § 1
      when: network == 'other' or (network == 'national' and road == 'conventional')
      text: The act covers the federal motorways and expressways (A and S roads).
    traffic_rise_not_given:
      clause: 1.3.2
      when: >-
        rise_is_missing
        and (not is_busy or (stage == 'new' and twin_tubes == 'not-applicable' and (traffic == 'two-way' or tubes < 2)))

checks:
  conventional_road:
    clause: § 1
    when: road == 'conventional'
    optional: true
    effect: provisional
    text: The act binds this tunnel only if its road is a federal motorway or expressway (an A or S road).
  grounds_are_omitted:
    clause: § 12
    when: not risk_analysis_required
    optional: true
    effect: provisional
    text: Our copy omits the act's own section on risk analyses, which could call for one on other grounds.
