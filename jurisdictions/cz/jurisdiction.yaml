# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: cz
name: Czechia
main: cz-minimum
