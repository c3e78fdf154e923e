# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  timing:
    title: Time of an explosion, in equal shares
    members: {early: Early, usual: Usual, late: Late}
    usual: usual
  fireball_measure:
    title: Measure of a fireball of 1 kg
    members: {diameter: 'Diameter, m', duration: 'Duration, s'}

readings:
  queue_in_reach:
    title: The count of people within reach
    clause: slides, part 5
    reason: >-
      The slides take the whole reach R at the density of a queue, and R less the queue again at that of flowing
      traffic. We count the queue only as far as it goes, and never a negative length. Traffic past the accident
      drives on, and people who have reached an exit by the time of the explosion are spared.
  explosion_times:
    title: The time of an explosion
    clause: not in the sources
    reason: >-
      With one fixed time, no closure or warning after it could matter. We take the mean victims of three times. The
      time at which a cloud finds a spark varies more than the time that a fire takes to burst a tank.
  explosion_model:
    title: The reach of an explosion
    clause: Spain 5.2.2.2
    reason: >-
      The methodology names the fireball and the blast, and gives no formula for either. In ours, the fireball's
      volume fills the tube, and the blast's energy raises the pressure of an ideal gas evenly within its reach.

tables:
  timing_factor:
    title: Time of an explosion over its usual time
    clause: not in the sources
    reading: explosion_times
    keys: [scenario]
    columns: {timing: [early, usual, late]}
    otherwise: Nothing explodes in this scenario.
    rows:
      - [[E5, E8], 0.25, 1, 4]
      - [[E3, E7, E13], 0.5, 1, 2]
  fireball:
    title: Size of a fireball
    clause: Spain 5.2.2.2
    keys: [fireball_measure]
    stand_in:
      reason: The program's model is not at hand. This is the usual correlation; in a tube its volume fills a length.
      factor: [0.625, 1.6]
      supply: Override fireball[diameter] and fireball[duration].
    rows:
      - [diameter, 5.8]
      - [duration, 0.45]
  blast_yield:
    title: Energy that goes into the blast
    clause: Spain 5.2.2.2
    unit: MJ/kg
    keys: [scenario]
    otherwise: Nothing explodes in this scenario.
    stand_in:
      reason: >-
        The program's model is not at hand. We take a tenth of a cloud's heat, and the work of a flashing liquid,
        as raising the pressure of the air within reach.
      factor: [0.25, 4]
      supply: Override blast_yield[E8] and the like.
    rows:
      - [[E5, E8], 0.1 * heat_of_combustion]
      - [[E3, E7, E13], 0.05]

values:
  pi: {title: Circumference over diameter, clause: geometry, value: 3.141592653589793}
  pressure_per_energy:
    title: Rise of pressure for each unit of energy in a volume of air
    symbol: γ - 1
    clause: not in the sources
    reading: explosion_model
    value: 0.4
  explosion_time:
    title: Time from the accident to the explosion
    clause: not in the sources
    unit: s
    formula: development_time * timing_factor
  exploding_mass:
    title: Mass that explodes
    clause: Spain 5.2.2.2
    unit: kg
    reading: source_terms
    formula: min(vapour_rate * development_time, load) if scenario in ('E5', 'E8') else load
  fireball_scale:
    title: Cube root of the burning mass in kg
    clause: Spain 5.2.2.2
    reading: explosion_model
    formula: (exploding_mass / 1 kg)**(1 / 3)
  flame_reach:
    title: Reach of the flame and its radiation along the tube
    clause: Spain 5.2.2.2
    unit: m
    reading: explosion_model
    where:
      D: "fireball['diameter'] * fireball_scale * 1 m"
      T: "fireball['duration'] * fireball_scale * 1 s"
      emitted: "fuel['radiated'] * exploding_mass * heat_of_combustion / (pi * D**2 * T)"
      harmful: "exp((physical_dose['heat'] - ln(T / 1 s)) / physical_probit['heat', 'n']) * 1 W/m2"
    cases:
      - {when: scenario == 'E13', value: 0}
      # Half the fireball's volume goes each way, and its end radiates like a disc.
      - formula: >-
          pi * D**3 / 12 / cross_section_area[tube]
          + sqrt(cross_section_area[tube] / pi * max(emitted / harmful - 1, 0))
  blast_reach:
    title: Reach of the blast along the tube
    clause: Spain 5.2.2.2
    unit: m
    reading: explosion_model
    formula: pressure_per_energy * blast_yield * exploding_mass / (2 * cross_section_area[tube] * zone_pressure)
  reach:
    title: Reach of the zone
    symbol: R
    clause: LNEC 4.1; slides, part 5
    unit: m
    reading: explosion_model
    formula: max(flame_reach, blast_reach)

  timed_reach:
    title: Reach of the zone, for an explosion at this time
    clause: not in the sources
    note: A cloud grows until it ignites, and its reach along a tube is nearly in proportion to its mass.
    unit: m
    reading: explosion_times
    formula: reach * min(vapour_rate * explosion_time, load) / exploding_mass if scenario in ('E5', 'E8') else reach

  queueing_time:
    title: Time in which the queue grows
    symbol: t_jam
    clause: slides, part 5
    unit: s
    formula: min(explosion_time, closure_delay)
  share_still_there:
    title: Share of the queue's people who have not reached an exit
    clause: slides, escape
    reading: queue_in_reach
    where:
      early: 1 - clamp((explosion_time - alarm_time) / longest_walk, 0, 1)
      late: >-
        clamp((queueing_time - explosion_time + longest_walk / 2) / queueing_time, 0, 1)
        if queueing_time > 0 s else 0
    formula: reluctance['staying'] + (1 - reluctance['staying']) * max(early, late)
  queue_length:
    title: Length of the queue
    symbol: L_jam
    clause: slides, part 5
    unit: m
    reading: queue_in_reach
    formula: length[tube] if stands_in_congestion else arriving_flow * queueing_time / (lane_density * lanes_each_way)
  flowing_people:
    title: People in the traffic that comes up
    symbol: D_RUF
    clause: slides, part 5
    unit: people/m
    reading: queue_in_reach
    formula: 0 people/m if stands_in_congestion else arriving_flow / mean_speed * mean_occupancy
  queue_people:
    title: People still in the queue
    symbol: D_RUJ
    clause: slides, part 5
    unit: people/m
    reading: queue_in_reach
    cases:
      - when: stands_in_congestion
        formula: congested_density * mean_occupancy * share_still_there
      - formula: max(lane_density * lanes_each_way * mean_occupancy * share_still_there, flowing_people)
  leaving_people:
    title: People in the traffic that has passed
    clause: slides, part 5
    unit: people/m
    reading: queue_in_reach
    formula: flowing_people['after'] if side == 'before' else flowing_people['before']
  room:
    title: Distance to the portal
    clause: slides, part 5
    unit: m
    formula: accident_position if side == 'before' else length[tube] - accident_position
  explosion_victims:
    title: Victims of the explosion
    symbol: N
    clause: slides, part 5
    unit: people
    reading: queue_in_reach
    formula: >-
      mean(sum(zone_weight * (crew + sum(min(timed_reach, room, queue_length) * queue_people
      + max(min(timed_reach, room) - queue_length, 0 m) * flowing_people
      + max(min(timed_reach, room) - mean_speed * explosion_time, 0 m) * leaving_people, over=side)), over=zone),
      over=timing)
