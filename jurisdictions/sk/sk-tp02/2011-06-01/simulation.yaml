# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# Simulated fire damage: the values that the shared module tunnel-fire asks for.
dimensions:
  push:
    title: Direction of the portal pressure
    members: {with: Pressure with the traffic, against: Pressure against the traffic}
  offset:
    title: Fire against the exits
    members: {blocking: In front of an exit, between: Between two exits}

readings:
  fire_damage_source:
    title: Where the fire damage comes from
    clause: 3.3.1
    reason: >-
      Where no model tunnel fits, the text asks for a new simulation. Ours uses tables 18 to 20, and then serves
      the reference tunnel too.
    default: tables
    choices: {tables: Tables 9 to 17, simulated: Our one-dimensional simulation}
    try_others: false
  those_who_stay:
    title: The 3 % who stay in their vehicles
    clause: 5.2.3.1
    reason: >-
      The text does not say what becomes of them. Its tables give deaths for a car fire, whose smoke brings no
      lethal dose in our model, as if all whom the smoke reaches had been counted.
    default: all-reached
    choices: {by-dose: They die if their dose is lethal, all-reached: They die if smoke reaches them}
  walking_in_smoke:
    title: How much smoke slows people
    clause: 5.2.3.1
    reason: >-
      The text gives no figure. In the trials of Frantzich and Nilsson, as the manual of pyFDS-Evac quotes them, the
      speed falls by 8 % for each 1/m of extinction, to a tenth at least. The Romanian guide has 0.36 m/s from 0.5/m.
    default: trials
    choices: {trials: As in those trials, romanian: As in the Romanian guide}
  people_in_queue:
    title: People in a metre of a standing lane
    clause: 5.2.3.3, table 20
    reason: >-
      In most rows of the tables, dangerous goods add 5 deaths for the 25 m of one lane. That is 0.2 people a metre,
      as in a queue of cars. With a share of a bus in every metre, table 20 gives about 0.29.
    default: as-in-tables
    choices: {as-in-tables: 0.2 people, traffic-mix: By table 20 and the tunnel's own mix of vehicles}
  simulated_cases:
    title: The fires that are simulated
    clause: 5.1.2, 5.2.3.2, 5.2.3.3
    reason: >-
      The text places the fire only against the exits. Ours is mid-tube, in front of an exit or half way between two,
      in the mean traffic of the day, with the portal pressure each way in turn. A bus burns like an HGV, and the
      people in the burning vehicle flee like the others. Congestion adds the deaths in its 500 m queue, which stands
      beyond the fire.
  simulated_conditions:
    title: What tables 18 to 20 leave open
    clause: 5.2.3.2, 5.2.3.3
    reason: >-
      The tables cover two lanes with longitudinal or transverse ventilation. More lanes widen the section in
      proportion. Point extraction takes the values of transverse ventilation, and a tunnel without fans those of
      longitudinal. The system's response time counts from ignition, no fans run before it, and all vehicles drive at
      the speed limit. Later detection delays the closure by as much.
  upwind_goods_victims:
    title: Damage by dangerous goods in a simulation
    clause: 5.2.3.3
    reason: It is that of an HGV fire, plus everybody in the 25 m of queue on the upwind side.

values:
  simulated_damage:
    title: Simulated damage, over the tubes
    clause: 5.2.3
    unit: fatalities/event
    formula: sum(tube_damage * aadt[tube], over=tube) / aadt if aadt > 0 else mean(tube_damage, over=tube)
  tube_damage:
    title: Simulated damage in the tube
    clause: 5.2.3.3
    unit: fatalities/event
    reading: simulated_cases
    cases:
      - when: hazard == 'dangerous-goods' and situation == 'flowing'
        formula: mean_deaths['hgv'] + upwind_victims
        reading: upwind_goods_victims
      - formula: mean_deaths
  mean_deaths:
    title: Mean deaths over the simulated fires
    clause: 5.2.3.3
    unit: fatalities/event
    formula: mean(counted_deaths, over=(push, offset))
  counted_deaths:
    title: Deaths counted in one fire
    clause: 5.2.3.1
    unit: fatalities/event
    cases:
      - {when: those_who_stay == 'by-dose', formula: fire_deaths}
      - formula: fire_deaths + max(fire['exposed_in_vehicles'] - fire['deaths_in_vehicles'], 0) * 1 fatalities/people/event
  upwind_victims:
    title: Deaths on the upwind side
    clause: 5.2.3.3
    unit: fatalities/event
    reading: upwind_goods_victims
    formula: 25 m * standing_density * queue_lanes * sum(vehicle_share * people_in_queued_vehicle, over=vehicle) * 1 fatalities/people/event

  traffic_space:
    title: Area of the traffic space
    clause: 5.2.3.2, tables 18 and 19
    unit: m2
    cases:
      - {when: 'known(cross_section_area[tube])', formula: 'cross_section_area[tube]'}
      - {when: 'lanes_per_tube[tube] <= 2', formula: model_section}
      - {formula: 'model_section * lanes_per_tube[tube] / 2', reading: simulated_conditions}
  assumed_pressure:
    title: Pressure difference between the portals
    clause: 5.2.3.2, tables 18 and 19
    unit: Pa
    reading: simulated_cases
    formula: 100 Pa if push == 'with' else -100 Pa
  fire_position:
    title: Position of the fire
    clause: not in the guideline
    unit: m
    reading: simulated_cases
    formula: length[tube] / 2
  exit_offset:
    title: Way from the fire to the next exit, as a share of the spacing
    clause: 5.2.3.3
    reading: simulated_cases
    formula: 0 if offset == 'blocking' else 0.5
  growth_time:
    title: Time to the peak
    clause: 5.2.3.2, tables 18 and 19
    unit: min
    value: 5
  soot_rate:
    title: Soot released at the peak
    clause: 5.2.3.2
    unit: kg/s
    formula: 0.1 * heat_release / 40 MJ/kg
    stand_in: {reason: The text gives no soot. This is table 37 of the Romanian guide., factor: [0.5, 2], supply: Override soot_rate.}

  initial_air_speed:
    title: Air speed at the start
    clause: 5.2.3.2, tables 18 and 19
    unit: m/s
    where: {tabulated: 7 m/s if traffic == 'one-way' else 1 m/s}
    cases:
      - {when: has_fans, formula: tabulated}
      - {formula: tabulated, reading: simulated_conditions}
  normal_air_speed:
    title: Least air speed in normal operation
    clause: not in the guideline
    note: Tables 18 and 19 set the starting speed themselves.
    unit: m/s
    reading: simulated_conditions
    value: 0
  assumed_detection_time:
    title: Time until the fire is detected
    clause: 5.2.3.2, tables 18 and 19
    unit: min
    formula: 2 min if traffic == 'one-way' else 1 min
  startup_time:
    title: Time that the ventilation then takes to reach full effect
    clause: 5.2.3.2, tables 18 and 19
    unit: min
    reading: simulated_conditions
    formula: response_time - assumed_detection_time
  takes_transverse_values:
    title: The column for transverse ventilation is taken
    clause: 5.2.3.2, tables 18 and 19
    cases:
      - {when: "ventilation[tube] in ('longitudinal', 'transverse')", formula: has_extraction}
      - {formula: has_extraction, reading: simulated_conditions}
  bus_heat_release:
    title: Peak heat release of a bus
    clause: not in the guideline
    unit: MW
    reading: simulated_cases
    value: 30
  assumed_extraction:
    title: Smoke extracted
    clause: 5.2.3.2
    unit: m3/s
    value: 120
    stand_in:
      reason: The text gives no volume. This is the least that the Romanian guide allows in its clause 8.6.
      range: [80, 160]
      supply: Give extraction_flow.

  tube_flow:
    title: Traffic that enters the tube
    clause: 5.1.2, 5.2.3.1
    unit: vehicles/h
    reading: simulated_cases
    formula: aadt[tube] if situation == 'flowing' else 0
  jam_before:
    title: Traffic standing before the fire
    clause: 5.1.2
    unit: m
    reading: simulated_cases
    value: 0
  jam_after:
    title: Traffic standing beyond the fire
    clause: 5.1.2
    unit: m
    reading: simulated_cases
    formula: 500 m if situation == 'congestion' else 0
  jam_density:
    title: Density of that traffic
    clause: 5.1.2
    unit: vehicles/km
    formula: standing_density * queue_lanes
  vehicle_speed:
    title: Speed of the traffic
    clause: 5.2.3.2, tables 18 and 19
    note: Unless it is given, the limit of the model tunnels.
    unit: km/h
    reading: simulated_conditions
    formula: speed_limit[tube] if known(speed_limit[tube]) else model_speed
  vehicle_gap:
    title: Gap between standing vehicles
    clause: 5.2.3.3, table 20
    unit: m
    value: 2.5
  closing_time:
    title: Time until vehicles stop entering
    clause: 5.2.3.3, table 20
    unit: min
    cases:
      - {when: 'known(closure_time[tube])', formula: 'closure_time[tube]'}
      - {when: fire_detected <= 2.5 min, value: 3.5}
      - {formula: fire_detected + 1 min, reading: simulated_conditions}

  people_at_fire:
    title: People in the burning vehicle
    clause: 5.2.3.3, table 20
    unit: people
    reading: simulated_cases
    cases:
      - {when: situation == 'congestion', value: 0}  # they are counted in flowing traffic
      - {when: hazard == 'car', formula: "1 vehicle * occupancy['car']"}
      - {when: hazard == 'bus', formula: "1 vehicle * occupancy['bus']"}
      - {formula: "1 vehicle * occupancy['hgv']"}
  alarm_time:
    title: Time of a call to leave
    clause: 5.2.3.1
    unit: s
    value: none
  staying_share:
    title: People who stay in their vehicle
    clause: 5.2.3.1
    unit: '%'
    value: 3
  noticed_extinction:
    title: Smoke at which people flee
    clause: 5.2.3.1
    unit: 1/m
    value: 0.1
    stand_in: {reason: The text gives no figure. This is from clause 8.6 of the Romanian guide., factor: [0.5, 2]}
  smoke_walking_speed:
    title: Walking speed in dense smoke
    clause: 5.2.3.1
    unit: m/s
    formula: 0.12 m/s if walking_in_smoke == 'trials' else 0.36 m/s
    stand_in: {reason: &borrowed The text gives no figure. See the reading walking_in_smoke., factor: [0.5, 2]}
  dense_extinction:
    title: Smoke at which walking has slowed to that speed
    clause: 5.2.3.1
    unit: 1/m
    formula: (11.1 if walking_in_smoke == 'trials' else 0.5) / 1 m
    stand_in: {reason: *borrowed, factor: [0.5, 2]}

tables:
  response_time:
    title: Response time of the ventilation
    clause: 5.2.3.2, tables 18 and 19
    unit: min
    keys: [traffic]
    columns: &without_and_with {has_extraction: [no, yes]}
    axes: &by_system {has_extraction: {of: takes_transverse_values}}
    rows: [[one-way, 4, 5], [two-way, 2, 3]]
  assumed_air_speed:
    title: Air speed that the fans aim at
    clause: 5.2.3.2, tables 18 and 19
    unit: m/s
    keys: [traffic]
    columns: *without_and_with
    axes: *by_system
    rows: [[one-way, 2.0, 1.5], [two-way, 1.0, 1.5]]
  heat_release:
    title: Peak heat release
    clause: 5.2.3.2, tables 18 and 19
    unit: MW
    columns: &small_and_large {hazard: [car, [hgv, bus, dangerous-goods]]}
    rows: [[5, bus_heat_release if hazard == 'bus' else 30 MW]]
  co2_rate:
    title: Carbon dioxide released at the peak
    clause: 5.2.3.2, tables 18 and 19
    unit: kg/s
    columns: *small_and_large
    rows: [[0.65, 2.8]]
  co_rate:
    title: Carbon monoxide released at the peak
    clause: 5.2.3.2, tables 18 and 19
    unit: kg/s
    columns: *small_and_large
    rows: [[0.018, 0.1089]]
  hcn_rate:
    title: Hydrogen cyanide released at the peak
    clause: 5.2.3.2, tables 18 and 19
    unit: kg/s
    columns: *small_and_large
    rows: [[0.0045, 0.027]]
  vehicle_length:
    title: Length of a vehicle
    clause: 5.2.3.3, table 20
    unit: m
    columns: {vehicle: [car, [hgv, bus]]}
    rows: [[4.35, 15.00]]
  occupancy:
    title: People in a vehicle
    clause: 5.2.3.3, table 20
    unit: people/vehicle
    columns: {vehicle: [car, hgv, bus]}
    rows: [[1.4, 1.0, 40.0]]

replace:
  readings:
    smoke_model:
      title: Model of the smoke
      clause: 5.2.3.1
      reason: >-
        The tables came from a one-dimensional ventilation model, which has no smoke layer.
      default: mixed
      choices:
        mixed: Smoke fills the cross-section and moves only with the air
        two-layer: Warm smoke forms a layer, which can spread against the air
        worse: For each fire, the one of the two that harms more people
      try_others: false
    cyanide_law:
      title: How the dose grows with hydrogen cyanide
      clause: 5.2.3.1
      reason: >-
        The text names Purser's model and no formula. Its fires give several hundred ppm, where his exponential law
        kills within a second. We take the later power law of ISO 13571.
      default: power
      choices: {exponential: Purser's exponential law, power: The power law of ISO 13571}
      try_others: false
  values:
    people_in_queued_vehicle:
      title: People in a vehicle of the queue
      clause: 5.2.3.3, table 20
      unit: people/vehicle
      formula: 0.2 people/m / standing_density if people_in_queue == 'as-in-tables' else occupancy

checks:
  simulation_is_ours:
    clause: 3.3.1
    when: yes
    about: simulated_damage
    effect: provisional
    text: >-
      The fire damage is from our own simulation, here and in the reference tunnel. Run on the guideline's model
      tunnels, it misses many cells of tables 9 to 17 by more than a factor of 2.
  simulated_wind_dilutes:
    clause: 5.2.3.2, tables 18 and 19
    when: any(not has_fans and not known(portal_pressure[tube]), over=tube)
    about: simulated_damage
    effect: provisional
    text: >-
      Without fans, the stated 100 Pa blow the smoke away, and the simulation gives far fewer deaths than tables 9
      and 11. Do not rely on it: give the site's own portal_pressure, and try 0 Pa as well.
  people_under_backlayer:
    clause: 5.2.3.1
    when: any(mixed_smoke_misleads, over=(tube, hazard, situation, push, offset))
    about: simulated_damage
    effect: provisional
    text: >-
      The air at a fire is slower than the critical velocity, and people stand upwind. Real smoke would spread over
      them, and mixed smoke does not. Choose smoke_model=two-layer to count them.
  still_air:
    clause: 5.2.3.1
    when: any(air_is_nearly_still, over=(tube, hazard, situation, push, offset))
    about: simulated_damage
    effect: provisional
    text: >-
      The air at a fire moves at less than 0.5 m/s. The mixed model does not apply there, because its smoke stays at
      the fire. Choose smoke_model=two-layer.
