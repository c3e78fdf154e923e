# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  lay_by_distance:
    title: Lay-bys exactly 1,000 m apart
    clause: 2.5.1
    reason: The Greek text says less than 1,000 m, where the other transpositions say at most. It may be a slip.
    default: less-than
    choices: {less-than: They must be closer than 1000 m, at-most: They may be 1000 m apart}

requirements:
  closure_aids:
    title: Further means to make drivers obey a closure
    clause: 2.15.1
    group: Closure
    applies: longest_tube > 1000 m
    judgement: Are there any, such as message signs or barriers? The other transpositions only allow them.

remove:
  readings: {automatic_detection: 2.14.1}

amend:
  requirements:
    lay_bys_in_new_tunnel:
      clause: 2.5.1
      title: Lay-bys less than 1,000 m apart in a long, busy, new two-way tunnel
      met: >-
        all(tube_has_emergency_lane or lay_by_spacing[tube] < 1000 m
        or (lay_by_spacing[tube] <= 1000 m and lay_by_distance == 'at-most'), over=tube)
    surveillance_with_centre:
      clause: 2.14.1
      title: Video and automatic detection of incidents wherever there is a control centre
  values:
    tube_detects_enough: {clause: 2.14.1, formula: 'incident_detection[tube]'}
  checks:
    outside_network: {clause: article 1, text: The decree covers the trans-European road network.}

checks:
  walkway_clause_is_cut:
    clause: 2.3.1
    when: stage == 'new' and any(walkway_width[tube] == 0 m, over=tube)
    optional: true
    effect: provisional
    text: The words that say which tunnels need walkways are lost from our copy. We take those of the Directive.
  amendment_not_at_hand:
    clause: ΦΕΚ Α 160/2022
    when: yes
    effect: note
    text: This is the decree as it was published in 2007. Its amendment of 2022 was not at hand.
