# yaml-language-server: $schema=../../../../rules/schemas/rules.schema.json
format: 2
method:
  id: at-minimum
  edition: 2010-12-31
  in_force_from: 2010-12-31
  extends: at-minimum@2006-05-09
  title: Minimum safety requirements for Austrian road tunnels
  source: Straßentunnel-Sicherheitsgesetz (STSG), Anlage, second version
  description: >-
    The amendment takes hydrants, cross-connections and walkways back to the Directive's level. A model retyped the
    changed clauses of the annex from an unofficial mirror, which dates no version. The date is inferred from the
    mirror's mention of BGBl. I Nr. 111/2010. We have § 4 (5), on video and detection, only in its first version.
