# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  stretch: {title: Section of the profile, members: {whole: From portal to portal}}
  resistance:
    title: Loss of momentum or heat
    members:
      friction: Darcy friction factor
      inlet: Loss where air enters
      car: Drag area of a car, m²
      heavy: Drag area of a heavy vehicle, m²
      convection: Heat transfer to the wall, W/m²K
      emissivity: Emissivity of smoke and wall
      inertia: Thermal inertia of the lining, J²/m⁴K²s

readings:
  smoke_model:
    title: Model of the smoke
    clause: not in the sources
    reason: >-
      Mixed smoke harms too few people upwind and in still air. Two layers mend that, but miss some of the bounds that
      were set for them on fire tests. Neither is always the safer one, so each fire is run under both.
      A toxic gas is cold, so it is always mixed.
    default: worse
    choices:
      mixed: Smoke fills the cross-section and moves only with the air
      two-layer: Warm smoke forms a layer, which can spread against the air
      worse: For each fire, the one of the two that harms more people
    try_others: false
  simulated_tube:
    title: The tube as it is simulated
    clause: LNEC 4.2
    reason: >-
      It has the perimeter of a half circle and its mean gradient, and the air loses all its speed at the outlet. A
      release starts with the accident. Flames radiate from a line of 30 m, and mix with the air over 30 to 120 m.
      The five places lie at five different distances from an exit, so that no result hangs on where the doors are.
      Vehicles that enter after the detection add people, and earn no credit for the air that they push.
  fire_dose:
    title: Who dies in a fire
    clause: Spain 5.2.2.5
    reason: >-
      A fractional effective dose of 1 is death, as the Spanish methodology says. It gives no formula, so we take
      Purser's, and add the flames' radiation to the dose of heat.
  cyanide:
    title: Hydrogen cyanide in the smoke of a heavy goods vehicle
    clause: Spain 5.2.2.5
    reason: >-
      The program's effects are listed as heat, radiation, carbon monoxide, carbon dioxide and lack of oxygen. The
      Romanian guide counts cyanide too, and with its yield cyanide outweighs them all.
    default: left-out
    choices: {left-out: 'Not counted, as in that list', counted: Counted with the Romanian yield}

tables:
  losses:
    title: Loss of momentum and heat
    clause: not in the sources
    keys: [resistance]
    stand_in:
      reason: The sources give none. These are usual values for a tube lined with concrete.
      factor: [0.7, 1.4]
      supply: Override losses[friction] and the like.
    rows:
      - [friction, 0.02]
      - [inlet, 0.5]
      - [car, 0.9]
      - [heavy, 4.55]
      - [convection, 15]
      - [emissivity, 0.7]
      - [inertia, 3000000]
  mixing_length:
    title: Length over which a release mixes with the air
    clause: not in the sources
    unit: m
    reading: simulated_tube
    keys: [scenario]
    otherwise: An explosion is not simulated.
    rows:
      - [[E1, E6, E10, E11, E12], 30]
      - [E2, 60]
      - [[E4, E9], 120]
  exit_offset:
    title: Distance on to the next exit, as a share of their spacing
    clause: not in the sources
    reading: simulated_tube
    keys: [position]
    rows:
      - [first, 0.3]
      - [second, 0.9]
      - [third, 0.5]
      - [fourth, 0.1]
      - [fifth, 0.7]

values:
  outside_temperature:
    title: Temperature of the air and the walls
    clause: not in the sources
    unit: K
    value: 288
    stand_in: {reason: A mild day., range: [273, 303], supply: Override outside_temperature.}
  outside_density:
    title: Density of the air
    clause: not in the sources
    unit: kg/m3
    reading: simulated_tube
    note: This is air at sea level.
    formula: 1.2 kg/m3 * (288 K / outside_temperature)
  assumed_pressure:
    title: Pressure difference between the portals
    clause: not in the sources
    unit: Pa
    value: 0
    stand_in: {reason: The tunnel's own is not given., range: [-20, 20], supply: State portal_pressure.}
  tube_perimeter:
    title: Perimeter of the tube
    clause: not in the sources
    unit: m
    reading: simulated_tube
    formula: (pi + 2) * sqrt(2 * cross_section_area[tube] / pi)
  usual_height:
    title: Clear height of the tube, unless it is given
    clause: not in the sources
    unit: m
    formula: min(0.95 * sqrt(cross_section_area[tube]), 8 m)
    stand_in: {reason: This is about the height of an arch of that area., factor: [0.7, 1.15], supply: Give height.}
  fan_losses:
    title: Level of the losses of the jet fans
    clause: not in the sources
    value: 1
    stand_in:
      reason: >-
        1 is a loss of 25 % of the thrust to the walls, and no working fan within 50 m of the fire. Both are our
        judgement. They matter where the thrust is limited.
      range: [0.4, 1.6]
      supply: Override fan_losses, with 0 if fan_thrust is already net of both.
  stopping_extinction:
    title: Smoke at which drivers stop
    clause: not in the sources
    unit: 1/m
    value: 0.5
    stand_in:
      reason: Drivers then see about 5 m ahead. The figure is our judgement.
      factor: [0.25, 4]
      supply: Override stopping_extinction.
  outlet_loss: {title: Loss where air leaves, clause: not in the sources, reading: simulated_tube, value: 1}
  flame_length:
    {title: Length of the line of flame, clause: not in the sources, unit: m, reading: simulated_tube, value: 30}
  release_start:
    {title: Start of the release, clause: not in the sources, unit: s, reading: simulated_tube, value: 0}
  first_fan_position:
    {title: Place of the first jet fan, clause: not in the sources, unit: m, reading: fan_strategy, value: 0}
  fresh_air_supply:
    title: Fresh air that is supplied
    clause: not in the sources
    unit: m3/s
    cases:
      - {when: "ventilation[tube] == 'transverse' and known(supply_flow[tube])", formula: 'supply_flow[tube]'}
      - {value: 0, reading: fan_strategy}
  walker_share:
    {title: Share of each class of people, clause: not in the sources, reading: alarm_and_closure, formula: 1 / 3}
  zone_length:
    title: Length of the release's zone
    clause: not in the sources
    unit: m
    reading: simulated_tube
    formula: min(mixing_length, length[tube] / 2)
  shifted_offset:
    title: Offset of the exits, counted from the head of the queue
    clause: not in the sources
    reading: simulated_tube
    where: {X: 'exit_offset - zone_length / 2 / exit_spacing[tube]'}
    formula: X - floor(X)
  most_gas_heat:
    title: Most heat that the gas carries away from the flames
    clause: not in the sources
    unit: MW/m2
    value: 2
    reading: simulated_tube
    note: Hotter gas loses the excess to the wall within seconds, and following that takes several times the steps.
  cell_size:
    title: Length of a cell
    clause: not in the sources
    unit: m
    reading: simulated_tube
    note: Cells are finer where smoke can stand, and there finest for the fire whose dose is only just lethal.
    cases:
      - {when: "ventilation[tube] == 'longitudinal'", value: 50}
      - {when: scenario == 'E1', value: 12.5}
      - {value: 25}
  layer_cell_size:
    {title: Length of a cell under two layers, clause: not in the sources, unit: m, reading: simulated_tube, value: 30}
  time_step:
    title: Step of the escape
    clause: not in the sources
    unit: s
    reading: simulated_tube
    note: Radiation fades within the way that people walk in 10 s, so a fire needs the shorter step.
    formula: 5 s if effect == 'fire' or cell_size < 20 m else 10 s
  grid_scale:
    title: Scale of the cells and the step
    clause: not in the sources
    note: Override it with 0.5 to see how much a result depends on the grid.
    value: 1
    reading: simulated_tube
  exposure_time:
    title: End of the exposure
    clause: not in the sources
    unit: s
    note: When the longest walk through dense smoke is over, within bounds.
    reading: simulated_tube
    formula: >-
      clamp(alarm_time + min(exit_spacing[tube], length[tube]) / (2 * speed_in_smoke),
      response_time['first-rescue'], response_time['last-rescue'])

simulations:
  release:
    title: Fire or toxic release in the tube
    clause: our solver
    reading: [simulated_tube, fire_dose, fan_strategy]
    solver: tunnel_release
    series: {profile: stretch, vehicles: vehicle, people: walker}
    parameters:
      section_lengths: length[tube]
      section_gradients: mean_gradient
      area: cross_section_area[tube]
      perimeter: tube_perimeter
      height: height[tube] if known(height[tube]) else usual_height
      friction_factor: losses['friction']
      inlet_loss: losses['inlet']
      outlet_loss: outlet_loss
      portal_pressure: >-
        0 Pa if airflow == 'imposed' else portal_pressure[tube] if known(portal_pressure[tube]) else assumed_pressure
      air_temperature: outside_temperature
      air_density: outside_density
      wall_heat_transfer: losses['convection'] * 1 W/m2/K
      wall_emissivity: losses['emissivity']
      wall_thermal_inertia: losses['inertia'] * 1 J2/m4/K2/s

      fire_position: accident_position
      fire_length: zone_length
      source_length: flame_length
      heat_release: heat_release
      radiated_share: fuel['radiated'] if effect == 'fire' else 0
      most_gas_heat: most_gas_heat
      radiant_power: fuel['radiated'] * heat_release if effect == 'fire' else 0 W
      ignition_time: release_start
      growth_time: development_time
      co2_rate: heat_release * fire_yield['co2'] if effect == 'fire' else 0 kg/s
      co_rate: heat_release * fire_yield['co'] if effect == 'fire' else 0 kg/s
      # Petrol and LPG hold no nitrogen.
      hcn_rate: 0 kg/s if needs_dangerous_goods or cyanide == 'left-out' else heat_release * fire_yield['hcn']
      soot_rate: heat_release * fire_yield['soot'] if effect == 'fire' else 0 kg/s
      soot_extinction: (fuel['soot'] if effect == 'fire' else 1) * 1 m2/kg
      median_flux: median_flux if effect == 'fire' else 1 W/m2
      flux_exponent: physical_probit['heat', 'n'] if effect == 'fire' else 1
      harmless_flux: mobility['flux'] * 1 kW/m2
      toxic_rate: vapour_rate if effect == 'toxic' else 0 kg/s
      median_concentration: median_concentration if effect == 'toxic' else 1 kg/m3
      concentration_exponent: toxic_probit['n'] if effect == 'toxic' else 1
      noticed_concentration: reluctance['gas'] * median_concentration if effect == 'toxic' else 1 kg/m3
      probit_slope: toxic_probit['b'] if effect == 'toxic' else none
      lethal_dose: harmful_dose

      initial_air_speed: 0 m/s if airflow == 'imposed' else none
      normal_air_speed: everyday_air_speed[tube] if known(everyday_air_speed[tube]) else plant['draught'] * 1 m/s
      detection_time: none if ventilation[tube] == 'natural' else detection_delay
      startup_time: >-
        ventilation_startup_time[tube] if known(ventilation_startup_time[tube]) else response_time['startup']
      fan_thrust: none if airflow == 'imposed' and thrust > 0 N else thrust
      fan_efficiency: 1 - 0.25 * fan_losses if known(fan_thrust[tube]) else 1
      fan_loss_length: min(100 m, length[tube] / 4) * fan_losses if known(fan_thrust[tube]) else 0 m
      fan_jet_speed: plant['jet'] * 1 m/s
      fan_zone_start: first_fan_position
      fan_zone_end: length[tube]
      target_air_speed: -target_air_speed if known(fans_reversed[tube]) and fans_reversed[tube] else target_air_speed
      extraction_flow: extracted_flow
      extraction_position: accident_position
      extraction_length: extracting_length
      supply_flow: fresh_air_supply

      forward_flow: arriving_flow['before']
      backward_flow: arriving_flow['after']
      lanes: lanes_each_way
      vehicle_shares: vehicle_share
      vehicle_speeds: vehicle_speed
      vehicle_lengths: vehicle_length
      vehicle_drag_areas: (0 if airflow == 'imposed' else losses['car'] if vehicle == 'car' else losses['heavy']) * 1 m2
      vehicle_occupancies: occupancy
      vehicle_gap: sum(vehicle_share * standing_gap, over=vehicle)
      closure_time: closure_delay
      airflow_closure_time: detection_delay
      congestion_before: length[tube] if stands_in_congestion else 0 m
      congestion_after: length[tube] if stands_in_congestion else 0 m
      congestion_density: congested_density

      people_at_fire: crew
      exit_spacing: exit_spacing[tube]
      exit_offset: shifted_offset
      alarm_time: alarm_time
      noticed_extinction: reluctance['smoke'] / 1 m
      stopping_extinction: stopping_extinction
      reaction_time: response_time['reaction']
      staying_share: reluctance['staying']
      people_shares: walker_share
      walking_speeds: walker_speed
      smoke_walking_speed: speed_in_smoke
      dense_extinction: mobility['dense'] / 1 m

      duration: exposure_time
      smoke_model: smoke_model if effect == 'fire' else 'mixed'
      cell_size: cell_size * grid_scale
      layer_cell_size: layer_cell_size * grid_scale
      time_step: time_step * grid_scale
