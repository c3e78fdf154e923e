# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
requirements:
  normal_lighting_fitted:
    title: Normal lighting
    clause: 2.8.1
    group: Lighting
    topic: Normal lighting
    met: all(normal_lighting[tube], over=tube)
    note: It must serve by day and night, at the entrance and inside.
  safety_lighting_fitted:
    title: Safety lighting
    clause: 2.8.2
    group: Lighting
    topic: Safety lighting
    met: all(safety_lighting[tube], over=tube)
    note: It must let people drive out during a power cut.
  evacuation_lighting_fitted:
    title: Evacuation lighting
    clause: 2.8.3
    group: Lighting
    topic: Evacuation lighting
    met: all(evacuation_lighting[tube], over=tube)
  evacuation_lights_low_enough:
    title: Evacuation lights at most 1.5 m high
    clause: 2.8.3
    group: Lighting
    topic: Evacuation lighting
    applies: light_height_is_given
    met: all(evacuation_light_height[tube] <= evacuation_light_limit, over=tube)
  evacuation_light_level:
    title: Height of the evacuation lights, where it is not given
    clause: 2.8.3
    group: Lighting
    applies: not light_height_is_given
    judgement: Are they at most 1.5 m high?

  ventilation_design:
    title: Design of the ventilation
    clause: 2.9.1
    group: Ventilation
    judgement: Does it deal with exhaust in moving and stopped traffic, and with heat and smoke in a fire?
  fans_fitted:
    title: Mechanical ventilation in a busy tunnel over 1,000 m
    clause: 2.9.2
    group: Ventilation
    topic: Mechanical ventilation
    applies: longest_tube > 1000 m and is_busy
    met: all(ventilation[tube] != 'natural', over=tube)
  longitudinal_justified:
    title: Longitudinal ventilation with two-way or congested traffic
    clause: 2.9.3
    group: Ventilation
    topic: Longitudinal ventilation
    applies: longitudinal_is_restricted
    judgement: Does a risk analysis accept it, or do traffic management, closer exits or extraction make up for it?
  transverse_instead:
    title: Transverse or semi-transverse ventilation where longitudinal is not allowed
    clause: 2.9.4
    group: Ventilation
    applies: longest_tube > 1000 m and is_busy and longitudinal_is_restricted
    judgement: Has the longitudinal system been justified?
  dampers_and_air_speed:
    title: Dampers and control of the air speed in a busy two-way tunnel over 3,000 m
    clause: 2.9.5
    group: Ventilation
    topic: Dampers
    applies: >-
      traffic == 'two-way' and longest_tube > 3000 m and is_busy and is_supervised
      and any(ventilation[tube] in ('point-extraction', 'transverse'), over=tube)
    judgement: Can the dampers work singly or in groups? Is the air speed always measured, and does it steer them?

  station_contents:
    title: Equipment of the emergency stations
    clause: 2.10.2
    group: Fire fighting
    judgement: Does each have a telephone and two extinguishers, and is there one near each portal?
  stations_fitted:
    title: Emergency stations at most 150 m apart, or 250 m in an existing tunnel
    clause: 2.10.3
    group: Fire fighting
    topic: Emergency stations
    met: >-
      all(emergency_station_spacing[tube] <= 150 m
      or (emergency_station_spacing[tube] <= 250 m and stage == 'existing'), over=tube)
  hydrants_fitted:
    title: Hydrants at most 250 m apart
    clause: '2.11'
    group: Fire fighting
    topic: Hydrants
    met: all(hydrant_spacing[tube] <= 250 m, over=tube)
    note: Without a water main, enough water must be secured in another way.

  exit_signs_fitted:
    title: Signs to the exits and other safety equipment
    clause: '2.12'
    group: Signs and closure
    topic: Signs to the exits
    met: all(exit_signs[tube], over=tube)
  portal_signals_fitted:
    title: Traffic signals before the portals of a tunnel over 1,000 m
    clause: 2.15.1
    group: Signs and closure
    topic: Signals at the portals
    applies: longest_tube > 1000 m
    met: all(portal_signals[tube], over=tube)
  stopping_inside:
    title: Means to stop traffic inside a busy tunnel over 3,000 m
    clause: 2.15.2
    group: Signs and closure
    topic: Signals inside
    applies: longest_tube > 3000 m and is_busy and is_supervised
    judgement: Signals at most 1,000 m apart are recommended, not required. Are they fitted?

  control_centre_fitted:
    title: A control centre for a busy tunnel over 3,000 m
    clause: 2.13.1
    group: Control and communication
    topic: Control centre
    applies: longest_tube > 3000 m and is_busy
    met: all(control_centre[tube], over=tube)
  surveillance_with_centre:
    title: Video and automatic detection wherever there is a control centre
    clause: 2.14.1
    group: Control and communication
    topic: Video and detection
    applies: is_supervised
    met: all(cctv[tube] and tube_detects_enough, over=tube)
  fire_detection_without_centre:
    title: Fire detection where there are fans and no control centre
    clause: 2.14.2
    group: Control and communication
    topic: Video and detection
    reading: fans_have_a_fire_mode
    applies: is_ventilated and not all(control_centre[tube], over=tube)
    met: all(fire_detection[tube], over=tube)
  service_radio_fitted:
    title: Radio for the emergency services in a busy tunnel over 1,000 m
    clause: 2.16.1
    group: Control and communication
    topic: Emergency services' radio
    applies: longest_tube > 1000 m and is_busy
    met: all(service_radio[tube], over=tube)
  radio_break_in:
    title: Breaking into radio channels wherever there is a control centre
    clause: 2.16.2
    group: Control and communication
    topic: Messages by radio
    applies: is_supervised and relays_radio
    met: all(radio_messages[tube], over=tube)
    note: This is due only where the tunnel relays radio channels.
  shelter_loudspeakers:
    title: Loudspeakers in shelters
    clause: 2.16.3
    group: Control and communication
    judgement: Does every place where people wait to get out have them?

  emergency_power_fitted:
    title: An emergency power supply
    clause: 2.17.1
    group: Power
    topic: Emergency power
    reading: emergency_power
    met: all(ups[tube] or tube_has_backup, over=tube)
    note: It must run the equipment that evacuation needs until everybody is out.
  separate_circuits:
    title: Circuits that survive a local fault
    clause: 2.17.2
    group: Power
    judgement: Do the undamaged power, measuring and control circuits keep working?
  equipment_fire_resistance:
    title: Fire resistance of the equipment
    clause: '2.18'
    group: Power
    judgement: Does it keep its safety functions in a fire, as far as technology allows?
