# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  unequal_lengths:
    title: The length that decides when the tubes differ by more than 10 %
    clause: 5.1.1.1.1
    reason: >-
      The clause takes the mean length. For tubes this unequal it also asks for the risk at each length, and does not
      say which of these risks decides the class and the verdict.
    default: mean
    choices: {mean: The mean length, shortest: That of the shortest tube, longest: That of the longest tube}

values:
  shortest_length:
    title: Length of the shortest tube
    clause: 5.1.1.1.1
    unit: m
    formula: min(length[tube], over=tube)
  longest_length:
    title: Length of the longest tube
    clause: 5.1.1.1.1
    unit: m
    formula: max(length[tube], over=tube)
  tubes_are_unequal:
    title: The tubes differ in length by more than 10 %
    clause: 5.1.1.1.1
    formula: longest_length > 1.1 * shortest_length
  assessed_length:
    title: Length at which the tunnel is assessed
    clause: 5.1.1.1.1
    unit: m
    cases:
      - {when: not tubes_are_unequal or unequal_lengths == 'mean', formula: length}
      - {when: unequal_lengths == 'shortest', formula: shortest_length}
      - {formula: longest_length}
  risk_at_shortest_length:
    title: Annual risk at the length of the shortest tube
    clause: 5.1.1.1.1
    unit: fatalities/year
    formula: at_shortest_length(risk) if longest_length > shortest_length else risk
  risk_at_longest_length:
    title: Annual risk at the length of the longest tube
    clause: 5.1.1.1.1
    unit: fatalities/year
    formula: at_longest_length(risk) if longest_length > shortest_length else risk

variants:
  at_shortest_length:
    title: The tunnel at the length of its shortest tube
    clause: 5.1.1.1.1
    role: alternative
    set: {assessed_length: shortest_length}
  at_longest_length:
    title: The tunnel at the length of its longest tube
    clause: 5.1.1.1.1
    role: alternative
    set: {assessed_length: longest_length}

checks:
  unequal_tubes:
    clause: 5.1.1.1.1
    when: tubes_are_unequal
    effect: provisional
    text: >-
      The tubes differ in length by more than 10 %, so the clause asks for special consideration. The results give
      the risk at each length. For the class and the verdict there, change the reading unequal_lengths.
