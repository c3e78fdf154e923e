# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  risk_criterion:
    title: Criterion by which dg-qram judges the risk
    role: situation
    description: The Vienna proposal sets two limits on the expected value.
    choices: [none, vienna]
    per_tube: false
    example: vienna

readings:
  vienna_limits:
    title: The Vienna proposal
    clause: LNEC 4.3
    reason: >-
      The figure with its lines is lost from our copy, so its two values are taken as limits on the expected value.
      The text also calls accidents with over 100 deaths inadmissible, but seems to do so only to derive the lower
      value: any tunnel that lets a tanker pass among traffic would fail that test.
    default: expected-value
    choices:
      expected-value: The expected value alone is judged
      cut-off: Any event with over 100 deaths is unacceptable too

criteria:
  vienna_cut_off:
    title: Events with over 100 deaths
    clause: LNEC 4.3
    note: The text allows none. A frequency under this line counts as none.
    curve: fn_curve
    coefficient: 1.0e-12
    exponent: 0
    from: 100.001
    above: Inadmissible

values:
  has_criterion:
    title: A criterion is chosen
    clause: LNEC 4.3
    formula: known(risk_criterion) and risk_criterion == 'vienna'
  to_upper_limit:
    title: Ratio to the limit of unacceptable risk
    clause: LNEC 4.3
    formula: max(expected_value / 0.18 fatalities/year, vienna_cut_off if vienna_limits == 'cut-off' else 0)
  to_lower_limit:
    title: Ratio to the limit of negligible risk
    clause: LNEC 4.3
    formula: expected_value / 0.00018 fatalities/year
