"""A tunnel's event trees as paths, along which plain multiplication gives every frequency."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.numbers import is_close
from ruleengine.common.problems import fault
from ruleengine.graph.addresses import node_id
from ruleengine.language.program import ROOT, Branch, Tree
from ruleengine.reports.record import clause_of

_BY_SHARE = "parent * probability"


class Amount(NamedTuple):
    value: float
    unit: str


@dataclass
class PathStep:
    """A branch. One with a `probability` has its parent's frequency times that; any other has its own."""

    branch: Branch
    clause: str
    frequency: Amount
    probability: float | None
    damage: Amount | None
    risk: Amount | None
    following: list["PathStep"] = field(default_factory=list)


class TreePaths(NamedTuple):
    name: str
    tree: Tree
    place: str  # such as "tube 1"
    first: list[PathStep]

    @property
    def title(self) -> str:
        return self.tree.title + (f", {self.place}" if self.place else "")


def paths_of(assessment: Assessment) -> list[TreePaths]:
    """Of each tree that the tunnel's own result rests on."""
    trees = assessment.program.trees
    totals = [
        node for node in assessment.used if node.key.name in trees and not (node.key.variant or node.override)
    ]
    return [_PathFinder(assessment.calculation, total, trees[total.key.name]).paths() for total in totals]


def caption_of(assessment: Assessment) -> str:
    heading = assessment.program.heading
    name = assessment.calculation.tunnel.name or "Unnamed tunnel"
    return f"{name}: {heading.id}@{heading.edition}, {assessment.status}"


def one_line(text: str) -> str:
    """Without the characters that XML cannot hold."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", "\ufffd", " ".join(text.split()))


class _PathFinder:
    def __init__(self, calculation: Calculation, total: Node, tree: Tree) -> None:
        self.tree, self.graph = tree, tree.graph()
        self.calculation = calculation
        self.name = total.key.name
        self.members = total.place.members
        self.detached: list[PathStep] = []

    def paths(self) -> TreePaths:
        first = list(self.steps(ROOT, None))
        place = ", ".join(f"{over} {member}" for over, member in self.members.items())
        return TreePaths(self.name, self.tree, place, [*first, *self.detached])

    def node(self, name: str) -> Node | None:
        calculation = self.calculation
        if not name or not set(calculation.program.definitions[name].dimensions) <= set(self.members):
            return None
        return calculation.settle([calculation.resolver.key(name, None, self.members)])[0]

    def quantity(self, name: str) -> Amount | None:
        node = self.node(name)
        if node is None or isinstance(node.value, Gap) or node.value == float("inf"):
            return None
        return Amount(float(node.value), node.definition.unit)

    def steps(self, label: str, parent: Amount | None) -> Iterator[PathStep]:
        for branch in map(self.tree.branches.__getitem__, self.graph[label]):
            node, frequency = self.node(branch.frequency), self.quantity(branch.frequency)
            if node is None or frequency is None:
                if branch.scenario:
                    name = node_id(self.calculation.program, node.key) if node else branch.label
                    raise fault("no-tree", f"the tree cannot be exported: {name} has no frequency")
                # An override further down can spare the result this branch's inputs.
                self.detached.extend(list(self.steps(branch.label, None)))
                continue
            step = PathStep(
                branch,
                clause_of(node) or "supplied",
                frequency,
                self.probability(branch, node, frequency, parent),
                self.quantity(branch.damage),
                self.quantity(branch.risk),
                list(self.steps(branch.label, frequency)),
            )
            if parent and not parent.value and step.probability is None and frequency.value:
                self.detached.append(step)  # no factor leads from zero to it
            else:
                yield step

    def probability(
        self, branch: Branch, node: Node, frequency: Amount, parent: Amount | None
    ) -> float | None:
        share = self.quantity(branch.probability)
        if share is None or parent is None or parent.unit != frequency.unit:
            return None
        # The usual branch is not tested against its frequency, so that another program can find a fault.
        is_usual = node.case is not None and node.case.body.text == _BY_SHARE
        return share.value if is_usual or is_close(parent.value * share.value, frequency.value) else None
