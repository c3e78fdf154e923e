# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: es-minimum
  edition: 2006-05-26
  title: Minimum safety requirements for Spanish state road tunnels
  meant: {no-date: The day on which it took effect is not recorded here.}
  source: Real Decreto 635/2006, de 26 de mayo (BOE-A-2006-9296, with correction BOE-A-2006-13845), annex I
  description: >-
    A checklist of annex I, section 2, with the equipment that the tunnel's class calls for. It also says whether a
    risk analysis is required, by the cases in table 1 of the 2012 risk methodology. The edition bears the decree's
    date; our extract lacks its entry into force.
  results: [unmet, unknown, risk_analysis_required, verdict]
  include: [counted-traffic]
  checklist: Minimum requirements
  headline: {verdict: verdict}
