# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
dimensions:
  station: {title: Place at which the diagram times the smoke, count: station_count}

simulations:
  drawn_smoke:
    title: Smoke along the stretch
    clause: 4.3.3.2
    extends: smoke
    parameters: {watched_distance: station_distance}

values:
  station_count: {title: Places on each side, clause: 4.3.3.2, value: 13, reading: simulated_conditions}
  station_distance:
    title: Distance from the fire
    clause: 4.3.3.2
    unit: m
    formula: escape_distance * (station - 1) / (station_count - 1)
  away:
    title: Direction away from the fire
    clause: 4.3.2
    formula: -1 if side == 'before' else 1
  way_out:
    title: Position of the way out
    clause: 4.3.2
    unit: m
    formula: fire_position + away * escape_distance
  descent_distance:
    title: Distance of the smoke front from the fire when it comes down
    clause: 4.2.1.2
    unit: m
    formula: min(front_speed * descent_time, portal_distance)
  pattern_governs:
    title: This way of the smoke gives the risk coefficient
    clause: 4.3.2
    formula: pattern_belongs and tube_factor * weighted_trapped >= position_coefficient
  run_is_drawn:
    title: This is the worse draught, at the last start of the fans that is tried
    clause: 4.3.2
    where: {first_worst: 'min(draught if mean_trapped >= trapped_by_start else none, over=draught)'}
    formula: start == start_count and draught == first_worst
  is_drawn:
    title: This case gives the index
    clause: 4.1.1.3
    formula: any(is_worst and (pattern_governs or virtual(pattern_governs)), over=position)

exhibits:
  factors:
    title: The two tunnels, factor by factor
    clause: 4.1.2.3
    beside: virtual
    values:
      [lane_factor, shoulder_factor, lay_by_factor, walkway_factor, pavement_factor, gradient_factor, lining_factor,
       rescue_factor, control_factor, other_factor, overtaking_factor, radar_factor, tube_factor, traffic_factor]
  conditions:
    title: The two tunnels in a fire
    clause: 4.1.1.3, 4.3
    beside: virtual
    values:
      [smoke_model, longest_gap, fire_position, driving_speed, congested_share, has_fans, target_speed, fan_start,
       closure_time, reaction_time, smoky_speed]
  scenarios:
    title: The two tunnels, scenario by scenario
    clause: 4.3.3
    beside: virtual
    values: [trapped, weighted_trapped, position_coefficient]
  escape:
    title: Escape in space and time
    clause: 4.3.2
    note: >-
      The tube and fire case that give the index, in flowing traffic. Each thin line is one row of vehicles: its people
      wait, and then walk away from the fire. They are trapped if the line passes the time limit or enters dense smoke
      (k > 0.4/m). A simulation is drawn under the worse draught, and the way of the smoke in a heading is what any fans
      aim at.
    beside: virtual
    panels: [tube, pattern, scenario]
    when: is_drawn
    x: {title: Distance from the entry portal, unit: m}
    y: {title: Time, unit: s}
    lines:
      queue:
        title: Queue
        when: any(run_is_drawn and entry_time <= entry_end, over=(draught, start))
        points:
          - [way_out - away * stop_place, stop_time]
          - [way_out - away * stop_place, start_time]
          - [way_out - away * turn_place, turn_time]
          - [way_out, exit_time]
      accident:
        title: Accident
        when: party_on_side > 0
        points:
          - [fire_position, 0 s]
          - [fire_position, accident_start]
          - [way_out - away * accident_turn_place, accident_turn_time]
          - [way_out, accident_exit_time]
      front:
        title: Smoke front
        when: smoke_model == 'tabulated' and front_comes
        points:
          - [fire_position, 0 s]
          - [fire_position + away * descent_distance, descent_distance / front_speed]
          - [fire_position + away * portal_distance, front_at_portal]
      limit:
        title: Time limit
        when: smoke_model == 'tabulated' and side_counts
        points: [[fire_position, deadline], [way_out, deadline]]
      dense_from:
        title: Dense smoke from
        when: smoke_model != 'tabulated' and run_is_drawn and drawn_smoke['first_smoke'] < none
        along: station
        points: [[fire_position + away * station_distance, "drawn_smoke['first_smoke']"]]
      dense_until:
        title: Dense smoke until
        when: smoke_model != 'tabulated' and run_is_drawn and drawn_smoke['last_smoke'] < simulated_time
        along: station
        points: [[fire_position + away * station_distance, "drawn_smoke['last_smoke']"]]
  jumps:
    title: Small changes of the input
    clause: 4.3.3
    note: Vehicles are counted whole and a coach holds 30 people, so the index jumps.
    nudge: {length: 4, aadt: 4}
