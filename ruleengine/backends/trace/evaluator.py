"""The trace back end: walks the graph for one tunnel, and records what each named term used."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from ruleengine.backends.trace.gaps import Gap, Value, gap_among, merged
from ruleengine.backends.trace.hazards import run_for
from ruleengine.backends.trace.nodes import Gathered, Node
from ruleengine.backends.trace.simulations import Simulations, SolverRun
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.common.problems import fault
from ruleengine.graph import terms
from ruleengine.graph.addresses import node_id
from ruleengine.graph.adjustments import Adjustments
from ruleengine.graph.graph import graph_for
from ruleengine.graph.inputs import input_at
from ruleengine.graph.terms import FAULT, MISSING, SUBJECT, UNDEFINED, YES, Label, Named, Term
from ruleengine.graph.walker import Walker
from ruleengine.language.program import Definition, Key, Program
from ruleengine.tunnel.description import Tunnel

MAX_NODES = 300_000


_NOWHERE = partial(Node, Key(None, ""), Definition("", "", ""))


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
        self.gathered: dict[int, Gathered] = {}  # by the identity of what was gathered
        self._waiting_gathered: list[int] = []

    def value_of(self, term: Term) -> Any:
        return self.walk_deep(term, _NOWHERE)[0]

    def node_at(self, key: Key) -> Node:
        if key not in self.nodes:
            self.value_of(self.graph.named(key))
        return self.nodes[key]

    def forget_waiting(self) -> None:
        self._used.clear()
        while self._waiting:
            del self.nodes[self._waiting.pop()]
        while self._waiting_gathered:
            del self.gathered[self._waiting_gathered.pop()]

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
            keys = [key for root in roots for key in self.walk_deep(root, _NOWHERE)[1].uses]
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
        node = self.nodes.get(term.key) or self.added(term)
        user.uses.append(term.key)
        user.reads.append(node)
        return node.value

    def added(self, term: Named) -> Node:
        if len(self.nodes) > MAX_NODES:
            raise fault("too-large", f"the calculation has over {MAX_NODES:,} steps")
        self.entered = term
        node = self.nodes[term.key] = self.worked_out(term)
        return node

    def worked_out(self, term: Named) -> Node:
        key, content = term.key, term.content
        node = Node(key, term.definition)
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
        return node

    def earlier_gathering(self, identity: int) -> Gathered | None:
        """A what-if may have one that still holds."""
        return None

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

    def run_of(self, term: terms.Simulate, node: Node) -> SolverRun | Gap:
        run: SolverRun | Gap = self._shared(id(term.operands), self._gather_run, term, node)
        if self.tunnel.hazards and isinstance(run, SolverRun):
            node.hazards = run_for(self.tunnel.hazards, self.program, node.place, run.solver, run.scenario)
            if node.hazards:
                from ruleengine.solvers import HAZARDS  # Most commands never need the solvers.

                return SolverRun(run.solver, run.scenario | {HAZARDS: node.hazards.table})
        return run

    def _gather_run(self, term: terms.Simulate, node: Node) -> SolverRun | Gap:
        visitors = self.visitors
        values = [
            self._shared(id(operand), self.walk, operand, node)
            if type(operand) is terms.Switch
            else visitors[type(operand)](self, operand, node)
            for operand in term.operands
        ]
        if Gap in map(type, values):
            return merged(value for value in values if type(value) is Gap)
        scenario = {
            argument.parameter: self.program.word(value) if argument.is_word else value
            for argument, value in zip(term.arguments, values, strict=True)
        }
        return SolverRun(term.solver, scenario)

    def _shared(self, identity: int, gather: Callable[[Any, Node], Any], term: Term, user: Node) -> Any:
        """A run is gathered once for all its outputs, and a long series once for all its runs."""
        found = self.gathered.get(identity) or self.earlier_gathering(identity)
        if found is None:
            own = Node(user.key, user.definition)
            found = Gathered(gather(term, own), own.reads, own.uses, term)
            if type(found.value) is Gap and found.value.pending:
                self._waiting_gathered.append(identity)
        self.gathered[identity] = found
        user.reads.append(found)
        user.uses += found.uses
        return found.value

    def simulate(self, term: terms.Simulate, node: Node) -> Value:
        run = self.run_of(term, node)
        return run if isinstance(run, Gap) else self.simulations.output(run, term.output)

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
