# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The relative criterion. The slides leave the reference's requirements to "the relevant regulations". We take those
# of the Directive, as Italy's decree words them in Allegato 2.
fields:
  compare_with_reference:
    title: Compare the risk with that of a reference tunnel
    role: situation
    description: The reference has just the minimum requirements. The comparison takes up to three assessments.
    type: yes-no
    per_tube: false
    example: no

readings:
  reference_equipment:
    title: What the reference tunnel has
    clause: slides, criteria; Italy, Allegato 2
    reason: >-
      It has just what Allegato 2 makes mandatory, at any length, and no restriction on dangerous goods. Where the
      decree gives no figure, as for the fans and the times of response, it takes this model's stand-ins.
  reference_exits:
    title: Emergency exits in the reference of an existing tunnel
    clause: Italy, Allegato 2, 2.3.6, 2.3.7
    reason: >-
      A new tunnel with over 2,000 vehicles a lane must have exits. For an existing one the decree asks for a risk
      analysis of new exits, which would show nothing against a reference that has none.
    default: as-new
    choices: {as-new: It has those of a new tunnel, left-out: It has none}
  reference_ventilation:
    title: The ventilation of the reference tunnel
    clause: Italy, Allegato 2, 2.9.3, 2.9.4
    reason: >-
      With two-way or congested traffic, longitudinal ventilation needs a risk analysis or other measures. The decree
      does not say how much congestion counts. We keep longitudinal ventilation in every one-way tube.
    default: by-direction
    choices:
      by-direction: Transverse in a two-way tube, and longitudinal in a one-way tube
      by-congestion: Transverse in a two-way tube, and in a one-way tube with any congestion
  compared_speed:
    title: The speed limit in the comparison
    clause: slides, criteria; Italy, Allegato 3, section 4
    reason: >-
      The accident rate of this model does not fall with the speed, and slower traffic is denser. A low speed limit
      would therefore count against a tunnel. Both tunnels are compared at 100 km/h, or 80 km/h with two-way traffic.

values:
  compares_with_reference:
    title: The tunnel is compared with a reference tunnel
    clause: slides, criteria
    formula: known(compare_with_reference) and compare_with_reference
  reference_counts:
    title: The comparison is part of the verdict
    clause: slides, criteria
    formula: compares_with_reference
  has_verdict:
    title: A criterion or the comparison gives a verdict
    clause: slides, criteria
    formula: has_criterion or reference_counts

  longest_tube:
    title: Length of the longest tube
    clause: Italy, Allegato 2
    unit: m
    reading: reference_equipment
    formula: max(length[tube], over=tube)
  is_busy:
    title: More than 2,000 vehicles a lane
    clause: Italy, Allegato 2, 1.3
    formula: present_lane_traffic * growth_to_design_year > 2000 vehicles/day
  reference_exit_spacing:
    title: Spacing of the exits in the reference tunnel
    clause: Italy, Allegato 2, 2.3.6 to 2.3.8
    unit: m
    cases:
      - {when: not is_busy, formula: none}
      - {when: known(stage) and stage == 'existing' and reference_exits == 'left-out', formula: none}
      - {value: 500}
  reference_has_fans:
    title: The reference tunnel has mechanical ventilation
    clause: Italy, Allegato 2, 2.9.2
    formula: longest_tube > 1000 m and is_busy
  reference_system:
    title: Ventilation of the reference tunnel
    clause: Italy, Allegato 2, 2.9.2 to 2.9.4
    choices: {natural: Natural, longitudinal: Longitudinal, transverse: Transverse}
    cases:
      - {when: not reference_has_fans, value: natural}
      - {when: traffic == 'two-way', value: transverse}
      - {when: "congestion[tube] > 0 h/year and reference_ventilation == 'by-congestion'", value: transverse}
      - {value: longitudinal}
  reference_has_centre:
    title: The reference tunnel has a control centre
    clause: Italy, Allegato 2, 2.13.1
    formula: longest_tube > 3000 m and is_busy
  reference_has_signals:
    title: The reference tunnel has signals at its portals
    clause: Italy, Allegato 2, 2.15.1
    formula: longest_tube > 1000 m
  speed_in_comparison:
    title: Speed limit of both tunnels in the comparison
    clause: not in the sources
    unit: km/h
    reading: compared_speed
    formula: 100 km/h if traffic == 'one-way' else 80 km/h

  compared_tube_risk:
    title: Expected victims in the tube, as it is compared
    clause: slides, criteria
    unit: people/year
    formula: at_compared_speed(tube_risk)
  reference_tube_risk:
    title: Expected victims in the tube of the reference tunnel
    symbol: EV_ref
    clause: slides, criteria
    unit: people/year
    formula: reference(tube_risk)
  tube_risk_ratio:
    title: Risk of the tube over that of the reference
    clause: slides, criteria
    cases:
      - {when: reference_tube_risk > 0 people/year, formula: compared_tube_risk / reference_tube_risk}
      - {formula: none if compared_tube_risk > 0 people/year else 1}
  compared_risk:
    title: Expected victims of this tunnel, as it is compared
    clause: slides, criteria
    unit: people/year
    formula: sum(compared_tube_risk, over=tube)
  reference_risk:
    title: Expected victims of the reference tunnel
    clause: slides, criteria
    unit: people/year
    formula: sum(reference_tube_risk, over=tube)
  risk_ratio:
    title: Risk over that of the reference, in the tube where that ratio is highest
    clause: slides, criteria; Italy, Allegato 3, section 4
    formula: max(tube_risk_ratio, over=tube)

variants:
  reference:
    title: Reference tunnel
    clause: slides, criteria; Italy, Allegato 2
    role: reference
    reading: reference_equipment
    set:
      exit_spacing: reference_exit_spacing
      ventilation: reference_system
      liquid_drainage: yes                       # 2.6.1
      control_centre: reference_has_centre
      cctv: reference_has_centre                 # 2.14.1
      incident_detection: reference_has_centre
      radio_messages: reference_has_centre and (not known(radio_relay) or radio_relay)    # 2.16.2
      portal_signals: reference_has_signals
      speed_limit: speed_in_comparison
    unset: [protection]
  at_compared_speed:
    title: This tunnel at the speed of the comparison
    clause: slides, criteria
    role: alternative
    set: {speed_limit: speed_in_comparison}

amend:
  values:
    verdict:
      clause: LNEC 4.3; slides, criteria
      choices:
        acceptable: The risk meets each criterion that was chosen.
        conditional: The risk lies between the limits, and should be lowered as far as is reasonably practicable.
        unacceptable: The risk is over the upper limit, or over that of the reference tunnel.
      cases:
        - {when: has_criterion and to_upper_limit > 1, value: unacceptable}
        - {when: reference_counts and risk_ratio > 1, value: unacceptable}
        - {when: has_criterion and to_lower_limit > 1, value: conditional}
        - {value: acceptable}

checks:
  riskier_than_reference:
    clause: slides, criteria
    when: risk_ratio > 1
    about: risk_ratio
    effect: note
    text: The expected number of victims is higher than in a reference tunnel with just the minimum requirements.
  comparison_by_model:
    clause: slides, criteria
    when: fn_curve['supplied']
    about: risk_ratio
    effect: note
    text: Both sides of the comparison with the reference tunnel come from this model, and not from your events.

exhibits:
  tube_by_tube:
    title: Tube by tube
    clause: slides, criteria
    values: [tube_risk, compared_tube_risk, reference_tube_risk, tube_risk_ratio]
