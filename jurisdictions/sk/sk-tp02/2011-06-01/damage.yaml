# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  mechanical_damage:
    title: Mechanical damage
    symbol: SA_mech
    clause: 5.2.1
    unit: fatalities/event
    cases:
      - when: collision == 'rear-end'
        formula: table_8['same-direction']
        reading: rear_end_is_type_1
      - formula: table_8
  congestion_share:
    title: Share of the year with congestion
    symbol: P_Stau
    clause: 5.1.2.1
    unit: '%'
    formula: congestion / 8760 h/year
  fire_effect:
    title: Damage by fire or dangerous goods, over the year
    clause: 5.1.2.1
    unit: fatalities/event
    formula: fire_damage['flowing'] + fire_damage['congestion'] * congestion_share
  fire_damage:
    title: Damage by fire or dangerous goods
    symbol: SA_Brand
    clause: 5.2.2
    unit: fatalities/event
    cases:
      - {when: fire_damage_source == 'tables', formula: tabulated_damage}
      - {formula: simulated_damage, clause: '3.3.1, 5.2.3'}
  damage_length:
    title: Length at which the fire damage is read
    clause: 3.3.1
    unit: km
    cases:
      - {when: model_tunnel == 'nearest', formula: model_length}
      - {formula: assessed_length}
  escape_spacing:
    title: Distance between ways out
    clause: 5.3, table 21
    unit: m
    reading: damage_between_spacings
    formula: min(exit_spacing, max(assessed_length, 500 m))
  tube_traffic:
    title: Traffic in one tube
    clause: 5.2.2
    unit: vehicles/day
    reading: damage_between_volumes
    formula: aadt / tubes
  fan_damage:
    title: Damage in a one-way tunnel with fans
    clause: 5.2.3.1
    unit: fatalities/event
    cases:
      - {when: situation == 'flowing', value: 0, reading: fans_protect_flowing_traffic}
      - {formula: table_10}

tables:
  table_8:
    title: Mechanical damage
    clause: 5.2.1, table 8
    unit: fatalities/event
    keys: [collision, vehicle]
    columns: {traffic: [two-way, one-way]}
    otherwise: A rear-end collision after a breakdown counts as type 1.
    rows:
      - [single, car, 0.3685, 0.4673]
      - [single, hgv, 0.2216, 0.2216]
      - [single, bus, 0.2670, 0.2670]
      - [same-direction, car, 0.0507, 0.0267]
      - [same-direction, hgv, 1.1187, 0.2483]
      - [same-direction, bus, 0.2670, 0.2670]
      - [head-on, car, 0.6675, 0.6675]
      - [head-on, hgv, 1.1454, 1.1454]
      - [head-on, bus, 2.0025, 2.0025]

  model_length:
    title: Length of the nearest model tunnel
    clause: 5.2.2, tables 9 to 17
    reading: model_tunnel
    unit: km
    keys: [traffic, ventilation, length]
    axes:
      length: {of: assessed_length, match: nearest, unit: km, tie: upper, below: hold, above: hold}
    otherwise: &no_table >-
      No table fits this tunnel, so 3.3.1 asks for a simulation. Take the reading fire_damage_source=simulated,
      or override fire_damage[hazard, situation] with the results of your own study.
    rows:
      - [one-way, natural, 0.7, 0.7]
      - [one-way, longitudinal, 0.7, 0.7]
      - [one-way, longitudinal, 1.5, 1.5]
      - [one-way, longitudinal, 3, 3]
      - [one-way, transverse, 5, 5]
      - [two-way, natural, 0.7, 0.7]
      - [two-way, longitudinal, 0.7, 0.7]
      - [two-way, longitudinal, 1.5, 1.5]
      - [two-way, point-extraction, 3, 3]
      - [two-way, transverse, 3, 3]
      - [two-way, transverse, 5, 5]
      - [two-way, transverse, 7, 7]
  tabulated_damage:
    title: Damage in the model tunnel
    clause: 5.2.2
    unit: fatalities/event
    keys: [traffic, ventilation, length]
    axes:
      length: &by_length {of: damage_length, match: linear, unit: km, below: hold, above: hold}
    otherwise: *no_table
    rows:
      - [one-way, natural, any, table_9]
      - [one-way, [longitudinal, transverse], any, fan_damage]
      - [two-way, natural, any, table_11 if has_exits else damage_without_exits]
      - [two-way, longitudinal, 0.7, table_12 if has_exits else damage_without_exits]
      - [two-way, longitudinal, 1.5, table_13 if has_exits else damage_without_exits]
      - [two-way, point-extraction, any, table_14 if has_exits else damage_without_exits]
      - [two-way, transverse, 3, table_15 if has_exits else damage_without_exits]
      - [two-way, transverse, 5, table_16 if has_exits else damage_without_exits]
      - [two-way, transverse, 7, table_17 if has_exits else damage_without_exits]

  table_9:
    title: Fire damage, one-way, natural ventilation, 0.7 km
    clause: 5.2.2, table 9
    unit: fatalities/event
    keys: [hazard]
    columns: {situation: [flowing, congestion]}
    rows:
      - [car, 1.67, 1.50]
      - [hgv, 3.40, 1.50]
      - [bus, 9.83, 1.50]
      - [dangerous-goods, 7.85, 3.00]
  table_10:
    title: Fire damage in congestion, one-way, with fans
    clause: 5.2.2, table 10
    note: The rows for 3 km and 5 km are printed as that length or more.
    unit: fatalities/event
    keys: [ventilation, length, hazard]
    columns: {spacing: [250, 500]}
    axes:
      length: *by_length
      spacing: &by_spacing {of: escape_spacing, match: linear, unit: m, below: hold, above: not-applicable}
    blank: skip
    otherwise: *no_table
    rows:
      - [longitudinal, 0.7, car, 1.83, 1.83]
      - [longitudinal, 0.7, hgv, 2.17, 9.60]
      - [longitudinal, 0.7, bus, 3.33, 18.45]
      - [longitudinal, 0.7, dangerous-goods, 5.87, 18.60]
      - [longitudinal, 1.5, car, 2.17, 2.17]
      - [longitudinal, 1.5, hgv, 4.17, 30.00]
      - [longitudinal, 1.5, bus, 7.33, 43.17]
      - [longitudinal, 1.5, dangerous-goods, 14.17, 40.00]
      - [longitudinal, 3, car, ~, 2.20]
      - [longitudinal, 3, hgv, ~, 42.00]
      - [longitudinal, 3, bus, ~, 56.00]
      - [longitudinal, 3, dangerous-goods, ~, 52.00]
      - [transverse, 5, car, 0.33, 1.33]
      - [transverse, 5, hgv, 1.67, 2.00]
      - [transverse, 5, bus, 2.17, 2.50]
      - [transverse, 5, dangerous-goods, 11.67, 12.00]
  table_11:
    title: Fire damage, two-way, natural ventilation, 0.7 km
    clause: 5.2.2, table 11
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes:
      aadt: &by_traffic {of: tube_traffic, match: linear, unit: vehicles/day, below: hold, above: hold}
      spacing: *by_spacing
    otherwise: *no_table
    rows:
      - [flowing, 5000, car, 1.00, 1.00]
      - [flowing, 5000, hgv, 2.33, 3.75]
      - [flowing, 5000, bus, 2.83, 4.25]
      - [flowing, 5000, dangerous-goods, 7.33, 8.75]
      - [flowing, 15000, car, 2.00, 2.00]
      - [flowing, 15000, hgv, 3.33, 4.75]
      - [flowing, 15000, bus, 3.83, 5.25]
      - [flowing, 15000, dangerous-goods, 8.33, 9.75]
      - [congestion, any, car, 1.00, 1.00]
      - [congestion, any, hgv, 1.67, 1.67]
      - [congestion, any, bus, 1.67, 1.67]
      - [congestion, any, dangerous-goods, 3.33, 4.58]
  table_12:
    title: Fire damage, two-way, longitudinal ventilation, 0.7 km
    clause: 5.2.2, table 12
    note: The bus's 8.33 at 15,000 vehicles and 250 m is kept as printed. The Romanian guide's copy has 8.83.
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes: {aadt: *by_traffic, spacing: *by_spacing}
    otherwise: *no_table
    rows:
      - [flowing, 5000, car, 0.67, 0.75]
      - [flowing, 5000, hgv, 1.33, 4.00]
      - [flowing, 5000, bus, 8.83, 11.83]
      - [flowing, 5000, dangerous-goods, 6.33, 9.00]
      - [flowing, 15000, car, 1.50, 1.59]
      - [flowing, 15000, hgv, 3.33, 7.00]
      - [flowing, 15000, bus, 8.33, 14.33]
      - [flowing, 15000, dangerous-goods, 8.33, 12.00]
      - [congestion, any, car, 1.17, 1.25]
      - [congestion, any, hgv, 2.17, 6.42]
      - [congestion, any, bus, 4.50, 9.59]
      - [congestion, any, dangerous-goods, 3.50, 10.42]
  table_13:
    title: Fire damage, two-way, longitudinal ventilation, 1.5 km
    clause: 5.2.2, table 13
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes: {aadt: *by_traffic, spacing: *by_spacing}
    otherwise: *no_table
    rows:
      - [flowing, 15000, car, 1.33, 1.33]
      - [flowing, 15000, hgv, 5.83, 11.83]
      - [flowing, 15000, bus, 14.67, 23.50]
      - [flowing, 15000, dangerous-goods, 10.83, 16.83]
      - [congestion, any, car, 1.17, 1.17]
      - [congestion, any, hgv, 4.00, 8.83]
      - [congestion, any, bus, 4.00, 8.83]
      - [congestion, any, dangerous-goods, 4.00, 8.83]
  table_14:
    title: Fire damage, two-way, point extraction, 3 km
    clause: 5.2.2, table 14
    note: The 10.59 at 5,000 vehicles and 500 m breaks the table's pattern, and is kept as printed.
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes: {aadt: *by_traffic, spacing: *by_spacing}
    otherwise: *no_table
    rows:
      - [flowing, 5000, car, 0.83, 0.83]
      - [flowing, 5000, hgv, 1.67, 4.50]
      - [flowing, 5000, bus, 8.33, 12.50]
      - [flowing, 5000, dangerous-goods, 6.67, 10.59]
      - [flowing, 15000, car, 1.50, 1.85]
      - [flowing, 15000, hgv, 2.33, 5.75]
      - [flowing, 15000, bus, 9.00, 13.08]
      - [flowing, 15000, dangerous-goods, 7.33, 10.75]
      - [congestion, any, car, 0.67, 0.92]
      - [congestion, any, hgv, 2.33, 6.09]
      - [congestion, any, bus, 4.84, 8.18]
      - [congestion, any, dangerous-goods, 4.00, 9.50]
  table_15:
    title: Fire damage, two-way, transverse ventilation, 3 km
    clause: 5.2.2, table 15
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes: {aadt: *by_traffic, spacing: *by_spacing}
    otherwise: *no_table
    rows:
      - [flowing, 15000, car, 0.62, 1.23]
      - [flowing, 15000, hgv, 0.62, 1.23]
      - [flowing, 15000, bus, 0.92, 1.61]
      - [flowing, 15000, dangerous-goods, 5.22, 5.83]
      - [congestion, any, car, 0.30, 0.50]
      - [congestion, any, hgv, 0.30, 0.50]
      - [congestion, any, bus, 0.67, 1.00]
      - [congestion, any, dangerous-goods, 0.33, 1.00]
  table_16:
    title: Fire damage, two-way, transverse ventilation, 5 km
    clause: 5.2.2, table 16
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes: {aadt: *by_traffic, spacing: *by_spacing}
    otherwise: *no_table
    rows:
      - [flowing, 5000, car, 0.33, 0.50]
      - [flowing, 5000, hgv, 0.33, 0.50]
      - [flowing, 5000, bus, 0.83, 1.00]
      - [flowing, 5000, dangerous-goods, 5.33, 5.50]
      - [flowing, 15000, car, 0.67, 1.34]
      - [flowing, 15000, hgv, 0.67, 1.34]
      - [flowing, 15000, bus, 1.00, 1.75]
      - [flowing, 15000, dangerous-goods, 5.67, 6.34]
      - [congestion, any, car, 0.33, 0.50]
      - [congestion, any, hgv, 0.33, 0.50]
      - [congestion, any, bus, 0.83, 1.00]
      - [congestion, any, dangerous-goods, 0.33, 1.00]
  table_17:
    title: Fire damage, two-way, transverse ventilation, 7 km
    clause: 5.2.2, table 17
    unit: fatalities/event
    keys: [situation, aadt, hazard]
    columns: {spacing: [250, 500]}
    axes: {aadt: *by_traffic, spacing: *by_spacing}
    otherwise: *no_table
    rows:
      - [flowing, 15000, car, 1.00, 1.67]
      - [flowing, 15000, hgv, 1.00, 1.67]
      - [flowing, 15000, bus, 1.50, 2.17]
      - [flowing, 15000, dangerous-goods, 6.00, 6.67]
      - [congestion, any, car, 0.17, 0.67]
      - [congestion, any, hgv, 0.17, 0.67]
      - [congestion, any, bus, 0.17, 0.67]
      - [congestion, any, dangerous-goods, 0.17, 0.67]
