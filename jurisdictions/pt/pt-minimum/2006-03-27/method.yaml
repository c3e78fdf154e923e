# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: pt-minimum
  edition: 2006-03-27
  meant: {no-date: The day on which it took effect is not recorded here.}
  extends: eu-minimum@2004-04-29
  title: Minimum safety requirements for Portuguese road tunnels
  source: >-
    Annex I of Directive 2004/54/EC, as Decreto-Lei 75/2006 applies it according to LNEC report 210/2007,
    chapter 1
  description: >-
    The checklist of Directive 2004/54/EC, extended to the national road network. The decree's text was not at
    hand, nor its republication by Decreto-Lei 75/2014, so every result is provisional. The requirements and their
    clause numbers are those of eu-minimum, which follows four other transpositions. The edition bears
    the decree's date.

readings:
  length_covered:
    title: The lengths that the decree covers
    clause: LNEC 210/2007, chapter 1
    reason: >-
      The report gives the Directive's limit of 500 m, and then says that the decree widens the regime to all
      tunnels of the national network. We take that to widen the network and keep the limit.
    default: over-500-m
    choices: {over-500-m: Tunnels longer than 500 m, any: Tunnels of any length}

replace:
  values:
    design_needs_analysis:
      title: The documentation of the design must hold a risk analysis
      clause: LNEC 210/2007, chapter 1
      note: The report counts the study of annex II, 2.3 as a risk analysis.
      formula: stage == 'new'

amend:
  checks:
    short_tunnel:
      clause: LNEC 210/2007, chapter 1
      when: length_covered == 'over-500-m' and longest_tube <= 500 m
    outside_network:
      clause: LNEC 210/2007, chapter 1
      when: network == 'other'
      text: The decree covers the trans-European and the national road network.

checks:
  decree_not_at_hand:
    clause: LNEC 210/2007, chapter 1
    when: yes
    effect: provisional
    text: >-
      These are the Directive's requirements. Neither Decreto-Lei 75/2006 nor its republication by Decreto-Lei
      75/2014 was at hand, and they may differ.
