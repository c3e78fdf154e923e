# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  reference_ventilation:
    title: The reference's ventilation follows the length and the direction of traffic
    clause: '4.2'
    after: 0.1.0
    results: >-
      The reference risk, the ratio and maybe the verdict of two-way tunnels over 1,000 m without transverse
      ventilation, of tunnels up to 1,000 m with fans, and of one-way tunnels with transverse ventilation.
    earlier: >-
      `readings: {reference_system: longitudinal}` for a two-way tunnel over 1,000 m with longitudinal or natural
      ventilation. Otherwise none: a reference that copies the tunnel's ventilation lets a tunnel pass by losing its
      fans.
    changes: [reference_risk]
    when:
      - {traffic: two-way, length: {above: 1000}, ventilation: [natural, longitudinal, point-extraction]}
      - {length: {up_to: 1000}, ventilation: [longitudinal, point-extraction, transverse]}
      - {traffic: one-way, ventilation: [point-extraction, transverse]}
  forecast_splits_reference:
    title: '`forecast_aadt` and `traffic_rise` count towards the 20,000 vehicles at which the reference is one-way'
    clause: '4.2'
    after: 0.1.0
    results: The reference risk of a two-way tunnel falls sharply, and the tunnel nearly always fails.
    earlier: None. The Directive names the forecast.
    changes: [reference_risk]
    given: [forecast_aadt, traffic_rise]
    when: [{reference_is_split: yes}]
  long_without_fans:
    title: A tunnel over 1,000 m with no fans is `conditional` at best
    clause: '3.3.1, tables 9 and 11'
    after: 0.1.0
    results: Its verdict, where it was `acceptable`.
    earlier: >-
      None. The tables for natural ventilation end at 1 km. With your own fire study, override `needs_fire_study` with
      `no`.
    changes: [verdict]
    when: [{needs_fire_study: yes, verdict: conditional}]
  distant_two_way_exits:
    title: A two-way tunnel with ways out over 500 m apart takes a stand-in
    clause: '5.2.2'
    after: 0.1.0
    results: It gets a `provisional` result in place of `not-applicable`.
    earlier: None is needed. An override of `fire_damage` still takes the stand-in's place.
    changes: [status]
    when: [{traffic: two-way, escape_spacing: {above: 500}}]
  risk_at_each_length:
    title: The risk is given at each length of unequal tubes
    clause: '5.1.1.1.1'
    after: 0.1.0
    results: The new results `risk_at_shortest_length` and `risk_at_longest_length`.
    earlier: None is needed. The other results stay with the mean length.
  more_limits_checked:
    title: >-
      More limits are checked (section, lining, portal pressure, air speed, detection, closure, a higher speed limit)
    clause: '3.4, 5.2.1, 5.2.3'
    after: 0.1.0
    results: The status can become `provisional`.
    earlier: None. The source states these limits.
    changes: [status]
    notes:
      [no-detection, slow-closure, no-signals, weak-ventilation, fast-air-two-way, high-portal-pressure,
       fans-below-pressure, narrow-section, rough-walls, higher-speed, longer-than-model, distant-exits]
  simulated_reference:
    title: A simulated reference has the model's speed limit and a gradient of at most 3 %
    clause: '4.2'
    after: 0.1.0
    results: The reference risk at another speed limit or a steeper gradient.
    earlier: None. A reference does not take the tunnel's protection.
    changes: [reference_risk]
    notes: [simulated]
  simulated_people:
    title: >-
      In a simulation, those who stay die once smoke reaches them, people walk faster in smoke, a lane holds 0.2
      people a metre, and cyanide follows a power law
    clause: '5.2.3.1, 5.2.3.3'
    after: 0.1.0
    results: The damage of a car fire rises, and that of a large fire falls.
    earlier: >-
      `readings: {those_who_stay: by-dose, walking_in_smoke: romanian, people_in_queue: traffic-mix, cyanide_law:
      exponential}`
    changes: [simulations]
  outside_the_law:
    title: The result says when the regulation does not bind the tunnel
    after: 0.1.0
    results: A note `outside-regulation`. No figure, status or verdict changes.
    earlier: None is needed.
