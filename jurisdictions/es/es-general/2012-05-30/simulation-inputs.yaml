# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# What the solver needs and the source leaves open. A physical figure is a stand-in, and a modelling choice a reading.
readings:
  smoke_layers:
    title: Model of the smoke
    clause: 4.2.2
    reason: >-
      The source prescribes a one-dimensional model, in which smoke fills the cross-section.
    default: mixed
    choices:
      mixed: Smoke fills the cross-section and moves only with the air
      two-layer: Warm smoke forms a layer, which can spread against the air
      worse: For each fire, the one of the two that harms more people
    chosen_as: smoke_model  # which is also the name of a value
    try_others: false

values:
  outside_temperature:
    title: Temperature of the air and the walls
    clause: 4.2.2.1
    unit: K
    value: 288
    stand_in:
      reason: The source gives none. This is a mild day, and the density of the air follows it.
      range: [273, 303]
      supply: Override outside_temperature.
  outside_density:
    title: Density of the outside air
    clause: 4.2.2.1
    unit: kg/m3
    reading: simulated_conditions
    formula: 1.2 kg/m3 * (288 K / outside_temperature)
  loss_scale:
    title: Scale of the losses of heat and pressure
    clause: 4.2.2.1
    value: 1
    stand_in:
      reason: >-
        The source bounds convection by 5 and 50 W/m²K, and gives no other loss. We take 16 W/m²K, a radiated share
        of 30 %, a concrete wall and an inlet loss of 0.5, and scale them together.
      factor: [0.5, 2]
      supply: Override loss_scale, with 1 to accept our figures.
  wall_convection: {title: Convection at the wall, clause: 4.2.2.1, unit: W/m2/K, formula: 16 W/m2/K * loss_scale}
  wall_inertia:
    {title: Thermal inertia of the wall, clause: 4.2.2.1, unit: J2/m4/K2/s, formula: 3000000 J2/m4/K2/s * loss_scale}
  radiated_share: {title: Share of the heat that is radiated, clause: 4.2.2.1, unit: '%', formula: 30 % * loss_scale}
  inlet_loss: {title: Loss where air enters, clause: 4.2.2.1, formula: 0.5 * loss_scale}
  outlet_loss: {title: Loss where air leaves, clause: 4.2.2.1, value: 1, reading: simulated_conditions}
  section_perimeter:
    title: Perimeter of the section
    clause: 4.2.2.1
    unit: m
    reading: simulated_conditions
    formula: 4 * sqrt(cross_section_area[tube])
  usual_height:
    title: Clear height of the tube, unless it is given
    clause: 4.2.2.1
    unit: m
    formula: min(0.95 * sqrt(cross_section_area[tube]), 8 m)
    stand_in: {reason: This is about the height of an arch of that area., factor: [0.7, 1.15], supply: Give height.}
  fan_losses:
    title: Level of the losses of the jet fans
    clause: 4.2.2.2
    value: 1
    stand_in:
      reason: >-
        1 is a loss of 25 % of the thrust to the walls, and no working fan within 50 m of the fire. Both are our
        judgement. They matter where the thrust is limited.
      range: [0.4, 1.6]
      supply: Override fan_losses, with 0 if fan_thrust is already net of both.
  mixing_length:
    title: Length in which the fire mixes with the air
    clause: 4.2.2.1
    unit: m
    reading: simulated_conditions
    formula: min(15 m, length[tube] / 2)

  accident_time: {title: Traffic stops and the fire starts, clause: 4.3.1, unit: s, value: 0}
  initial_air_speed:
    title: Air speed at the start
    clause: 4.2.2.1
    unit: m/s
    note: With none, the solver takes the speed that the traffic and the draught give.
    reading: simulated_conditions
    formula: none
  everyday_air_speed:
    {title: Air speed of everyday ventilation, clause: 4.2.2.2, unit: m/s, value: 0, reading: fan_strategy}
  supplied_air:
    title: Fresh air supplied in a fire
    clause: 4.2.2.2
    unit: m3/s
    cases:
      - {when: "ventilation[tube] == 'transverse' and known(supply_flow[tube])", formula: 'supply_flow[tube]'}
      - {value: 0, reading: fan_strategy}
  fan_zone_start: {title: Place of the first fan, clause: 4.2.2.2, unit: m, value: 0, reading: fan_strategy}
  fan_zone_end: {title: Place of the last fan, clause: 4.2.2.2, unit: m, formula: 'length[tube]', reading: fan_strategy}
  fan_startup:
    title: Run-up of the fans, if there are any
    clause: 4.2.2.2
    unit: s
    reading: fan_strategy
    formula: fan_run_up if has_fans else 0 s
  counted_jet_speed:
    title: Outlet speed of the fans, if their thrust is limited
    clause: 4.2.2.2
    unit: m/s
    reading: fan_strategy
    formula: jet_speed if has_fans and known(fan_thrust[tube]) else none
  extraction_length:
    title: Length over which smoke is extracted
    clause: 4.2.2.2
    unit: m
    reading: fan_strategy
    formula: extraction_zone if ventilation[tube] == 'transverse' else 0 m
  standing_length: {title: Queue before an accident in flowing traffic, clause: 4.3.1, unit: m, value: 0}
  standing_density: {title: Density of that queue, clause: 4.3.1, unit: vehicles/m, value: 0}

  grid_scale:
    title: Scale of the cells and the step
    clause: 4.2.2
    note: Override it with 0.5 to see how much a result depends on the grid.
    value: 1
    reading: simulated_conditions
  cell_size:
    title: Length of a cell
    clause: 4.2.2
    unit: m
    reading: simulated_conditions
    note: Smoke that can stand still needs short cells, unless the way out is so long that one cell hardly counts.
    cases:
      - {when: "ventilation[tube] == 'longitudinal'", formula: 20 m * grid_scale}
      - {when: not has_fans and longest_gap > 500 m, formula: 20 m * grid_scale}
      - {formula: 8 m * grid_scale}
  layer_cell_size:
    {title: Length of a cell under two layers, clause: 4.2.2, unit: m, formula: 20 m * grid_scale, reading: simulated_conditions}
  time_step: {title: Time step, clause: 4.2.2, unit: s, formula: 4 s * grid_scale, reading: simulated_conditions}

checks:
  convection_out_of_range:
    clause: 4.2.2.1
    when: smoke_model != 'tabulated' and not 5 W/m2/K <= wall_convection <= 50 W/m2/K
    optional: true
    effect: provisional
    text: The convection at the wall is outside the 5 to 50 W/m²K that the source gives.
