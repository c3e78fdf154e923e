# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: sk-tp02
  edition: 2011-06-01
  in_force_from: 2011-06-01
  title: Risk analysis for Slovak road tunnels
  source: TP 02/2011, Analýza rizík pre slovenské cestné tunely (Slovak Ministry of Transport)
  description: >-
    An event tree of breakdowns and collisions with 36 damage scenarios gives the expected fatalities a year.
    That risk is classed, and compared with the risk of a reference tunnel.
  include: [tunnel-fire]
  results:
    [risk, risk_mechanical, risk_fire, risk_dangerous_goods, risk_class, reference_risk, risk_ratio, verdict,
     risk_at_shortest_length, risk_at_longest_length]
  only_when: {risk_at_shortest_length: tubes_are_unequal, risk_at_longest_length: tubes_are_unequal}
  checklist: Specific hazard analysis
  checklist_note: Not met marks a special characteristic whose effect has to be weighed. It does not change the risk.
  headline: {verdict: verdict, class: risk_class, reference: reference_risk, ratio: risk_ratio}

dimensions:
  vehicle:
    title: Vehicle involved
    members: {car: Car, hgv: Heavy goods vehicle, bus: Bus}
  collision:
    title: Type of collision
    members:
      rear-end: Rear-end collision after a breakdown
      single: Type 0, one vehicle
      same-direction: Type 1, vehicles in the same direction
      head-on: Type 2, vehicles in opposite directions
  hazard:
    title: What burns or leaks
    members: {car: Car fire, hgv: Heavy goods vehicle fire, bus: Bus fire, dangerous-goods: Dangerous goods involved}
  situation:
    title: State of traffic
    members: {flowing: Average traffic, congestion: Added by congestion}
