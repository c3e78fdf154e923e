# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: it
name: Italy
main: it-dangerous-goods
minimum: it-minimum
