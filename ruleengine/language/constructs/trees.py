"""Event trees. Each branch becomes a probability and a frequency, and each scenario a damage and a risk."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

import networkx as nx

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import Scope, expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.operations import Arithmetic, Exact, Op, Ref, Total
from ruleengine.language.program import (
    MAX_BRANCHES,
    NOT_NEGATIVE,
    ROOT,
    Blank,
    Bounds,
    Branch,
    Case,
    Definition,
    Formula,
    Tree,
)
from ruleengine.language.slips.doubts import Doubt

_PROBABILITY = Bounds(0, 1, "a probability lies between 0 and 1")
_WHOLE_FORK = Bounds(1, 1, "a fork must sum to 1, unless 'uneven' cites the clause that says otherwise")


class _Inherited(NamedTuple):
    """What a branch takes over from the branches above it."""

    parent: str
    clause: str
    picks: Mapping[str, str] = {}
    over: str = ""  # the dimension that chooses among a subtree's labels
    subtrees: tuple[str, ...] = ()


def add_tree(checker: Checker, name: Text, spec: Entries) -> Tree:
    builder = _TreeBuilder(checker, str(name), spec)
    drafts = dict(checker.drafts)
    try:
        builder.fork(spec, _Inherited(ROOT, builder.clause))
    except InputError:
        checker.drafts = drafts  # The sums of half a tree would name branches that do not exist.
        raise
    builder.add_totals(name.at)
    return Tree(builder.title, builder.clause, builder.groups, builder.branches())


class _TreeBuilder:
    def __init__(self, checker: Checker, name: str, spec: Entries) -> None:
        self.checker = checker
        self.name = name
        self.spec = spec
        self.title, self.clause = text_of(spec["title"]), text_of(spec["clause"])
        self.groups = {str(group): text_of(title) for group, title in spec.get("groups", {}).items()}
        self.has_damages = "damage_unit" in spec
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.graph.add_node(ROOT)

    def branches(self) -> dict[str, Branch]:
        labels = nx.dfs_preorder_nodes(self.graph, ROOT)
        return {label: self.graph.nodes[label]["branch"] for label in labels if label != ROOT}

    def outline(self, name: str, title: str, clause: str, unit: Any, at: Location, **own: Any) -> Definition:
        spec = {"title": title, "clause": clause, "unit": unit}
        return self.checker.outline(name, "tree", spec, at, **({"bounds": NOT_NEGATIVE} | own))

    def label(self, given: Any, place: _Inherited) -> str:
        if not isinstance(given, Sequence) or isinstance(given, str):
            return text_of(given)
        members = list(self.checker.names.dimensions[place.over].members) if place.over else []
        if len(given) != len(members):
            message = (
                f"expected one label for each of: {', '.join(members)}" if members else "expected one label"
            )
            raise fault("row-length", message, getattr(given, "at", None))
        return text_of(given[members.index(place.picks[place.over])])

    def fork(self, owner: Entries, place: _Inherited) -> None:
        shared = [branch for branch in owner["branches"] if "probability" in branch]
        rests = [branch for branch in shared if branch["probability"] == "rest"]
        stated = [self.label(branch["label"], place) for branch in shared if branch["probability"] != "rest"]
        if len(rests) > 1:
            raise fault("fork-sum", "only one branch of a fork can take the rest", rests[1].at)
        requires: tuple[Ref, ...] = ()
        if shared and not rests and "uneven" not in owner:
            title = f"Sum of the fork {', '.join(stated)}"
            total = self.outline(
                f"{stated[0]}.fork", title, place.clause, "", shared[0].at, bounds=_WHOLE_FORK
            )
            self.add_sum(total, shared[0].at, [f"{label}.probability" for label in stated])
            requires = (Ref(total.name),)
            self.checker.book.doubts.forks[total.name] = shared[-1].at
        bounds = NOT_NEGATIVE if "uneven" in owner else _PROBABILITY
        for branch in owner["branches"]:
            self.branch(branch, place, stated, bounds, requires)
            node = self.graph.nodes[self.label(branch["label"], place)]
            node["branch"] = replace(node["branch"], uneven=text_of(owner.get("uneven", "")))

    def branch(
        self, spec: Entries, place: _Inherited, siblings: list[str], bounds: Bounds, requires: tuple[Ref, ...]
    ) -> None:
        checker, at = self.checker, spec.at
        label, title = self.label(spec["label"], place), text_of(spec["title"])
        if label in checker.book.rules:
            raise fault("duplicate-name", f"'{label}' is already defined at {checker.places[label]}", at)
        if len(self.graph) > MAX_BRANCHES:
            raise fault("too-large", f"a tree has at most {MAX_BRANCHES} branches", at)
        if not place.parent and "frequency" not in spec:
            raise fault("missing-key", f"{label}: a first branch needs a frequency", at)
        clause = text_of(spec.get("clause", place.clause))
        scope = Scope(picks={**place.picks, **self.picks(spec)})
        aliases = {"parent": place.parent} if place.parent else {}
        checker.names.declared.add(label)

        if "probability" in spec:
            aliases["probability"] = f"{label}.probability"
            outline = self.outline(aliases["probability"], f"{title}: share", clause, "", at, bounds=bounds)
            if spec["probability"] == "rest":
                self.add_sum(outline, at, [f"{other}.probability" for other in siblings], from_one=True)
            else:
                checker.add_formula(outline, at, spec["probability"], scope=scope)
        unit = spec.get("unit", self.spec["frequency_unit"])
        outline = self.outline(label, title, clause, unit, at, label=label, requires=requires)
        formula = spec.get("frequency", "parent * probability")
        draft = checker.add_formula(
            outline, at, formula, checker.readings_of(spec), scope._replace(aliases=aliases)
        )
        draft.needs |= {op.name for op in requires}

        branch = Branch(label, title, label, aliases.get("probability", ""), parent=place.parent)
        self.graph.add_edge(place.parent, label)
        self.graph.nodes[label]["branch"] = branch
        below = place._replace(
            parent=label, clause=clause, picks={key: str(pick) for key, pick in scope.picks.items()}
        )
        if sum(key in spec for key in ("branches", "subtree", "scenario")) > 1:
            raise fault("unknown-key", f"{label}: give only one of branches, subtree and scenario", at)
        if "branches" in spec:
            self.fork(spec, below)
        elif "subtree" in spec:
            self.subtree(spec["subtree"], below)
        elif not self.has_damages:
            self.graph.nodes[label]["branch"] = self.outcome(spec, branch)
        elif "scenario" in spec:
            self.graph.nodes[label]["branch"] = self.scenario(spec, branch, place, scope)
        elif "damage" not in spec:
            message = f"the branch {label} ends with no scenario, and so counts as no damage"
            line = at.line_text.strip()
            mended = (
                f"{line[:-1]}, damage: 0}}" if line.endswith("}") and line.count("}") == 1 else "damage: 0"
            )
            checker.book.doubts.found.append(
                Doubt("no-damage", f"{message}; give it one, or say so", at, mended)
            )
        if "scenario" not in spec and (spec.get("damage", 0) != 0 or ("group" in spec and self.has_damages)):
            raise fault("missing-key", f"{label}: a damage or a group needs a scenario", at)
        if {"damage", "group"} & set(spec) and {"branches", "subtree"} & set(spec):
            raise fault("unknown-key", f"{label} forks, so it has no damage or group of its own", at)

    def outcome(self, spec: Entries, branch: Branch) -> Branch:
        """An end of a tree of frequencies alone."""
        if "scenario" in spec or "damage" in spec:
            message = f"{branch.label} has a damage, so {self.name} needs unit, damage_unit and groups"
            raise fault("missing-key", message, spec.at)
        return replace(branch, group=self.group(spec)) if "group" in spec else branch

    def group(self, spec: Entries) -> str:
        return expect_name(str(spec["group"]), self.groups, "a group", "unknown-choice", spec["group"].at)

    def picks(self, spec: Entries) -> dict[str, str]:
        dimensions = self.checker.names.dimensions
        for dimension, member in spec.get("for", {}).items():
            members = dimensions[expect_name(dimension, dimensions, "a dimension")].members
            expect_name(str(member), members, f"a {dimension}", "unknown-choice", member.at)
        return {str(dimension): str(member) for dimension, member in spec.get("for", {}).items()}

    def subtree(self, name: Text, place: _Inherited) -> None:
        subtrees = self.checker.book.section("subtrees")
        expect_name(name, subtrees, "a subtree")
        if name in place.subtrees:
            raise fault(
                "cycle", f"these subtrees hold each other: {' → '.join([*place.subtrees, name])}", name.at
            )
        spec = subtrees[name]
        if spec["over"] not in place.picks:
            raise fault("missing-key", f"{name} needs 'for' to choose a {spec['over']}", name.at)
        inside = place._replace(
            over=str(spec["over"]), subtrees=(*place.subtrees, name), clause=text_of(spec["clause"])
        )
        self.fork(spec, inside)

    def scenario(self, spec: Entries, branch: Branch, place: _Inherited, scope: Scope) -> Branch:
        label, group, tree = self.label(spec["scenario"], place), self.group(spec), self.spec
        path = nx.shortest_path(self.graph.reverse(copy=False), branch.label, ROOT)[-2::-1]
        title = " › ".join(self.graph.nodes[step]["branch"].title for step in path)
        clause = text_of(spec.get("damage_clause", tree.get("damage_clause", tree["clause"])))
        damage = self.outline(label, f"Damage: {title}", clause, tree["damage_unit"], spec.at, label=label)
        self.checker.add_formula(damage, spec.at, spec["damage"], scope=scope)
        risk = self.outline(f"{label}.risk", f"Risk: {title}", self.clause, tree["unit"], spec.at)
        factors = Scope(aliases={"frequency": branch.label, "damage": label})
        self.checker.add_formula(risk, spec.at, "frequency * damage", scope=factors)
        return replace(
            branch, damage=label, risk=risk.name, scenario=label, scenario_title=title, group=group
        )

    def add_totals(self, at: Location) -> None:
        """With no damages, the tree and each group stand for the frequency of their ends."""
        ends = [end for end in self.branches().values() if not self.graph[end.label]]
        unit = self.spec["unit" if self.has_damages else "frequency_unit"]
        parts = self.checker.names.parts[self.name] = []

        def add_part(part: str, title: str, unit: Any, terms: list[str]) -> None:
            self.add_sum(self.outline(f"{self.name}.{part}", title, self.clause, unit, at), at, terms)
            parts.append(part)

        for group, title in self.groups.items():
            members = [end for end in ends if end.group == group]
            add_part(group, f"{self.title}: {title}", unit, [end.risk or end.frequency for end in members])
            if self.has_damages:
                frequencies = [end.frequency for end in members]
                add_part(
                    f"{group}.frequency", f"Frequency: {title}", self.spec["frequency_unit"], frequencies
                )
        groups = [f"{self.name}.{group}" for group in self.groups]
        terms = groups if self.has_damages else [end.frequency for end in ends]
        total = self.outline(self.name, self.title, self.clause, unit, at)
        self.add_sum(total, at, terms, readings=self.checker.readings_of(self.spec))

    def add_sum(
        self,
        outline: Definition,
        at: Location,
        terms: list[str],
        from_one: bool = False,
        readings: tuple[str, ...] = (),
    ) -> None:
        """Labels need not be names of the formula language, so these sums are built directly."""
        names = self.checker.names
        op: Op = Total(tuple(map(Ref, terms)))
        sign = " - " if from_one else " + "
        pieces = [piece for term in terms for piece in (sign, Blank(term, Ref(term)))]
        pieces = ["1", *pieces] if from_one else pieces[1:] or ["0"]
        text = "".join(piece if isinstance(piece, str) else piece.text for piece in pieces)
        body = Formula(
            text, Arithmetic("subtract", (Exact(Fraction(1)), op)) if from_one else op, tuple(pieces)
        )

        def refuse_other_units(_: Definition) -> None:
            if odd := [term for term in terms if names.definitions[term].unit != outline.unit]:
                raise fault("unit-mismatch", f"{odd[0]} ends a scenario, so it must be in {outline.unit}", at)

        self.checker.add_operation(
            outline, at, Case(body, readings=readings), terms
        ).check = refuse_other_units
