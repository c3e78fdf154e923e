# yaml-language-server: $schema=../schemas/rules.schema.json
fields:
  ventilation:
    title: Ventilation in a fire
    role: protection
    choices: [natural, longitudinal, point-extraction, transverse]
    example: longitudinal
  detection_time:
    title: Time from ignition to detection
    role: protection
    unit: s
    limits: [0, 3600]
    plausible: [20, 900]
    example: 120 s
    whole: {formula: 'max(detection_time[tube], over=tube)', clause: tunnel file format}
  fire_air_speed:
    title: Air speed that the fans aim at in a fire
    role: protection
    unit: m/s
    limits: [0, 12]
    example: 2 m/s
    whole: {formula: 'min(fire_air_speed[tube], over=tube)', clause: tunnel file format}
  fan_thrust:
    title: Installed thrust of the jet fans in a tube
    role: protection
    unit: N
    limits: [0, 1000000]
    plausible: [300, 200000]
    example: 9 kN
    whole: {formula: 'min(fan_thrust[tube], over=tube)', clause: tunnel file format}
  extraction_flow:
    title: Smoke extracted near the fire
    role: protection
    unit: m3/s
    limits: [0, 1000]
    plausible: [20, 600]
    example: 120 m3/s
    whole: {formula: 'min(extraction_flow[tube], over=tube)', clause: tunnel file format}
  supply_flow:
    title: Fresh air supplied along the tube in a fire
    role: protection
    description: By a transverse system, evenly along the whole tube and near the road.
    unit: m3/s
    limits: [0, 2000]
    example: 40 m3/s
    whole: {formula: 'max(supply_flow[tube], over=tube)', clause: tunnel file format}
  portal_pressure:
    title: Pressure difference between the portals
    role: situation
    description: Positive pushes air in the direction of tube 1. Tube 2 gets the opposite.
    unit: Pa
    limits: [-2000, 2000]
    example: 20 Pa
    each:
      formula: portal_pressure if floor(tube / 2) < tube / 2 else -portal_pressure
      clause: tunnel file format
    whole: {formula: 'portal_pressure[1]', clause: tunnel file format}
