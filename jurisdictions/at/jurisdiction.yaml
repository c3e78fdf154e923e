# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: at
name: Austria
main: at-minimum
