# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: nl
name: Netherlands
main: nl-minimum
minimum: nl-minimum
