# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: eu-minimum
  edition: 2004-04-29
  title: Minimum safety requirements of Directive 2004/54/EC
  meant: {no-date: The day on which it took effect is not recorded here.}
  source: >-
    Directive 2004/54/EC, annex I, as transposed by Greece (presidential decree 230/2007), Italy (Decreto Legislativo
    264/2006), Luxembourg (règlement grand-ducal of 20 December 2007) and Norway (forskrift 2007-05-15 nr. 517)
  description: >-
    A checklist of the infrastructure measures for tunnels over 500 m on the trans-European network, and whether a
    risk analysis is required. The Directive's own text was not at hand. This is what four transpositions share,
    from unofficial mirrors, under the numbers that Greece, Italy and Norway all use. The articles are Greece's and
    Italy's. Where one text departs from the other three, that country's method says so. The edition bears the
    Directive's date.
  results: [unmet, unknown, risk_analysis_required, verdict]
  include: [counted-traffic]
  checklist: Minimum requirements
  headline: {verdict: verdict}
