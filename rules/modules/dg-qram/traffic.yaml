# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  period:
    title: Period
    members: {peak: Peak, normal: Normal, quiet: Quiet, congested: Congested}
  direction: {title: Direction, members: {forward: Forward, backward: Backward}}
  stream:
    title: Part of the traffic
    members: {all: All vehicles, hgv: Heavy goods vehicles, bus: Buses, goods: Dangerous goods}
  day_part:
    title: Part of the day
    members: {peak-hours: Peak hours, quiet-hours: Quiet hours, quiet-share: Share of the day in a quiet hour}

readings:
  congested_period:
    title: Congestion as a fourth period
    clause: LNEC 4.2
    reason: >-
      The program has three periods of flowing traffic. Only in congestion does anybody stand downwind in a one-way
      tube, so we add its hours, at the peak's flow and in the peak hours as far as they fit.
  spread_over_day:
    title: The traffic of a period
    clause: LNEC 4.2
    reason: >-
      The program takes each period's traffic as an input. We spread the daily totals over the periods, and move the
      dangerous goods of a barred period to the others.

tables:
  day_shape:
    title: Shape of the day's traffic
    clause: LNEC 4.2
    keys: [day_part]
    stand_in:
      reason: The tunnel file does not say how the traffic is spread over the day.
      factor: [0.5, 1.5]
      supply: State traffic_periods.
    rows:
      - [peak-hours, 2]
      - [quiet-hours, 8]
      - [quiet-share, 0.012]

values:
  has_periods:
    title: The traffic is given by period
    clause: LNEC 4.2
    formula: known(traffic_periods) and traffic_periods > 0
  listed_hours:
    title: Hours listed for the period
    clause: LNEC 4.2
    unit: h
    formula: sum(traffic_periods['hours'] if traffic_periods['period'] == period else 0 h, over=traffic_periods)
  listed_flow:
    title: Flow in a line of the list
    clause: LNEC 4.2
    unit: vehicles/h
    cases:
      - {when: stream == 'all', formula: "traffic_periods['flow']"}
      - {when: stream == 'hgv', formula: "traffic_periods['flow'] * traffic_periods['hgv_share']"}
      - {when: stream == 'bus', formula: "traffic_periods['flow'] * traffic_periods['bus_share']"}
      - {formula: "traffic_periods['dangerous_goods']"}
  listed_vehicles:
    title: Vehicles listed for the period
    clause: LNEC 4.2
    unit: vehicles
    formula: >-
      sum(traffic_periods['hours'] * listed_flow if traffic_periods['period'] == period else 0 vehicles,
      over=traffic_periods)
  period_hours:
    title: Hours of the period in a day
    clause: LNEC 4.2
    unit: h
    cases:
      - {when: period == 'congested', value: 0}
      - {when: has_periods, formula: listed_hours}
      - {when: period == 'peak', formula: "day_shape['peak-hours'] * 1 h"}
      - {when: period == 'quiet', formula: "day_shape['quiet-hours'] * 1 h"}
      - formula: 24 h - (day_shape['peak-hours'] + day_shape['quiet-hours']) * 1 h
  assumed_share:
    title: Share of the day's traffic, from the peak hour
    clause: LNEC 4.2
    reading: spread_over_day
    where:
      P: "min(day_shape['peak-hours'] * peak_hour_share[tube], 100 %)"
      Q: "min(day_shape['quiet-hours'] * day_shape['quiet-share'], 100 % - P)"
    cases:
      - {when: period == 'peak', formula: P}
      - {when: period == 'quiet', formula: Q}
      - {when: period == 'normal', formula: 100 % - P - Q}
      - {value: 0}
  day_share:
    title: Share of the day's vehicles that come in the period
    clause: LNEC 4.2
    reading: spread_over_day
    cases:
      - when: not has_periods
        formula: assumed_share
      - when: sum(listed_vehicles, over=period) > 0 vehicles
        formula: listed_vehicles / sum(listed_vehicles, over=period)
      - formula: listed_vehicles['all'] / sum(listed_vehicles['all'], over=period)
  hourly_share:
    title: Share of the day's traffic in one hour of the period
    clause: LNEC 4.2
    unit: 1/h
    formula: day_share['all'] / period_hours if period_hours > 0 h else 0 / 1 h
  period_flow:
    title: Traffic in the tube
    clause: LNEC 4.2
    unit: vehicles/h
    formula: aadt[tube] * 1 day * hourly_share
  forward_share:
    title: Share of the tube's traffic in its own direction
    clause: LNEC 4.2
    formula: 100 % if traffic == 'one-way' else forward_traffic_share[tube]
  direction_share:
    title: Share of the tube's traffic in the direction
    clause: LNEC 4.2
    formula: forward_share if direction == 'forward' else 1 - forward_share
  heavy_share:
    title: Share of the period's traffic
    clause: LNEC 4.2
    reading: spread_over_day
    where: {S: "hgv_share[tube] if stream == 'hgv' else bus_share[tube]"}
    formula: S * day_share / day_share['all'] if day_share['all'] > 0 else S

  goods_may_pass:
    title: Dangerous goods may pass in the period
    clause: Spain 5.3.1
    formula: >-
      not known(dangerous_goods_hours[tube]) or dangerous_goods_hours[tube] == 'always' or period == 'quiet'
      or (dangerous_goods_hours[tube] == 'off-peak' and period == 'normal')
  allowed_share:
    title: Share of the dangerous goods that pass in the period
    clause: Spain 5.3.1
    reading: spread_over_day
    where: {allowed: "sum(day_share['goods'] if goods_may_pass else 0, over=period)"}
    cases:
      - {when: not goods_may_pass, value: 0}
      - {when: allowed > 0, formula: "day_share['goods'] / allowed"}
      - formula: period_hours / sum(period_hours if goods_may_pass else 0 h, over=period)
  hgv_congested_share:
    title: Share of the heavy goods vehicles that meet congestion
    clause: LNEC 4.2
    reading: congested_period
    formula: min(congestion[tube] * 1 day * max(hourly_share, over=period), 1)
  goods_congested_share:
    title: Share of the dangerous goods that meet congestion
    clause: Spain 5.3.1
    reading: congested_period
    where: {barred: 'sum(0 h if goods_may_pass else period_hours, over=period)'}
    formula: clamp((congestion[tube] * 1 day - barred) * max(hourly_share, over=period), 0, 1)
  hgv_traffic:
    title: Heavy goods vehicles in the period
    symbol: TH
    clause: LNEC 4.1
    unit: vehicles/day
    formula: >-
      aadt[tube] * hgv_share[tube]
      * (hgv_congested_share if period == 'congested' else day_share['hgv'] * (1 - hgv_congested_share))
  goods_traffic:
    title: Vehicles with dangerous goods in the period
    clause: LNEC 4.1
    unit: vehicles/day
    formula: >-
      aadt[tube] * hgv_share[tube] * dangerous_goods_share[tube]
      * (goods_congested_share if period == 'congested' else allowed_share * (1 - goods_congested_share))
