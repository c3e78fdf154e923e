# yaml-language-server: $schema=../../schemas/rules.schema.json
fields:
  hgv_accident_rate:
    title: Accidents of heavy goods vehicles
    role: situation
    description: For each million kilometres that they drive in the tube.
    unit: events/million_vehicle_km
    limits: [0, 100]
    plausible: [0.01, 5]
    example: 0.129
  dangerous_goods_accident_factor:
    title: Accident rate of dangerous goods over that of all heavy goods vehicles
    role: situation
    description: Give it where accident records show that such vehicles differ.
    limits: [0, 100]
    example: 1
    default:
      formula: 1
      clause: LNEC 4.1
      stand_in:
        reason: The program's own factor is not at hand. San Demetrio's study takes 1.
        range: [0.3, 1.7]
        supply: State dangerous_goods_accident_factor.
  dangerous_goods_mix:
    title: Kinds of dangerous goods
    role: situation
    description: Shares of the vehicles that carry dangerous goods, adding up to 100 %.
    example: '[{goods: flammable-liquid, share: 70 %}, {goods: lpg-bulk, share: 30 %}]'
    items:
      goods:
        title: Kind of goods
        choices:
          [flammable-liquid, lpg-bulk, lpg-cylinders, chlorine, ammonia, acrolein-bulk, acrolein-cylinders,
           carbon-dioxide, combustible, other]
      share: {title: Its share, unit: '%', limits: [0, 100]}
  volatile_liquid_share:
    title: Share of flammable liquids whose vapour can explode
    role: situation
    description: Petrol counts, and diesel does not.
    unit: '%'
    limits: [0, 100]
    example: 23 %
    default:
      formula: 23 %
      clause: LNEC 4.3, table 6
      stand_in: {reason: This is the share at Tauern., range: [5, 60], supply: State volatile_liquid_share.}
  traffic_periods:
    title: Traffic by period of the day
    role: situation
    description: >-
      The list spreads the traffic over the day, and its hours add up to 24. The daily totals still come from aadt,
      hgv_share, bus_share and dangerous_goods_share.
    example: '[{period: normal, hours: 24 h, flow: 500, hgv_share: 15 %, bus_share: 1 %, dangerous_goods: 2}]'
    items:
      period: {title: Period, choices: [peak, normal, quiet]}
      hours: {title: Its hours in a day, unit: h, limits: [0, 24]}
      flow: {title: All traffic, unit: vehicles/h, limits: [0, 100000]}
      hgv_share: {title: Heavy goods vehicles, unit: '%', limits: [0, 100]}
      bus_share: {title: Buses, unit: '%', limits: [0, 100]}
      dangerous_goods: {title: Vehicles with dangerous goods, unit: vehicles/h, limits: [0, 10000]}
  forward_traffic_share:
    title: Traffic of a two-way tube that runs in the tube's own direction
    role: situation
    description: The rest runs the other way.
    unit: '%'
    limits: [0, 100]
    example: 50 %
    default: {formula: 50 %, clause: tunnel file format, note: The two directions are taken as equally busy.}
  hgv_standing_gap:
    title: Gap that a heavy goods vehicle keeps in a queue
    role: protection
    description: Give it where a rule sets a least distance.
    unit: m
    limits: [0, 500]
    example: 50 m

  warning_system:
    title: Class of the system that warns people
    role: protection
    description: From W0, the weakest, to W3.
    choices: [W0, W1, W2, W3]
    example: W2
  pre_movement_case:
    title: How quickly people respond to a warning
    role: situation
    description: >-
      The slides give a best, an average and a worst time for each class of warning system. Left out, it is the rated
      time, which is the best one scaled by the slides' rating of road users.
    choices: [rated, best, average, worst]
    per_tube: false
    example: rated
  escape_speed:
    title: Walking speed of everybody in clear air
    role: situation
    description: Left out, there are slow, average and fast walkers.
    unit: m/s
    limits: [0.1, 3]
    example: 1 m/s
  everyday_air_speed:
    title: Air speed that the everyday ventilation keeps up
    role: protection
    description: Positive with the traffic of the tube, and negative against it.
    unit: m/s
    limits: [-12, 12]
    example: 1 m/s
  fans_reversed:
    title: The fans blow against the traffic in a fire
    role: protection
    description: They then aim at fire_air_speed towards the entry of the tube.
    type: yes-no
    example: no
  ventilation_startup_time:
    title: Time that the fire ventilation takes to reach full effect
    role: protection
    description: Counted from the detection of the accident.
    unit: s
    limits: [0, 3600]
    plausible: [10, 900]
    example: 120 s
  extraction_length:
    title: Length over which transverse ventilation extracts smoke
    role: protection
    description: The stretch around the fire in which the dampers open.
    unit: m
    limits: [0, 100000]
    plausible: [50, 5000]
    example: 600 m

  dangerous_goods_hours:
    title: When dangerous goods may pass
    role: protection
    description: Those that would come at other times wait, so their daily number stays.
    choices: [always, off-peak, quiet]
    example: always
  convoy_size:
    title: Vehicles in a convoy of dangerous goods
    role: protection
    description: The tube is closed to other traffic while it passes. 1 is a vehicle alone.
    type: count
    limits: [1, 100]
    example: 5
  ban_flammable_liquids:
    title: Flammable liquids are banned
    role: protection
    description: This removes scenarios E4 and E5.
    type: yes-no
    example: no
  ban_liquefied_gases:
    title: LPG and carbon dioxide are banned
    role: protection
    description: This removes scenarios E3, E7, E8, E9 and E13.
    type: yes-no
    example: no
  ban_toxic_goods:
    title: Toxic gases and liquids are banned
    role: protection
    description: This removes scenarios E6, E10, E11 and E12.
    type: yes-no
    example: no
  traffic_limit_for:
    title: Verdict for which to find the greatest traffic
    role: situation
    description: The search takes about seven times as long as one assessment.
    choices: [acceptable, conditional]
    per_tube: false
    example: conditional
  alternative_route:
    title: Sections of the open route that dangerous goods could take
    role: situation
    description: With it, the result compares the tunnel with that route.
    example: '[{length: 9 km, population_density: 150, aadt: 6000, accident_rate: 0.4}]'
    items:
      length: {title: Length of the section, unit: m, limits: [1, 1000000], plausible: [100, 200000]}
      population_density: {title: People who live beside it, unit: people/km2, limits: [0, 100000]}
      aadt: {title: Its traffic in both directions, unit: vehicles/day, limits: [0, 1000000], plausible: [100, 300000]}
      accident_rate:
        {title: Accidents of heavy goods vehicles, unit: events/million_vehicle_km, limits: [0, 100],
         plausible: [0.01, 5]}

checks:
  mix_misses_whole:
    clause: tunnel file format
    when: any(has_mix and abs(listed_mix_total - 100 %) > 0.5 %, over=tube)
    effect: error
    text: The shares of dangerous_goods_mix must add up to 100 %, within half a point.
  periods_miss_day:
    clause: tunnel file format
    when: any(has_periods and abs(sum(listed_hours, over=period) - 24 h) > 0.1 h, over=tube)
    effect: error
    text: The hours of traffic_periods must add up to 24.
  periods_without_traffic:
    clause: tunnel file format
    when: any(has_periods and sum(listed_vehicles['all'], over=period) == 0 vehicles, over=tube)
    effect: error
    text: traffic_periods has no traffic in any period.
  period_shares_exceed_whole:
    clause: tunnel file format
    when: any(has_periods and heavy_share['hgv'] + heavy_share['bus'] > 100 %, over=(tube, period))
    effect: error
    text: Spread as in traffic_periods, hgv_share and bus_share add up to more than 100 % in a period.
  no_hours_left:
    clause: Spain 5.3.1
    when: any(has_periods and sum(period_hours if goods_may_pass else 0 h, over=period) == 0 h, over=tube)
    effect: error
    text: dangerous_goods_hours leaves none of the hours in traffic_periods.
