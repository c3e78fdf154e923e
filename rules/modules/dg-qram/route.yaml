# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  weather_part:
    title: Property of the open air
    members: {wind: 'Wind, m/s', across: Growth of a plume's width, upward: Growth of its height}
  exposure_part:
    title: Exposure in the open
    members: {fire: 'To a fire, s', gas: 'To a gas, s', residents: Share of residents with no shelter}
  setback:
    title: Distance from the road
    members: {10m: 10 m, 50m: 50 m, 200m: 200 m, 500m: 500 m}

readings:
  route_layout:
    title: The open route
    clause: LNEC 4.1; Spain 5.3.3
    reason: >-
      It is straight, has one lane each way and an even population on both sides, and the wind blows from any
      direction. Its traffic has the tunnel's mix, speeds and shape over the day, and no congestion. Only E3 to E13
      are compared, since other heavy goods vehicles stay in the tunnel. The tunnel's approach roads are not counted.
  open_air_model:
    title: The reach of an accident in the open
    clause: LNEC 4.1
    reason: >-
      The report names the three zones and gives no formula. In ours, flames radiate from a point, a blast fills a
      half sphere, and a gas forms a Gaussian plume. The individual risk is given at four distances of our choice.

tables:
  weather:
    title: Weather on the route
    clause: LNEC 4.2
    keys: [weather_part]
    stand_in:
      reason: >-
        The program's dispersion model is not at hand. Ours is a Gaussian plume in neutral air, which spreads too
        little to the sides for a heavy gas.
      factor: [0.5, 2]
      supply: Override weather[wind] and the like.
    rows:
      - [wind, 3]
      - [across, 0.08]
      - [upward, 0.06]
  open_exposure:
    title: Exposure on the route
    clause: LNEC 4.2
    keys: [exposure_part]
    stand_in:
      reason: The program's escape and shelter are not at hand.
      factor: [0.25, 4]
      supply: Override open_exposure[residents] and the like.
    rows:
      - [fire, 20]
      - [gas, 600]
      - [residents, 0.25]
  setback_distance:
    title: Distance from the road
    clause: LNEC 4.2
    unit: m
    reading: open_air_model
    keys: [setback]
    rows:
      - [10m, 10]
      - [50m, 50]
      - [200m, 200]
      - [500m, 500]

values:
  open_leak:
    title: Mass that burns or enters the air on the route
    clause: Spain 5.2.2.2
    unit: kg/s
    reading: source_terms
    where: {pool: "spill['undrained'] * 1 m2"}
    cases:
      - {when: scenario == 'E4', formula: "min(leak_rate, pool * fuel['burning'] * 1 kg/m2/s)"}
      - {when: "scenario in ('E5', 'E11', 'E12')", formula: "min(leak_rate, pool * spill['evaporation'] * 1 kg/m2/s)"}
      - {formula: leak_rate}
  open_mass:
    title: Mass that explodes on the route
    clause: Spain 5.2.2.2
    unit: kg
    reading: source_terms
    formula: min(open_leak * development_time, load) if scenario in ('E5', 'E8') else load
  open_burning_time:
    title: Time for which the flames act on a person
    clause: LNEC 4.1
    unit: s
    reading: open_air_model
    formula: (open_exposure['fire'] if effect == 'fire' else fireball['duration'] * (open_mass / 1 kg)**(1 / 3)) * 1 s
  radiation_radius:
    title: Radius of the radiation
    clause: LNEC 4.1
    unit: m
    reading: open_air_model
    where:
      rate: open_leak if effect == 'fire' else open_mass / open_burning_time
      harmful: "exp((physical_dose['heat'] - ln(open_burning_time / 1 s)) / physical_probit['heat', 'n']) * 1 W/m2"
    formula: sqrt(fuel['radiated'] * rate * heat_of_combustion / (4 * pi * harmful))
  blast_radius:
    title: Radius of the blast
    clause: LNEC 4.1
    unit: m
    reading: open_air_model
    formula: (pressure_per_energy * blast_yield * open_mass / (2 / 3 * pi * zone_pressure) / 1 m3)**(1 / 3) * 1 m
  plume_length:
    title: Length of the plume
    clause: LNEC 4.1
    unit: m
    reading: open_air_model
    where:
      minutes: "min(open_exposure['gas'] * 1 s, load / open_leak) / 1 min"
      dose: "(zone_probit - 5) / toxic_probit['b'] + ln(harmful_dose / minutes)"
      harmful: "median_concentration * exp(dose / toxic_probit['n'])"
    formula: sqrt(open_leak / (pi * weather['across'] * weather['upward'] * weather['wind'] * 1 m/s * harmful))
  open_reach:
    title: Reach of the zone on the route
    symbol: R
    clause: LNEC 4.1
    unit: m
    reading: open_air_model
    cases:
      - {when: effect == 'toxic', formula: plume_length}
      - {when: effect == 'fire', formula: radiation_radius}
      - {when: scenario == 'E13', formula: blast_radius}
      - formula: max(fireball['diameter'] * (open_mass / 1 kg)**(1 / 3) * 1 m / 2, radiation_radius, blast_radius)
  swept_share:
    title: Share of the circle that the zone covers
    clause: LNEC 4.1
    note: Inside a line of equal concentration, such a plume covers √(π/2) times its growth times its length squared.
    reading: open_air_model
    formula: weather['across'] / sqrt(2 * pi) if effect == 'toxic' else 1

  route_scenario_rate:
    title: Frequency of the scenario on each km of the section
    clause: LNEC 4.1
    unit: events/year/km
    reading: route_layout
    cases:
      - {when: not needs_dangerous_goods or not is_studied, value: 0}
      - formula: >-
          scenario_probability * dangerous_goods_accident_factor[tube] * alternative_route['accident_rate']
          * carried_share * aadt[tube] * hgv_share[tube] * dangerous_goods_share[tube]
  route_frequency:
    title: Frequency of the scenario on the section
    clause: LNEC 4.1
    unit: events/year
    formula: route_scenario_rate * alternative_route['length'] * day_share['goods']
  route_flow:
    title: Traffic of the section in one direction
    clause: LNEC 4.2
    unit: vehicles/h
    reading: route_layout
    formula: alternative_route['aadt'] * 1 day * hourly_share / 2
  route_queue:
    title: Length of each queue on the section
    symbol: L_jam
    clause: slides, part 5
    unit: m
    reading: route_layout
    formula: route_flow * development_time / lane_density
  route_victims:
    title: Victims among residents and road users
    symbol: N
    clause: LNEC 4.1; slides, part 5
    unit: people
    reading: route_layout
    formula: >-
      sum(zone_weight * (occupancy['hgv'] * 1 vehicle + swept_share
      * (pi * open_reach**2 * alternative_route['population_density'] * open_exposure['residents']
      + 2 * mean_occupancy * (min(open_reach, route_queue) * lane_density
      + 2 * max(open_reach - route_queue, 0 m) * route_flow / mean_speed))), over=zone)
  resident_risk:
    title: Risk to a person who is always in the open
    clause: LNEC 4.2
    unit: 1/year
    note: Beside the worst section, taken as long against the reach.
    reading: open_air_model
    formula: >-
      sum(max(sum(route_scenario_rate / 1 event * swept_share
      * sum(zone_weight * 2 * sqrt(max(open_reach**2 - setback_distance**2, 0 m2)), over=zone)
      if route_scenario_rate > 0 events/year/km else 0 / 1 year, over=scenario), over=alternative_route), over=tube)
