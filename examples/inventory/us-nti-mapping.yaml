# Reads the US National Tunnel Inventory (FHWA), whose columns carry the item numbers of its specification.
# us-nti-defaults.yaml assumes what the inventory lacks. No method here was written for US tunnels, so the
# results screen the stock and judge no single tunnel. The codes below were not checked against the specification.
format: 1
keep: [I1, I3]   # the tunnel's number and its state: names repeat, and some are blank
decimal_mark: '.'
set_aside:
  - when: C3 == 0
    reason: The inventory records no road traffic in this tunnel (C3 is 0).
fields:
  name: I2
  length: {column: G1, unit: ft}
  aadt: {column: A4, unit: vehicles/day}
  tubes: S1
  # Assumed: every truck (A5) is a heavy goods vehicle.
  hgv_share: {formula: A5 / A4, unit: fraction}
  # Assumed: the lanes (A3) are shared evenly among the bores, and an odd one counts for each.
  lanes_per_tube: {formula: ceil(A3 / S1)}
  # C3 is 1 for one-way, 2 for two-way, 3 for variable and 4 for two-way traffic on one lane.
  # Assumed: with several bores, each carries one direction; a single bore is two-way unless C3 is 1.
  traffic: {formula: "'one-way' if C3 == 1 or S1 > 1 else 'two-way'"}
  # Assumed: interstates (1) and other freeways (2) are motorways.
  road: {formula: "'motorway' if C7 <= 2 else 'conventional'"}
  # Assumed: a tunnel in any urban area (C8 is not 99999) is urban.
  setting: {formula: "'interurban' if C8 == 99999 else 'urban'"}
  # Assumed: oval, horseshoe and circular sections are arches.
  cross_section: {column: S2, codes: {1: arch, 2: arch, 3: rectangular, 4: arch}}
  # Assumed: a tunnel that restricts hazardous materials (L11) carries none, and any other 3 % of its trucks.
  dangerous_goods_share: {column: L11, codes: {0: 3 %, 1: 0 %}}
  # Assumed, as the inventory's items say nothing of either: up to 1,000 ft there are no fans and no exits;
  # a longer tunnel has longitudinal ventilation and an exit every 1,000 ft.
  ventilation: {formula: "'natural' if G1 <= 1000 else 'longitudinal'"}
  exit_spacing: {formula: "'none' if G1 <= 1000 else 1000", unit: ft}
