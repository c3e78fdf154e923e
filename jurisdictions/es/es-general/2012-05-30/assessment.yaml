# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  weighted_trapped:
    title: People trapped, weighted over the scenarios
    clause: 4.1.2.1, step 4
    unit: people
    formula: traffic_factor * sum(scenario_probability * trapped, over=scenario)
  position_coefficient:
    title: Risk coefficient
    symbol: CR
    clause: 4.1.2.1, 4.1.2.2
    unit: people
    reading: worst_case
    formula: tube_factor * max(weighted_trapped if pattern_belongs else 0, over=pattern)
  position_index:
    title: Risk index of one tube and fire position
    clause: 4.1.2.4
    cases:
      - when: position_coefficient + virtual(position_coefficient) == 0
        formula: tube_factor * traffic_factor / (virtual(tube_factor) * virtual(traffic_factor))
        reading: nobody_trapped
      - {when: virtual(position_coefficient) == 0, formula: none, reading: nobody_trapped}
      - {formula: position_coefficient / virtual(position_coefficient)}
  tube_index:
    title: Risk index of the tube
    clause: 4.1.1.3, 4.1.2.4
    formula: max(position_index if position_is_studied else 0, over=position)
  risk_index:
    title: Risk index
    symbol: IR
    clause: 4.1.2.4
    formula: max(tube_index, over=tube)

  worst_tube:
    title: First tube with the highest index
    clause: 4.1.2.1, 4.3.2
    formula: min(tube if tube_index >= risk_index else none, over=tube)
  governing_position:
    title: Rank of the first fire position that gives the tube's index
    clause: 4.1.1.3
    formula: min(position_rank if position_is_studied and position_index >= tube_index else none, over=position)
  position_rank: {title: Rank of the position, clause: 4.1.1.3, formula: 2 if is_central else 1}
  is_worst:
    title: This tube and fire position give the index
    clause: 4.1.1.3
    formula: tube == worst_tube and position_is_studied and position_rank == governing_position
  correction_factor:
    title: Correction factor
    symbol: F_TR
    clause: 4.1.2.3
    formula: sum(tube_factor if tube == worst_tube else 0, over=tube)
  risk_coefficient:
    title: Highest coefficient of the real tunnel
    clause: 4.1.2.2
    unit: people
    reading: worst_case
    formula: max(position_coefficient if position_is_studied else 0, over=(tube, position))
  reference_risk_coefficient:
    title: Highest coefficient of the virtual tunnel
    clause: 4.1.2.1
    unit: people
    formula: virtual(risk_coefficient)
  governing_coefficient:
    title: Real coefficient that gives the index
    symbol: CR_TR
    clause: 4.1.2.2
    unit: people
    formula: sum(position_coefficient if is_worst else 0, over=(tube, position))
  governing_reference_coefficient:
    title: Virtual coefficient that gives the index
    symbol: CR_TV
    clause: 4.1.2.1
    unit: people
    formula: sum(virtual(position_coefficient) if is_worst else 0, over=(tube, position))
  another_case_governs:
    title: The index comes from a case that is not the worst of both tunnels
    clause: 4.1.1.3, 4.1.2.4
    formula: governing_coefficient != risk_coefficient or governing_reference_coefficient != reference_risk_coefficient

replace:
  values:
    verdict:
      title: Verdict
      clause: '4.4'
      choices:
        acceptable: The index is below 1.15, which the methodology accepts.
        conditional: >-
          The index is from 1.15 to 1.50. The tunnel may stay in service for a time that the authority sets, while
          further measures are studied.
        unacceptable: The index is above 1.50. The tunnel needs further measures to enter or stay in service.
      cases:
        - {when: risk_index < 1.15, value: acceptable}
        - {when: risk_index <= 1.5, value: conditional}
        - {value: unacceptable}

checks:
  index_from_another_case:
    clause: 4.1.1.3, 4.1.2.4
    when: another_case_governs
    optional: true
    effect: note
    text: >-
      Each tunnel's risk coefficient is that of its own worst tube and fire position. The index compares the two
      tunnels in one and the same case, so it is the quotient of the two coefficients that are given for that case.
  nobody_is_trapped:
    clause: 4.1.2.4
    when: governing_coefficient == 0 and governing_reference_coefficient == 0
    optional: true
    effect: note
    text: Nobody is trapped in either tunnel, so the index is the ratio of their factors.
  index_is_unbounded:
    clause: 4.1.2.4
    when: governing_coefficient > 0 and governing_reference_coefficient == 0
    optional: true
    effect: note
    text: People are trapped in this tunnel and nobody in the virtual one, so the index is unbounded.
