# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  breakdown_rate:
    title: Breakdown rate
    clause: 5.1.1.1
    unit: events/million_vehicle_km
    value: 3.5
  portal_zone:
    title: Open road counted at each portal
    clause: 5.1.1.1.1
    unit: m
    value: 50
  counted_length:
    title: Length with the portal zones
    symbol: L_TU
    clause: 5.1.1.1.1
    unit: km
    formula: assessed_length + 2 * portal_zone
  length_factor:
    title: Correction for tunnel length
    symbol: f_TL
    clause: 5.1.1.1.1
    where: {L: 'clamp(counted_length / 1 km, 0.5, 3)'}
    cases:
      - when: traffic == 'one-way'
        formula: 0.56 * (1 + (L - 0.2)) / L
      - value: 1
  tube_weaving:
    title: Weaving length counted in the tube
    clause: 5.1.1.1.2
    unit: m
    cases:
      - when: known(weaving_sections)
        formula: sum(min(weaving_sections['length'], 200 m) + weaving_sections['influence'], over=weaving_sections)
      - formula: weaving_length[tube]
  total_weaving:
    title: Weaving length in all tubes
    symbol: ΣV
    clause: 5.1.1.1.2
    unit: km
    formula: sum(tube_weaving, over=tube)
  weaving_factor:
    title: Correction for weaving sections
    symbol: f_VF
    clause: 5.1.1.1.2
    note: The clause prints this for one two-way tube and for two one-way tubes.
    formula: ((tubes * counted_length - total_weaving) + 2 * total_weaving) / (tubes * counted_length)
  rear_end_probability:
    title: Breakdowns that lead to a rear-end collision
    clause: 5.1.1.2, table 2
    unit: '%'
    value: 0.056

  car_share:
    title: Cars, as a share of all traffic
    symbol: S_Pkw
    clause: 5.1.1.4
    unit: '%'
    formula: max(100 % - hgv_share - bus_share, 0)
  breakdown_mix:
    title: Traffic mix against that of table 4
    clause: 5.1.1.4, table 4
    cases:
      - {when: vehicle == 'car', formula: car_share / 76.3 %}
      - {when: vehicle == 'hgv', formula: hgv_share / 20.2 %}
      - {formula: bus_share / 3.5 %}
  single_mix:
    title: Traffic mix against that of table 5, for one vehicle
    clause: 5.1.1.5, table 5
    cases:
      - {when: vehicle == 'car', formula: car_share / 76.5 %}
      - {when: vehicle == 'hgv', formula: hgv_share / 20 %}
      - {formula: bus_share / 3.5 %}
  pair_mix:
    title: Traffic mix against that of table 5, for two vehicles
    clause: 5.1.1.5, table 5
    cases:
      - when: vehicle == 'car' and squared_car_share == 'table'
        formula: (car_share / 76.5 %)**2
      - when: vehicle == 'car'
        formula: (car_share / 76.2 %)**2
        clause: 5.4.3.1
      - when: vehicle == 'hgv'
        formula: (hgv_share**2 + 2 * hgv_share * car_share) / ((20 %)**2 + 2 * 20 % * 76.5 %)
      - formula: >-
          (bus_share**2 + 2 * car_share * bus_share + 2 * hgv_share * bus_share)
          / ((3.5 %)**2 + 2 * 76.5 % * 3.5 % + 2 * 20 % * 3.5 %)
  collision_involvement:
    title: Vehicle's share in collisions, for this traffic
    symbol: U
    clause: 5.1.1.5, table 5
    unit: '%'
    cases:
      - {when: collision == 'single', formula: base_collision_involvement * single_mix}
      - {formula: base_collision_involvement * pair_mix}

  flammable_share:
    title: Dangerous goods that are flammable
    clause: 5.1.1.8.1
    unit: '%'
    value: 75
  ignition_probability:
    title: Probability that they ignite
    clause: 5.1.1.8.1
    unit: '%'
    value: 50
  goods_burn:
    title: Heavy goods vehicle fires that involve dangerous goods
    clause: 5.1.1.8.1
    unit: '%'
    reading: goods_scale_with_share
    formula: dangerous_goods_share * flammable_share * ignition_probability
  harmful_share:
    title: Dangerous goods that gravely harm health
    clause: 5.1.1.8.2
    unit: '%'
    value: 10
  leak_probability:
    title: Probability that they leak
    clause: 5.1.1.8.2
    unit: '%'
    value: 20
  goods_leak:
    title: Heavy goods vehicle collisions in which dangerous goods leak
    clause: 5.1.1.8.2
    unit: '%'
    reading: goods_scale_with_share
    formula: dangerous_goods_share * harmful_share * leak_probability
  fire_endangers:
    title: Breakdown fires that endanger people
    clause: 5.1.1.9
    unit: '%'
    value: 5

tables:
  base_collision_rate:
    title: Base rate of collisions with injury
    clause: 5.1.1.1
    unit: events/million_vehicle_km
    keys: [traffic]
    rows:
      - [one-way, 0.036]
      - [two-way, 0.025]
  collision_split:
    title: Collisions by type
    clause: 5.1.1.3, table 3
    unit: '%'
    keys: [collision]
    columns: {traffic: [two-way, one-way]}
    otherwise: Rear-end collisions after a breakdown come from table 2.
    rows:
      - [single, 17, 40]
      - [same-direction, 50, 59]
      - [head-on, 33, 1]
  base_breakdown_involvement:
    title: Vehicle's share in breakdowns, base value
    clause: 5.1.1.4, table 4
    unit: '%'
    keys: [vehicle]
    rows:
      - [car, 75.7]
      - [hgv, 20.9]
      - [bus, 3.4]
  base_collision_involvement:
    title: Vehicle's share in collisions, base value
    clause: 5.1.1.5, table 5
    unit: '%'
    keys: [collision]
    columns: {vehicle: [car, hgv, bus]}
    rows:
      - [rear-end, 63.6, 34.4, 2.0]
      - [single, 90.6, 9.3, 0.1]
      - [same-direction, 63.6, 34.4, 2.0]
      - [head-on, 37.7, 59.0, 3.3]
  breakdown_fire:
    title: Breakdowns that catch fire
    clause: 5.1.1.6, table 6
    unit: '%'
    keys: [vehicle]
    rows:
      - [car, 1.19]
      - [hgv, 1.19]
      - [bus, 1.19]
  collision_fire:
    title: Collisions that catch fire
    clause: 5.1.1.7, table 7
    unit: '%'
    keys: [collision]
    columns: {vehicle: [car, hgv, bus]}
    rows:
      - [rear-end, 0.5, 0.5, 0.5]
      - [single, 2.3, 2.3, 2.3]
      - [same-direction, 0.5, 0.5, 0.5]
      - [head-on, 4.9, 4.9, 4.9]
