# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The reference tunnel depends on the situation alone, and never on this tunnel's ventilation, exits or equipment.
readings:
  reference_figures:
    title: The reference tunnel
    clause: '6.2'
    reason: >-
      Its 15 % of heavy vehicles are 14.5 % HGVs and 0.5 % buses, and help arrives in the average 15 minutes.
      AND 624, which chooses its ventilation, is not at hand. We take natural ventilation below 1,000 m and
      longitudinal from there on, with smoke extraction if it is overloaded, or two-way and over 3,000 m long.
  congestion_cause:
    title: The cause of the tunnel's congestion
    clause: 6.2, 8.2.1
    reason: >-
      A tunnel over 1,000 m that is overloaded has a reference with smoke extraction. The guide counts only overload
      as congestion, but a tunnel file may give the hours that incidents cause. The choice changes the reference alone.
    default: overload
    choices:
      overload: Overload, so the reference extracts smoke
      incidents: Incidents, so the reference needs no extraction for it

values:
  deciding_aadt:
    title: Traffic that decides whether the reference is one-way
    clause: '6.2'
    note: The highest of aadt, ten_year_aadt and forecast_aadt, raised by traffic_rise if that is given.
    unit: vehicles/day
    reading: reference_figures
    formula: >-
      max(aadt, ten_year_aadt if known(ten_year_aadt) else 0, forecast_aadt if known(forecast_aadt) else 0)
      * (100 % + (traffic_rise if known(traffic_rise) else 0))
  reference_is_split:
    title: The reference has two one-way tubes in place of a two-way one
    clause: '6.2'
    formula: traffic == 'two-way' and not is_temporary and deciding_aadt > 20000 vehicles/day
  reference_is_two_way:
    title: The reference has two-way traffic
    clause: '6.2'
    formula: traffic == 'two-way' and not reference_is_split
  reference_risk:
    title: Risk of the reference tunnel
    clause: '6.2'
    unit: fatalities/year
    cases:
      - when: compares_with_normal_operation
        formula: max(works_reference(risk), normal_operation(risk))
        clause: 6.3, cases 1 and 2
      - when: is_temporary
        formula: works_reference(risk)
        clause: 6.3, case 1
      - when: reference_is_split
        formula: one_way_reference(risk)
      - formula: reference(risk)
  is_overloaded:
    title: The tunnel is congested by overload
    clause: '6.2'
    formula: congestion > 0 and congestion_cause == 'overload'
  reference_can_extract:
    title: The model has a fire damage for the reference with extraction
    clause: 8.4.2, 8.4.3
    formula: reference_is_two_way
  reference_ventilation:
    title: Ventilation of the reference tunnel
    clause: '6.2'
    reading: reference_figures
    choices: {natural: Natural, longitudinal: Longitudinal, point-extraction: Point extraction, transverse: Transverse}
    cases:
      - {when: 'length[tube] < 1000 m', value: natural}
      - {when: 'reference_is_two_way and length[tube] > 3000 m', value: transverse}
      - {when: reference_can_extract and is_overloaded, value: transverse}
      - {value: longitudinal}

variants:
  reference:
    title: Reference tunnel
    clause: '6.2'
    role: reference
    reading: reference_figures
    set:
      hgv_share: 14.5 %
      bus_share: 0.5 %
      dangerous_goods_share: 3 %
      congestion: 0
      speed_limit: 100 km/h if traffic == 'one-way' else 80 km/h
      speed_enforcement: no
      gradient: clamp(mean_gradient, -3 %, 3 %)
      weaving_length: 0 m
      exit_spacing: 500 m
      emergency_arrival: 15 min
      ventilation: reference_ventilation
    unset: [protection]
  one_way_reference:
    title: Reference tunnel with two one-way tubes
    clause: '6.2'
    role: reference
    reading: reference_figures
    extends: reference
    set:
      traffic: one-way
      tubes: 2
      speed_limit: 100 km/h
      gradient: clamp(mean_gradient[1], -3 %, 3 %)
      ventilation: reference_ventilation[1]

checks:
  no_forecast:
    clause: '6.2'
    when: reference_is_two_way and not is_temporary and not known(forecast_aadt)
    effect: note
    text: >-
      The reference has one-way tubes if traffic will exceed 20,000 vehicles a day within 15 years. Give
      forecast_aadt to have that checked.
  forecast_needed:
    clause: '6.2'
    when: >-
      reference_is_two_way and not is_temporary and not known(forecast_aadt)
      and design_aadt > 20000 vehicles/day
    optional: true
    effect: provisional
    text: >-
      design_aadt exceeds 20,000 vehicles a day. If traffic does so within 15 years, the reference has one-way tubes
      and a much lower risk. Give forecast_aadt.
  heavy_two_way_traffic:
    clause: '6.2'
    when: reference_is_two_way and not is_temporary and not known(traffic_rise) and hgv_share + bus_share > 15 %
    optional: true
    effect: note
    text: >-
      Heavy vehicles above 15 % count towards the 20,000 a day at which the reference becomes one-way. The guide
      gives no weight for them, so none is applied unless you give traffic_rise.
  congested_long_tunnel:
    clause: '6.2'
    when: not reference_can_extract and any(length[tube] > 1000 m, over=tube) and is_overloaded
    optional: true
    effect: note
    text: >-
      For an overloaded tunnel over 1,000 m, 6.2 asks for a reference with smoke extraction. The standard model has no
      one-way table for that, so this reference is lenient: it has longitudinal ventilation. Use ro-detailed.
  near_reference:
    clause: '6.2'
    when: abs(risk_ratio - 1) < 5 %
    optional: true
    effect: note
    text: The risk is within 5 % of the reference. The guide asks for such a close result to be discussed.
