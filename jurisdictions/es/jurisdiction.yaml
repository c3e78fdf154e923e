# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: es
name: Spain
main: es-general
minimum: es-minimum
