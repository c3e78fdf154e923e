# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
fields:
  count_injured:
    title: Give the killed and the seriously injured apart
    role: situation
    description: This takes two assessments, and does not change the verdict.
    type: yes-no
    per_tube: false
    example: no

values:
  wants_injured:
    title: The injured are asked for
    clause: LNEC 4.1
    formula: known(count_injured) and count_injured
  injurious_dose:
    title: Dose that injures seriously, as a share of the lethal one
    clause: LNEC 4.1
    value: 0.3
    stand_in:
      reason: The program can count the injured with the killed, but the dose that it takes is not at hand.
      range: [0.1, 0.8]
      supply: Override injurious_dose.
  modelled_risk:
    title: Expected victims in all tubes, by this model
    clause: LNEC 4.1
    unit: people/year
    formula: sum(tube_risk, over=tube)
  expected_deaths:
    title: People killed
    clause: LNEC 4.1
    unit: people/year
    note: By this model, even where a table of events gives the tunnel's curve.
    formula: counting_deaths(modelled_risk)
  expected_injured:
    title: People seriously injured
    clause: LNEC 4.1
    unit: people/year
    note: By this model, even where a table of events gives the tunnel's curve.
    formula: max(counting_casualties(modelled_risk) - expected_deaths, 0 people/year)

variants:
  counting_deaths: {title: Counting the killed, clause: LNEC 4.1, role: alternative, set: {harmful_dose: 1}}
  counting_casualties:
    {title: Counting the injured too, clause: LNEC 4.1, role: alternative, set: {harmful_dose: injurious_dose}}
