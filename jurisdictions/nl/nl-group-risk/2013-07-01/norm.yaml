# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  events_cover:
    title: What the table of events covers
    clause: article 6 (1)
    reason: >-
      The norm is for each kilometre of tube, and a table of events names no tube. Like the rest of the tunnel file,
      we take it to describe the whole tunnel. A busy tube can then hide behind a quiet one, so judge unequal tubes
      one by one.
    default: tunnel
    choices: {tunnel: All tubes together, tube: 'One tube, taken as the shortest'}
  n_or_more:
    title: The probability that the norm limits
    clause: article 6 (1)
    reason: >-
      The act speaks of the probability of N deaths in one incident. We take the yearly frequency of N or more, as an
      F-N curve does. It is never the lower of the two.

curves:
  fn_curve:
    title: F-N curve of the tunnel
    clause: article 6 (1)
    takes_events: true
    victims_unit: fatalities

values:
  longest_tube:
    title: Length of the longest tube
    clause: article 2 (1)
    unit: m
    formula: max(length[tube], over=tube) if known(tubes) else length
  judged_length:
    title: Length of tube that the events cover
    clause: article 6 (1)
    unit: km
    formula: sum(length[tube], over=tube) if events_cover == 'tunnel' else min(length[tube], over=tube)
  to_norm: {title: Group risk over the norm, clause: article 6 (1), formula: norm}
  expected_value:
    title: Expected deaths
    clause: article 6 (1)
    unit: fatalities/year
    formula: fn_curve['area']
  verdict:
    title: Verdict
    clause: article 6 (1)
    choices:
      acceptable: The curve meets the norm at every N of 10 or more.
      unacceptable: The curve lies above the norm at some N of 10 or more.
    cases:
      - {when: to_norm > 1, value: unacceptable}
      - {value: acceptable}

criteria:
  norm:
    title: Norm for group risk
    clause: article 6 (1)
    reading: n_or_more
    curve: fn_curve
    coefficient: 0.1 events/year * judged_length / 1 km
    exponent: 2
    from: 10
    above: Above the norm

checks:
  short_tunnel:
    clause: article 2 (1)
    when: longest_tube <= 250 m
    effect: not-applicable
    text: The act covers tunnels longer than 250 m.
  prescribed_method:
    clause: article 6 (2), (3)
    when: fn_curve['supplied']
    effect: note
    text: >-
      The events must count deaths among road users, and come from the prescribed method and an independent analyst.
      None of this is checked.
  old_tunnel_has_time:
    clause: article 18 (2)
    when: known(stage) and stage == 'existing' and to_norm > 1
    optional: true
    effect: note
    text: >-
      A tunnel that opened before 1 July 2013 had to meet the norm by 1 May 2019, or by 1 May 2014 if it is over 500 m
      long and on the trans-European network.
