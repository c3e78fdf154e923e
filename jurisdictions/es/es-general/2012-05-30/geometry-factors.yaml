# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  c40_road:
    title: The road is a Spanish C-40, whose standard lane is 3 m wide
    role: situation
    description: It sets the lane width of the virtual tunnel.
    type: yes-no
    per_tube: false
    example: no
    default: {formula: no, clause: 4.1.2.1}

values:
  geometry_factor:
    title: Factor for the geometry
    symbol: F_g
    clause: 4.1.2.3
    formula: >-
      lane_factor * shoulder_factor * lay_by_factor * walkway_factor * pavement_factor * gradient_factor
      * lining_factor

  standard_lane_width:
    title: Standard lane width
    clause: 4.1.2.1
    unit: m
    formula: 3 m if road == 'conventional' and c40_road else 3.5 m
  counted_lane_width:
    title: Lane width on the scale of table 4
    clause: 4.1.2.3
    unit: m
    note: A C-40 road takes the same factors around its own standard width.
    formula: lane_width[tube] + 3.5 m - standard_lane_width
  lane_factor:
    title: Lane width
    symbol: Fg_CAR
    clause: 4.1.2.3, table 4
    reading: lane_steps
    cases:
      - {when: counted_lane_width > 3.6 m, value: 1.03}
      - {when: counted_lane_width < 3 m, value: 1.15}
      - {formula: lane_factor_between}
  shoulder_factor:
    title: Right shoulder
    symbol: Fg_ARC
    clause: 4.1.2.3, table 5
    cases:
      - {when: 'shoulder_width[tube] < 1 m', value: 1.05}
      - {formula: shoulder_factor_between}
  lay_by_factor:
    title: Lay-bys
    symbol: Fg_APA
    clause: 4.1.2.3, table 6
    reading: lay_by_scope
    cases:
      - {when: tube_lacks_lay_bys, value: 1.05}
      - {value: 1}
  pavement_factor:
    title: Pavement
    symbol: Fg_PAV
    clause: 4.1.2.3
    cases:
      - {when: "class_length > 1000 m and pavement[tube] == 'asphalt'", value: 1.05}
      - {value: 1}

  steepest_length:
    title: Length at the steepest gradient
    clause: 4.1.2.3
    unit: m
    formula: sum(profile['length'] if abs(profile['gradient']) >= steepest_gradient else 0 m, over=profile)
  counted_gradient:
    title: Gradient that counts in table 8
    clause: 4.1.2.3
    unit: '%'
    reading: gradient_sign
    cases:
      - {when: not has_profile, formula: steepest_gradient}
      - {when: 'length[tube] <= 200 m and steepest_length > length[tube] / 2', formula: steepest_gradient}
      - {when: 'length[tube] > 200 m and steepest_length >= longest_gap', formula: steepest_gradient}
      - formula: sum(abs(profile['gradient']) * profile['length'], over=profile) / sum(profile['length'], over=profile)
  gradient_factor:
    title: Gradient
    symbol: Fg_PTE
    clause: 4.1.2.3, table 8
    where: {p: counted_gradient / 1 %}
    cases:
      - {when: p < 3, formula: 0.955 + 0.015 * p}
      - {formula: 1 + 0.02 * (p - 3)}

tables:
  lane_factor_between:
    title: Lane width from 3 to 3.6 m
    clause: 4.1.2.3, table 4
    keys: [counted_lane_width]
    axes:
      counted_lane_width: {match: linear, unit: m, below: hold, above: hold}
    rows: [[3.0, 1.08], [3.2, 1.03], [3.4, 1.00], [3.6, 1.00]]
  shoulder_factor_between:
    title: Right shoulder of 1 m or more
    clause: 4.1.2.3, table 5
    keys: [width]
    axes:
      width: {of: 'shoulder_width[tube]', match: linear, unit: m, below: hold, above: hold}
    rows: [[1.0, 1.00], [2.5, 0.90]]
  walkway_factor:
    title: Walkways
    symbol: Fg_ACE
    clause: 4.1.2.3, table 7
    keys: [width]
    axes:
      width: {of: 'walkway_width[tube]', match: band, unit: m}
    rows: [[x <= 0, 1.10], [0 < x < 0.75, 1.05], [x >= 0.75, 1.00]]
  lining_factor:
    title: Lining
    symbol: Fg_REV
    clause: 4.1.2.3, table 9
    keys: [kind]
    axes:
      kind: {of: 'lining[tube]'}
    rows: [[unlined, 1.06], [unlined-monitored, 1.03], [rigid, 1.00]]
