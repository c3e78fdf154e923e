# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  temporary_two_way:
    title: One tube is closed for works and the other runs two-way
    role: situation
    description: Describe the open tube as it then runs. The reference is that of clause 6.3.
    type: yes-no
    per_tube: false
    example: no
  normal_speed_limit:
    title: Speed limit before the works
    role: situation
    description: With it, a temporary phase is also compared with normal operation.
    unit: km/h
    limits: [5, 200]
    plausible: [20, 140]
    per_tube: false
    example: 100 km/h
  normal_aadt:
    title: Daily traffic before the works
    role: situation
    description: Of both tubes in normal operation, if it differs from the traffic during the works.
    unit: vehicles/day
    limits: [0, 1000000]
    plausible: [100, 300000]
    per_tube: false
    example: 17500
    default: {formula: aadt, clause: '6.3'}
  normal_congestion:
    title: Congestion in each tube before the works
    role: situation
    description: Hours a year in normal operation, for the comparison of a temporary phase.
    unit: h/year
    unit_synonyms: {h: h/year, hours: h/year}
    limits: [0, 8760]
    per_tube: false
    example: 0 h
    default: {formula: 0, clause: '6.3', note: This gives the lowest reference risk.}
  normal_speed_enforcement:
    title: Average speed was enforced before the works
    role: situation
    description: Section control in normal one-way operation, for the comparison of a temporary phase.
    type: yes-no
    per_tube: false
    example: no
    default: {formula: no, clause: '6.3', note: Section control is taken to come with the works.}

values:
  is_temporary:
    title: This is a temporary two-way phase
    clause: '6.3'
    formula: known(temporary_two_way) and temporary_two_way
  compares_with_normal_operation:
    title: Normal operation is a second reference
    clause: 6.3, case 2
    formula: is_temporary and known(normal_speed_limit) and known(normal_operation(risk))

variants:
  works_reference:
    title: Two-way reference tunnel for a temporary phase
    clause: 6.3, case 1
    role: reference
    extends: reference
    set:
      aadt: 10000 vehicles/day * lanes_per_tube * tubes
  normal_operation:
    title: The tunnel in normal one-way operation
    clause: 6.3, case 2
    role: alternative
    set:
      traffic: one-way
      tubes: 2
      speed_limit: normal_speed_limit
      speed_enforcement: normal_speed_enforcement
      aadt: normal_aadt
      congestion: normal_congestion

checks:
  temporary_but_one_way:
    clause: '6.3'
    when: is_temporary and traffic == 'one-way'
    effect: error
    text: temporary_two_way describes the open tube during the works, so traffic must be two-way.
  temporary_case_2_left_out:
    clause: '6.3'
    when: is_temporary and not known(normal_speed_limit)
    effect: note
    text: >-
      Meeting either case of 6.3 is enough, and only case 1 was tried. Give normal_speed_limit to compare with
      normal operation too.
  temporary_case_2_has_no_table:
    clause: '6.3'
    when: is_temporary and known(normal_speed_limit) and not compares_with_normal_operation
    effect: note
    text: >-
      Meeting either case of 6.3 is enough, and only case 1 was tried. The standard model has no fire damage for
      this tunnel in one-way operation. Use ro-detailed for case 2.
  temporary_alarp:
    clause: '6.3'
    when: is_temporary and risk > reference_risk
    optional: true
    effect: note
    text: If no justifiable measure reaches the reference, those for a temporary phase may be chosen by ALARP (6.6).
