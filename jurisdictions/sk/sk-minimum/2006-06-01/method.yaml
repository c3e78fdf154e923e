# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: sk-minimum
  edition: 2006-06-01
  in_force_from: 2006-06-01
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Slovak road tunnels
  source: Annex I of Directive 2004/54/EC, as government regulation 344/2006 Z. z. applies it
  description: >-
    The Directive's checklist, extended to all motorways, expressways and class I roads. Our copy of the regulation
    comes from an unofficial mirror and lacks its annexes, so the requirements and their numbers are those of
    eu-minimum, and every result is provisional.

renumber: {article 1: § 1, Norway's section 3: § 2 b}

remove:
  checks: {other_measures_possible: § 9}

amend:
  checks:
    outside_network:
      clause: § 1
      when: network == 'other'
      text: The regulation covers motorways, expressways and class I roads.

checks:
  annex_not_at_hand:
    clause: § 3
    when: yes
    effect: provisional
    text: These are the Directive's requirements. The regulation's own annex 2 was not at hand, and may differ.
