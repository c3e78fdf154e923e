# Corrections to the engine and its solvers, which concern every method.
corrections:
  override_spares_reference:
    title: An override describes this tunnel alone, and no longer changes its reference
    after: 0.1.0
    results: >-
      The reference, the ratio and maybe the verdict of a tunnel with overrides. The override of a stand-in still
      holds for both.
    earlier: 'Add `applies_to: both` to the override.'
    changes: [reference_risk, reference_risk_coefficient, governing_reference_coefficient]
    notes: [override, override-unused]
  overridden_yardstick:
    title: A result whose reference or headline is overridden is provisional
    after: 0.1.0
    results: The status of such a result.
    earlier: None. The verdict is then no longer the method's own.
    changes: [status]
    notes: [reference-overridden, headline-overridden]
  limits_of_mixed_smoke:
    title: Mixed smoke is checked against the critical velocity, and against air under 0.5 m/s
    clause: our solver
    after: 0.1.0
    results: A simulated result gets the notes `people-under-backlayer` and `still-air`, and is provisional.
    earlier: None. Mixed smoke harms nobody there.
    changes: [status]
    notes: [people-under-backlayer, still-air]
  oxygen_limits_fire:
    title: A fire burns no more than the oxygen that reaches it, and its gases follow the fuel burnt
    clause: our solver
    after: 0.1.0
    results: Large simulated fires in slow air, also in your own rules.
    earlier: None. The earlier result was impossible.
    changes: [simulations]
  smoke_radiates:
    title: Smoke radiates to the wall by its extinction, and `wall_emissivity` is the wall's alone
    clause: our solver
    after: 0.1.0
    results: Simulated fires. The gas is warmer, and fans move less air past a fire.
    earlier: None.
    changes: [simulations]
  exit_by_sight:
    title: People choose their exit by the smoke that they see, and no longer by the dose that they would get
    clause: our solver
    after: 0.1.0
    results: Simulated deaths rise a little where an exit lies towards the fire.
    earlier: None.
    changes: [simulations]
  drivers_stop:
    title: Drivers stop at dense smoke
    clause: our solver
    after: 0.1.0
    results: Simulated deaths fall where smoke moves towards arriving traffic.
    earlier: Override `stopping_extinction` with a large value, such as 1000.
    changes: [stopping_extinction]
    notes: [simulated]
  fan_losses:
    title: Jet fans lose a quarter of their thrust, and those within 50 m of the fire fail
    clause: our solver
    after: 0.1.0
    results: Simulated tunnels that give `fan_thrust`.
    earlier: Override `fan_losses` with 0.
    changes: [simulations]
    given: [fan_thrust]
  exit_half_way:
    title: Half way between two exits in even smoke, rounding no longer chooses the exit
    clause: our solver
    after: 0.2.0
    results: >-
      The deaths of a few simulated fires, by up to about 2 %. A fire that is short of oxygen can also move in its
      fourth digit.
    earlier: None.
    changes: [simulations]
