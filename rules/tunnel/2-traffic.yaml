# yaml-language-server: $schema=../schemas/rules.schema.json
fields:
  aadt:
    title: Annual average daily traffic
    role: situation
    description: Of the whole tunnel, shared evenly among the tubes.
    unit: vehicles/day
    unit_synonyms:
      {vehicles: vehicles/day, veh: vehicles/day, vpd: vehicles/day, /day: vehicles/day, /d: vehicles/day,
       vehicles/24h: vehicles/day, veh/24h: vehicles/day}
    limits: [0, 1000000]
    plausible: [100, 300000]
    example: 17500
    each: {formula: aadt / tubes, clause: tunnel file format}
    whole: {formula: 'sum(aadt[tube], over=tube)', clause: tunnel file format}
  hgv_share:
    title: Heavy goods vehicles, as a share of all traffic
    role: situation
    unit: '%'
    limits: [0, 100]
    example: 18 %
    whole: {formula: 'sum(hgv_share[tube] * aadt[tube], over=tube) / aadt', clause: tunnel file format}
  bus_share:
    title: Buses, as a share of all traffic
    role: situation
    unit: '%'
    limits: [0, 100]
    plausible: [0, 25]
    example: 2 %
    whole: {formula: 'sum(bus_share[tube] * aadt[tube], over=tube) / aadt', clause: tunnel file format}
  dangerous_goods_share:
    title: Dangerous goods, as a share of heavy goods vehicles
    role: situation
    unit: '%'
    limits: [0, 100]
    plausible: [0, 30]
    example: 3 %
    whole:
      formula: >-
        sum(dangerous_goods_share[tube] * hgv_share[tube] * aadt[tube], over=tube) / (hgv_share * aadt)
        if hgv_share * aadt > 0 else 0
      clause: tunnel file format
  adr_category:
    title: ADR tunnel category
    role: protection
    description: >-
      A bars no dangerous goods, and E nearly all. The dangerous-goods methods take the barred goods out, so give
      dangerous_goods_share as it would be with no restriction.
    choices: [A, B, C, D, E]
    per_tube: false
    example: A
  peak_hour_share:
    title: Peak hour, as a share of daily traffic
    role: situation
    unit: '%'
    limits: [0, 100]
    plausible: [4, 30]
    example: 10 %
    whole: {formula: 'max(peak_hour_share[tube], over=tube)', clause: tunnel file format}
  congestion:
    title: Congestion in each tube
    role: situation
    unit: h/year
    unit_synonyms:
      {h: h/year, hr: h/year, hrs: h/year, hour: h/year, hours: h/year, h/a: h/year, h/y: h/year,
       min: min/year, s: s/year, d: day/year, day: day/year, days: day/year}
    limits: [0, 8760]
    example: 100 h
    whole:
      formula: sum(congestion[tube] * aadt[tube], over=tube) / aadt if aadt > 0 else mean(congestion[tube], over=tube)
      clause: tunnel file format
  car_occupancy:
    title: People in a car
    role: situation
    description: The mean, with the driver.
    unit: people/vehicle
    limits: [1, 9]
    example: 1.4
    whole: {formula: 'max(car_occupancy[tube], over=tube)', clause: tunnel file format}
  hgv_occupancy:
    title: People in a heavy goods vehicle
    role: situation
    description: The mean, with the driver.
    unit: people/vehicle
    limits: [1, 9]
    example: 1.1
    whole: {formula: 'max(hgv_occupancy[tube], over=tube)', clause: tunnel file format}
  bus_occupancy:
    title: People in a bus
    role: situation
    description: The mean, with the driver.
    unit: people/vehicle
    limits: [1, 200]
    example: 40
    whole: {formula: 'max(bus_occupancy[tube], over=tube)', clause: tunnel file format}
  speed_limit:
    title: Speed limit
    role: protection
    unit: km/h
    limits: [5, 200]
    plausible: [20, 140]
    example: 100 km/h
    whole: {formula: 'max(speed_limit[tube], over=tube)', clause: tunnel file format}
  speed_enforcement:
    title: Average speed is enforced (section control)
    role: protection
    type: yes-no
    example: no
  hgv_overtaking_ban:
    title: Heavy goods vehicles may not overtake
    role: protection
    type: yes-no
    example: no

checks:
  shares_exceed_whole:
    clause: tunnel file format
    when: any(hgv_share[tube] + bus_share[tube] > 100 %, over=tube)
    effect: error
    text: hgv_share and bus_share add up to more than 100 %.
