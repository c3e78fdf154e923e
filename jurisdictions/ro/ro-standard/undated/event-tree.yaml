# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# Table 2, the drawing, is lost from our copy. The tree follows from 8.2 and the case study in 8.9.
trees:
  tube_risk:
    title: Risk of the tube
    clause: 8.1.2
    unit: fatalities/year
    frequency_unit: events/year
    damage_unit: fatalities/event
    damage_clause: 8.3.2, 8.4
    groups: {mechanical: Mechanical, fire: Fire, dangerous-goods: Dangerous goods}
    branches:
      - label: A1
        title: Flowing traffic
        clause: 8.2.1
        unit: ''
        frequency: 1 - congestion_share
        branches:
          - label: B1
            title: Breakdown
            clause: 8.2.2
            frequency: parent * breakdowns
            branches:
              - {label: C1, title: By itself, clause: 8.2.3, probability: 1,
                 for: {state: flowing, event: primary}, subtree: breakdown_outcomes}
              # C2 also follows from B2. It comes on top of both, and is taken from neither.
              - {label: C2, title: Follow-up collision, clause: 8.2.3, frequency: follow_up_collisions,
                 for: {collision: follow-up, event: secondary}, subtree: collision_outcomes}
          - label: B2
            title: Collision
            clause: 8.2.2
            for: {event: primary}
            frequency: parent * collisions
            branches:
              - {label: C3, title: One vehicle, clause: '8.2.3, table 5', probability: collision_split,
                 for: {collision: single}, subtree: collision_outcomes}
              - {label: C4, title: Same direction, clause: '8.2.3, table 5', probability: collision_split,
                 for: {collision: same-direction}, subtree: collision_outcomes}
              - {label: C5, title: Head-on, clause: '8.2.3, table 5', probability: collision_split,
                 for: {collision: head-on}, subtree: collision_outcomes}
      - label: A2
        title: Congestion
        clause: 8.2.1
        unit: ''
        frequency: congestion_share
        branches:
          - label: B3
            title: Breakdown
            clause: 8.2.2
            frequency: parent * congested_breakdowns
            branches:
              - {label: C6, title: By itself, clause: 8.2.3, probability: 1,
                 for: {state: congested, event: tertiary}, subtree: breakdown_outcomes}

subtrees:
  # Each list of labels runs: flowing, congested.
  # The case study swaps the captions of G3 and G4, G5 and G6, G9 and G10, and G11 and G12. We follow its figures.
  breakdown_outcomes:
    clause: 8.2.4
    over: state
    branches:
      - label: [D1, D16]
        title: Car
        for: {vehicle: car}
        probability: car_share
        branches:
          - {label: [E1, E31], title: No fire, clause: '8.2.5, table 7', probability: rest, damage: 0}
          - label: [E2, E32]
            title: Fire
            clause: 8.2.5, table 7
            probability: breakdown_fire
            branches:
              - {label: [G1, G7], title: Stays harmless, clause: '8.2.7, table 9', probability: rest, damage: 0}
              - {label: [G2, G8], title: Grows, clause: '8.2.7, table 9', probability: fire_grows,
                 scenario: [S PF1, S PS1], group: fire, damage: "fire_damage['5MW']"}
      - label: [D2, D17]
        title: HGV
        for: {vehicle: hgv}
        probability: hgv_share[tube]
        branches:
          - {label: [E3, E33], title: No fire, clause: '8.2.5, table 7', probability: rest, damage: 0}
          - label: [E4, E34]
            title: Fire
            clause: 8.2.5, table 7
            probability: breakdown_fire
            branches:
              - label: [F1, F19]
                title: No dangerous goods
                clause: 8.2.6
                probability: rest
                branches:
                  - label: [G3, G9]
                    title: Grows
                    clause: 8.2.7, table 9
                    probability: fire_grows
                    branches:
                      - label: [H1, H3]
                        title: Cab only
                        clause: 8.2.8
                        probability: rest
                        branches:
                          - {label: [I1, I13], title: 5 MW, clause: '8.2.9, table 11', probability: small_cab_fire,
                             scenario: [S PF2, S PS2], group: fire, damage: "fire_damage['5MW']"}
                          - {label: [I2, I14], title: 30 MW, clause: '8.2.9, table 11', probability: rest,
                             scenario: [S PF3, S PS3], group: fire, damage: "fire_damage['30MW']"}
                      - label: [H2, H4]
                        title: Whole vehicle
                        clause: 8.2.8
                        probability: full_fire
                        branches:
                          - {label: [I3, I15], title: 30 MW, clause: '8.2.9, table 11', probability: rest,
                             scenario: [S PF4, S PS4], group: fire, damage: "fire_damage['30MW']"}
                          - {label: [I4, I16], title: 100 MW, clause: '8.2.9, table 11',
                             probability: large_breakdown_fire,
                             scenario: [S PF5, S PS5], group: fire, damage: "fire_damage['100MW']"}
                  - {label: [G4, G10], title: Stays harmless, clause: '8.2.7, table 9', probability: rest, damage: 0}
              - {label: [F2, F20], title: Dangerous goods burn, clause: 8.2.6, probability: goods_burn,
                 scenario: [S PF6, S PS6], group: dangerous-goods, damage: goods_fire_damage}
      - label: [D3, D18]
        title: Bus
        for: {vehicle: bus}
        probability: bus_share[tube]
        branches:
          - {label: [E5, E35], title: No fire, clause: '8.2.5, table 7', probability: rest, damage: 0}
          - label: [E6, E36]
            title: Fire
            clause: 8.2.5, table 7
            probability: breakdown_fire
            branches:
              - {label: [G5, G11], title: Grows, clause: '8.2.7, table 9', probability: fire_grows,
                 scenario: [S PF7, S PS7], group: fire, damage: bus_fire_damage}
              - {label: [G6, G12], title: Stays harmless, clause: '8.2.7, table 9', probability: rest, damage: 0}

  # Each list of labels runs: follow-up, single, same-direction, head-on.
  # The bus fire of type 0 is S U9, as in the case study; 8.4 calls it SU8.
  collision_outcomes:
    clause: 8.2.4, table 6
    over: collision
    uneven: 8.2.4, below table 6
    branches:
      - label: [D4, D7, D10, D13]
        title: Car
        for: {vehicle: car}
        probability: collision_involvement
        branches:
          - {label: [E7, E13, E19, E25], title: No fire, clause: '8.2.5, table 8', probability: rest,
             scenario: [S FU1, S U1, S U10, S U19], group: mechanical, damage: mechanical_damage}
          - {label: [E8, E14, E20, E26], title: Fire, clause: '8.2.5, table 8', probability: collision_fire,
             scenario: [S FU2, S U2, S U11, S U20], group: fire, damage: "mechanical_damage + fire_damage['5MW']"}
      - label: [D5, D8, D11, D14]
        title: HGV
        for: {vehicle: hgv}
        probability: collision_involvement
        branches:
          - label: [E9, E15, E21, E27]
            title: No fire
            clause: 8.2.5, table 8
            probability: rest
            branches:
              - {label: [F3, F7, F11, F15], title: No leak, clause: 8.2.6, probability: rest,
                 scenario: [S FU3, S U3, S U12, S U21], group: mechanical, damage: mechanical_damage}
              - {label: [F4, F8, F12, F16], title: Dangerous goods leak, clause: 8.2.6, probability: goods_leak,
                 scenario: [S FU4, S U4, S U13, S U22], group: dangerous-goods, damage: collision_leak_damage}
          - label: [E10, E16, E22, E28]
            title: Fire
            clause: 8.2.5, table 8
            probability: collision_fire
            branches:
              - label: [F5, F9, F13, F17]
                title: No dangerous goods
                clause: 8.2.6
                probability: rest
                branches:
                  - {label: [I5, I7, I9, I11], title: 30 MW, clause: '8.2.9, table 11', probability: rest,
                     scenario: [S FU5, S U5, S U14, S U23], group: fire,
                     damage: "mechanical_damage + fire_damage['30MW']"}
                  - {label: [I6, I8, I10, I12], title: 100 MW, clause: '8.2.9, table 11',
                     probability: large_collision_fire,
                     scenario: [S FU6, S U6, S U15, S U24], group: fire,
                     damage: "mechanical_damage + fire_damage['100MW']"}
              - {label: [F6, F10, F14, F18], title: Dangerous goods burn, clause: 8.2.6, probability: goods_burn,
                 scenario: [S FU7, S U7, S U16, S U25], group: dangerous-goods,
                 damage: mechanical_damage + goods_fire_damage}
      - label: [D6, D9, D12, D15]
        title: Bus
        for: {vehicle: bus}
        probability: collision_involvement
        branches:
          - {label: [E11, E17, E23, E29], title: No fire, clause: '8.2.5, table 8', probability: rest,
             scenario: [S FU8, S U8, S U17, S U26], group: mechanical, damage: mechanical_damage}
          - {label: [E12, E18, E24, E30], title: Fire, clause: '8.2.5, table 8', probability: collision_fire,
             scenario: [S FU9, S U9, S U18, S U27], group: fire, damage: mechanical_damage + bus_fire_damage}
