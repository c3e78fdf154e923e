# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: it-dangerous-goods
  edition: undated
  extends: dg-qram@undated
  title: Dangerous-goods risk against the lines of Decreto Legislativo 264/2006
  description: >-
    The F-N curve of heavy goods vehicle fires and dangerous goods is judged against Italy's two lines, tube by tube.
    An existing tunnel that falls short of the minimum requirements is also compared with the decree's virtual
    tunnel. This is not the decree's whole analysis, which covers every fire, and the figure with the lines is lost
    from our copy. Unless results of the DG-QRAM program are passed with --events, the curve comes from an open model
    of its structure, in which every probability and effect is a stand-in.

readings:
  line_basis:
    title: What the lines apply to
    clause: Italy, Allegato 3, section 4
    reason: >-
      The lines apply to each tube where the tubes are independent. We take them to be, as the study of San Demetrio
      does. A table of events is judged as it stands, so it should hold one tube.
    default: tube
    choices: {tube: Each tube, tunnel: All tubes together}

values:
  tolerable_frequency:
    title: Height of the line of tolerable risk
    clause: slides, F-N curve
    unit: events/year
    value: 0.1
    stand_in: &unchecked
      reason: The figure with the lines is lost from our copies of the decree and of the slides.
      factor: [0.1, 10]
      supply: Override it with the value in the decree.
  acceptable_frequency:
    title: Height of the line of acceptable risk
    clause: slides, F-N curve
    unit: events/year
    value: 0.0001
    stand_in: *unchecked
  judges_each_tube:
    title: The lines are applied to each tube
    clause: Italy, Allegato 3, section 4
    formula: not fn_curve['supplied'] and line_basis == 'tube'
  tube_verdict:
    title: Verdict on the tube
    clause: Italy, Allegato 3, section 4
    choices: {acceptable: Acceptable, conditional: In the ALARP zone, unacceptable: Not tolerable or not equivalent}
    cases:
      - {when: tube_upper_line > 1 or (reference_counts and tube_risk_ratio > 1), value: unacceptable}
      - {when: tube_lower_line > 1, value: conditional}
      - {value: acceptable}
  tube_falls_short:
    title: The tube lacks something that the virtual tunnel has
    clause: Italy, Allegato 2
    note: Only what this model can weigh is looked at.
    formula: >-
      min(exit_spacing[tube], length[tube]) > reference_exit_spacing or not liquid_drainage[tube]
      or (reference_has_fans and ventilation[tube] == 'natural')
      or (reference_has_signals and not portal_signals[tube])
      or (reference_has_centre and not (control_centre[tube] and cctv[tube]))
  falls_short:
    title: An existing tunnel over 500 m lacks something that the virtual tunnel has
    clause: Italy, article 13 (3); Allegato 3, section 2
    formula: stage == 'existing' and longest_tube > 500 m and any(tube_falls_short, over=tube)
  comparison_is_due:
    title: The decree asks for a comparison with the virtual tunnel
    clause: Italy, Allegato 3, section 2
    formula: known(falls_short) and falls_short

criteria:
  upper_line:
    {title: Line of tolerable risk, clause: 'slides, F-N curve', curve: fn_curve, coefficient: tolerable_frequency,
     exponent: 1, above: Not tolerable}
  lower_line:
    {title: Line of acceptable risk, clause: 'slides, F-N curve', curve: fn_curve, coefficient: acceptable_frequency,
     exponent: 1, above: ALARP}
  tube_upper_line:
    {title: Line of tolerable risk, clause: 'Italy, Allegato 3, section 4', curve: tube_curve,
     coefficient: tolerable_frequency, exponent: 1, above: Not tolerable}
  tube_lower_line:
    {title: Line of acceptable risk, clause: 'Italy, Allegato 3, section 4', curve: tube_curve,
     coefficient: acceptable_frequency, exponent: 1, above: ALARP}

checks:
  outside_decree:
    clause: Italy, article 1 (2)
    when: longest_tube <= 500 m or network != 'trans-european'
    optional: true
    effect: provisional
    text: The decree covers tunnels longer than 500 m on the trans-European network, and this is not one.
  comparison_left_out:
    clause: Italy, Allegato 3, sections 2 and 4
    when: comparison_is_due and not compares_with_reference
    effect: provisional
    text: >-
      This existing tunnel falls short of the minimum requirements, so its expected value must not exceed that of the
      virtual tunnel. The verdict leaves that comparison out.
  other_fires_left_out:
    clause: Italy, Allegato 3, section 1
    when: not fn_curve['supplied']
    effect: note
    text: >-
      The decree's lines are for all fires and releases. This curve leaves out fires of cars and buses, and fires
      after a breakdown, so the decree's own curve lies higher.

remove:
  fields: {risk_criterion: 'slides, F-N curve'}
  readings: {vienna_limits: 'slides, F-N curve'}
  criteria: {vienna_cut_off: 'slides, F-N curve'}

amend:
  values:
    has_criterion: {clause: 'slides, criteria', title: The method has a criterion, formula: 'yes'}
    to_upper_limit:
      clause: Italy, Allegato 3, section 4
      title: Ratio to the line of tolerable risk
      formula: max(tube_upper_line, over=tube) if judges_each_tube else upper_line
    to_lower_limit:
      clause: Italy, Allegato 3, section 4
      title: Ratio to the line of acceptable risk
      formula: max(tube_lower_line, over=tube) if judges_each_tube else lower_line
    compares_with_reference:
      clause: Italy, Allegato 3, section 2
      formula: >-
        compare_with_reference if known(compare_with_reference) else not fn_curve['supplied'] and comparison_is_due
    verdict:
      clause: Italy, Allegato 3, section 4
      choices:
        acceptable: The curve stays under the line of acceptable risk.
        conditional: The curve reaches the ALARP zone, so further measures are weighed by their cost and benefit.
        unacceptable: The curve crosses the line of tolerable risk, or the risk is over that of the virtual tunnel.
      where: {failing: "sum(1 if tube_verdict == 'unacceptable' else 0, over=tube)"}
      cases:
        - {when: judges_each_tube and failing > 0, value: unacceptable}
        - {when: to_upper_limit > 1 or (reference_counts and risk_ratio > 1), value: unacceptable}
        - {when: to_lower_limit > 1, value: conditional}
        - {value: acceptable}
  exhibits:
    tube_by_tube:
      clause: Italy, Allegato 3, section 4
      values:
        [tube_risk, tube_lower_line, tube_upper_line, compared_tube_risk, reference_tube_risk, tube_risk_ratio,
         tube_verdict]
  tables:
    usual_accident_rate:
      clause: slides, traffic data
      stand_in:
        reason: >-
          The sources give no national rate. This is San Demetrio's, raised for two-way traffic in the ratio of
          Spain's rates.
        factor: [0.5, 2]
        supply: State hgv_accident_rate.
      rows:
        - [one-way, 0.161]
        - [two-way, 0.161 events/million_vehicle_km * 0.140 / 0.086]
    usual_mix:
      clause: slides, traffic data
      stand_in:
        reason: The sources give no national mix. This is San Demetrio's, which has no toxic goods.
        factor: [0.5, 1.5]
        supply: State dangerous_goods_mix.
      rows:
        - [flammable-liquid, 63]
        - [lpg-bulk, 31]
        - [lpg-cylinders, 0]
        - [chlorine, 0]
        - [ammonia, 0]
        - [acrolein-bulk, 0]
        - [acrolein-cylinders, 0]
        - [carbon-dioxide, 0]
        - [combustible, 0]
        - [other, 6]
