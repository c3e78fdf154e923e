# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  reference_ventilation:
    title: The reference's ventilation follows the length, the direction of traffic and congestion
    clause: '6.2'
    after: 0.1.0
    results: >-
      The reference risk, the ratio and maybe the verdict of tunnels under 1,000 m with fans, of tunnels with
      extraction, and of two-way tunnels from 1,000 m that are congested or over 3,000 m long.
    earlier: >-
      `readings: {congestion_cause: incidents}` where congestion alone gives the reference its extraction. Otherwise
      none: the clause does not choose by the tunnel's own ventilation.
    changes: [reference_risk]
    when:
      - {length: {up_to: 1000}, ventilation: longitudinal}
      - {ventilation: [point-extraction, transverse]}
      - {traffic: two-way, length: {above: 999}, congestion: {above: 0}}
      - {traffic: two-way, length: {above: 3000}}
  forecast_splits_reference:
    title: '`forecast_aadt` and `traffic_rise` count towards the 20,000 vehicles at which the reference is one-way'
    clause: '6.2'
    after: 0.1.0
    results: The reference risk of a two-way tunnel falls sharply, and the tunnel nearly always fails.
    earlier: None. The clause names the forecast.
    changes: [reference_risk]
    given: [forecast_aadt, traffic_rise]
    when: [{reference_is_split: yes}]
  long_without_fans:
    title: A tunnel over 1,000 m with no fans is `conditional` at best
    clause: '8.4.1, 8.5.2, 8.5.3'
    after: 0.1.0
    results: Its verdict, where it was `acceptable`.
    earlier: >-
      None. The tables for natural ventilation end at 1 km. With your own fire study, override `needs_fire_study` with
      `no`.
    changes: [verdict]
    when: [{needs_fire_study: yes, verdict: conditional}]
  portals_are_exits:
    title: The portals are exits in two-way tubes too
    clause: '8.4.2, 8.5.1'
    after: 0.1.0
    results: The risk falls in two-way tubes of up to 500 m with no exits.
    earlier: None. Such a tunnel failed against a reference that was the same tunnel.
    changes: [tabulated_fire_damage]
    when: [{traffic: two-way, length: {up_to: 500}}]
  class_after_ten_years:
    title: The class is for the traffic ten years after opening
    clause: '6.5'
    after: 0.1.0
    results: >-
      `risk_class`, if `forecast_aadt` or `design_aadt` is given. The new result `risk_for_class` is the risk behind
      it.
    earlier: '`readings: {class_traffic: aadt}`'
    changes: [risk_class]
    given: [forecast_aadt, design_aadt]
  closure_sets_queue:
    title: '`closure_time` sets the queue behind an incident'
    clause: '8.2.3, 8.8'
    after: 0.1.0
    results: The risk, if `closure_time` is given and is not 90 s.
    earlier: '`readings: {closure_in_queue: standard}`'
    changes: [closure_in_queue]
    given: [closure_time]
  section_control_below_100:
    title: Section control also counts at limits between 80 and 100 km/h
    clause: '8.8'
    after: 0.1.0
    results: The risk falls in such one-way tunnels with `speed_enforcement`.
    earlier: '`readings: {enforcement_below_100: no-effect}`'
    changes: [enforcement_below_100]
    when: [{traffic: one-way, speed_enforcement: yes, speed_limit: {above: 80, up_to: 99.9}}]
  section_control_during_works:
    title: Section control during works no longer counts for normal operation
    clause: '6.3'
    after: 0.1.0
    results: The reference risk of a temporary phase with `speed_enforcement` and a `normal_speed_limit` of 100 km/h.
    earlier: 'The field `normal_speed_enforcement: yes`.'
    changes: [reference_risk]
    when: [{is_temporary: yes, speed_enforcement: yes}]
  more_limits_checked:
    title: More limits are checked (closure, signals, portal pressure, air speed, section)
    clause: '8.6'
    after: 0.1.0
    results: The status can become `provisional`, or `not-applicable` if `fan_thrust` cannot overcome `portal_pressure`.
    earlier: None. The source states these limits.
    changes: [status]
    notes:
      [much-narrower-section, slow-closure, no-video, no-signals, adverse-portal-pressure, fans-below-pressure,
       fast-air]
  outside_the_law:
    title: The result says when the law does not bind the tunnel
    after: 0.1.0
    results: A note `outside-law`. No figure, status or verdict changes.
    earlier: None is needed.
