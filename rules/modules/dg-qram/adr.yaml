# yaml-language-server: $schema=../../schemas/rules.schema.json
readings:
  adr_goods:
    title: The goods that each ADR tunnel category bars
    clause: Dutch circular on dangerous goods in road tunnels, 3.1
    reason: >-
      The circular names hazards, and the ADR's own lists of goods were not at hand. B bars a very large explosion,
      which we take to be LPG in bulk. C adds a large explosion or toxic release, so the other tanks of gas and of
      acrolein. D adds a large fire, so flammable liquids and other combustible goods, and we count the cylinders
      here too. E bars the rest. Every driver is taken to obey.

tables:
  category_bars:
    title: The ADR category bars the goods
    clause: Dutch circular on dangerous goods in road tunnels, 3.1
    reading: adr_goods
    keys: [goods]
    columns: {adr_category: [A, B, C, D, E]}
    rows:
      - [lpg-bulk, no, yes, yes, yes, yes]
      - [[chlorine, ammonia, acrolein-bulk, carbon-dioxide], no, no, yes, yes, yes]
      - [[flammable-liquid, combustible, lpg-cylinders, acrolein-cylinders], no, no, no, yes, yes]
      - [other, no, no, no, no, yes]
  is_barred:
    title: The ADR category bars the scenario's goods
    clause: Spain 5.2.2.2, table 29
    keys: [scenario]
    rows:
      - [[E1, E2], no]
      - [E3, "goods_are_barred['lpg-cylinders']"]
      - [[E4, E5], "goods_are_barred['flammable-liquid']"]
      - [E6, "goods_are_barred['chlorine']"]
      - [[E7, E8, E9], "goods_are_barred['lpg-bulk']"]
      - [E10, "goods_are_barred['ammonia']"]
      - [E11, "goods_are_barred['acrolein-bulk']"]
      - [E12, "goods_are_barred['acrolein-cylinders']"]
      - [E13, "goods_are_barred['carbon-dioxide']"]

values:
  goods_are_barred:
    title: The tunnel has an ADR category that bars the goods
    clause: Dutch circular on dangerous goods in road tunnels, 3.1
    formula: known(adr_category) and category_bars

checks:
  events_ignore_category:
    clause: Dutch circular on dangerous goods in road tunnels, 3.1
    when: fn_curve['supplied'] and known(adr_category) and adr_category != 'A'
    effect: note
    text: Your events are judged as they stand. adr_category takes none of them out.
