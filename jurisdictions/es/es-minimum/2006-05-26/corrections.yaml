# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  radio_needs_relay:
    title: Emergency messages by radio are due only where the tunnel relays radio channels
    clause: '2.18.2, 2.21'
    after: 0.1.0
    results: >-
      Tunnels with `radio_messages: no`. The item is now unknown, and the verdict `conditional`, until you give
      `radio_relay`.
    earlier: 'None, since the text says so. `radio_relay: yes` gives the earlier result.'
    changes: [radio_break_in, radio_messages_fitted]
    when: [{radio_messages: no}]
  no_exception_for_users:
    title: No exception is allowed for exits, lay-bys, emergency stations, signs or radio messages
    clause: '1.2.2'
    after: 0.1.0
    results: >-
      The list no longer offers one. The verdict stays `unacceptable`. Its clause, and that of
      `risk_analysis_required`, is no longer 1.2.1.
    earlier: None, since the clause says so.
  short_tube_needs_no_exit:
    title: A tube of 500 m or less needs no exits beside a longer tube
    clause: '2.21'
    after: 0.1.0
    results: Tunnels whose tubes lie on either side of that length.
    earlier: None. The earlier result was wrong.
    changes: [exits_of_class]
    when: [{length: {up_to: 500}, class_length: {above: 500}}]
  short_tube_needs_no_lay_by:
    title: A tube of 1,000 m or less needs no lay-by beside a longer tube
    clause: '2.7.3'
    after: 0.1.0
    results: Tunnels whose tubes lie on either side of that length.
    earlier: None. The earlier result was wrong.
    changes: [tube_has_some_lay_by]
    when: [{length: {up_to: 1000}, class_length: {above: 1000}}]
  hours_of_congestion:
    title: More than 96 h of congestion counts as five days with queues, whatever `congestion_days` says
    clause: '2.5.5, 2.5.6'
    after: 0.1.0
    results: Tunnels where the two fields disagree, also in the virtual tunnel of `es-general`.
    earlier: None, since four days cannot hold more.
    changes: [congestion_in_days]
    when: [{congestion_days: {up_to: 4}}]
  design_year:
    title: A new tunnel is classed by `design_aadt`, where it is given and is higher
    clause: '1.3'
    after: 0.1.0
    results: Only tunnels with that new field, also in the virtual tunnel of `es-general`.
    earlier: '`readings: {traffic_year: opening}`'
    changes: [counted_lane_traffic]
    given: [design_aadt]
