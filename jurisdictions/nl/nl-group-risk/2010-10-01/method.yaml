# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: nl-group-risk
  edition: 2010-10-01
  title: Dutch tunnel act before it set a norm for group risk
  meant: {no-date: The day on which it took effect is not recorded here.}
  source: Wet aanvullende regels veiligheid wegtunnels (Warvw), as of 1 October 2010
  description: >-
    The act asked for a risk analysis, and set no limit for its result. This edition stands for every day before
    1 July 2013. Our copy comes from an unofficial mirror, whose date it bears.
  results: [to_norm]

values:
  to_norm:
    title: Group risk over the norm
    clause: article 6
    cases:
      - not-applicable: >-
          No such norm was in force before 2013-07-01. Article 6 asked for a risk analysis, and set no limit for its
          result.
