# A tunnel{{ " for " ~ program.heading.id if program }}. A number may carry any fitting unit; a bare one is in the unit shown.
# Leave out what you do not know: a method says which fields it needs. `none`, `no` and 0 are answers.
{% if program %}
# Each field is marked. An optional one has a default, refines the result, or lets a limit or a requirement be checked.
{% endif %}
format: 1
name:{{ " Invented tunnel" if filled }}
{% for field in fields %}

{% set kind = field.choices | join(", ") if field.choices else "yes or no" if field.type == "yes-no" else field.unit %}
# {{ "[" ~ marks.get(field.key, "optional") ~ "] " if program }}{{ field.title }}{{ " (" ~ kind ~ (", or none" if field.may_be_none else "") ~ ")" if kind }}.
{{- " " ~ field.description | replace("\n", " ") if field.description }}
{{- " In place of " ~ field.instead_of ~ "." if field.instead_of }}
{{- " Default: " ~ defaults[field.key] ~ "." if field.key in defaults }}
{% if field.type == "list" %}
# {{ field.key }}: {{ field.example }}
{% elif filled %}
{{ field.key }}: {{ field.example }}
{% else %}
{{ field.key }}:{{ "  # such as " ~ field.example if field.example and field.type in ("number", "count") }}
{% endif %}
{% endfor %}

# What differs in one tube is taken as written: its own traffic, and its gradient in its own direction.
# tube2.exit_spacing: 250 m

# A method's readings (see `tunnelrisk rules show`), and overrides of any of its values.
# methods:
#   {{ program.heading.id if program else "METHOD" }}:
#     readings:
#       NAME: CHOICE
#     overrides:
#       NAME: {value: VALUE, reason: Where it comes from, applies_to: tunnel}
