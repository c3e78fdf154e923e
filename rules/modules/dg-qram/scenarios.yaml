# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  scenario:
    title: Scenario
    members:
      E1: E1 HGV fire, 20 MW
      E2: E2 HGV fire, 100 MW
      E3: E3 BLEVE of an LPG cylinder
      E4: E4 Petrol pool fire
      E5: E5 Petrol vapour explosion
      E6: E6 Chlorine release
      E7: E7 BLEVE of an LPG tank
      E8: E8 LPG vapour explosion
      E9: E9 LPG torch fire
      E10: E10 Ammonia release
      E11: E11 Acrolein release from a tank
      E12: E12 Acrolein release from a cylinder
      E13: E13 BLEVE of a carbon dioxide tank
  fuel_property:
    title: Property of burning fuel
    members:
      burning: Burning rate of a petrol pool, kg/m²s
      petrol: Heat of combustion of petrol, MJ/kg
      lpg: Heat of combustion of LPG, MJ/kg
      radiated: Share of the heat that is radiated
      soot: Extinction by soot, m²/kg
      ceiling: Most heat that the air of a tube sustains, MW/m²
  spill_property:
    title: Property of a spill
    members:
      drained: Pool with drainage, m²
      undrained: Pool without, m²
      evaporation: Evaporation, kg/m²s
  product:
    title: Product of a fire
    members: {co2: Carbon dioxide, co: Carbon monoxide, hcn: Hydrogen cyanide, soot: Soot}

readings:
  petrol_load:
    title: Load of the petrol tanker
    clause: Spain 5.2.2.2, table 29
    reason: The Spanish methodology and LNEC give 28 t, and the slides 18 t.
    default: tables
    choices: {tables: 28 t, slides: 18 t}
  chlorine_rate:
    title: Rate at which chlorine escapes
    clause: Spain 5.2.2.1, table 29
    reason: The text gives 20.6 kg/s, which is also petrol's rate. Table 29, LNEC and the slides give 45 kg/s.
    default: tables
    choices: {tables: 45 kg/s, text: 20.6 kg/s}
  acrolein_cylinder_rate:
    title: Rate at which an acrolein cylinder leaks
    clause: Spain 5.2.2.1, table 29
    reason: The text gives 0.02 l/s and all three tables 0.02 kg/s, which is taken. Its 100 litres count as 100 kg.
  source_terms:
    title: The size of a fire or a cloud
    clause: Spain 5.2.2.2
    reason: >-
      The methodology describes each scenario in words, and leaves the formulas to the program. In ours, a liquid
      burns or evaporates from a pool that the drainage limits, and no faster than it leaks. The air of the tube
      limits a fire. A cloud holds all that has escaped when it ignites.

tables:
  effect:
    title: How the scenario does harm
    clause: Spain 5.2.2.5, table 31
    choices: {fire: Heat and smoke, explosion: Heat and pressure, toxic: A toxic gas}
    keys: [scenario]
    rows:
      - [[E1, E2, E4, E9], fire]
      - [[E3, E5, E7, E8, E13], explosion]
      - [[E6, E10, E11, E12], toxic]
  load:
    title: Load
    clause: Spain 5.2.2.2, table 29; LNEC 4.1, table 3
    unit: kg
    keys: [scenario]
    otherwise: A burning heavy goods vehicle is described by its heat alone.
    rows:
      - [E3, 50]
      - [[E4, E5], 28 t if petrol_load == 'tables' else 18 t]
      - [[E6, E10, E13], 20000]
      - [[E7, E8, E9], 18000]
      - [E11, 25000]
      - [E12, 100]
  leak_rate:
    title: Rate of the leak
    clause: Spain 5.2.2.2, table 29; LNEC 4.1, table 3
    unit: kg/s
    reading: acrolein_cylinder_rate
    keys: [scenario]
    otherwise: Nothing leaks in this scenario.
    rows:
      - [[E4, E5], 20.6]
      - [E6, 45 kg/s if chlorine_rate == 'tables' else 20.6 kg/s]
      - [[E8, E9, E10], 36]
      - [E11, 24.8]
      - [E12, 0.02]
  development_time:
    title: Time to full strength or to the explosion
    symbol: t_sce
    clause: LNEC 4.2; slides, part 5
    unit: s
    keys: [scenario]
    stand_in:
      reason: The program's times are not at hand. E1 and E2 follow the Romanian guide, table 37; the rest are ours.
      factor: [0.5, 2]
      supply: Override development_time[E7] and the like.
    rows:
      - [E1, 300]
      - [E2, 420]
      - [E3, 300]
      - [E4, 60]
      - [[E5, E8], 120]
      - [[E7, E13], 600]
      - [[E6, E9, E10, E11, E12], 10]
  fuel:
    title: Burning fuel
    clause: Spain 5.2.2.2
    keys: [fuel_property]
    stand_in:
      reason: The sources give no such properties. These are usual values; the ceiling is the oxygen in about 2 m/s.
      factor: [0.8, 1.25]
      supply: Override fuel[burning] and the like.
    rows:
      - [burning, 0.055]
      - [petrol, 43.7]
      - [lpg, 46]
      - [radiated, 0.3]
      - [soot, 8700]
      - [ceiling, 7]
  spill:
    title: Spilt liquid
    clause: Spain 5.2.2.2
    keys: [spill_property]
    stand_in:
      reason: The program works out the pool from the slopes and the drains, by rules that are not at hand.
      factor: [0.5, 2]
      supply: Override spill[drained] and the like.
    rows:
      - [drained, 100]
      - [undrained, 400]
      - [evaporation, 0.003]
  fire_yield:
    title: Yield of a fire
    clause: Spain 5.2.2.5
    unit: kg/MJ
    keys: [product]
    stand_in:
      reason: The program's yields are not at hand. These are the Romanian guide's, table 37.
      factor: [0.5, 2]
      supply: Override fire_yield[co] and the like.
    rows:
      - [co2, 0.092]
      - [co, 0.0036]
      - [hcn, 0.0009]
      - [soot, 0.0025]

values:
  needs_dangerous_goods:
    title: The scenario needs a load of dangerous goods
    clause: Spain 5.2.2.1
    formula: scenario not in ('E1', 'E2')
  heat_of_combustion:
    title: Heat of combustion
    clause: Spain 5.2.2.2
    unit: MJ/kg
    formula: (fuel['petrol'] if scenario in ('E4', 'E5') else fuel['lpg']) * 1 MJ/kg
  pool_area:
    title: Area of a pool in the tube
    clause: Spain 5.2.2.2
    unit: m2
    reading: source_terms
    formula: (spill['drained'] if liquid_drainage[tube] else spill['undrained']) * 1 m2
  fuel_fire:
    title: Heat that the fuel would give with air enough
    clause: Spain 5.2.2.2
    unit: MW
    cases:
      - {when: scenario == 'E1', value: 20}
      - {when: scenario == 'E2', value: 100}
      - when: scenario == 'E4'
        formula: min(leak_rate, pool_area * fuel['burning'] * 1 kg/m2/s) * heat_of_combustion
        reading: source_terms
      - {formula: leak_rate * heat_of_combustion, reading: source_terms}
  heat_release:
    title: Heat released in the tube
    clause: Spain 5.2.2.2
    unit: MW
    reading: source_terms
    cases:
      - when: effect == 'fire'
        formula: min(fuel_fire, fuel['ceiling'] * 1 MW/m2 * cross_section_area[tube])
      - value: 0
  vapour_rate:
    title: Gas or vapour that enters the air of the tube
    clause: Spain 5.2.2.2
    unit: kg/s
    reading: source_terms
    cases:
      - when: scenario in ('E5', 'E11', 'E12')
        formula: min(leak_rate, pool_area * spill['evaporation'] * 1 kg/m2/s)
      - formula: leak_rate
