# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The class of 2.21. The check in this file holds for a method that extends this one. Those of verdict.yaml speak only
# where `unmet` is used, so such a method need not remove them; it replaces `verdict`.
fields:
  neighbour_length:
    title: Length of the neighbouring tunnel
    description: >-
      Of the tunnel with the highest class on the same road within 10 km, or none if there is no other tunnel.
    role: situation
    unit: m
    limits: [10, 100000]
    plausible: [30, 30000]
    may_be_none: true
    per_tube: false
    example: 1400 m
  neighbour_distance:
    title: Distance to the neighbouring tunnel
    description: From portal to portal. Left out, it is taken to be under 10 km.
    role: situation
    unit: m
    limits: [0, 1000000]
    plausible: [20, 50000]
    per_tube: false
    example: 2500 m
  neighbour_lane_traffic:
    title: Daily traffic per lane in the neighbouring tunnel
    description: Left out, it is that of this tunnel.
    role: situation
    unit: vehicles/day
    unit_synonyms: {vehicles: vehicles/day, veh: vehicles/day, vpd: vehicles/day, /day: vehicles/day}
    limits: [0, 100000]
    plausible: [50, 30000]
    per_tube: false
    example: 4000
  neighbour_setting:
    title: Setting of the neighbouring tunnel
    description: Left out, it is that of this tunnel.
    role: situation
    choices: [interurban, urban]
    per_tube: false
    example: interurban

readings:
  governing_tube:
    title: The tube that sets the class
    clause: articles 3 c and 3 d
    reason: >-
      The length is that of the longest lane, and traffic is counted per tube. The whole tunnel takes the class of
      its longest tube and its busiest lanes.
  heavy_means_hgvs_and_buses:
    title: Heavy vehicles
    clause: 1.3.2, 2.2.3
    reason: Our extract does not define them. They are heavy goods vehicles and buses.
  group_class:
    title: The class of a tunnel in a group
    clause: 2.21.1, 2.21.2
    reason: >-
      The lists also apply to a group of tunnels that a long, busy or urban one leads. The decree does not say which
      list the others take. The clause adds nothing unless they take the leader's. We take both tunnels to have the
      same direction of traffic.
    default: leader
    choices: {leader: 'That of the leader, if it is higher', own: Its own}

values:
  class_length:
    title: Length of the longest tube
    clause: article 3 c
    unit: m
    reading: governing_tube
    formula: max(length[tube], over=tube) if known(tubes) else length
  counted_lane_traffic:
    title: Traffic per lane in the busiest tube
    clause: article 3 d, 1.3.2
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
  is_urban: {title: The tunnel is urban, clause: article 3 g, formula: setting == 'urban'}

  neighbour_is_urban:
    title: The neighbouring tunnel is urban
    clause: 2.21.1 c, 2.21.2 c
    formula: neighbour_setting == 'urban' if known(neighbour_setting) else is_urban
  neighbour_leads_a_group:
    title: A tunnel less than 10 km away is long, busy or urban enough to lead a group
    clause: 2.21.1, 2.21.2
    note: Condition b leaves out a length of exactly 1,000 m. The class that it names has it, and so do we.
    where:
      L: neighbour_length
      T: neighbour_lane_traffic if known(neighbour_lane_traffic) else counted_lane_traffic
    cases:
      - {when: not known(neighbour_length) or neighbour_length == none, value: no}
      - {when: known(neighbour_distance) and neighbour_distance >= 10 km, value: no}
      - {when: L > 1000 m and (traffic == 'one-way' or T > 1000 vehicles/day), value: yes}
      - {when: L > 500 m and L <= 1000 m and T > 2000 vehicles/day, value: yes}
      - {formula: L > 200 m and neighbour_is_urban}
  follows_a_leader:
    title: The tunnel takes the class of the leader of its group
    clause: 2.21.1, 2.21.2
    formula: neighbour_leads_a_group and counted_lane_traffic > 2000 vehicles/day and group_class == 'leader'
  length_for_class:
    title: Length that sets the class
    clause: '2.21'
    unit: m
    formula: max(class_length, neighbour_length) if follows_a_leader else class_length
  takes_urban_list:
    title: The additions for urban tunnels hold
    clause: '2.21'
    formula: is_urban or (follows_a_leader and neighbour_is_urban)

  equipment_class:
    title: Equipment class
    clause: '2.21'
    where: {L: length_for_class, T: counted_lane_traffic, one_way: traffic == 'one-way'}
    choices:
      2.21.1.1: One-way, over 1,000 m
      2.21.1.2.1: One-way, over 500 and up to 1,000 m, over 2,000 vehicles a lane
      2.21.1.2.2: One-way, over 500 and up to 1,000 m, up to 2,000 vehicles a lane
      2.21.1.3.1: One-way, over 200 and up to 500 m, over 2,000 vehicles a lane
      2.21.1.3.2: One-way, over 200 and up to 500 m, up to 2,000 vehicles a lane
      2.21.1.4: One-way, up to 200 m
      2.21.2.1.1: Two-way, over 1,000 m, over 1,000 vehicles a lane
      2.21.2.1.2: Two-way, over 1,000 m, up to 1,000 vehicles a lane
      2.21.2.2.1: Two-way, over 500 and up to 1,000 m, over 2,000 vehicles a lane
      2.21.2.2.2: Two-way, over 500 and up to 1,000 m, up to 2,000 vehicles a lane
      2.21.2.3.1: Two-way, over 200 and up to 500 m, over 1,000 vehicles a lane
      2.21.2.3.2: Two-way, over 200 and up to 500 m, up to 1,000 vehicles a lane
      2.21.2.4: Two-way, up to 200 m
    cases:
      - {when: one_way and L > 1000 m, value: 2.21.1.1}
      - {when: one_way and L > 500 m and T > 2000 vehicles/day, value: 2.21.1.2.1}
      - {when: one_way and L > 500 m, value: 2.21.1.2.2}
      - {when: one_way and L > 200 m and T > 2000 vehicles/day, value: 2.21.1.3.1}
      - {when: one_way and L > 200 m, value: 2.21.1.3.2}
      - {when: one_way, value: 2.21.1.4}
      - {when: L > 1000 m and T > 1000 vehicles/day, value: 2.21.2.1.1}
      - {when: L > 1000 m, value: 2.21.2.1.2}
      - {when: L > 500 m and T > 2000 vehicles/day, value: 2.21.2.2.1}
      - {when: L > 500 m, value: 2.21.2.2.2}
      - {when: L > 200 m and T > 1000 vehicles/day, value: 2.21.2.3.1}
      - {when: L > 200 m, value: 2.21.2.3.2}
      - {value: 2.21.2.4}
  more_traffic_could_ask_more:
    title: More traffic could call for more equipment
    clause: 2.7, 2.21
    formula: >-
      equipment_class in ('2.21.1.2.2', '2.21.1.3.2', '2.21.2.1.2', '2.21.2.2.2', '2.21.2.3.2')
      or (traffic == 'two-way' and class_length > 1500 m and not covered_by_lay_by_rule)
      or (neighbour_leads_a_group and counted_lane_traffic <= 2000 vehicles/day)

checks:
  traffic_rise_not_given:
    clause: 1.3.2
    when: rise_is_missing and more_traffic_could_ask_more
    effect: provisional
    text: >-
      With more than 15 % heavy vehicles or a seasonal peak, the counted traffic must be raised, and the decree gives
      no figure. A rise could call for more equipment. State traffic_rise.
