# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: nl-minimum
  edition: 2015-11-23
  in_force_from: 2015-11-23
  extends: nl-minimum@2012-04-01
  title: Requirements of the Dutch building decree for road tunnels
  source: Bouwbesluit 2012, as of 23 November 2015; Wet aanvullende regels veiligheid wegtunnels (Warvw)
  description: >-
    A checklist for tunnels over 250 m on any road. Our copy comes from an unofficial mirror, whose date it bears, so
    each change may have come into force earlier. It holds the articles that name tunnels, and lacks those that reach
    them only through a table. No later text was at hand.

remove:
  requirements: {twin_tubes_if_existing: '2.137, which this version no longer holds'}

amend:
  requirements:
    safety_lighting_fitted: {clause: 6.3 (4)}
  checks:
    old_tunnel_has_time:
      clause: 9.2 (3)
      text: >-
        The decree does not bind a tunnel that opened before 29 June 2006 until 1 May 2019. Above 500 m on the
        trans-European network, article 18 of the Warvw keeps the date of 1 May 2014.

requirements:
  doors_unlock:
    title: Doors on an escape route open without a key
    clause: 7.12 (1), (5)
    group: Operation and equipment
    judgement: Can each be opened at once, or does it unlock by itself?
  standard_equipment:
    title: The standard equipment of a new state tunnel
    clause: Warvw, article 6b (1), 18 (3)
    group: Operation and equipment
    applies: stage == 'new'
    judgement: Does the state run the tunnel? If so, does it have the equipment that the minister has laid down?

checks:
  second_tube_in_doubt:
    clause: '2.136'
    when: stage == 'existing' and must_have_two_tubes and tubes < 2
    optional: true
    effect: provisional
    text: >-
      Article 2.137 asked for two tubes in an existing tunnel outside a built-up area. It is not in our copy of this
      version, though 2.136 still refers to it, so it may be lost and not repealed.
