# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 1
method:
  id: eu-minimum
  edition: 2004-04-29
  title: Minimum safety requirements of Directive 2004/54/EC
  source: >-
    Directive 2004/54/EC, annex I, as transposed by Norway (forskrift 2007-05-15 nr. 517, vedlegg I) and Luxembourg
    (règlement grand-ducal of 20 December 2007)
  description: >-
    A checklist of the infrastructure measures for tunnels over 500 m on the trans-European network, and whether a
    risk analysis is required. The Directive's own text was not at hand. This is what the Norwegian and Luxembourg
    transpositions agree on, under Norway's clause numbers. Both let the authority excuse a tunnel from exits
    below 10 km and 4,000 vehicles a lane; Austria's and the Czech texts do not. The edition bears the Directive's
    date.
  results: [unmet, unknown, risk_analysis_required, verdict]
  include: [counted-traffic]
  checklist: Minimum requirements
  headline: {verdict: verdict}
