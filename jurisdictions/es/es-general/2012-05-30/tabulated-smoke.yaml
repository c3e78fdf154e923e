# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  smoke_layer_share:
    title: Share of the section that the smoke layer fills
    role: situation
    description: With it, the tabulated smoke moves at table 15's flow over that area. 4.2.1.2 allows 20 to 50 %.
    unit: '%'
    limits: [20, 50]
    per_tube: false
    example: 35 %

dimensions:
  range_end:
    title: End of the range
    members: {slowest: Slowest, fastest: Fastest}

tables:
  smoke_flow:
    title: Flow of smoke
    clause: 4.2.1.1, table 15
    unit: m3/s
    keys: [scenario]
    columns: {range_end: [slowest, fastest]}
    rows: [[E1, 20, 30], [E2, 60, 90], [E3, 50, 50], [E4, 90, 90], [E5, 100, 150]]
  whole_front_speed:
    title: Speed of the smoke in 70 m², all going one way
    clause: 4.2.1.2, table 16
    unit: m/s
    keys: [scenario]
    columns: {range_end: [slowest, fastest]}
    rows: [[E1, 0.76, 1.71], [E2, 1.79, 3.06], [E3, 1.90, 2.86], [E4, 2.68, 3.06], [E5, 2.86, 4.5]]
  half_front_speed:
    title: Speed of the smoke in 70 m², half going each way
    clause: 4.2.1.2, table 17
    unit: m/s
    keys: [scenario]
    columns: {range_end: [slowest, fastest]}
    rows: [[E1, 0.48, 1.07], [E2, 1.07, 1.84], [E3, 1.19, 1.79], [E4, 1.61, 1.84], [E5, 1.43, 2.14]]
  descent_time:
    title: The smoke starts to come down
    symbol: t_d
    clause: 4.2.1.2, table 18
    unit: s
    keys: [scenario]
    rows: [[E1, 300], [E2, 247], [E3, 260], [E4, 247], [E5, 77]]
  additional_time:
    title: Further time to escape
    symbol: t_AD
    clause: 4.2.1.2, table 18
    unit: s
    keys: [scenario]
    rows: [[E1, 60], [E2, 60], [E3, 60], [E4, 60], [E5, 45]]

values:
  deadline:
    title: Whoever is still inside is trapped
    clause: 4.3.3.1
    unit: s
    formula: descent_time + additional_time
  front_speed_range:
    title: Speed of the smoke front in 70 m²
    clause: 4.2.1.2
    unit: m/s
    cases:
      - when: known(smoke_layer_share)
        formula: (50 % if smoke_way == 'split' else 100 %) * smoke_flow / (smoke_layer_share * 70 m2)
      - {formula: half_front_speed if smoke_way == 'split' else whole_front_speed}
  front_speed:
    title: Speed of the smoke front
    symbol: V_h
    clause: 4.2.1.2
    unit: m/s
    where: {scale: '70 m2 / cross_section_area[tube]'}
    cases:
      - {when: smoke_speed == 'middle', formula: 'mean(front_speed_range, over=range_end) * scale'}
      - {when: smoke_speed == 'low', formula: "front_speed_range['slowest'] * scale"}
      - {formula: "front_speed_range['fastest'] * scale"}
  front_comes:
    title: Smoke moves to this side
    clause: 4.2.1.2, 4.3.2
    formula: smoke_way == 'split' or (side == 'after') == (smoke_way == 'onward')
  front_at_portal:
    title: The smoke front reaches the portal
    clause: 4.2.1.2
    unit: s
    cases:
      - {when: not front_comes, formula: none}
      - {when: portal_distance <= front_speed * descent_time, formula: portal_distance / front_speed}
      - {formula: descent_time + (portal_distance - front_speed * descent_time) / (50 % * front_speed)}
