# yaml-language-server: $schema=../../schemas/rules.schema.json
# A bisection on the logarithm of the traffic. Each trial is the whole assessment with another aadt.
readings:
  traffic_search:
    title: The search for the greatest traffic
    clause: Spain 5.3.2
    reason: >-
      All traffic grows alike, and the hours of congestion stay. The risk grows at least as fast as the traffic, which
      brackets the limit; six halvings narrow it, and the result is a traffic at which the verdict was found to hold.
      The search ends at 2,000 vehicles an hour in a lane.

values:
  wants_traffic_limit:
    title: The greatest traffic is asked for
    clause: Spain 5.3.2
    formula: known(traffic_limit_for) and has_criterion
  to_kept_limit:
    title: Ratio to the limit that is to be kept
    clause: Spain 5.3.2
    formula: to_lower_limit if traffic_limit_for == 'acceptable' else to_upper_limit
  present_ratio:
    title: That ratio at the present traffic
    clause: Spain 5.3.2
    formula: modelled(to_kept_limit)
  capacity_factor:
    title: Traffic that fills the lanes, over the present one
    clause: Spain 5.3.2
    reading: traffic_search
    formula: min(2000 vehicles/h * lanes_per_tube[tube] / max(period_flow, over=period), over=tube)
  search_top:
    title: Top of the search, over the present traffic
    clause: Spain 5.3.2
    formula: capacity_factor if present_ratio * capacity_factor < 1 else min(max(1 / present_ratio, 1), capacity_factor)
  search_span:
    title: Top of the search over its bottom
    clause: Spain 5.3.2
    formula: search_top / min(1, search_top, 0.9 / max(present_ratio, 0.9))
  kept_0:
    title: Traffic that keeps the verdict at the start, over the present one
    clause: Spain 5.3.2
    formula: search_top / search_span
  tried_1: {title: Traffic of trial 1, clause: Spain 5.3.2, formula: kept_0 * search_span**(1 / 2)}
  kept_1:
    title: Traffic that keeps the verdict after trial 1
    clause: Spain 5.3.2
    formula: tried_1 if trial_1(to_kept_limit) <= 1 else kept_0
  tried_2: {title: Traffic of trial 2, clause: Spain 5.3.2, formula: kept_1 * search_span**(1 / 4)}
  kept_2:
    title: Traffic that keeps the verdict after trial 2
    clause: Spain 5.3.2
    formula: tried_2 if trial_2(to_kept_limit) <= 1 else kept_1
  tried_3: {title: Traffic of trial 3, clause: Spain 5.3.2, formula: kept_2 * search_span**(1 / 8)}
  kept_3:
    title: Traffic that keeps the verdict after trial 3
    clause: Spain 5.3.2
    formula: tried_3 if trial_3(to_kept_limit) <= 1 else kept_2
  tried_4: {title: Traffic of trial 4, clause: Spain 5.3.2, formula: kept_3 * search_span**(1 / 16)}
  kept_4:
    title: Traffic that keeps the verdict after trial 4
    clause: Spain 5.3.2
    formula: tried_4 if trial_4(to_kept_limit) <= 1 else kept_3
  tried_5: {title: Traffic of trial 5, clause: Spain 5.3.2, formula: kept_4 * search_span**(1 / 32)}
  kept_5:
    title: Traffic that keeps the verdict after trial 5
    clause: Spain 5.3.2
    formula: tried_5 if trial_5(to_kept_limit) <= 1 else kept_4
  tried_6: {title: Traffic of trial 6, clause: Spain 5.3.2, formula: kept_5 * search_span**(1 / 64)}
  kept_6:
    title: Traffic that keeps the verdict after trial 6
    clause: Spain 5.3.2
    formula: tried_6 if trial_6(to_kept_limit) <= 1 else kept_5
  traffic_limit:
    title: Traffic up to which the verdict is kept
    clause: Spain 5.3.2
    unit: vehicles/day
    cases:
      - when: at_limit(to_kept_limit) <= 1
        formula: aadt * kept_6
      - not-applicable: The search found no traffic that keeps this verdict.

variants:
  modelled: {title: By this model whatever the events, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube]'}}
  trial_1: {title: Trial 1, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * tried_1'}}
  trial_2: {title: Trial 2, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * tried_2'}}
  trial_3: {title: Trial 3, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * tried_3'}}
  trial_4: {title: Trial 4, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * tried_4'}}
  trial_5: {title: Trial 5, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * tried_5'}}
  trial_6: {title: Trial 6, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * tried_6'}}
  at_limit: {title: At the greatest traffic, clause: Spain 5.3.2, role: alternative, set: {aadt: 'aadt[tube] * kept_6'}}

checks:
  limit_is_capacity:
    clause: Spain 5.3.2
    when: wants_traffic_limit and kept_6 * search_span**(1 / 64) >= capacity_factor
    about: traffic_limit
    effect: note
    text: The verdict is kept until the lanes are full, which is where the search for the greatest traffic ends.
  limit_by_model:
    clause: Spain 5.3.2
    when: wants_traffic_limit
    about: traffic_limit
    effect: note
    text: The greatest traffic comes from this model, never from a table of events, and keeps the hours of congestion.
  limit_without_criterion:
    clause: Spain 5.3.2
    when: known(traffic_limit_for) and not has_criterion
    effect: error
    text: traffic_limit_for needs a criterion; state risk_criterion, or take a national method.
