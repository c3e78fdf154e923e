# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: 'no'
name: Norway
main: no-minimum
