# The headings that reports print beside the numbers of clauses.
es-general:
  '4': General method
  '4.1.1.1': Preliminary considerations
  '4.1.1.2': Description of the scenarios
  '4.1.1.3': Position of the fire in the tunnel
  '4.1.2.1': Risk coefficient of the virtual tunnel
  '4.1.2.2': Risk coefficient of the real tunnel
  '4.1.2.3': Correction factor of the risk coefficient
  '4.1.2.4': Risk index of the tunnel
  '4.2.1.1': Production of smoke
  '4.2.1.2': Behaviour of the smoke
  '4.2.2': One-dimensional ventilation model
  '4.2.2.1': Behaviour of the smoke
  '4.2.2.2': Ventilation protocols
  '4.3': Model of the users' behaviour
  '4.3.1': Number of users affected
  '4.3.2': Evacuation of the users
  '4.3.3': Count of the users trapped in the tunnel
  '4.3.3.1': With the tabulated ventilation model
  '4.3.3.2': With the one-dimensional ventilation model
  '4.4': Acceptance criteria
  '4.5.4': Equations for the users' escape paths

es-dangerous-goods:
  '5.1': Introduction
  '5.2.2.1': Analysis of the scenarios
  '5.2.2.3': Frequency of road accidents
  '5.2.2.4': Carriage of dangerous goods by road
  '5.2.3.1': F-N curves
  '5.2.3.2': Acceptance levels
  '5.3': Passage of dangerous goods through the tunnel
  '5.3.1': Tunnels outside the network of dangerous-goods routes
  '5.3.2': Tunnel on the network of dangerous-goods routes
  '5.3.3': Further documents to submit
  '5.3.3.1': Tunnels open to dangerous goods
  '5.3.3.2': Tunnels closed to dangerous goods

# The decree's paragraphs, such as 2.5.5, have no headings.
es-minimum:
  '1.2': Minimum requirements
  '2.4': Walkways
  '2.5': Emergency exits and escape routes
  '2.7': Lay-bys
  '2.8': Drainage
  '2.11': Ventilation
  '2.20': Fire resistance of the equipment
  '2.21': Minimum equipment by type of tunnel
  '2.21.1': One-way tunnels
  '2.21.2': Two-way tunnels
  '3.4': Response to accidents and incidents
  '3.7': Carriage of dangerous goods
  '3.8': Overtaking in tunnels
