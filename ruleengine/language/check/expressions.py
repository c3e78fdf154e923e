"""Turns a parsed formula into operations, checking kinds, units and dimensions on the way."""

import ast
from fractions import Fraction
from itertools import pairwise

from ruleengine.common.problems import InputError, spelling_hint
from ruleengine.common.units import UnknownUnit, parse_unit
from ruleengine.language.check.functions import REDUCERS, applied, reduced
from ruleengine.language.check.mends import mended_formula, with_quotes
from ruleengine.language.check.names import Names, Scope
from ruleengine.language.check.references import EACH, KEYWORDS, resolve
from ruleengine.language.check.syntax import COMPARISONS, PREVIOUS, ParsedFormula, with_mended
from ruleengine.language.check.typed import (
    Mismatch,
    Typed,
    alike,
    calculated,
    expect,
    literal,
    negative,
    ranges,
)
from ruleengine.language.check.typed_tree import TypedTree
from ruleengine.language.operations import (
    Arithmetic,
    Connective,
    Exact,
    If,
    InVariant,
    Known,
    Member,
    Op,
    Previous,
)
from ruleengine.language.primitives import FUNCTIONS
from ruleengine.language.program import Blank, Pieces, Repeat
from ruleengine.tunnel.fields import TUBE

_OPERATORS = {ast.Add: "add", ast.Sub: "subtract", ast.Mult: "multiply", ast.Div: "divide", ast.Pow: "power"}

_Span = tuple[int, int, Blank | Repeat]


def check_formula(names: Names, scope: Scope, source: ParsedFormula) -> tuple[TypedTree, Pieces]:
    checker = _FormulaChecker(names, scope, source, {})
    try:
        checker.typed(source.tree)
    except InputError as error:
        mended = mended_formula(source.text)
        if error.problems[0].code == "unknown-name":
            defined = {*names.declared, *scope.aliases, *KEYWORDS, TUBE, *FUNCTIONS, *REDUCERS}
            mended = with_quotes(mended, set(names.words) - defined)
        raise with_mended(error, source.text, source.at, mended) from None
    return TypedTree(names, source, checker.types), checker.pieces(0, len(source.text))


class _FormulaChecker:
    def __init__(
        self, names: Names, scope: Scope, source: ParsedFormula, types: dict[ast.expr, Typed]
    ) -> None:
        self.names = names
        self.scope = scope
        self.source = source
        self.types = types
        self.spans: list[_Span] = []

    def pieces(self, start: int, end: int) -> Pieces:
        text = self.source.text
        pieces: list[str | Blank | Repeat] = []
        for left, right, piece in sorted(self.spans, key=lambda span: span[0]):
            if isinstance(piece, Blank):
                is_tight = text[right:].lstrip().startswith("**") or text[:left].rstrip().endswith(
                    ("/", "**")
                )
                piece = piece._replace(is_tight=is_tight)
            pieces += [text[start:left], piece]
            start = right
        return tuple(piece for piece in (*pieces, text[start:end]) if piece)

    def mark(self, node: ast.expr, piece: Blank | Repeat) -> None:
        self.spans.append((node.col_offset, node.end_col_offset or 0, piece))

    def typed(self, node: ast.expr) -> Typed:
        try:
            typed = self.types[node] = self.dispatch(node)
        except Mismatch as error:
            message = f"{self.source.fragment(node)[:80]}: {error}"
            raise self.source.fault(
                error.code, str(error) if isinstance(node, ast.Name) else message, node
            ) from None
        except UnknownUnit as error:
            mend = " (a name after a number needs a sign between, with spaces around it)"
            raise self.source.fault("unknown-unit", f"{error}{mend}", node) from None
        return typed

    def dispatch(self, node: ast.expr) -> Typed:
        if written := self.source.literal(node):
            text = self.source.fragment(node)
            if written.unit:
                self.mark(node, Blank(text, Exact(written.number)))
            return literal(written.number, parse_unit(written.unit) if any(written) else None, text)
        match node:
            case ast.Name(id=name):
                return KEYWORDS.get(name) or self.reference(node, name, [])
            case ast.Constant(value=str(word)):
                return Typed(self.names.word(word), "choice", choices=(word,))
            case ast.Subscript(value=ast.Name(id=name), slice=index):
                return self.reference(node, name, [self.subscript(item) for item in _items(index)])
            case ast.BinOp():
                return calculated(_OPERATORS[type(node.op)], self.typed(node.left), self.typed(node.right))
            case ast.UnaryOp(op=ast.Not()):
                return _negated(self.typed(node.operand))
            case ast.UnaryOp(op=ast.USub()):
                return negative(self.typed(node.operand))
            case ast.UnaryOp():
                return self.typed(node.operand)
            case ast.BoolOp():
                return _joined(isinstance(node.op, ast.Or), [self.typed(value) for value in node.values])
            case ast.Compare():
                return self.comparison(node)
            case ast.IfExp():
                condition, then, otherwise = map(self.typed, (node.test, node.body, node.orelse))
                expect("yes-no", condition)
                sides, typed = alike([then, otherwise])
                return typed._replace(op=If(condition.op, *sides), dimensions=ranges([typed, condition]))
            case ast.Call(func=ast.Name(id=name)):
                return self.call(node, name)
            case ast.Tuple():
                raise Mismatch("bad-formula", "a comma separates two values; write decimals with a point")
        raise Mismatch("not-allowed", "this is not allowed in a formula")

    def reference(self, node: ast.expr, name: str, subscripts: list[Member]) -> Typed:
        typed, op = resolve(self.names, self.scope, name, subscripts)
        self.mark(node, Blank(self.source.fragment(node), op))
        return typed

    def subscript(self, node: ast.expr) -> Member:
        written = self.source.literal(node)
        if written and not written.unit and written.number.denominator == 1 and written.number > 0:
            return int(written.number)
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            return node.value
        if isinstance(node, ast.Name) and node.id == TUBE:
            return EACH
        raise Mismatch("bad-subscript", "a subscript is tube, a whole number or a word in quotes")

    def comparison(self, node: ast.Compare) -> Typed:
        if isinstance(node.ops[0], ast.In | ast.NotIn) and len(node.ops) == 1:
            left = self.typed(node.left)
            among = _joined(
                True, [_compared("equal", left, self.typed(item)) for item in _items(node.comparators[0])]
            )
            return _negated(among) if isinstance(node.ops[0], ast.NotIn) else among
        if any(type(operator) not in COMPARISONS for operator in node.ops):
            raise Mismatch("not-allowed", "'in' cannot be chained with another comparison")
        sides = pairwise([self.typed(side) for side in (node.left, *node.comparators)])
        return _joined(
            False,
            [self.compared(COMPARISONS[type(op)], *pair) for op, pair in zip(node.ops, sides, strict=True)],
        )

    def compared(self, comparison: str, left: Typed, right: Typed) -> Typed:
        if comparison in ("equal", "unequal") or left.kind != "choice" or right.kind != "choice":
            return _compared(comparison, left, right)
        order = max(left.choices, right.choices, key=len)
        _compared("equal", left, right)
        if not (order in self.names.orders or _is_lettered(order)) or {*left.choices, *right.choices} - {
            *order
        }:
            message = (
                "these choices have no order; list them from the lowest up, and add 'ordered: true' there"
            )
            raise Mismatch("wrong-kind", message)
        return _compared(comparison, *(self.rank(side, order) for side in (left, right)))

    def rank(self, choice: Typed, order: tuple[str, ...]) -> Typed:
        *others, last = choice.choices
        op: Op = Exact(Fraction(order.index(last)))
        for word in others:
            op = If(
                Arithmetic("equal", (choice.op, self.names.word(word))),
                Exact(Fraction(order.index(word))),
                op,
            )
        return Typed(op, dimensions=choice.dimensions)

    def call(self, node: ast.Call, name: str) -> Typed:
        keywords = {keyword.arg: keyword.value for keyword in node.keywords}
        if name in REDUCERS and list(keywords) == ["over"] and len(node.args) == 1:
            return self.reduction(
                node, name, [self.source.fragment(item) for item in _items(keywords["over"])]
            )
        if name == PREVIOUS:
            return self.earlier_step(node)
        if name not in (*FUNCTIONS, *REDUCERS, *self.names.variants, "known"):
            hint = spelling_hint(name, [*FUNCTIONS, *REDUCERS, *self.names.variants, "known"])
            raise Mismatch("unknown-function", f"'{name}' is not a function of the rule language{hint}")
        if name in FUNCTIONS and not keywords:
            return applied(name, [self.typed(argument) for argument in node.args])
        if keywords or len(node.args) != 1 or name in REDUCERS:
            raise Mismatch(
                "bad-formula", f"write {name}(value{', over=dimension' if name in REDUCERS else ''})"
            )
        inner = _FormulaChecker(self.names, self.scope, self.source, self.types)
        typed = inner.typed(node.args[0])
        if name == "known":
            return Typed(Known(typed.op), "yes-no", dimensions=typed.dimensions)
        if len(inner.spans) != 1 or not isinstance(node.args[0], ast.Name | ast.Subscript):
            raise Mismatch("bad-formula", f"{name}() takes the name of one value")
        blank = inner.spans[0][2]
        assert isinstance(blank, Blank)
        self.mark(node, Blank(self.source.fragment(node), InVariant(name, blank.op)))
        return typed._replace(op=InVariant(name, typed.op))

    def earlier_step(self, node: ast.Call) -> Typed:
        term = self.scope.terms.get(self.source.fragment(node.args[0])) if len(node.args) == 1 else None
        if term is None or node.keywords:
            raise Mismatch(
                "bad-formula", "previous() stands in the 'next' of a sequence, and takes one of its terms"
            )
        op = Previous(term.dimensions[-1], term.name)
        self.mark(node, Blank(self.source.fragment(node), op))
        return Typed(op, unit=parse_unit(term.unit), dimensions=frozenset(term.dimensions))

    def reduction(self, node: ast.Call, reducer: str, dimensions: list[str]) -> Typed:
        picks = {name: member for name, member in self.scope.picks.items() if name not in dimensions}
        inner = _FormulaChecker(self.names, self.scope._replace(picks=picks), self.source, self.types)
        body = node.args[0]
        typed = inner.typed(body)
        pieces = inner.pieces(body.col_offset, body.end_col_offset or 0)
        if unknown := [name for name in dimensions if name not in self.names.dimensions]:
            hint = spelling_hint(unknown[0], self.names.dimensions)
            raise Mismatch("unknown-name", f"'{unknown[0]}' is not a dimension{hint}")
        for dimension in reversed(self.names.in_order(frozenset(dimensions))):
            typed = reduced(self.names, reducer, dimension, typed)
            repeat = Repeat(reducer, dimension, pieces)
            pieces = (repeat,)
        self.mark(node, repeat)
        return typed


def _items(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.Tuple | ast.List) and not node.elts:
        raise Mismatch("bad-formula", "the brackets are empty")
    return node.elts if isinstance(node, ast.Tuple | ast.List) else [node]


def _is_lettered(choices: tuple[str, ...]) -> bool:
    """A, B, C need no statement of their order."""
    return all(len(choice) == 1 for choice in choices) and list(choices) == sorted(choices)


def _negated(operand: Typed) -> Typed:
    expect("yes-no", operand)
    return operand._replace(op=Arithmetic("not", (operand.op,)))


def _joined(by_or: bool, parts: list[Typed]) -> Typed:
    expect("yes-no", *parts)
    op: Op = Connective(float(by_or), tuple(part.op for part in parts)) if len(parts) > 1 else parts[0].op
    return Typed(op, "yes-no", dimensions=ranges(parts))


def _compared(comparison: str, left: Typed, right: Typed) -> Typed:
    if comparison not in ("equal", "unequal"):
        expect("number", left, right)
    sides, shared = alike([left, right])
    if shared.kind == "choice" and not set(left.choices) & set(right.choices):
        word, choices = sorted((left.choices, right.choices), key=len)
        raise Mismatch("unknown-choice", f"'{word[0]}' is not a choice{spelling_hint(word[0], choices)}")
    return Typed(Arithmetic(comparison, sides), "yes-no", dimensions=shared.dimensions)
