# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  portal_zone:
    title: Open road counted at each portal
    clause: 8.2.2 a
    unit: m
    value: 50
  counted_length:
    title: Length with the portal zones
    symbol: L_TU
    clause: 8.2.2 a
    unit: km
    formula: length[tube] + 2 * portal_zone
  operating_days:
    title: Days of operation
    symbol: d
    clause: 8.2.2, 8.9.2
    unit: day/year
    value: 365
  tube_exposure:
    title: Distance driven in the tube
    clause: 8.2.2
    unit: million_vehicle_km/year
    formula: aadt[tube] * counted_length * operating_days
  congestion_share:
    title: Share of the year with congestion
    clause: 8.2.1
    formula: congestion[tube] / 8760 h/year

  breakdown_rate:
    title: Breakdown rate in flowing traffic
    symbol: R_p1
    clause: 8.2.2, table 3
    unit: events/million_vehicle_km
    value: 2.4
  congested_breakdown_rate:
    title: Breakdown rate in congestion
    symbol: R_p2
    clause: 8.2.2, table 3
    unit: events/million_vehicle_h
    value: 47
  breakdowns:
    title: Breakdowns, were traffic always flowing
    clause: 8.2.2
    unit: events/year
    formula: breakdown_rate * tube_exposure
  congested_breakdowns:
    title: Breakdowns in an hour of congestion
    clause: 8.2.2, 8.9.2
    unit: events/h
    reading: lost_formulas
    formula: >-
      congested_breakdown_rate * counted_length * lanes_per_tube[tube] * 50 vehicles/km
      / (100 % + hgv_share[tube] + bus_share[tube])

  volume_factor:
    title: Correction for traffic volume
    symbol: f_VK
    clause: 8.2.2 b
    where: {MZA: 'clamp(aadt / 1 vehicles/day, 15000, 40000)'}
    cases:
      - when: traffic == 'one-way'
        formula: (7.934e-2 * ln(MZA) - 0.6935) / 0.112
      - formula: two_way_volume_factor
  two_way_volume_factor:
    title: Correction for traffic volume in a two-way tunnel
    clause: 8.2.2 b
    value: 1
    stand_in:
      reason: The formula is lost from our copy, so no correction is made.
      range: [0.5, 1.5]
      supply: Override two_way_volume_factor with the value from the guide, or replace it in an amendment.
  length_factor:
    title: Correction for tunnel length
    symbol: f_TL
    clause: 8.2.2 c
    where: {L: 'clamp(counted_length / 1 km, 0.5, 3)'}
    cases:
      - when: traffic == 'one-way'
        formula: 0.1081 * L**-0.3543 / 0.112
      - value: 1
  tube_weaving:
    title: Weaving length counted in the tube
    symbol: ΣL_v
    clause: 8.2.2 d
    unit: km
    cases:
      - when: known(weaving_sections)
        formula: sum(min(weaving_sections['length'], 200 m) + weaving_sections['influence'], over=weaving_sections)
      - formula: weaving_length[tube]
  weaving_factor:
    title: Correction for weaving sections
    symbol: f_VF
    clause: 8.2.2 d
    formula: ((counted_length - tube_weaving) + 2 * tube_weaving) / counted_length
  corrected_collision_rate:
    title: Rate of collisions with injury
    symbol: R_u
    clause: 8.2.2
    unit: events/million_vehicle_km
    formula: base_collision_rate * volume_factor * length_factor * weaving_factor
  collisions:
    title: Collisions, were traffic always flowing
    clause: 8.2.2
    unit: events/year
    formula: corrected_collision_rate * tube_exposure

  closing_time:
    title: Time until vehicles stop entering
    symbol: t_Sp
    clause: 8.2.3, 8.6
    unit: s
    cases:
      - when: known(closure_time) and closure_in_queue == 'given'
        formula: min(closure_time, max(emergency_arrival, standard_closing_time))
      - formula: standard_closing_time
  standard_closing_time:
    title: Closing time of the model tunnels
    clause: 8.2.3, 8.6
    unit: s
    value: 90
  queue:
    title: Vehicles that stop behind an incident
    symbol: N
    clause: 8.2.3, 8.9.2
    unit: vehicles
    reading: lost_formulas
    formula: (closing_time + length[tube] / (2 * speed_limit[tube])) * aadt[tube]
  run_into_breakdown:
    title: Probability that a vehicle runs into the queue at a breakdown
    symbol: p_A,P
    clause: 8.2.3
    unit: 1/vehicle
    value: 4.9e-5
  run_into_collision:
    title: Probability that a vehicle runs into the queue at a collision
    symbol: p_A,U
    clause: 8.2.3
    unit: 1/vehicle
    value: 4.5e-4
  follow_up_collisions:
    title: Collisions after a breakdown or a collision
    clause: 8.2.3
    unit: events/year
    cases:
      - {when: traffic == 'two-way' and two_way_follow_ups == 'left-out', value: 0, clause: 8.2.1}
      - formula: B1 * queue * run_into_breakdown + B2 * queue * run_into_collision

  car_share:
    title: Cars, as a share of all traffic
    symbol: S_PKW
    clause: 8.2.4
    unit: '%'
    formula: max(100 % - hgv_share[tube] - bus_share[tube], 0)
  single_mix:
    title: Traffic mix against that of table 6, for one vehicle
    clause: 8.2.4, table 6
    cases:
      - when: vehicle == 'car'
        formula: car_share / 85.5 %
      - when: vehicle == 'hgv'
        formula: hgv_share[tube] / 14 %
      - formula: bus_share[tube] / 0.5 %
  pair_mix:
    title: Traffic mix against that of table 6, for two vehicles
    clause: 8.2.4, table 6
    cases:
      - when: vehicle == 'car'
        formula: (car_share / 85.5 %)**2
      - when: vehicle == 'hgv'
        formula: (hgv_share[tube]**2 + 2 * hgv_share[tube] * car_share) / ((14 %)**2 + 2 * 14 % * 85.5 %)
      - formula: >-
          (bus_share[tube]**2 + 2 * car_share * bus_share[tube] + 2 * hgv_share[tube] * bus_share[tube])
          / ((0.5 %)**2 + 2 * 85.5 % * 0.5 % + 2 * 14 % * 0.5 %)
  collision_involvement:
    title: Vehicle's share in collisions, for this traffic
    symbol: U
    clause: 8.2.4, table 6
    unit: '%'
    cases:
      - when: collision == 'single'
        formula: base_collision_involvement * single_mix
      - when: collision == 'follow-up'
        formula: base_collision_involvement['same-direction'] * pair_mix
      - formula: base_collision_involvement * pair_mix

  flammable_share:
    title: Dangerous goods that are flammable
    clause: 8.2.6
    unit: '%'
    value: 75
  ignition_probability:
    title: Probability that they ignite
    clause: 8.2.6
    unit: '%'
    value: 50
  goods_burn:
    title: Heavy goods vehicle fires that involve dangerous goods
    clause: 8.2.6
    unit: '%'
    formula: dangerous_goods_share[tube] * flammable_share * ignition_probability
  harmful_share:
    title: Dangerous goods that harm without a fire
    clause: 8.2.6
    unit: '%'
    value: 10
  leak_probability:
    title: Probability that they leak
    clause: 8.2.6
    unit: '%'
    value: 20
  goods_leak:
    title: Heavy goods vehicle collisions in which dangerous goods leak
    clause: 8.2.6
    unit: '%'
    formula: dangerous_goods_share[tube] * harmful_share * leak_probability

  average_full_fire:
    title: Fires that take the whole vehicle, in average conditions
    clause: 8.2.8, table 10
    value: 0.2
  large_collision_fire:
    title: HGV fires after a collision that reach 100 MW
    clause: 8.2.9, table 11
    value: 0.1
  large_breakdown_fire:
    title: Whole-vehicle fires after a breakdown that reach 100 MW
    clause: 8.2.9, table 11
    value: 0.1

tables:
  base_collision_rate:
    title: Base rate of collisions with injury
    symbol: R_u0
    clause: 8.2.2, table 4
    unit: events/million_vehicle_km
    columns:
      traffic, road: &kinds_of_tunnel [[two-way, conventional], [two-way, motorway], [one-way, any]]
    rows:
      - [0.082, 0.054, 0.078]
  collision_split:
    title: Collisions by type
    clause: 8.2.3, table 5
    unit: '%'
    keys: [collision]
    columns:
      traffic, road: *kinds_of_tunnel
    otherwise: Follow-up collisions have their own formula.
    rows:
      - [single, 30, 17, 40]
      - [same-direction, 49, 50, 59]
      - [head-on, 21, 33, 1]
  base_collision_involvement:
    title: Vehicle's share in collisions, base value
    clause: 8.2.4, table 6
    note: The formula for D13 prints 58.8 here and 57.0 in the case study. Only 58.0 sums to 100 %.
    unit: '%'
    keys: [collision]
    columns: {vehicle: [car, hgv, bus]}
    otherwise: A follow-up collision counts as type 1.
    rows:
      - [single, 82.6, 14.7, 2.7]
      - [same-direction, 63.7, 35.6, 0.7]
      - [head-on, 58.0, 41.9, 0.1]
  breakdown_fire:
    title: Breakdowns that catch fire
    clause: 8.2.5, table 7
    keys: [vehicle]
    rows:
      - [car, 0.0015]
      - [[hgv, bus], 0.01]
  collision_fire:
    title: Collisions that catch fire
    clause: 8.2.5, table 8
    keys: [collision]
    rows:
      - [single, 0.012]
      - [[same-direction, follow-up], 0.006]
      - [head-on, 0.020]
  fire_grows:
    title: Breakdown fires that grow to endanger people
    clause: 8.2.7, table 9
    keys: [vehicle]
    rows:
      - [car, 0.38]
      - [[hgv, bus], 0.38]
  full_fire:
    title: Fires that take the whole vehicle
    clause: 8.8, table 38
    keys: [full_fire_source, arrival]
    axes:
      arrival: &by_arrival {of: 'emergency_arrival[tube]', match: linear, unit: min, below: hold, above: hold}
    rows:
      - [[table, example], 5, 0.1]
      - [[table, example], 15, average_full_fire]
      - [example, 20, 0.55]
      - [[table, example], 25, 1.0]
  small_cab_fire:
    title: Cab fires that stay at 5 MW
    clause: 8.2.9, table 11; 8.8
    keys: [arrival]
    axes: {arrival: *by_arrival}
    rows:
      - [5, 0.9]
      - [15, 0.75]
