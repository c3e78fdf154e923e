# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
renumber:
  article 1: § 2
  Norway's section 3: § 3
  article 3 (2): § 8
  exception for exits: § 8
  annex I: vedlegg I
  annex II, 2.3: vedlegg II, 2.3

amend:
  requirements:
    drainage_for_dangerous_goods:
      clause: 2.6.1
      note: Where a tunnel cannot reasonably have it, a risk analysis decides on the goods.
    undrained_goods_study:
      clause: 2.6.2
      title: Decision on dangerous goods in a tunnel without that drainage
      applies: admits_dangerous_goods and not all(liquid_drainage[tube], over=tube)
  checks:
    outside_network:
      clause: § 2
      when: network == 'other'
      text: The regulation covers the trans-European network and the other national roads (riksveger).

checks:
  old_tunnel_has_time:
    clause: § 14
    when: stage == 'existing' and network == 'national' and unmet > 0
    optional: true
    effect: note
    text: Outside the trans-European network, an existing tunnel must be upgraded by 1 January 2040, or up to ten years later.
