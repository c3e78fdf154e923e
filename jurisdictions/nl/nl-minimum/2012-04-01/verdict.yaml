# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  portals_are_exits:
    title: The portals as exits
    clause: 2.102 (8), 2.112 (5)
    reason: We count each portal as an exit. A tube just over 250 m long therefore needs one exit between them.
  floor_for_vehicles:
    title: What counts towards the 7 m of floor
    clause: 2.135 (3)
    reason: The width is for road vehicles to pass. We count the lanes and one shoulder, and no walkway.
  hose_connections:
    title: Hydrants as hose connections
    clause: 6.29 (3)
    reason: >-
      The decree asks for a dry main with a hose connection in every emergency station, and the stations are at most
      100 m apart. We take hydrant_spacing as the spacing of those connections.
  emergency_power:
    title: What an emergency supply is
    clause: '6.47'
    reason: The decree names no kind. An uninterruptible supply, generators or a second supply will do.
  analysis_of_every_tunnel:
    title: Which tunnels need a risk analysis
    clause: Warvw, article 6 (1)
    reason: >-
      Since 1 July 2013 every tunnel must show by an analysis that it meets the norm of nl-group-risk. Before that
      day, only a new or a changed tunnel needed one. We ask for one throughout.

values:
  longest_tube:
    title: Length of the longest tube
    clause: '1.1'
    unit: m
    formula: max(length[tube], over=tube) if known(tubes) else length
  tube_is_short:
    title: The tube is no longer than 250 m
    clause: 2.122, 2.126, 2.135, 6.44
    formula: length[tube] <= 250 m
  lanes_width:
    title: Width of the lanes of the tube
    clause: 2.135 (3)
    unit: m
    formula: lanes_per_tube[tube] * lane_width[tube]
  must_have_two_tubes:
    title: The tunnel lies outside a built-up area, and serves both directions
    clause: 2.135 (1)
    formula: setting == 'interurban' and (traffic == 'two-way' or tubes >= 2)
  tube_has_backup:
    title: The tube has generators or a second supply
    clause: '6.47'
    cases:
      - {when: 'known(backup_power[tube])', formula: 'backup_power[tube]'}
      - {formula: 'generators[tube] or dual_supply[tube]'}
  unmet: {title: Requirements not met, clause: 'chapters 2, 3 and 6', requirements: not-met}
  unknown: {title: Requirements that lack a fact, clause: 'chapters 2, 3 and 6', requirements: unknown}
  risk_analysis_required:
    title: Need for a risk analysis
    clause: Warvw, article 6 (1)
    reading: analysis_of_every_tunnel
    value: yes
  verdict:
    title: Verdict
    clause: Warvw, article 11 (3)
    choices:
      acceptable: Every requirement that facts can decide is met. Those that take judgement remain for the engineer.
      conditional: No requirement is known to fail, but some lack a fact, or two-way traffic awaits its safeguards.
      unacceptable: At least one requirement is not met.
    cases:
      - {when: unmet > 0, value: unacceptable}
      - {when: unknown > 0 or two_way_safeguards == 'judgement', value: conditional}
      - {value: acceptable}

checks:
  short_tunnel:
    clause: 2.134, 2.136, 6.41
    when: longest_tube <= 250 m
    effect: not-applicable
    text: The requirements for road tunnels cover those longer than 250 m.
  facts_missing:
    clause: chapters 2, 3 and 6
    when: unknown > 0
    effect: provisional
    text: Some requirements cannot be decided. The checklist names the fields that they need.
  articles_not_at_hand:
    clause: tables 2.9 to 7.11
    when: unmet == 0
    effect: provisional
    text: Our copy lacks the articles that reach a tunnel only through a table, and the tunnel could fail one of them.
  two_way_exception_possible:
    clause: 6.45 (3)
    when: one_way_traffic == 'not-met'
    effect: note
    text: >-
      Two-way traffic is allowed if one-way traffic is shown to be impossible and the safeguards are enough. Record
      that by overriding one_way_traffic.
  old_tunnel_has_time:
    clause: 9.2 (3)
    when: known(stage) and stage == 'existing' and unmet > 0
    effect: note
    text: The decree does not bind a tunnel that opened before 29 June 2006 until 1 May 2014.
