# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
requirements:
  special_characteristics_study:
    title: Risk analysis for special characteristics
    clause: 1.1.3
    group: Other grounds for a risk analysis
    judgement: Is the tunnel unusual in its geometry, structure, traffic, access or surroundings?
  own_services_study:
    title: Risk analysis on stationing emergency services at both ends
    clause: '3.4'
    group: Other grounds for a risk analysis
    applies: traffic == 'two-way'
    judgement: Is this a major tunnel with heavy traffic? The text gives no figures.
  dangerous_goods_study:
    title: Risk analysis before the rules for dangerous goods are set or changed
    clause: '3.7'
    group: Other grounds for a risk analysis
    applies: admits_dangerous_goods
    judgement: Does one support the present rules?
  overtaking_study:
    title: Risk analysis on overtaking by heavy goods vehicles
    clause: '3.8'
    group: Other grounds for a risk analysis
    reading: carried_means_allowed
    applies: >-
      any(lanes_per_tube[tube] >= (2 if traffic == 'one-way' else 4) and not hgv_overtaking_ban[tube]
      and hgv_share[tube] > 0 %, over=tube)
    judgement: Does it support letting them overtake?

readings:
  shortfall_is_special:
    title: A risk analysis where no exception is allowed
    clause: 1.1.3, 1.2.2
    reason: >-
      No analysis can excuse a tunnel from the facilities for its users. We count such a shortfall as a special
      characteristic, whose risk must be analysed for as long as it lasts.

values:
  unmet: {title: Requirements not met, clause: annex I, requirements: not-met}
  unknown: {title: Requirements that lack a fact, clause: annex I, requirements: unknown}
  design_needs_analysis:
    title: The documentation of the design must hold a risk analysis
    clause: annex II, 2.3
    note: The text asks for a study of hazards there, and calls a risk analysis by another name.
    value: no
  exits_fall_short:
    title: Emergency exits are lacking or too far apart
    clause: 2.3.6, 2.3.8
    formula: exits_in_new_tunnel == 'not-met' or exits_close_enough == 'not-met'
  fails_without_exception:
    title: A requirement for which no exception is allowed is not met
    clause: 1.2.2
    note: The clause names emergency stations, signs, lay-bys, emergency exits and radio, as facilities for the users.
    formula: >-
      (exits_fall_short and not exits_could_be_excused) or lay_bys_in_new_tunnel == 'not-met'
      or lay_by_stations == 'not-met' or stations_fitted == 'not-met' or station_contents == 'not-met'
      or exit_signs_fitted == 'not-met' or radio_break_in == 'not-met'
  exits_could_be_excused:
    title: Emergency exits fall short, and the authority could excuse that
    clause: 1.2.2
    note: Norway and Luxembourg have such an exception. Greece and Italy do not, so we take it to be national.
    value: no
  # A study that the user has settled as met or not met was due. One left to judgement is due if facts call for it.
  risk_analysis_required:
    title: Need for a risk analysis
    clause: annex I
    cases:
      - {when: "gradient_measures in ('judgement', 'met', 'not-met')", value: yes, clause: 2.2.3}
      - {when: "narrow_lane_measures in ('judgement', 'met', 'not-met')", value: yes, clause: 2.2.4}
      - {when: "undrained_goods_study in ('judgement', 'met', 'not-met')", value: yes, clause: 2.6.2}
      - {when: "special_characteristics_study in ('met', 'not-met')", value: yes, clause: 1.1.3}
      - {when: "further_exits in ('met', 'not-met')", value: yes, clause: 2.3.5}
      - {when: "own_services_study in ('met', 'not-met')", value: yes, clause: '3.4'}
      - {when: fails_without_exception, value: yes, clause: 1.1.3, reading: shortfall_is_special}
      - {when: unmet > 0, value: yes, clause: 1.2.1}
      - {when: longitudinal_justified == 'judgement', value: yes, clause: 2.9.3}
      - {when: "dangerous_goods_study in ('judgement', 'met')", value: yes, clause: '3.7'}
      - {when: "overtaking_study in ('judgement', 'met')", value: yes, clause: '3.8'}
      - {when: known(design_needs_analysis) and design_needs_analysis, value: yes, clause: 'annex II, 2.3'}
      - when: unknown > 0 or not known(design_needs_analysis)
        not-applicable: undecided. No known fact calls for one, but a missing fact could.
      - {value: no}
  awaits_measures:
    title: A clause calls for measures or a study that the user has not settled
    clause: 2.2.3, 2.2.4, 2.3.2, 2.3.7, 2.5.2, 2.9.3
    formula: >-
      gradient_measures == 'judgement' or narrow_lane_measures == 'judgement' or no_walkway_measures == 'judgement'
      or (exits_study == 'judgement' and exits_close_enough == 'not-applicable')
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

checks:
  short_tunnel:
    clause: article 1
    when: longest_tube <= 500 m
    effect: not-applicable
    text: The requirements cover tunnels longer than 500 m.
  outside_network:
    clause: article 1
    when: network != 'trans-european'
    optional: true
    effect: not-applicable
    text: The Directive covers the trans-European road network. National law may go further.
  no_exception:
    clause: 1.2.2
    when: fails_without_exception
    effect: note
    text: >-
      The tunnel falls short in its emergency exits, lay-bys, emergency stations, signs or radio messages. No
      exception is allowed for these, whatever a risk analysis shows.
  exception_possible:
    clause: 1.2.1
    when: unmet > 0 and not fails_without_exception and not exits_could_be_excused
    effect: note
    text: >-
      Unless its own clause excuses the tunnel, a requirement that is not met needs an exception. That takes a risk
      analysis and the authority's consent.
  other_measures_possible:
    clause: article 3 (2)
    when: >-
      known(stage) and stage == 'existing'
      and (exits_fall_short or vehicle_cross_connections == 'not-met' or central_reserve_crossing == 'not-met')
    effect: note
    text: >-
      Where an existing tunnel cannot reasonably meet a structural requirement, the authority may accept other
      measures that a risk analysis shows to protect as well. The text does not say that this lifts the ban on
      exceptions for exits.
  growth_could_ask_more:
    clause: '1.3'
    when: design_traffic_is_missing and not is_busy
    optional: true
    effect: note
    text: >-
      This new tunnel is judged on its traffic at opening. Above 2,000 vehicles a lane it would need more, starting
      with emergency exits. State design_aadt.
  facts_missing:
    clause: annex I
    when: unknown > 0
    effect: provisional
    text: Some requirements cannot be decided. The checklist names the fields that they need.
  traffic_rise_not_given:
    clause: 1.3.2
    when: >-
      rise_is_missing and ((not is_busy and (stage == 'new' or longest_tube > 1000 m))
      or (stage == 'new' and twin_tubes == 'not-applicable' and (traffic == 'two-way' or tubes < 2)))
    effect: provisional
    text: >-
      With more than 15 % heavy vehicles or a seasonal peak, the counted traffic must be raised, and the text
      gives no figure. A rise could call for more. State traffic_rise.
