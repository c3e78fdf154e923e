# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  ten_year_aadt:
    title: Daily traffic ten years after opening
    role: situation
    description: >-
      Of the whole tunnel, ten years after it opens or reopens. It decides the risk class. Left out, it is
      interpolated between aadt and forecast_aadt or design_aadt.
    unit: vehicles/day
    unit_synonyms: {vehicles: vehicles/day, veh: vehicles/day, vpd: vehicles/day, /day: vehicles/day}
    limits: [0, 1000000]
    plausible: [100, 300000]
    per_tube: false
    example: 22000

readings:
  class_traffic:
    title: The traffic behind the risk class
    clause: '6.5'
    reason: >-
      The class is for ten years after opening, and the guide does not say how to find that year's traffic. We take
      aadt as the traffic at opening, and let it grow linearly to the forecast. The shares and the hours of congestion
      stay as they are.
    default: forecast
    choices: {forecast: The traffic forecast for the tenth year, aadt: 'aadt, which already is that of the tenth year'}
  class_limits:
    title: A risk exactly at the limit of a class
    clause: 6.5, table 1
    reason: The table leaves open which class a limit belongs to. It goes to the lower one.

values:
  has_forecast:
    title: Later traffic is given
    clause: '6.5'
    formula: known(ten_year_aadt) or known(forecast_aadt) or known(design_aadt)
  is_classed_at_ten_years:
    title: The class is for later traffic than aadt
    clause: '6.5'
    note: A temporary phase is over long before the tenth year.
    formula: has_forecast and not is_temporary and class_traffic == 'forecast'
  class_aadt:
    title: Daily traffic in the tenth year
    clause: '6.5'
    unit: vehicles/day
    cases:
      - {when: known(ten_year_aadt), formula: ten_year_aadt}
      - {when: known(forecast_aadt), formula: aadt + (forecast_aadt - aadt) * 10 / 15, reading: class_traffic}
      - {formula: aadt + (design_aadt - aadt) * 10 / 20, reading: class_traffic}
  risk_for_class:
    title: Risk that decides the class
    clause: '6.5'
    unit: fatalities/year
    formula: tenth_year(risk) if is_classed_at_ten_years else risk

tables:
  risk_class:
    title: Risk class
    clause: 6.5, table 1
    reading: class_limits
    choices: {I: Class I, II: Class II, III: Class III, IV: Class IV}
    keys: [risk]
    axes:
      risk: {of: risk_for_class, match: band, unit: fatalities/year}
    rows:
      - [x <= 0.02, I]
      - [0.02 < x <= 0.1, II]
      - [0.1 < x <= 0.5, III]
      - [x > 0.5, IV]

variants:
  tenth_year:
    title: The tunnel ten years after opening
    clause: '6.5'
    role: alternative
    set:
      aadt: class_aadt * (aadt[tube] / aadt if aadt > 0 else 1 / tubes)

checks:
  class_without_forecast:
    clause: '6.5'
    when: not has_forecast and not is_temporary
    effect: note
    text: >-
      The class is meant for the traffic ten years after opening. With no ten_year_aadt or forecast_aadt, it is for
      aadt.
