# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: lu
name: Luxembourg
main: lu-minimum
