# The measures that `tunnelrisk measures` tries when it is given no file. Their figures are examples of common
# practice, and come from no guideline. They have no costs, since those depend on the project.
# A measure is left out if the tunnel has it already. Every number here is better when it is lower.
# With `replaces`, a measure is tried only if the tunnel has one of these choices.
measures:
  speed_80:
    title: A speed limit of 80 km/h
    set: {speed_limit: 80 km/h}
  speed_60:
    title: A speed limit of 60 km/h
    set: {speed_limit: 60 km/h}
  section_control:
    title: Enforcement of the average speed
    set: {speed_enforcement: yes}
  overtaking_ban:
    title: A ban on overtaking by heavy goods vehicles
    set: {hgv_overtaking_ban: yes}
  exits_500:
    title: Emergency exits every 500 m
    set: {exit_spacing: 500 m}
  exits_250:
    title: Emergency exits every 250 m
    set: {exit_spacing: 250 m}
  jet_fans:
    title: Longitudinal ventilation with jet fans
    set: {ventilation: longitudinal}
    replaces: {ventilation: [natural]}
  smoke_extraction:
    title: Extraction of smoke near the fire
    set: {ventilation: point-extraction}
    replaces: {ventilation: [natural, longitudinal]}
  fast_detection:
    title: Automatic detection of incidents and fires within 60 s
    set: {incident_detection: yes, fire_detection: yes, detection_time: 60 s}
  portal_barriers:
    title: Signals and barriers at the portals
    set: {portal_signals: yes, portal_barriers: yes}
  portal_fire_brigade:
    title: A fire brigade at the portal, which arrives within 2 minutes
    set: {emergency_arrival: 2 min}
  no_dangerous_goods:
    title: A ban on dangerous goods
    set: {dangerous_goods_share: 0 %}
  second_tube:
    title: A second tube, with one-way traffic in each
    set: {traffic: one-way, tubes: 2}
    replaces: {traffic: [two-way]}
