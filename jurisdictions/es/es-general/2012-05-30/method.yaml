# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: es-general
  edition: 2012-05-30
  in_force_from: 2012-05-30
  extends: es-minimum@2006-05-26
  title: General method of the Spanish methodology for tunnel risk analysis
  source: >-
    Metodología de análisis de riesgo en túneles de la Red de Carreteras del Estado, approved by the resolution of
    30 May 2012, chapter 4. Articles, and clauses that start with 1 or 2, are those of Real Decreto 635/2006
  description: >-
    Five fires are set in the tunnel and in a virtual tunnel that has just what the decree requires. The people
    trapped are weighted by the fires' probabilities and by a correction factor. The index is the ratio of the two
    tunnels, and is no absolute risk.
  results:
    [risk_index, correction_factor, risk_coefficient, reference_risk_coefficient, governing_coefficient,
     governing_reference_coefficient, verdict]
  only_when: {governing_coefficient: another_case_governs, governing_reference_coefficient: another_case_governs}
  headline: {verdict: verdict}
  checklist: ~                   # the decree's own checklist belongs to es-minimum

dimensions:
  scenario:
    title: Fire scenario
    members:
      E1: E1, two cars
      E2: E2, an HGV and a car
      E3: E3, a car and a coach
      E4: E4, an HGV and a coach
      E5: E5, a highly flammable load
  position:
    title: Position of the fire
    members:
      main: Fire at 80 % or at an exit
      centre: Fire in the centre
      stretch: Fire at 80 % of the longest stretch
      stretch-centre: Fire in the centre of the longest stretch
  pattern:
    title: Way of the smoke
    members:
      one-way: One-way traffic
      back: Smoke towards the entry
      onward: Smoke towards the far portal
      split: Smoke both ways
      stretch-one-way: Longest stretch, one-way traffic
      stretch-back: Longest stretch, smoke towards the entry
      stretch-onward: Longest stretch, smoke towards the far portal
      stretch-split: Longest stretch, smoke both ways
  side:
    title: Side of the fire
    members: {before: Before the fire, after: After the fire}
  party:
    title: People in the accident
    members: {drivers: In cars and HGVs, passengers: In the coach}
