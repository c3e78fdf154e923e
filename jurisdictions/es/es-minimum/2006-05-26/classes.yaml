# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
dimensions:
  class_item:
    title: Equipment
    members:
      walkways: Walkways
      exits: Emergency exits
      cross-connections: Cross-connections for the emergency services
      median-crossing: Crossing of the central reserve
      lay-bys: Lay-bys, on the terms of 2.7
      liquid-drainage: Drainage for toxic liquids
      control-centre: Control centre
      cctv: Video surveillance
      smoke-control: Computer control of smoke extraction
      normal-lighting: Normal lighting
      safety-lighting: Safety lighting
      evacuation-lighting: Evacuation lighting
      mechanical-ventilation: Ventilation
      dual-supply: Second supply from the grid
      generators: Generators
      ups: Uninterruptible power supply
      co-detectors: Carbon monoxide detectors
      opacimeters: Opacimeters
      fire-detection: Fire detection cable
      incident-detection: Automatic incident detection
      emergency-stations: Emergency stations
      extinguishers: Extinguishers on their own
      exit-signs: Signs to exits and equipment
      road-signs: Signs and markings to 8.1-IC and 8.2-IC
      message-signs: Variable message signs
      portal-barriers: Barriers outside
      portal-signals: Traffic signals outside
      inside-signals: Traffic signals inside, from 3,000 m
      loudspeakers: Loudspeakers
      hydrants: Hydrants
      traffic-counters: Traffic counters
      service-radio: Radio for the emergency services
      radio-messages: Emergency messages by radio

tables:
  # The decree prints thirteen lists. Here each is a column.
  class_listing:
    title: The lists of equipment
    clause: '2.21'
    choices:
      all: Listed
      urban: Listed for urban tunnels
      busy: Listed above 1,500 vehicles a lane
      not: Not listed
    keys: [class_item]
    columns:
      equipment_class:
        [2.21.1.1, 2.21.1.2.1, 2.21.1.2.2, 2.21.1.3.1, 2.21.1.3.2, 2.21.1.4,
         2.21.2.1.1, 2.21.2.1.2, 2.21.2.2.1, 2.21.2.2.2, 2.21.2.3.1, 2.21.2.3.2, 2.21.2.4]
    rows:
      - [walkways,               all, all, all,   not,   not,   not,   all, all,   all, all,   not,   not,   not]
      - [exits,                  all, all, all,   all,   urban, urban, all, all,   all, all,   urban, urban, not]
      - [cross-connections,      all, not, not,   not,   not,   not,   not, not,   not, not,   not,   not,   not]
      - [median-crossing,        all, all, all,   not,   not,   not,   not, not,   not, not,   not,   not,   not]
      - [lay-bys,                all, not, not,   not,   not,   not,   all, not,   not, not,   not,   not,   not]
      - [liquid-drainage,        all, all, all,   not,   not,   not,   all, all,   all, all,   not,   not,   not]
      - [control-centre,         all, all, urban, urban, urban, not,   all, urban, all, urban, urban, urban, not]
      - [cctv,                   all, all, urban, urban, urban, not,   all, urban, all, urban, urban, urban, not]
      - [smoke-control,          all, all, urban, urban, urban, not,   all, urban, all, urban, urban, urban, not]
      - [normal-lighting,        all, all, all,   all,   all,   urban, all, all,   all, all,   all,   all,   urban]
      - [safety-lighting,        all, all, all,   urban, urban, urban, all, all,   all, all,   all,   urban, urban]
      - [evacuation-lighting,    all, all, all,   urban, urban, urban, all, all,   all, all,   all,   urban, urban]
      - [mechanical-ventilation, all, all, all,   urban, urban, not,   all, all,   all, all,   urban, urban, not]
      - [dual-supply,            all, not, not,   not,   not,   not,   all, all,   not, not,   not,   not,   not]
      - [generators,             all, all, all,   urban, urban, not,   all, all,   all, all,   urban, urban, not]
      - [ups,                    all, all, all,   urban, urban, urban, all, all,   all, all,   all,   urban, urban]
      - [co-detectors,           all, all, all,   all,   urban, urban, all, all,   all, all,   urban, urban, not]
      - [opacimeters,            all, all, all,   all,   urban, urban, all, all,   all, all,   urban, urban, not]
      - [fire-detection,         all, all, all,   urban, urban, not,   all, all,   all, all,   urban, urban, not]
      - [incident-detection,     all, all, urban, urban, urban, not,   all, urban, all, urban, urban, urban, not]
      - [emergency-stations,     all, all, all,   all,   urban, urban, all, all,   all, all,   urban, urban, not]
      - [extinguishers,          not, not, not,   not,   not,   not,   not, not,   not, not,   all,   not,   urban]
      - [exit-signs,             all, all, all,   all,   urban, urban, all, all,   all, all,   all,   all,   not]
      - [road-signs,             all, all, all,   all,   all,   urban, all, all,   all, all,   all,   all,   all]
      - [message-signs,          all, all, urban, urban, urban, not,   all, urban, all, urban, urban, urban, not]
      - [portal-barriers,        all, all, all,   urban, urban, urban, all, all,   all, busy,  urban, urban, not]
      - [portal-signals,         all, all, all,   all,   urban, urban, all, all,   all, busy,  urban, urban, not]
      - [inside-signals,         all, not, not,   not,   not,   not,   all, not,   not, not,   not,   not,   not]
      - [loudspeakers,           all, all, all,   urban, urban, not,   all, all,   all, all,   urban, urban, not]
      - [hydrants,               all, all, all,   urban, urban, not,   all, all,   all, all,   urban, urban, not]
      - [traffic-counters,       all, all, all,   not,   not,   not,   all, all,   all, all,   not,   not,   not]
      - [service-radio,          all, not, not,   not,   not,   not,   all, not,   not, not,   not,   not,   not]
      - [radio-messages,         all, all, all,   not,   not,   not,   all, all,   all, all,   not,   not,   not]

values:
  class_lists:
    title: The tunnel's class lists it
    clause: '2.21'
    cases:
      - {when: class_listing == 'urban', formula: takes_urban_list}
      - {when: class_listing == 'busy', formula: counted_lane_traffic > 1500 vehicles/day}
      - {formula: class_listing == 'all'}
