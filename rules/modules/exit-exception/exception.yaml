# yaml-language-server: $schema=../../schemas/rules.schema.json
# Norway and Luxembourg add the same exception to eu-minimum. Each gives it its own clause under renumber.
values:
  may_be_excused_from_exits:
    title: The tunnel is within the limits of the exception for emergency exits
    clause: exception for exits
    formula: longest_tube < 10 km and counted_lane_traffic < 4000 vehicles/day

amend:
  values:
    exits_could_be_excused:
      clause: exception for exits
      note: The requirement stays unmet until the authority has granted the exception.
      formula: exits_fall_short and known(may_be_excused_from_exits) and may_be_excused_from_exits
    risk_analysis_required:
      clause: exception for exits
      add_cases: [{when: exits_could_be_excused, value: yes, before: fails_without_exception}]

checks:
  exit_exception_possible:
    clause: exception for exits
    when: exits_could_be_excused
    effect: note
    text: >-
      The tunnel is under 10 km long and carries under 4,000 vehicles a lane. The authority may excuse it from
      emergency exits, if a risk analysis shows that other measures protect as well.
