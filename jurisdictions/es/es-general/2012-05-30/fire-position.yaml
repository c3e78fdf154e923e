# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# 4.1.1.3 moves the fire, in the virtual tunnel too, when the real one lacks the exits that it should have. That case
# has its own positions and patterns, named stretch. So each of the virtual tunnel's results rests on the situation
# alone, and the real tunnel only decides which of them it is compared with.
values:
  has_exits:
    title: The tube has emergency exits
    clause: 4.1.1.3
    reading: exit_places
    formula: exit_spacing[tube] < length[tube]
  longest_gap:
    title: Longest distance between two ways out
    clause: 4.1.1.3
    unit: m
    formula: exit_spacing[tube] if has_exits else length[tube]
  virtual_gap:
    title: Longest distance between two ways out of the virtual tunnel
    clause: 4.1.2.1
    unit: m
    formula: min(exit_spacing_if_equipped, length[tube])
  fire_at_exit:
    title: Both tunnels have exits, so the fire blocks one
    clause: 4.1.1.3
    reading: exits_in_one_tunnel
    formula: has_exits and virtual_gap < length[tube]
  lacks_exits:
    title: The virtual tunnel has exits, and this one has none
    clause: 4.1.1.3
    formula: not has_exits and virtual_gap < length[tube]

  is_stretch_position:
    title: The position is one for a tunnel that lacks exits
    clause: 4.1.1.3
    formula: position in ('stretch', 'stretch-centre')
  is_central: {title: The position is central, clause: 4.1.1.3, formula: "position in ('centre', 'stretch-centre')"}
  is_stretch_pattern:
    title: The pattern is one for a tunnel that lacks exits
    clause: 4.1.1.3
    formula: pattern in ('stretch-one-way', 'stretch-back', 'stretch-onward', 'stretch-split')
  smoke_way:
    title: Way of the smoke
    clause: 4.3.2
    choices: {one-way: One-way traffic, back: Towards the entry, onward: Towards the far portal, split: Both ways}
    cases:
      - {when: "pattern in ('one-way', 'stretch-one-way')", value: one-way}
      - {when: "pattern in ('back', 'stretch-back')", value: back}
      - {when: "pattern in ('onward', 'stretch-onward')", value: onward}
      - {value: split}
  blocks_exit:
    title: The fire blocks an exit
    clause: 4.1.1.3
    formula: fire_at_exit and not is_stretch_pattern
  stretch_length:
    title: Length of the stretch that is studied
    clause: 4.1.1.3
    unit: m
    formula: min(2 * longest_gap, length[tube]) if blocks_exit else longest_gap

  position_is_studied:
    title: The fire is set at this position
    clause: 4.1.1.3
    formula: is_stretch_position == lacks_exits and (not is_central or (traffic == 'two-way' and not fire_at_exit))
  pattern_belongs:
    title: The smoke can go this way from this position
    clause: 4.1.1.3, 4.3.2
    cases:
      - {when: is_stretch_position != is_stretch_pattern, formula: no}
      - when: traffic == 'one-way' or smoke_way == 'one-way'
        formula: traffic == 'one-way' and smoke_way == 'one-way'
      # Without fans the simulated air finds its own way, so one run serves each position.
      - when: smoke_model != 'tabulated' and not has_fans
        formula: smoke_way == ('split' if is_central else 'back')
        reading: simulated_conditions
      - {when: blocks_exit, formula: yes}
      - {formula: is_central == (smoke_way == 'split')}
  fire_share:
    title: Share of the length at which the fire is set
    clause: 4.1.1.3
    unit: '%'
    formula: 50 % if smoke_way == 'split' and not blocks_exit else 80 %
  fire_offset:
    title: Distance of the fire from the start of the stretch
    clause: 4.1.1.3
    unit: m
    formula: longest_gap if blocks_exit else fire_share * stretch_length
  shared_position:
    title: Place of the simulated fire in the virtual tunnel
    clause: 4.1.1.3
    unit: m
    reading: stretch_place
    cases:
      - {when: blocks_exit, formula: 'max(virtual_gap, min(fire_share * length[tube], length[tube] - virtual_gap))'}
      - {formula: 'fire_share * length[tube]'}
  fire_position:
    title: Position of the fire, from the entry portal
    clause: 4.1.1.3
    unit: m
    cases:
      - {when: smoke_model == 'tabulated' or not has_exits or stretch_place == 'first', formula: fire_offset}
      - {formula: 'max(fire_offset, min(shared_position, length[tube] - stretch_length + fire_offset))'}

  has_queue:
    title: Traffic queues on this side
    clause: 4.3.2
    formula: side == 'before' or traffic == 'two-way'
  escape_distance:
    title: Distance from the fire to the way out
    symbol: L_i
    clause: 4.3.2
    unit: m
    formula: fire_offset if side == 'before' else stretch_length - fire_offset
  portal_distance:
    title: Distance from the fire to the portal
    clause: 4.3.1
    unit: m
    formula: fire_position if side == 'before' else length[tube] - fire_position
