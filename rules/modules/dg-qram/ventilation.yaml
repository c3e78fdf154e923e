# yaml-language-server: $schema=../../schemas/rules.schema.json
dimensions:
  plant_part:
    title: Part of the ventilation
    members:
      draught: Least air speed before the accident, m/s
      one-way: Air speed in a one-way tube, m/s
      two-way: Air speed in a two-way tube, m/s
      thrust: Thrust over the area, Pa
      thrust-per-km: Further thrust for each km, Pa
      jet: Speed of the jets, m/s
      extraction: Extracted flow, m³/s
      extraction-length: Length of transverse extraction, m

readings:
  fan_strategy:
    title: What the ventilation does after an accident
    clause: LNEC 4.2
    reason: >-
      The program takes air flows as inputs, and the tunnel file names a kind of system. Jet fans stand all along the
      tube and aim at one air speed, or at still air where a two-way tube extracts smoke. Smoke is extracted at the
      accident. A transverse system has no jet fans unless fan_thrust is given, and supplies no fresh air unless
      supply_flow is given.
  airflow:
    title: Where the airflow comes from
    clause: LNEC 4.2; slides, sensitivity
    reason: >-
      The program takes the everyday and the emergency airflow as inputs. Our model works them out from the traffic,
      the weather and the fans. To repeat a study that was made with the program, impose its airflows.
    default: worked-out
    choices:
      worked-out: Traffic, weather and fans move the air
      imposed: The air moves at everyday_air_speed and then at fire_air_speed, with no draught of traffic or weather
    try_others: false

tables:
  plant:
    title: Ventilation
    clause: LNEC 4.2
    keys: [plant_part]
    stand_in:
      reason: The tunnel's own is not all given. Speeds and extraction follow the Romanian guide, 8.6; the rest is ours.
      factor: [0.625, 1.6]
      supply: State fire_air_speed, fan_thrust, extraction_flow and extraction_length, or override plant[draught].
    rows:
      - [draught, 1]
      - [one-way, 2]
      - [two-way, 1.25]
      - [thrust, 60]
      - [thrust-per-km, 70]
      - [jet, 30]
      - [extraction, 120]
      - [extraction-length, 600]

values:
  extracts:
    title: The ventilation extracts smoke
    clause: LNEC 4.2
    reading: fan_strategy
    formula: ventilation[tube] in ('point-extraction', 'transverse')
  thrust:
    title: Thrust of the jet fans
    clause: LNEC 4.2
    unit: N
    reading: fan_strategy
    cases:
      - {when: "ventilation[tube] == 'natural'", value: 0}
      - {when: 'known(fan_thrust[tube])', formula: 'fan_thrust[tube]'}
      - {when: "ventilation[tube] == 'transverse'", value: 0}
      - formula: (plant['thrust'] + plant['thrust-per-km'] * length[tube] / 1 km) * 1 Pa * cross_section_area[tube]
  target_air_speed:
    title: Air speed that the fans aim at
    clause: LNEC 4.2
    unit: m/s
    reading: fan_strategy
    cases:
      - {when: "thrust == 0 N or (extracts and traffic == 'two-way')", value: 0}
      - {when: 'known(fire_air_speed[tube])', formula: 'fire_air_speed[tube]'}
      - formula: (plant['one-way'] if traffic == 'one-way' else plant['two-way']) * 1 m/s
  extracted_flow:
    title: Flow that is extracted
    clause: LNEC 4.2
    unit: m3/s
    reading: fan_strategy
    cases:
      - {when: not extracts, value: 0}
      - {when: 'known(extraction_flow[tube])', formula: 'extraction_flow[tube]'}
      - {formula: "plant['extraction'] * 1 m3/s"}
  extracting_length:
    title: Length over which it is extracted
    clause: LNEC 4.2
    unit: m
    reading: fan_strategy
    cases:
      - {when: "ventilation[tube] != 'transverse'", value: 0}
      - {when: 'known(extraction_length[tube])', formula: 'extraction_length[tube]'}
      - {formula: "plant['extraction-length'] * 1 m"}
