# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  base_speed:
    title: Speed behind table 12
    clause: 8.3.2, 8.6
    unit: km/h
    formula: 100 km/h if vehicle == 'car' and traffic == 'one-way' else 80 km/h
  reduction_at_100:
    title: Speed taken off by section control in a one-way tunnel at 100 km/h
    clause: '8.8'
    unit: km/h
    cases:
      - {when: vehicle == 'car', value: 8}
      - {when: vehicle == 'hgv', value: 3}
      - {value: 3, reading: buses_as_hgvs}
  enforcement_is_credited:
    title: Section control lowers the speed
    clause: '8.8'
    formula: >-
      speed_enforcement[tube] and traffic == 'one-way' and 80 km/h < speed_limit[tube] <= 100 km/h
      and (speed_limit[tube] == 100 km/h or enforcement_below_100 == 'fading')
  enforced_reduction:
    title: Speed taken off by section control
    clause: '8.8'
    unit: km/h
    cases:
      - {when: not enforcement_is_credited, value: 0}
      - formula: reduction_at_100 * (speed_limit[tube] - 80 km/h) / 20 km/h
  driven_speed:
    title: Speed driven
    clause: '8.8'
    unit: km/h
    cases:
      - when: vehicle == 'car'
        formula: speed_limit[tube] - enforced_reduction
      - formula: min(speed_limit[tube], base_speed) - enforced_reduction
        reading: buses_as_hgvs
  speed_factor:
    title: Correction of the mechanical damage for speed
    clause: '8.8'
    cases:
      - {when: speed_effect == 'squared', formula: (driven_speed / base_speed)**2}
      - {value: 1}
  mechanical_damage:
    title: Mechanical damage
    clause: 8.3.2
    unit: fatalities/event
    cases:
      - when: collision == 'follow-up'
        formula: table_12['same-direction'] * speed_factor
        clause: 8.2.4, 8.3.2
      - formula: table_12 * speed_factor

  leak_damage:
    title: Damage by leaking dangerous goods
    clause: 8.4.2, table 15; 8.4.3, table 18
    unit: fatalities/event
    value: 0.5
  collision_leak_damage:
    title: Damage of a collision with a leak
    clause: 8.4.2, 8.4.3
    unit: fatalities/event
    cases:
      - when: collision == 'follow-up' or leak_damage_sum == 'added'
        formula: mechanical_damage['hgv'] + leak_damage
      - {formula: leak_damage, clause: 8.9.2}

  bus_factor:
    title: A bus fire against a fire of 30 MW
    clause: 8.4.2, table 13
    value: 1.2
  goods_factor:
    title: A dangerous-goods fire against a fire of 100 MW
    clause: 8.4.2, table 15; 8.4.3, table 17
    value: 1.2
  fire_damage:
    title: Fire damage
    clause: '8.5'
    unit: fatalities/event
    formula: tabulated_fire_damage
  tabulated_fire_damage:
    title: Fire damage in the model tunnel
    clause: '8.5'
    unit: fatalities/event
    cases:
      - when: traffic == 'one-way'
        formula: one_way_damage
        clause: 8.4.2
      - when: size == '5MW'
        formula: two_way_damage['car']
        clause: 8.4.3
      - when: size == '30MW'
        formula: two_way_damage['hgv']
        clause: 8.4.3
      - formula: two_way_damage['dangerous-goods'] / goods_factor
        clause: 8.4.3, table 17
  bus_fire_damage:
    title: Damage of a bus fire
    clause: 8.4.2, table 13
    unit: fatalities/event
    cases:
      - when: traffic == 'one-way'
        formula: bus_factor * fire_damage['30MW']
      - formula: two_way_damage['bus']
        clause: 8.4.3
  goods_fire_damage:
    title: Damage of a dangerous-goods fire
    clause: 8.4.2, table 15; 8.4.3, table 17
    unit: fatalities/event
    formula: goods_factor * fire_damage['100MW']

tables:
  table_12:
    title: Mechanical damage
    clause: 8.3.2, table 12
    unit: fatalities/event
    keys: [collision, vehicle]
    columns: {traffic: [two-way, one-way]}
    otherwise: A follow-up collision counts as type 1.
    rows:
      - [single, car, 0.138, 0.175]
      - [single, hgv, 0.083, 0.083]
      - [single, bus, 0.100, 0.100]
      - [same-direction, car, 0.019, 0.010]
      - [same-direction, hgv, 0.419, 0.093]
      - [same-direction, bus, 0.100, 0.100]
      - [head-on, car, 0.250, 0.250]
      - [head-on, hgv, 0.429, 0.429]
      - [head-on, bus, 0.750, 0.750]
