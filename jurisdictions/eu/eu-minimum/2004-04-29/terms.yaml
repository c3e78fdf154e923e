# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  governing_tube:
    title: The tube that counts
    clause: Norway's section 3, 1.3.1
    reason: >-
      The length is that of the longest lane. Traffic is counted per lane, and where tubes differ we take the
      busiest.
  heavy_means_hgvs_and_buses:
    title: Heavy vehicles in the 15 %
    clause: 1.3.2
    reason: >-
      Some texts count lorries over 3.5 t, and others all vehicles over 3.5 t. We count buses too, which can only
      make a result provisional.
  shoulder_as_emergency_lane:
    title: What an emergency lane is
    clause: 2.3.1, 2.3.2, 2.5
    reason: The text gives no width. We take a shoulder of 2.5 m or more to be one.
  portals_bound_the_spacing:
    title: Spacings in a short tunnel
    clause: 2.3.6, 2.3.8, 2.4.1
    reason: >-
      A tube no longer than its exit spacing has no exits. A tube no longer than 500 m needs none, and a tunnel no
      longer than 1,500 m needs no cross-connection, since the portals are that close.
  voluntary_exits:
    title: The spacing of exits that the tunnel need not have
    clause: 2.3.8
    reason: >-
      The clause sets 500 m wherever there are exits. Read so, a tunnel that needs none fails by having a few. It may
      mean only the exits that a busy new tunnel must have.
    default: bound
    choices: {bound: All exits must keep the 500 m, free: Only exits that are required must keep it}
  carried_means_allowed:
    title: Whether heavy goods vehicles and dangerous goods are allowed
    clause: 2.2.4, 2.6, 3.7, 3.8
    reason: >-
      The tunnel file gives shares of the traffic. A share above 0 means allowed, and 0 means banned. Allowing
      dangerous goods is a rule that must be analysed first.
  congested_traffic:
    title: Congested one-way traffic
    clause: 2.9.3
    reason: The text gives no figure. Any congestion counts.
  automatic_detection:
    title: What a tunnel with a control centre must detect
    clause: 2.14.1
    reason: >-
      Italy and Norway ask for incidents and/or fires, Greece for incidents, and Luxembourg for both. They agree on at
      least one.
    default: either
    choices: {either: Incidents or fires, both: Incidents and fires}
  fans_have_a_fire_mode:
    title: Whether the fans run differently in a fire
    clause: 2.14.2
    reason: The tunnel file's ventilation is that in a fire. We take any fans to have a mode for it.
  emergency_power:
    title: What an emergency supply is
    clause: 2.17.1
    reason: The text does not name the kind. An uninterruptible supply, generators or a second supply will do.

values:
  longest_tube:
    title: Length of the longest tube
    clause: Norway's section 3
    unit: m
    reading: governing_tube
    formula: max(length[tube], over=tube) if known(tubes) else length
  counted_lane_traffic:
    title: Traffic per lane in the busiest tube
    clause: 1.3.1, 1.3.2
    unit: vehicles/day
    reading: governing_tube
    formula: present_lane_traffic * growth_to_design_year
  rise_is_missing:
    title: Heavy vehicles or a seasonal peak call for a rise in traffic, and none is given
    clause: 1.3.2
    reading: heavy_means_hgvs_and_buses
    formula: >-
      not known(traffic_rise) and (any(hgv_share[tube] + bus_share[tube] > 15 %, over=tube)
      or (has_seasonal_peak and not seasonal_peak_counts))
  is_busy:
    title: More than 2,000 vehicles a lane
    clause: 2.3.6, 2.3.7, 2.5, 2.9, 2.13.1, 2.15.2, 2.16.1
    formula: counted_lane_traffic > 2000 vehicles/day
  tube_has_emergency_lane:
    title: The tube has an emergency lane
    clause: 2.3.1, 2.5.1
    reading: shoulder_as_emergency_lane
    formula: shoulder_width[tube] >= 2.5 m
  tube_has_exits:
    title: The tube has emergency exits
    clause: 2.3.3
    reading: portals_bound_the_spacing
    formula: exit_spacing[tube] < length[tube]
  exits_within_500_m:
    title: No stretch between exits or portals is longer than 500 m
    clause: 2.3.8
    formula: all(min(exit_spacing[tube], length[tube]) <= 500 m, over=tube)
  covered_by_lay_by_rule:
    title: Two-way, over 1,500 m and busy, with no emergency lane
    clause: 2.5.1, 2.5.2
    formula: traffic == 'two-way' and longest_tube > 1500 m and is_busy and not all(tube_has_emergency_lane, over=tube)
  has_lay_bys_every_km:
    title: Each tube has an emergency lane, or lay-bys at most 1,000 m apart
    clause: 2.5.1
    formula: all(tube_has_emergency_lane or lay_by_spacing[tube] <= 1000 m, over=tube)
  admits_dangerous_goods:
    title: Dangerous goods are allowed
    clause: 2.6.1, 3.7
    reading: carried_means_allowed
    formula: any(hgv_share[tube] > 0 % and dangerous_goods_share[tube] > 0 %, over=tube)
  evacuation_light_limit: {title: Greatest height of the evacuation lights, clause: 2.8.3, unit: m, value: 1.5}
  light_height_is_given:
    title: The height of the evacuation lights is given for a tube
    clause: 2.8.3
    formula: known(evacuation_light_height) or (known(tubes) and any(known(evacuation_light_height[tube]), over=tube))
  is_ventilated:
    title: A tube has fans
    clause: '2.9'
    formula: any(ventilation[tube] != 'natural', over=tube)
  longitudinal_is_restricted:
    title: Longitudinal ventilation with two-way or congested traffic
    clause: 2.9.3
    reading: congested_traffic
    formula: >-
      any(ventilation[tube] == 'longitudinal' and (traffic == 'two-way' or congestion[tube] > 0 h/year), over=tube)
  is_supervised:
    title: The tunnel has a control centre
    clause: 2.14.1, 2.16.2
    formula: any(control_centre[tube], over=tube)
  relays_radio:
    title: The tunnel relays radio channels to its users
    clause: 2.16.2
    note: A tunnel that can send emergency messages by radio must relay some.
    formula: any(radio_messages[tube], over=tube) or radio_relay
  tube_detects_enough:
    title: The tube has the automatic detection that a control centre calls for
    clause: 2.14.1
    cases:
      - {when: automatic_detection == 'both', formula: 'incident_detection[tube] and fire_detection[tube]'}
      - {formula: 'incident_detection[tube] or fire_detection[tube]'}
  tube_has_backup:
    title: The tube has generators or a second supply
    clause: 2.17.1
    cases:
      - {when: 'known(backup_power[tube])', formula: 'backup_power[tube]'}
      - {formula: 'generators[tube] or dual_supply[tube]'}
