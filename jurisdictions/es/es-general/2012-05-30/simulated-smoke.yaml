# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
dimensions:
  vehicle:
    title: Kind of vehicle
    members: {light: Light, heavy: Heavy}
  draught: {title: 'Draught that is tried: 1 is none or the stated one, and 2 is adverse', count: draught_count, usual: 1}

simulations:
  smoke:
    title: Smoke at the portal and on the people of the accident
    clause: 4.2.2.1, 4.3.3.2
    solver: smoke_paths
    reading: simulated_conditions
    series: {profile: section, vehicles: vehicle, paths: party}
    # The source states each bare number here. All that it leaves open is in simulation-inputs.yaml.
    parameters:
      section_lengths: section_length
      section_gradients: section_gradient
      area: cross_section_area[tube]
      perimeter: section_perimeter
      height: height[tube] if known(height[tube]) else usual_height
      friction_factor: 0.020
      inlet_loss: inlet_loss
      outlet_loss: outlet_loss
      portal_pressure: outside_pressure
      air_temperature: outside_temperature
      air_density: outside_density
      wall_heat_transfer: wall_convection
      wall_emissivity: 0.7
      wall_thermal_inertia: wall_inertia
      fire_position: simulated_position
      fire_length: mixing_length
      heat_release: fire_power
      radiated_share: radiated_share
      ignition_time: accident_time
      growth_time: growth_time
      co2_rate: co2_rate
      initial_air_speed: initial_air_speed
      normal_air_speed: everyday_air_speed
      detection_time: tried_start
      startup_time: fan_startup
      fan_thrust: available_thrust
      fan_efficiency: 1 - 0.25 * fan_losses if has_fans and known(fan_thrust[tube]) else 1
      fan_loss_length: min(100 m, length[tube] / 4) * fan_losses if has_fans and known(fan_thrust[tube]) else 0 m
      fan_jet_speed: counted_jet_speed
      fan_zone_start: fan_zone_start
      fan_zone_end: fan_zone_end
      target_air_speed: target_speed
      extraction_flow: extracted_flow
      extraction_position: simulated_position
      extraction_length: extraction_length
      supply_flow: supplied_air
      forward_flow: lane_flow * lanes_each_way
      backward_flow: lane_flow * lanes_each_way if traffic == 'two-way' else 0 vehicles/s
      lanes: lanes_each_way
      vehicle_shares: heavy_share if vehicle == 'heavy' else 100 % - heavy_share
      vehicle_speeds: driving_speed
      vehicle_lengths: vehicle_length
      vehicle_drag_areas: 4.55 m2 if vehicle == 'heavy' else 0.9 m2
      vehicle_gap: queue_spacing - vehicle_length
      closure_time: draught_end
      congestion_before: standing_length
      congestion_after: standing_length
      congestion_density: standing_density
      duration: simulated_time
      cell_size: cell_size
      layer_cell_size: layer_cell_size
      smoke_model: smoke_layers
      time_step: time_step
      extinction_per_co2: 83000 K/m
      critical_extinction: 0.4 / 1 m
      side: "'before' if (side == 'before') != is_mirrored else 'after'"
      exit_distance: escape_distance
      watched_distance: portal_distance
      path_people: party_on_side
      arrival_times: accident_time
      departure_times: accident_start
      turn_times: accident_turn_time
      exit_times: accident_exit_time
      start_distances: escape_distance
      turn_distances: accident_turn_place
  queue_smoke:
    title: Smoke on the people of the queue
    clause: 4.2.2.1, 4.3.3.2
    extends: smoke
    series: {paths: queue}
    parameters:
      path_people: row_people if entry_time <= entry_end else 0 people
      arrival_times: stop_time
      departure_times: start_time
      turn_times: turn_time
      exit_times: exit_time
      start_distances: stop_place
      turn_distances: turn_place

tables:
  growth_time:
    title: Time in which the fire grows to its peak
    clause: 4.1.1.2, illustrations 1 to 5
    unit: s
    stand_in:
      reason: >-
        The fire curves are lost from our copy. The fire grows linearly and then holds, with the times of table 37 of
        the Romanian guide.
      factor: [0.5, 2]
      supply: Override growth_time for each scenario, from the illustrations.
    keys: [fire_power]
    axes:
      fire_power: {match: linear, unit: MW, below: hold, above: hold}
    rows: [[5, 180], [30, 300], [100, 420]]
  co2_rate:
    title: Carbon dioxide released at the peak
    clause: 4.3.3.2
    unit: kg/s
    stand_in:
      reason: The source gives no yield. The rates are those of table 37 of the Romanian guide.
      factor: [0.625, 1.6]
      supply: Override co2_rate for each scenario.
    keys: [fire_power]
    axes:
      fire_power: {match: linear, unit: MW, below: extend, above: extend}
    rows: [[5, 0.46], [30, 2.8], [100, 9.2]]

values:
  draught_count:
    title: Draughts that are tried
    clause: 4.1.1.3, 4.3.2
    formula: 1 if smoke_model == 'tabulated' or known(portal_pressure[tube]) or unknown_draught == 'calm' else 2
  outside_pressure:
    title: Pressure difference between the portals
    clause: 4.3.2
    unit: Pa
    cases:
      - {when: 'known(portal_pressure[tube])', formula: 'portal_pressure[tube]'}
      - {when: draught == 1, value: 0, reading: unknown_draught}
      - {formula: adverse_wind if is_mirrored else -adverse_wind}
  adverse_wind:
    title: Wind pressure against the traffic
    clause: 4.1.1.3, 4.3.2
    unit: Pa
    value: 20
    stand_in:
      reason: >-
        The source studies weather that drives the smoke back over the queue, and gives no figure. This one is our
        judgement: the pressure of a wind of about 6 m/s on the portal.
      range: [10, 30]
      supply: State portal_pressure.
  draught_end:
    title: Time until which entering vehicles drive the air
    clause: 4.2.2.1
    unit: s
    cases:
      - {when: closure_time == 3 min or traffic_draught == 'own-closure', formula: closure_time}
      - {formula: 3 min}
  is_mirrored:
    title: The entry portal of this two-way tube is its far end
    clause: 4.1.1.3, 4.3.2
    cases:
      - {when: traffic == 'one-way', formula: no}
      - formula: >-
          mean_gradient > 0 or (mean_gradient == 0 and known(portal_pressure[tube]) and portal_pressure[tube] > 0)
        reading: two_way_entry
  simulated_position:
    title: Position of the fire in the simulation
    clause: 4.1.1.3
    unit: m
    formula: length[tube] - fire_position if is_mirrored else fire_position
  simulated_time:
    title: Time that is simulated
    clause: 4.1.1.1, 4.1.1.2
    unit: s
    note: Long enough for the last person to get out, and at most the hour that a lorry burns.
    reading: simulated_conditions
    where:
      pace: max(1 / min(clear_speed, smoky_speed), reaction_time / queue_spacing)
      last_start: max(accident_start, over=party) + reaction_time
      # A tunnel with closer exits runs as long as the virtual one, so that the two can share an airflow.
      longest: max(max(escape_distance, over=side), virtual_gap if blocks_exit else 0 m)
    formula: min(1 min * ceil((last_start + longest * pace) / 1 min), 1 h)
  is_cut_short:
    title: Somebody is neither trapped nor out when that time ends
    clause: 4.3.3.2
    formula: >-
      smoke_model != 'tabulated' and any(pattern_belongs and simulated_time >= 1 h and any(
      (has_queue and smoke['undecided'] + queue_smoke['undecided'] > 0)
      or (congested_share > 0 and standing_smoke['undecided'] > 0),
      over=(scenario, side, draught, start)), over=pattern)

checks:
  draught_not_adverse:
    clause: 4.1.1.3, 4.3.2
    when: >-
      smoke_model != 'tabulated' and traffic == 'one-way'
      and all(known(portal_pressure[tube]) and portal_pressure[tube] >= 0, over=tube)
    optional: true
    effect: provisional
    text: >-
      The source studies weather that drives the smoke back over the queue, and this portal_pressure does that in no
      tube. State the unfavourable pressure, or leave the field out.
  still_walking:
    clause: 4.3.3.2
    when: any(position_is_studied and is_cut_short, over=(tube, position))
    optional: true
    effect: provisional
    text: Some people are still walking in clear air when the simulated time ends. They count as escaped.
  people_under_backlayer:
    clause: 4.2.2
    when: >-
      smoke_model != 'tabulated' and smoke_layers == 'mixed' and any(position_is_studied and any(pattern_belongs
      and any(has_queue and smoke['people_under_backlayer'] + queue_smoke['people_under_backlayer'] > 0 people,
      over=(scenario, side, draught, start)), over=pattern), over=(tube, position))
    optional: true
    effect: provisional
    text: >-
      The air at a fire is slower than the critical velocity, and people stand upwind. Real smoke would spread over
      them, and mixed smoke does not. Choose smoke_model=two-layer to count them.
  still_air:
    clause: 4.2.2
    when: >-
      smoke_model != 'tabulated' and smoke_layers == 'mixed' and any(position_is_studied and any(pattern_belongs
      and any(has_queue and smoke['mean_air_speed'] < 0.5 m/s,
      over=(scenario, side, draught, start)), over=pattern), over=(tube, position))
    optional: true
    effect: provisional
    text: >-
      The air at a fire moves at less than 0.5 m/s. The mixed model does not apply there, because its smoke stays at
      the fire. Choose smoke_model=two-layer.
