# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The cases of the methodology's table 1 that lie outside section 2. The others stand with their clauses.
requirements:
  special_characteristics_study:
    title: Risk analysis for special characteristics
    clause: 1.1.3
    group: Other grounds for a risk analysis
    judgement: Is the tunnel unusual in any of the safety parameters of 1.1.2?
  innovation_study:
    title: Risk analysis for an innovative technique
    clause: article 14
    group: Other grounds for a risk analysis
    judgement: Is an exception sought for new equipment or procedures?
  own_services_study:
    title: Risk analysis on stationing emergency services at the control centre
    clause: '3.4'
    group: Other grounds for a risk analysis
    applies: traffic == 'two-way'
    judgement: Is this a major tunnel with heavy traffic? The decree gives no figures.
  dangerous_goods_study:
    title: Risk analysis for dangerous goods off the recommended routes
    clause: '3.7'
    group: Other grounds for a risk analysis
    applies: admits_dangerous_goods and not dangerous_goods_route
    judgement: Does it show that no other route is better?
  overtaking_study:
    title: Risk analysis on overtaking by heavy vehicles
    clause: '3.8'
    group: Other grounds for a risk analysis
    reading: carried_means_allowed
    applies: >-
      any(lanes_per_tube[tube] >= (2 if traffic == 'one-way' else 4) and not hgv_overtaking_ban[tube]
      and (hgv_share[tube] > 0 % or bus_share[tube] > 0 %), over=tube)
    judgement: Does it support letting them overtake?

values:
  unmet: {title: Requirements not met, clause: annex I, requirements: not-met}
  unknown: {title: Requirements that lack a fact, clause: annex I, requirements: unknown}
  structure_falls_short:
    title: A structural requirement is not met
    clause: article 4.2
    note: The decree does not list the structural requirements. We count walkways, exits, crossings and lay-bys.
    formula: >-
      walkways_of_class == 'not-met' or exits_of_class == 'not-met' or one_way_exit_spacing == 'not-met'
      or two_way_exit_spacing == 'not-met' or vehicle_cross_connections == 'not-met'
      or central_reserve_crossing == 'not-met' or lay_bys_of_class == 'not-met'
  fails_without_exception:
    title: A requirement for which no exception is allowed is not met
    clause: 1.2.2
    note: The clause names emergency stations, signs, lay-bys, emergency exits and radio, as facilities for the users.
    formula: >-
      exits_of_class == 'not-met' or one_way_exit_spacing == 'not-met' or two_way_exit_spacing == 'not-met'
      or lay_bys_in_new_tunnel == 'not-met' or lay_bys_of_class == 'not-met' or lay_by_stations == 'not-met'
      or stations_fitted == 'not-met' or station_contents == 'not-met'
      or exit_signs_fitted == 'not-met' or equipment_signs == 'not-met'
      or radio_messages_fitted == 'not-met' or radio_break_in == 'not-met'
  # A study that the user has settled as met or not met was due. One left to judgement is due if facts call for it.
  risk_analysis_required:
    title: Need for a risk analysis
    clause: methodology, table 1
    cases:
      - {when: "gradient_measures in ('judgement', 'met', 'not-met')", value: yes, clause: 2.2.2}
      - {when: "narrow_lane_measures in ('judgement', 'met', 'not-met')", value: yes, clause: 2.2.3}
      - {when: "lay_by_study in ('judgement', 'met', 'not-met')", value: yes, clause: 2.7.2}
      - {when: "undrained_goods_study in ('judgement', 'met', 'not-met')", value: yes, clause: 2.8.2}
      - {when: "special_characteristics_study in ('met', 'not-met')", value: yes, clause: 1.1.3}
      - {when: "innovation_study in ('met', 'not-met')", value: yes, clause: article 14}
      - {when: "further_exits in ('met', 'not-met')", value: yes, clause: 2.5.4}
      - {when: "own_services_study in ('met', 'not-met')", value: yes, clause: '3.4'}
      - {when: known(stage) and stage == 'existing' and structure_falls_short, value: yes, clause: article 4.2}
      - {when: fails_without_exception, value: yes, clause: 'methodology, 1.3.2'}
      - {when: unmet > 0, value: yes, clause: 1.2.1}
      - {when: longitudinal_justified == 'judgement', value: yes, clause: 2.11.3}
      - {when: "dangerous_goods_study in ('judgement', 'met')", value: yes, clause: '3.7'}
      - {when: "overtaking_study in ('judgement', 'met')", value: yes, clause: '3.8'}
      - {when: unknown > 0, not-applicable: 'undecided. No known fact calls for one, but a missing fact could.'}
      - {value: no}
  awaits_measures:
    title: Section 2 calls for measures or a study that the user has not settled
    clause: 2.2.2, 2.2.3, 2.4.2, 2.7.2, 2.11.3
    formula: >-
      gradient_measures == 'judgement' or narrow_lane_measures == 'judgement' or no_walkway_measures == 'judgement'
      or lay_by_study == 'judgement' or longitudinal_justified == 'judgement'
  verdict:
    title: Verdict
    clause: 1.2.1
    choices:
      acceptable: Every requirement that facts can decide is met. Those that take judgement remain for the engineer.
      conditional: No requirement is known to fail, but some lack a fact, or call for extra measures or a study.
      unacceptable: At least one requirement is not met.
    cases:
      - {when: fails_without_exception, value: unacceptable, clause: 1.2.2}
      - {when: unmet > 0, value: unacceptable}
      - {when: unknown > 0 or awaits_measures, value: conditional}
      - {value: acceptable}

exhibits:
  class_and_spacing:
    title: The tunnel's class under the decree
    clause: 2.5, 2.21
    values: [class_length, counted_lane_traffic, equipment_class, required_exit_spacing]

checks:
  outside_state_network:
    clause: article 2
    when: network == 'other'
    about: unmet
    optional: true
    effect: not-applicable
    text: The decree covers the tunnels of the state road network.
  no_exception:
    clause: 1.2.2
    when: fails_without_exception
    about: unmet
    effect: note
    text: >-
      The tunnel falls short in its emergency exits, lay-bys, emergency stations, signs or radio messages. The decree
      allows no exception for these, whatever a risk analysis shows.
  exception_possible:
    clause: 1.2.1
    when: unmet > 0 and not fails_without_exception
    about: unmet
    effect: note
    text: >-
      Unless its own clause excuses the tunnel, a requirement that is not met needs an exception. That takes a risk
      analysis and the authority's consent.
  other_measures_possible:
    clause: article 4.2
    when: known(stage) and stage == 'existing' and structure_falls_short
    about: unmet
    effect: note
    text: >-
      Where an existing tunnel cannot reasonably meet a structural requirement, the authority may accept other
      measures that a risk analysis shows to protect as well. The decree does not say that this overrules 1.2.2.
  class_could_rise_with_growth:
    clause: '2.21'
    when: design_traffic_is_missing and more_traffic_could_ask_more
    about: unmet
    optional: true
    effect: note
    text: This new tunnel is classed by its traffic at opening. Growth could call for more equipment. State design_aadt.
  facts_missing:
    clause: annex I
    when: unknown > 0
    about: unmet
    effect: provisional
    text: Some requirements cannot be decided. The checklist names the fields that they need.
  rise_could_need_second_tube:
    clause: 1.3.2, 2.1.2
    when: rise_is_missing and stage == 'new' and twin_tubes == 'not-applicable' and (traffic == 'two-way' or tubes < 2)
    about: unmet
    optional: true
    effect: provisional
    text: >-
      With more than 15 % heavy vehicles or a seasonal peak, the counted traffic must be raised. That could call for
      two one-way tubes. State traffic_rise.
