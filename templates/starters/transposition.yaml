# yaml-language-server: $schema={{ schemas }}/rules.schema.json
# A national text that takes over {{ heading.id }}. It states only what differs.
format: 2
method:
  id: {{ id }}
  edition: {{ day }}
  in_force_from: {{ day }}
  title: A national transposition
  source: How to cite the national text
  description: What the national text covers, and where it differs.
  extends: {{ heading.id }}@{{ heading.edition }}

# Each inherited clause with its number in the national text. `2.3.*: annex 1, 3.*` takes all that start so.
renumber:
{% for clause, title in clauses.items() %}
  # {{ clause }}: NUMBER  # {{ title }}
{% endfor %}
  '*': {{ heading.id }} *  # all others, so that nobody takes them for national numbers

# A requirement that differs, one that is withdrawn, and one of the country's own:
# amend:
#   requirements:
#     {{ requirement }}: {clause: section 5, title: TITLE, met: CONDITION}
# remove:
#   requirements:
#     NAME: section 6
# requirements:
#   national_exits: {title: Exits at most 250 m apart, clause: section 7, met: exit_spacing <= 250 m}

# `tunnelrisk rules diff {{ id }} --rules FOLDER --inventory TABLE` lists the tunnels that it affects.
