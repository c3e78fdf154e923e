# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  radio_needs_relay:
    title: Emergency messages by radio are due only where the tunnel relays radio channels
    clause: '2.16.2'
    after: 0.1.0
    results: >-
      Tunnels with `radio_messages: no`. The item is now unknown, and the verdict `conditional`, until you give
      `radio_relay`.
    earlier: 'None, since the text says so. `radio_relay: yes` gives the earlier result.'
    changes: [radio_break_in]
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
    clause: '2.3.6, 2.3.8'
    after: 0.1.0
    results: Tunnels whose tubes lie on either side of that length.
    earlier: None. The earlier result was wrong.
    changes: [exits_in_new_tunnel, exits_close_enough]
    when: [{length: {up_to: 500}, longest_tube: {above: 500}}]
  design_year:
    title: A new tunnel is classed by `design_aadt`, where it is given and is higher
    clause: '1.3'
    after: 0.1.0
    results: Only tunnels with that new field.
    earlier: '`readings: {traffic_year: opening}`'
    changes: [counted_lane_traffic]
    given: [design_aadt]
  light_height:
    title: The height of the evacuation lights is checked
    clause: '2.8.3'
    after: 0.1.0
    results: >-
      `requirements` has two more items. No verdict changes unless you give the new field `evacuation_light_height`
    earlier: None is needed.
    changes: [evacuation_lights_low_enough]
    given: [evacuation_light_height]
  scope_articles:
    title: The notes on scope cite the Directive's own article
    clause: article 1
    after: 0.1.0
    results: They cite `article 1` in place of Norway's section 2.
    earlier: None. Norway's own scope and its exception for exits are in `no-minimum`.
