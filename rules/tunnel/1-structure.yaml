# yaml-language-server: $schema=../schemas/rules.schema.json
fields:
  traffic:
    title: Direction of traffic within a tube
    role: situation
    choices: [one-way, two-way]
    synonyms: {unidirectional: one-way, bidirectional: two-way}
    per_tube: false
    example: one-way
  road:
    title: Kind of road
    role: situation
    description: Expressways count as motorways.
    choices: [motorway, conventional]
    synonyms: {expressway: motorway}
    per_tube: false
    example: motorway
  setting:
    title: Setting
    role: situation
    choices: [interurban, urban]
    per_tube: false
    example: interurban
  stage:
    title: New or existing tunnel
    role: situation
    choices: [new, existing]
    per_tube: false
    example: new
  length:
    title: Length
    role: situation
    description: From portal to portal.
    unit: m
    limits: [10, 100000]
    plausible: [30, 30000]
    example: 1800 m
    whole: {formula: 'mean(length[tube], over=tube)', clause: tunnel file format}
  tubes:
    title: Number of tubes
    role: situation
    description: A count, or a list of what differs in each tube.
    type: count
    limits: [1, 12]
    per_tube: false
    example: 2
    default: {formula: "2 if traffic == 'one-way' else 1", clause: tunnel file format}
  lanes_per_tube:
    title: Lanes in a tube
    role: situation
    type: count
    limits: [1, 12]
    example: 2
    whole: {formula: 'max(lanes_per_tube[tube], over=tube)', clause: tunnel file format}
  gradient:
    title: Gradient
    role: situation
    description: Negative falls in the direction of tube 1. Tube 2 gets the opposite.
    unit: '%'
    limits: [-25, 25]
    plausible: [-12, 12]
    example: -1.5 %
    each: {formula: gradient if floor(tube / 2) < tube / 2 else -gradient, clause: tunnel file format}
    whole: {formula: 'gradient[1]', clause: tunnel file format}
  profile:
    title: Sections of the vertical profile
    role: situation
    description: For a sag or a crest. The sections run in the direction of tube 1 and add up to the length.
    instead_of: gradient
    mirrored: [gradient]
    example: '[{length: 900 m, gradient: -2 %}, {length: 900 m, gradient: 2 %}]'
    items:
      length: {title: Length of the section, unit: m, limits: [1, 100000], plausible: [10, 30000]}
      gradient: {title: Gradient of the section, unit: '%', limits: [-25, 25], plausible: [-12, 12]}
  cross_section:
    title: Shape of the cross-section
    role: situation
    choices: [arch, rectangular]
    example: arch
  cross_section_area:
    title: Area of the traffic space
    role: situation
    unit: m2
    limits: [5, 1000]
    plausible: [15, 300]
    example: 55 m2
    whole: {formula: 'min(cross_section_area[tube], over=tube)', clause: tunnel file format}
  height:
    title: Clear height of the tube
    role: situation
    description: From the road to the ceiling, or to the crown of an arch.
    unit: m
    limits: [2, 30]
    plausible: [2.5, 15]
    example: 6.5 m
    whole: {formula: 'min(height[tube], over=tube)', clause: tunnel file format}
  lane_width:
    title: Lane width
    role: protection
    unit: m
    limits: [1.5, 10]
    plausible: [2.2, 5]
    example: 3.5 m
    whole: {formula: 'min(lane_width[tube], over=tube)', clause: tunnel file format}
  shoulder_width:
    title: Shoulder width
    role: protection
    description: 0 where there is none.
    unit: m
    limits: [0, 10]
    plausible: [0, 5]
    example: 1 m
    whole: {formula: 'min(shoulder_width[tube], over=tube)', clause: tunnel file format}
  walkway_width:
    title: Walkway width
    role: protection
    description: 0 where there is none.
    unit: m
    limits: [0, 10]
    plausible: [0, 4]
    example: 1 m
    whole: {formula: 'min(walkway_width[tube], over=tube)', clause: tunnel file format}
  pavement:
    title: Pavement
    role: protection
    choices: [concrete, asphalt]
    example: concrete
  lining:
    title: Lining
    role: protection
    choices: [rigid, unlined-monitored, unlined]
    example: rigid
  weaving_length:
    title: Weaving length in a tube
    role: situation
    description: Merging sections and their zones of influence, inside the tube and its 50 m portal zones.
    unit: m
    limits: [0, 100000]
    plausible: [5, 5000]
    example: 70 m
    default: {formula: 0 m, clause: tunnel file format}
    whole: {formula: 'mean(weaving_length[tube], over=tube)', clause: tunnel file format}
  weaving_sections:
    title: Weaving sections in a tube
    role: situation
    description: Each method caps the length of a section by its own rule.
    instead_of: weaving_length
    example: '[{length: 250 m, influence: 70 m}]'
    items:
      length: {title: Length of the weaving section, unit: m, limits: [0, 100000], plausible: [5, 5000]}
      influence: {title: Its zones of influence, unit: m, limits: [0, 100000], plausible: [5, 5000]}
  exit_spacing:
    title: Spacing of emergency exits
    role: protection
    unit: m
    limits: [10, 100000]
    plausible: [25, 10000]
    may_be_none: true
    example: 300 m
    whole: {formula: 'max(exit_spacing[tube], over=tube)', clause: tunnel file format}
  lay_by_spacing:
    title: Spacing of lay-bys
    role: protection
    unit: m
    limits: [10, 100000]
    plausible: [100, 10000]
    may_be_none: true
    example: 750 m
    whole: {formula: 'max(lay_by_spacing[tube], over=tube)', clause: tunnel file format}

dimensions:
  section: {title: Section of the tube, count: section_count}

values:
  has_profile:
    title: The profile is given in sections
    clause: tunnel file format
    formula: known(profile) and profile > 0
  mean_gradient:
    title: Gradient from portal to portal
    clause: tunnel file format
    unit: '%'
    cases:
      - when: has_profile
        formula: sum(profile['length'] * profile['gradient'], over=profile) / sum(profile['length'], over=profile)
      - formula: gradient[tube]
  steepest_gradient:
    title: Steepest gradient, up or down
    clause: tunnel file format
    unit: '%'
    cases:
      - when: has_profile
        formula: max(abs(profile['gradient']), over=profile)
      - formula: abs(gradient[tube])
  section_count:
    title: Sections of one gradient
    clause: tunnel file format
    formula: profile if has_profile else 1
  section_length:
    title: Length of the section
    clause: tunnel file format
    unit: m
    cases:
      - when: has_profile
        formula: >-
          sum(profile['length'] if profile['row'] == section else 0, over=profile)
          * length[tube] / sum(profile['length'], over=profile)
      - formula: length[tube]
  section_gradient:
    title: Gradient of the section
    clause: tunnel file format
    unit: '%'
    cases:
      - when: has_profile
        formula: sum(profile['gradient'] if profile['row'] == section else 0, over=profile)
      - formula: gradient[tube]

checks:
  profile_misses_length:
    clause: tunnel file format
    when: any(has_profile and abs(sum(profile['length'], over=profile) / length[tube] - 1) > 1 %, over=tube)
    effect: error
    text: The sections of profile must add up to length, within 1 %.
  weaving_exceeds_tube:
    clause: tunnel file format
    when: >-
      any(weaving_length[tube] > length[tube] + 100 m
      or sum(weaving_sections['length'] + weaving_sections['influence'], over=weaving_sections)
      > length[tube] + 100 m, over=tube)
    effect: error
    text: weaving_length or weaving_sections is longer than the tube with its two portal zones.
