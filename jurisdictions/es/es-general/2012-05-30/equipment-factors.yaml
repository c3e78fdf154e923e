# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  exit_loudspeakers:
    title: Loudspeakers in the emergency exits and escape routes
    role: protection
    description: Left out, they are taken to be there if the tube has loudspeakers.
    type: yes-no
    example: yes

values:
  tube_factor:
    title: Correction factor of the tube
    symbol: F
    clause: 4.1.2.3
    formula: geometry_factor * equipment_factor * operation_factor
  equipment_factor:
    title: Factor for the equipment
    symbol: F_eq
    clause: 4.1.2.3
    formula: rescue_factor * control_factor * other_factor
  control_factor:
    title: Control centre
    symbol: Feq_CC
    clause: 4.1.2.3, table 11
    cases:
      - {when: 'not control_centre[tube]', value: 1}
      - {when: "(portal_signals[tube] and portal_barriers[tube]) or control_centre_credit == 'alone'", value: 0.90}
      - {value: 1}
  operation_factor:
    title: Factor for the operation
    symbol: F_ex
    clause: 4.1.2.3
    formula: overtaking_factor * radar_factor
  lanes_each_way:
    title: Lanes in one direction
    clause: 4.3.1
    cases:
      - {when: traffic == 'one-way', formula: 'lanes_per_tube[tube]'}
      - {when: 'lanes_per_tube[tube] < 2', not-applicable: A two-way tube needs a lane for each queue.}
      - {formula: 'lanes_per_tube[tube] / 2'}
  overtaking_factor:
    title: Overtaking by heavy vehicles
    symbol: Fex_AVP
    clause: 4.1.2.3, table 12
    cases:
      - when: >-
          lanes_each_way > 1 and hgv_overtaking_ban[tube] and (traffic == 'one-way' or overtaking_scope == 'any-tube')
        formula: overtaking_ban_factor
      - {value: 1}
  radar_factor:
    title: Speed enforcement
    symbol: Fex_RAD
    clause: 4.1.2.3, table 13
    note: Any announced radar that can issue fines counts, at the approach or inside.
    cases:
      - {when: 'speed_enforcement[tube]', value: 0.92}
      - {value: 1}

  has_extinguishers:
    title: There are extinguishers
    clause: 4.1.2.3
    reading: extinguisher_places
    formula: emergency_station_spacing[tube] < none or (known(extinguishers[tube]) and extinguishers[tube])
  trapped_share:
    title: Share of the trapped that drainage and extinguishers leave
    clause: 4.1.2.3, table 14
    cases:
      - {when: "scenario in ('E2', 'E4', 'E5') and liquid_drainage[tube]", value: 0.95}
      - {when: scenario == 'E1' and has_extinguishers, value: 0.90}
      - {when: scenario == 'E3' and has_extinguishers, value: 0.95}
      - {value: 1}
  has_secure_lighting:
    title: Both emergency lightings have a UPS and a second source of power
    clause: 4.1.2.3, table 14
    formula: safety_lighting[tube] and evacuation_lighting[tube] and ups[tube] and backup_power[tube]
  clear_speed: {title: Walking speed under a smoke layer, symbol: V_e1, clause: 4.3.2, unit: m/s, value: 1}
  smoky_speed:
    title: Walking speed once the smoke has come down
    symbol: V_e2
    clause: 4.1.2.3, table 14
    unit: m/s
    cases:
      - {when: has_fans, formula: clear_speed, clause: 4.3.2, reading: fans_keep_the_layer}
      - formula: (0.5 m/s if has_secure_lighting else 0.3 m/s) + (0.1 m/s if exit_signs[tube] else 0 m/s)
  has_fans: {title: The tube has forced ventilation, clause: 4.3.2, formula: "ventilation[tube] != 'natural'"}

  loudspeaker_gain: {title: Reaction time saved by loudspeakers, clause: '4.1.2.3, table 14', unit: s, value: 5}
  exit_loudspeaker_share:
    title: Share of that saving which comes from the exits and escape routes
    clause: 4.1.2.3
    unit: '%'
    reading: loudspeaker_split
    value: 30
  earned_loudspeaker_share:
    title: Share of that saving which this tunnel earns
    clause: 4.1.2.3
    unit: '%'
    cases:
      - when: not known(exit_loudspeakers[tube])
        formula: 100 % if loudspeakers[tube] else 0
        reading: loudspeaker_split
      - {when: 'loudspeakers[tube] == exit_loudspeakers[tube]', formula: '100 % if loudspeakers[tube] else 0'}
      - {formula: '100 % - exit_loudspeaker_share if loudspeakers[tube] else exit_loudspeaker_share'}
  inside_sign_gain: {title: Reaction time saved by signs inside, clause: '4.1.2.3, table 14', unit: s, value: 8}
  portal_sign_gain: {title: Reaction time saved by signs at the portals, clause: 4.1.2.3, unit: s, value: 4}
  radio_gain: {title: Reaction time saved by radio messages, clause: '4.1.2.3, table 14', unit: s, value: 5}
  warning_gain:
    title: Reaction time saved by warnings
    clause: 4.1.2.3, table 14
    unit: s
    reading: full_reductions
    cases:
      - when: control_centre[tube] and cctv[tube] and incident_detection[tube]
        formula: >-
          earned_loudspeaker_share * loudspeaker_gain + (radio_gain if radio_messages[tube] else 0 s)
          + (inside_sign_gain if message_signs[tube] == 'inside' else 0 s)
          + (portal_sign_gain if message_signs[tube] == 'portals' else 0 s)
      - {value: 0}
  reaction_time:
    title: Reaction time in the queue
    symbol: t_r
    clause: 4.3.2
    unit: s
    formula: max(15 s - warning_gain, 0 s)
  closure_time:
    title: Time until the tube is closed
    clause: 4.1.2.3, table 14
    unit: s
    cases:
      - {when: 'known(shared_closure_time[tube])', formula: 'shared_closure_time[tube]', clause: 4.1.2.3}
      - {when: 'not (portal_signals[tube] and portal_barriers[tube] and control_centre[tube])', formula: none}
      - {when: 'incident_detection[tube]', formula: 3 min}
      - {formula: 4 min}

tables:
  rescue_factor:
    title: Arrival of the emergency services
    symbol: Feq_SSEE
    clause: 4.1.2.3, table 10
    reading: rescue_steps
    keys: [arrival]
    axes:
      arrival: {of: 'emergency_arrival[tube]', match: band, unit: min}
    rows:
      - [x < 2, 0.75]
      - [2 <= x <= 5, 0.85]
      - [5 < x <= 10, 1.00]
      - [10 < x <= 15, 1.15]
      - [x > 15, 1.25]
  overtaking_ban_factor:
    title: Ban on overtaking by heavy vehicles
    clause: 4.1.2.3, table 12
    reading: heavy_vehicles
    keys: [heavy_share]
    axes:
      heavy_share: {match: linear, unit: '%', below: hold, above: hold}
    rows: [[5, 0.97], [10, 0.93], [15, 0.90], [20, 0.87]]

checks:
  gain_out_of_range:
    clause: 4.1.2.3, table 14
    when: >-
      not (0 s <= loudspeaker_gain <= 5 s and 0 s <= radio_gain <= 5 s and 0 s <= inside_sign_gain <= 8 s
      and 0 s <= portal_sign_gain <= 4 s)
    effect: error
    text: Warnings save at most 5 s by loudspeaker, 5 s by radio, 8 s by signs inside and 4 s by signs at the portals.
  loudspeaker_split_out_of_range:
    clause: 4.1.2.3
    when: not 20 % <= exit_loudspeaker_share <= 40 %
    effect: error
    text: exit_loudspeaker_share must be from 20 to 40 %.
  closure_without_signals:
    clause: 4.1.2.3, 4.3.1
    when: any(closure_time < none and not (portal_signals[tube] or portal_barriers[tube]), over=tube)
    optional: true
    effect: provisional
    text: >-
      closure_time is used as given, but the source has vehicles enter until signals or barriers stop them, and this
      tunnel has neither.
  closure_faster_than_detection:
    clause: 4.1.2.3
    when: any(known(shared_closure_time[tube]) and closure_time < detection_time[tube], over=tube)
    optional: true
    effect: note
    text: closure_time is shorter than detection_time. It must include the time to detect the accident.
