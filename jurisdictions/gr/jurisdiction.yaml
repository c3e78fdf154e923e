# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: gr
name: Greece
main: gr-minimum
