"""The nodes of a plan: what `calculation` does for one tunnel."""

from collections.abc import Sequence

from ruleengine.evaluate.inputs import input_at
from ruleengine.evaluate.plans import marks
from ruleengine.evaluate.plans.marks import Mark, Marked, Marker, gap, undecided_in
from ruleengine.evaluate.plans.operations import Place, Specialiser
from ruleengine.evaluate.plans.shapes import MustAgree, Shape, range_of, shapes_the_tunnel
from ruleengine.evaluate.plans.terms import Number, Term, in_order
from ruleengine.evaluate.resolver import Resolver
from ruleengine.model import operations as ops
from ruleengine.model.program import Bounds, Case, Key, Program

MAX_NODES = 30_000


class TooLarge(Exception):
    """The interpreter has its own limit, and says so in its own words."""


class Nodes:
    def __init__(self, program: Program, shape: Shape) -> None:
        self.program = program
        self.shape = shape
        self.terms = Marker()
        self.with_gaps = {slot for slot, has_gaps in shape.varying.items() if has_gaps}
        for slot in self.with_gaps:
            if slot[1]:  # whether one tube states a field decides how the whole tunnel's value is found
                raise MustAgree(slot)
        stated = {*shape.tunnel.entries, *shape.varying}
        self.resolver = Resolver(program, stated, shape.adjustments.parted)
        self._resolver_in_gaps = Resolver(program, stated - self.with_gaps, shape.adjustments.parted)
        self._watched = {check.about for check in program.checks.values()}
        self._nodes: dict[Key, Marked] = {}
        self.specialiser = Specialiser(self)

    def referred_to(self, op: ops.Ref | ops.FieldRef, place: Place) -> Marked:
        key = self.resolver.target(op, place.variant, place.members)
        if key is None:
            return gap(marks.MISSING, op.name)
        if key.members or (key.name, 0) not in self.with_gaps:
            return self.at(key)
        given, other = self.at(key), self._resolver_in_gaps.target(op, place.variant, place.members)
        fallback = self.at(other) if other else gap(marks.MISSING, op.name)
        return self.terms.either(self.terms.is_nan(self._variable(key)), Marked(0.0), fallback, given)

    def settled(self, number: Number) -> Number:
        """Asks for a plan for each choice that the number depends on."""
        for term in in_order([number]):
            slot = term.operands[0]
            if slot in self.shape.varying and shapes_the_tunnel(self.program.fields[slot[0]]):
                raise MustAgree(slot)
        return number

    def at(self, key: Key) -> Marked:
        if (node := self._nodes.get(key)) is None:
            if len(self._nodes) > MAX_NODES:
                raise TooLarge
            node = self._nodes[key] = self._worked_out(key)
        return node

    def _variable(self, key: Key) -> Term:
        described = self.program.fields[key.name]
        codes = [float(self.program.words[choice]) for choice in described.choices]
        low, high = (min(codes), max(codes)) if codes else range_of(described)
        return self.terms.term("input", ((key.name, key.members[0] if key.members else 0),), low, high)

    def _input(self, key: Key) -> Number:
        slot = (key.name, key.members[0] if key.members else 0)
        described = self.program.fields.get(key.name)  # a list's column is no field
        if described is None or (shapes_the_tunnel(described) and slot not in self.shape.varying):
            return input_at(self.program, self.shape.tunnel, key)[0]
        return self.terms.without_nan(self._variable(key)) if slot in self.with_gaps else self._variable(key)

    def _worked_out(self, key: Key) -> Marked:
        program, terms, adjustments = self.program, self.terms, self.shape.adjustments
        definition = program.definitions[key.name]
        uses = [Mark(marks.WATCHED, key.name, True)] if key.name in self._watched and not key.variant else []
        if definition.role == "input":
            return Marked(self._input(key), uses=frozenset(uses))
        if definition.role == "reading":
            choice = adjustments.readings.get(key.name, program.readings[key.name].default)
            return Marked(float(program.words[choice]), uses=frozenset(uses))
        members = dict(zip(definition.dimensions, key.members, strict=False))
        place = Place(key.name, None if definition.variant else key.variant, members)
        if override := adjustments.override_of(key):
            node = Marked(
                override.value,
                uses=frozenset([Mark(marks.STAND_IN, override.text, True)] if override.moves else ()),
            )
        else:
            node = self.specialiser.value(_as_one_operation(definition.cases), place)
            uses += [Mark(marks.STAND_IN, key.name, True)] if definition.stand_in else []
            node = node._replace(uses=node.uses.union(uses)) if uses else node
        if terms.has_value(node) is False:
            return node
        if (trial := adjustments.trials.get(key.name)) and not (override and definition.stand_in):
            number = terms.term("input", (key.name,), *self.shape.trial_ranges[key.name])
            tried = terms.multiply(number, node.value if trial.is_factor else 1.0)
            node = terms.with_failures(node._replace(value=tried), None, marks.UNDECIDED)
        if definition.bounds:
            node = self._bounded(node, definition.bounds)
        for requirement in definition.requires:
            is_open = terms.bears(undecided_in(self.specialiser.value(requirement, place)), marks.UNDECIDED)
            node = terms.with_gap(node, marks.UNDECIDED, None, is_open)
        return node

    def _bounded(self, node: Marked, bounds: Bounds) -> Marked:
        """A row beyond the bounds is left to the interpreter, so that what follows may rely on them."""
        terms, value, low, high = self.terms, node.value, float(bounds.low), float(bounds.high)
        if not isinstance(value, Term):
            return terms.with_gap(node, marks.UNDECIDED, None, not bounds.admit(value))
        if low == high:  # rounding would miss it in many rows
            low, high = (
                end + slack if bounds.admit(end + slack) else end
                for end, slack in ((low, -1e-12), (high, 1e-12))
            )
        is_beyond = terms.or_(terms.less(value, low), terms.less(high, value))
        return terms.with_gap(
            node._replace(value=terms.clamped(value, low, high)), marks.UNDECIDED, None, is_beyond
        )


def _as_one_operation(cases: Sequence[Case]) -> ops.Op:
    first = cases[0]
    return ops.If(first.when.op, first.body.op, _as_one_operation(cases[1:])) if first.when else first.body.op
