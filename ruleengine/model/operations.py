"""The operations that every construct of the rule language is lowered to.

Every value is a float: a number in its definition's unit, 1 or 0 for yes or no, or the position of a word
in `Program.words`. That is what lets one program run on single values and on arrays.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass
from fractions import Fraction
from typing import Literal

Member = str | int
Picks = tuple[tuple[str, Member], ...]  # dimensions held at one member each


class Op:
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Constant(Op):
    value: float


@dataclass(frozen=True, slots=True)
class Exact(Op):
    """A number as written, kept exact until sympy has folded the unit factors into it."""

    value: Fraction


@dataclass(frozen=True, slots=True)
class Arithmetic(Op):
    """One operator or function. Compiling merges each run of these into a `Call`."""

    operator: str
    operands: tuple[Op, ...]


@dataclass(frozen=True, slots=True)
class Call(Op):
    function: int  # position in `Program.source`
    operands: tuple[Op, ...]


@dataclass(frozen=True, slots=True)
class Ref(Op):
    name: str
    picks: Picks = ()


@dataclass(frozen=True, slots=True)
class FieldRef(Op):
    """A field: for the whole tunnel, for one tube, or as stated at the top of the tunnel file."""

    name: str
    reach: Literal["whole", "tube", "stated"]
    tube: int | None = None  # None is the tube at hand
    column: str = ""


@dataclass(frozen=True, slots=True)
class InVariant(Op):
    variant: str
    operand: Op


@dataclass(frozen=True, slots=True)
class CurrentMember(Op):
    dimension: str


@dataclass(frozen=True, slots=True)
class If(Op):
    condition: Op
    then: Op
    otherwise: Op


@dataclass(frozen=True, slots=True)
class Logic(Op):
    """`or` stops at a 1 and `and` at a 0, even if an earlier operand is unknown."""

    stops_at: float
    operands: tuple[Op, ...]


@dataclass(frozen=True, slots=True)
class Known(Op):
    operand: Op


@dataclass(frozen=True, slots=True)
class Reduce(Op):
    reducer: str
    dimension: str
    body: Op


@dataclass(frozen=True, slots=True)
class Refuse(Op):
    """The method has no answer here."""

    reason: str


@dataclass(frozen=True, slots=True)
class Axis:
    name: str
    match: str  # category, band, linear or nearest
    operand: Op
    unit: str = ""
    below: str = "not-applicable"
    above: str = "not-applicable"
    tie: str = ""
    text: str = ""  # the operand as written


@dataclass(frozen=True, slots=True)
class Cell:
    row: int
    column: int
    content: Op | None  # None is a blank


@dataclass(frozen=True, slots=True)
class Band:
    low: float
    high: float
    includes_low: bool
    includes_high: bool


@dataclass(frozen=True, slots=True)
class Level:
    """One axis of a table, among the rows that agree on the axes before it. No points means `any`."""

    axis: int
    points: tuple[float, ...]
    bands: tuple[Band, ...]
    children: "tuple[Level | Cell, ...]"


@dataclass(frozen=True, slots=True)
class Lookup(Op):
    axes: tuple[Axis, ...]
    root: Level
    refusal: str


@dataclass(frozen=True, slots=True)
class Argument:
    parameter: str
    operand: Op
    series: str = ""  # the dimension along which a series is collected
    is_word: bool = False


@dataclass(frozen=True, slots=True)
class Solve(Op):
    solver: str
    output: str
    arguments: tuple[Argument, ...]


@dataclass(frozen=True, slots=True)
class Previous(Op):
    """A term of a sequence, one step earlier."""

    sequence: str
    name: str


@dataclass(frozen=True, slots=True)
class Steps(Op):
    """How many steps of a sequence meet the condition, up to the first that does not."""

    sequence: str
    condition: Op
    limit: int


@dataclass(frozen=True, slots=True)
class Tally(Op):
    """How many requirements have an outcome. Its node also lists their clauses."""

    outcome: str
    requirements: tuple[Ref, ...]


@dataclass(frozen=True, slots=True)
class Gather(Op):
    """How many steps an F-N curve has. Its node also holds the events and lists the steps."""

    dimensions: tuple[str, ...]
    frequency: Op
    victims: Op
    by: str
    takes_events: bool


@dataclass(frozen=True, slots=True)
class OnCurve(Op):
    """The highest ratio of a curve to a line (A, k, least N, greatest N), or with no line its area."""

    curve: Ref
    line: tuple[Op, ...] = ()


@dataclass(frozen=True, slots=True)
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
        if isinstance(current, tuple):
            pending.extend(current)
        elif is_dataclass(current) and (into_variants or not isinstance(current, InVariant)):
            pending.extend(getattr(current, member.name) for member in fields(current))
