# The headings of the clauses that the rules cite, model-translated. The Slovak ones are in translations/sk.yaml.
sk-tp02:
  '1.3': Use of the technical conditions
  '2': Scope of the tunnel risk model
  '3.3.1': Principles for applying the risk analysis model
  '3.4': Limits of the risk analysis model
  '4.1.1': Specific hazard analysis
  '4.2': Relative evaluation of the risk against a reference tunnel
  '4.3': Evaluation of additional safety measures
  '4.4': Absolute evaluation of the risk by hazard class
  '5.1.1': Event tree analysis
  '5.1.1.1': Rates of breakdowns and accidents
  '5.1.1.1.1': Correction factor for the tunnel's length
  '5.1.1.1.2': Correction factor for weaving sections
  '5.1.1.2': Secondary accident after a breakdown
  '5.1.1.3': Split of the accident types
  '5.1.1.4': Vehicles involved in breakdowns
  '5.1.1.5': Vehicles involved in accidents
  '5.1.1.6': Fire as a result of a breakdown
  '5.1.1.7': Fire as a result of an accident
  '5.1.1.8': Involvement of dangerous goods in an event
  '5.1.1.8.1': Fire of dangerous goods
  '5.1.1.8.2': Release of dangerous goods
  '5.1.1.9': Danger to people from a fire after a breakdown
  '5.1.2': Damage scenarios
  '5.1.2.1': Fire caused by a breakdown
  '5.1.2.2': Accident
  '5.1.2.3': Accident followed by a fire
  '5.1.2.4': Lorry accident with a release of dangerous goods
  '5.1.2.5': Lorry accident followed by a fire that involves dangerous goods
  '5.1.3': Determining the risk equivalent
  '5.2.1': Extent of damage in mechanical events
  '5.2.2': Extent of damage in fires and events with dangerous goods
  '5.2.3': Data behind the extent of damage from fire and dangerous goods
  '5.2.3.1': Extent of damage in a fire
  '5.2.3.2': Basic data of the ventilation model
  '5.2.3.3': Basic data of the evacuation model
  '5.3': Influencing factors
  '5.4.2': Specific hazard analysis
  '5.4.2.1': Traffic data
  '5.4.2.2': Horizontal and vertical alignment
  '5.4.2.3': Structural design of the tunnel
  '5.4.2.4': Technical equipment of the tunnel
  '5.4.3': Event tree analysis
  '5.4.3.1': Frequency analysis
  '5.4.3.2': Analysis of the extent of damage
  '5.4.3.3': Calculation of the risk
