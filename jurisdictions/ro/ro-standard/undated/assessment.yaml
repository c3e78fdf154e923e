# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  risk:
    title: Annual risk
    clause: 8.1.2
    unit: fatalities/year
    tag: annual_fatalities
    formula: sum(tube_risk, over=tube)
  risk_mechanical:
    title: Mechanical risk
    clause: 8.1.2
    unit: fatalities/year
    formula: sum(tube_risk['mechanical'], over=tube)
  risk_fire:
    title: Fire risk
    clause: 8.1.2
    unit: fatalities/year
    formula: sum(tube_risk['fire'], over=tube)
  risk_dangerous_goods:
    title: Dangerous-goods risk
    clause: 8.1.2
    unit: fatalities/year
    formula: sum(tube_risk['dangerous-goods'], over=tube)
  mechanical_part:
    title: Mechanical part of the risk
    clause: 8.9.4
    unit: '%'
    formula: risk_mechanical / risk
  fire_part:
    title: Fire's part of the risk
    clause: 8.9.4
    unit: '%'
    formula: risk_fire / risk
  dangerous_goods_part:
    title: Dangerous goods' part of the risk
    clause: 8.9.4
    unit: '%'
    formula: risk_dangerous_goods / risk

  risk_ratio:
    title: Ratio to the reference
    clause: '6.2'
    formula: risk / reference_risk
  verdict:
    title: Verdict
    clause: 6.2, 6.6
    choices:
      acceptable: The risk is no higher than that of the reference tunnel.
      conditional: >-
        The risk is no higher than that of the reference tunnel, but it is understated for a tunnel this long with no
        fans. A fire study of this tunnel must confirm it.
      unacceptable: The risk is higher than that of the reference tunnel, so further measures are needed.
    cases:
      - {when: risk > reference_risk, value: unacceptable}
      - {when: needs_fire_study, value: conditional, clause: '6.2, 8.4.1'}
      - {value: acceptable}
  needs_fire_study:
    title: The tunnel is too long for the fire damage of natural ventilation
    clause: 8.4.1, 8.5.2, 8.5.3
    note: Once fire_damage is overridden with your own study, override this value with no.
    reading: long_without_fans
    formula: any(length[tube] > 1000 m and ventilation[tube] == 'natural', over=tube)

  exposure:
    title: Distance driven in the tunnel
    clause: 8.2.2
    unit: million_vehicle_km/year
    tag: exposure
    formula: sum(tube_exposure, over=tube)
  collision_rate:
    title: Collisions with no fire and no dangerous goods
    clause: '8.2'
    unit: events/million_vehicle_km
    tag: collision_rate
    formula: sum(tube_risk['mechanical.frequency'], over=tube) / exposure
  deaths_per_collision:
    title: Mean damage of such a collision
    clause: '8.3'
    unit: fatalities/event
    tag: deaths_per_collision
    formula: risk_mechanical / (collision_rate * exposure)
  fire_rate:
    title: Fires that endanger people
    clause: '8.2'
    unit: events/million_vehicle_km
    tag: fire_rate
    formula: sum(tube_risk['fire.frequency'], over=tube) / exposure
  deaths_per_fire:
    title: Mean damage of such a fire
    clause: '8.4'
    unit: fatalities/event
    tag: deaths_per_fire
    formula: risk_fire / (fire_rate * exposure)
  dangerous_goods_rate:
    title: Events with dangerous goods
    clause: '8.2'
    unit: events/million_vehicle_km
    tag: dangerous_goods_rate
    formula: sum(tube_risk['dangerous-goods.frequency'], over=tube) / exposure
  deaths_per_dangerous_goods_event:
    title: Mean damage of such an event
    clause: '8.4'
    unit: fatalities/event
    tag: deaths_per_dangerous_goods_event
    formula: risk_dangerous_goods / (dangerous_goods_rate * exposure)
