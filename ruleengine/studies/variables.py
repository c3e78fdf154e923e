"""What can be varied in a study, and the ranges that users write for it."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ruleengine.common.problems import InputError, Location, Problems, closest, fault
from ruleengine.graph.addresses import Address, find_address
from ruleengine.language import operations as ops
from ruleengine.language.program import Definition
from ruleengine.loading.settings_files import one_value
from ruleengine.studies.study import INPUT, RULE_VALUE, STAND_IN, Study, Variable
from ruleengine.tunnel.changes import column_number, rivals_of
from ruleengine.tunnel.description import Slot, slot_name
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.reader import slot_of
from ruleengine.tunnel.values import plain_key, read_entry

VARY_OPTION = Location("--vary")
Vary = str | Iterable[str] | Mapping[str, Any]

_FACTOR = Field("factor", "Factor", limits=(0, math.inf))
_TIMES = re.compile(r"\s*[x×*]\s*(?=[0-9.])")


class VariableRange(NamedTuple):
    variable: Variable
    low: float
    high: float


def field_variable(study: Study, slot: Slot) -> Variable:
    described, calculation = study.program.fields[slot[0]], study.base.calculation
    own: Any = None
    if entry := study.tunnel.entries.get(slot):
        own = column_number(entry)
    elif not described.choices and (definition := study.program.definitions.get(slot[0])):
        address = Address(None, definition, {"tube": slot[1]} if slot[1] else {})
        own = next((node.value for node in calculation.settle(calculation.keys_at(address))), None)
    is_one = (
        isinstance(own, int | float) and math.isfinite(own) and not rivals_of(study.tunnel, slot, described)
    )
    return Variable(slot_name(slot), INPUT, described, float(own) if is_one else None, slot)


def rule_variable(study: Study, definition: Definition, as_factor: bool) -> Variable:
    stand_in = definition.stand_in
    kind = STAND_IN if stand_in else RULE_VALUE
    if as_factor:
        return Variable(definition.name, kind, replace(_FACTOR, title=definition.title), 1.0, is_factor=True)
    values = {node.value for node in study.base.used if node.key.name == definition.name}
    own = (
        only if len(values) == 1 and isinstance(only := values.pop(), float) and math.isfinite(only) else None
    )
    # A rate or a damage that is drawn below zero would pass for a lower risk.
    is_positive = stand_in.low >= 0 if stand_in and not stand_in.is_factor else own is not None and own > 0
    limits = (0 if is_positive else -math.inf, math.inf)
    return Variable(
        definition.name,
        kind,
        Field(definition.name, definition.title, unit=definition.unit, limits=limits),
        own,
    )


def named_variable(study: Study, name: str, as_factor: bool, at: Location) -> Variable:
    program = study.program
    if re.sub(r"^tube_?[0-9]+_?\._?", "", plain_key(name)) in program.fields:
        slot = slot_of(name, program.fields, at)
        if program.fields[slot[0]].type == "list":
            raise fault("wrong-type", f"{name} is a list, which has no range; try lists as measures", at)
        return field_variable(study, slot)
    try:
        variant, definition, members = find_address(program, name, at)
    except InputError as error:
        if error.problems[0].code == "unknown-name" and (likely := closest(name, program.fields, 0.75)):
            raise fault("unknown-name", f"'{name}' is not a field; did you mean '{likely}'?", at) from None
        raise
    if definition.kind != "number" or definition.is_list or definition.role == "input":
        raise fault("wrong-type", f"{name} is not a number of the rules", at)
    if members or (variant and not definition.variant):
        raise fault(
            "bad-subscript", f"{definition.name} varies as a whole; name no tube, member or variant", at
        )
    nodes = [node for node in study.base.used if node.key.name == definition.name]
    if definition.stand_in and nodes and all(node.override for node in nodes):
        raise fault(
            "bad-override", f"the tunnel file overrides the stand-in {name}; take that out to vary it", at
        )
    has_range = definition.stand_in is not None and not definition.stand_in.is_factor
    if not (as_factor or has_range) and (definition.layout or definition.dimensions):
        raise fault("wrong-type", f"{name} holds several numbers; vary it by a factor, as in x0.5", at)
    return rule_variable(study, definition, as_factor)


def is_factor(text: str) -> bool:
    return _TIMES.match(text) is not None


def number_of(variable: Variable, text: str, at: Location, is_spread: bool = False) -> float:
    """A value in any fitting unit, or `x1.2` for so many times the tunnel's own."""
    described: Field = replace(variable.field, may_be_none=False)
    if not variable.is_numeric:
        raise fault("wrong-type", f"{variable.name} is a choice, which has no range", at)
    if is_spread:
        described = replace(described, type="number", plausible=None, limits=_FACTOR.limits)
    if is_factor(text):
        if not re.fullmatch(
            r"[0-9]{0,9}[.,]?[0-9]{1,15}(e-?[0-9])?", digits := _TIMES.sub("", text, 1).strip()
        ):
            raise fault("not-a-number", f"{variable.name}: '{text}' is not a factor, such as x1.5", at)
        if not variable.own:
            cause = "is 0" if variable.own == 0 else "has no single number"
            raise fault(
                "wrong-type", f"{variable.name} {cause} in this tunnel, so give values and no factor", at
            )
        return float(digits.replace(",", ".")) * variable.own
    if variable.is_factor:
        raise fault("wrong-type", f"{variable.name}: write every number as a factor, or none", at)
    value: Any = read_entry(described, text, at, variable.name).value
    return float(value)


def span_around(variable: Variable, below: float, above: float) -> VariableRange:
    """By these factors on its own value, or else over all its choices."""
    described = variable.field
    if not variable.is_numeric:
        return VariableRange(variable, 0, len(described.choices) - 1 if described.choices else 1)
    if variable.own:
        low, high = sorted((variable.own * below, variable.own * above))
        if described.type == "count":
            low, high = math.floor(low), math.ceil(high)
        return VariableRange(variable, max(low, described.limits[0]), min(high, described.limits[1]))
    cause = "is 0" if variable.own == 0 else "has no single number"
    message = f"{variable.name} {cause} in this tunnel, so it needs a range: {variable.name}=LOW..HIGH"
    raise fault("bad-option", message, VARY_OPTION)


def stand_in_span(study: Study, definition: Definition) -> VariableRange:
    assert definition.stand_in
    variable = rule_variable(study, definition, definition.stand_in.is_factor)
    return VariableRange(variable, definition.stand_in.low, definition.stand_in.high)


def vary_texts(vary: Vary) -> list[str]:
    """Writes what a Python caller varies as the texts that `--vary` takes."""
    if not isinstance(vary, Mapping):
        texts = [vary] if isinstance(vary, str) or not isinstance(vary, Iterable) else list(vary)
        if not all(isinstance(text, str) for text in texts):
            raise fault("bad-option", "takes texts such as 'length=1..3km', or a mapping", VARY_OPTION)
        return texts
    return [name if ends is None else f"{name}={_range_text(name, ends)}" for name, ends in vary.items()]


def _range_text(name: str, ends: Any) -> str:
    if isinstance(ends, str):
        return ends
    if not isinstance(ends, Sequence) or len(ends) != 2:
        raise fault("bad-option", f"{name}: a range is a pair (low, high)", VARY_OPTION)
    # The low end would otherwise take the unit of the high end, as it does in `1..3 km`.
    if isinstance(ends[0], str) != isinstance(ends[1], str):
        raise fault("bad-option", f"{name}: write both ends as numbers, or both as text", VARY_OPTION)
    return "..".join(one_value(end, name, VARY_OPTION) for end in ends)


def spans_from(study: Study, texts: Sequence[str], below: float, above: float) -> list[VariableRange]:
    """Each text is `NAME=LOW..HIGH`, or `NAME` for a stand-in's range or else for the factors given."""
    problems, spans = Problems(), []
    for text in texts:
        with problems.collecting():
            spans.append(_span(study, text, below, above))
    problems.raise_any()
    refuse_overlaps((span.variable for span in spans), VARY_OPTION)
    return spans


def _span(study: Study, text: str, below: float, above: float) -> VariableRange:
    name, equals, ends = (part.strip() for part in text.partition("="))
    if not equals:
        variable = named_variable(study, name, True, VARY_OPTION)
        if variable.kind == STAND_IN:
            return stand_in_span(study, study.program.definitions[variable.name])
        return span_around(variable, below, above)
    low, dots, high = (part.strip() for part in ends.partition(".."))
    if not (low and dots and high) or high.startswith("."):
        raise fault("bad-option", f"'{text}' is not of the form NAME=LOW..HIGH, or NAME alone", VARY_OPTION)
    variable = named_variable(study, name, is_factor(low), VARY_OPTION)
    if re.fullmatch(r"[-+0-9.,' ]+", low) and (
        unit := re.fullmatch(r"[-+0-9.,' ]+(?!e[-+]?[0-9])([^-+0-9.,' ].*)", high)
    ):
        low = f"{low} {unit[1]}"  # In `1..3 km`, the unit holds for both ends.
    return VariableRange(variable, *rising_numbers(variable, {"low": low, "high": high}, VARY_OPTION))


def rising_numbers(variable: Variable, texts: Mapping[str, str], at: Location) -> list[float]:
    numbers = [number_of(variable, text, at) for text in texts.values()]
    if all(map(is_factor, texts.values())) and (variable.own or 0) < 0:
        numbers.reverse()
    if numbers != sorted(numbers) or numbers[0] == numbers[-1]:
        first, *_, last = texts
        raise fault("out-of-range", f"{variable.name}: the numbers must rise from {first} to {last}", at)
    return numbers


def refuse_overlaps(variables: Iterable[Variable], at: Location) -> None:
    seen = set()
    for variable in variables:
        if variable.name in seen:
            raise fault("duplicate-key", f"{variable.name} is varied twice; keep one", at)
        seen.add(variable.name)


def inputs_used(study: Study) -> tuple[list[Variable], list[str]]:
    """The measured quantities that the tunnel states and the result uses; and its other inputs by name."""
    entries = study.tunnel.entries
    used = {id(node.entry) for node in study.base.used if node.entry}
    # The sections of the road must go on adding up to its length.
    tied = {column for entry in entries.values() if entry.field.mirrored for column in entry.field.items}
    variables, others = [], []
    for slot, entry in entries.items():
        if id(entry) in used:
            is_free = entry.field.type == "number" and slot[0] not in tied
            if is_free and (variable := field_variable(study, slot)).own:
                variables.append(variable)
            else:
                others.append(slot_name(slot))
    return variables, others


def stand_ins_used(study: Study) -> list[Definition]:
    return list({node.key.name: node.definition for node in study.base.used if node.is_stand_in}.values())


def rule_values_used(study: Study) -> list[Definition]:
    """The constants and tables, from which the other values follow."""
    found = {}
    for node in study.base.used:
        definition = node.definition
        is_given = definition.role == "table" or (
            definition.role == "value"
            and all(isinstance(case.body.op, ops.Constant) for case in definition.cases)
        )
        is_number = (
            definition.kind == "number" and isinstance(node.value, float) and 0 < abs(node.value) < math.inf
        )
        if is_given and is_number and not definition.stand_in:
            found[definition.name] = definition
    return list(found.values())
