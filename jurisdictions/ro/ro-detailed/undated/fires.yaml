# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The values that the shared module tunnel-fire asks for.
dimensions:
  volume:
    title: Volume of traffic
    members: {low: Low traffic, medium: Medium traffic, high: High traffic}
  position:
    title: Place of the fire
    members: {early: In the first third, middle: In the middle, late: In the last third}
  offset:
    title: Fire against the exits
    members: {before: Before an exit, after: After an exit}

readings:
  alarm_delay:
    title: When everybody starts to walk
    clause: '8.6'
    reason: The text has the mass evacuation start after 150 s, and adds "after the alert" in brackets.
    default: after-detection
    choices: {after-detection: 150 s after the fire is detected, at-detection: When the fire is detected}
  sampled_fires:
    title: The fires that are simulated
    clause: 8.4.1
    reason: >-
      The guide asks for two to five places, and for a fire moved along between the exits. We take the middle of
      each third of the tube and of each half of the way between exits, all with equal weight. The people in the
      burning vehicle flee like the others.
  queues:
    title: The traffic around secondary and tertiary fires
    clause: 8.4.1, 8.4.3, 8.6
    reason: >-
      A secondary fire has the mean queue of 8.2.3 standing beyond it. A tertiary one has the whole tube congested
      at half the standing density, and at rest, where 8.6 has it move at 15 km/h. In a two-way tube the two are the
      same.
  two_way_bus_fire:
    title: A bus fire in a two-way tunnel
    clause: 8.4.2, table 13
    reason: The guide gives the factor for a bus in one-way tunnels. We take it for simulated two-way ones too.
  mid_range_section:
    title: The traffic space, unless it is given
    clause: '8.6'
    reason: The clause gives 50 to 55 m² for two lanes. We take the middle, and widen it in proportion for more lanes.
  normal_ventilation:
    title: The ventilation before the fire is detected
    clause: '8.6'
    reason: The clause has it run when the air moves at less than 1 m/s. We take it to hold that speed.
  mid_range_air_speed:
    title: The air speed that the fans aim at
    clause: '8.6'
    reason: The clause gives ranges, and we take their middles unless fire_air_speed is given.

values:
  simulated_damage:
    title: Mean deaths over the simulated fires
    clause: 8.4.1
    unit: fatalities/event
    reading: sampled_fires
    formula: mean(volume_damage, over=volume)
  volume_damage:
    title: Mean deaths at one volume of traffic
    clause: 8.4.1
    unit: fatalities/event
    formula: mean(fire_deaths, over=(position, offset))

  traffic_space:
    title: Area of the traffic space
    clause: '8.6'
    unit: m2
    cases:
      - {when: 'known(cross_section_area[tube])', formula: 'cross_section_area[tube]'}
      - {formula: '52.5 m2 * max(lanes_per_tube[tube], 2) / 2', reading: mid_range_section}
  assumed_pressure:
    title: Pressure difference between the portals
    clause: 8.4.1
    unit: Pa
    value: 0
    stand_in:
      reason: The guide asks for the site's own wind and pressure, unless they are negligible.
      range: [-20, 20]
      supply: Give portal_pressure.
  fire_position:
    title: Position of the fire
    clause: 8.4.1
    unit: m
    reading: sampled_fires
    formula: length[tube] * (1 / 6 if position == 'early' else 1 / 2 if position == 'middle' else 5 / 6)
  exit_offset:
    title: Way from the fire to the next exit, as a share of the spacing
    clause: 8.4.1
    reading: sampled_fires
    formula: 1 / 4 if offset == 'before' else 3 / 4
  soot_yield:
    title: Soot for each kilogram burnt
    clause: 8.6, table 37
    value: 0.1
  soot_rate:
    title: Soot released at the peak
    clause: 8.6, table 37
    unit: kg/s
    formula: soot_yield * heat_release / 40 MJ/kg

  initial_air_speed:
    title: Air speed at the start
    clause: '8.6'
    note: none stands for the steady flow under the traffic.
    unit: m/s
    value: none
  normal_air_speed:
    title: Least air speed in normal operation
    clause: '8.6'
    unit: m/s
    reading: normal_ventilation
    value: 1
  assumed_detection_time:
    title: Time until the fire ventilation starts
    clause: '8.6'
    unit: s
    value: 150
  startup_time:
    title: Time that the ventilation then takes to reach full effect
    clause: '8.6'
    unit: s
    value: 60
    stand_in: {reason: The guide gives only the start., factor: [0.5, 2], supply: Override startup_time.}
  assumed_air_speed:
    title: Air speed that the fans aim at
    clause: '8.6'
    unit: m/s
    reading: mid_range_air_speed
    cases:
      - {when: has_extraction and traffic == 'two-way', value: 0}  # equally from both sides
      - {when: has_extraction, value: 1.2}
      - {when: traffic == 'two-way', value: 1.25}
      - {value: 2}
  assumed_extraction:
    title: Smoke extracted
    clause: '8.6'
    unit: m3/s
    value: 120

  is_congested:
    title: The fire is in standing traffic
    clause: 8.4.1, 8.4.3
    reading: queues
    formula: event == 'tertiary' or (event == 'secondary' and traffic == 'two-way')
  tube_flow:
    title: Traffic that enters the tube
    clause: 8.4.1
    unit: vehicles/h
    formula: 0 if is_congested else aadt[tube] * volume_level
  jam_before:
    title: Traffic standing before the fire
    clause: 8.4.1
    unit: m
    formula: length[tube] if is_congested else 0
  jam_after:
    title: Traffic standing beyond the fire
    clause: 8.4.1
    unit: m
    cases:
      - {when: is_congested, formula: 'length[tube]'}
      - {when: event == 'secondary', formula: queue * volume_level / jam_density}
      - {value: 0}
  jam_density:
    title: Density of that traffic
    clause: '8.6'
    unit: vehicles/km
    formula: standing_density * lanes_per_tube[tube] / (2 if is_congested else 1)
  vehicle_speed:
    title: Speed of the traffic
    clause: '8.6'
    unit: km/h
    formula: driven_speed
  vehicle_gap:
    title: Gap between standing vehicles
    clause: '8.6'
    unit: m
    value: 2.5

  people_at_fire:
    title: People in the burning vehicle
    clause: 8.4.1, 8.6
    unit: people
    reading: sampled_fires
    formula: 1 vehicle * (occupancy['car'] if size == '5MW' else occupancy['hgv'])
  alarm_time:
    title: Time at which everybody starts to walk
    clause: '8.6'
    unit: s
    formula: fire_detected + (150 s if alarm_delay == 'after-detection' else 0)
  noticed_extinction:
    title: Smoke at which people flee by themselves
    clause: '8.6'
    unit: 1/m
    value: 0.1
  staying_share:
    title: People who stay in their vehicle
    clause: '8.6'
    unit: '%'
    value: 3
  smoke_walking_speed:
    title: Walking speed in dense smoke
    clause: '8.6'
    unit: m/s
    value: 0.36
  dense_extinction:
    title: Smoke at which walking has slowed to that speed
    clause: '8.6'
    unit: 1/m
    value: 0.5

tables:
  volume_level:
    title: Traffic against the mean of the day
    clause: 8.4.1
    stand_in:
      reason: The guide asks for three volumes from the tunnel's own counts, each met by a third of the vehicles.
      factor: [0.625, 1.6]
      supply: Override volume_level[low], volume_level[medium] and volume_level[high].
    keys: [volume]
    rows: [[low, 0.7], [medium, 1.4], [high, 2.0]]
  vehicle_length:
    title: Length of a vehicle
    clause: '8.6'
    unit: m
    keys: [vehicle]
    rows: [[car, 4.35], [[hgv, bus], 15.00]]
  occupancy:
    title: People in a vehicle
    clause: '8.6'
    unit: people/vehicle
    keys: [vehicle]
    rows: [[car, 1.4], [hgv, 1.0], [bus, 40.0]]
  heat_release:
    title: Peak heat release
    clause: 8.6, table 37
    unit: MW
    columns: &sizes {size: [5MW, 30MW, 100MW]}
    rows: [[5, 30, 100]]
  co2_rate:
    title: Carbon dioxide released at the peak
    clause: 8.6, table 37
    unit: kg/s
    columns: *sizes
    rows: [[0.46, 2.8, 9.2]]
  co_rate:
    title: Carbon monoxide released at the peak
    clause: 8.6, table 37
    unit: kg/s
    columns: *sizes
    rows: [[0.018, 0.108, 0.36]]
  hcn_rate:
    title: Hydrogen cyanide released at the peak
    clause: 8.6, table 37
    unit: kg/s
    columns: *sizes
    rows: [[0.0045, 0.027, 0.09]]
  growth_time:
    title: Time to the peak
    clause: 8.6, table 37
    unit: s
    columns: *sizes
    rows: [[180, 300, 420]]
