# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
readings:
  breakdown_parent:
    title: The branch on which C1 to C3 hang
    clause: 5.1.1.4, 5.4.3.1
    reason: >-
      The drawing of the tree is lost from our copy. The example multiplies C1 to C3 by all breakdowns, which
      counts those with a rear-end collision twice.
    default: B1
    choices: {B1: Breakdowns with no collision, A1: 'All breakdowns, as the example multiplies'}
  squared_car_share:
    title: The base share of cars in C4, C10 and C13
    clause: 5.1.1.5, table 5
    reason: Table 5 divides by the square of 76.5 %. The example's figures follow only from 76.2 %.
    default: table
    choices: {table: '76.5 %, as table 5', example: '76.2 %, as the example implies'}
  model_tunnel:
    title: The model tunnel whose fire damage is taken
    clause: 3.3.1, 5.4.3.2
    reason: >-
      Fire damage is tabulated for a few lengths, with no rule for those between. The example takes the 1.5 km
      model for a tunnel of 1.8 km.
    default: nearest
    choices:
      nearest: The nearest in length with this traffic and ventilation, and the longer on a tie
      interpolate: Linear between the two neighbouring lengths
  damage_between_volumes:
    title: Two-way fire damage against traffic
    clause: 5.2.2, tables 11 to 17
    reason: >-
      The tables give 5,000 and 15,000 vehicles a day, or only the second. The damage runs linearly between the
      two and is held outside them.
  damage_between_spacings:
    title: Fire damage against exit spacing
    clause: 5.3, table 21
    reason: >-
      Table 21 allows interpolation between 250 and 500 m. Closer exits take the 250 m value, and a blank 250 m
      cell takes the 500 m one. In a tunnel of up to 500 m the portals are exits enough. In a longer two-way tunnel,
      exits over 500 m apart count as none.
  fans_protect_flowing_traffic:
    title: One-way tunnels with fans, in flowing traffic
    clause: 5.2.3.1, table 10
    reason: >-
      Table 10 covers congestion only, and 5.2.3.1 has nobody downwind of the fire otherwise. The fire damage in
      flowing traffic is zero, as in the example.
  rear_end_is_type_1:
    title: Rear-end collisions after a breakdown
    clause: 5.4.3.1, 5.4.3.2
    reason: Only the example shows that B2 is taken out of B4, and has the damage of collision type 1.
  goods_scale_with_share:
    title: Dangerous-goods probabilities against the share carried
    clause: 5.1.1.8, 5.4.3.1
    reason: The text gives them for a share of 5 %. The example scales them to its own share.
  risk_split:
    title: The split into mechanical, fire and dangerous-goods risk
    clause: 5.1.2
    reason: >-
      The text makes no split. A whole scenario counts under dangerous goods if they are involved, else under
      fire if there is one, else as mechanical.
  long_without_fans:
    title: A tunnel over 1,000 m with natural ventilation
    clause: 3.3.1, tables 9 and 11
    reason: >-
      The only model tunnels without fans are 0.7 km long, and the reference has fans above 1,000 m. The damage of
      the short model can show that a longer tunnel fails, but not that it passes. Such a pass is conditional.
