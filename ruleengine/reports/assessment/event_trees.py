"""An event tree with its numbers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.language.operations import Member
from ruleengine.language.program import Branch, Key, Tree
from ruleengine.reports.lines import Line, place_text


@dataclass
class Fork:
    """One branch with its lines. A line is None where an override above cut the branch off."""

    branch: Branch
    depth: int
    frequency: Line | None
    probability: Line | None
    damage: Line | None
    risk: Line | None


class DrawnTree(NamedTuple):
    tree: Tree
    place: str  # such as "tube 1"
    total: Line
    forks: list[Fork]


class Scenario(NamedTuple):
    label: str
    place: str
    title: str
    group: str
    risk: Line
    share: float  # of its tree's risk, all tubes together


def drawn_trees(calculation: Calculation, lines: Mapping[Key, Line]) -> list[DrawnTree]:
    drawn = []
    for key, total in lines.items():
        if (
            key.variant is None
            and (tree := calculation.program.trees.get(key.name))
            and not total.node.override
        ):
            members = dict(zip(total.node.definition.dimensions, key.members, strict=True))
            forks = list(_forks(calculation, lines, members, tree))
            place = place_text(calculation.program, members)
            drawn.append(DrawnTree(tree, place, total, forks))
    return drawn


def _forks(
    calculation: Calculation,
    lines: Mapping[Key, Line],
    members: Mapping[str, Member],
    tree: Tree,
) -> Iterator[Fork]:
    def line(name: str) -> Line | None:
        fits = name and set(calculation.program.definitions[name].dimensions) <= set(members)
        return lines.get(calculation.resolver.key(name, None, members)) if fits else None

    for depth, branch, _ in tree.outline():
        yield Fork(
            branch, depth, *map(line, (branch.frequency, branch.probability, branch.damage, branch.risk))
        )


def largest_scenarios(trees: list[DrawnTree], count: int) -> list[Scenario]:
    """Of the first tree, since another may be in another unit."""
    ends = [
        (drawn, fork.branch, fork.risk, fork.risk.node.value)
        for drawn in trees
        for fork in drawn.forks
        if drawn.tree is trees[0].tree and fork.risk and not isinstance(fork.risk.node.value, Gap)
    ]
    total = sum(value for *_, value in ends)
    ends.sort(key=lambda end: -end[-1])
    return [
        Scenario(
            branch.scenario,
            drawn.place,
            branch.scenario_title,
            drawn.tree.groups[branch.group],
            risk,
            value / total,
        )
        for drawn, branch, risk, value in ends[:count]
        if value > 0
    ]
