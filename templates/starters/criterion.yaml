# yaml-language-server: $schema={{ schemas }}/rules.schema.json
# A limit on societal risk, for the events that a user gives with --events.
# Every number and clause in it is invented: put your guideline's in their place.
format: 2
method:
  id: {{ id }}
  edition: {{ day }}
  in_force_from: {{ day }}
  title: An invented F-N criterion
  source: No real guideline
  results: [line_ratio, expected_fatalities, fn_curve, verdict]  # the first is the method's measure
  headline: {verdict: verdict}

curves:
  fn_curve: {title: F-N curve, clause: '1', victims_unit: fatalities, takes_events: true}

criteria:
  line_ratio:  # the highest ratio of the curve to the line coefficient / N**exponent
    title: Curve over the limit line
    clause: '2'
    curve: fn_curve
    coefficient: 0.1 events/year * length / 1 km
    exponent: 2
    from: 10  # the least N that is judged
    above: Unacceptable

values:
  expected_fatalities:
    title: Expected fatalities
    clause: '1'
    unit: fatalities/year
    formula: fn_curve['area']
  verdict:
    title: Verdict
    clause: '2'
    choices: {acceptable: The curve stays below the line., unacceptable: The curve crosses the line.}
    cases:
      - {when: line_ratio <= 1, value: acceptable}
      - {value: unacceptable}

# `tunnelrisk rules check` holds each figure that the guideline prints against the computed one.
examples:
  annex_a:
    title: Worked example
    clause: annex A
    tunnel:
      length: 2 km
      events: [{frequency: 0.01, victims: 2}, {frequency: 0.0001, victims: 20}]
    printed: {line_ratio: 0.20, expected_fatalities: 0.022, verdict: acceptable}
