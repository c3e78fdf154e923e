# The Tauern tunnel, option NEW3 of LNEC report 210/2007, 4.3.
name: Tauern, extraction and 100 m gaps (NEW3)
traffic: two-way
length: 6401 m
ventilation: point-extraction
ventilation_startup_time: 2 min
aadt: 13300
speed_limit: 80 km/h
# The daily shares follow from table 5.
hgv_share: 21.2 %
bus_share: 1.86 %
dangerous_goods_share: 1.79 %
traffic_periods:
  - {period: peak, hours: 8 h, flow: 795, hgv_share: 22 %, bus_share: 2 %, dangerous_goods: 3.12}
  - {period: normal, hours: 9 h, flow: 556, hgv_share: 17 %, bus_share: 2 %, dangerous_goods: 1.69}
  - {period: quiet, hours: 7 h, flow: 261, hgv_share: 30 %, bus_share: 1 %, dangerous_goods: 1.4}
dangerous_goods_mix:
  - {goods: flammable-liquid, share: 53 %}
  - {goods: lpg-bulk, share: 0.2 %}
  - {goods: lpg-cylinders, share: 0.8 %}
  - {goods: ammonia, share: 1 %}
  - {goods: combustible, share: 16 %}
  - {goods: other, share: 29 %}
volatile_liquid_share: 23 %
hgv_accident_rate: 0.129
car_occupancy: 1.4
hgv_occupancy: 1.1
bus_occupancy: 40
closure_time: 1 min
hgv_standing_gap: 100 m
escape_speed: 0.5 m/s
risk_criterion: vienna

# The report gives none of what follows. These are our assumptions.
lanes_per_tube: 2
cross_section_area: 53 m2
gradient: 0 %
exit_spacing: none
liquid_drainage: no
congestion: 0 h
# The report gives no alarm. It stops the traffic after 60 s, so we take the accident as detected by then, with no
# warning to those inside. People whom no smoke has moved then set off after 510 s. docs/validation.md shows the
# result for other times.
detection_time: 1 min
warning_system: W0
# Its drawing of the emergency flows is lost, so the extraction and the fans are the model's stand-ins.

methods:
  dg-qram:
    overrides:
      accident_position[first]: {value: 150 m, reason: The study's own places}
      accident_position[second]: {value: 180 m, reason: The study's own places}
      accident_position[third]: {value: 3200 m, reason: The study's own places}
      accident_position[fourth]: {value: 6221 m, reason: The study's own places}
      accident_position[fifth]: {value: 6251 m, reason: The study's own places}
