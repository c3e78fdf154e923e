# The groups of the browser app's form. Each holds the fields of one file in rules/tunnel/.
parts:
  1-structure.yaml: {title: Structure}
  2-traffic.yaml: {title: Traffic}
  3-ventilation.yaml: {title: Ventilation}
  4-equipment.yaml: {title: Equipment and operation}
  5-requirements.yaml: {title: Further facts for the minimum requirements}
