# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
values:
  escape_spacing:
    title: Distance between ways out
    clause: 8.4.2, 8.4.3
    unit: m
    reading: one_way_escape
    formula: min(exit_spacing[tube], max(length[tube], 500 m))

tables:
  one_way_damage:
    title: Fire damage in a one-way tube
    clause: 8.4.2, table 14
    unit: fatalities/event
    keys: [ventilation, event]
    axes:
      ventilation: {of: 'ventilation[tube]'}
    otherwise: &needs_detailed_model >-
      The standard model covers one-way tubes with natural or longitudinal ventilation and exits at most 500 m
      apart. Use ro-detailed, or override fire_damage[event, size] with the results of your own study.
    rows:
      - [longitudinal, primary, table_19]
      - [longitudinal, [secondary, tertiary], figures_4_to_15 * table_20]
      - [natural, primary, table_21 * table_22]
      - [natural, [secondary, tertiary], table_23 * table_24]

  table_19:
    title: Primary fire damage, longitudinal ventilation
    clause: 8.5.1, table 19
    unit: fatalities/event
    keys: [size]
    columns: {section: [arch, rectangular]}
    axes:
      section: &by_section {of: 'cross_section[tube]'}
    rows:
      - [5MW, 0.035, 0.035]
      - [30MW, 0.050, 0.055]
      - [100MW, 0.30, 0.85]
  figures_4_to_15:
    title: Secondary and tertiary fire damage, longitudinal ventilation, exits at 500 m
    clause: 8.5.1, figures 4 to 15; 8.9.2
    unit: fatalities/event
    stand_in:
      reason: >-
        The figures are lost from our copy. The case study quotes one point of each curve for an arch, at 1.5 km
        and falling 3 %. That point stands for every length, gradient and section.
      factor: [0.5, 2]
      supply: Copy the curves from the guide into examples/ro-figures, and pass that folder with --rules.
    keys: [event]
    columns: {size: [5MW, 30MW, 100MW]}
    otherwise: Primary events are in table 19.
    rows:
      - [secondary, 0.1208, 27.18, 39.94]
      - [tertiary, 0.1204, 25.03, 37.12]
  table_20:
    title: Reduction for closer exits, longitudinal ventilation
    clause: 8.5.1, table 20
    keys: [spacing]
    columns: &section_and_size {section: [arch, rectangular], size: [5MW, 30MW, 100MW]}
    axes:
      spacing: &by_spacing {of: escape_spacing, match: linear, unit: m, below: hold, above: not-applicable}
      section: *by_section
    otherwise: *needs_detailed_model
    rows:
      - [500, 1.00, 1.0, 1.00, 1.00, 1.00, 1.00]
      - [250, 0.95, 0.58, 0.93, 0.94, 0.58, 0.95]
      - [125, 0.90, 0.44, 0.81, 0.92, 0.43, 0.87]

  table_21:
    title: Primary fire damage, natural ventilation, exits at 500 m
    clause: 8.5.2, table 21
    unit: fatalities/event
    keys: [size, section, gradient]
    columns: {length: [0.5, 1.0]}
    axes:
      section: *by_section
      gradient: &by_gradient {of: mean_gradient, match: linear, unit: '%', below: hold, above: hold}
      length: {of: 'length[tube]', match: linear, unit: km, below: hold, above: hold}
    rows:
      - [5MW, arch, -3, 0.38, 0.12]
      - [5MW, arch, 0, 0.02, 0.05]
      - [5MW, arch, 3, 0.02, 0.03]
      - [5MW, rectangular, -3, 0.10, 0.10]
      - [5MW, rectangular, 0, 0.02, 0.03]
      - [5MW, rectangular, 3, 0.02, 0.03]
      - [30MW, arch, -3, 23.23, 18.78]
      - [30MW, arch, 0, 0.11, 0.04]
      - [30MW, arch, 3, 0.11, 0.05]
      - [30MW, rectangular, -3, 22.98, 17.71]
      - [30MW, rectangular, 0, 0.31, 0.06]
      - [30MW, rectangular, 3, 0.09, 0.06]
      - [100MW, arch, -3, 33.28, 32.67]
      - [100MW, arch, 0, 0.46, 0.45]
      - [100MW, arch, 3, 0.46, 0.29]
      - [100MW, rectangular, -3, 32.91, 32.10]
      - [100MW, rectangular, 0, 0.78, 0.86]
      - [100MW, rectangular, 3, 0.85, 0.86]
  table_22:
    title: Reduction for closer exits, natural ventilation, primary events
    clause: 8.5.2, table 22
    keys: [spacing]
    columns: *section_and_size
    axes: {spacing: *by_spacing, section: *by_section}
    otherwise: *needs_detailed_model
    rows:
      - [500, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
      - [250, 0.95, 0.77, 0.77, 0.94, 0.72, 0.84]
      - [125, 0.93, 0.69, 0.50, 0.86, 0.63, 0.69]
  table_23:
    title: Secondary and tertiary fire damage, natural ventilation, exits at 500 m
    clause: 8.5.2, table 23
    unit: fatalities/event
    keys: [size, section, gradient]
    columns: {event: [secondary, tertiary]}
    axes: {section: *by_section, gradient: *by_gradient}
    otherwise: Primary events are in table 21.
    rows:
      - [5MW, arch, -3, 0.20, 0.20]
      - [5MW, arch, 0, 0.15, 0.14]
      - [5MW, arch, 3, 0.10, 0.10]
      - [5MW, rectangular, -3, 0.14, 0.14]
      - [5MW, rectangular, 0, 0.15, 0.15]
      - [5MW, rectangular, 3, 0.10, 0.10]
      - [30MW, arch, -3, 27.32, 27.45]
      - [30MW, arch, 0, 30.21, 24.13]
      - [30MW, arch, 3, 25.27, 23.76]
      - [30MW, rectangular, -3, 28.18, 28.22]
      - [30MW, rectangular, 0, 26.98, 24.70]
      - [30MW, rectangular, 3, 24.68, 23.31]
      - [100MW, arch, -3, 59.70, 57.86]
      - [100MW, arch, 0, 35.56, 27.61]
      - [100MW, arch, 3, 35.93, 33.52]
      - [100MW, rectangular, -3, 59.35, 57.50]
      - [100MW, rectangular, 0, 35.77, 33.51]
      - [100MW, rectangular, 3, 36.39, 33.99]
  table_24:
    title: Reduction for closer exits, natural ventilation, secondary and tertiary events
    clause: 8.5.2, table 24
    keys: [spacing]
    columns: *section_and_size
    axes: {spacing: *by_spacing, section: *by_section}
    otherwise: *needs_detailed_model
    rows:
      - [500, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
      - [250, 0.84, 0.67, 0.91, 0.92, 0.65, 0.92]
      - [125, 0.76, 0.44, 0.83, 0.79, 0.48, 0.83]
