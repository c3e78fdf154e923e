# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
renumber:
  article 1: article 1 (2)
  annex I: Allegato 2
  1.1.3: article 13 (3)
  1.2.*: Directive 1.2.*
  3.*: Directive 3.*
  annex II, 2.3: Directive annex II, 2.3

readings:
  misprinted_traffic:
    title: The traffic that calls for two tubes
    clause: 2.1.2
    reason: Our copy prints 10.00 vehicles a lane. We read 10,000, as every other transposition does.

values:
  effective_length:
    title: Longest stretch between portals or emergency exits
    clause: Allegato 1
    unit: m
    formula: max(min(exit_spacing[tube], length[tube]), over=tube)

requirements:
  tube_per_carriageway:
    title: A tube for each carriageway of a divided road
    clause: 2.1.2
    group: Italy's own requirements
    applies: stage == 'new' and tubes < 2
    judgement: Does the road have separate carriageways? The rules for road design then ask for two tubes.
  shoulder_study:
    title: Risk analysis before a paved shoulder takes the place of the emergency lane
    clause: 2.1.4
    group: Italy's own requirements
    applies: stage == 'new' and not all(tube_has_emergency_lane, over=tube)
    judgement: Does the road have an emergency lane? If so, does an analysis support leaving it out in the tunnel?
  staggered_lay_bys:
    title: Lay-bys for each direction, and staggered
    clause: 2.5.1
    group: Italy's own requirements
    applies: stage == 'new' and covered_by_lay_by_rule
    judgement: Does each direction have its own at most 1,000 m apart, and not opposite those of the other?

amend:
  requirements:
    twin_tubes:
      clause: 2.1.2
      reading: misprinted_traffic
      note: The tubes may be built one after the other only if the tunnel commission allows it.
    narrow_lane_measures:
      clause: 2.2.4
      title: Extra measures for a right lane under 3.5 m with heavy vehicles, in an existing tunnel
      applies: >-
        stage == 'existing'
        and any(lane_width[tube] < 3.5 m and (hgv_share[tube] > 0 % or bus_share[tube] > 0 %), over=tube)
    walkways_in_new_tunnel: {clause: 2.3.1, note: ~}
    no_walkway_measures: {clause: 2.3.2, judgement: 'Which measures does a risk analysis call for?'}
    exits_study:
      clause: 2.3.7
      title: Study of new exits in a busy existing tunnel with over 1,000 m between exits or portals
      applies: stage == 'existing' and effective_length > 1000 m and is_busy
      judgement: Does a risk analysis find new exits feasible and effective?
    lay_by_study: {clause: 2.5.2, judgement: 'Does a risk analysis find them feasible and effective?'}
  values:
    risk_analysis_required:
      clause: article 13 (3)
      add_cases:
        - when: no_walkway_measures in ('judgement', 'met', 'not-met')
          value: yes
          clause: 2.3.2
          before: fails_without_exception
        - {when: "exits_study in ('judgement', 'met', 'not-met')", value: yes, clause: 2.3.7, before: fails_without_exception}
        - {when: "lay_by_study in ('judgement', 'met', 'not-met')", value: yes, clause: 2.5.2, before: fails_without_exception}
        - {when: unmet > 0 and known(stage) and stage == 'existing', value: yes, before: fails_without_exception}
        - when: shoulder_study in ('met', 'not-met') or (shoulder_study == 'judgement' and known(road) and road == 'motorway')
          value: yes
          clause: 2.1.4
          before: longitudinal_justified == 'judgement'
  checks:
    outside_network: {clause: article 1 (2), text: The decree covers the trans-European road network.}

checks:
  new_tunnel_needs_all:
    clause: article 3 (2); Allegato 3, section 1
    when: known(stage) and stage == 'new' and unmet > 0
    effect: note
    text: A new design must meet every minimum requirement. Other measures cannot take the place of a structural one.
  grounds_are_omitted:
    clause: Allegato 2, sections 1 and 3
    when: not risk_analysis_required
    optional: true
    effect: provisional
    text: Our copy omits these sections, which could call for a risk analysis on grounds of their own.
