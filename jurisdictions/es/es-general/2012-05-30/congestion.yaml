# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# A fire in standing traffic. Places are measured from the way out, as in escape.yaml.
dimensions:
  standing_row: {title: Row of standing vehicles, count: standing_row_count}

readings:
  congested_fire:
    title: A fire in a congested tunnel
    clause: 4.2.2.2, 4.3.1
    reason: >-
      4.2.2.2 expects people on both sides of the fire when there is congestion, and 4.3.1 has equations only for
      traffic that flows until the accident. For the congested share of the year, we fill every lane on both sides.
    default: both-sides
    choices: {both-sides: Vehicles stand on both sides of the fire, flowing: Traffic always flows until the accident}
  standing_alarm:
    title: When people in standing traffic set off
    clause: 4.3.2
    reason: >-
      They have no reason to leave until they see somebody flee. Their reaction time starts when people from the
      accident, at the speed in clear air, could have reached the row in front.

values:
  congested_share:
    title: Share of the time with standing traffic
    clause: 4.2.2.2
    unit: '%'
    cases:
      - when: known(congestion[tube]) and congestion[tube] > 0 h/year and congested_fire == 'both-sides'
        formula: congestion[tube] / 8760 h/year
      - {value: 0}
  standing_flow:
    {title: Flow of standing traffic, clause: 4.2.2.2, unit: vehicles/s, value: 0, reading: congested_fire}
  full_density:
    title: Density of standing traffic, across all lanes
    clause: 4.3.1
    unit: vehicles/m
    reading: congested_fire
    formula: 1 vehicle * lanes_per_tube[tube] / queue_spacing
  standing_row_count:
    title: Rows of standing vehicles between the fire and the way out
    clause: 4.3.1
    formula: max(ceil(escape_distance / queue_spacing) - 1, 0)
  standing_row_people:
    title: People in one standing row, across all lanes
    clause: 4.3.3.1
    unit: people
    reading: congested_fire
    formula: 1 vehicle * queue_occupancy * lanes_per_tube[tube]
  standing_place:
    title: Where the row stands
    clause: 4.3.1
    unit: m
    formula: max(escape_distance - standing_row * queue_spacing, 0 m)
  standing_start_time:
    title: Its people set off
    clause: 4.3.2
    unit: s
    reading: standing_alarm
    formula: accident_start['drivers'] + (standing_row - 1) * queue_spacing / clear_speed + reaction_time
  standing_turn_time:
    title: Its people lose the clear view, or are out
    clause: 4.3.2, point 3
    unit: s
    formula: max(standing_start_time, min(descent_time, standing_start_time + standing_place / clear_speed))
  standing_turn_place:
    title: Where its people then are
    clause: 4.3.2, point 3
    unit: m
    formula: max(standing_place - clear_speed * (standing_turn_time - standing_start_time), 0 m)
  standing_exit_time:
    title: Its people reach the way out
    clause: 4.3.2, point 4
    unit: s
    formula: standing_turn_time + standing_turn_place / smoky_speed

  standing_trapped:
    title: People trapped on this side in standing traffic
    clause: 4.3.3
    unit: people
    cases:
      - when: smoke_model != 'tabulated'
        formula: standing_smoke['caught'] + (standing_accident_smoke['caught'] if has_queue else 0 people)
        clause: 4.3.3.2
      - when: front_comes or smoke_free_side == 'counted'
        formula: >-
          accident_trapped + standing_row_people * sum(1 if standing_exit_time > deadline else 0, over=standing_row)
        clause: 4.3.3.1
      - {value: 0}

simulations:
  standing_accident_smoke:
    title: Smoke on the people of the accident, in standing traffic
    clause: 4.2.2.1, 4.3.3.2
    extends: smoke
    parameters:
      forward_flow: standing_flow
      backward_flow: standing_flow
      congestion_before: length[tube]
      congestion_after: length[tube]
      congestion_density: full_density
  standing_smoke:
    title: Smoke on the people in standing traffic
    clause: 4.2.2.1, 4.3.3.2
    extends: smoke
    series: {paths: standing_row}
    parameters:
      forward_flow: standing_flow
      backward_flow: standing_flow
      congestion_before: length[tube]
      congestion_after: length[tube]
      congestion_density: full_density
      path_people: standing_row_people
      departure_times: standing_start_time
      turn_times: standing_turn_time
      exit_times: standing_exit_time
      start_distances: standing_place
      turn_distances: standing_turn_place

checks:
  congestion_not_given:
    clause: 4.2.2.2
    when: any(not known(congestion[tube]), over=tube)
    optional: true
    effect: provisional
    text: No fire in standing traffic is counted, because the hours of congestion are not given. State congestion.
