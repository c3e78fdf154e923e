# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  has_exits:
    title: Ways out are at most 500 m apart
    clause: 5.3, table 21
    formula: escape_spacing <= 500 m

tables:
  damage_without_exits:
    title: Fire damage, two-way, with no emergency exits
    clause: 5.3, table 21
    note: >-
      The Romanian guide prints the total damage in congestion, so the part that congestion adds is that total less
      the damage at 15,000 vehicles. It has no transverse tunnel of 3 km, which takes those for 5 km and
      15,000 vehicles.
    unit: fatalities/event
    stand_in:
      reason: >-
        Table 21 names a case with no exits, but tables 11 to 17 have no column for it. We take the last column of
        tables 25 to 36 of the Romanian guide, whose other columns repeat these tables.
      factor: [1, 2]
      supply: Override fire_damage[hazard, situation] with the results of your own study.
    keys: [ventilation, length, situation, aadt]
    columns: {hazard: [car, hgv, bus, dangerous-goods]}
    axes:
      length: {of: damage_length, match: linear, unit: km, below: hold, above: hold}
      aadt: {of: tube_traffic, match: linear, unit: vehicles/day, below: hold, above: hold}
    rows:
      - [natural, any, flowing, 5000, 1.00, 5.17, 5.67, 10.17]
      - [natural, any, flowing, 15000, 2.00, 6.17, 6.67, 11.17]
      - [natural, any, congestion, any, 1.00, 1.67, 1.67, 5.83]
      - [longitudinal, 0.7, flowing, 5000, 0.83, 6.67, 14.83, 11.67]
      - [longitudinal, 0.7, flowing, 15000, 1.67, 10.67, 19.83, 15.67]
      - [longitudinal, 0.7, congestion, any, 1.34, 10.66, 14.67, 17.33]
      - [longitudinal, 1.5, flowing, any, 1.50, 13.37, 25.34, 18.67]
      - [longitudinal, 1.5, congestion, any, 1.17, 8.83, 8.83, 8.83]
      - [point-extraction, any, flowing, 5000, 0.83, 7.33, 16.00, 12.33]
      - [point-extraction, any, flowing, 15000, 2.17, 9.17, 17.83, 14.17]
      - [point-extraction, any, congestion, any, 1.17, 9.84, 13.33, 12.33]
      - [transverse, 3, flowing, any, 2.00, 2.00, 2.50, 7.00]
      - [transverse, 3, congestion, any, 1.00, 1.00, 1.17, 1.67]
      - [transverse, 5, flowing, 5000, 0.67, 0.67, 1.17, 5.67]
      - [transverse, 5, flowing, 15000, 2.00, 2.00, 2.50, 7.00]
      - [transverse, 5, congestion, any, 1.00, 1.00, 1.17, 1.67]
      - [transverse, 7, flowing, any, 2.50, 2.50, 3.00, 7.50]
      - [transverse, 7, congestion, any, 1.00, 1.00, 1.00, 1.00]
