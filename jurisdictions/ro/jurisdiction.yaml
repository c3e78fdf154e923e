# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: ro
name: Romania
main: ro-standard
minimum: eu-minimum
