"""The corrections that a method's rules list, and which of them can explain a figure that has changed."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.gaps import Gap
from ruleengine.common.locations import RULES
from ruleengine.common.problems import Problems
from ruleengine.graph.addresses import Address
from ruleengine.language.program import Key
from ruleengine.language.rule_files import RuleFile, load_rule_file
from ruleengine.language.sources import Sources
from ruleengine.tunnel.fields import TUBE

STATUS, SIMULATIONS = "status", "simulations"  # what `changes` may name besides the method's values


@dataclass(frozen=True)
class Correction:
    name: str
    title: str
    after: str  # the last release that had the fault
    results: str
    earlier: str
    clause: str = ""
    changes: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    when: tuple[Mapping[str, Any], ...] = ()

    def follows(self, release: str) -> bool:
        return _numbers_of(release) <= _numbers_of(self.after)

    def concerns(self, assessment: Assessment) -> bool:
        stated = {name for name, _ in assessment.calculation.tunnel.stated}
        codes = {note.code for note in (*assessment.reasons, *assessment.remarks)}
        cases = (all(_holds(assessment, *pair) for pair in case.items()) for case in self.when)
        return (
            (not self.given or not stated.isdisjoint(self.given))
            and (not self.notes or not codes.isdisjoint(self.notes))
            and (not self.when or any(cases))
        )

    def reach(self, assessment: Assessment) -> set[str]:
        """The names that it changes, and those that use one of them for this tunnel."""
        reached: set[Key] = set()
        for node in assessment.used:
            is_simulation = SIMULATIONS in self.changes and node.definition.role == "solver"
            if is_simulation or node.key.name in self.changes or not reached.isdisjoint(node.uses):
                reached.add(node.key)
        return {*self.changes, *(key.name for key in reached if key.variant is None)}


def corrections_in(file: RuleFile) -> Iterator[Correction]:
    listed = file.parse(Problems()).get("corrections", {}) if "corrections" in file.text else {}
    for name, spec in listed.items():
        parts: dict[str, Any] = {
            key: tuple(part) if isinstance(part, list) else str(part) for key, part in spec.items()
        }
        yield Correction(str(name), **parts)


def corrections_of(sources: Sources) -> list[Correction]:
    """A method inherits those of its base and its modules. Those of the engine hold for all."""
    files = [file for layer in sources.layers for file in layer]
    files.append(load_rule_file(RULES, RULES / "corrections.yaml"))
    return [correction for file in files for correction in corrections_in(file)]


def explaining(
    corrections: Iterable[Correction], assessment: Assessment, changed: Iterable[str]
) -> dict[str, list[Correction]]:
    """For each changed name, the corrections that reach it."""
    reaches = [(each, each.reach(assessment)) for each in corrections if each.concerns(assessment)]
    return {name: [each for each, reach in reaches if name in reach] for name in changed}


def _numbers_of(release: str) -> list[int]:
    return [int(number) for number in re.findall(r"[0-9]{1,9}", release)]


def _holds(assessment: Assessment, name: str, wanted: Any) -> bool:
    """For some tube or member. A name that an amendment has removed holds for none."""
    calculation, program = assessment.calculation, assessment.program
    if name not in program.definitions:
        return False
    keys = calculation.keys_at(Address(None, program.definitions[name], {}))
    is_per_tube = name in program.fields and program.fields[name].per_tube
    for tube in calculation.members_of((TUBE,), None, {}) if is_per_tube else ():
        keys += calculation.keys_at(Address(None, program.definitions[name], dict(tube)))
    numbers = (calculation.node_at(key).value for key in keys)
    return any(_fits(program.decoded(name, each), wanted) for each in numbers if not isinstance(each, Gap))


def _fits(value: float | str | bool, wanted: Any) -> bool:
    if isinstance(wanted, Mapping):
        low, high = wanted.get("above", -math.inf), wanted.get("up_to", math.inf)
        return isinstance(value, float) and bool(low < value <= high)
    words = wanted if isinstance(wanted, list) else [wanted]
    return _word(value) in map(_word, words)


def _word(value: Any) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)
