# yaml-language-server: $schema=../schemas/rules.schema.json
fields:
  emergency_arrival:
    title: Time until the emergency services arrive
    role: protection
    unit: min
    limits: [0, 600]
    plausible: [1, 120]
    example: 15 min
    whole: {formula: 'max(emergency_arrival[tube], over=tube)', clause: tunnel file format}
  closure_time:
    title: Time from an accident until vehicles stop entering
    role: protection
    description: It includes the time to detect the accident. Write none if the tunnel cannot be closed.
    unit: s
    limits: [0, 86400]
    plausible: [20, 10000]
    may_be_none: true
    example: 90 s
    whole: {formula: 'max(closure_time[tube], over=tube)', clause: tunnel file format}
  emergency_station_spacing:
    title: Spacing of emergency stations
    role: protection
    unit: m
    limits: [10, 100000]
    plausible: [25, 5000]
    may_be_none: true
    example: 150 m
    whole: {formula: 'max(emergency_station_spacing[tube], over=tube)', clause: tunnel file format}
  hydrant_spacing:
    title: Spacing of hydrants
    role: protection
    unit: m
    limits: [5, 100000]
    plausible: [20, 5000]
    may_be_none: true
    example: 250 m
    whole: {formula: 'max(hydrant_spacing[tube], over=tube)', clause: tunnel file format}
  message_signs:
    title: Variable message signs
    role: protection
    choices: [none, portals, inside]
    synonyms: {no: none}
    example: inside
  control_centre: {title: Control centre, role: protection, type: yes-no, example: yes}
  cctv: {title: Video surveillance, role: protection, type: yes-no, example: yes}
  incident_detection: {title: Automatic incident detection, role: protection, type: yes-no, example: yes}
  safety_lighting: {title: Safety lighting, role: protection, type: yes-no, example: yes}
  evacuation_lighting: {title: Evacuation lighting, role: protection, type: yes-no, example: yes}
  ups: {title: Uninterruptible power supply, role: protection, type: yes-no, example: yes}
  backup_power: {title: Generators or a second supply, role: protection, type: yes-no, example: yes}
  generators: {title: Generators, role: protection, type: yes-no, example: yes}
  dual_supply: {title: Second supply from the grid, role: protection, type: yes-no, example: no}
  exit_signs: {title: Signs to the exits, role: protection, type: yes-no, example: yes}
  loudspeakers: {title: Loudspeakers, role: protection, type: yes-no, example: yes}
  radio_messages: {title: Emergency messages by radio, role: protection, type: yes-no, example: yes}
  portal_signals: {title: Traffic signals at the portals, role: protection, type: yes-no, example: yes}
  portal_barriers: {title: Barriers at the portals, role: protection, type: yes-no, example: yes}
  liquid_drainage: {title: Drainage for flammable and toxic liquids, role: protection, type: yes-no, example: yes}
