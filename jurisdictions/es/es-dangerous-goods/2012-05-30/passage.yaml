# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
# Whether dangerous goods may pass at all is a question apart from the F-N lines, and the authority decides it.
fields:
  only_route:
    title: Dangerous goods have no other route
    role: situation
    description: Between their origin and their destination, once they have to leave the recommended routes.
    type: yes-no
    per_tube: false
    example: no

values:
  route_status_is_given:
    title: The file says whether the tunnel is on a recommended route
    clause: '5.3'
    formula: known(dangerous_goods_route)
  is_only_route:
    title: There is no other route
    clause: 5.3.3.1
    formula: known(only_route) and only_route
  passage_case:
    title: Ground for letting dangerous goods through
    clause: 5.1, 5.3.3.1
    choices:
      recommended-route: Case a. The tunnel is on a route recommended for dangerous goods.
      only-route: Case b. There is no other route.
      riskier-alternative: Case c. The other route has the higher risk.
      better-alternative: None. The other route has no higher risk.
      not-shown: None has been shown.
    cases:
      - {when: dangerous_goods_route, value: recommended-route}
      - {when: is_only_route, value: only-route}
      - {when: not has_route, value: not-shown}
      - {when: safer_way == 'tunnel', value: riskier-alternative}
      - {value: better-alternative}

checks:
  only_route_has_alternative:
    clause: 5.3.3.1
    when: is_only_route and has_route
    effect: error
    text: only_route says that there is no other route, but alternative_route describes one.
  outside_state_network:
    clause: '1.2'
    when: network == 'other'
    optional: true
    effect: provisional
    text: The methodology covers the tunnels of the state road network, and this one is not part of it.
  route_status_not_given:
    clause: '5.1'
    when: not route_status_is_given
    effect: note
    text: >-
      The verdict is no permit. Off the recommended routes, dangerous goods are barred unless no other route is
      better. State dangerous_goods_route.
  on_recommended_route:
    clause: 5.3.2, 5.3.3.1
    when: passage_case == 'recommended-route'
    about: passage_case
    effect: note
    text: >-
      Dangerous goods must be let through, so too high a risk calls for more equipment or operating measures. The
      study must describe the route, and should give the traffic up to which the risk is tolerable (traffic_limit_for).
  no_other_route:
    clause: 5.3.3.1
    when: passage_case == 'only-route'
    about: passage_case
    effect: note
    text: The study must document that there is no other route, and that the design allows for dangerous goods.
  other_route_is_riskier:
    clause: 5.3.3.1
    when: passage_case == 'riskier-alternative'
    about: passage_case
    effect: note
    text: >-
      The study of the open route must also document the people exposed, its junctions and other black spots, bad
      weather, and events that change its traffic.
  other_route_is_better:
    clause: 5.1, 5.3.3.2
    when: passage_case == 'better-alternative'
    about: passage_case
    effect: note
    text: >-
      Whatever the verdict, dangerous goods are barred: the tunnel is off the recommended routes, and the other route
      has no higher risk. The study must document the people exposed along that route, its black spots, and any
      defects of the tunnel.
  passage_not_justified:
    clause: 5.1, 5.3.3.1
    when: passage_case == 'not-shown'
    about: passage_case
    effect: note
    text: >-
      Whatever the verdict, dangerous goods are barred off the recommended routes until a study shows that no other
      route is better. State alternative_route or only_route.
