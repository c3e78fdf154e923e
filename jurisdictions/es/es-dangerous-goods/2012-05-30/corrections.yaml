# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  mandatory_scenarios:
    title: A table of events must cover the mandatory scenarios
    clause: '5.2.2.1'
    after: 0.1.0
    results: A result with `--events` is provisional if the `scenario` column lacks E1 to E4 or E9.
    earlier: None, since the clause requires them. Give a frequency of 0 to a scenario that cannot happen.
    changes: [status]
    notes: [events-incomplete]
  state_roads_only:
    title: The scope of the method is checked
    clause: '1.2'
    after: 0.1.0
    results: 'A tunnel with `network: other` is provisional, also with `--events`.'
    earlier: None, since the methodology covers state roads alone.
    changes: [status]
    notes: [outside-state-network]
