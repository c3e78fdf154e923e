# What earlier releases had wrong. `verify` names these, and docs/upgrading.md is written from them.
corrections:
  worse_smoke_model:
    title: Each fire runs under mixed smoke and under two layers, and the worse counts
    clause: '8.4.1'
    after: 0.1.0
    results: Fire damage rises where people stand upwind or the air is nearly still.
    earlier: '`readings: {smoke_model: mixed}`'
    changes: [simulations]
  congested_reference:
    title: The reference of a congested one-way tunnel has extraction too
    clause: '6.2'
    after: 0.1.0
    results: The reference risk, the ratio and maybe the verdict of congested one-way tunnels.
    earlier: '`readings: {congestion_cause: incidents}`'
    changes: [reference_risk]
    when: [{traffic: one-way, congestion: {above: 0}}]
