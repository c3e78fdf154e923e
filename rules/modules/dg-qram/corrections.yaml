# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  worse_smoke_model:
    title: Each fire runs under mixed smoke and under two layers, and the worse counts
    clause: not in the sources
    after: 0.1.0
    results: Fire damage rises where people stand upwind or the air is nearly still.
    earlier: '`readings: {smoke_model: mixed}`'
    changes:
      [expected_value, fn_curve, expected_deaths, expected_injured, through_tunnel_expected_value, individual_risk,
       traffic_limit]
    notes: [simulated]
  one_tree_for_tanks:
    title: All tanks share one event tree of leak, hole and ignition
    clause: '4.1.2.1, table 3'
    after: 0.1.0
    results: E6, E10 and E11 are a quarter as frequent. E4, E5, E8 and E9 are more frequent.
    earlier: Override `scenario_probability` for those scenarios.
    changes: [scenario_probability]
    notes: [simulated]
  three_explosion_times:
    title: An explosion is the mean of an early, a usual and a late one
    clause: not in the sources
    after: 0.1.0
    results: The victims of E3, E5, E7, E8 and E13.
    earlier: Override `timing_factor` with 1.
    changes: [timing_factor]
    notes: [simulated]
  stated_escape_speed:
    title: Smoke does not slow a stated `escape_speed` again
    clause: LNEC 4.2
    after: 0.1.0
    results: The risk falls for tunnels that give `escape_speed`.
    earlier: Override `speed_in_smoke` with 0.36.
    changes: [speed_in_smoke]
    given: [escape_speed]
    notes: [simulated]
