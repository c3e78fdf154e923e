# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: cz-minimum
  edition: 2009-09-01
  in_force_from: 2009-09-01
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Czech road tunnels
  source: Government regulation 264/2009 Sb., annex 1
  description: >-
    The Directive's checklist for tunnels over 500 m on any road, without its clauses on lane width, heavy traffic,
    operation and exceptions. Our copy comes from an unofficial mirror, and annex 1 is whole. The regulation also binds
    a tunnel to the standard ČSN 73 7507, which was not at hand.
