# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  virtual_ventilation:
    title: The virtual tunnel has the method's own air speed, start of the fans and fire position
    clause: '4.1.2.1'
    after: 0.1.0
    results: >-
      Simulated tunnels that state `fire_air_speed` or `detection_time`, or whose exits are further apart than the
      decree allows.
    earlier: >-
      None. The yardstick moved with the tunnel. To change the method's own figures, override `usual_air_speed` or
      `usual_fan_start`.
    changes: [risk_index, reference_risk_coefficient]
    notes: [simulated]
  speed_on_the_road:
    title: Both tunnels have the speed on the road, which is the decree's limit by default
    clause: '4.3.1, 4.3.2'
    after: 0.1.0
    results: 'Tunnels whose `speed_limit` is not 100 km/h (two-way or urban: 80 km/h).'
    earlier: >-
      State `road_speed` equal to `speed_limit`. `readings: {speed_of_traffic: own-limit}` gives the real tunnel alone
      its limit.
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    when:
      - {speed_limit: {up_to: 79.9}}
      - {speed_limit: {above: 80, up_to: 99.9}}
      - {speed_limit: {above: 100}}
      - {speed_limit: {up_to: 80}, traffic: one-way, setting: interurban}
      - {speed_limit: {above: 80}, traffic: two-way}
      - {speed_limit: {above: 80}, setting: urban}
  adverse_draught:
    title: Without `portal_pressure`, each fire takes the worse of no draught and an adverse one
    clause: '4.1.1.3, 4.3.2'
    after: 0.1.0
    results: Simulated tunnels, above all those without fans.
    earlier: '`readings: {unknown_draught: calm}`'
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    notes: [simulated]
  three_minutes_of_traffic:
    title: Entering vehicles drive the air for 3 minutes in every tunnel
    clause: '4.1.2.3, 4.2.2.1'
    after: 0.1.0
    results: Simulated tunnels where the real or the virtual one does not close in 3 minutes.
    earlier: '`readings: {traffic_draught: own-closure}`'
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    notes: [simulated]
  queue_on_both_sides:
    title: In congestion, vehicles stand on both sides of the fire
    clause: '4.2.2.2, 4.3.1'
    after: 0.1.0
    results: Tunnels with `congestion` above 0.
    earlier: '`readings: {congested_fire: flowing}`'
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    when: [{congestion: {above: 0}}]
  congestion_is_needed:
    title: The method asks for the hours of congestion
    clause: '4.2.2.2'
    after: 0.1.0
    results: A tunnel without `congestion` is provisional.
    earlier: 'State `congestion: 0 h`.'
    changes: [status]
    notes: [congestion-not-given]
  late_fans_never_better:
    title: Fans that start later are never better
    clause: '4.2.2.2'
    after: 0.1.0
    results: Simulated tunnels with a `detection_time` other than 150 s.
    earlier: '`readings: {late_fans: as-simulated}`'
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    given: [detection_time]
    notes: [simulated]
  centre_needs_closure:
    title: The factor for a control centre needs signals and barriers too
    clause: '4.1.2.3, table 11'
    after: 0.1.0
    results: Tunnels with a control centre and no way to close.
    earlier: '`readings: {control_centre_credit: alone}`'
    changes: [tube_factor]
    when:
      - {control_centre: yes, portal_signals: no}
      - {control_centre: yes, portal_barriers: no}
  overtaking_one_way:
    title: The factor for a ban on overtaking is for one-way tubes
    clause: '4.1.2.3, table 12'
    after: 0.1.0
    results: Two-way tubes with more than two lanes and `hgv_overtaking_ban`.
    earlier: '`readings: {overtaking_scope: any-tube}`'
    changes: [tube_factor]
    when: [{traffic: two-way, hgv_overtaking_ban: yes, lanes_per_tube: {above: 2}}]
  lay_bys_as_required:
    title: Lay-bys count wherever `es-minimum` requires them
    clause: '2.7.3, 2.21.1.1, 2.21.2.1.1'
    after: 0.1.0
    results: Tunnels over 1,000 m with no lay-bys.
    earlier: '`readings: {other_lay_bys: not-required}`'
    changes: [tube_factor]
    when: [{tube_lacks_lay_bys: yes}]
  design_traffic:
    title: A new tunnel is assessed on `design_aadt`
    clause: '4.1.2.1'
    after: 0.1.0
    results: New tunnels. Without the field they are provisional.
    earlier: None. The clause names the design year.
    changes: [status]
    notes: [design-traffic-not-given]
  closure_and_occupancy:
    title: '`closure_time` and the three occupancies are used'
    clause: tables 14 and 19
    after: 0.1.0
    results: Tunnels that state them.
    earlier: None. Leave the fields out to get the tables' values.
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    given: [closure_time, car_occupancy, hgv_occupancy, bus_occupancy]
  highest_coefficients:
    title: >-
      `risk_coefficient` and `reference_risk_coefficient` are each tunnel's highest
    clause: '4.1.2.2'
    after: 0.1.0
    results: Tunnels whose index comes from another tube or fire position, and those that lack required exits.
    earlier: Read `governing_coefficient` and `governing_reference_coefficient`, or `CR_TR` and `CR_TV`.
    changes: [risk_coefficient, reference_risk_coefficient]
    when: [{another_case_governs: yes}, {lacks_exits: yes}]
  more_limits_checked:
    title: More limits are checked (closure, draught, air speed, fans, credit for improvements)
    clause: '4.1.2.3, 4.2.2, 4.3.2'
    after: 0.1.0
    results: The status can become `provisional`.
    earlier: None. The source states these limits.
    changes: [status]
    notes:
      [closure-without-signals, credit-without-improvement, draught-not-adverse, convection-out-of-range,
       air-too-fast-for-a-layer, air-too-slow-to-push-smoke, fans-cannot-be-relied-on]
  own_fire_positions:
    title: A tunnel that lacks required exits has its own fire positions in the trace
    clause: '4.1.2.2'
    after: 0.1.0
    results: Addresses and overrides that name a position or a pattern of such a tunnel.
    earlier: >-
      Write `stretch` for `main`, `stretch-centre` for `centre`, and `stretch-one-way`, `stretch-back` and so on for
      the patterns.
  numbered_simulations:
    title: A simulation has a number for its draught and for its start of the fans
    clause: '4.2.2'
    after: 0.1.0
    results: Addresses of `smoke`, `queue_smoke`, `accident_trapped` and `queue_trapped`, where more than one is tried.
    earlier: None is needed. An address with no numbers reads the first of each.
  longer_cells:
    title: A tube without fans has cells of 20 m where its ways out are over 500 m apart
    clause: '4.2.2'
    after: 0.1.0
    results: Those simulated tunnels.
    earlier: Override `cell_size` with 8 m.
    changes: [risk_index, risk_coefficient, reference_risk_coefficient]
    notes: [simulated]
    when: [{has_fans: no, longest_gap: {above: 500}}]
  more_stand_ins:
    title: '`outside_temperature`, `fan_run_up` and `jet_speed` are stand-ins'
    clause: '4.2.2'
    after: 0.1.0
    results: A simulated result for which every other stand-in was supplied is provisional again.
    earlier: None. No clause states them. Override them too.
    changes: [status]
    notes: [simulated]
