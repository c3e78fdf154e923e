# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  operating_days:
    title: Days of operation
    clause: 5.1.3, 5.4.3.3
    unit: day/year
    value: 365
  exposure:
    title: Distance driven in the tunnel
    clause: 5.1.3
    unit: million_vehicle_km/year
    tag: exposure
    formula: counted_length * aadt * operating_days
  risk:
    title: Annual risk
    symbol: R
    clause: 5.1.3
    unit: fatalities/year
    tag: annual_fatalities
    formula: specific_risk * exposure
  risk_mechanical:
    title: Mechanical risk
    clause: 5.1.3
    unit: fatalities/year
    reading: risk_split
    formula: specific_risk['mechanical'] * exposure
  risk_fire:
    title: Fire risk
    clause: 5.1.3
    unit: fatalities/year
    reading: risk_split
    formula: specific_risk['fire'] * exposure
  risk_dangerous_goods:
    title: Dangerous-goods risk
    clause: 5.1.3
    unit: fatalities/year
    reading: risk_split
    formula: specific_risk['dangerous-goods'] * exposure

  risk_ratio:
    title: Ratio to the reference
    clause: '4.2'
    formula: risk / reference_risk
  verdict:
    title: Verdict
    clause: '4.2'
    choices:
      acceptable: The risk is no higher than that of the reference tunnel.
      conditional: >-
        The risk is no higher than that of the reference tunnel, but it is understated for a tunnel this long with no
        fans. A fire study of this tunnel must confirm it.
      unacceptable: The risk is higher than that of the reference tunnel, and further measures must make up for it.
    cases:
      - {when: risk > reference_risk, value: unacceptable}
      - {when: needs_fire_study, value: conditional, clause: '3.3.1, 4.2'}
      - {value: acceptable}
  needs_fire_study:
    title: The tunnel is too long for the fire damage of natural ventilation
    clause: 3.3.1, tables 9 and 11
    note: Once fire_damage is overridden with your own study, override this value with no.
    reading: long_without_fans
    formula: longest_length > 1000 m and ventilation == 'natural'

  collision_rate:
    title: Collisions with no fire and no dangerous goods
    clause: 5.1.1
    unit: events/million_vehicle_km
    tag: collision_rate
    formula: specific_risk['mechanical.frequency']
  deaths_per_collision:
    title: Mean damage of such a collision
    clause: 5.1.2
    unit: fatalities/event
    tag: deaths_per_collision
    formula: specific_risk['mechanical'] / collision_rate
  fire_rate:
    title: Fires that endanger people
    clause: 5.1.1
    unit: events/million_vehicle_km
    tag: fire_rate
    formula: specific_risk['fire.frequency']
  deaths_per_fire:
    title: Mean damage of such a fire
    clause: 5.1.2
    unit: fatalities/event
    tag: deaths_per_fire
    formula: specific_risk['fire'] / fire_rate
  dangerous_goods_rate:
    title: Events with dangerous goods
    clause: 5.1.1
    unit: events/million_vehicle_km
    tag: dangerous_goods_rate
    formula: specific_risk['dangerous-goods.frequency']
  deaths_per_dangerous_goods_event:
    title: Mean damage of such an event
    clause: 5.1.2
    unit: fatalities/event
    tag: deaths_per_dangerous_goods_event
    formula: specific_risk['dangerous-goods'] / dangerous_goods_rate

tables:
  risk_class:
    title: Hazard class
    clause: 4.4, table 1
    choices: {I: Class I, II: Class II, III: Class III, IV: Class IV}
    keys: [risk]
    axes:
      risk: {match: band, unit: fatalities/year}
    rows:
      - [x <= 0.02, I]
      - [0.02 < x <= 0.1, II]
      - [0.1 < x <= 0.5, III]
      - [x > 0.5, IV]
