# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: nl-group-risk
  edition: 2013-07-01
  in_force_from: 2013-07-01
  title: Dutch norm for the group risk of a road tunnel
  source: Wet aanvullende regels veiligheid wegtunnels (Warvw), as of 8 January 2015
  description: >-
    Judges your own table of events against the norm of article 6 (1). The act prescribes the method that gives those
    events, and we do not have it. Our copy comes from an unofficial mirror, in which the norm first appears on
    1 July 2013. No later text was at hand.
  results: [to_norm, fn_curve, expected_value, verdict]
  headline: {verdict: verdict}
