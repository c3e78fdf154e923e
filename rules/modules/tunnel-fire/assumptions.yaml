# yaml-language-server: $schema=../../schemas/rules.schema.json
# What a simulation needs and the guidelines leave open. These are ordinary engineering values of our own choice.
dimensions:
  walker:
    title: Class of people, in equal shares
    members: {slow: Slow, steady: Steady, brisk: Brisk, fast: Fast}

readings:
  smoke_model:
    title: Model of the smoke
    clause: our solver
    reason: >-
      Mixed smoke harms too few people upwind and in still air. Two layers mend that, but miss some of the bounds that
      were set for them on fire tests. Neither is always the safer one, so each fire is run under both.
    default: worse
    choices:
      mixed: Smoke fills the cross-section and moves only with the air
      two-layer: Warm smoke forms a layer, which can spread against the air
      worse: For each fire, the one of the two that harms more people
    try_others: false
  cyanide_law:
    title: How the dose grows with hydrogen cyanide
    clause: our solver
    reason: >-
      Purser's first law is exponential in the concentration, and ISO 13571 has a power law. They agree within 30 %
      from 50 to 150 ppm. At 450 ppm, the first gives a lethal dose a hundred times sooner.
    default: exponential
    choices: {exponential: Purser's exponential law, power: The power law of ISO 13571}
    try_others: false
  numerics:
    title: Grid of the simulation
    clause: our solver
    reason: >-
      The step is 4 s. Cells are 20 m long. For mixed smoke they are 6 to 8 m long unless the ventilation is
      longitudinal, since that smoke can stand still. The fire's heat and gases mix into 15 m of the tube.
  idealised_tube:
    title: The tube and its ventilation in the simulation
    clause: our solver
    reason: >-
      The perimeter is 3.85 times the root of the area, and the air loses all its speed at the outlet. Jet fans stand
      all along the tube. Smoke is extracted at or just beyond the fire. No fresh air is supplied unless supply_flow
      is given.
  idealised_incident:
    title: The incident in the simulation
    clause: our solver
    reason: >-
      The fire starts at the moment when traffic is blocked. Two-way traffic and its lanes are divided evenly between
      the directions. People belong to four classes in equal shares, and set off as soon as they notice smoke.
  fans_as_designed:
    title: Fans whose thrust is not given
    clause: our solver
    reason: They are taken to reach the air speed that they aim at. Give fan_thrust to have that tested.

values:
  cell_size:
    title: Length of a cell
    clause: our solver
    unit: m
    reading: numerics
    cases:
      - {when: "ventilation[tube] == 'longitudinal' or long_cells_suffice", value: 20}
      - {when: "ventilation[tube] == 'transverse'", value: 6}
      - {value: 8}
  layer_cell_size:
    title: Length of a cell under two layers
    clause: our solver
    unit: m
    reading: numerics
    value: 20
  long_cells_suffice:
    title: Cells of 20 m are fine enough under any ventilation
    clause: our solver
    note: A method may set this in a variant where it has measured that.
    value: no
    reading: numerics
  grid_scale:
    title: Scale of the cells and the step
    clause: our solver
    note: Override it with 0.5 to see how much a result depends on the grid.
    value: 1
    reading: numerics
  fire_mixing_length:
    title: Length of tube into which the fire mixes
    clause: our solver
    unit: m
    reading: numerics
    value: 15
  wall_perimeter:
    title: Perimeter of the traffic space
    clause: our solver
    unit: m
    reading: idealised_tube
    formula: 3.85 * sqrt(traffic_space)
  outlet_portal_loss:
    title: Loss coefficient where the air leaves the tube
    clause: our solver
    reading: idealised_tube
    value: 1
  first_fan_position:
    title: Start of the stretch that holds the jet fans
    clause: our solver
    unit: m
    reading: idealised_tube
    value: 0
  last_fan_position:
    title: End of the stretch that holds the jet fans
    clause: our solver
    unit: m
    reading: idealised_tube
    formula: length[tube]
  supplied_fresh_air:
    title: Fresh air supplied during the fire
    clause: our solver
    unit: m3/s
    cases:
      - {when: "ventilation[tube] == 'transverse' and known(supply_flow[tube])", formula: 'supply_flow[tube]'}
      - {value: 0, reading: idealised_tube}
  ignition_delay:
    title: Time from the incident until the fire starts
    clause: our solver
    unit: s
    reading: idealised_incident
    value: 0
  smoke_reaction_delay:
    title: Time from noticing smoke until people set off
    clause: our solver
    unit: s
    reading: idealised_incident
    value: 0
  walker_class_share:
    title: Share of each class of people
    clause: our solver
    unit: '%'
    reading: idealised_incident
    value: 25

  air_resistance:
    title: Level of air resistance
    clause: not in the guideline
    value: 1
    stand_in:
      reason: 1 is a Darcy factor of 0.02, an inlet loss of 0.5, and drag areas of 0.9 m² for cars and 4.55 m² else.
      factor: [0.5, 2]
      supply: Override fire.friction_factor, fire.inlet_loss and fire.vehicle_drag_areas.
  heat_loss:
    title: Level of heat loss to the walls
    clause: not in the guideline
    value: 1
    stand_in:
      reason: 1 is a concrete lining, 15 W/m²K, and flames that radiate 30 % of their heat.
      range: [0.6, 1.4]
      supply: Override heat_loss, or the parameters of fire that it scales.
  outside_temperature:
    title: Temperature of the air and the walls
    clause: not in the guideline
    unit: K
    value: 288
    stand_in: {reason: A mild day., range: [273, 303], supply: Override outside_temperature.}
  smoke_emissivity:
    title: Emissivity of the walls
    clause: not in the guideline
    value: 0.7
    stand_in: {reason: A usual value for a concrete lining., range: [0.5, 0.9], supply: Override smoke_emissivity.}
  usual_height:
    title: Clear height of the tube, unless it is given
    clause: not in the guideline
    unit: m
    formula: min(0.95 * sqrt(traffic_space), 8 m)
    stand_in: {reason: This is about the height of an arch of that area., factor: [0.7, 1.15], supply: Give height.}
  fan_losses:
    title: Level of the losses of the jet fans
    clause: not in the guideline
    value: 1
    stand_in:
      reason: >-
        1 is a loss of 25 % of the thrust to the walls, and no working fan within 50 m of the fire. Both are our
        judgement. They matter where the thrust is limited.
      range: [0.4, 1.6]
      supply: Override fan_losses, with 0 if fan_thrust is already net of both.
  stopping_extinction:
    title: Smoke at which drivers stop
    clause: not in the guideline
    unit: 1/m
    value: 0.5
    stand_in:
      reason: Drivers then see about 5 m ahead. The figure is our judgement.
      factor: [0.25, 4]
      supply: Override stopping_extinction.
  flux_power:
    title: Power of the heat flux in the dose of radiation
    clause: our solver
    note: As in the probit of Tsao and Perry.
    reading: idealised_incident
    formula: 4 / 3
  bearable_flux:
    title: Radiation that people can bear
    clause: not in the guideline
    unit: kW/m2
    value: 2.5
    stand_in:
      reason: >-
        A usual limit. Above it people flee, and 3.4 times as much kills half of them in a minute, by the probit of
        Tsao and Perry.
      factor: [0.625, 1.6]
      supply: Override bearable_flux.
  jet_outlet_speed:
    title: Outlet speed of the jet fans
    clause: not in the guideline
    unit: m/s
    value: 33
    stand_in:
      reason: A usual value. It matters only where fan_thrust is given.
      range: [26, 40]
      supply: Override jet_outlet_speed with the maker's figure.
  soot_extinction:
    title: Light taken by soot
    clause: not in the guideline
    unit: m2/kg
    value: 8700
    stand_in: {reason: A usual value for flaming fires., factor: [0.5, 2], supply: Override soot_extinction.}
  extraction_zone:
    title: Length over which smoke is extracted
    clause: not in the guideline
    unit: m
    value: 100
    stand_in: {reason: About two or three open dampers., factor: [0.5, 2], supply: Override extraction_zone.}
  lethal_dose:
    title: Dose counted as death
    clause: not in the guideline
    value: 1
    stand_in:
      reason: A dose of 1 in Purser's model incapacitates, and nobody is rescued afterwards.
      factor: [0.5, 2]
      supply: Override lethal_dose.
  exposure_time:
    title: Time for which the fire is followed
    clause: not in the guideline
    unit: min
    value: 15
    stand_in:
      reason: Whoever is alive by then is taken to be rescued.
      range: [10, 20]
      supply: Override exposure_time.

tables:
  walking_speed:
    title: Walking speed in clear air
    clause: not in the guideline
    unit: m/s
    stand_in: {reason: The classes of people are not given., factor: [0.8, 1.25], supply: 'Override walking_speed[walker].'}
    keys: [walker]
    rows: [[slow, 0.8], [steady, 1.1], [brisk, 1.3], [fast, 1.6]]
