# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  full_fire_source:
    title: The share of whole-vehicle fires against the time of arrival
    clause: 8.8, table 38
    reason: Table 38 gives 0.60 for an arrival in 20 minutes. The case study uses 0.55.
    default: table
    choices:
      table: Table 38, linear through 5, 15 and 25 minutes
      example: The same, but through the case study's 0.55 at 20 minutes
  leak_damage_sum:
    title: The damage of a leak in U4, U13 and U22
    clause: 8.4.2, 8.9.2
    reason: The text adds the mechanical damage to that of the leak. The case study does so only in FU4.
    default: added
    choices: {added: The leak's 0.5 plus the mechanical damage, alone: "The leak's 0.5 alone, as the case study"}
  two_way_follow_ups:
    title: Follow-up collisions (C2) in a two-way tunnel
    clause: 8.2.1, 8.4.3
    reason: >-
      8.2.1 places them under congestion for two-way tunnels, yet 8.4.3 gives the damages for branch C2 there.
      Counting them errs on the safe side.
    default: counted
    choices: {counted: Branch C2 is counted, left-out: Branch C2 is left out}
  speed_effect:
    title: Mechanical damage against speed
    clause: '8.8'
    reason: >-
      The formula is lost from our copy; the text makes the damage proportional to kinetic energy. Cars start
      from 100 km/h one-way and 80 km/h two-way. HGVs and buses start from 80 km/h and go no faster.
    default: squared
    choices: {squared: With the square of the speed, unchanged: No change with speed}
  two_way_model_tunnel:
    title: The two-way model tunnel whose fire damage is taken
    clause: 8.4.1, 8.4.3
    reason: Fire damage is tabulated for a few lengths, with no rule for those between.
    default: nearest
    choices:
      nearest: The nearest in length with this ventilation, and the longer on a tie
      interpolate: Linear between the two neighbouring lengths
  closure_in_queue:
    title: The closing time behind the queue of follow-up collisions
    clause: 8.2.3, 8.8
    reason: >-
      Clause 8.2.3 sets the mean closing time to 90 s, and 8.8 lets the user change what a measure affects. A tunnel
      that closes later than the emergency services arrive, or never, is taken to be closed by them.
    default: given
    choices: {given: The tunnel's closure_time, standard: 90 s in every tunnel}
  enforcement_below_100:
    title: Section control in a one-way tunnel with a limit between 80 and 100 km/h
    clause: '8.8'
    reason: >-
      The guide gives the effect at 100 km/h only. If it stopped there, a slightly lower limit would raise the speeds
      driven.
    default: fading
    choices: {fading: The effect falls linearly to none at 80 km/h, no-effect: It has no effect}
  buses_as_hgvs:
    title: The speed of buses
    clause: 8.6, 8.8
    reason: The guide gives speeds for cars and HGVs. Buses drive like HGVs, and neither exceeds 80 km/h.
  two_way_interpolation:
    title: Two-way fire damage against traffic and exit spacing
    clause: 8.5.3 to 8.5.5
    reason: >-
      The tables give no rule between their rows and columns. The damage runs linearly from 5,000 to 15,000
      vehicles a day and from 250 to 500 m, and is held outside. Ways out over 500 m apart count as none.
  one_way_escape:
    title: Exit spacing in a short tube, or below that of the tables
    clause: 8.4.2, 8.5.1
    reason: >-
      In a tube of up to 500 m the portals are exits enough, with one-way or two-way traffic. One-way exits closer
      than 125 m take the factor for 125 m.
  lost_formulas:
    title: The formulas for B3 and for the length of the queue
    clause: 8.2.2, 8.2.3, 8.9.2
    reason: Both are lost from the normative text of our copy, and are taken from the case study.
  long_without_fans:
    title: A tunnel over 1,000 m with natural ventilation
    clause: 6.2, 8.4.1
    reason: >-
      The model tunnels without fans are at most 1 km long, and the reference has fans from there on. The damage of
      a short model can show that a longer tunnel fails, but not that it passes. Such a pass is conditional.
