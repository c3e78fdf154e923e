# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: lu-minimum
  edition: 2007-12-20
  in_force_from: 2007-12-24
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Luxembourg's road tunnels
  source: Règlement grand-ducal of 20 December 2007 on safety measures in certain road tunnels
  description: >-
    The Directive's checklist, with an exception for emergency exits and both kinds of detection. Our copy comes from
    an unofficial mirror, and lacks only the summary table. The law of 21 November 2007, which says which tunnels are
    bound, was not at hand.
  include: [exit-exception]
