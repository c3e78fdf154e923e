# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  needs_simulation:
    title: The tunnel is too long for the tabulated model
    clause: 4, table 2
    formula: class_length > (200 m if is_urban else 500 m)
  smoke_model:
    title: Model of the smoke
    clause: 4, table 2
    note: The analyst may simulate a short tunnel too. Override smoke_model with one-dimensional.
    choices: {tabulated: Tabulated, one-dimensional: One-dimensional}
    cases:
      - {when: needs_simulation, value: one-dimensional}
      - {value: tabulated}
  smoke_at_portal:
    title: Smoke reaches the portal
    clause: 4.3.1
    unit: s
    formula: front_at_portal if smoke_model == 'tabulated' else smoke['first_smoke']

  party_on_side:
    title: People of the accident who flee to this side
    clause: 4.3.2
    unit: people
    cases:
      - {when: not has_queue, value: 0}
      - {when: traffic == 'one-way', formula: accident_people}
      - {when: two_way_flight == 'half-each-way', formula: accident_people / 2}
      - {formula: accident_people if side == 'before' else 0 people}
  accident_trapped:
    title: People of the accident who are trapped
    clause: 4.3.3
    unit: people
    cases:
      - when: smoke_model == 'tabulated'
        formula: sum(party_on_side if accident_exit_time > deadline else 0 people, over=party)
        clause: 4.3.3.1
      - {formula: "smoke['caught']", clause: 4.3.3.2}
  queue_occupancy:
    title: People in a vehicle of the queue
    clause: 4.3.3.1
    unit: people/vehicle
    cases:
      - {when: queue_mix == 'traffic', formula: (100 % - heavy_share) * car_occupancy + heavy_share * hgv_occupancy}
      - {formula: car_occupancy, clause: 4.1.1.2}
  row_people:
    title: People in one row of the queue, across its lanes
    clause: 4.3.3.1
    unit: people
    formula: 1 vehicle * queue_occupancy * lanes_each_way
  queue_trapped:
    title: People of the queue who are trapped
    clause: 4.3.3
    unit: people
    cases:
      - when: smoke_model == 'tabulated'
        formula: row_people * sum(1 if exit_time > deadline else 0, over=queue)
        clause: 4.3.3.1
      - {formula: "queue_smoke['caught']", clause: 4.3.3.2}
  side_counts:
    title: People on this side can be trapped
    clause: 4.3.3
    formula: has_queue and (smoke_model != 'tabulated' or front_comes or smoke_free_side == 'counted')
  flowing_trapped:
    title: People trapped on this side when the traffic was flowing
    clause: 4.3.3
    unit: people
    formula: accident_trapped + queue_trapped if side_counts else 0 people
  mean_trapped:
    title: People trapped, over flowing and standing traffic
    clause: 4.3.3
    unit: people
    cases:
      - {when: congested_share == 0, formula: 'sum(flowing_trapped, over=side)'}
      - {formula: 'sum((100 % - congested_share) * flowing_trapped + congested_share * standing_trapped, over=side)'}
  trapped_by_start:
    title: People trapped under the worse draught
    clause: 4.3.2
    unit: people
    formula: max(mean_trapped, over=draught)
  trapped_at_own_start:
    title: People trapped when the fans start at this tunnel's time
    clause: 4.3.3
    unit: people
    note: The count runs linearly between the last two starts that are tried, and never falls as the start gets later.
    where:
      share: start_step - (start_count - 1)
      most: max(trapped_by_start, over=start)
      fewest: min(trapped_by_start, over=start)
      most_before: max(trapped_by_start if start < start_count else 0 people, over=start)
      fewest_before: min(trapped_by_start if start < start_count else most, over=start)
    cases:
      - {when: start_count == 1, formula: most}
      - {when: fan_start > usual_fan_start, formula: share * most + (1 - share) * most_before}
      - {formula: share * fewest + (1 - share) * fewest_before}
  trapped:
    title: People trapped
    clause: 4.3.3
    unit: people
    formula: trapped_share * trapped_at_own_start

checks:
  tabulated_beyond_its_range:
    clause: 4, table 2
    when: smoke_model == 'tabulated' and needs_simulation
    optional: true
    effect: provisional
    text: The tabulated model is only for tunnels of up to 500 m, or 200 m in a town.
