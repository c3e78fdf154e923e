# yaml-language-server: $schema=../../schemas/rules.schema.json
# One call of the smoke and escape solver, for any method that simulates its fire damage.
# The method has a dimension `vehicle` and defines, each with its clause, every name that is used here but not
# defined in this folder or in rules/tunnel. The runs range over whatever those values range over.
simulations:
  fire:
    title: Simulated fire
    clause: our solver
    reading: numerics
    solver: tunnel_fire
    series: {profile: section, vehicles: vehicle, people: walker}
    parameters:
      section_lengths: section_length
      section_gradients: section_gradient
      area: traffic_space
      perimeter: wall_perimeter
      height: height[tube] if known(height[tube]) else usual_height
      friction_factor: 0.02 * air_resistance
      inlet_loss: 0.5 * air_resistance
      outlet_loss: outlet_portal_loss
      portal_pressure: portal_pressure[tube] if known(portal_pressure[tube]) else assumed_pressure
      air_temperature: outside_temperature
      air_density: 1.2 kg/m3 * 288 K / outside_temperature
      wall_heat_transfer: 15 W/m2/K * heat_loss
      wall_emissivity: smoke_emissivity
      wall_thermal_inertia: 3e6 J2/m4/K2/s * heat_loss
      radiated_share: 0.3 * heat_loss

      fire_position: fire_position
      fire_length: fire_mixing_length
      heat_release: heat_release
      ignition_time: ignition_delay
      growth_time: growth_time
      co2_rate: co2_rate
      co_rate: co_rate
      hcn_rate: hcn_rate
      soot_rate: soot_rate
      soot_extinction: soot_extinction
      radiant_power: 0.3 * heat_loss * heat_release
      harmless_flux: bearable_flux
      median_flux: 3.4 * bearable_flux
      flux_exponent: flux_power

      initial_air_speed: initial_air_speed
      normal_air_speed: air_speed_kept
      detection_time: fire_detected
      startup_time: startup_time
      fan_thrust: available_thrust
      fan_efficiency: 1 - 0.25 * fan_losses
      fan_loss_length: min(100 m, length[tube] / 4) * fan_losses
      fan_jet_speed: jet_outlet_speed
      fan_zone_start: first_fan_position
      fan_zone_end: last_fan_position
      target_air_speed: fire_air_speed[tube] if known(fire_air_speed[tube]) else assumed_air_speed
      extraction_flow: extracted
      extraction_position: extraction_place
      extraction_length: extracting_stretch
      supply_flow: supplied_fresh_air

      forward_flow: tube_flow / directions
      backward_flow: tube_flow - tube_flow / directions
      lanes: queue_lanes
      vehicle_shares: vehicle_share
      vehicle_speeds: vehicle_speed
      vehicle_lengths: vehicle_length
      vehicle_drag_areas: (0.9 m2 if vehicle == 'car' else 4.55 m2) * air_resistance
      vehicle_occupancies: people_in_queued_vehicle
      vehicle_gap: vehicle_gap
      closure_time: closing_time
      congestion_before: jam_before
      congestion_after: jam_after
      congestion_density: jam_density

      people_at_fire: people_at_fire * (100 % - staying_share)
      incident_people: "'all-walk'"  # fire_deaths counts those who stay
      exit_spacing: exit_spacing[tube] if exit_spacing[tube] < length[tube] else none
      exit_offset: exit_offset
      alarm_time: alarm_time
      noticed_extinction: noticed_extinction
      stopping_extinction: stopping_extinction
      reaction_time: smoke_reaction_delay
      staying_share: staying_share
      people_shares: walker_class_share
      walking_speeds: walking_speed
      smoke_walking_speed: smoke_walking_speed
      dense_extinction: dense_extinction
      cyanide_law: cyanide_law
      lethal_dose: lethal_dose

      smoke_model: smoke_model
      duration: exposure_time
      cell_size: cell_size * grid_scale
      layer_cell_size: layer_cell_size * grid_scale
      time_step: 4 s * grid_scale

values:
  fire_deaths:
    title: Deaths in one fire
    clause: our solver
    note: Whoever stays in the burning vehicle dies there; the solver has nobody inside the fire.
    unit: fatalities/event
    formula: (fire['deaths'] + people_at_fire * staying_share) * 1 fatalities/people/event
  people_in_queued_vehicle:
    title: People in a vehicle of the queue
    clause: our solver
    unit: people/vehicle
    formula: occupancy
  mixed_smoke_misleads:
    title: People stand where real smoke would spread against the air, and mixed smoke does not
    clause: our solver
    formula: smoke_model == 'mixed' and fire['people_under_backlayer'] > 0 people
  air_is_nearly_still:
    title: The air at the fire is too slow for mixed smoke
    clause: our solver
    note: The limit of 0.5 m/s is our judgement.
    formula: smoke_model == 'mixed' and fire['mean_air_speed'] < 0.5 m/s
  has_fans:
    title: The tube has mechanical ventilation
    clause: tunnel file format
    formula: ventilation[tube] != 'natural'
  has_extraction:
    title: Smoke is extracted
    clause: tunnel file format
    formula: ventilation[tube] in ('point-extraction', 'transverse')
  directions:
    title: Directions of traffic in a tube
    clause: our solver
    reading: idealised_incident
    formula: 2 if traffic == 'two-way' else 1
  queue_lanes:
    title: Lanes in which one direction queues
    clause: our solver
    formula: max(lanes_per_tube[tube] / directions, 1)
  vehicle_share:
    title: Share of the traffic
    clause: tunnel file format
    unit: '%'
    cases:
      - {when: vehicle == 'hgv', formula: 'hgv_share[tube]'}
      - {when: vehicle == 'bus', formula: 'bus_share[tube]'}
      - formula: max(100 % - hgv_share[tube] - bus_share[tube], 0)
  standing_density:
    title: Standing vehicles in one lane
    clause: our solver
    unit: vehicles/km
    reading: idealised_incident
    formula: 1 vehicles / sum(vehicle_share * (vehicle_length + vehicle_gap), over=vehicle)
  fire_detected:
    title: Time at which the fire is detected
    clause: tunnel file format
    unit: s
    formula: detection_time[tube] if known(detection_time[tube]) else assumed_detection_time
  air_speed_kept:
    title: Air speed that the fans keep up before the fire is detected
    clause: our solver
    unit: m/s
    reading: fans_as_designed
    formula: normal_air_speed if has_fans else 0
  available_thrust:
    title: Thrust of the jet fans
    clause: our solver
    unit: N
    reading: fans_as_designed
    cases:
      - {when: not has_fans, value: 0}
      - {when: 'known(fan_thrust[tube])', formula: 'fan_thrust[tube]'}
      - {value: none}
  extracted:
    title: Smoke extracted
    clause: tunnel file format
    unit: m3/s
    cases:
      - {when: not has_extraction, value: 0}
      - {when: 'known(extraction_flow[tube])', formula: 'extraction_flow[tube]'}
      - {formula: assumed_extraction}
  extracting_stretch:
    title: Length of the open dampers
    clause: our solver
    unit: m
    reading: idealised_tube
    formula: min(extraction_zone, length[tube] / 2) if ventilation[tube] == 'transverse' else 0
  extraction_place:
    title: Middle of the extraction
    clause: our solver
    note: A point lies twice the zone beyond the fire. Dampers open around it, or just beyond it in a one-way tube.
    unit: m
    reading: idealised_tube
    cases:
      - {when: not has_extraction, formula: fire_position}
      - when: ventilation[tube] == 'point-extraction'
        formula: min(fire_position + 2 * extraction_zone, (fire_position + length[tube]) / 2)
      - when: traffic == 'one-way'
        formula: min(fire_position + extraction_zone / 2, (fire_position + length[tube]) / 2)
      - formula: fire_position
