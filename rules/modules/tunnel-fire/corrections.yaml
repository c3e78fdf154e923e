# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  simulated_closure:
    title: Simulated fires take `closure_time`, and their constants are stand-ins or readings
    clause: our solver
    after: 0.1.0
    results: >-
      The risk, if `closure_time` is given. Reports try two more stand-ins, `smoke_emissivity` and `jet_outlet_speed`.
    earlier: Leave `closure_time` out.
    changes: [simulations]
    given: [closure_time]
  flame_radiation:
    title: The flames' radiation adds to the dose
    clause: our solver
    after: 0.1.0
    results: A few more simulated deaths within about 20 m of the fire.
    earlier: Override `fire.radiant_power` with 0.
    changes: [simulations]
  stayers_counted_once:
    title: Those who stay in the burning vehicle are counted once, where 3 % of those who left it stayed too
    clause: our solver
    after: 0.2.0
    results: Simulated deaths fall by up to 3 % of the people in the burning vehicle, which is 1.2 for a bus.
    earlier: Override `fire.incident_people` with `some-stay`.
    changes: [simulations]
