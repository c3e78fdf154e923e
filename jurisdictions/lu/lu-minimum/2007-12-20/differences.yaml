# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
renumber:
  1.1.3: art. 1 (3)
  1.2.*: art. 2 (*)
  '1.3': art. 3
  1.3.*: art. 3 (*)
  2.1.*: art. 4 (*)
  2.2.*: art. 5 (*)
  2.3.*: art. 6 (*)
  2.4.*: art. 7 (*)
  '2.5': art. 8
  2.5.*: art. 8 (*)
  '2.6': art. 9
  2.6.*: art. 9 (*)
  '2.7': art. 10
  2.8.*: art. 11 (*)
  '2.9': art. 12
  2.9.*: art. 12 (*)
  2.10.*: art. 13 (*)
  '2.11': art. 14
  '2.12': art. 15
  2.13.*: art. 16 (*)
  2.14.*: art. 17 (*)
  2.15.*: art. 18 (*)
  2.16.*: art. 19 (*)
  2.17.*: art. 20 (*)
  '2.18': art. 21
  '3.4': art. 26
  '3.7': art. 29
  '3.8': art. 30
  annex I: chapter 1
  annex II, 2.3: art. 34 (3)
  exception for exits: art. 6 (6)

readings:
  length_covered:
    title: The lengths that the regulation covers
    clause: art. 2 (1)
    reason: It leaves its scope to a law that was not at hand. We take the Directive's limit.
    default: over-500-m
    choices: {over-500-m: Tunnels longer than 500 m, any: Tunnels of any length}

remove:
  readings: {automatic_detection: art. 17 (1)}
  checks: {other_measures_possible: art. 2}

amend:
  requirements:
    surveillance_with_centre:
      clause: art. 17 (1)
      title: Video, and detection of incidents and of fires, wherever there is a control centre
  values:
    exits_could_be_excused:
      clause: art. 6 (6)
      formula: >-
        exits_fall_short and known(stage) and stage == 'new'
        and known(may_be_excused_from_exits) and may_be_excused_from_exits
    tube_detects_enough: {clause: art. 17 (1), formula: 'incident_detection[tube] and fire_detection[tube]'}
  checks:
    short_tunnel:
      clause: art. 2 (1)
      when: length_covered == 'over-500-m' and longest_tube <= 500 m
      text: We take the requirements to cover tunnels longer than 500 m. The law that sets their scope was not at hand.
    outside_network:
      clause: art. 2 (1)
      effect: provisional
      text: >-
        The regulation seems to reach beyond the trans-European network. The law that says how far was not at hand.
