# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  vehicle:
    title: Vehicle
    members: {car: Car, hgv: Heavy goods vehicle, bus: Bus}
  side:
    title: Side of the accident
    members: {before: Towards the entry, after: Towards the exit}
  road_space:
    title: Length on the road
    members: {car: Car, heavy: Heavy goods vehicle or bus, gap: Gap in a queue}
  jam_property:
    title: Property of congestion
    members: {density: Density over that of a queue, speed: 'Speed, km/h'}

readings:
  driving_speed:
    title: Speed of the traffic
    clause: LNEC 4.2
    reason: Cars drive at the speed limit, and heavy vehicles no faster than 80 km/h, as in the Romanian guide, 8.6.
  convoy_exposure:
    title: Who is exposed to a convoy
    clause: Spain 5.3.1
    reason: The tube is closed to others, and the crews of the whole convoy are placed at the accident.
  queue_model:
    title: The queue behind an accident
    clause: slides, part 5
    reason: >-
      The slides name the densities of people in a queue and in flowing traffic, and give no formula. We work them out
      from the mix of vehicles. Each direction queues in its own lanes, and the crew of one vehicle is at the accident.

tables:
  usual_occupancy:
    title: Usual occupancy
    clause: LNEC 4.3
    unit: people/vehicle
    keys: [vehicle]
    stand_in:
      reason: These are the occupancies at Tauern.
      factor: [0.7, 1.4]
      supply: State car_occupancy, hgv_occupancy and bus_occupancy.
    rows:
      - [car, 1.4]
      - [hgv, 1.1]
      - [bus, 40]
  vehicle_size:
    title: Length of a vehicle or a gap
    clause: LNEC 4.2
    unit: m
    keys: [road_space]
    stand_in:
      reason: The program's lengths are not at hand. These are the Romanian guide's, 8.6.
      factor: [0.8, 1.25]
      supply: Override vehicle_size[gap] and the like.
    rows:
      - [car, 4.35]
      - [heavy, 15]
      - [gap, 2.5]
  jam:
    title: Congested traffic
    clause: LNEC 4.2
    keys: [jam_property]
    stand_in:
      reason: The sources do not describe congestion. This follows the Romanian guide, 8.6.
      factor: [0.625, 1.6]
      supply: Override jam[density] and jam[speed].
    rows:
      - [density, 0.5]
      - [speed, 15]

values:
  occupancy:
    title: Occupancy
    clause: LNEC 4.2
    unit: people/vehicle
    cases:
      - {when: "vehicle == 'car' and known(car_occupancy[tube])", formula: 'car_occupancy[tube]'}
      - {when: "vehicle == 'hgv' and known(hgv_occupancy[tube])", formula: 'hgv_occupancy[tube]'}
      - {when: "vehicle == 'bus' and known(bus_occupancy[tube])", formula: 'bus_occupancy[tube]'}
      - {formula: usual_occupancy}
  vehicle_share:
    title: Share of the vehicle in the traffic
    clause: LNEC 4.2
    cases:
      - {when: vehicle == 'hgv', formula: "heavy_share['hgv']"}
      - {when: vehicle == 'bus', formula: "heavy_share['bus']"}
      - {formula: "max(1 - heavy_share['hgv'] - heavy_share['bus'], 0)"}
  vehicle_length:
    title: Length of the vehicle
    clause: LNEC 4.2
    unit: m
    formula: vehicle_size['car'] if vehicle == 'car' else vehicle_size['heavy']
  standing_gap:
    title: Gap that it keeps in a queue
    clause: LNEC 4.2, 4.3
    unit: m
    formula: hgv_standing_gap[tube] if vehicle == 'hgv' and known(hgv_standing_gap[tube]) else vehicle_size['gap']
  free_speed:
    title: Speed in flowing traffic
    clause: LNEC 4.2
    unit: km/h
    reading: driving_speed
    formula: speed_limit[tube] if vehicle == 'car' else min(speed_limit[tube], 80 km/h)
  vehicle_speed:
    title: Speed
    clause: LNEC 4.2
    unit: km/h
    formula: jam['speed'] * 1 km/h if period == 'congested' else free_speed
  mean_speed:
    title: Mean speed
    clause: slides, part 5
    unit: km/h
    reading: queue_model
    formula: 1 / sum(vehicle_share / vehicle_speed, over=vehicle)
  mean_occupancy:
    title: Mean occupancy
    clause: slides, part 5
    unit: people/vehicle
    formula: sum(vehicle_share * occupancy, over=vehicle)
  lanes_each_way:
    title: Lanes in one direction
    clause: LNEC 4.2
    reading: queue_model
    formula: lanes_per_tube[tube] if traffic == 'one-way' else max(lanes_per_tube[tube] / 2, 1)
  lane_density:
    title: Density of a queue in one lane
    clause: slides, part 5
    unit: vehicles/m
    reading: queue_model
    formula: 1 vehicle / sum(vehicle_share * (vehicle_length + standing_gap), over=vehicle)
  congested_density:
    title: Density of congestion in all lanes
    clause: LNEC 4.2
    unit: vehicles/m
    reading: queue_model
    formula: jam['density'] * lane_density * lanes_per_tube[tube] if period == 'congested' else 0 vehicles/m

  in_convoy:
    title: The goods pass in a convoy
    clause: Spain 5.3.1
    formula: needs_dangerous_goods and known(convoy_size[tube])
  crew:
    title: People at the accident itself
    clause: Spain 5.3.1
    unit: people
    cases:
      - {when: in_convoy, formula: "convoy_size[tube] * 1 vehicle * occupancy['hgv']", reading: convoy_exposure}
      - {formula: "1 vehicle * occupancy['hgv']", reading: queue_model}
  stands_in_congestion:
    title: Other traffic stands on both sides
    clause: LNEC 4.2
    formula: period == 'congested' and not in_convoy
  side_flow:
    title: Traffic that comes up to the accident
    clause: slides, part 5
    unit: vehicles/h
    reading: queue_model
    cases:
      - when: side == 'after' and traffic == 'one-way'
        value: 0
      - when: period == 'congested'
        formula: jam['density'] * lane_density * lanes_each_way * mean_speed
      - formula: period_flow * (forward_share if side == 'before' else 1 - forward_share)
  arriving_flow:
    title: Traffic that comes up in the scenario
    clause: slides, part 5; Spain 5.3.1
    unit: vehicles/h
    formula: 0 vehicles/h if in_convoy else side_flow
