# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The equipment behind Feq_OTR. The source lists it, gives no figure for any item, and leaves those to the analyst.
fields:
  inner_median:
    title: Central reserve between the two directions, inside the tube
    role: protection
    description: Only in a two-way tube.
    type: yes-no
    per_tube: false
    example: no

dimensions:
  improvement:
    title: Other equipment
    members:
      cross-connections: Cross-connections for the emergency services
      median-crossing: Crossing of the central reserve outside each portal
      dual-supply: Second supply of power
      inner-median: Central reserve in a two-way tube
      hydrants: Hydrants
      inside-signals: Traffic signals inside
      service-radio: Radio for the emergency services

tables:
  has_improvement:
    title: Whether the tunnel has the equipment
    clause: 4.1.2.3
    note: 1 is yes, and 0 is no.
    keys: [improvement]
    rows:
      - [cross-connections, 1 if cross_connection_spacing < none else 0]
      - [median-crossing, 1 if median_crossing else 0]
      - [dual-supply, '1 if all(dual_supply[tube], over=tube) else 0']
      - [inner-median, 1 if traffic == 'two-way' and inner_median else 0]
      - [hydrants, 1 if hydrant_spacing < none else 0]
      - [inside-signals, '1 if all(inside_signals[tube], over=tube) else 0']
      - [service-radio, '1 if all(service_radio[tube], over=tube) else 0']
  needs_improvement:
    title: Whether the decree requires the equipment
    clause: '2.21'
    note: 1 is yes, and 0 is no.
    keys: [improvement]
    rows:
      - [cross-connections, "1 if class_lists['cross-connections'] else 0"]
      - [median-crossing, "1 if class_lists['median-crossing'] else 0"]
      - [dual-supply, 1 if requires_dual_supply else 0]
      - [inner-median, 0]
      - [hydrants, 1 if requires_hydrants else 0]
      - [inside-signals, 1 if requires_inside_signals else 0]
      - [service-radio, "1 if class_lists['service-radio'] else 0"]
  improvement_factor:
    title: Factor for one item
    clause: 4.1.2.3
    note: The analyst justifies each. Override improvement_factor[hydrants], for example, with the reason.
    keys: [improvement]
    rows:
      - [[cross-connections, median-crossing, dual-supply, inner-median, hydrants, inside-signals, service-radio], 1]

values:
  other_factor:
    title: Other improvements
    symbol: Feq_OTR
    clause: 4.1.2.3
    note: The product of the items, which may not be below 0.9. Override it as a whole, or item by item.
    formula: >-
      improvement_factor['cross-connections'] * improvement_factor['median-crossing']
      * improvement_factor['dual-supply'] * improvement_factor['inner-median'] * improvement_factor['hydrants']
      * improvement_factor['inside-signals'] * improvement_factor['service-radio']
  exceeds_the_decree:
    title: The tunnel has the equipment, and the decree does not require it
    clause: 4.1.2.3
    formula: known(has_improvement) and has_improvement > needs_improvement

checks:
  other_factor_too_low:
    clause: 4.1.2.3
    when: other_factor < 0.9
    effect: error
    text: other_factor (Feq_OTR) may not be below 0.9.
  credit_without_improvement:
    clause: 4.1.2.3
    when: any(improvement_factor < 1 and not exceeds_the_decree, over=improvement)
    optional: true
    effect: provisional
    text: >-
      An improvement_factor is below 1 for equipment that the tunnel file does not state, or that the decree requires
      anyway. Feq_OTR is for improvements beyond the decree.
  improvement_not_credited:
    clause: 4.1.2.3
    when: other_factor == 1 and any(exceeds_the_decree, over=improvement)
    optional: true
    effect: note
    text: >-
      The tunnel has equipment beyond the decree that can lower Feq_OTR, to 0.9 at the least. The source gives no
      figure, so none is credited. Override improvement_factor or other_factor, with your reason.
  missing_equipment_not_weighed:
    clause: 4.1.2.3
    when: other_factor <= 1 and any(known(has_improvement) and has_improvement < needs_improvement, over=improvement)
    optional: true
    effect: note
    text: >-
      The tunnel lacks required equipment that only Feq_OTR can weigh, such as hydrants or cross-connections. The source
      gives no figure, so the index does not show the lack. Override improvement_factor with more than 1.
