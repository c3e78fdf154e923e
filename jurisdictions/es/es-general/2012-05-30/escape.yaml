# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# Places are measured from the way out, as in the source, so everybody walks towards 0.
values:
  peak_share:
    title: Peak hour, as a share of the day
    clause: 4.3.1
    unit: '%'
    formula: peak_hour_share[tube] if known(peak_hour_share[tube]) else usual_peak_share
  usual_peak_share:
    title: Usual share of the peak hour
    clause: 4.3.1
    unit: '%'
    value: 10
    stand_in:
      reason: The tunnel file gives no peak hour, and the source has no default.
      range: [6, 15]
      supply: State peak_hour_share.
  lane_flow:
    title: Flow in a lane
    symbol: I_s
    clause: 4.3.1
    unit: vehicles/h
    reading: design_flow
    where: {flow: lane_traffic * 1 day * peak_share / 1 h}
    cases:
      - {when: flow == 0, not-applicable: Without traffic in the peak hour no queue forms.}
      - when: flow * queue_spacing >= 1 vehicle * min(speed_limit[tube], driving_speed)
        not-applicable: At this speed, the traffic of the peak hour would be denser than a standing queue.
      - {formula: flow}
  vehicle_length: {title: Mean length of a vehicle, clause: 4.3.1, unit: m, value: 8}
  queue_spacing:
    title: Spacing of stopped vehicles
    symbol: d_0
    clause: 4.3.1
    unit: m
    cases:
      - {when: stopped_spacing == 'two-metre-gap', formula: vehicle_length + 2 m}
      - {formula: 2 * vehicle_length, clause: 4.3.2}
  stop_interval:
    title: Time between two vehicles that stop in a lane
    clause: 4.3.2, point 1
    unit: s
    formula: 1 vehicle / lane_flow - queue_spacing / driving_speed
  entry_end:
    title: Time until which vehicles enter
    clause: 4.3.1
    unit: s
    reading: who_enters
    formula: min(closure_time, smoke_at_portal)
  queue_end:
    title: Time until which the queue is followed
    clause: 4.3.1
    unit: s
    note: Simulated smoke may stop the traffic sooner. The later vehicles are then left out of the count.
    reading: who_enters
    formula: min(closure_time, front_at_portal) if smoke_model == 'tabulated' else closure_time
  approach:
    title: Distance from the portal to the way out
    clause: 4.3.1
    unit: m
    formula: portal_distance - escape_distance

  accident_start:
    title: They set off
    symbol: T_0^2
    clause: 4.3.2, table 20
    unit: s
    reading: accident_vehicles
    formula: 300 s if party == 'passengers' else 90 s
  accident_turn_time:
    title: They lose the clear view, or are out
    symbol: T_0^3
    clause: 4.3.2, table 20
    unit: s
    reading: walking_equations
    formula: max(accident_start, min(descent_time, accident_start + escape_distance / clear_speed))
  accident_turn_place:
    title: Where they then are
    symbol: S_0^3
    clause: 4.3.2, table 20
    unit: m
    formula: max(escape_distance - clear_speed * (accident_turn_time - accident_start), 0 m)
  accident_exit_time:
    title: They reach the way out
    symbol: T_0^4
    clause: 4.3.2, table 20
    unit: s
    formula: accident_turn_time + accident_turn_place / smoky_speed

  stop_time:
    title: The vehicle stops
    symbol: T_n^1
    clause: 4.3.2, point 1
    unit: s
    formula: queue * stop_interval
  entry_time:
    title: The vehicle passes the portal
    clause: 4.3.1
    unit: s
    formula: stop_time - (stop_place + approach) / driving_speed
  walked_ahead:
    title: Distance that the people ahead have walked by then
    clause: 4.3.2, point 1
    unit: m
    reading: walking_equations
    where: {began: "accident_start['drivers'] if queue == 1 else stop_time - stop_interval + reaction_time"}
    cases:
      - {when: stop_time <= began, value: 0}
      - {when: stop_time <= descent_time, formula: clear_speed * (stop_time - began)}
      - formula: clear_speed * max(0 s, descent_time - began) + smoky_speed * (stop_time - max(descent_time, began))
  start_time:
    title: Its people set off
    symbol: T_n^2
    clause: 4.3.2, point 2
    unit: s
    formula: stop_time + reaction_time
  turn_time:
    title: Its people lose the clear view, or are out
    symbol: T_n^3
    clause: 4.3.2, point 3
    unit: s
    formula: max(start_time, min(descent_time, start_time + stop_place / clear_speed))
  turn_place:
    title: Where its people then are
    symbol: S_n^3
    clause: 4.3.2, point 3
    unit: m
    formula: max(stop_place - clear_speed * (turn_time - start_time), 0 m)
  exit_time:
    title: Its people reach the way out
    symbol: T_n^4
    clause: 4.3.2, point 4
    unit: s
    formula: turn_time + turn_place / smoky_speed

sequences:
  queue:
    title: Vehicles that stop in a lane
    clause: 4.3.1, 4.3.2
    per: [tube, scenario, pattern, side]
    while: has_queue and stop_place > 0 m and entry_time <= queue_end
    at_most: 2000
    terms:
      stop_place:
        title: Where the vehicle stops
        symbol: S_n^1
        clause: 4.3.2, point 1
        unit: m
        first: escape_distance - walked_ahead - queue_spacing
        next: previous(stop_place) - walked_ahead - queue_spacing
