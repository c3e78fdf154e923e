# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: it-minimum
  edition: consolidated
  in_force_from: 2006-10-24
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Italian road tunnels
  source: Decreto Legislativo 264/2006, Allegato 2, as amended by the decree of 12 July 2021
  description: >-
    The Directive's checklist, with more grounds for a risk analysis. Our copy is an extract that a model retyped from
    an unofficial mirror, and has only the wording of 2021. It omits 1.1, 1.2, 2.2.1, 2.9.1, 2.17.2, 2.18 and
    section 3, for which the Directive's clauses stand.
