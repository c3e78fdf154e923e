# yaml-language-server: $schema=../schemas/rules.schema.json
fields:
  network:
    title: Road network
    role: situation
    description: It decides which minimum requirements bind the tunnel. Left out, each list is taken to bind it.
    choices: [trans-european, national, other]
    per_tube: false
    example: trans-european
  forecast_aadt:
    title: Daily traffic forecast for 15 years ahead
    role: situation
    description: Of the whole tunnel.
    unit: vehicles/day
    unit_synonyms: {vehicles: vehicles/day, veh: vehicles/day, vpd: vehicles/day, /day: vehicles/day}
    limits: [0, 1000000]
    plausible: [100, 300000]
    per_tube: false
    example: 24000
  design_aadt:
    title: Daily traffic 20 years after opening
    role: situation
    description: Of the whole tunnel.
    unit: vehicles/day
    unit_synonyms: {vehicles: vehicles/day, veh: vehicles/day, vpd: vehicles/day, /day: vehicles/day}
    limits: [0, 1000000]
    plausible: [100, 300000]
    per_tube: false
    example: 26000
  seasonal_aadt:
    title: Daily traffic in the busiest season
    role: situation
    description: Of the whole tunnel. Give it where a season carries much more than aadt.
    unit: vehicles/day
    unit_synonyms: {vehicles: vehicles/day, veh: vehicles/day, vpd: vehicles/day, /day: vehicles/day}
    limits: [0, 1000000]
    plausible: [100, 300000]
    per_tube: false
    example: 21000
  traffic_rise:
    title: Rise in the counted traffic for heavy vehicles or seasonal peaks
    role: situation
    description: Clause 1.3.2 of the minimum requirements asks for one and gives no figure.
    unit: '%'
    limits: [0, 1000]
    plausible: [0, 200]
    per_tube: false
    example: 10 %
  cross_connection_spacing:
    title: Spacing of cross-connections for emergency vehicles
    role: protection
    unit: m
    limits: [10, 100000]
    plausible: [100, 10000]
    may_be_none: true
    per_tube: false
    example: 900 m
  median_crossing:
    {title: Crossing of the central reserve outside each portal, role: protection, type: yes-no, per_tube: false, example: yes}
  dangerous_goods_route:
    {title: Part of a route recommended for dangerous goods, role: situation, type: yes-no, per_tube: false, example: no}
  evacuation_light_height:
    title: Height of the evacuation lights
    role: protection
    description: Above the walkway or the road. Left out, the height is for the engineer to judge.
    unit: m
    limits: [0, 10]
    plausible: [0.1, 3]
    example: 1 m
    whole: {formula: 'max(evacuation_light_height[tube], over=tube)', clause: tunnel file format}
  normal_lighting: {title: Normal lighting, role: protection, type: yes-no, example: yes}
  fire_detection: {title: Automatic fire detection, role: protection, type: yes-no, example: yes}
  smoke_control: {title: 'Computer control of smoke extraction, automatic and manual', role: protection, type: yes-no, example: yes}
  air_quality_sensors: {title: Both carbon monoxide detectors and opacimeters, role: protection, type: yes-no, example: yes}
  extinguishers: {title: Fire extinguishers, role: protection, type: yes-no, example: yes}
  inside_signals: {title: Traffic signals inside, role: protection, type: yes-no, example: no}
  traffic_counters: {title: Traffic counters on every lane, role: protection, type: yes-no, example: yes}
  service_radio: {title: Radio relay for the emergency services, role: protection, type: yes-no, example: yes}
  radio_relay:
    title: The tunnel relays public radio channels
    role: situation
    description: Only then must it be able to break into them with emergency messages.
    type: yes-no
    per_tube: false
    example: yes
