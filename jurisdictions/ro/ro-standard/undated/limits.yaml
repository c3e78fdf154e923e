# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  adverse_pressure:
    title: Portal pressure against the traffic
    clause: '8.6'
    note: In a two-way tube, either direction is against some of the traffic.
    unit: Pa
    formula: max(-portal_pressure[tube], 0 Pa) if traffic == 'one-way' else abs(portal_pressure[tube])

checks:
  outside_law:
    clause: Law 277/2007, article 1 (2)
    when: all(length[tube] <= 500 m, over=tube) or network != 'trans-european'
    optional: true
    effect: note
    text: >-
      Romania's law on tunnel safety binds tunnels longer than 500 m on the trans-European network, and this is not
      one. No minimum requirements are checked.
  length_outside_range:
    clause: 8.4.2
    when: any(length[tube] < 0.5 km or length[tube] > 8 km, over=tube)
    about: one_way_damage
    effect: provisional
    text: The one-way fire damage holds for tubes of 0.5 to 8 km.
  long_natural_tube:
    clause: 8.5.2
    when: any(ventilation[tube] == 'natural' and length[tube] > 1 km, over=tube)
    about: one_way_damage
    effect: provisional
    text: The fire damage for natural ventilation holds up to 1 km. The value for 1 km was taken.
  steep_gradient:
    clause: 8.4.3, 8.6
    when: >-
      any(steepest_gradient > (4 % if traffic == 'one-way' and ventilation[tube] == 'longitudinal' else 3 %), over=tube)
    effect: provisional
    text: The fire damage holds up to a gradient of 3 %, or 4 % in a one-way tube with longitudinal ventilation.
  changing_gradient:
    clause: 8.4.2
    when: >-
      any(has_profile and min(profile['gradient'], over=profile) < 0 < max(profile['gradient'], over=profile), over=tube)
    about: one_way_damage
    effect: provisional
    text: The one-way fire damage holds for a tube that only rises or only falls. The mean gradient was taken.
  other_lanes:
    clause: '8.6'
    when: any(lanes_per_tube[tube] != 2, over=tube)
    effect: provisional
    text: The fire damage holds for two lanes in a tube. More lanes put more people near the fire, which it omits.
  narrow_section:
    clause: '8.6'
    when: cross_section_area < 50 m2
    optional: true
    effect: note
    text: The fire damage assumes a traffic space of 50 to 55 m². Smoke fills a smaller one faster.
  much_narrower_section:
    clause: '8.6'
    when: cross_section_area < 45 m2
    optional: true
    about: tabulated_fire_damage
    effect: provisional
    text: >-
      The fire damage allows only small departures from a cross-section of 50 to 55 m². We draw the line at a tenth
      less.
  two_way_natural_gradient:
    clause: 8.5.3
    when: any(ventilation[tube] == 'natural' and steepest_gradient > 1 %, over=tube)
    optional: true
    about: two_way_damage
    effect: note
    text: The two-way model tunnel without fans has a gradient of 1 %. In a steeper one the fire damage can be higher.
  two_way_rectangular:
    clause: 8.4.3
    when: any(cross_section[tube] == 'rectangular', over=tube)
    optional: true
    about: two_way_damage
    effect: provisional
    text: The two-way model tunnels are all arched.
  longer_than_model:
    clause: 8.4.1, 8.4.3
    when: any(length[tube] > 1.6 * model_length, over=tube)
    about: two_way_damage
    effect: provisional
    text: >-
      The tunnel is much longer than the model tunnel whose fire damage it takes. We draw that line at 1.6 times
      its length.
  shorter_than_model:
    clause: 8.4.1, 8.4.3
    when: any(length[tube] < model_length / 1.6, over=tube)
    about: two_way_damage
    effect: note
    text: The tunnel is much shorter than the shortest model tunnel with its ventilation.
  busier_than_model:
    clause: 8.4.1, 8.5.3 to 8.5.5
    when: any(aadt[tube] > 20000 vehicles/day, over=tube)
    about: two_way_damage
    effect: provisional
    text: >-
      The two-way model tunnels carry at most 15,000 vehicles a day. We count more than 20,000 as outside their
      range.
  slow_detection:
    clause: '8.6'
    when: detection_time > 150 s
    optional: true
    effect: provisional
    text: The fire damage assumes that the ventilation starts after 150 s.
  slow_closure:
    clause: '8.6'
    when: closure_time > standard_closing_time
    optional: true
    about: tabulated_fire_damage
    effect: provisional
    text: The tabulated fire damage assumes that the tunnel is closed within 90 s, and closure_time is longer.
  no_video:
    clause: '8.6'
    when: not known(closure_time) and any(not cctv[tube], over=tube)
    optional: true
    effect: provisional
    text: The closing time of 90 s assumes video detection, and this tunnel has no cameras. Give closure_time.
  no_signals:
    clause: '8.6'
    when: >-
      not known(closure_time)
      and any(not portal_signals[tube] and not (known(portal_barriers[tube]) and portal_barriers[tube]), over=tube)
    optional: true
    effect: provisional
    text: The closing time of 90 s assumes red lights, and this tunnel has no signals at its portals. Give closure_time.
  adverse_portal_pressure:
    clause: '8.6'
    when: any(adverse_pressure > (0 Pa if ventilation[tube] == 'natural' else 20 Pa), over=tube)
    optional: true
    about: tabulated_fire_damage
    effect: provisional
    text: >-
      The portal pressure can drive smoke over the queue. The tabulated fire damage holds only if the required airflow
      is kept in bad weather; otherwise use ro-detailed. We flag any adverse portal_pressure without fans, and over
      20 Pa with them.
  fans_below_pressure:
    clause: '8.6'
    when: >-
      any(ventilation[tube] == 'longitudinal' and fan_thrust[tube]
      <= adverse_pressure * (cross_section_area[tube] if known(cross_section_area[tube]) else 50 m2), over=tube)
    optional: true
    about: tabulated_fire_damage
    effect: not-applicable
    text: >-
      The tabulated fire damage must not be used if the fans cannot reach their air speed, and fan_thrust does not
      even overcome portal_pressure. Use ro-detailed.
  fast_air:
    clause: '8.6'
    when: >-
      any(ventilation[tube] == 'longitudinal' and fire_air_speed[tube] > (2.5 m/s if traffic == 'one-way' else 1.5 m/s),
      over=tube)
    optional: true
    about: tabulated_fire_damage
    effect: provisional
    text: The tabulated fire damage holds for air speeds up to 2.5 m/s one-way and 1.5 m/s two-way.
  slow_air_one_way:
    clause: '8.6'
    when: any(ventilation[tube] == 'longitudinal' and fire_air_speed[tube] < 1.5 m/s, over=tube)
    optional: true
    about: one_way_damage
    effect: not-applicable
    text: The tabulated fire damage must not be used if the fans cannot reach 1.5 m/s. Use ro-detailed.
  slow_air_two_way:
    clause: '8.6'
    when: any(ventilation[tube] == 'longitudinal' and fire_air_speed[tube] < 1 m/s, over=tube)
    optional: true
    about: two_way_damage
    effect: not-applicable
    text: The tabulated fire damage must not be used if the fans cannot reach 1 m/s. Use ro-detailed.
  weak_extraction:
    clause: '8.6'
    when: >-
      any(ventilation[tube] in ('point-extraction', 'transverse') and extraction_flow[tube] < 120 m3/s, over=tube)
    optional: true
    about: two_way_damage
    effect: not-applicable
    text: The tabulated fire damage must not be used if less than 120 m³/s is extracted. Use ro-detailed.
  late_arrival:
    clause: '6.4'
    when: emergency_arrival > 30 min
    optional: true
    effect: note
    text: Help arrives over 15 minutes later than the average. Its effect on rescue must be judged in words.
  enforcement_without_figures:
    clause: '8.8'
    when: any(speed_enforcement[tube] and not enforcement_is_credited, over=tube)
    optional: true
    effect: note
    text: >-
      The guide gives the effect of section control only for a one-way tunnel at 100 km/h, so none is credited.
      You can override enforced_reduction with measured speeds.
  single_one_way_tube:
    clause: 8.2.2 b
    when: traffic == 'one-way' and tubes == 1
    effect: note
    text: f_VK is defined on the traffic of both directions, and was given that of this one tube.
