# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: at-minimum
  edition: 2006-05-09
  in_force_from: 2006-05-09
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Austrian road tunnels
  source: Straßentunnel-Sicherheitsgesetz (STSG), BGBl. I Nr. 54/2006, Anlage
  description: >-
    A stricter form of the Directive's checklist, for tunnels over 500 m on motorways and expressways (A and S roads).
    Our copy is an extract that a model retyped from an unofficial mirror. It omits most of the act and a few clauses
    of the annex, and the Directive's wording stands for 2.2.1 and 2.9.1. The edition bears the day of publication.
