# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# The drawing is lost from our copy. The tree follows from 5.1.1, 5.1.2 and the example in 5.4.3.
trees:
  specific_risk:
    title: Specific risk
    clause: 5.1.3
    reading: risk_split
    unit: fatalities/million_vehicle_km
    frequency_unit: events/million_vehicle_km
    damage_unit: fatalities/event
    damage_clause: 5.1.2.1
    groups: {mechanical: Mechanical, fire: Fire, dangerous-goods: Dangerous goods}
    branches:
      - label: A1
        title: Breakdown
        clause: 5.1.1.1
        frequency: breakdown_rate
        branches:
          - label: B1
            title: No collision
            clause: 5.1.1.2, table 2
            probability: rest
            uneven: 5.1.1.4, note to table 4
            branches:
              - label: C1
                title: Car
                clause: 5.1.1.4, table 4
                for: {vehicle: car}
                probability: base_breakdown_involvement * breakdown_mix
                frequency: (parent if breakdown_parent == 'B1' else A1) * probability
                branches:
                  - {label: D1, title: No fire, clause: '5.1.1.6, table 6', probability: rest, damage: 0}
                  - label: D2
                    title: Fire
                    clause: 5.1.1.6, table 6
                    probability: breakdown_fire
                    branches:
                      - {label: F1, title: Nobody endangered, clause: 5.1.1.9, probability: rest, damage: 0}
                      - {label: F2, title: People endangered, clause: 5.1.1.9, probability: fire_endangers,
                         scenario: S P1, group: fire, damage: "fire_effect['car']"}
              - label: C2
                title: HGV
                clause: 5.1.1.4, table 4
                for: {vehicle: hgv}
                probability: base_breakdown_involvement * breakdown_mix
                frequency: (parent if breakdown_parent == 'B1' else A1) * probability
                branches:
                  - {label: D3, title: No fire, clause: '5.1.1.6, table 6', probability: rest, damage: 0}
                  - label: D4
                    title: Fire
                    clause: 5.1.1.6, table 6
                    probability: breakdown_fire
                    branches:
                      - label: E1
                        title: No dangerous goods
                        clause: 5.1.1.8.1
                        probability: rest
                        branches:
                          - {label: F3, title: People endangered, clause: 5.1.1.9, probability: fire_endangers,
                             scenario: S P2, group: fire, damage: "fire_effect['hgv']"}
                          - {label: F4, title: Nobody endangered, clause: 5.1.1.9, probability: rest, damage: 0}
                      - {label: E2, title: Dangerous goods burn, clause: 5.1.1.8.1, probability: goods_burn,
                         scenario: S P3, group: dangerous-goods,
                         damage: "fire_effect['hgv'] + fire_effect['dangerous-goods']"}
              - label: C3
                title: Bus
                clause: 5.1.1.4, table 4
                for: {vehicle: bus}
                probability: base_breakdown_involvement * breakdown_mix
                frequency: (parent if breakdown_parent == 'B1' else A1) * probability
                branches:
                  - {label: D5, title: No fire, clause: '5.1.1.6, table 6', probability: rest, damage: 0}
                  - label: D6
                    title: Fire
                    clause: 5.1.1.6, table 6
                    probability: breakdown_fire
                    branches:
                      - {label: F5, title: People endangered, clause: 5.1.1.9, probability: fire_endangers,
                         scenario: S P4, group: fire, damage: "fire_effect['bus']"}
                      - {label: F6, title: Nobody endangered, clause: 5.1.1.9, probability: rest, damage: 0}
          - label: B2
            title: Rear-end collision
            clause: 5.1.1.2, table 2
            for: {collision: rear-end}
            probability: rear_end_probability
            subtree: collision_outcomes
      - label: A2
        title: Collision
        clause: 5.1.1.1
        frequency: base_collision_rate * length_factor * weaving_factor
        branches:
          - label: B3
            title: One vehicle
            clause: 5.1.1.3, table 3
            for: {collision: single}
            probability: collision_split
            subtree: collision_outcomes
          - label: B4
            title: Same direction
            clause: 5.1.1.3, table 3
            reading: rear_end_is_type_1
            for: {collision: same-direction}
            probability: collision_split
            frequency: parent * probability - B2
            subtree: collision_outcomes
          - label: B5
            title: Head-on
            clause: 5.1.1.3, table 3
            for: {collision: head-on}
            probability: collision_split
            subtree: collision_outcomes

subtrees:
  # Each list of labels runs: rear-end, single, same-direction, head-on.
  collision_outcomes:
    clause: 5.1.1.5, table 5
    over: collision
    uneven: 5.1.1.5, note 2 to table 5
    branches:
      - label: [C4, C7, C10, C13]
        title: Car
        for: {vehicle: car}
        probability: collision_involvement
        branches:
          - {label: [D7, D13, D19, D25], title: No fire, clause: '5.1.1.7, table 7', probability: rest,
             scenario: [S U1, S U9, S U17, S U25], group: mechanical,
             damage: mechanical_damage, damage_clause: 5.1.2.2}
          - {label: [D8, D14, D20, D26], title: Fire, clause: '5.1.1.7, table 7', probability: collision_fire,
             scenario: [S U2, S U10, S U18, S U26], group: fire,
             damage: "mechanical_damage + fire_effect['car']", damage_clause: 5.1.2.3}
      - label: [C5, C8, C11, C14]
        title: HGV
        for: {vehicle: hgv}
        probability: collision_involvement
        branches:
          - label: [D9, D15, D21, D27]
            title: No fire
            clause: 5.1.1.7, table 7
            probability: rest
            branches:
              - {label: [E3, E7, E11, E15], title: No leak, clause: 5.1.1.8.2, probability: rest,
                 scenario: [S U3, S U11, S U19, S U27], group: mechanical,
                 damage: mechanical_damage, damage_clause: 5.1.2.2}
              - {label: [E4, E8, E12, E16], title: Dangerous goods leak, clause: 5.1.1.8.2, probability: goods_leak,
                 scenario: [S U4, S U12, S U20, S U28], group: dangerous-goods,
                 damage: "mechanical_damage + fire_effect['dangerous-goods']", damage_clause: 5.1.2.4}
          - label: [D10, D16, D22, D28]
            title: Fire
            clause: 5.1.1.7, table 7
            probability: collision_fire
            branches:
              - {label: [E5, E9, E13, E17], title: No dangerous goods, clause: 5.1.1.8.1, probability: rest,
                 scenario: [S U5, S U13, S U21, S U29], group: fire,
                 damage: "mechanical_damage + fire_effect['hgv']", damage_clause: 5.1.2.3}
              - {label: [E6, E10, E14, E18], title: Dangerous goods burn, clause: 5.1.1.8.1, probability: goods_burn,
                 scenario: [S U6, S U14, S U22, S U30], group: dangerous-goods,
                 damage: "mechanical_damage + fire_effect['hgv'] + fire_effect['dangerous-goods']",
                 damage_clause: 5.1.2.5}
      - label: [C6, C9, C12, C15]
        title: Bus
        for: {vehicle: bus}
        probability: collision_involvement
        branches:
          - {label: [D11, D17, D23, D29], title: No fire, clause: '5.1.1.7, table 7', probability: rest,
             scenario: [S U7, S U15, S U23, S U31], group: mechanical,
             damage: mechanical_damage, damage_clause: 5.1.2.2}
          - {label: [D12, D18, D24, D30], title: Fire, clause: '5.1.1.7, table 7', probability: collision_fire,
             scenario: [S U8, S U16, S U24, S U32], group: fire,
             damage: "mechanical_damage + fire_effect['bus']", damage_clause: 5.1.2.3}
