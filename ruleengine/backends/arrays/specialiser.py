"""The array back end: walks the graph once for many rows, and writes straight-line steps with no branch."""

import math
from collections.abc import Hashable, Iterable, Sequence

from ruleengine.backends.arrays.marks import UNDECIDED, Mark, Marked, Marker, gap, undecided_in
from ruleengine.backends.arrays.shapes import MustAgree, Shape, range_of, shapes_the_tunnel
from ruleengine.backends.arrays.steps import Flag, Number, Step, in_order, is_finite
from ruleengine.graph import terms
from ruleengine.graph.graph import Graph
from ruleengine.graph.inputs import input_at
from ruleengine.graph.terms import FAULT, Term
from ruleengine.graph.walker import Walker
from ruleengine.language.program import Bounds
from ruleengine.tunnel.description import Slot

MAX_STEPS = 1_000_000
_FEW = 8
TOO_LONG = "too long"  # the source of the gap in a row that needs more steps of a count than the plan has


class TooLarge(Exception):
    pass


class Specialiser(Walker[Marked, str]):
    """The context is the name of the value at hand, which tells apart the causes of a gap.

    It is empty if nobody asks for the causes. The gaps of one kind then merge, and the plan is much shorter.
    """

    def __init__(self, graph: Graph, shape: Shape) -> None:
        self.graph, self.program, self.shape = graph, graph.program, shape
        self.steps = Marker()
        self._done: dict[Term, Marked] = {}
        self._subject: Marked | None = None  # while an option's test or weight is walked
        self._constants: dict[Number, list[tuple[Flag, Number]]] = {}  # each with its rows
        self._labels: dict[tuple[Term, ...], dict[Hashable, Flag]] = {}

    def marked(self, term: Term) -> Marked:
        self._subject = None
        return self.walk_deep(term, str)[0]

    def walk(self, term: Term, name: str) -> Marked:
        if self._subject is not None:
            return super().walk(term, name)
        if (done := self._done.get(term)) is None:
            done = self._done[term] = super().walk(term, name)
        return done

    def const(self, term: terms.Const, name: str) -> Marked:
        return Marked(term.value)

    def input(self, term: terms.Input, name: str) -> Marked:
        key, shape, steps = term.key, self.shape, self.steps
        if term.source == "reading":
            return Marked(float(self.program.words[shape.adjustments.choice(self.program, key.name)]))
        if term.source == "trial":
            return Marked(steps.step("input", (key.name,), *shape.trial_ranges[key.name]))
        slot = (key.name, int(key.members[0]) if key.members else 0)
        if term.source == "given":
            return Marked(steps.number(steps.not_(steps.is_nan(self._variable(slot)))))
        described = self.program.fields.get(key.name)  # a list's column is no field
        is_fixed = described is None or shapes_the_tunnel(described) or slot in shape.ranges
        if is_fixed and slot not in shape.varying:
            return Marked(input_at(self.program, shape.tunnel, key)[0])
        variable = self._variable(slot)
        return Marked(steps.without_nan(variable) if shape.varying.get(slot) else variable)

    def _variable(self, slot: Slot) -> Step:
        described = self.program.fields[slot[0]]
        codes = [float(self.program.words[choice]) for choice in described.choices]
        low, high = (min(codes), max(codes)) if codes else range_of(described)
        return self.steps.step("input", (slot,), *self.shape.ranges.get(slot, (low, high)))

    def named(self, term: terms.Named, name: str) -> Marked:
        steps, content, self.entered = self.steps, term.content, term
        if len(steps) > MAX_STEPS:
            raise TooLarge
        trial = self.shape.adjustments.trials.get(term.key.name)
        body = self.graph.under_trial(term, trial) if trial else content.body
        node = self.walk(body, term.key.name if self.shape.with_causes else "")
        if content.labels:
            node = node._replace(uses=node.uses.union(Mark(*label, True) for label in content.labels))
        if steps.has_value(node) is False:
            return node
        if term.definition.bounds:
            node = self._bounded(node, term.definition.bounds)
        for guard in content.guards:
            guarded = self.walk(guard, name)
            node = steps.with_doubt(node, steps.bears(guarded.gaps | guarded.uses, UNDECIDED))
        return node

    def _bounded(self, node: Marked, bounds: Bounds) -> Marked:
        """A row beyond the bounds is left to the trace, so that what follows may rely on them."""
        steps, value, low, high = self.steps, node.value, float(bounds.low), float(bounds.high)
        if not isinstance(value, Step):
            return steps.with_doubt(node, not bounds.admit(value))
        if low == high:  # rounding would miss it in many rows
            low, high = (
                end + slack if bounds.admit(end + slack) else end
                for end, slack in ((low, -1e-12), (high, 1e-12))
            )
        is_beyond = steps.or_(steps.less(value, low), steps.less(high, value))
        return steps.with_doubt(node._replace(value=steps.clamped(value, low, high)), is_beyond)

    def apply(self, term: terms.Apply, name: str) -> Marked:
        steps = self.steps
        operands = [self.walk(operand, name) for operand in term.operands]
        result = steps.joined(0.0, operands)
        if result.gaps and steps.has_value(result) is False:
            return result
        value = steps.applied(term.function, [operand.value for operand in operands])
        return steps.with_failures(Marked(value, result.gaps, result.uses), name)

    def simulate(self, term: terms.Simulate, name: str) -> Marked:
        return gap(UNDECIDED)

    def subject(self, term: terms.Subject, name: str) -> Marked:
        assert self._subject is not None
        return self._subject

    def select(self, term: terms.Select, name: str) -> Marked:
        steps = self.steps
        result = subject = self.walk(term.subject, name)
        if steps.has_value(subject) is not False:
            taken: dict[tuple[int, Number | None], list[Flag]] = {}
            # A subject that is itself one of a few constants has its options chosen here and now.
            for rows, value in self._constants.get(subject.value) or [(True, subject.value)]:
                for position, holds, weight, is_open in self._options_at(term, value, name):
                    taken.setdefault((position, weight), []).append(steps.and_(rows, holds))
                    subject = steps.with_gap(subject, UNDECIDED, None, steps.and_(rows, is_open))
            branches = [
                (steps.or_(*rows), weight, self.walk(term.options[position].body, name))
                for (position, weight), rows in sorted(taken.items(), key=lambda item: item[0][0])
            ]
            result = self._one_of(subject, branches, name)
        return self._detailed(result, subject, (self.walk(option.body, name) for option in term.options))

    def _options_at(
        self, term: terms.Select, value: Number, name: str
    ) -> list[tuple[int, Flag, Number | None, Flag]]:
        """Each option that some row takes: those rows, its weight, and the rows where that overflows."""
        steps, self._subject = self.steps, Marked(value)
        remaining: Flag = True
        found: list[tuple[int, Flag, Number | None, Flag]] = []
        for position, (test, _, weight) in enumerate(term.options):
            holds = steps.is_yes(self.walk(test, name).value)
            if (rows := steps.and_(remaining, holds)) is not False:
                share = self.walk(weight, name) if weight else None
                is_open = share is not None and steps.and_(rows, steps.not_(steps.has_value(share)))
                found.append((position, rows, share.value if share else None, is_open))
            if weight is None and (remaining := steps.and_(remaining, steps.not_(holds))) is False:
                break
        self._subject = None
        return found

    def _one_of(
        self,
        subject: Marked,
        branches: Sequence[tuple[Flag, Number | None, Marked]],
        name: str,
    ) -> Marked:
        steps = self.steps
        # The number of a branch that never has a value does not matter.
        valued = [branch for branch in branches if steps.has_value(branch[2]) is not False]
        numbers = [branch.value for _, _, branch in valued]
        value: Number = numbers[0] if numbers else 0.0
        are_few_constants = 1 < len(numbers) <= _FEW and all(isinstance(each, float) for each in numbers)
        is_weighted = any(weight is not None for _, weight, _ in valued)
        if is_weighted or numbers[2:] or (are_few_constants and self.shape.is_for_arrays):
            value = steps.finite(steps.total(self._weighed(*branch) for branch in valued), numbers)
        elif numbers[1:]:
            value = steps.where(valued[0][0], *numbers)
        is_known = are_few_constants and not is_weighted and len(valued) == len(branches) and not subject.gaps
        if is_known and isinstance(value, Step):
            self._constants[value] = [(rows, branch.value) for rows, _, branch in valued]
        among = steps.among(value, subject, [(rows, branch) for rows, _, branch in branches])
        return steps.with_failures(among, name)

    def _weighed(self, rows: Flag, weight: Number | None, branch: Marked) -> Number:
        """Products cost less than choices, and they can be factored. Only infinity times 0 is no number."""
        steps, weight = self.steps, 1.0 if weight is None else weight
        if is_finite(branch.value) and is_finite(weight):
            return steps.multiply(branch.value, steps.multiply(weight, steps.number(rows)))
        return steps.multiply(steps.where(rows, branch.value, 0.0), steps.where(rows, weight, 1.0))

    def _detailed(self, marked: Marked, subject: Marked, branches: Iterable[Marked]) -> Marked:
        return self.steps.with_details(marked, subject, branches) if self.shape.with_causes else marked

    def logic(self, term: terms.Logic, name: str) -> Marked:
        return self.steps.logic(term.stops_at, (self.walk(operand, name) for operand in term.operands))

    def lacks(self, term: terms.Lacks, name: str) -> Marked:
        steps, operand = self.steps, self.walk(term.operand, name)
        has_value = steps.has_value(operand)
        lacks = (
            steps.not_(has_value) if term.kinds == terms.ANY_GAP else steps.bears(operand.gaps, *term.kinds)
        )
        return Marked(
            steps.number(lacks),
            undecided_in(operand.gaps),
            undecided_in(operand.uses) | steps.only(has_value, operand.uses),
        )

    def uses(self, term: terms.Uses, name: str) -> Marked:
        if term.roots not in self._labels:
            roots = self.steps.joined(0.0, [self.walk(root, name) for root in term.roots])
            marks = self.steps.by_source(roots.uses)
            self._labels[term.roots] = {(kind, source): flag for kind, source, flag in marks}
        return Marked(self.steps.number(self._labels[term.roots].get(term.label, False)))

    def fail(self, term: terms.Fail, name: str) -> Marked:
        if term.kind == FAULT:
            return gap(UNDECIDED)
        return gap(term.kind, term.text if term.kind == terms.MISSING else name and (name, term.text))

    def switch(self, term: terms.Switch, name: str) -> Marked:
        steps = self.steps
        result = count = self.walk(term.count, name)
        if steps.has_value(count) is not False:
            number, branches = count.value, list[tuple[Flag, Number | None, Marked]]()
            if isinstance(number, Step) and not term.is_computed:
                self._ask_for_a_plan_each(number)
            possible = [number] if not isinstance(number, Step) else self._counts(number)
            for each in possible:
                branches.append((steps.equal(number, each), None, self.walk(term.case(each), name)))
            if isinstance(number, Step):
                if any(isinstance(branch.value, tuple) for _, _, branch in branches):
                    return gap(UNDECIDED)
                is_covered = steps.or_(*(rows for rows, _, _ in branches))
                count = steps.with_gap(count, UNDECIDED, TOO_LONG, steps.not_(is_covered))
            result = self._one_of(count, branches, name)
        least = [term.least] if term.least else []
        return self._detailed(result, count, (self.walk(term.case(each), name) for each in least))

    def _counts(self, number: Step) -> list[float]:
        lowest, highest = (
            math.ceil(max(number.low, 0)),
            math.floor(min(number.high, self.shape.longest_count)),
        )
        return [float(each) for each in range(lowest, highest + 1)]

    def _ask_for_a_plan_each(self, count: Step) -> None:
        """A count that follows from a choice has few values, and a plan for each is the quickest."""
        for step in in_order([count]):
            slot = step.operands[0]
            if slot in self.shape.varying and shapes_the_tunnel(self.program.fields[slot[0]]):
                raise MustAgree(slot)

    def count(self, term: terms.Count, name: str) -> Marked:
        steps, total = self.steps, Marked(0.0)
        reaches: Flag = True
        for number in range(1, self.shape.longest_count + 2):
            step = self.walk(term.step(number), name)
            reached = Marked(0.0, steps.only(reaches, step.gaps), steps.only(reaches, step.uses))
            reaches = steps.and_(reaches, steps.has_value(step), steps.is_yes(step.value))
            counted = steps.number(number <= self.shape.longest_count and reaches)
            total = steps.joined(steps.add(total.value, counted), (total, reached))
            if reaches is False:
                break
        return steps.with_gap(total, UNDECIDED, TOO_LONG, reaches)

    def quiet(self, term: terms.Quiet, name: str) -> Marked:
        value, gaps, uses = self.walk(term.operand, name)
        return Marked(value, gaps, undecided_in(uses))
