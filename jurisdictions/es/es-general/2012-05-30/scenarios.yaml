# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  heavy_share:
    title: Share of heavy vehicles
    symbol: '%VP'
    clause: 4.1.2.1, step 1
    unit: '%'
    reading: heavy_vehicles
    formula: hgv_share[tube] + bus_share[tube]
  traffic_factor:
    title: Factor for the traffic
    symbol: F_IMD
    clause: 4.1.2.1, step 1
    where: {ratio: lane_traffic / 2000 vehicles/day}
    cases:
      - {when: road == 'motorway', formula: ratio ** 0.9291}
      - {formula: ratio ** 0.7277}

  car_occupancy:
    title: People in a car
    clause: 4.3.1, table 19
    unit: people/vehicle
    cases:
      - {when: 'known(shared_car_occupancy)', formula: 'shared_car_occupancy', clause: 4.3.3}
      - {value: 1.5}
  hgv_occupancy:
    title: People in a heavy vehicle
    clause: 4.3.1, table 19
    unit: people/vehicle
    cases:
      - {when: 'known(shared_hgv_occupancy)', formula: 'shared_hgv_occupancy', clause: 4.3.3}
      - {value: 1}
  coach_occupancy:
    title: People in a coach
    clause: 4.3.1, table 19
    unit: people/vehicle
    cases:
      - {when: 'known(bus_occupancy)', formula: 'bus_occupancy', clause: 4.3.3}
      - {value: 30}
  accident_people:
    title: People in the vehicles of the accident
    clause: 4.1.1.2, 4.3.1
    unit: people
    reading: accident_vehicles
    cases:
      - {when: "party == 'passengers' and scenario in ('E3', 'E4')", formula: 1 vehicle * coach_occupancy}
      - {when: party == 'passengers', value: 0}
      - {when: scenario == 'E1', formula: 2 vehicles * car_occupancy}
      - {when: scenario == 'E3', formula: 1 vehicle * car_occupancy}
      - {when: scenario == 'E4', formula: 1 vehicle * hgv_occupancy}
      - {formula: 1 vehicle * (hgv_occupancy + car_occupancy)}

tables:
  scenario_probability:
    title: Probability of the scenario
    clause: 4.1.2.1, table 3
    reading: heavy_vehicles
    keys: [scenario]
    columns: {heavy_share: [5, 10, 15, 20, 30, 40]}
    axes:
      heavy_share: {match: linear, unit: '%', below: hold, above: hold}
    rows:
      - [E1, 0.85, 0.76, 0.67, 0.58, 0.45, 0.36]
      - [E2, 0.11, 0.18, 0.25, 0.31, 0.42, 0.48]
      - [E3, 0.02, 0.02, 0.02, 0.02, 0.02, 0.02]
      - [E4, 0.01, 0.01, 0.01, 0.02, 0.03, 0.04]
      - [E5, 0.01, 0.03, 0.05, 0.07, 0.08, 0.10]
  fire_power:
    title: Peak power of the fire
    clause: 4.1.1.2
    unit: MW
    keys: [scenario]
    rows: [[E1, 8], [E2, 30], [E3, 15], [E4, 30], [E5, 100]]

checks:
  heavy_share_beyond_table:
    clause: 4.1.2.1, table 3
    when: any(heavy_share > 40 %, over=tube)
    optional: true
    about: scenario_probability
    effect: provisional
    text: Table 3 ends at 40 % of heavy vehicles. Its last column was taken.
