# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: dg-qram
  edition: undated
  title: Open model of dangerous-goods risk, after the structure of DG-QRAM
  source: >-
    LNEC report 210/2007 (LNEC); Di Santo, Bontempi and Gkoumas, Risk analysis for severe traffic accidents in road
    tunnels (slides); the Spanish methodology of 2012 (Spain); the Romanian guide to tunnel risk analysis (Romania);
    Decreto Legislativo 264/2006 (Italy)
  description: >-
    Thirteen fires, explosions and toxic releases of heavy goods vehicles give an F-N curve and its expected value.
    This is not the DG-QRAM program of PIARC and the OECD, and does not reproduce it: our sources give its structure,
    and every probability and effect here is a stand-in. It leaves out deaths in the collision itself, fires after a
    breakdown, fires of cars and buses, and people outside the portals.
  include: [dg-qram, counted-traffic]
  results:
    [expected_value, fn_curve, to_lower_limit, to_upper_limit, compared_risk, reference_risk, risk_ratio, verdict,
     expected_deaths, expected_injured, traffic_limit,
     through_tunnel_expected_value, route_expected_value, safer_way, route_fn_curve, individual_risk]
  only_when:
    to_lower_limit: has_criterion
    to_upper_limit: has_criterion
    compared_risk: compares_with_reference
    reference_risk: compares_with_reference
    risk_ratio: compares_with_reference
    verdict: has_verdict
    expected_deaths: wants_injured
    expected_injured: wants_injured
    traffic_limit: wants_traffic_limit
    through_tunnel_expected_value: has_route
    route_expected_value: has_route
    safer_way: has_route
    route_fn_curve: has_route
    individual_risk: has_route
  headline: {verdict: verdict}
