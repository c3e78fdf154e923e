# yaml-language-server: $schema={{ schemas }}/rules.schema.json
# An amendment states only what changes. Naming something that does not exist is an error.
format: 2
method:
  id: {{ heading.id }}
  edition: {{ day }}
  in_force_from: {{ day }}
  title: {{ title }}
  extends: {{ heading.id }}@{{ heading.edition }}

{% if constant %}
# `amend` changes some keys of an entry, and needs the clause that does so. This one changes no number yet.
amend:
  values:
    {{ constant.name }}:
      clause: Amendment, article 1
      value: {{ constant.cases[0].body.text }}{{ "  # " ~ constant.unit if constant.unit }}
{% else %}
# amend:
{% endif %}
#   tables:
#     NAME:
#       clause: Amendment, article 2
#       rows: [[KEY, CELL, CELL]]  # each takes the place of the row with the same keys
#       change_cells: [[KEY, HEADING, CELL]]  # and likewise add_rows and remove_rows
#   trees:
#     NAME:
#       clause: Amendment, article 2
#       change_branches: {LABEL: {probability: FORMULA}}  # and likewise add_branches and remove_branches

# `replace` puts a whole new entry in place of one, and `remove` withdraws one:
# replace:
#   values:
#     NAME: {title: TITLE, clause: 'Amendment, article 3', formula: FORMULA}
# remove:
#   checks:
#     NAME: Amendment, article 4

# New entries go in the usual sections: values, tables, checks and so on.
