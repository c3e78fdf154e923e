# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  damage_length:
    title: Length at which the fire damage is read
    clause: 8.4.3
    unit: km
    cases:
      - {when: two_way_model_tunnel == 'nearest', formula: model_length}
      - {formula: 'length[tube]'}

tables:
  model_length:
    title: Length of the nearest two-way model tunnel
    clause: 8.4.3, table 16
    reading: two_way_model_tunnel
    unit: km
    keys: [ventilation, length]
    axes:
      ventilation: &by_ventilation {of: 'ventilation[tube]'}
      length: {of: 'length[tube]', match: nearest, unit: km, tie: upper, below: hold, above: hold}
    rows:
      - [natural, 0.7, 0.7]
      - [longitudinal, 0.7, 0.7]
      - [longitudinal, 1.5, 1.5]
      - [point-extraction, 3, 3]
      - [transverse, 5, 5]
      - [transverse, 7, 7]
  two_way_damage:
    title: Fire damage in a two-way tube
    clause: 8.4.3, table 16
    unit: fatalities/event
    reading: two_way_interpolation
    keys: [ventilation, length]
    columns: {event: [primary, [secondary, tertiary]]}
    axes:
      ventilation: *by_ventilation
      length: {of: damage_length, match: linear, unit: km, below: hold, above: hold}
    rows:
      - [natural, any, table_25, table_26]
      - [longitudinal, 0.7, table_27, table_28]
      - [longitudinal, 1.5, table_29, table_30]
      - [point-extraction, any, table_31, table_32]
      - [transverse, 5, table_33, table_34]
      - [transverse, 7, table_35, table_36]

  table_25:
    title: Primary fire damage, two-way, natural ventilation, 0.7 km
    clause: 8.5.3, table 25
    unit: fatalities/event
    keys: [aadt, hazard]
    columns: &exit_columns
      exits, spacing: [[yes, 250], [yes, 500], [no, any]]
    axes:
      aadt: &by_traffic {of: 'aadt[tube]', match: linear, unit: vehicles/day, below: hold, above: hold}
      exits: &has_exits {of: escape_spacing <= 500 m}
      spacing: &by_spacing {of: escape_spacing, match: linear, unit: m, below: hold, above: hold}
    rows:
      - [5000, car, 1.00, 1.00, 1.00]
      - [5000, hgv, 2.33, 3.75, 5.17]
      - [5000, dangerous-goods, 7.33, 8.75, 10.17]
      - [5000, bus, 2.83, 4.25, 5.67]
      - [15000, car, 2.00, 2.00, 2.00]
      - [15000, hgv, 3.33, 4.75, 6.17]
      - [15000, dangerous-goods, 8.33, 9.75, 11.17]
      - [15000, bus, 3.83, 5.25, 6.67]
  table_26:
    title: Secondary and tertiary fire damage, two-way, natural ventilation, 0.7 km
    clause: 8.5.3, table 26
    unit: fatalities/event
    keys: [hazard]
    columns: *exit_columns
    axes: {exits: *has_exits, spacing: *by_spacing}
    rows:
      - [car, 3.00, 3.00, 3.00]
      - [hgv, 5.00, 6.42, 7.84]
      - [dangerous-goods, 11.66, 14.33, 17.00]
      - [bus, 5.50, 6.92, 8.34]
  table_27:
    title: Primary fire damage, two-way, longitudinal ventilation, 0.7 km
    clause: 8.5.4, table 27
    unit: fatalities/event
    keys: [aadt, hazard]
    columns: *exit_columns
    axes: {aadt: *by_traffic, exits: *has_exits, spacing: *by_spacing}
    rows:
      - [5000, car, 0.67, 0.75, 0.83]
      - [5000, hgv, 1.33, 4.00, 6.67]
      - [5000, dangerous-goods, 6.33, 9.00, 11.67]
      - [5000, bus, 8.83, 11.83, 14.83]
      - [15000, car, 1.50, 1.59, 1.67]
      - [15000, hgv, 3.33, 7.00, 10.67]
      - [15000, dangerous-goods, 8.33, 12.00, 15.67]
      - [15000, bus, 8.83, 14.33, 19.83]
  table_28:
    title: Secondary and tertiary fire damage, two-way, longitudinal ventilation, 0.7 km
    clause: 8.5.4, table 28
    note: The HGV's 12.42 at 500 m breaks the pattern of its neighbours, and is kept as printed.
    unit: fatalities/event
    keys: [hazard]
    columns: *exit_columns
    axes: {exits: *has_exits, spacing: *by_spacing}
    rows:
      - [car, 2.67, 2.84, 3.01]
      - [hgv, 5.50, 12.42, 21.33]
      - [dangerous-goods, 11.83, 22.42, 33.00]
      - [bus, 13.33, 23.92, 34.50]
  table_29:
    title: Primary fire damage, two-way, longitudinal ventilation, 1.5 km
    clause: 8.5.4, table 29
    note: The HGV's 13.37 looks misprinted, and is kept as printed.
    unit: fatalities/event
    keys: [aadt, hazard]
    columns: *exit_columns
    axes: {aadt: *by_traffic, exits: *has_exits, spacing: *by_spacing}
    rows:
      - [15000, car, 1.33, 1.33, 1.50]
      - [15000, hgv, 5.83, 11.83, 13.37]
      - [15000, dangerous-goods, 10.83, 16.83, 18.67]
      - [15000, bus, 14.67, 23.50, 25.34]
  table_30:
    title: Secondary and tertiary fire damage, two-way, longitudinal ventilation, 1.5 km
    clause: 8.5.4, table 30
    unit: fatalities/event
    keys: [hazard]
    columns: *exit_columns
    axes: {exits: *has_exits, spacing: *by_spacing}
    rows:
      - [car, 2.50, 2.50, 2.67]
      - [hgv, 9.83, 20.66, 22.20]
      - [dangerous-goods, 14.83, 25.66, 27.50]
      - [bus, 18.67, 32.33, 34.17]
  table_31:
    title: Primary fire damage, two-way, point extraction, 3 km
    clause: 8.5.4, table 31
    note: The 10.59 at 5,000 vehicles and 500 m looks misprinted, and is kept as printed.
    unit: fatalities/event
    keys: [aadt, hazard]
    columns: *exit_columns
    axes: {aadt: *by_traffic, exits: *has_exits, spacing: *by_spacing}
    rows:
      - [5000, car, 0.83, 0.83, 0.83]
      - [5000, hgv, 1.67, 4.50, 7.33]
      - [5000, dangerous-goods, 6.67, 10.59, 12.33]
      - [5000, bus, 8.33, 12.50, 16.00]
      - [15000, car, 1.50, 1.85, 2.17]
      - [15000, hgv, 2.33, 5.75, 9.17]
      - [15000, dangerous-goods, 7.33, 10.75, 14.17]
      - [15000, bus, 9.00, 13.08, 17.83]
  table_32:
    title: Secondary and tertiary fire damage, two-way, point extraction, 3 km
    clause: 8.5.4, table 32
    note: The bus's 20.68 at 500 m breaks the pattern of its neighbours, and is kept as printed.
    unit: fatalities/event
    keys: [hazard]
    columns: *exit_columns
    axes: {exits: *has_exits, spacing: *by_spacing}
    rows:
      - [car, 2.17, 2.77, 3.34]
      - [hgv, 4.66, 11.84, 19.01]
      - [dangerous-goods, 11.33, 20.25, 26.50]
      - [bus, 13.84, 20.68, 31.16]
  table_33:
    title: Primary fire damage, two-way, transverse ventilation, 5 km
    clause: 8.5.5, table 33
    unit: fatalities/event
    keys: [aadt, hazard]
    columns: *exit_columns
    axes: {aadt: *by_traffic, exits: *has_exits, spacing: *by_spacing}
    rows:
      - [5000, car, 0.33, 0.50, 0.67]
      - [5000, hgv, 0.33, 0.50, 0.67]
      - [5000, dangerous-goods, 5.33, 5.50, 5.67]
      - [5000, bus, 0.83, 1.00, 1.17]
      - [15000, car, 0.67, 1.34, 2.00]
      - [15000, hgv, 0.67, 1.34, 2.00]
      - [15000, dangerous-goods, 5.67, 6.34, 7.00]
      - [15000, bus, 1.00, 1.75, 2.50]
  table_34:
    title: Secondary and tertiary fire damage, two-way, transverse ventilation, 5 km
    clause: 8.5.5, table 34
    unit: fatalities/event
    keys: [hazard]
    columns: *exit_columns
    axes: {exits: *has_exits, spacing: *by_spacing}
    rows:
      - [car, 1.00, 1.84, 3.00]
      - [hgv, 1.00, 1.84, 3.00]
      - [dangerous-goods, 6.00, 7.34, 8.67]
      - [bus, 1.83, 2.75, 3.67]
  table_35:
    title: Primary fire damage, two-way, transverse ventilation, 7 km
    clause: 8.5.5, table 35
    unit: fatalities/event
    keys: [aadt, hazard]
    columns: *exit_columns
    axes: {aadt: *by_traffic, exits: *has_exits, spacing: *by_spacing}
    rows:
      - [15000, car, 1.00, 1.67, 2.50]
      - [15000, hgv, 1.00, 1.67, 2.50]
      - [15000, dangerous-goods, 6.00, 6.67, 7.50]
      - [15000, bus, 1.50, 2.17, 3.00]
  table_36:
    title: Secondary and tertiary fire damage, two-way, transverse ventilation, 7 km
    clause: 8.5.5, table 36
    note: The last row is printed as a second row for dangerous goods. By its place and its values it is the bus.
    unit: fatalities/event
    keys: [hazard]
    columns: *exit_columns
    axes: {exits: *has_exits, spacing: *by_spacing}
    rows:
      - [car, 1.17, 2.34, 3.50]
      - [hgv, 1.17, 2.34, 3.50]
      - [dangerous-goods, 6.17, 7.34, 8.50]
      - [bus, 1.67, 2.84, 4.00]
