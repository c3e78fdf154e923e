# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The specific hazard analysis of 4.1.1, row by row as in the example's tables (5.4.2). It plays no part in the
# risk. An item that is not met is a special characteristic, whose effect the engineer has to weigh.
readings:
  hazard_yardsticks:
    title: What counts as a special characteristic
    clause: 4.1.1, 5.4.2
    reason: >-
      The example names one limit, 15 % heavy traffic, and otherwise only its findings. We measure against the
      model's own assumptions (3.4, table 21) and the minimum requirements of Directive 2004/54/EC as eu-minimum has
      them. The rest is left to the engineer.

requirements:
  hazard_traffic_volume:
    title: Average traffic
    clause: 5.4.2.1
    group: Traffic
    judgement: Does it come near the capacity of the road? The risk takes the volume into account.
  hazard_heavy_traffic:
    title: Heavy goods vehicles at most 15 % of traffic
    clause: 5.4.2.1
    group: Traffic
    met: all(hgv_share[tube] <= 15 %, over=tube)
    note: More is a special characteristic, by the Directive's reference value. The risk takes it into account.
  hazard_buses:
    title: Share of buses
    clause: 5.4.2.1
    group: Traffic
    judgement: Is it unusual? The risk takes it into account.
  hazard_dangerous_goods:
    title: Share and kinds of dangerous goods
    clause: 5.4.2.1
    group: Traffic
    judgement: Is either unusual? The risk takes the share into account, but only roughly.
  hazard_speed:
    title: A speed limit of at most 100 km/h one-way, or 80 km/h two-way
    clause: 5.4.2.1
    group: Traffic
    reading: hazard_yardsticks
    met: all(speed_limit[tube] <= model_speed, over=tube)
    note: The mechanical damage holds for these speeds (table 21).
  hazard_peaks:
    title: Traffic peaks
    clause: 5.4.2.1
    group: Traffic
    judgement: Are there unusual daily or seasonal peaks?
  hazard_congestion:
    title: No more congestion than breakdowns and collisions cause
    clause: 5.4.2.1
    group: Traffic
    reading: hazard_yardsticks
    met: all(congestion[tube] <= 0.29 %, over=tube)
    note: More than 0.29 % of the year (25 h, table 21) is a special characteristic. The risk takes it into account.

  hazard_length:
    title: Length
    clause: 5.4.2.2
    group: Alignment
    judgement: Is it unusual? The risk takes it into account.
  hazard_curves:
    title: Horizontal alignment
    clause: 5.4.2.2
    group: Alignment
    judgement: Are there tight curves? The model assumes a straight tunnel (table 21).
  hazard_gradient:
    title: A gradient under 3 % in the tunnel
    clause: 5.4.2.2
    group: Alignment
    reading: hazard_yardsticks
    met: all(steepest_gradient < 3 %, over=tube)
    note: The model holds below that (3.4).
  hazard_approach_gradient:
    title: Gradient before and after the tunnel
    clause: 5.4.2.2
    group: Alignment
    judgement: Could it overheat the engines or brakes of heavy goods vehicles (table 21)?
  hazard_lane_changes:
    title: Lanes before and after the tunnel
    clause: 5.4.2.2
    group: Alignment
    judgement: Does their number change near a portal?

  hazard_construction:
    title: Method of construction
    clause: 5.4.2.3
    group: Structure
    judgement: Could the structure fail in a fire? The model leaves that out (table 21).
  hazard_tubes:
    title: Number of tubes and direction of traffic
    clause: 5.4.2.3
    group: Structure
    judgement: Is the layout or its operation unusual? The risk takes both into account.
  hazard_lanes:
    title: Two lanes in a tube, at least 3.5 m wide
    clause: 5.4.2.3
    group: Structure
    reading: hazard_yardsticks
    met: all(lanes_per_tube[tube] == 2 and lane_width[tube] >= 3.5 m, over=tube)
    note: The model assumes two lanes of 3.50 m (table 21).
  hazard_lay_bys:
    title: Lay-bys at most 1,000 m apart
    clause: 5.4.2.3
    group: Structure
    reading: hazard_yardsticks
    applies: any(length[tube] > 1000 m, over=tube)
    met: all(min(lay_by_spacing[tube], length[tube]) <= 1000 m, over=tube)
    note: The share of rear-end collisions assumes that (5.1.1.2).
  hazard_walkways:
    title: Emergency walkways
    clause: 5.4.2.3
    group: Structure
    reading: hazard_yardsticks
    met: all(walkway_width[tube] > 0 m, over=tube)
    note: The Directive asks for them where there is no emergency lane, as in the model tunnels.
  hazard_exits:
    title: Emergency exits at most 500 m apart
    clause: 5.4.2.3
    group: Structure
    reading: hazard_yardsticks
    met: all(min(exit_spacing[tube], length[tube]) <= 500 m, over=tube)
    note: This is the Directive's limit. The risk takes the spacing into account.
  hazard_cross_connections:
    title: Cross-connections for the emergency services at most 1,500 m apart
    clause: 5.4.2.3
    group: Structure
    reading: hazard_yardsticks
    applies: tubes >= 2 and any(length[tube] > 1500 m, over=tube)
    met: cross_connection_spacing <= 1500 m
    note: This is the Directive's limit.
  hazard_drainage:
    title: Drainage for flammable and toxic liquids
    clause: 5.4.2.3
    group: Structure
    reading: hazard_yardsticks
    applies: any(hgv_share[tube] > 0 % and dangerous_goods_share[tube] > 0 %, over=tube)
    met: all(liquid_drainage[tube], over=tube)
    note: The Directive asks for it where dangerous goods are allowed.

  hazard_ventilation:
    title: Mechanical ventilation above 1,000 m and 2,000 vehicles a lane
    clause: 5.4.2.4
    group: Equipment
    reading: hazard_yardsticks
    applies: any(length[tube] > 1000 m and aadt[tube] / lanes_per_tube[tube] > 2000 vehicles/day, over=tube)
    met: all(ventilation[tube] != 'natural', over=tube)
    note: The Directive asks for it. The risk takes the kind of ventilation into account.
  # The example assesses all that follows in words, outside the quantitative analysis.
  hazard_lighting:
    title: Lighting
    clause: 5.4.2.4
    group: Equipment
    judgement: Are the normal, safety and evacuation lighting adequate?
  hazard_stations:
    title: Emergency call stations
    clause: 5.4.2.4
    group: Equipment
    judgement: Are their spacing and equipment adequate?
  hazard_monitoring_systems:
    title: Monitoring systems
    clause: 5.4.2.4
    group: Equipment
    judgement: Are they adequate?
  hazard_fire_detection:
    title: Fire detection
    clause: 5.4.2.4
    group: Equipment
    judgement: Is it adequate? The fire damage assumes detection within 150 s (3.4).
  hazard_fire_water:
    title: Water for fire fighting
    clause: 5.4.2.4
    group: Equipment
    judgement: Are the supply and the hydrants adequate?
  hazard_communication:
    title: Communication systems
    clause: 5.4.2.4
    group: Equipment
    judgement: Are they adequate?
  hazard_escape_signs:
    title: Marking of escape routes
    clause: 5.4.2.4
    group: Equipment
    judgement: Is it adequate?
  hazard_radio:
    title: Radio, and messages on broadcast channels
    clause: 5.4.2.4
    group: Equipment
    judgement: Are they adequate?
  hazard_closure:
    title: Equipment to close the tunnel
    clause: 5.4.2.4
    group: Equipment
    judgement: Is it adequate?
  hazard_power:
    title: Power supply
    clause: 5.4.2.4
    group: Equipment
    judgement: Is it adequate, also in a failure?
  hazard_supervision:
    title: Supervision of the tunnel
    clause: 5.4.2.4
    group: Equipment
    judgement: Is it adequate?
