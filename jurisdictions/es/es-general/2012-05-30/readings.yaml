# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  heavy_vehicles:
    title: Heavy vehicles in tables 3 and 12
    clause: 4.1.2.1, 4.1.2.3
    reason: They are HGVs and buses. Both tables run linearly between their columns, and are held outside.
  lane_steps:
    title: Lane widths between the rows of table 4
    clause: 4.1.2.3
    reason: The factor is linear through 3.0, 3.2 and 3.4 m, and steps below 3.0 m and above 3.6 m.
  lay_by_scope:
    title: The tunnels that need lay-bys
    clause: 4.1.2.3, table 6
    reason: A tube has the factor of 1.05 just where es-minimum finds that it lacks lay-bys. See other_lay_bys.
  gradient_sign:
    title: Rising and falling gradients
    clause: 4.1.2.3, table 8
    reason: The text lets the analyst ease the factor on a rise. We count the size of a gradient, whatever its sign.
  rescue_steps:
    title: The limits of the bands in table 10
    clause: 4.1.2.3
    reason: The bands share their ends. 2 and 5 minutes give 0.85, 10 gives 1.00 and 15 gives 1.15.
  control_centre_credit:
    title: What earns the factor of table 11
    clause: 4.1.2.3
    reason: The table asks for a control centre with access control. Its heading speaks only of the possibility.
    default: with-closure
    choices: {with-closure: A control centre with signals and barriers at the portals, alone: A control centre}
  overtaking_scope:
    title: The tubes in which a ban on overtaking earns the factor of table 12
    clause: 4.1.2.3
    reason: >-
      The text speaks of one-way tubes with more than one lane, and its heading only of the lanes. The decree bans
      overtaking in every two-way tube (2.14.4), so the virtual tunnel has that ban too.
    default: one-way-tubes
    choices: {one-way-tubes: One-way tubes only, any-tube: Any tube with more than one lane each way}
  loudspeaker_split:
    title: Loudspeakers in the tube and in the escape routes
    clause: 4.1.2.3
    reason: >-
      The escape routes earn 20 to 40 % of the saving, and we take the middle. They are taken to have loudspeakers if
      the tube has, unless exit_loudspeakers says otherwise.
  extinguisher_places:
    title: Where there are extinguishers
    clause: 4.1.2.3
    reason: Every emergency station has them. Without stations they count only if the tunnel file states them.
  full_reductions:
    title: The reaction time that warnings save
    clause: 4.1.2.3, table 14
    reason: >-
      The table gives the most that each may save, and the analyst justifies a figure. We take the most in both
      tunnels. Override loudspeaker_gain, radio_gain, inside_sign_gain or portal_sign_gain for less.
  virtual_equipment:
    title: The virtual tunnel's equipment
    clause: 4.1.2.1
    reason: >-
      It has just what its class requires, and the exit spacing that goes with that equipment. Any fans are
      longitudinal and reach their target, at the method's own air speed and time. It takes no setting of the real one.

  exit_places:
    title: Where the exits lie
    clause: 4.1.1.3
    reason: >-
      At every exit_spacing from the entry portal. A tube no longer than the spacing has none. Of equally long
      stretches, the tabulated model takes the first.
  exits_in_one_tunnel:
    title: Exits in the real tunnel and none in the virtual one
    clause: 4.1.1.3
    reason: The source has only the opposite case. We mirror it, and set the fire in the longest stretch of each.
  stretch_place:
    title: Where the stretch lies in a simulated tube
    clause: 4.1.1.3
    reason: >-
      The source only asks for the longest stretch. The airflow depends on the place of the fire, so fires at two
      places would move the index even between equal tunnels.
    default: shared
    choices:
      shared: Around one place in both tunnels, as near to 80 % of the length (or the centre) as it fits
      first: At the entry portal
  worst_case:
    title: Several fire positions and ways of the smoke
    clause: 4.1.1.3, 4.3.2
    reason: >-
      The two tunnels must place the fire by the same rule, so each position has its own index and the highest counts.
      At one position, each tunnel takes the way of the smoke that is worst for it. The coefficient that is reported
      for a tunnel is its highest.
  nobody_trapped:
    title: Nobody is trapped in the virtual tunnel
    clause: 4.1.2.4
    reason: >-
      The source does not foresee it. The index is then unbounded, or the ratio of the factors if nobody is trapped in
      the real tunnel either.

  design_flow:
    title: The flow that forms the queue
    clause: 4.3.1
    reason: The source does not say which hour. We take the peak hour, even over the lanes.
  stopped_spacing:
    title: The spacing of stopped vehicles
    clause: 4.3.1, 4.3.2
    reason: 4.3.1 gives a figure, 8 m and a gap of 2 m. 4.3.2 speaks of twice a vehicle's length.
    default: two-metre-gap
    choices: {two-metre-gap: 10 m, twice-the-length: 16 m}
  accident_vehicles:
    title: The people in the accident
    clause: 4.1.1.2, 4.3.2
    reason: >-
      E1 has two cars, and E5 an HGV and a car. They count once, not for each lane. All of a coach's people set off at
      300 s, when its last one does.
  two_way_flight:
    title: The way that they flee in a two-way tube
    clause: 4.3.2
    reason: The source has people fleeing both ways, and does not say which way those of the accident take.
    default: half-each-way
    choices: {half-each-way: Half to each side, to-the-entry: 'All towards the entry, as in a one-way tube'}
  queue_mix:
    title: The vehicles in the queue
    clause: 4.1.1.2, 4.3.3.1
    reason: 4.1.1.2 makes them all cars. The formula for the count uses the share of heavy vehicles.
    default: traffic
    choices: {traffic: The mix of the traffic, cars: All cars}
  walking_equations:
    title: Slips in the equations of the escape
    clause: 4.3.2, 4.5.4
    reason: >-
      Taken as printed, they let people walk before they set off and beyond the exit. Here nobody does. Point 3 tests
      the time of setting off, and point 4 adds the last leg, which 4.5.4 subtracts. The first vehicle meets those who
      set off at 90 s.
  who_enters:
    title: The last vehicle to enter
    clause: 4.3.1
    reason: >-
      Vehicles count until the queue reaches the start of the stretch, or until one would pass the portal after the
      tube is closed or after smoke has reached that portal.
  fans_keep_the_layer:
    title: Walking in a tube with forced ventilation
    clause: 4.3.2
    reason: The source keeps the speed in clear air if the fans can be relied on. We take it that they can.

  smoke_speed:
    title: The speed of the smoke within its range
    clause: 4.2.1.2
    reason: The analyst justifies a speed within the range of table 16 or 17, and uses it for both tunnels.
    default: middle
    choices: {middle: The middle, low: The slowest, high: The fastest}
  smoke_free_side:
    title: The side of a two-way fire that the tabulated smoke does not take
    clause: 4.3.3.1
    reason: The count goes by time alone, and does not ask where the smoke is.
    default: counted
    choices: {counted: Whoever is late is trapped there too, safe: Nobody is trapped there}
  simulated_conditions:
    title: What the one-dimensional model assumes
    clause: 4.2.2.1
    reason: >-
      The air starts as the traffic and the draught drive it, and has the density of sea level. The section has the
      perimeter of a square, and the fire mixes into 15 m of it. Only the fire's own carbon dioxide darkens the air.
      The people of the accident see the smoke just downwind of the fire until they walk. Without fans, people slow
      down at the times of table 18. The cells, the step and the length of a run are our choice.
  unknown_draught:
    title: The draught where portal_pressure is not given
    clause: 4.1.1.3, 4.3.2
    reason: >-
      The source studies smoke that flows back over the queue, and gives no figure for the weather. Each fire in each
      tunnel takes the worse of no draught and an adverse one.
    default: worse
    choices: {worse: The worse of none and adverse_wind, calm: No draught}
  traffic_draught:
    title: The draught of vehicles that enter after the accident
    clause: 4.1.2.3, 4.2.2.1
    reason: >-
      Vehicles that keep entering hold the smoke back, so a tunnel without barriers could seem the better one. We let
      them drive the air for 3 minutes in every tunnel, which is the quickest closure of table 14. The tunnel's own
      closure still decides who enters.
    default: three-minutes
    choices: {three-minutes: For 3 minutes in every tunnel, own-closure: Until this tunnel is closed}
  late_fans:
    title: Fans that start earlier or later than usual
    clause: 4.2.2.2
    reason: >-
      A simulation without a smoke layer can favour fans that start late, but an operator who knows early could always
      wait. We try fixed starts from the usual one to this tunnel's, and never let a later one trap fewer people.
    default: never-better
    choices: {never-better: A later start is never better, as-simulated: One simulation at detection_time}
  fan_strategy:
    title: What the fans do
    clause: 4.2.2.2
    reason: >-
      One-way longitudinal fans push the smoke ahead, unless queues form on five days a year. Other fans hold a low
      speed, which in a two-way tube is tried each way and at zero. Two-way extraction draws from both sides. Fans
      reach their target whatever the wind, unless fan_thrust is stated. They stand all along the tube, start when
      the fire is detected, and supply no fresh air.
  two_way_entry:
    title: The entry portal of a two-way tube
    clause: 4.1.1.3, 4.3.2
    reason: Both portals are entries. The simulation measures from the higher one, to which the smoke drifts.
