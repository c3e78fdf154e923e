# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
dimensions:
  start: {title: Start of the fans that is tried, count: start_count, usual: 1}

values:
  pushes_smoke:
    title: The fans drive the smoke out ahead of the queue
    clause: 4.2.2.2
    reading: fan_strategy
    formula: traffic == 'one-way' and ventilation[tube] == 'longitudinal' and not has_queues
  usual_air_speed:
    title: Usual air speed in a fire
    clause: 4.2.2.2
    unit: m/s
    formula: 2 m/s if pushes_smoke else 1.25 m/s
    stand_in:
      reason: >-
        The source gives the strategies and no speeds. These are the middles of the ranges in 8.6 of the Romanian
        guide.
      factor: [0.5, 2]
      supply: Override usual_air_speed. fire_air_speed replaces it in the real tunnel alone.
  target_speed:
    title: Air speed that the fans aim at
    clause: 4.2.2.2
    unit: m/s
    reading: fan_strategy
    where: {speed: 'fire_air_speed[tube] if known(fire_air_speed[tube]) else usual_air_speed'}
    cases:
      - {when: not has_fans, value: 0}
      - {when: smoke_way == 'one-way', formula: speed}
      - {when: smoke_way == 'split' or extracts_smoke, value: 0}
      - {when: (smoke_way == 'onward') != is_mirrored, formula: speed}
      - {formula: -speed}
  available_thrust:
    title: Thrust of the fans
    clause: 4.2.2.2
    unit: N
    cases:
      - {when: not has_fans, value: 0}
      - {when: 'known(fan_thrust[tube])', formula: 'fan_thrust[tube]'}
      - {formula: none, reading: fan_strategy}
  fan_start:
    title: The fire ventilation starts
    clause: 4.2.2.2
    reading: fan_strategy
    unit: s
    cases:
      - {when: not has_fans, formula: none}
      - {when: 'known(detection_time[tube])', formula: 'detection_time[tube]'}
      - {formula: usual_fan_start}
  usual_fan_start:
    title: Usual time until the fire ventilation starts
    clause: 4.2.2.2
    unit: s
    value: 150
    stand_in:
      reason: The source gives no time. This is the one in 8.6 of the Romanian guide.
      range: [60, 240]
      supply: Override usual_fan_start. detection_time replaces it in the real tunnel alone.
  fan_run_up:
    title: Time that the fans take to reach full effect
    clause: 4.2.2.2
    unit: s
    value: 60
    stand_in:
      reason: The source gives no time, and this one is our judgement.
      range: [30, 90]
      supply: Override fan_run_up.
  jet_speed:
    title: Outlet speed of the jet fans
    clause: 4.2.2.2
    unit: m/s
    value: 30
    stand_in:
      reason: The source gives none, and this one is our judgement. It matters only where fan_thrust is stated.
      range: [25, 35]
      supply: Override jet_speed.

  starts_are_tried:
    title: The fans start earlier or later than usual, and several starts are tried
    clause: 4.2.2.2
    formula: >-
      smoke_model != 'tabulated' and has_fans and fan_start != usual_fan_start and late_fans == 'never-better'
  start_count:
    title: Starts of the fans that are tried
    clause: 4.2.2.2
    formula: ceil(start_step) if starts_are_tried else 1
  tried_start:
    title: Start of the fans that is tried
    clause: 4.2.2.2
    unit: s
    cases:
      - {when: not starts_are_tried, formula: fan_start}
      - {formula: usual_fan_start * start_multiple}

  extracts_smoke:
    title: Smoke is extracted near the fire
    clause: 4.2.2.2
    reading: fan_strategy
    formula: ventilation[tube] in ('point-extraction', 'transverse')
  extracted_flow:
    title: Smoke extracted
    clause: 4.2.2.2
    unit: m3/s
    cases:
      - {when: not extracts_smoke, value: 0}
      - {when: 'known(extraction_flow[tube])', formula: 'extraction_flow[tube]'}
      - {formula: least_extraction}
  least_extraction:
    title: Least extraction that the decree allows
    clause: 2.11.4
    unit: m3/s
    value: 120
    stand_in:
      reason: The tunnel file gives no flow, so the legal minimum is taken.
      range: [80, 240]
      supply: State extraction_flow.
  extraction_zone:
    title: Length over which a transverse system extracts
    clause: 4.2.2.2
    unit: m
    value: 300
    stand_in:
      reason: The source gives none, and this one is our judgement.
      range: [100, 600]
      supply: Override extraction_zone.

# The starts that are tried are the same in every tunnel. That is what keeps a later start from ever being better.
tables:
  start_step:
    title: Place of this tunnel's start among those that are tried
    clause: 4.2.2.2
    reading: late_fans
    keys: [multiple]
    axes:
      multiple: {of: fan_start / usual_fan_start, match: linear, unit: '%', below: hold, above: hold}
    rows: [[0, 3], [40, 2], [100, 1], [200, 2], [400, 3], [800, 4], [2400, 5]]
  start_multiple:
    title: Start that is tried, over the usual one
    clause: 4.2.2.2
    reading: late_fans
    keys: [step]
    axes:
      step: {of: start if fan_start > usual_fan_start else -start, match: linear, unit: '', below: hold, above: hold}
    rows: [[-3, 0], [-2, 0.4], [-1, 1], [1, 1], [2, 2], [3, 4], [4, 8], [5, 24]]

checks:
  air_too_fast_for_a_layer:
    clause: 4.2.2.2
    when: >-
      any(has_fans and not pushes_smoke and known(fire_air_speed[tube]) and fire_air_speed[tube] > 1.5 m/s, over=tube)
    optional: true
    effect: provisional
    text: >-
      With people on both sides of the fire, or with smoke extraction, the air must be slow enough to keep the smoke in
      a layer. The source gives no figure, and fire_air_speed is above the 1.5 m/s of the Romanian guide. The result
      does not show the loss of the layer.
  air_too_slow_to_push_smoke:
    clause: 4.2.2.2
    when: any(pushes_smoke and known(fire_air_speed[tube]) and fire_air_speed[tube] < 1.5 m/s, over=tube)
    optional: true
    effect: provisional
    text: >-
      The fans must push the smoke ahead of the queue. The source gives no figure, and fire_air_speed is below the
      1.5 m/s of the Romanian guide. The result does not show smoke that flows back under the ceiling.
  fans_cannot_be_relied_on:
    clause: 4.3.2
    when: >-
      any(has_fans and ((known(fan_thrust[tube]) and fan_thrust[tube] == 0 and not extracts_smoke)
      or (requires_backup_power and known(backup_power[tube]) and not backup_power[tube])), over=tube)
    optional: true
    effect: provisional
    text: >-
      People keep their full walking speed only if the fans are sure to work. These fans have no thrust, or lack the
      backup power that the decree requires. The result still counts them. Set ventilation to natural to see it without.
