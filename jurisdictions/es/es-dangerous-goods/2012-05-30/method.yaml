# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: es-dangerous-goods
  edition: 2012-05-30
  in_force_from: 2012-05-30
  extends: dg-qram@undated
  title: Dangerous-goods method of the Spanish methodology for tunnel risk analysis
  source: >-
    Metodología de análisis de riesgo en túneles de la Red de Carreteras del Estado, 2012, chapter 5 (Spain, or no
    prefix); LNEC report 210/2007 (LNEC); Di Santo, Bontempi and Gkoumas, Risk analysis for severe traffic accidents
    in road tunnels (slides); the Romanian guide to tunnel risk analysis (Romania); Decreto Legislativo 264/2006
    (Italy)
  description: >-
    The F-N curve of people killed or seriously injured is judged against Spain's two lines. The methodology
    prescribes the DG-QRAM program of PIARC and the OECD for that curve. Unless its results are passed with --events,
    the curve comes from an open model of the same structure, which does not reproduce the program: every probability
    and effect in it is a stand-in. The decision on dangerous goods rests with the authority.
  results:
    [expected_value, fn_curve, to_lower_limit, to_upper_limit, compared_risk, reference_risk, risk_ratio, verdict,
     passage_case, expected_deaths, expected_injured, traffic_limit,
     through_tunnel_expected_value, route_expected_value, safer_way, route_fn_curve, individual_risk]
  only_when:
    to_lower_limit: has_criterion
    to_upper_limit: has_criterion
    compared_risk: compares_with_reference
    reference_risk: compares_with_reference
    risk_ratio: compares_with_reference
    verdict: has_verdict
    passage_case: route_status_is_given
    expected_deaths: wants_injured
    expected_injured: wants_injured
    traffic_limit: wants_traffic_limit
    through_tunnel_expected_value: has_route
    route_expected_value: has_route
    safer_way: has_route
    route_fn_curve: has_route
    individual_risk: has_route

readings:
  victims_counted:
    title: Who is counted
    clause: 5.2.3.1, 5.2.3.2
    reason: >-
      5.2.3.1 counts the killed and the injured. The lines in 5.2.3.2 are set for the killed and the seriously injured,
      whom a table of events must count too.
  line_basis:
    title: What the lines apply to
    clause: 5.1, 5.2.3.2
    reason: 5.1 says that risk is usually given for each km. 5.2.3.2, which sets the lines, says for each tunnel.
    default: tunnel
    choices: {tunnel: The whole tunnel, kilometre: Each km of tube}
  scenarios_studied:
    title: The scenarios that are studied
    clause: 5.2.2.1
    reason: >-
      E1 to E4 and E9 are mandatory, and the others are due wherever their goods pass. Counting all gives the higher
      risk.
    default: all
    choices: {all: All thirteen, mandatory: E1 to E4 and E9}

values:
  scenario_is_mandatory:
    title: The scenario is mandatory
    clause: 5.2.2.1
    formula: scenario in ('E1', 'E2', 'E3', 'E4', 'E9')
  goods_are_listed:
    title: dangerous_goods_mix lists the goods of the scenario
    clause: 5.2.2.1
    formula: needs_dangerous_goods and any(has_mix and carried_share > 0, over=tube)
  goods_are_banned:
    title: The goods of the scenario are banned from every tube
    clause: 5.3.1
    formula: all(is_banned, over=tube)
  scenario_is_due:
    title: A table of events must cover the scenario
    clause: 5.2.2.1, 5.3.1
    formula: >-
      is_studied and (scenario_is_mandatory or (known(goods_are_listed) and goods_are_listed))
      and not (known(goods_are_banned) and goods_are_banned)
  line_scale:
    title: Multiple of the lines that applies
    clause: 5.2.3.2
    formula: 1 if line_basis == 'tunnel' else sum(length[tube], over=tube) / 1 km

criteria:
  upper_line:
    {title: Upper line, clause: 5.2.3.2, curve: fn_curve, coefficient: 0.1 events/year * line_scale, exponent: 1,
     above: Not acceptable}
  lower_line:
    {title: Lower line, clause: 5.2.3.2, curve: fn_curve, coefficient: 0.001 events/year * line_scale, exponent: 1,
     above: ALARP}

remove:
  fields: {risk_criterion: 5.2.3.2}
  readings: {vienna_limits: 5.2.3.2}
  criteria: {vienna_cut_off: 5.2.3.2}

amend:
  curves:
    fn_curve:
      {clause: '5.2.2.1, 5.2.3.1', victims_unit: casualties, reading: victims_counted, must_cover: scenario_is_due}
    route_fn_curve: {clause: 5.3.3, victims_unit: casualties}
  values:
    counted: {clause: 5.2.3.2, unit: casualties/people}
    expected_value: {clause: 5.2.3.1, title: Dangerous-goods casualties, unit: casualties/year}
    route_expected_value: {clause: 5.3.3, unit: casualties/year}
    through_tunnel_expected_value: {clause: 5.3.3, unit: casualties/year}
    individual_risk: {clause: 5.3.3, title: 'Risk of death or serious injury in the open, 10 m from the route'}
    harmful_dose:
      clause: 5.2.3.2
      value: 0.3
      stand_in:
        reason: The methodology counts serious injuries, and does not say what dose causes one.
        range: [0.1, 0.8]
        supply: Override harmful_dose.
    injurious_dose: {clause: 5.2.3.2, formula: harmful_dose, stand_in: ~}
    reference_counts: {clause: 5.2.3.2, formula: 'no'}
    is_studied:
      clause: 5.2.2.1
      formula: scenarios_studied == 'all' or scenario_is_mandatory
    has_criterion: {clause: 5.2.3.2, title: The method has a criterion, formula: 'yes'}
    to_upper_limit: {clause: 5.2.3.2, title: Ratio to the upper line, formula: upper_line}
    to_lower_limit: {clause: 5.2.3.2, title: Ratio to the lower line, formula: lower_line}
    verdict:
      clause: 5.2.3.2
      choices:
        acceptable: The curve stays under the lower line, so the methodology asks for no further measures.
        conditional: The curve reaches the ALARP zone. The tunnel may operate, but reasonable measures should be added.
        unacceptable: The curve crosses the upper line. The tunnel is unfit for operation without major measures.
