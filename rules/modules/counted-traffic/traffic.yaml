# yaml-language-server: $schema=../../schemas/rules.schema.json
# The traffic per lane that a list of minimum requirements counts. The Directive and Spain's decree word clauses 1.3.2
# and 2.1.2 alike, under the same numbers.
readings:
  seasonal_traffic:
    title: The rise in traffic for a seasonal peak
    clause: 1.3.2
    reason: >-
      The counted traffic must be raised where a season carries much more than the yearly average, and the text gives
      no figure. We count the season's own daily traffic, unless traffic_rise gives more.
    default: in-full
    choices: {in-full: The season's daily traffic counts, stated-rise: Only traffic_rise counts}
  traffic_year:
    title: The year whose traffic counts for a new tunnel
    clause: '1.3'
    reason: >-
      Only 2.1.2 names a year. A new tunnel must meet the requirements for as long as it serves, so we count
      design_aadt where it is given and is more than aadt. Spain's methodology (4.1.2.1) also takes the design year.
    default: design
    choices: {design: The busier of the opening and the design year, opening: The year of opening}

values:
  busiest_lane_traffic:
    title: Yearly average of the daily traffic per lane, in the busiest tube
    clause: '1.3'
    unit: vehicles/day
    formula: max(aadt[tube] / lanes_per_tube[tube], over=tube)
  has_seasonal_peak:
    title: A season carries more than the yearly average
    clause: 1.3.2
    formula: known(seasonal_aadt) and aadt > 0 vehicles/day and seasonal_aadt > aadt
  seasonal_peak_counts:
    title: The traffic of the busiest season is counted in full
    clause: 1.3.2
    formula: has_seasonal_peak and seasonal_traffic == 'in-full'
  traffic_raised_by:
    title: Factor on the traffic for heavy vehicles and seasonal peaks
    clause: 1.3.2
    where: {stated: 100 % + traffic_rise if known(traffic_rise) else 100 %}
    formula: max(stated, seasonal_aadt / aadt) if seasonal_peak_counts else stated
  growth_to_design_year:
    title: Factor on the traffic of a new tunnel for growth up to its design year
    clause: '1.3'
    cases:
      - when: >-
          known(design_aadt) and aadt > 0 vehicles/day and design_aadt > aadt and stage == 'new'
          and traffic_year == 'design'
        formula: design_aadt / aadt
      - {value: 1}
  design_traffic_is_missing:
    title: The tunnel is new, and its traffic in the design year is not given
    clause: '1.3'
    formula: known(stage) and stage == 'new' and not known(design_aadt)
  present_lane_traffic:
    title: Counted traffic per lane, before any growth
    clause: 1.3.2
    unit: vehicles/day
    formula: busiest_lane_traffic * traffic_raised_by
  forecast_lane_traffic:
    title: Counted traffic per lane in 15 years
    clause: 1.3.2, 2.1.2
    unit: vehicles/day
    formula: present_lane_traffic * forecast_aadt / aadt
