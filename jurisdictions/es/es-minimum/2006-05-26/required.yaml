# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# What 2.5 and 2.21 ask of a tunnel, whatever it has. The general method builds its virtual tunnel from the requires_
# values, required_message_signs and exit_spacing_if_equipped, so these use the situation alone.
# exit_spacing_limit and required_exit_spacing are for the real tunnel: they count the access control that it has.
fields:
  congestion_days:
    title: Days a year with queues
    description: Left out, any congestion counts as five days or more.
    role: situation
    type: count
    limits: [0, 366]
    per_tube: false
    example: 3

readings:
  congestion_in_days:
    title: Congestion in hours against days with queues
    clause: 2.5.5, 2.5.6
    reason: >-
      The decree counts days and the tunnel file hours. Any congestion counts as five days a year or more, unless
      congestion_days says otherwise.
    default: any
    choices: {any: Any congestion counts, over-96-h: 'Only more than 96 h a year, which four days cannot hold'}
  access_control_parts:
    title: What access control is
    clause: 2.5.5, 2.5.6
    reason: >-
      The decree does not define it. We take signals and barriers at the portals, with a control centre to work
      them, as in table 11 of the methodology. An interurban tunnel that has it keeps the 400 m, with or without queues.
    default: with-centre
    choices: {with-centre: 'Signals, barriers and a control centre', at-portals: Signals and barriers}
  urban_exit_spacing:
    title: Exits in an urban one-way tunnel
    clause: 2.5.5
    reason: >-
      The condition of queues and no access control can attach to interurban tunnels alone, or to urban ones too.
      The parallel 2.5.6 attaches it to interurban tunnels alone, and the 400 m is given only for those.
    default: always
    choices: {always: Always 200 m, if-congested: 200 m only with queues and no access control}
  message_sign_place:
    title: Where the variable message signs stand
    clause: 2.14.7, 2.21
    reason: >-
      2.21 lists the signs and not their place. Only 2.14.7 puts them inside, above 1,000 m. In a shorter tunnel,
      signs at the portals are enough.

values:
  queues_outlast_four_days:
    title: There are more hours of congestion than four days hold
    clause: 2.5.5, 2.5.6
    formula: any(known(congestion[tube]) and congestion[tube] > 96 h/year, over=tube)
  has_queues:
    title: Queues form on five days a year or more
    clause: 2.5.5, 2.5.6
    cases:
      - {when: queues_outlast_four_days, value: yes}
      - {when: known(congestion_days), formula: congestion_days >= 5}
      - {formula: "any(congestion[tube] > 0 h/year, over=tube) and congestion_in_days == 'any'"}
  has_access_control:
    title: The tunnel has access control
    clause: 2.5.5, 2.5.6
    reading: access_control_parts
    formula: >-
      all(portal_signals[tube] and portal_barriers[tube]
      and (control_centre[tube] or access_control_parts == 'at-portals'), over=tube)
  requires_access_control:
    title: The equipment of its class amounts to access control
    clause: 2.5.5, 2.5.6, 2.21
    reading: access_control_parts
    formula: >-
      requires_portal_signals and requires_portal_barriers
      and (requires_control_centre or access_control_parts == 'at-portals')
  always_close_exits:
    title: The closer spacing of exits holds whatever the traffic
    clause: 2.5.5, 2.5.6
    formula: is_urban and (traffic == 'two-way' or urban_exit_spacing == 'always')
  needs_close_exits:
    title: The closer spacing of exits holds
    clause: 2.5.5, 2.5.6
    formula: always_close_exits or (has_queues and not has_access_control)
  wide_exit_spacing: {title: Spacing of exits in free traffic, clause: '2.5.5, 2.5.6', unit: m, value: 400}
  close_exit_spacing:
    title: Spacing of exits in a town or with queues
    clause: 2.5.5, 2.5.6
    unit: m
    cases:
      - {when: traffic == 'one-way', value: 200, clause: 2.5.5}
      - {value: 150, clause: 2.5.6}
  exit_spacing_limit:
    title: Greatest spacing of exits, where there are any
    clause: 2.5.5, 2.5.6
    unit: m
    formula: close_exit_spacing if needs_close_exits else wide_exit_spacing
  required_exit_spacing:
    title: Required spacing of exits
    clause: 2.5.5, 2.5.6, 2.21
    unit: m
    formula: exit_spacing_limit if requires_exits else none
  exit_spacing_if_equipped:
    title: Required spacing of exits, with just the equipment of the class
    meant: {unused: es-general uses it.}
    clause: 2.5.5, 2.5.6, 2.21
    unit: m
    cases:
      - {when: not requires_exits, formula: none}
      - {when: always_close_exits or (has_queues and not requires_access_control), formula: close_exit_spacing}
      - {formula: wide_exit_spacing}
  station_spacing_limit:
    title: Greatest spacing of emergency stations
    clause: 2.12.3
    unit: m
    formula: 150 m if stage == 'new' else 250 m
  required_emergency_station_spacing:
    title: Required spacing of emergency stations
    meant: {unused: It completes the required equipment for a method that extends this one.}
    clause: 2.12.3, 2.21
    unit: m
    formula: station_spacing_limit if requires_emergency_stations else none
  required_message_signs:
    title: Variable message signs that the class calls for
    meant: {unused: es-general uses it.}
    clause: 2.14.7, 2.21
    reading: message_sign_place
    cases:
      - {when: not requires_message_signs, value: "'none'"}
      - {when: class_length > 1000 m, value: "'inside'"}
      - {value: "'portals'"}
  covered_by_lay_by_rule:
    title: Two-way, over 1,500 m and over 2,000 vehicles a lane
    clause: 2.7.1, 2.7.2
    formula: traffic == 'two-way' and class_length > 1500 m and counted_lane_traffic > 2000 vehicles/day
  requires_lay_bys:
    title: The decree asks for lay-bys, unless there is an emergency lane
    clause: 2.7, 2.21
    formula: covered_by_lay_by_rule or class_asks_for_lay_bys
  requires_backup_power:
    title: Generators or a second supply are required
    meant: {unused: es-general uses it.}
    clause: '2.21'
    formula: requires_generators or requires_dual_supply
  requires_dual_supply:
    title: A second supply from the grid is required
    clause: 2.19.1, 2.21
    formula: class_lists['dual-supply'] and not is_urban
  requires_inside_signals:
    title: Traffic signals inside are required
    clause: '2.21'
    formula: class_length >= 3000 m and class_lists['inside-signals']
  requires_exits:
    {title: Emergency exits are required, clause: '2.21', formula: "class_lists['exits']"}
  requires_walkways:
    {title: Walkways are required, clause: '2.21', formula: "class_lists['walkways']"}
  requires_liquid_drainage:
    {title: Drainage for toxic liquids is required, clause: '2.21', formula: "class_lists['liquid-drainage']"}
  requires_control_centre:
    {title: A control centre is required, clause: '2.21', formula: "class_lists['control-centre']"}
  requires_cctv:
    {title: Video surveillance is required, clause: '2.21', formula: "class_lists['cctv']"}
  requires_incident_detection:
    {title: Incident detection is required, clause: '2.21', formula: "class_lists['incident-detection']"}
  requires_normal_lighting:
    {title: Normal lighting is required, clause: '2.21', formula: "class_lists['normal-lighting']"}
  requires_safety_lighting:
    {title: Safety lighting is required, clause: '2.21', formula: "class_lists['safety-lighting']"}
  requires_evacuation_lighting:
    {title: Evacuation lighting is required, clause: '2.21', formula: "class_lists['evacuation-lighting']"}
  requires_mechanical_ventilation:
    {title: Fans are required, clause: '2.21', formula: "class_lists['mechanical-ventilation']"}
  requires_generators:
    {title: Generators are required, clause: '2.21', formula: "class_lists['generators']"}
  requires_ups:
    {title: An uninterruptible supply is required, clause: '2.21', formula: "class_lists['ups']"}
  requires_emergency_stations:
    {title: Emergency stations are required, clause: '2.21', formula: "class_lists['emergency-stations']"}
  requires_exit_signs:
    {title: Signs to exits and equipment are required, clause: '2.21', formula: "class_lists['exit-signs']"}
  requires_message_signs:
    {title: Variable message signs are required, clause: '2.21', formula: "class_lists['message-signs']"}
  requires_portal_barriers:
    {title: Barriers at the portals are required, clause: '2.21', formula: "class_lists['portal-barriers']"}
  requires_portal_signals:
    {title: Signals at the portals are required, clause: '2.21', formula: "class_lists['portal-signals']"}
  requires_loudspeakers:
    {title: Loudspeakers are required, clause: '2.21', formula: "class_lists['loudspeakers']"}
  requires_hydrants:
    {title: Hydrants are required, clause: '2.21', formula: "class_lists['hydrants']"}
  requires_radio_messages:
    {title: Emergency messages by radio are required, clause: '2.21', formula: "class_lists['radio-messages']"}
  requires_extinguishers:
    title: Extinguishers are required, alone or in emergency stations
    meant: {unused: es-general uses it.}
    clause: 2.12.2, 2.21
    formula: class_lists['extinguishers'] or requires_emergency_stations

checks:
  too_few_days_with_queues:
    clause: 2.5.5, 2.5.6
    when: known(congestion_days) and congestion_days < 5 and queues_outlast_four_days
    optional: true
    effect: note
    text: >-
      congestion_days is under 5, but four days cannot hold that many hours of congestion. The tunnel is taken to
      have queues on five days a year or more.
