# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: nl-minimum
  edition: 2012-04-01
  in_force_from: 2012-04-01
  title: Requirements of the Dutch building decree for road tunnels
  source: Bouwbesluit 2012, as of 1 April 2012; Wet aanvullende regels veiligheid wegtunnels (Warvw)
  description: >-
    A checklist for tunnels over 250 m on any road. Our copy comes from an unofficial mirror, whose date it bears.
    It holds the articles that name tunnels, and lacks those that reach them only through a table.
  results: [unmet, unknown, risk_analysis_required, verdict]
  checklist: Minimum requirements
  headline: {verdict: verdict}
