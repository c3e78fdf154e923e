# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: no-minimum
  edition: consolidated
  in_force_from: 2007-05-15
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Norwegian road tunnels
  source: Tunnelsikkerhetsforskriften (forskrift 2007-05-15 nr. 517), vedlegg I, as amended to 26 March 2025
  description: >-
    The Directive's checklist for tunnels over 500 m on all national roads, with an exception for emergency exits.
    Our copy is whole, and comes from an unofficial mirror. It is the text of 2025, and marks no amendment of the
    annex. The roads authority may ask for more (§ 8), and its own standards were not at hand.
  include: [exit-exception]
