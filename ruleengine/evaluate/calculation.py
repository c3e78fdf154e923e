"""The nodes of one tunnel's calculation, each worked out once and only when needed."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ruleengine.evaluate.addresses import Address, node_id
from ruleengine.evaluate.adjustments import Adjustments, Override
from ruleengine.evaluate.frames import Frame, Record
from ruleengine.evaluate.gaps import Gap, Value, gap_among
from ruleengine.evaluate.inputs import input_at
from ruleengine.evaluate.interpreter import Interpreter
from ruleengine.evaluate.resolver import Members, Resolver
from ruleengine.evaluate.simulations import Simulations
from ruleengine.model.fields import TUBE, TUBES
from ruleengine.model.numbers import rounded, with_unit
from ruleengine.model.operations import FieldRef, Ref
from ruleengine.model.problems import fault
from ruleengine.model.program import Case, Definition, Key, Program
from ruleengine.model.tunnel import Entry, Tunnel

MAX_NODES = 300_000


@dataclass(slots=True)
class Node:
    key: Key
    definition: Definition
    value: Value = 0.0
    record: Record = field(default_factory=Record)
    case: Case | None = None
    entry: Entry | None = None
    override: Override | None = None

    @property
    def is_stand_in(self) -> bool:
        return self.definition.stand_in is not None and self.override is None

    @property
    def is_supplied(self) -> bool:
        """By the user, in place of what the rules would give."""
        return self.override is not None or bool(self.record.events and not self.record.uses)

    def frame(self) -> Frame:
        """A variant's setting is worked out on the tunnel as it is."""
        members = dict(zip(self.definition.dimensions, self.key.members, strict=False))
        return Frame(
            self.definition, None if self.definition.variant else self.key.variant, members, self.record
        )


class Calculation:
    def __init__(
        self,
        program: Program,
        tunnel: Tunnel,
        adjustments: Adjustments,
        simulations: Simulations | None = None,
    ) -> None:
        self.program = program
        self.tunnel = tunnel
        self.adjustments = adjustments
        self.simulations = simulations or Simulations()
        self.resolver = Resolver(program, tunnel.entries, adjustments.parted)
        self.interpreter = Interpreter(self)
        self.nodes: dict[Key, Node] = {}

    def under(self, adjustments: Adjustments, changed: Iterable[str]) -> "Calculation":
        """The same tunnel with other adjustments. It keeps the nodes that no changed name can reach."""
        other = Calculation(self.program, self.tunnel, adjustments, self.simulations)
        stale = self.program.downstream(changed)
        variants = {self.program.definitions[name].variant for name in stale} - {None}
        other.nodes = {
            key: node
            for key, node in self.nodes.items()
            if key.name not in stale and key.variant not in variants
        }
        return other

    def settle(self, keys: Sequence[Key], even_with_gaps: bool = True) -> list[Node]:
        """The nodes, with every solver run that they wait for done."""
        while True:
            try:
                gap = gap_among([self.value_at(key) for key in keys])
            except RecursionError:
                raise fault("too-large", "the rules nest too deeply to be evaluated") from None
            if not (gap and gap.pending) or ((gap.missing or gap.faults) and not even_with_gaps):
                return [self.nodes[key] for key in keys]
            self._solve(gap)

    def _solve(self, gap: Gap) -> None:
        self.simulations.run(gap.pending)
        self.nodes = {
            key: node
            for key, node in self.nodes.items()
            if not (isinstance(node.value, Gap) and node.value.pending)
        }

    def behind(self, roots: Iterable[Node]) -> list[Node]:
        """The roots and all they use, each once and after what it uses."""
        found: dict[Key, Node] = {}
        pending = [(root, iter(root.record.uses)) for root in reversed(list(roots))]
        while pending:
            node, uses = pending[-1]
            if key := next((key for key in uses if key not in found), None):
                used = self.settle([key])[0] if key not in self.nodes else self.nodes[key]
                pending.append((used, iter(used.record.uses)))
            else:
                found[pending.pop()[0].key] = node
        return list(found.values())

    def keys_at(self, address: Address) -> list[Key]:
        """Every node that the address covers and this tunnel has."""
        variant, definition, named = address
        if definition.role == "input":
            if "." in definition.name:
                return []
            is_per_tube = TUBE in named or self.program.fields[definition.name].type == "list"
            field_ref = FieldRef(definition.name, "tube" if is_per_tube else "whole")
            tubes = self.members_of((TUBE,) if is_per_tube else (), variant, named)
            return [key for tube in tubes if (key := self.resolver.target(field_ref, variant, tube))]
        scope = None if definition.variant else variant
        every = self.members_of(definition.dimensions, scope, named)
        return [self.resolver.key(definition.name, variant, members) for members in every]

    def members_of(self, over: Sequence[str], variant: str | None, held: Members) -> list[Members]:
        """Every combination that agrees with the members held."""
        frame = Frame(self.program.definitions[TUBES], variant, {}, Record())
        while True:
            found = list(self.interpreter.spread(over, frame))
            gap = gap_among(each for each in found if isinstance(each, Gap))
            if not (gap and gap.pending):
                break
            self._solve(gap)
        every = [each.members for each in found if isinstance(each, Frame)]
        return [
            members for members in every if all(members.get(name, own) == own for name, own in held.items())
        ]

    def value_at(self, key: Key) -> Value:
        """Runs no solver: a value that waits for one is a gap."""
        node = self.nodes.get(key)
        if node is None:
            if len(self.nodes) > MAX_NODES:
                raise fault("too-large", f"the calculation has over {MAX_NODES:,} steps")
            node = Node(key, self.program.definitions[key.name])
            node.value = self._worked_out(node)
            self.nodes[key] = node
        return node.value

    def _worked_out(self, node: Node) -> Value:
        definition, program, adjustments = node.definition, self.program, self.adjustments
        if definition.role == "input":
            number, node.entry = input_at(program, self.tunnel, node.key)
            return number
        if definition.role == "reading":
            choice = adjustments.readings.get(definition.name, program.readings[definition.name].default)
            return float(program.words[choice])
        frame = node.frame()
        node.override = adjustments.override_of(node.key)
        value = node.override.value if node.override else self._by_cases(node, definition.cases, frame)
        if isinstance(value, Gap):
            return value
        trial = adjustments.trials.get(definition.name)
        if trial and not (definition.stand_in and node.override):
            value = trial.number * (value if trial.is_factor else 1)
        if definition.bounds and not definition.bounds.admit(value):
            shown = with_unit(rounded(value, 10), definition.unit)
            name = f"{node_id(program, node.key)} ({definition.title})"
            message = f"{name} is {shown}, but {definition.bounds.demand}"
            return frame.fault("out-of-bounds", message)
        for requirement in definition.requires:
            met = self.interpreter.value(requirement, frame.unrecorded())
            if isinstance(met, Gap) and met.faults:
                return Gap(faults=met.faults)
        return value

    def _by_cases(self, node: Node, cases: Sequence[Case], frame: Frame) -> Value:
        evaluate = self.interpreter.value
        for position, case in enumerate(cases):
            holds = evaluate(case.when.op, frame) if case.when else 1.0
            if isinstance(holds, Gap):
                return self.interpreter.undecided(
                    holds, self._either_way(node, cases[position:], frame.unrecorded())
                )
            if holds:
                node.case = case
                for reading in case.readings:
                    evaluate(Ref(reading), frame)
                return evaluate(case.body.op, frame)
        raise AssertionError("the last case has no condition")

    def _either_way(self, node: Node, cases: Sequence[Case], frame: Frame) -> Iterator[Value]:
        yield self.interpreter.value(cases[0].body.op, frame)
        yield self._by_cases(Node(node.key, node.definition), cases[1:], frame)
