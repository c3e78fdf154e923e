# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  walker:
    title: Class of people
    members: {slow: Slow, average: Average, fast: Fast}
  response:
    title: Case of the time before people move
    members: {average: Average, worst: Worst}
  delay:
    title: Delay
    members:
      watched: Detection with cameras or detectors
      unwatched: Detection without
      startup: Start of the ventilation
      closure: Closure with signals or barriers
      reaction: From noticing smoke or gas to walking
      first-rescue: Shortest exposure that is simulated
      last-rescue: Longest exposure that is simulated
  strength:
    title: What helps people out
    members:
      slow: Slow walkers, m/s
      average: Average walkers, m/s
      fast: Fast walkers, m/s
      smoke: Speed in dense smoke, m/s
      dense: Extinction of dense smoke, 1/m
      flux: Heat flux that they bear, kW/m²
  weakness:
    title: What holds people back
    members:
      staying: Share who stay in their vehicle
      smoke: Extinction that they notice, 1/m
      gas: Concentration that they notice, over the one that kills half in a minute

readings:
  warning_classes:
    title: The class of the warning system
    clause: slides, escape
    reason: >-
      The slides do not say what W0 to W3 are. We take W3 for loudspeakers with a control centre, W2 for loudspeakers
      or radio messages, W1 for message signs inside, and W0 otherwise. Equipment that is not stated earns no credit.
  occupant_rating:
    title: The rating of the occupants
    clause: slides, escape
    reason: >-
      The best case's upper bound is scaled by 5 over the mean of the six ratings that the slides print. The seventh,
      for the distance from the accident, is not given and is left out.
  alarm_and_closure:
    title: When people set off, and when the tube closes
    clause: slides, escape
    reason: >-
      The slides do not say when the time before moving starts. We count it from the detection. A tube with no signals,
      barriers or closure_time is never closed. People walk to the nearer exit, in three classes of equal size.

tables:
  response_time:
    title: Time to respond
    clause: LNEC 4.2
    unit: s
    keys: [delay]
    stand_in:
      reason: The tunnel's own are not all given. 150 s and 90 s follow the Romanian guide, 8.6; the rest are ours.
      factor: [0.5, 2]
      supply: State detection_time, ventilation_startup_time and closure_time, and override response_time[reaction].
    rows:
      - [watched, 150]
      - [unwatched, 300]
      - [startup, 60]
      - [closure, 90]
      - [reaction, 30]
      - [first-rescue, 900]
      - [last-rescue, 1800]
  mobility:
    title: Ability to get out
    clause: LNEC 4.2
    keys: [strength]
    stand_in:
      reason: The program's values are not at hand. Those for smoke are the Romanian guide's, 8.6; the rest are ours.
      factor: [0.625, 1.6]
      supply: State escape_speed, or override mobility[smoke] and the like.
    rows:
      - [slow, 0.8]
      - [average, 1.1]
      - [fast, 1.4]
      - [smoke, 0.36]
      - [dense, 0.5]
      - [flux, 2.5]
  reluctance:
    title: Reluctance to leave
    clause: LNEC 4.2
    keys: [weakness]
    stand_in:
      reason: The program's behaviour is not at hand. The first two are the Romanian guide's, 8.6; the third is ours.
      factor: [0.25, 4]
      supply: Override reluctance[staying] and the like.
    rows:
      - [staying, 0.03]
      - [smoke, 0.1]
      - [gas, 0.01]
  best_pre_movement:
    title: Time before people move, at best
    symbol: t_pre-bps
    clause: slides, escape
    unit: s
    keys: [warning_class]
    rows:
      - [W0, 300]
      - [W1, 180]
      - [W2, 120]
      - [W3, 60]
  slower_pre_movement:
    title: Time before people move, on average and at worst
    clause: slides, escape
    note: The slides give the worst times as lower bounds.
    unit: s
    keys: [warning_class]
    columns: {response: [average, worst]}
    rows:
      - [W0, 420, 720]
      - [W1, 360, 540]
      - [W2, 240, 360]
      - [W3, 120, 180]

values:
  warning_class:
    title: Class of the warning system
    clause: slides, escape
    choices: {W0: No warning, W1: Signs, W2: Spoken messages, W3: Spoken messages from a control centre}
    where: {speaks: 'known(loudspeakers[tube]) and loudspeakers[tube]'}
    cases:
      - {when: 'known(warning_system[tube])', formula: 'warning_system[tube]'}
      - {when: 'speaks and known(control_centre[tube]) and control_centre[tube]', value: W3, reading: warning_classes}
      - {when: 'speaks or (known(radio_messages[tube]) and radio_messages[tube])', value: W2, reading: warning_classes}
      - when: known(message_signs[tube]) and message_signs[tube] == 'inside'
        value: W1
        reading: warning_classes
      - {value: W0, reading: warning_classes}
  pre_movement:
    title: Time from the warning until people move
    symbol: t_pre
    clause: slides, escape
    unit: s
    cases:
      - when: not known(pre_movement_case) or pre_movement_case == 'rated'
        formula: best_pre_movement * 5 / ((4 + 4 + 3 + 3 + 2 + 4) / 6)
        reading: occupant_rating
      - {when: pre_movement_case == 'best', formula: best_pre_movement}
      - {when: pre_movement_case == 'average', formula: "slower_pre_movement['average']"}
      - {formula: "slower_pre_movement['worst']"}
  detection_delay:
    title: Time until the accident is detected
    clause: LNEC 4.2
    unit: s
    reading: alarm_and_closure
    cases:
      - when: known(detection_time[tube])
        formula: detection_time[tube]
      - when: (known(cctv[tube]) and cctv[tube]) or (known(incident_detection[tube]) and incident_detection[tube])
        formula: response_time['watched']
      - formula: response_time['unwatched']
  alarm_time:
    title: Time by which everybody has set off
    clause: slides, escape
    unit: s
    reading: alarm_and_closure
    formula: detection_delay + pre_movement
  closure_delay:
    title: Time until vehicles stop entering
    symbol: t_barr
    clause: slides, part 5
    unit: s
    cases:
      - when: known(closure_time[tube])
        formula: closure_time[tube]
      - when: >-
          (known(portal_signals[tube]) and portal_signals[tube])
          or (known(portal_barriers[tube]) and portal_barriers[tube])
        formula: response_time['closure']
      - {formula: none, reading: alarm_and_closure}
  walker_speed:
    title: Walking speed in clear air
    clause: LNEC 4.2
    unit: m/s
    cases:
      - {when: 'known(escape_speed[tube])', formula: 'escape_speed[tube]'}
      - {when: walker == 'slow', formula: "mobility['slow'] * 1 m/s"}
      - {when: walker == 'average', formula: "mobility['average'] * 1 m/s"}
      - {formula: "mobility['fast'] * 1 m/s"}
  speed_in_smoke:
    title: Walking speed in dense smoke
    clause: LNEC 4.2
    note: A stated escape_speed is the speed of the whole escape, so smoke does not lower it again.
    unit: m/s
    formula: escape_speed[tube] if known(escape_speed[tube]) else mobility['smoke'] * 1 m/s
  longest_walk:
    title: Time to walk half way from one exit to the next
    symbol: t_mov
    clause: slides, escape
    unit: s
    reading: alarm_and_closure
    formula: min(exit_spacing[tube], length[tube]) / 2 / walker_speed['average']
