# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: ro-standard
  edition: undated
  title: Standard model of the Romanian guide to road tunnel risk analysis
  source: >-
    Romanian technical guide to road tunnel risk analysis, based on RVS 09.03.11 (our copy has no number or date)
  description: >-
    For each tube, an event tree with 50 damage scenarios gives the expected fatalities a year. The sum over the
    tubes is classed, and compared with the risk of a reference tunnel.
  results:
    [risk, risk_mechanical, risk_fire, risk_dangerous_goods, risk_class, reference_risk, risk_ratio, verdict,
     risk_for_class]
  headline: {verdict: verdict, class: risk_class, reference: reference_risk, ratio: risk_ratio}

dimensions:
  event:
    title: Place of the fire in the traffic
    members:
      primary: Primary, at the head of a queue
      secondary: Secondary, at the tail of a queue
      tertiary: Tertiary, in congestion
  size:
    title: Size of the fire
    members: {5MW: 5 MW, 30MW: 30 MW, 100MW: 100 MW}
  state:
    title: State of traffic
    members: {flowing: Flowing, congested: Congested}
  collision:
    title: Type of collision
    members:
      follow-up: Collision after an earlier incident
      single: Type 0, one vehicle
      same-direction: Type 1, vehicles in the same direction
      head-on: Type 2, vehicles in opposite directions
  vehicle:
    title: Vehicle involved
    members: {car: Car, hgv: Heavy goods vehicle, bus: Bus}
  hazard:
    title: What burns
    members: {car: Car fire, hgv: Heavy goods vehicle fire, dangerous-goods: Dangerous goods involved, bus: Bus fire}

amend:
  fields:
    speed_enforcement:
      default: {formula: no, clause: '8.8', note: No credit is taken for a measure that is not stated.}
