# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  goods:
    title: Kind of dangerous goods
    members:
      flammable-liquid: Flammable liquids
      lpg-bulk: LPG in bulk
      lpg-cylinders: LPG in cylinders
      chlorine: Chlorine
      ammonia: Ammonia and other toxic gases
      acrolein-bulk: Acrolein in bulk
      acrolein-cylinders: Acrolein in cylinders
      carbon-dioxide: Carbon dioxide in bulk
      combustible: Other goods that can give a fire of 100 MW
      other: The rest
  flammable: {title: Flammable load, members: {petrol: Petrol, lpg: LPG}}
  moment: {title: Moment of ignition, members: {at-once: At once, later: 'Later, if not at once'}}
  position:
    title: Place of the accident
    members: {first: First, second: Second, third: Third, fourth: Fourth, fifth: Fifth}

readings:
  position_weights:
    title: Weight of the five places
    clause: LNEC 4.2
    reason: The sources give the places and no weights. Each takes a fifth of the accidents.
  borrowed_probabilities:
    title: Probabilities from the Romanian guide
    clause: LNEC 4.1
    reason: The program's are not at hand. The guide states these for its own event tree, and we carry them over.
  ordinary_fires:
    title: The vehicles behind E1 and E2
    clause: LNEC 4.1, 4.3, table 6
    reason: >-
      These are the heavy goods vehicles whose load has no scenario of its own. Other dangerous goods count among
      them, as at Tauern, and only an ADR category of D or E bars any of them.

tables:
  usual_accident_rate:
    title: Usual rate of accidents
    clause: Spain 5.2.2.3
    unit: events/million_vehicle_km
    keys: [traffic]
    stand_in:
      reason: The tunnel's own rate is not given. These are the rates of Spain's state tunnels.
      factor: [0.5, 3]
      supply: State hgv_accident_rate.
    rows:
      - [one-way, 0.086]
      - [two-way, 0.140]
  usual_mix:
    title: Usual mix of dangerous goods
    clause: LNEC 4.3, table 6
    unit: '%'
    keys: [goods]
    stand_in:
      reason: >-
        The tunnel's own mix is not given. This is Tauern's, with small shares of our own for the chlorine, acrolein
        and carbon dioxide that it lacks.
      factor: [0.5, 2]
      supply: State dangerous_goods_mix.
    rows:
      - [flammable-liquid, 53]
      - [lpg-bulk, 0.2]
      - [lpg-cylinders, 0.8]
      - [chlorine, 0.1]
      - [ammonia, 0.9]
      - [acrolein-bulk, 0.1]
      - [acrolein-cylinders, 0.1]
      - [carbon-dioxide, 0.5]
      - [combustible, 16]
      - [other, 28.3]
  carried_share:
    title: Share of the dangerous goods that can cause the scenario
    symbol: α
    clause: LNEC 4.1
    keys: [scenario]
    otherwise: E1 and E2 need no dangerous goods.
    rows:
      - [E3, "goods_share['lpg-cylinders']"]
      - [E4, "goods_share['flammable-liquid']"]
      - [E5, "goods_share['flammable-liquid'] * volatile_liquid_share[tube]"]
      - [E6, "goods_share['chlorine']"]
      - [[E7, E8, E9], "goods_share['lpg-bulk']"]
      - [E10, "goods_share['ammonia']"]
      - [E11, "goods_share['acrolein-bulk']"]
      - [E12, "goods_share['acrolein-cylinders']"]
      - [E13, "goods_share['carbon-dioxide']"]
  is_banned:
    title: The scenario's goods are banned
    clause: Spain 5.3.1
    keys: [scenario]
    rows:
      - [[E1, E2], no]
      - [[E4, E5], 'is_barred or (known(ban_flammable_liquids[tube]) and ban_flammable_liquids[tube])']
      - [[E3, E7, E8, E9, E13], 'is_barred or (known(ban_liquefied_gases[tube]) and ban_liquefied_gases[tube])']
      - [[E6, E10, E11, E12], 'is_barred or (known(ban_toxic_goods[tube]) and ban_toxic_goods[tube])']
  fire_probability:
    title: Collisions that catch fire
    clause: Romania 8.2.3, 8.2.5, tables 5 and 8
    note: The three types of collision, weighted by their shares.
    reading: borrowed_probabilities
    keys: [traffic]
    rows:
      - [one-way, 0.40 * 0.012 + 0.59 * 0.006 + 0.01 * 0.020]
      - [two-way, 0.30 * 0.012 + 0.49 * 0.006 + 0.21 * 0.020]
  scenario_probability:
    title: Probability of the scenario in an accident
    symbol: S
    clause: LNEC 4.1; slides, part 4
    keys: [scenario]
    stand_in:
      reason: >-
        The program's probabilities are not at hand. Ours combine four figures of the Romanian guide with one event
        tree for all tanks, and leave out fires after a breakdown.
      factor: [0.2, 5]
      supply: Override scenario_probability[E4] and the like.
    rows:
      - [E1, fire_probability * (1 - large_load_share)]
      - [E2, fire_probability * large_load_share]
      # Either the collision's own fire reaches the load, or a tank is breached without one.
      - [E3, fire_probability * ignition_probability]
      - [E4, "fire_probability * ignition_probability + breach_probability * leak_ignition['petrol', 'at-once']"]
      - [E5, "breach_probability * late_ignition['petrol']"]
      - [E7, fire_probability * ignition_probability * large_fire_share]
      - [E8, "breach_probability * late_ignition['lpg']"]
      - - E9
        - fire_probability * ignition_probability * (1 - large_fire_share) + breach_probability * leak_ignition['lpg', 'at-once']
      - [[E6, E10, E11], breach_probability]
      - [E12, (1 - fire_probability) * release_probability]  # a cylinder's leak is a small one
      - [E13, fire_probability * large_fire_share]
  leak_ignition:
    title: Ignition of what escapes from a breached tank
    clause: not in the sources
    keys: [flammable]
    columns: {moment: [at-once, later]}
    stand_in:
      reason: >-
        Ignition at once is table 4.5 of the Purple Book (CPR 18E) for these rates, quoted second-hand; that table is
        for installations. What has not ignited at once is taken to find a spark as often again.
      factor: [0.5, 1.6]
      supply: Override leak_ignition[lpg, later] and the like.
    rows:
      - [petrol, 0.065, 0.065]
      - [lpg, 0.5, 0.5]
  position_share:
    title: Place of the accident, as a share of the length
    clause: LNEC 4.2
    keys: [position]
    rows:
      - [first, 0.17]
      - [second, 0.33]
      - [third, 0.5]
      - [fourth, 0.67]
      - [fifth, 0.83]
  position_weight:
    title: Share of the accidents at the place
    clause: LNEC 4.2
    reading: position_weights
    keys: [position]
    rows:
      - [[first, second, third, fourth, fifth], 0.2]

values:
  ignition_probability:
    {title: Flammable loads that ignite in a fire, clause: Romania 8.2.6, reading: borrowed_probabilities, value: 0.5}
  release_probability:
    {title: Loads that leak in a collision, clause: Romania 8.2.6, reading: borrowed_probabilities, value: 0.2}
  large_fire_share:
    {title: Fires that reach 100 MW, clause: 'Romania 8.2.9, table 11', reading: borrowed_probabilities, value: 0.1}

  full_breach_share:
    title: Leaks of a tank that are as large as the scenario's hole
    clause: not in the sources
    value: 0.25
    stand_in:
      reason: No source at hand gives the sizes of leaks, so this is our judgement. Smaller leaks are not counted.
      range: [0.1, 1]
      supply: Override full_breach_share.
  breach_probability:
    title: Collisions without a fire that breach a tank
    clause: not in the sources
    reading: borrowed_probabilities
    formula: (1 - fire_probability) * release_probability * full_breach_share
  late_ignition:
    title: Breaches whose cloud ignites later
    clause: not in the sources
    reading: borrowed_probabilities
    formula: (1 - leak_ignition['at-once']) * leak_ignition['later']

  has_mix:
    title: The mix of goods is given
    clause: LNEC 4.2
    formula: known(dangerous_goods_mix) and dangerous_goods_mix > 0
  listed_mix_total:
    title: Sum of the listed shares
    clause: LNEC 4.2
    unit: '%'
    formula: sum(dangerous_goods_mix['share'], over=dangerous_goods_mix)
  goods_share:
    title: Share of the kind among dangerous goods
    clause: LNEC 4.2
    unit: '%'
    cases:
      - when: has_mix
        formula: >-
          sum(dangerous_goods_mix['share'] if dangerous_goods_mix['goods'] == goods else 0, over=dangerous_goods_mix)
          / listed_mix_total
      - formula: usual_mix
  ordinary_share:
    title: Heavy goods vehicles whose load has no scenario of its own
    clause: LNEC 4.1
    reading: ordinary_fires
    formula: >-
      max(100 % - dangerous_goods_share[tube]
      * sum(0 if goods in ('combustible', 'other') and not goods_are_barred else goods_share, over=goods), 0)
  large_load_share:
    title: Share of their fires that reach 100 MW
    clause: LNEC 4.3, table 6
    reading: ordinary_fires
    where:
      plain: 100 % - dangerous_goods_share[tube]
      large: "0 if goods_are_barred['combustible'] else dangerous_goods_share[tube] * goods_share['combustible']"
    formula: min((plain * large_fire_share + large) / ordinary_share, 100 %) if ordinary_share > 0 else 0

  accident_rate:
    title: Accidents of heavy goods vehicles
    symbol: AH
    clause: LNEC 4.1
    unit: events/million_vehicle_km
    formula: hgv_accident_rate[tube] if known(hgv_accident_rate[tube]) else usual_accident_rate
  is_studied: {title: The scenario is studied, clause: LNEC 4.1, formula: 'yes'}
  scenario_frequency:
    title: Frequency of the scenario in the tube and period
    clause: LNEC 4.1; slides, part 4
    unit: events/year
    cases:
      - when: is_banned or not is_studied
        value: 0
      - when: needs_dangerous_goods
        formula: >-
          scenario_probability * dangerous_goods_accident_factor[tube] * accident_rate * carried_share * goods_traffic
          * length[tube]
      - formula: scenario_probability * accident_rate * ordinary_share * hgv_traffic * length[tube]
  accident_position:
    title: Distance of the accident from the entry
    clause: LNEC 4.2
    unit: m
    formula: position_share * length[tube]
