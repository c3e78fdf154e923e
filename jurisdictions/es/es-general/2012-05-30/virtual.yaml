# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  level_c_traffic:
    title: Daily traffic per lane at which level of service C ends
    role: situation
    description: From a capacity study of the road. The virtual tunnel carries no more.
    unit: vehicles/day
    limits: [1, 100000]
    plausible: [1000, 30000]
    example: 14000

variants:
  virtual:
    title: Virtual tunnel
    clause: 4.1.2.1
    role: reference
    reading: virtual_equipment
    set:
      lane_width: standard_lane_width
      shoulder_width: 1 m
      walkway_width: 0.75 m
      lay_by_spacing: 1000 m
      pavement: concrete
      lining: rigid
      counted_gradient: 3 %           # for table 8 alone: smoke sees the real gradient
      emergency_arrival: 15 min
      other_factor: 1
      speed_limit: road_traffic_speed
      hgv_overtaking_ban: no
      speed_enforcement: no
      lane_traffic: min(lane_traffic, level_c_traffic[tube]) if known(level_c_traffic[tube]) else lane_traffic
      exit_spacing: exit_spacing_if_equipped
      smoke_model: smoke_model        # an override holds for both tunnels, as chapter 4 demands
      grid_scale: grid_scale
      ventilation: "'longitudinal' if requires_mechanical_ventilation else 'natural'"
      has_extinguishers: requires_extinguishers
      liquid_drainage: requires_liquid_drainage
      control_centre: requires_control_centre
      cctv: requires_cctv
      incident_detection: requires_incident_detection
      safety_lighting: requires_safety_lighting
      evacuation_lighting: requires_evacuation_lighting
      ups: requires_ups
      backup_power: requires_backup_power
      exit_signs: requires_exit_signs
      message_signs: required_message_signs
      loudspeakers: requires_loudspeakers
      exit_loudspeakers: requires_loudspeakers
      radio_messages: requires_radio_messages
      portal_signals: requires_portal_signals
      portal_barriers: requires_portal_barriers
    unset: [protection]

readings:
  busy_lines:
    title: The traffic that may be beyond level of service C
    clause: 4.1.2.1
    reason: >-
      The source gives no capacities. Our lines are drawn low: 1,000 vehicles an hour in a lane of a one-way motorway,
      and 300 in any other lane.

values:
  may_exceed_level_c:
    title: The traffic could be beyond level of service C
    clause: 4.1.2.1
    reading: busy_lines
    where: {line: "1000 vehicles/h if road == 'motorway' and traffic == 'one-way' else 300 vehicles/h"}
    formula: lane_flow > line or (known(congestion[tube]) and congestion[tube] > 0 h/year)

checks:
  level_c_not_given:
    clause: 4.1.2.1
    when: any(not known(level_c_traffic[tube]) and may_exceed_level_c, over=tube)
    optional: true
    effect: provisional
    text: >-
      The virtual tunnel's traffic must be capped at level of service C, and the source gives no figure for it. This
      tunnel is busy or congested enough for the cap to raise the index. None is applied. State level_c_traffic.
  lacks_fans_or_exits:
    clause: 2.5, 2.21
    when: >-
      verdict == 'acceptable'
      and any((requires_mechanical_ventilation and not has_fans) or longest_gap > virtual_gap, over=tube)
    optional: true
    effect: note
    text: >-
      The tunnel lacks fans or exits that the virtual tunnel has, and these five fires do not show the loss. In a
      simulation, that is so whenever the airflow keeps all smoke off the queue. es-minimum lists what is unmet.
