# An amendment states only what changes. Naming something that does not exist is an error.
format: 1
method:
  id: sk-tp02
  edition: 2020-01-01
  in_force_from: 2020-01-01
  title: "Risk analysis for Slovak road tunnels, as amended"
  extends: sk-tp02@2011-06-01

# `amend` changes some keys of an entry, and needs the clause that does so. This one changes no number yet.
amend:
  values:
    breakdown_rate:
      clause: Amendment, article 1
      value: 3.5  # events/million_vehicle_km
#   tables:
#     NAME:
#       clause: Amendment, article 2
#       rows:  # each takes the place of the row with the same keys
#         - [KEY, CELL, CELL]

# `replace` puts a whole new entry in place of one, and `remove` withdraws one:
# replace:
#   values:
#     NAME: {title: TITLE, clause: 'Amendment, article 3', formula: FORMULA}
# remove:
#   checks:
#     NAME: Amendment, article 4

# New entries go in the usual sections: values, tables, checks and so on.
