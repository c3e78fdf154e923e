"""The trace back end: walks the graph for one tunnel, and records what each named term used."""

import math
from collections.abc import Iterable
from dataclasses import field
from typing import Any

from ruleengine.backends.trace.gaps import Gap, Value, gap_among, merged
from ruleengine.backends.trace.hazards import run_for
from ruleengine.backends.trace.simulations import Simulations
from ruleengine.common.immutable import slotted
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.common.problems import Location, Problem, fault
from ruleengine.graph import terms
from ruleengine.graph.addresses import node_id
from ruleengine.graph.adjustments import Adjustments, Override
from ruleengine.graph.graph import graph_for
from ruleengine.graph.inputs import input_at
from ruleengine.graph.lowering import Place, place_of
from ruleengine.graph.terms import FAULT, MISSING, SUBJECT, UNDEFINED, YES, Label, Named, Term
from ruleengine.graph.walker import Walker
from ruleengine.language.program import Case, Definition, Key, Program
from ruleengine.tunnel.description import Entry, HazardRun, Note, Tunnel

MAX_NODES = 300_000


@slotted
class Node:
    """A named term as it was worked out."""

    key: Key
    definition: Definition
    value: Value = 0.0
    uses: list[Key] = field(default_factory=list)
    notes: list[tuple[Any, float]] = field(default_factory=list)  # each with its weight or its subject
    entry: Entry | None = None
    override: Override | None = None
    hazards: HazardRun | None = None  # the user's fields that a solver took
    is_supplied: bool = False  # by the user, in place of what the rules would give
    items: tuple[Any, ...] = ()  # of a list, as they were worked out
    listed: list[Any] = field(default_factory=list)  # the same, as they are shown
    subject: float = 0.0  # of the selection at hand
    weight: float = 1.0  # of the option at hand

    @property
    def is_stand_in(self) -> bool:
        return self.definition.stand_in is not None and self.override is None

    @property
    def case(self) -> Case | None:
        """A case is noted before anything within it."""
        return note if self.notes and isinstance(note := self.notes[0][0], Case) else None

    @property
    def place(self) -> Place:
        return place_of(self.definition, self.key)

    def scratch(self) -> "Node":
        """For what is worked out here and leaves no trace."""
        return Node(self.key, self.definition)

    def gap(self, kind: str, text: str, code: str = "") -> Gap:
        if kind == FAULT:
            return Gap(faults=(Problem(code, text, Location(self.definition.origin)),))
        return Gap(causes=(Note(kind, self.definition.clause, f"{self.definition.title}: {text}"),))


_NOWHERE = Node(Key(None, ""), Definition("", "", ""))


class Evaluator(Walker[Any, Node]):
    """Runs no solver: a value that waits for one has a gap that names the run."""

    def __init__(
        self,
        program: Program,
        tunnel: Tunnel,
        adjustments: Adjustments,
        simulations: Simulations | None = None,
    ) -> None:
        self.program, self.tunnel, self.adjustments = program, tunnel, adjustments
        self.simulations = simulations or Simulations()
        self.graph = graph_for(program, tunnel, adjustments)
        self.resolver = self.graph.resolver
        self.nodes: dict[Key, Node] = {}
        self._waiting: list[Key] = []  # the nodes that wait for a solver
        self._used: dict[tuple[Term, ...], tuple[list[Node], set[Label]]] = {}
        self._series: dict[Term, tuple[Any, list[Key]]] = {}
        self._scenarios: dict[int, tuple[dict[str, Any], list[Key], Term]] = {}  # the term keeps its id alive

    def value_of(self, term: Term) -> Any:
        return self.walk_deep(term, _NOWHERE.scratch)[0]

    def node_at(self, key: Key) -> Node:
        if key not in self.nodes:
            self.value_of(self.graph.named(key))
        return self.nodes[key]

    def forget_waiting(self) -> None:
        self._used.clear()
        while self._waiting:
            del self.nodes[self._waiting.pop()]

    def behind(self, roots: Iterable[Node]) -> list[Node]:
        """The roots and all they use, each once and after what it uses."""
        found: dict[Key, Node] = {}
        pending = [(root, iter(root.uses)) for root in reversed(list(roots))]
        while pending:
            node, uses = pending[-1]
            for key in uses:
                if key not in found:
                    used = self.nodes.get(key) or self.node_at(key)
                    pending.append((used, iter(used.uses)))
                    break
            else:
                found[pending.pop()[0].key] = node
        return list(found.values())

    def used_by(self, roots: tuple[Term, ...]) -> tuple[list[Node], set[Label]]:
        if roots not in self._used:
            keys = [key for root in roots for key in self.walk_deep(root, _NOWHERE.scratch)[1].uses]
            used = self.behind(map(self.node_at, keys))
            labels = {label for node in used for label in self.graph.named(node.key).content.labels}
            self._used[roots] = used, labels
        return self._used[roots]

    def const(self, term: terms.Const, node: Node) -> Any:
        return term.value

    def input(self, term: terms.Input, node: Node) -> float:
        name = term.key.name
        if term.source == "reading":
            return float(self.program.words[self.adjustments.choice(self.program, name)])
        if term.source == "trial":
            return float(self.adjustments.trials[name].number)
        number, node.entry = input_at(self.program, self.tunnel, term.key)
        return number

    def named(self, term: Named, user: Node) -> Value:
        key = term.key
        user.uses.append(key)
        node = self.nodes.get(key)
        if node is None:
            if len(self.nodes) > MAX_NODES:
                raise fault("too-large", f"the calculation has over {MAX_NODES:,} steps")
            self.entered = term
            node, content = Node(key, term.definition), term.content
            if content.is_supplied:
                node.is_supplied, node.override = True, self.adjustments.override_of(key)
            trial = self.adjustments.trials.get(key.name)
            body = self.graph.under_trial(term, trial) if trial else content.body
            value = self.visitors[type(body)](self, body, node)
            if type(value) is not Gap and (term.definition.bounds or content.guards or content.listing):
                value = self._finished(node, value, content)
            if type(value) is Gap and value.pending:
                self._waiting.append(key)
            node.value = value
            self.nodes[key] = node
        return node.value

    def _finished(self, node: Node, value: float, content: terms.Content) -> Value:
        definition = node.definition
        if definition.bounds and not definition.bounds.admit(value):
            name, shown = node_id(self.program, node.key), with_unit(rounded(value, 10), definition.unit)
            message = f"{name} ({definition.title}) is {shown}, but {definition.bounds.demand}"
            return node.gap(FAULT, message, "out-of-bounds")
        for guard in content.guards:
            if type(guarded := self.walk(guard, node.scratch())) is Gap and guarded.faults:
                return Gap(faults=guarded.faults)
        if content.listing:
            node.items = self.walk(content.listing.items, node.scratch())
            node.listed = content.listing.decode(node.items)
        return value

    def apply(self, term: terms.Apply, node: Node) -> Any:
        visitors = self.visitors
        operands = [visitors[type(operand)](self, operand, node) for operand in term.operands]
        if Gap in map(type, operands):
            return gap_among(operands)
        try:
            result = term.function.scalar(*operands)
        except ZeroDivisionError:
            return node.gap(UNDEFINED, "undefined, because it divides by zero.")
        except (ArithmeticError, ValueError):
            result = math.nan
        if type(result) is tuple or math.isfinite(result):
            return result
        # Infinity stands for `none`, so it may pass through but never arise.
        if result == result and (math.inf in operands or -math.inf in operands):
            return result
        return node.gap(UNDEFINED, "undefined, because it has no finite value.")

    def scenario(self, term: terms.Simulate, node: Node) -> dict[str, Any] | Gap:
        """The solver's parameters, by name. They are gathered once for all outputs, and for both passes."""
        if id(term.operands) not in self._scenarios:
            own = node.scratch()
            values = [self._operand(operand, own) for operand in term.operands]
            if gap := gap_among(values):
                node.uses += own.uses
                return gap
            scenario = {
                argument.parameter: self.program.word(value) if argument.is_word else value
                for argument, value in zip(term.arguments, values, strict=True)
            }
            self._scenarios[id(term.operands)] = scenario, own.uses, term
        scenario, uses, _ = self._scenarios[id(term.operands)]
        node.uses += uses
        if self.tunnel.hazards and (
            run := run_for(self.tunnel.hazards, self.program, node.place, term.solver, scenario)
        ):
            node.hazards = run
            from ruleengine.solvers import HAZARDS  # Most commands never need the solvers.

            return scenario | {HAZARDS: run.table}
        return scenario

    def _operand(self, term: Term, node: Node) -> Any:
        """A long series is gathered once for all the runs that share it."""
        if type(term) is not terms.Switch:
            return self.walk(term, node)
        if (found := self._series.get(term)) is None:
            own = node.scratch()
            found = self.walk(term, own), own.uses
            if type(found[0]) is not Gap:
                self._series[term] = found
        node.uses += found[1]
        return found[0]

    def simulate(self, term: terms.Simulate, node: Node) -> Value:
        scenario = self.scenario(term, node)
        if isinstance(scenario, Gap):
            return scenario
        return self.simulations.output(term.solver, scenario, term.output)

    def subject(self, term: terms.Subject, node: Node) -> float:
        return node.subject

    def select(self, term: terms.Select, node: Node) -> Any:
        subject = self.visitors[type(term.subject)](self, term.subject, node)
        if type(subject) is Gap:
            return self.undecided(subject, (option.body for option in term.options), node)
        if term.note:
            node.notes.append((term.note, subject))
        node.subject, weighted = subject, []
        for test, body, weight in term.options:
            if test is YES or (subject if test is SUBJECT else self.walk(test, node)):
                if weight is None:
                    return self.visitors[type(body)](self, body, node)
                weighted.append((body, self.walk(weight, node)))
        outer, parts = node.weight, []
        for body, share in weighted:
            node.weight = outer * share if type(share) is float else outer
            parts.append(terms.call("multiply", terms.Const(self.walk(body, node)), terms.Const(share)))
        node.weight = outer
        return self.walk(terms.call("add", *parts), node)

    def undecided(self, condition: Gap, branches: Iterable[Term], node: Node) -> Gap:
        """A choice that cannot be made also lacks what every one of its branches would need."""
        if not condition.missing:
            return condition
        values = [self.walk(branch, node.scratch()) for branch in branches]
        needs = [
            value.missing if type(value) is Gap else frozenset[str]()
            for value in values
            if not (type(value) is Gap and value.refusals)
        ]
        return merged([condition, Gap(frozenset.intersection(*needs))]) if needs else condition

    def logic(self, term: terms.Logic, node: Node) -> Value:
        """An operand with a gap counts as used only if no later one settles the answer."""
        gaps, behind_gaps, uses = [], [], node.uses
        for operand in term.operands:
            before = len(uses)
            value: Value = self.visitors[type(operand)](self, operand, node)
            if type(value) is Gap:
                gaps.append(value)
                behind_gaps += uses[before:]
                del uses[before:]
            elif value == term.stops_at:
                return value
        uses += behind_gaps
        return merged(gaps) if gaps else 1 - term.stops_at

    def lacks(self, term: terms.Lacks, node: Node) -> Value:
        before = len(node.uses)
        value = self.walk(term.operand, node)
        if type(value) is not Gap:
            return 0.0
        del node.uses[before:]
        if value.faults:
            return value
        if not term.kinds.isdisjoint(value.kinds):
            return 1.0
        return Gap(pending=value.pending) if value.pending else 0.0

    def uses(self, term: terms.Uses, node: Node) -> float:
        return float(term.label in self.used_by(term.roots)[1])

    def fail(self, term: terms.Fail, node: Node) -> Gap:
        text = term.text if isinstance(term.text, str) else term.text(node.subject)
        return Gap(frozenset({text})) if term.kind == MISSING else node.gap(term.kind, text, term.code)

    def switch(self, term: terms.Switch, node: Node) -> Any:
        count = self.walk(term.count, node)
        if type(count) is Gap:
            return self.undecided(count, [term.case(term.least)] if term.least else [], node)
        return self.walk(term.case(count), node)

    def count(self, term: terms.Count, node: Node) -> Any:
        done = 0
        while (goes_on := self.walk(term.step(done + 1), node)) == 1:
            done += 1
        return goes_on if type(goes_on) is Gap else float(done)

    def quiet(self, term: terms.Quiet, node: Node) -> Any:
        return self.walk(term.operand, node.scratch())

    def noted(self, term: terms.Noted, node: Node) -> Any:
        node.notes.append((term.note, node.weight))
        return self.visitors[type(term.operand)](self, term.operand, node)
