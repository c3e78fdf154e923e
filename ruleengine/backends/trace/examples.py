"""Runs a method's examples, and holds each printed figure against the computed one."""

import re
from decimal import Decimal
from typing import NamedTuple

from ruleengine.backends.trace.assessment import assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.remarks import value_text
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.common.problems import Location, fault
from ruleengine.common.units import UnknownUnit, conversion
from ruleengine.graph.addresses import find_address
from ruleengine.graph.adjustments import adjustments_for
from ruleengine.language.program import Erratum, Example, Program
from ruleengine.tunnel.description import MethodRequests, Request
from ruleengine.tunnel.reader import read_mapping

_FIGURE = re.compile(r"([-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]{1,2})?) ?(.*)")


class PrintedFigure(NamedTuple):
    label: str
    printed: str
    computed: str
    holds: bool  # an erratum holds if the rules give its correct figure, and not the printed one
    erratum: Erratum | None = None


def figures_of(program: Program, example: Example) -> list[PrintedFigure]:
    at = Location(example.origin)
    tunnel = read_mapping(example.tunnel, program.fields, at)
    chosen = MethodRequests(at, {name: Request(choice, "", at) for name, choice in example.readings.items()})
    calculation = Calculation(program, tunnel, adjustments_for(program, [*tunnel.requests.values(), chosen]))
    assess(calculation)  # refuses an impossible tunnel
    figures = []
    for label, printed in example.printed.items():
        figures.append(PrintedFigure(label, printed, *_compared(calculation, label, printed, at)))
    for label, erratum in example.errata.items():
        computed, is_correct = _compared(calculation, label, erratum.correct, at)
        holds = is_correct and not _compared(calculation, label, erratum.printed, at)[1]
        figures.append(PrintedFigure(label, erratum.printed, computed, holds, erratum))
    return figures


def _compared(calculation: Calculation, label: str, figure: str, at: Location) -> tuple[str, bool]:
    keys = calculation.keys_at(find_address(calculation.program, label, at))
    if len(keys) != 1:
        raise fault("bad-subscript", f"'{label}' stands for {len(keys)} values; name its tube or members", at)
    [node] = calculation.settle(keys)
    if isinstance(node.value, Gap):
        causes = [
            *(f"needs {name}" for name in sorted(node.value.missing)),
            *(c.text for c in node.value.causes),
        ]
        return f"no value ({'; '.join(causes)})", False
    match = _FIGURE.fullmatch(figure)
    if node.definition.kind != "number" or not match:
        computed = value_text(calculation.program, node.definition, node.value)
        return computed, computed == figure
    try:
        value = node.value * float(conversion(node.definition.unit, match[2] or node.definition.unit))
    except UnknownUnit as error:
        raise fault("wrong-unit", f"{label}: {error}", at) from None
    half_digit = 0.5 * 10.0 ** int(Decimal(match[1]).as_tuple().exponent)
    return with_unit(rounded(value, 7), match[2]), abs(value - float(match[1])) <= half_digit * (1 + 1e-9)
