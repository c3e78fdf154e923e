"""The trace read backwards: which results an input, a value or a clause affects."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.problems import InputError
from ruleengine.graph.addresses import Address, find_address, node_id
from ruleengine.language.program import DEFAULT, EACH_TUBE, WHOLE, Definition, Key, Program
from ruleengine.reports.lines import figure_text
from ruleengine.reports.record import clause_of
from ruleengine.tunnel.fields import TUBE


class Influence(NamedTuple):
    affects: dict[str, list[str]]  # each result with a shortest chain of values that leads to it
    checks: list[str]  # the limits and remarks that apply, and rest on it
    may_affect: list[str]  # results that use it only in cases that this tunnel does not reach
    unaffected: list[str]


def influence_of(assessment: Assessment, text: str) -> Influence:
    """`text` is a value's address, or else a clause."""
    program, calculation = assessment.program, assessment.calculation
    nodes = calculation.behind([*assessment.results.values(), *assessment.checks_held])
    names, starts = _starts(program, nodes, text)
    chains = {node.key: [node.key] for node in starts}
    for node in nodes:
        if node.key not in chains and (ways := [chains[key] for key in node.uses if key in chains]):
            chains[node.key] = [*min(ways, key=len), node.key]
    affects = {
        name: [node_id(program, key) for key in chains[node.key]]
        for name, node in assessment.results.items()
        if node.key in chains
    }
    others, reach = [name for name in assessment.results if name not in affects], program.downstream(names)
    return Influence(
        affects,
        [node.definition.title for node in assessment.checks_held if node.key in chains],
        [name for name in others if name in reach],
        [name for name in others if name not in reach],
    )


def influence_text(assessment: Assessment, text: str, influence: Influence) -> Iterator[str]:
    yield f"For this tunnel, {text} affects {len(influence.affects)} of {len(assessment.results)} results."
    for name, chain in influence.affects.items():
        unit = assessment.results[name].definition.unit
        yield f"{name} = {figure_text(assessment.value(name))} {unit}".rstrip()
        yield f"  | {' → '.join(chain)}"
    yield from (f"This note rests on it too: {title}" for title in influence.checks)
    if influence.may_affect:
        yield f"With other inputs it could also affect: {', '.join(influence.may_affect)}."
    if influence.unaffected:
        yield f"It plays no part in: {', '.join(influence.unaffected)}."


def _starts(program: Program, nodes: list[Node], text: str) -> tuple[set[str], list[Node]]:
    try:
        address = find_address(program, text)
    except InputError:
        clause = re.sub(r"^clause\s+", "", " ".join(text.lower().split()))
        names = {name for name, each in program.definitions.items() if _cites(_clauses_of(each), clause)}
        if not names:
            raise
        return names, [node for node in nodes if _cites(clause_of(node) or "", clause)]
    name = address.definition.name
    names = {name, *(prefix + name for prefix in (DEFAULT, EACH_TUBE, WHOLE))}
    return names, [node for node in nodes if node.key.name in names and _is_at(node, address)]


def _clauses_of(definition: Definition) -> str:
    cells = definition.layout.clauses.values() if definition.layout else ()
    return ", ".join([definition.clause, *(case.clause for case in definition.cases), *cells])


def _cites(clauses: str, wanted: str) -> bool:
    """Clause 5.1 takes in 5.1.2, and not 5.12. `table 9` is found in `tables 9 and 11` too."""
    parts = [part.strip() for part in re.split("[,;]", clauses.lower())]
    for kind, first, link, last in re.findall(r"(?:(\w+)s )?([\d.]+) (and|to) ([\d.]+)", clauses.lower()):
        (stem, _, low), (other, _, high) = first.rpartition("."), last.rpartition(".")
        is_range = link == "to" and stem == other and (low + high).isdigit() and len(high) < 4
        between = (
            [f"{stem}.{n}".lstrip(".") for n in range(int(low or 0), int(high or 0))] if is_range else []
        )
        parts += [f"{kind} {number}".strip() for number in (first, *between, last)]
    return bool(wanted) and any(part == wanted or part.startswith(f"{wanted}.") for part in parts)


def _is_at(node: Node, address: Address) -> bool:
    """A field that is given for the whole tunnel holds in each of its tubes."""
    key: Key = node.key
    dimensions = (TUBE,) if node.definition.role == "input" else node.definition.dimensions
    members = dict(zip(dimensions, key.members, strict=False))
    return address.variant in (None, key.variant) and all(
        (members.get(over) or member) == member for over, member in address.members.items()
    )
