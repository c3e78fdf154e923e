"""The workbook back end: walks the graph into cells, with the branches that this tunnel did not take."""

import math
from dataclasses import replace
from typing import NamedTuple

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.workbook import expressions
from ruleengine.backends.workbook.arithmetic import applied, constant
from ruleengine.backends.workbook.cells import (
    CellNames,
    NamedCell,
    Source,
    field_of,
    live_number,
    reference_to,
)
from ruleengine.backends.workbook.expressions import GAP, NO, NONE, YES, Expression
from ruleengine.backends.workbook.usage import LiveUsage
from ruleengine.graph import terms
from ruleengine.graph.inputs import input_at
from ruleengine.graph.terms import Label, Named, Term
from ruleengine.graph.walker import Walker
from ruleengine.language.operations import Cell, Constant, FieldRef
from ruleengine.language.primitives import PRIMITIVES, Primitive
from ruleengine.language.program import Key
from ruleengine.tunnel.fields import TUBES

_LONG = 240  # characters; thirty such expressions still fit a spreadsheet's longest formula
_SHORT = 48


class Owner(NamedTuple):
    """The cell whose formula is being written."""

    key: Key
    name: str
    subject: Expression = GAP  # of the selection at hand


class _BeyondFormulas(Exception):
    """A sheet cannot do this, so the cell holds the issued value as a constant."""


class Translation(Walker[Expression, Owner]):
    def __init__(self, calculation: Calculation, names: CellNames, has_constants: bool = False) -> None:
        self.calculation, self.graph = calculation, calculation.graph
        self.program = calculation.program
        self.names = names
        self.stored = dict(calculation.nodes)
        self.cells: dict[str, NamedCell] = {}  # each after those it uses
        self.tables: dict[str, str] = {}  # the name of each table's range
        self.tube_count = calculation.resolver.target(FieldRef(TUBES, "whole"), None, {})
        self._has_constants = has_constants
        self.usage: LiveUsage | None = None
        self._labelled: dict[Label, list[str]] = {}
        self._references: dict[Key, Expression] = {}
        self._parts: dict[Expression, Expression] = {}

    def of(self, term: Term, about: str = "") -> Expression:
        """What a formula writes for this term. The parts of a long one are named after `about`."""
        name = about if about in self.program.definitions else self.program.heading.results[0]
        return self.walk_deep(term, lambda: Owner(Key(None, name), name))[0]

    def at(self, key: Key) -> Expression:
        return self.of(self.graph.named(key))

    def usage_by(self, roots: tuple[Term, ...]) -> LiveUsage:
        if self.usage is None:
            results = [self.of(root) for root in roots]
            self.usage = LiveUsage(self.cells, results, self.names)
        return self.usage

    def _shortened(self, expression: Expression, owner: Owner, longest: int = _LONG) -> Expression:
        if len(expression.text) <= longest or expression.text in self.cells:
            return expression
        if expression not in self._parts:
            name = self.names.new(f"{owner.name}_part")
            self.cells[name] = NamedCell(name, owner.key, "part", expression)
            self._parts[expression] = reference_to(name, expression)
        return self._parts[expression]

    def _shortener(self, owner: Owner) -> expressions.Shorten:
        return lambda expression: self._shortened(expression, owner)

    def _operand(self, term: Term, owner: Owner) -> Expression:
        return self._shortened(self.walk(term, owner), owner)

    def named(self, term: Named, owner: Owner) -> Expression:
        if term.key not in self._references:
            self.entered = term
            self._references[term.key] = self._new_cell(term)
        return self._references[term.key]

    def _new_cell(self, term: Named) -> Expression:
        key, field = term.key, self.program.fields.get(term.key.name)
        if field and field.type == "list":
            return expressions.number(input_at(self.program, self.calculation.tunnel, key)[0])
        # With constants, any change voids the results. A branch that was not taken would only add rows.
        if self._has_constants and key not in self.stored and len(key.members) > 1 and term.definition.cases:
            return GAP
        name, labels = self.names.of(key), set(term.content.labels)
        try:
            source, content = self._content(term, Owner(key, name))
        except _BeyondFormulas:
            node = self.stored.get(key)
            if node is None or isinstance(node.value, Gap):
                return GAP
            source, content = "frozen", constant(self.program, node.value, term.definition.kind)
            # A constant brings along the stand-ins that went into it.
            behind = self.calculation.behind([node])
            labels.update(*(self.graph.named(each.key).content.labels for each in behind))
        # What follows only from the fields that are absent is the same whatever the cells hold.
        if content == GAP or (
            source == "formula" and content.kind == "yes-no" and content.constant is not None
        ):
            return content
        self.cells[name] = NamedCell(name, key, source, content)
        for label in labels:
            self._labelled.setdefault(label, []).append(name)
        if source == "supplied" and content.kind == "yes-no":
            return expressions.related(reference_to(name, content), "=", Expression('"yes"'))
        return reference_to(
            name, content, source == "supplied" or (content.is_typed_in and source == "formula")
        )

    def _content(self, term: Named, owner: Owner) -> tuple[Source, Expression]:
        definition, content = term.definition, term.content
        if definition.role == "input" and (mirrored := self._mirrored(term.key)):
            return "formula", mirrored
        cases = definition.cases
        is_stated = len(cases) == 1 and isinstance(cases[0].body.op, Constant) and definition.role != "check"
        is_typed_in = is_stated or not cases or (content.is_supplied and not content.listing)
        expression = self.walk(content.body, owner)
        if expression == GAP:
            return "formula", GAP
        if is_typed_in:
            may_be_none = expression.may_be_none or field_of(self.program, definition).may_be_none
            return "supplied", replace(expression, may_be_none=may_be_none)
        guarded = [self.walk(guard, owner).uses for guard in content.guards]
        return "formula", replace(expression, uses=expression.uses.union(*guarded))

    def _mirrored(self, key: Key) -> Expression | None:
        """A row of a list that an even tube runs through backwards."""
        name, _, column = key.name.partition(".")
        entries = self.calculation.tunnel.entries
        if not column or (name, key.members[0]) in entries:
            return None
        entry = entries[name, 0]
        assert isinstance(entry.value, tuple)
        row = self.at(Key(None, key.name, (0, len(entry.value) + 1 - int(key.members[1]))))
        return expressions.joined(expressions.number(0), "-", row) if column in entry.field.mirrored else row

    def const(self, term: terms.Const, owner: Owner) -> Expression:
        if not isinstance(term.value, float):
            raise _BeyondFormulas
        return constant(self.program, term.value, term.kind)

    def input(self, term: terms.Input, owner: Owner) -> Expression:
        [value] = self.calculation.values_of([term])
        return constant(self.program, value, self.program.definitions[term.key.name].kind)

    def noted(self, term: terms.Noted, owner: Owner) -> Expression:
        """A table is laid out as printed, and a look-up takes its numbers from there."""
        table, cell = self.program.definitions[owner.key.name], term.note
        if not isinstance(cell, Cell):
            return self.walk(term.operand, owner)
        if table.name not in self.tables:
            self.tables[table.name] = self.names.new(f"{table.name}_cells")
        if live_number(table, cell) is None:
            return self.walk(term.operand, owner)
        return Expression(
            f"INDEX({self.tables[table.name]},{cell.row + 1},{cell.column + 1})", is_typed_in=True
        )

    def apply(self, term: terms.Apply, owner: Owner) -> Expression:
        if isinstance(term.function, Primitive) and not term.function.sheet:
            raise _BeyondFormulas
        operands = [self._operand(operand, owner) for operand in term.operands]
        return applied(term.function, operands, self._shortener(owner))

    def simulate(self, term: terms.Simulate, owner: Owner) -> Expression:
        raise _BeyondFormulas

    def count(self, term: terms.Count, owner: Owner) -> Expression:
        raise _BeyondFormulas

    def subject(self, term: terms.Subject, owner: Owner) -> Expression:
        return owner.subject

    def select(self, term: terms.Select, owner: Owner) -> Expression:
        subject = self._operand(term.subject, owner)
        if subject == GAP:
            return GAP
        if term.options[0].test is not terms.SUBJECT and subject.constant is None:
            subject = self._shortened(subject, owner, _SHORT)  # each test repeats it
        if not subject.may_be_none or subject == NONE:
            return self._options(term, owner._replace(subject=subject))
        without, given = (
            self._shortened(self._options(term, owner._replace(subject=own)), owner)
            for own in (NONE, expressions.finite(subject))
        )
        return expressions.chosen(expressions.is_none(subject), without, given)

    def _options(self, term: terms.Select, owner: Owner) -> Expression:
        shorten, weighted = self._shortener(owner), []
        cases: list[tuple[Expression, Expression]] = []
        for test, body, weight in term.options:
            if (holds := self._operand(test, owner)) == NO:
                continue
            value = self.walk(body, owner)
            if weight is not None:
                share = self._shortened(self.walk(weight, owner), owner, _SHORT)
                product = applied(PRIMITIVES["multiply"], [shorten(value), share], shorten)
                weighted.append(expressions.chosen(holds, product, expressions.number(0)))
            elif holds == YES:
                return expressions.after(
                    expressions.first_of(cases, value, shorten), [] if cases else [owner.subject]
                )
            else:
                cases.append((holds, value))
        return expressions.first_of(
            cases, applied(PRIMITIVES["add"], [*map(shorten, weighted)], shorten), shorten
        )

    def logic(self, term: terms.Logic, owner: Owner) -> Expression:
        parts = []
        for operand in term.operands:
            parts.append(self._operand(operand, owner))
            if parts[-1].constant == term.stops_at:
                break
        return expressions.logical(bool(term.stops_at), parts, self._shortener(owner))

    def lacks(self, term: terms.Lacks, owner: Owner) -> Expression:
        """A sheet has one error for every gap. No cell can add a field, so a missing one is as issued."""
        if term.kinds == {terms.MISSING}:
            return YES if self.calculation.value_of(term) == 1 else NO
        return expressions.negated(expressions.known(self._operand(term.operand, owner)))

    def uses(self, term: terms.Uses, owner: Owner) -> Expression:
        return self.usage_by(term.roots).of_any(self._labelled.get(term.label, ()), term.label[1])

    def fail(self, term: terms.Fail, owner: Owner) -> Expression:
        return GAP

    def switch(self, term: terms.Switch, owner: Owner) -> Expression:
        """A sheet cannot grow, so the case holds only while the count stays as issued."""
        if term.is_computed:
            raise _BeyondFormulas
        count = self.walk(term.count, owner)
        [issued] = [math.nan] if count == GAP else self.calculation.values_of([term.count])
        if isinstance(issued, Gap) or math.isnan(issued):
            return GAP
        case = self.walk(term.case(issued), owner)
        # Another number of tubes voids the whole workbook, which spares each sum the condition.
        if count.constant is not None or (self.tube_count and count == self.at(self.tube_count)):
            return case
        return expressions.chosen(expressions.compared(count, "=", expressions.number(issued)), case, GAP)

    def quiet(self, term: terms.Quiet, owner: Owner) -> Expression:
        return expressions.only_if(NO.text, self.walk(term.operand, owner))
