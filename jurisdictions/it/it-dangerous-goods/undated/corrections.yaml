# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  lines_for_each_tube:
    title: The lines apply to each tube
    clause: Italy, Allegato 3, section 4
    after: 0.1.0
    results: Tunnels with two or more tubes. The ratios to the lines fall by up to half for two tubes.
    earlier: '`readings: {line_basis: tunnel}`'
    changes: [to_lower_limit, to_upper_limit]
    notes: [simulated]
    when: [{tubes: {above: 1}}]
  virtual_tunnel:
    title: An existing tunnel that falls short of the minimum requirements is compared with the virtual tunnel
    clause: Italy, Allegato 3, sections 2 and 4
    after: 0.1.0
    results: >-
      Tunnels with `stage: existing`. A higher expected value than the virtual tunnel's is `unacceptable`. With
      `--events` the comparison is left out, and the result is provisional.
    earlier: 'None, since the decree asks for it. The field `compare_with_reference: no` leaves it out, with a note.'
    changes: [verdict, status]
    when: [{comparison_is_due: yes}]
  scope_of_decree:
    title: The scope of the decree is checked
    clause: Italy, article 1 (2)
    after: 0.1.0
    results: A tunnel of up to 500 m, or off the trans-European network, is provisional, also with `--events`.
    earlier: None, since the decree does not cover it.
    changes: [status]
    notes: [outside-decree]
