# yaml-language-server: $schema=../../rules/schemas/jurisdiction.schema.json
code: sk
name: Slovakia
main: sk-tp02
minimum: sk-minimum
