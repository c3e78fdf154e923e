# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
renumber:
  article 1: § 1
  annex I: annex 1
  1.2.1: § 3
  '1.3': '3.6'
  1.3.*: '3.6'
  2.1.*: 1.*
  2.2.2: '2.1'
  2.2.3: '2.2'
  2.3.*: 3.*
  2.4.*: 4.*
  '2.5': '5'
  2.5.*: 5.*
  2.6.*: 6.*
  2.8.*: 8.*
  '2.9': '9'
  2.9.*: 9.*
  2.10.*: 10.*
  '2.11': '11'
  '2.12': '12'
  2.13.*: 13.*
  2.14.*: 14.*
  2.15.*: 15.*
  2.16.*: 16.*
  2.17.*: 17.*
  '2.18': '18'

remove:
  requirements:
    safe_alignment: annex 1, section 2
    narrow_lane_measures: annex 1, section 2
    special_characteristics_study: annex 1
    own_services_study: annex 1
    dangerous_goods_study: annex 1
    overtaking_study: annex 1
  readings: {heavy_means_hgvs_and_buses: annex 1, seasonal_traffic: annex 1, shortfall_is_special: § 3}
  values:
    rise_is_missing: annex 1
    has_seasonal_peak: annex 1
    seasonal_peak_counts: annex 1
    design_needs_analysis: § 2 (2) b
    exits_fall_short: § 3
    exits_could_be_excused: § 3
    fails_without_exception: § 3
  checks: {outside_network: § 1, traffic_rise_not_given: annex 1, exception_possible: § 3, other_measures_possible: § 3}

requirements:
  inside_signal_spacing:
    title: Spacing of the signals inside
    clause: '15.2'
    group: Czechia's own requirements
    applies: longest_tube > 3000 m and is_busy and is_supervised
    judgement: Are they at most 1,000 m apart?
  design_standard:
    title: The standard for the design of road tunnels
    clause: § 3
    group: Czechia's own requirements
    judgement: Does the tunnel meet ČSN 73 7507, or has an authorised engineer justified each departure?

amend:
  readings:
    carried_means_allowed:
      clause: '6.1'
      title: Whether dangerous goods are allowed
      reason: The tunnel file gives a share of the traffic. A share above 0 means allowed, and 0 means banned.
    automatic_detection:
      clause: '14.1'
      reason: The text asks for systems that detect incidents or fires. The "or" may also join two duties.
  requirements:
    exits_study: {clause: '3.7', note: 'If they are, they must be built within five years of the study.'}
    lay_by_study:
      clause: '5.2'
      note: If they are, they must be built within five years. The clause says emergency lanes, under the heading of lay-bys.
    structure_fire_resistance:
      clause: '7'
      judgement: Could a local collapse be catastrophic? If so, does the structure meet fire safety grade 7?
    evacuation_lights_low_enough: {clause: '8.3', title: Evacuation lights at most 1.0 m high}
    evacuation_light_level: {clause: '8.3', judgement: 'Are they at most 1.0 m high?'}
    dampers_and_air_speed:
      clause: '9.5'
      note: The text names longitudinal and transverse systems, where the Directive names only transverse ones.
      applies: traffic == 'two-way' and longest_tube > 3000 m and is_busy and is_supervised and is_ventilated
    stopping_inside: {clause: '15.2', met: 'all(inside_signals[tube], over=tube)'}
  values:
    traffic_raised_by:
      clause: annex 1
      note: The annex asks for no rise for heavy vehicles or seasonal peaks.
      where: ~
      value: 1
    evacuation_light_limit: {clause: '8.3', value: 1.0}
    admits_dangerous_goods: {clause: '6.1'}
    risk_analysis_required:
      clause: § 2 (2) b, (3)
      note: The safety documentation of every tunnel holds one, in design and in service.
      value: yes
    awaits_measures:
      clause: 2.2, 3.2, 3.7, 5.2, 9.3
      formula: >-
        gradient_measures == 'judgement' or no_walkway_measures == 'judgement'
        or (exits_study == 'judgement' and exits_close_enough == 'not-applicable')
        or lay_by_study == 'judgement' or longitudinal_justified == 'judgement'
    verdict: {clause: § 3, remove_cases: [fails_without_exception]}
  checks:
    no_exception:
      clause: § 3
      when: unmet > 0
      text: The regulation allows no exception from annex 1, unless the clause itself excuses the tunnel.
