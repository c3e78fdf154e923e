# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: ro-detailed
  edition: undated
  extends: ro-standard@undated
  include: [tunnel-fire]
  title: Detailed model of the Romanian guide, with a one-dimensional simulation
  description: >-
    The event tree of the standard model, with the fire damage simulated for this tunnel and for its reference.
    The guide couples a three-dimensional model to the one-dimensional one; we have only the second.

replace:
  values:
    fire_damage:
      title: Fire damage
      clause: 8.4.1
      unit: fatalities/event
      formula: simulated_damage
    bus_fire_damage:
      title: Damage of a bus fire
      clause: 8.4.2, table 13
      unit: fatalities/event
      cases:
        - {when: traffic == 'one-way', formula: "bus_factor * fire_damage['30MW']"}
        - {formula: "bus_factor * fire_damage['30MW']", reading: two_way_bus_fire}
    reference_can_extract:
      title: The model has a fire damage for the reference with extraction
      clause: 8.1.1
      value: yes
    needs_fire_study:
      title: The tunnel is too long for the fire damage of natural ventilation
      clause: 8.1.1
      note: The detailed model simulates the tunnel at its own length.
      value: no

# Extraction in a one-way reference takes six times as long on the fine grid, and moves its risk by about 0.01 %.
amend:
  variants:
    reference:
      clause: '6.2'
      set:
        long_cells_suffice: not reference_is_two_way and all(length[tube] >= 1000 m, over=tube)

# The limits of 8.6 concern the tabulated damage. Those not removed here speak only where a table is used.
remove:
  checks: {steep_gradient: 8.1.1, other_lanes: 8.1.1, narrow_section: 8.1.1, slow_detection: 8.1.1}

checks:
  one_dimensional:
    clause: 8.4.1
    when: yes
    about: simulated_damage
    effect: provisional
    text: >-
      The guide asks for a three-dimensional simulation near the fire. Ours is one-dimensional, with two layers or
      without. Pass the fields of your own run with --hazards, or override fire_damage[event, size] for this tunnel
      and for its reference.
  people_under_backlayer:
    clause: 8.4.1
    when: smoke_model == 'mixed' and any(mixed_smoke_misleads, over=(tube, event, size, volume, position, offset))
    about: simulated_damage
    effect: provisional
    text: >-
      The air at a fire is slower than the critical velocity, and people stand upwind. Real smoke would spread over
      them, and mixed smoke does not. Choose smoke_model=two-layer to count them.
  still_air:
    clause: 8.4.1
    when: smoke_model == 'mixed' and any(air_is_nearly_still, over=(tube, event, size, volume, position, offset))
    about: simulated_damage
    effect: provisional
    text: >-
      The air at a fire moves at less than 0.5 m/s. The mixed model does not apply there, because its smoke stays at
      the fire. Choose smoke_model=two-layer.
  cyanide_beyond_its_law:
    clause: '8.6'
    when: >-
      cyanide_law == 'exponential'
      and any(fire['deaths'] > 0 people and fire['peak_cyanide'] > 0.02 %, over=(tube, event, size, volume, position, offset))
    about: simulated_damage
    effect: provisional
    text: >-
      The guide cites Purser's work of 1989, whose law for cyanide is exponential. Some fires give over 200 ppm, where
      that law kills much faster than the later power law. Compare the result under cyanide_law=power.
