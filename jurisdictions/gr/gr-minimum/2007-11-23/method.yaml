# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: gr-minimum
  edition: 2007-11-23
  in_force_from: 2007-11-23
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Greek road tunnels
  source: Presidential decree 230/2007 (ΦΕΚ Α 264), annex I
  description: >-
    The Directive's checklist, with three differences of wording. Our copy comes from an unofficial mirror of the
    gazette, whose date it bears. It has lost lines of 2.3.1, 2.9.1, 2.17.2 and 3.7, and the summary table. The mirror
    names one amendment, of 2022, which was not at hand.
