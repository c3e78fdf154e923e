# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  road_speed:
    title: Speed of the traffic on this road
    role: situation
    description: Both the real and the virtual tunnel take it. Left out, it is the decree's speed limit.
    unit: km/h
    limits: [5, 200]
    plausible: [20, 140]
    per_tube: false
    example: 90 km/h

readings:
  assessed_year:
    title: The traffic on which an existing tunnel is assessed
    clause: 4.1.2.1
    reason: >-
      A new tunnel is assessed on its traffic 20 years after opening. For an existing one, the source allows today's
      traffic or a forecast. All tubes grow in the same proportion.
    default: today
    choices: {today: "Today's traffic", design-year: 'design_aadt, where it is given'}
  speed_of_traffic:
    title: The speed at which vehicles reach the queue
    clause: 4.3.1, 4.3.2
    reason: >-
      The source takes the speed on the road, and does not name the tunnel's speed limit. Slower traffic is denser in
      its equations, so a lower limit in the real tunnel alone would count against it. Both tunnels therefore take
      road_speed, or else the decree's limit.
    default: road
    choices: {road: The speed on the road in both tunnels, own-limit: The real tunnel's own speed limit in that tunnel}
  speed_without_limit:
    title: The speed in a one-way tunnel for which the decree sets no limit
    clause: 2.14.3
    reason: >-
      The decree's 100 km/h is for interurban tunnels over 200 m. We take it for shorter ones, and 80 km/h in a town.

values:
  uses_design_year:
    title: The tunnel is assessed on the traffic of the design year
    clause: 4.1.2.1
    formula: known(design_aadt) and (stage == 'new' or assessed_year == 'design-year')
  traffic_growth:
    title: Assessed traffic over today's
    clause: 4.1.2.1
    formula: design_aadt / aadt if uses_design_year and aadt > 0 else 1
  lane_traffic:
    title: Daily traffic per lane
    symbol: IMDc
    clause: 4.1.2.1, step 1
    unit: vehicles/day
    cases:
      - {when: 'aadt[tube] * traffic_growth == 0', not-applicable: A tube without traffic has no risk index.}
      - {formula: 'traffic_growth * aadt[tube] / lanes_per_tube[tube]'}

  road_traffic_speed:
    title: Speed on the road
    clause: 4.3.2
    unit: km/h
    cases:
      - {when: known(road_speed), formula: road_speed}
      - {when: traffic == 'two-way', value: 80, clause: 2.14.4}
      - {when: is_urban, value: 80, reading: speed_without_limit}
      - {when: class_length > 200 m, value: 100, clause: 2.14.3}
      - {value: 100, reading: speed_without_limit}
  driving_speed:
    title: Speed of the vehicles
    symbol: V
    clause: 4.3.1
    unit: km/h
    cases:
      - when: speed_limit[tube] != road_traffic_speed and speed_of_traffic == 'own-limit'
        formula: speed_limit[tube]
      - {formula: road_traffic_speed}

replace:
  values:
    growth_to_design_year:
      title: Factor on the traffic that sets the virtual tunnel's class
      clause: 4.1.2.1
      formula: max(traffic_growth, 1)

checks:
  design_traffic_not_given:
    clause: 4.1.2.1
    when: stage == 'new' and not known(design_aadt)
    effect: provisional
    text: >-
      A new tunnel must be assessed on its traffic 20 years after opening. This result is for aadt. State design_aadt.
  speed_limit_not_used:
    clause: 4.3.1
    when: any(speed_limit[tube] != driving_speed, over=tube)
    optional: true
    effect: note
    text: >-
      The method gives no credit for speed_limit. Vehicles in both tunnels drive at road_speed, or at the decree's limit
      if that is not given.
