# A small working method. Every number and clause in it is invented: put your guideline's in their place.
# The sections may be spread over any number of .yaml files in this folder.
format: 1
method:
  id: xx-simple
  edition: 2020-01-01
  in_force_from: 2020-01-01
  title: An invented method
  source: No real guideline
  results: [risk, risk_class, reference_risk, risk_ratio, verdict]  # the first is the method's measure
  headline: {verdict: verdict, class: risk_class, reference: reference_risk, ratio: risk_ratio}

# Formulas can use every field that `tunnelrisk new` lists. Units are checked and converted.
values:
  collision_rate:
    title: Collision rate
    clause: '2.1'
    unit: events/million_vehicle_km
    value: 0.05
  exposure:
    title: Distance driven
    clause: '2.1'
    unit: million_vehicle_km/year
    formula: aadt * length
  fire_share:
    title: Collisions that catch fire
    clause: '2.2'
    unit: '%'
    cases:  # the first that holds is taken
      - when: hgv_share > 15 %
        value: 2
      - value: 1
  risk:
    title: Annual risk
    clause: '4.1'
    unit: fatalities/year
    tag: annual_fatalities  # lets `compare` set it against other countries' results
    formula: events
  reference_risk:
    title: Risk of the reference tunnel
    clause: '4.2'
    unit: fatalities/year
    formula: reference(risk)
  risk_ratio:
    title: Risk over that of the reference tunnel
    clause: '4.2'
    formula: risk / reference_risk
  verdict:
    title: Verdict
    clause: '4.2'
    choices: {acceptable: No riskier than the reference tunnel., unacceptable: Riskier than the reference tunnel.}
    cases:
      - {when: risk <= reference_risk, value: acceptable}
      - {value: unacceptable}

tables:
  fire_damage:
    title: Fatalities in a fire
    clause: 3.2, table 1
    unit: fatalities/event
    keys: [traffic]  # the first entry of each row
    columns: {exit_spacing: [250, 500]}
    axes:
      exit_spacing: {match: linear, unit: m, below: hold, above: not-applicable}
    rows:
      - [one-way, 1.0, 2.0]
      - [two-way, 3.0, 6.0]
  risk_class:
    title: Risk class
    clause: 4.1, table 2
    choices: {low: Low risk, high: High risk}
    keys: [risk]
    axes:
      risk: {match: band, unit: fatalities/year}
    rows:
      - [x <= 0.1, low]
      - [x > 0.1, high]

trees:
  events:  # stands for the sum of frequency times damage over its scenarios
    title: Risk from collisions
    clause: '3.1'
    unit: fatalities/year
    frequency_unit: events/year
    damage_unit: fatalities/event
    groups: {mechanical: Mechanical, fire: Fire}
    branches:
      - label: A
        title: Collision
        frequency: collision_rate * exposure
        branches:
          - {label: B1, title: No fire, probability: rest, scenario: S1, group: mechanical, damage: 0.1}
          - {label: B2, title: Fire, probability: fire_share, scenario: S2, group: fire, damage: fire_damage}

variants:
  reference:  # the same rules on changed inputs
    title: Reference tunnel
    clause: '4.2'
    set: {hgv_share: 15 %, exit_spacing: 500 m}

checks:
  short_tunnel:
    clause: '1.1'
    when: length < 500 m
    effect: provisional
    text: The method is meant for tunnels of 500 m and more.

# `tunnelrisk rules check` holds each figure that the guideline prints against the computed one.
examples:
  annex_a:
    title: Worked example
    clause: annex A
    tunnel: {traffic: one-way, length: 1 km, aadt: 10000, hgv_share: 10 %, exit_spacing: 250 m}
    printed: {exposure: 3.65, A: 0.1825, risk: 0.0199, risk_class: low}
