"""The operations of a checked method. `graph/lowering.py` gives each its meaning, for one tunnel's shape."""

import marshal
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal

from ruleengine.common.immutable import immutable
from ruleengine.language.primitives import PRIMITIVES

Kind = Literal["number", "yes-no", "choice"]
Member = str | int
Picks = tuple[tuple[str, Member], ...]  # dimensions held at one member each
Applier = Callable[[str, list[Any]], Any]  # takes the name of a primitive, and its operands


class Op:
    __slots__ = ()


@immutable
class Constant(Op):
    value: float  # of a word, its position in `Program.words`
    kind: Kind = "number"
    text: str = ""  # as written


@immutable
class Exact(Op):
    """A written number. It is kept exact, so that its unit's factor adds no rounding."""

    value: Fraction
    text: str = ""


@immutable
class Arithmetic(Op):
    """One primitive. Compiling merges each run of these into a `Call`."""

    operator: str
    operands: tuple[Op, ...]


@immutable
class Convert(Op):
    """A change of unit, which the formula as written does not show."""

    operand: Op
    factor: Fraction


@immutable
class Placeholder(Op):
    """In a compiled run of arithmetic: one of the operands of its call."""

    position: int


def worked_out(op: Op, operands: Sequence[Any], number: Callable[[float], Any], apply: Applier) -> Any:
    """A run of arithmetic on any kind of value, such as sympy's expressions or the steps of a plan."""
    match op:
        case Placeholder(position):
            return operands[position]
        case Exact(value):
            return number(float(value))
        case Arithmetic(operator, parts):
            return apply(operator, [worked_out(part, operands, number, apply) for part in parts])
    assert isinstance(op, Convert)
    # Dividing by 100 is exact where multiplying by 0.01 is not.
    above, below = op.factor.as_integer_ratio()
    times, by = (float(op.factor), 1) if max(above, below) > 2**53 else (above, below)
    scaled = worked_out(op.operand, operands, number, apply)
    scaled = scaled if times == 1 else apply("multiply", [scaled, number(float(times))])
    return scaled if by == 1 else apply("divide", [scaled, number(float(by))])


@immutable
class Compiled:
    shape: Op  # the run, with parameters in place of all that is not arithmetic
    code: bytes  # the same as a Python function, compiled and marshalled

    @property
    def scalar(self) -> Any:
        return _function(self.code)


_SCALAR_FORMS = {f"{name}_": row.scalar for name, row in PRIMITIVES.items()}


@lru_cache(maxsize=4096)
def _function(code: bytes) -> Any:
    """The code is generated from the checked formula, and holds no text from a rule."""
    return eval(marshal.loads(code), {"__builtins__": {}, **_SCALAR_FORMS})


@immutable
class Call(Op):
    function: Compiled
    operands: tuple[Op, ...]


@immutable
class Total(Op):
    """A sum of any length, such as that of a tree's scenarios."""

    parts: tuple[Op, ...]


@immutable
class Ref(Op):
    name: str
    picks: Picks = ()


@immutable
class FieldRef(Op):
    """A field: for the whole tunnel, for one tube, or as stated at the top of the tunnel file."""

    name: str
    reach: Literal["whole", "tube", "stated"]
    tube: int | None = None  # None is the tube at hand
    column: str = ""


@immutable
class InVariant(Op):
    variant: str
    operand: Op


@immutable
class CurrentMember(Op):
    dimension: str


@immutable
class If(Op):
    condition: Op
    then: Op
    otherwise: Op


@immutable
class Connective(Op):
    """`or` stops at a 1 and `and` at a 0, even if an earlier operand is unknown."""

    stops_at: float
    operands: tuple[Op, ...]


@immutable
class Known(Op):
    operand: Op


@immutable
class Reduce(Op):
    reducer: str
    dimension: str
    body: Op


@immutable
class Refuse(Op):
    """The method has no answer here."""

    reason: str


@immutable
class Axis:
    name: str
    match: str  # category, band, linear or nearest
    operand: Op
    unit: str = ""
    below: str = "not-applicable"
    above: str = "not-applicable"
    tie: str = ""
    text: str = ""  # the operand as written
    kind: Kind = "number"


@immutable
class Cell:
    row: int
    column: int
    content: Op | None  # None is a blank
    clause: str = ""  # where it is not the table's


@immutable
class Band:
    low: float
    high: float
    includes_low: bool
    includes_high: bool


@immutable
class Level:
    """One axis of a table, among the rows that agree on the axes before it. No points means `any`."""

    axis: int
    points: tuple[float, ...]
    bands: tuple[Band, ...]
    children: "tuple[Level | Cell, ...]"


@immutable
class Lookup(Op):
    axes: tuple[Axis, ...]
    root: Level
    refusal: str


@immutable
class Argument:
    parameter: str
    operand: Op
    series: str = ""  # the dimension along which a series is collected
    is_word: bool = False


@immutable
class Solve(Op):
    solver: str
    output: str
    arguments: tuple[Argument, ...]


@immutable
class Previous(Op):
    """A term of a sequence, one step earlier."""

    sequence: str
    name: str

    def reference(self, members: Mapping[str, Member]) -> Ref:
        return Ref(self.name, ((self.sequence, int(members[self.sequence]) - 1),))


@immutable
class Steps(Op):
    """How many steps of a sequence meet the condition, up to the first that does not."""

    sequence: str
    condition: Op
    limit: int


@immutable
class Tally(Op):
    """How many requirements have an outcome. Its node also lists their clauses."""

    outcome: str
    requirements: tuple[Ref, ...]


@immutable
class Gather(Op):
    """How many steps an F-N curve has. Its node also holds the events and lists the steps."""

    dimensions: tuple[str, ...]
    frequency: Op
    victims: Op
    by: str
    takes_events: bool
    asks_for: Ref | None  # the user's events, where the curve has none of its own


@immutable
class OnCurve(Op):
    """The highest ratio of a curve to a line (A, k, least N, greatest N), or with no line its area."""

    curve: Ref
    line: tuple[Op, ...] = ()


@immutable
class EventsSupplied(Op):
    """Whether the user's table of events takes the place of a curve's own."""

    takes_events: bool


def dimensions_spanned(op: Op) -> Sequence[str]:
    """Those whose members the operation runs through, and whose counts it therefore needs."""
    match op:
        case Reduce():
            return [op.dimension]
        case Gather():
            return op.dimensions
        case Solve():
            return [argument.series for argument in op.arguments if argument.series]
    return ()


def operations_in(part: object, into_variants: bool = True) -> Iterator[Op]:
    """Every operation within an operation, a definition or a tuple of them."""
    pending = [part]
    while pending:
        current = pending.pop()
        if isinstance(current, Op):
            yield current
        if isinstance(current, Call):
            pending.extend(current.operands)
        elif isinstance(current, tuple):
            pending.extend(current)
        elif is_dataclass(current) and (into_variants or not isinstance(current, InVariant)):
            pending.extend(getattr(current, member.name) for member in fields(current))
