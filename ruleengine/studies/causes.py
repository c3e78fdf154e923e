"""Why a tunnel differs from its reference, input by input."""

from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.backends.trace.alternatives import Outcome, outcome_for
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.what_ifs import with_entries
from ruleengine.common.numbers import is_close
from ruleengine.graph.lowering import Place
from ruleengine.language.operations import FieldRef
from ruleengine.language.program import DEFAULT, Key
from ruleengine.tunnel.changes import cleared_for
from ruleengine.tunnel.description import Entry, Slot
from ruleengine.tunnel.fields import TUBE, Field
from ruleengine.tunnel.reader import PYTHON


class InputBeside(NamedTuple):
    """Each side has one node, one for each tube, or none if it has no value."""

    field: Field
    own: list[Node]
    reference: list[Node]

    @property
    def differs(self) -> bool:
        return {node.value for node in self.own} != {node.value for node in self.reference}


class InputEffect(NamedTuple):
    beside: InputBeside
    outcome: Outcome  # of the tunnel with the reference's value of this input
    figure: float  # its ratio, or its measure if the method has no ratio


def compared_figure(assessment: Assessment) -> str:
    heading = assessment.program.heading
    return heading.headline.get("ratio", heading.results[0])


def reference_of(assessment: Assessment) -> str | None:
    """Of several references that the result used, the one whose measure is the headline's."""
    program, heading = assessment.program, assessment.program.heading
    used = (node.key.variant for node in assessment.used)
    names = [name for name in dict.fromkeys(used) if name and program.variants[name].is_reference]
    wanted = assessment.value(heading.headline.get("reference", ""))
    nodes = assessment.calculation.nodes
    fitting = (
        name for name in names if (node := nodes.get(Key(name, heading.results[0]))) and node.value == wanted
    )
    return next(fitting, names[0] if names else None)


def fields_used(assessment: Assessment) -> set[str]:
    """Whether the user, a default or a variant gave the value."""
    names = (
        node.entry.field.name
        if node.entry
        else node.definition.shown_as or node.key.name.removeprefix(DEFAULT)
        for node in assessment.used
    )
    return {name for name in names if name in assessment.program.fields}


def inputs_beside(assessment: Assessment, reference: str) -> Iterator[InputBeside]:
    """The inputs that the reference does not simply take over from the tunnel."""
    calculation, variant = assessment.calculation, assessment.program.variants[reference]
    changed = (variant.sets | variant.unsets) & fields_used(assessment)
    for name, field in assessment.program.fields.items():
        if name in changed and field.type != "list":
            own, other = (_field_nodes(calculation, field, side) for side in (None, reference))
            if own or other:
                yield InputBeside(field, own, other)


def _field_nodes(calculation: Calculation, field: Field, variant: str | None) -> list[Node]:
    setting = calculation.program.definitions.get(f"{variant}.{field.name}")
    by_tube = bool(setting.dimensions) if setting else field.name in calculation.resolver.differ_by_tube
    tubes = calculation.members(TUBE, Place(variant, {})) if by_tube else None
    refs = [FieldRef(field.name, "tube", int(tube)) for tube in tubes or ()] or [
        FieldRef(field.name, "whole")
    ]
    keys = [key for ref in refs if (key := calculation.resolver.target(ref, variant, {}))]
    return [node for node in calculation.settle(keys) if isinstance(node.value, float)]


def input_effects(assessment: Assessment) -> list[InputEffect]:
    """Each input that matters, from the one that harms the tunnel most."""
    reference, name = reference_of(assessment), compared_figure(assessment)
    own = assessment.value(name)
    if reference is None or not isinstance(own, float):
        return []
    effects = []
    for beside in inputs_beside(assessment, reference):
        if beside.differs:
            outcome = outcome_for(_with_reference_value(assessment.calculation, beside), with_reason=False)
            if isinstance(figure := outcome.values.get(name), float) and not is_close(figure, own):
                effects.append(InputEffect(beside, outcome, figure))
    return sorted(effects, key=lambda effect: effect.figure)


def _with_reference_value(calculation: Calculation, beside: InputBeside) -> Calculation:
    program, field = calculation.program, beside.field
    entries: dict[Slot, Entry] = {}
    for tube, node in enumerate(beside.reference, int(len(beside.reference) > 1)):
        assert isinstance(node.value, float)
        entries[field.name, tube] = Entry(field, program.decoded(node.key.name, node.value), PYTHON)
    tunnel = cleared_for(calculation.tunnel, [((field.name, 0), field)])
    return with_entries(calculation, tunnel.entries | entries)
