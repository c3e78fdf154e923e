# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The reference tunnel depends on the situation alone, and never on this tunnel's ventilation, exits or equipment.
readings:
  reference_figures:
    title: The reference tunnel
    clause: '4.2'
    reason: >-
      The clause asks for a like tunnel that just meets the minimum requirements, and gives no figures. We take
      those of clause 6.2 of the Romanian guide, which has the same Austrian origin, with this method's own
      congestion of 0.29 % and dangerous-goods share of 5 %.
  reference_traffic:
    title: Heavy vehicles in the reference tunnel
    clause: 4.2, 5.4.2.1
    reason: >-
      Clause 4.2 gives no shares. The example calls the 15 % of Directive 2004/54/EC a reference value, and we divide
      it as the Romanian guide divides its base traffic.
    default: directive
    choices:
      directive: 14.5 % heavy goods vehicles and 0.5 % buses
      own: The shares of this tunnel
      base: The model's base shares, 20 % heavy goods vehicles and 3.5 % buses
  reference_system:
    title: Ventilation of a two-way reference tunnel over 1,000 m
    clause: '4.2'
    reason: >-
      The reference meets Directive 2004/54/EC. Its annex I, 2.9.2 to 2.9.4, asks for fans above 1,000 m unless
      traffic is very light, and we always fit them. With two-way traffic it asks for transverse ventilation, unless
      a risk analysis or further measures justify a longitudinal system.
    default: extraction
    choices:
      extraction: Transverse ventilation
      longitudinal: Longitudinal ventilation, as in a one-way reference

values:
  reference_risk:
    title: Risk of the reference tunnel
    clause: '4.2'
    unit: fatalities/year
    cases:
      - {when: reference_is_split, formula: one_way_reference(risk)}
      - formula: reference(risk)
  deciding_aadt:
    title: Traffic that decides whether the reference is one-way
    clause: '4.2'
    note: The higher of aadt and forecast_aadt, raised by traffic_rise if that is given.
    unit: vehicles/day
    reading: reference_figures
    formula: >-
      (max(aadt, forecast_aadt) if known(forecast_aadt) else aadt) * (100 % + (traffic_rise if known(traffic_rise) else 0))
  reference_is_split:
    title: The reference has two one-way tubes in place of a two-way one
    clause: '4.2'
    reading: reference_figures
    formula: traffic == 'two-way' and deciding_aadt > 20000 vehicles/day
  reference_ventilation:
    title: Ventilation of the reference tunnel
    clause: '4.2'
    reading: reference_figures
    choices: {natural: Natural, longitudinal: Longitudinal, point-extraction: Point extraction, transverse: Transverse}
    cases:
      - {when: longest_length <= 1000 m, value: natural}
      - {when: traffic == 'one-way' or reference_is_split, value: longitudinal}
      - {when: reference_system == 'longitudinal', value: longitudinal}
      - {value: transverse}

tables:
  reference_share:
    title: Share of the reference tunnel's traffic
    clause: 4.2, 5.1.1.5
    unit: '%'
    keys: [reference_traffic]
    columns: {vehicle: [hgv, bus]}
    otherwise: Cars are the rest.
    rows:
      - [directive, 14.5, 0.5]
      - [own, hgv_share, bus_share]
      - [base, 20, 3.5]

variants:
  reference:
    title: Reference tunnel
    clause: '4.2'
    role: reference
    reading: reference_figures
    set:
      hgv_share: reference_share['hgv']
      bus_share: reference_share['bus']
      dangerous_goods_share: 5 %
      congestion: 0.29 %
      gradient: clamp(mean_gradient, -3 %, 3 %)
      weaving_length: 0 m
      exit_spacing: 500 m
      ventilation: reference_ventilation
    unset: [protection]
  one_way_reference:
    title: Reference tunnel with two one-way tubes
    clause: '4.2'
    role: reference
    reading: reference_figures
    extends: reference
    set:
      traffic: one-way
      tubes: 2
      length: assessed_length
      gradient: clamp(mean_gradient[1], -3 %, 3 %)

checks:
  near_reference:
    clause: '4.2'
    when: abs(risk_ratio - 1) < 5 %
    optional: true
    effect: note
    text: The risk is within 5 % of the reference. 4.2 gives no figures for that tunnel, so the verdict rests on ours.
  no_forecast:
    clause: '4.2'
    when: traffic == 'two-way' and not reference_is_split and not known(forecast_aadt)
    effect: note
    text: >-
      The reference has one-way tubes if traffic will exceed 20,000 vehicles a day within 15 years. Give
      forecast_aadt to have that checked.
  forecast_needed:
    clause: '4.2'
    when: >-
      traffic == 'two-way' and not reference_is_split and not known(forecast_aadt)
      and design_aadt > 20000 vehicles/day
    optional: true
    effect: provisional
    text: >-
      design_aadt exceeds 20,000 vehicles a day. If traffic does so within 15 years, the reference has one-way tubes
      and a much lower risk. Give forecast_aadt.
