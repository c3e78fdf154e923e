# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  model_speed:
    title: Speed limit of the model tunnels
    clause: 5.2.1, tables 18 and 19
    unit: km/h
    formula: 100 km/h if traffic == 'one-way' else 80 km/h
  model_section:
    title: Traffic space of the model tunnels
    clause: 5.2.3.2, tables 18 and 19
    unit: m2
    value: 53

checks:
  short_tunnel:
    clause: 1.3, 2
    when: length <= 500 m
    effect: provisional
    text: The method is meant for tunnels longer than 500 m.
  outside_regulation:
    clause: Regulation 344/2006, § 1
    when: all(length[tube] <= 500 m, over=tube) or network == 'other'
    optional: true
    effect: note
    text: >-
      Slovakia's minimum requirements bind tunnels longer than 500 m on motorways, expressways and class I roads, and
      this is not one.
  conventional_road:
    clause: 1.3, 2
    when: road == 'conventional'
    optional: true
    effect: note
    text: The method was written for motorways and expressways, and has no other rates for a conventional road.
  other_lanes:
    clause: 3.4, table 21
    when: any(lanes_per_tube[tube] != 2, over=tube)
    effect: provisional
    text: The model holds for two lanes in a tube. Another number needs its own fire simulation.
  hard_shoulder:
    clause: 3.4, table 21
    when: any(shoulder_width[tube] >= 2.5 m, over=tube)
    optional: true
    effect: provisional
    text: >-
      The model tunnels have no emergency lane, and we take a shoulder of 2.5 m or more to be one. It would
      lower the risk.
  steep_gradient:
    clause: '3.4'
    when: any(steepest_gradient >= 3 %, over=tube)
    effect: provisional
    text: The model holds for gradients under 3 %. A steeper one can weaken the ventilation and add collisions.
  slow_detection:
    clause: '3.4'
    when: detection_time > 150 s
    optional: true
    about: tabulated_damage
    effect: provisional
    text: The tabulated fire damage assumes that a fire is detected within 150 s.
  later_detection_than_model:
    clause: 5.2.3.2, tables 18 and 19
    when: detection_time > assumed_detection_time and detection_time <= 150 s
    optional: true
    about: tabulated_damage
    effect: note
    text: >-
      The model tunnels detect a fire after 2 minutes one-way and after 1 minute two-way. This tunnel takes longer,
      but stays within the 150 s of clause 3.4.
  no_detection:
    clause: '3.4'
    when: not known(detection_time) and any(not fire_detection[tube] and not incident_detection[tube], over=tube)
    optional: true
    about: tabulated_damage
    effect: provisional
    text: >-
      The tabulated fire damage assumes that a fire is detected within 150 s, and this tunnel has no automatic
      detection. Give detection_time.
  slow_closure:
    clause: 5.2.3.3, table 20
    when: closure_time > 3.5 min
    optional: true
    about: tabulated_damage
    effect: provisional
    text: The tabulated fire damage assumes that the tunnel is closed within 3.5 minutes, and closure_time is longer.
  no_signals:
    clause: 5.2.3.3, table 20
    when: >-
      not known(closure_time)
      and any(not portal_signals[tube] and not (known(portal_barriers[tube]) and portal_barriers[tube]), over=tube)
    optional: true
    effect: provisional
    text: >-
      The fire damage assumes that red lights close the tunnel within 3.5 minutes, and this tunnel has no signals at
      its portals. Give closure_time.
  weak_ventilation:
    clause: 3.4, tables 18 and 19
    when: any(has_fans and fire_air_speed[tube] < assumed_air_speed, over=tube)
    optional: true
    about: tabulated_damage
    effect: provisional
    text: >-
      The tabulated fire damage assumes fans that reach 2 m/s in a one-way tube, 1 m/s in a two-way tube, and 1.5 m/s
      with extraction.
  fast_air_two_way:
    clause: 5.2.3.2, table 19
    when: traffic == 'two-way' and any(has_fans and fire_air_speed[tube] > 1.5 m/s, over=tube)
    optional: true
    about: tabulated_damage
    effect: provisional
    text: The two-way model tunnels have an air speed of at most 1.5 m/s. Faster air drives more smoke over the queue.
  fast_air_one_way:
    clause: 5.2.3.2, table 18
    when: traffic == 'one-way' and any(has_fans and fire_air_speed[tube] > assumed_air_speed, over=tube)
    optional: true
    about: tabulated_damage
    effect: note
    text: The air moves faster than in the model tunnels, which changes the damage of a fire in congestion.
  high_portal_pressure:
    clause: 5.2.3.2, tables 18 and 19
    when: any(abs(portal_pressure[tube]) > 100 Pa, over=tube)
    optional: true
    about: tabulated_damage
    effect: provisional
    text: The tabulated fire damage assumes 100 Pa between the portals, and portal_pressure is higher.
  fans_below_pressure:
    clause: '3.4'
    when: any(has_fans and fan_thrust[tube] < abs(portal_pressure[tube]) * traffic_space, over=tube)
    optional: true
    about: tabulated_damage
    effect: provisional
    text: >-
      The tabulated fire damage assumes fans that reach their air speed in the site's weather. fan_thrust is less
      than the force of portal_pressure on the traffic space.
  narrow_section:
    clause: 5.2.3.2, tables 18 and 19
    when: cross_section_area < 0.9 * model_section
    optional: true
    about: tabulated_damage
    effect: provisional
    text: >-
      The tabulated fire damage assumes a traffic space of 53 m², and smoke fills a smaller cross-section faster. We
      draw the line at a tenth less.
  wide_section:
    clause: 5.2.3.2, table 21
    when: any(cross_section_area[tube] > 1.1 * model_section, over=tube)
    optional: true
    about: tabulated_damage
    effect: note
    text: The cross-section is over a tenth larger than the model's 53 m². The tabulated fire damage ignores that.
  rough_walls:
    clause: '3.4'
    when: any(lining[tube] != 'rigid', over=tube)
    optional: true
    about: tabulated_damage
    effect: provisional
    text: The model tunnels have flat walls and ceilings, and this tunnel has no lining.
  longer_than_model:
    clause: 3.3.1, 3.4
    when: assessed_length > (2 if traffic == 'one-way' and model_length >= 3 km else 1.6) * model_length
    about: tabulated_damage
    effect: provisional
    text: >-
      The tunnel is much longer than the model tunnel whose fire damage it takes. We draw that line at 1.6 times
      its length, and at twice for the open-ended rows of table 10.
  shorter_than_model:
    clause: 3.3.1, 3.4
    when: assessed_length < model_length / 1.6
    about: tabulated_damage
    effect: note
    text: The tunnel is much shorter than the only model tunnel with its ventilation.
  busier_than_model:
    clause: 3.3.1, tables 11 to 17
    when: traffic == 'two-way' and tube_traffic > 20000 vehicles/day
    about: tabulated_damage
    effect: provisional
    text: >-
      The two-way model tunnels carry at most 15,000 vehicles a day. We count more than 20,000 as outside their
      range.
  distant_exits:
    clause: 5.2.2, table 9
    when: escape_spacing > 500 m and assessed_length > 700 m
    about: table_9
    effect: provisional
    text: Table 9 takes no account of exits, and this tunnel has longer escape routes than its 0.7 km model.
  other_speed:
    clause: 5.2.1, table 21
    when: any(speed_limit[tube] != model_speed, over=tube)
    optional: true
    effect: note
    text: >-
      The mechanical damage holds for 100 km/h one-way and 80 km/h two-way. The method has no formula for this
      tunnel's other limit; you can override mechanical_damage.
  higher_speed:
    clause: 5.2.1
    when: speed_limit > model_speed and risk <= reference_risk
    optional: true
    about: table_8
    effect: provisional
    text: >-
      The tunnel passes with the mechanical damage of a lower speed limit than its own, so its risk is understated.
      Override mechanical_damage with values for its speed.
  distant_lay_bys:
    clause: 5.1.1.2, table 21
    when: min(lay_by_spacing, length) > 1000 m
    optional: true
    effect: note
    text: The share of rear-end collisions after a breakdown assumes lay-bys at most 1,000 m apart.
  other_lane_width:
    clause: table 21
    when: any(lane_width[tube] != 3.5 m, over=tube)
    optional: true
    effect: note
    text: The collision rate assumes lanes 3.50 m wide; you can override base_collision_rate.
  little_congestion:
    clause: table 21
    when: congestion_share < 0.285 %
    effect: note
    text: You gave less than 25 h of congestion a year. The method expects 25 h (0.29 %) from incidents alone.
