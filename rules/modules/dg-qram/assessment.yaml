# yaml-language-server: $schema=../../schemas/rules.schema.json
# The method that includes this module says how a curve is judged: it defines has_criterion, and the ratios
# to_lower_limit and to_upper_limit, which are above 1 where the risk passes that limit.
readings:
  area_from_zero:
    title: The expected value as the area under the curve
    clause: LNEC 4.1; slides, part 6
    reason: >-
      The slides integrate from N = 1, which drops one victim from every event. We take the whole area, as LNEC does,
      which is the sum of frequency times victims. An event's victims are a mean, and need not be a whole number.
  crew_in_gas:
    title: The crew of a breached gas tanker
    clause: Spain 5.2.2.5
    reason: The simulation spares everybody upwind, but a jet of liquefied gas does not. At least the crew is counted.

curves:
  fn_curve:
    title: F-N curve of the tunnel
    clause: LNEC 4.1; slides, part 6
    note: >-
      This curve comes from an open model with the structure of DG-QRAM, not from the PIARC program, whose inner
      numbers are not at hand. Its probabilities and effects are stand-ins, so it shows orders of magnitude and the
      effect of a change. To judge the program's own results, pass them with --events.
    over: [tube, direction, period, position, scenario]
    by: scenario
    takes_events: true
    frequency: scenario_frequency * direction_share * position_weight
    victims: event_victims * counted * 1 event
    victims_unit: fatalities
  tube_curve:
    title: F-N curve of one tube
    clause: LNEC 4.1; slides, part 6
    note: This curve comes from the open model, whose probabilities and effects are stand-ins.
    over: [direction, period, position, scenario]
    by: scenario
    frequency: scenario_frequency * direction_share * position_weight
    victims: event_victims * 1 event
    victims_unit: people
  scenario_curve:
    title: F-N curve of one scenario
    clause: LNEC 4.1; slides, part 6
    over: [tube, direction, period, position]
    frequency: scenario_frequency * direction_share * position_weight
    victims: event_victims * 1 event
    victims_unit: people

values:
  counted: {title: Who is counted, clause: LNEC 4.1, unit: fatalities/people, value: 1}
  event_victims:
    title: Victims of the event
    clause: slides, part 5
    unit: people/event
    cases:
      - {when: effect == 'explosion', formula: explosion_victims / 1 event}
      - {when: "scenario in ('E6', 'E10')", formula: "max(release['victims'], crew) / 1 event", reading: crew_in_gas}
      - {formula: "release['victims'] / 1 event"}
  scenario_risk:
    title: Expected victims of the scenario
    clause: LNEC 4.1
    unit: people/year
    formula: >-
      sum(scenario_frequency * sum(position_weight * event_victims, over=position)
      if scenario_frequency > 0 events/year else 0 people/year, over=(tube, period))
  expected_value:
    title: Dangerous-goods deaths
    symbol: EV
    clause: LNEC 4.1; slides, part 6
    unit: fatalities/year
    reading: area_from_zero
    formula: fn_curve['area']
  tube_risk:
    title: Expected victims in the tube
    clause: LNEC 4.1; slides, part 6
    unit: people/year
    reading: area_from_zero
    formula: tube_curve['area']
  verdict:
    title: Verdict
    clause: LNEC 4.3; slides, criteria
    choices:
      acceptable: The risk is under the lower limit, and needs no further measures.
      conditional: The risk lies between the limits, and should be lowered as far as is reasonably practicable.
      unacceptable: The risk is over the upper limit.
    cases:
      - {when: to_upper_limit > 1, value: unacceptable}
      - {when: to_lower_limit > 1, value: conditional}
      - {value: acceptable}

checks:
  changing_gradient:
    clause: LNEC 4.2
    when: >-
      any(has_profile and min(profile['gradient'], over=profile) < 0 < max(profile['gradient'], over=profile),
      over=tube)
    about: event_victims
    effect: provisional
    text: The smoke of a fire was simulated on the mean gradient, though this tube has a sag or a crest.
  people_under_backlayer:
    clause: not in the sources
    when: >-
      smoke_model == 'mixed' and any(effect == 'fire' and scenario_frequency > 0 events/year
      and release['people_under_backlayer'] > 0 people, over=(tube, period, position, scenario))
    about: event_victims
    effect: provisional
    text: >-
      The air at a fire is slower than the critical velocity, and people stand upwind. Real smoke would spread over
      them, and mixed smoke does not. Choose smoke_model=two-layer to count them.
  still_air:
    clause: not in the sources
    when: >-
      smoke_model == 'mixed' and any(effect == 'fire' and scenario_frequency > 0 events/year
      and release['mean_air_speed'] < 0.5 m/s, over=(tube, period, position, scenario))
    about: event_victims
    effect: provisional
    text: >-
      The air at a fire moves at less than 0.5 m/s. The mixed model does not apply there, because its smoke stays at
      the fire. Choose smoke_model=two-layer.
