# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
remove:
  requirements: {radio_sign: 2.16.3}

amend:
  requirements:
    lane_continuity: {clause: 2.1.3, note: Ramps do not count as lanes.}
    gradient_measures: {clause: 2.2.3, reading: ~}
    walkways_in_new_tunnel:
      clause: 2.3.1
      title: Walkways in a new tunnel with no emergency lane
      reading: ~
      applies: stage == 'new' and not all(tube_has_emergency_lane, over=tube)
      met: all(tube_has_emergency_lane or walkway_width[tube] > 0 m, over=tube)
    vehicle_cross_connections: {clause: 2.4.1, title: 'Cross-connections for the emergency services at most 1,500 m apart'}
    station_contents:
      clause: 2.10.2
      judgement: Does each have a telephone and two extinguishers, and is there one near each portal?
    hydrants_fitted:
      clause: '2.11'
      title: Hydrants at most 250 m apart
      note: Without a water main, enough water must be secured in another way.
      met: all(hydrant_spacing[tube] <= 250 m, over=tube)
    escape_sign_layout:
      clause: 2.12.1
      judgement: Is their lower edge 1.0 m high? Are they at most 25 m apart, with the distance to both nearest exits?
    shelter_loudspeakers: {clause: 2.16.3}
  values:
    cross_connection_limit: {clause: 2.4.1, value: 1500}
  checks:
    exception_possible:
      clause: 1.2.1
      text: >-
        A requirement that is not met needs an exception, and a risk analysis that shows the same safety. The European
        Commission takes part only where a trans-European tunnel departs from the Directive.

checks:
  date_is_inferred:
    clause: Anlage
    when: yes
    effect: note
    text: This is the second version of the annex. We infer that it came into force on 31 December 2010.
