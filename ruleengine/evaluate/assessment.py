"""One tunnel under one method: the results, their status and the notes that go with them."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from ruleengine.evaluate.addresses import node_id
from ruleengine.evaluate.calculation import Calculation, Node
from ruleengine.evaluate.curves import coverage_notes
from ruleengine.evaluate.gaps import UNDEFINED, Gap, gap_among
from ruleengine.evaluate.needs import possible_needs
from ruleengine.evaluate.remarks import moved_yardsticks, remarks_on, stand_in_notes, unused_fields
from ruleengine.model.fields import TUBES
from ruleengine.model.operations import FieldRef
from ruleengine.model.problems import InputError, Problem, Problems
from ruleengine.model.program import Key, Program
from ruleengine.model.tunnel import Note, slot_name

Status = Literal["assessed", "provisional", "not-applicable", "needs-input"]
Shown = float | str | bool | list[Any] | None
STANDINGS = ("stated", "supplied", "reading", "stand-in")  # from the firmest


@dataclass
class Assessment:
    calculation: Calculation
    status: Status
    results: dict[str, Node] = field(default_factory=dict)  # empty unless the method has an answer
    used: list[Node] = field(default_factory=list)  # each after what it uses
    lacking: frozenset[str] = frozenset()  # the fields that it needs whatever the others turn out to be
    reasons: list[Note] = field(default_factory=list)  # why the status is not `assessed`
    remarks: list[Note] = field(default_factory=list)
    spoken: list[Node] = field(default_factory=list)  # the checks whose condition holds
    find_caveats: Callable[["Assessment"], Iterable[Note]] = lambda _: ()

    @property
    def program(self) -> Program:
        return self.calculation.program

    @cached_property
    def missing(self) -> list[str]:
        """With the fields that only some answers to the others bring up."""
        names = self.lacking and self.lacking | possible_needs(self.calculation)
        return [field.key for name, field in self.program.fields.items() if name in names]

    @cached_property
    def caveats(self) -> list[Note]:
        """What would change the verdict, or overrules it."""
        return list(self.find_caveats(self))

    @property
    def notes(self) -> list[Note]:
        return list(dict.fromkeys([*self.caveats, *self.reasons, *self.remarks]))

    @property
    def is_simulated(self) -> bool:
        return any(node.definition.role == "solver" for node in self.used)

    def value(self, name: str) -> Shown:
        return decoded(self.program, self.results[name]) if name in self.results else None

    @cached_property
    def standings(self) -> dict[Key, str]:
        return standings_of(self.used)


def decoded(program: Program, node: Node) -> Shown:
    if isinstance(node.value, Gap):
        return None
    if node.definition.is_list:
        return list(node.record.listed)
    if node.definition.kind == "number":
        return node.value + 0.0 if math.isfinite(node.value) else None
    return program.word(node.value) if node.definition.kind == "choice" else bool(node.value)


def standings_of(nodes: list[Node]) -> dict[Key, str]:
    """Each node takes the weakest standing behind it. Inputs pass nothing on, or nothing would be stated."""
    passed_on: dict[Key, int] = {}
    standings = {}
    for node in nodes:
        own = 3 if node.is_stand_in else 2 if node.definition.role == "reading" else int(node.is_supplied)
        rank = passed_on[node.key] = max([own, *(passed_on[key] for key in node.record.uses)])
        standings[node.key] = STANDINGS[1 if node.entry else rank]
    return standings


def assess(calculation: Calculation, only_headline: bool = False) -> Assessment:
    program = calculation.program
    _refuse_impossible(calculation)
    results = calculation.settle(_result_keys(calculation, only_headline), even_with_gaps=False)
    gap = gap_among(node.value for node in results) or Gap()
    if gap.faults:
        raise InputError(*gap.faults)
    used = calculation.behind(results)
    notes, spoken = _limits(calculation, used, is_complete=not gap.missing)
    measure = results[0].value
    remarks = list(dict.fromkeys(remarks_on(calculation, [] if gap.missing else used)))

    if refusals := [*notes["not-applicable"], *(measure.causes if isinstance(measure, Gap) else ())]:
        remarks = list(remarks_on(calculation, []))
        return Assessment(calculation, "not-applicable", reasons=refusals, remarks=remarks)
    if gap.missing:
        return Assessment(calculation, "needs-input", lacking=gap.missing, remarks=remarks)

    reasons = [*moved_yardsticks(used), *notes["provisional"], *coverage_notes(calculation, used)]
    reasons += stand_in_notes(used)
    for node in results:
        is_ratio = node.key.name == program.heading.headline.get("ratio")
        (remarks if is_ratio else reasons).extend(_without_value(node))
    status: Status = "provisional" if reasons else "assessed"
    by_name = {node.key.name: node for node in results}
    remarks = [*notes["note"], *remarks, *(() if only_headline else unused_fields(calculation, used))]
    return Assessment(calculation, status, by_name, used, frozenset(), reasons, remarks, spoken)


def _result_keys(calculation: Calculation, only_headline: bool) -> list[Key]:
    """A result whose condition is unknown is left out, like one whose condition is no."""
    heading = calculation.program.heading
    names = [name for name in heading.results[1:] if not only_headline or name in heading.headline.values()]
    conditions = {name: Key(None, heading.only_when[name]) for name in names if name in heading.only_when}
    holds = {name: calculation.settle([key])[0].value == 1 for name, key in conditions.items()}
    return [Key(None, name) for name in (heading.results[0], *names) if holds.get(name, True)]


def _without_value(node: Node) -> Iterator[Note]:
    definition = node.definition
    if isinstance(node.value, Gap):
        for cause in node.value.causes:
            is_own = cause.text.startswith(f"{definition.title}:")
            yield cause if is_own else cause._replace(text=f"{definition.title} has no value. {cause.text}")
    elif math.isinf(node.value):
        yield Note(UNDEFINED, definition.clause, f"{definition.title} has no finite value.")


def _refuse_impossible(calculation: Calculation) -> None:
    program, problems = calculation.program, Problems()
    count_key = calculation.resolver.target(FieldRef(TUBES, "whole"), None, {})
    count = calculation.settle([count_key])[0].value if count_key else Gap()
    for slot, entry in calculation.tunnel.entries.items():
        if not isinstance(count, Gap) and slot[1] > count:
            problems.add(
                "no-such-tube", f"{slot_name(slot)}: the tunnel has {count:g} tube(s); set tubes", entry.at
            )
    problems.raise_any()
    for node in calculation.settle(
        [Key(None, name) for name, check in program.checks.items() if check.effect == "error"]
    ):
        if node.value == 1:
            entries = [used.entry for used in calculation.behind([node]) if used.entry]
            named = [entry.at for entry in entries if entry.field.name in node.definition.title]
            problems.found.append(Problem(_code(node), node.definition.title, next(iter(named), None)))
    problems.raise_any()


def _code(check: Node) -> str:
    return check.key.name.replace("_", "-")


def _limits(
    calculation: Calculation, used: list[Node], is_complete: bool
) -> tuple[dict[str, list[Note]], list[Node]]:
    """The notes of the checks by their effect, and the checks that hold."""
    program = calculation.program
    relied_on = {node.key.name for node in used if node.key.variant is None and not node.override} | {""}
    names = [
        name for name, check in program.checks.items() if check.effect != "error" and check.about in relied_on
    ]
    notes: dict[str, list[Note]] = {"not-applicable": [], "provisional": [], "note": []}
    spoken = []
    for node in calculation.settle([Key(None, name) for name in names], even_with_gaps=is_complete):
        check, clause = program.checks[node.key.name], node.definition.clause
        if node.value == 1:
            notes[check.effect].append(Note(_code(node), clause, check.text))
            spoken.append(node)
        elif isinstance(node.value, Gap):
            if node.value.faults:
                raise InputError(*node.value.faults)
            if check.effect != "note" and not check.optional:
                lack = ", ".join(sorted(node.value.missing))
                cause = f"without {lack}" if lack else f"for this tunnel ({node_id(program, node.key)})"
                text = f"A limit cannot be checked {cause}: {check.text}"
                notes["provisional"].append(Note("limit-unchecked", clause, text))
    return notes, spoken
