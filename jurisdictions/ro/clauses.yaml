# The headings of the clauses that the rules cite, in English (model-translated). A report prints them beside the numbers.
ro-standard:
  '6.2': Assessment of the risk by comparison with a reference tunnel
  '6.3': Risk assessments for temporary phases of operation
  '6.4': Rescue by the emergency services in the risk assessment
  '6.5': Assessment of the risk by risk classes
  '6.6': Measures to reduce the risk
  '8.1.1': Parts of the risk model
  '8.1.2': The event tree
  '8.2': Analysis of the frequency
  '8.2.1': Column A – Traffic conditions
  '8.2.2': Column B – Breakdowns and collisions
  '8.2.2 a': Length of the tunnel for the calculation
  '8.2.2 b': Correction factor for the traffic volume
  '8.2.2 c': Correction factor for the tunnel's length
  '8.2.2 d': Correction factor for sections with junctions
  '8.2.3': Column C – Type of accident
  '8.2.4': Column D – Vehicles involved
  '8.2.5': Column E – Fires that follow
  '8.2.6': Column F – Involvement of dangerous goods
  '8.2.7': Column G – Risk of injury from fires after breakdowns
  '8.2.8': Column H – Size of the fires
  '8.2.9': Column I – Damage scenario
  '8.3': Consequences of collisions
  '8.3.2': Damage values for collisions
  '8.4': Consequences of fires and of collisions with dangerous goods
  '8.4.1': Basic aspects
  '8.4.2': Damage from fires and dangerous goods – one-way tunnels
  '8.4.3': Damage from fires and dangerous goods – two-way tunnels
  '8.5': Fire damage in the standard model
  '8.5.1': One-way tunnels with mechanical longitudinal ventilation
  '8.5.2': One-way tunnels with natural ventilation
  '8.5.3': Two-way tunnels with natural ventilation
  '8.5.4': Two-way tunnels with mechanical longitudinal ventilation
  '8.5.5': Two-way tunnels with smoke extraction
  '8.6': Basis of calculation and scope of the standard model
  '8.8': Influencing factors in the assessment of measures
  '8.9': Case study
  '8.9.2': Event tree analysis for tube 1
  '8.9.4': Risk of the whole tunnel
