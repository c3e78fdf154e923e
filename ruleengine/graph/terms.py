"""The terms of the graph. Tables, variants, cases, sequences, curves and the status are all made of these.

A value is a float: a number, 1 or 0 for yes or no, or the position of a word in `Program.words`. A term
with no value has a gap, which passes upwards with its cause. The graph is built as it is walked, so a
branch that nobody takes costs nothing.
"""

from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

from ruleengine.common.immutable import slotted
from ruleengine.language.operations import Argument, Compiled
from ruleengine.language.primitives import PRIMITIVES, Primitive
from ruleengine.language.program import Definition, Key, Kind

# The kinds of gap. A fault makes the whole tunnel invalid; the other three decide its status.
MISSING, REFUSED, UNDEFINED, FAULT = "missing", "not-applicable", "undefined", "fault"
ANY_GAP = frozenset({MISSING, REFUSED, UNDEFINED})

Label = tuple[str, str]  # a kind and a name, which `Uses` looks for


class Term:
    __slots__ = ()


@slotted
class Const(Term):
    value: Any  # a float, or inside a list also a text
    kind: Kind = "number"


@slotted
class Input(Term):
    """What may differ between the tunnels that share a graph. `given` is whether a field is stated."""

    source: Literal["field", "given", "reading", "trial"]
    key: Key


@slotted
class Deferred(Term):
    """A term that is lowered when it is first walked."""

    lower: Callable[[], Term]
    _term: Term | None = None

    @property
    def term(self) -> Term:
        self._term = self._term or self.lower()
        return self._term


class Listing(NamedTuple):
    """What a value that is shown as a list holds. Formulas see only its length."""

    items: Term
    decode: Callable[[Sequence[Any]], list[Any]]


class Content(NamedTuple):
    body: Term
    guards: tuple[Term, ...] = ()  # only their faults count, and the value does not use them
    labels: tuple[Label, ...] = ()
    listing: Listing | None = None
    is_supplied: bool = False  # by the user, in place of what the rules would give


@slotted
class Named(Term):
    """A value of the rules, with its clause, its bounds and its formula as written. It is worked out once."""

    key: Key
    definition: Definition
    lower: Callable[[Key], Content]
    _content: Content | None = None

    @property
    def content(self) -> Content:
        self._content = self._content or self.lower(self.key)
        return self._content


@slotted
class Apply(Term):
    function: Primitive | Compiled
    operands: Sequence[Term]


@slotted
class Simulate(Term):
    solver: str
    output: str
    arguments: Sequence[Argument]
    operands: Sequence[Term]  # one for each argument


class Subject(Term):
    """In the test or the weight of an option: the value that the selection is made by."""

    __slots__ = ()


class Option(NamedTuple):
    test: Term
    body: Term
    weight: Term | None = None


@slotted
class Select(Term):
    """The first option whose test holds. If that has a weight: the weighted sum of all whose tests hold.

    Options with no weight come first, and some test always holds.
    """

    subject: Term
    options: Sequence[Option]
    note: Any = None  # a trace keeps it, with the subject's value


@slotted
class Logic(Term):
    """`or` stops at a 1 and `and` at a 0, even if an earlier operand has a gap."""

    stops_at: float
    operands: Sequence[Term]


@slotted
class Lacks(Term):
    """Whether the operand has a gap of one of these kinds."""

    operand: Term
    kinds: frozenset[str] = ANY_GAP


@slotted
class Uses(Term):
    """Whether working out the roots really used a named term with this label."""

    roots: tuple[Term, ...]
    label: Label


@slotted
class Fail(Term):
    """A gap. Its text is the field's name, or the cause, which may quote the subject of a selection."""

    kind: str
    text: str | Callable[[float], str]
    code: str = ""  # of a fault


@slotted
class Switch(Term):
    """One term for each value of a count, such as a sum over that many members."""

    count: Term
    case: Callable[[float], Term]  # it gives the same term each time
    least: int = 0  # of the count
    is_computed: bool = False  # the count comes from a `Count`, and so may be large


@slotted
class Count(Term):
    """How many of the steps 1, 2, ... hold before the first that does not."""

    step: Callable[[int], Term]


@slotted
class Quiet(Term):
    """The operand, which does not count as used."""

    operand: Term


@slotted
class Noted(Term):
    """The operand, with the case or the table's cell that it comes from. A trace keeps the note."""

    operand: Term
    note: Any


SUBJECT = Subject()
YES, NO = Const(1.0, "yes-no"), Const(0.0, "yes-no")


def call(name: str, *operands: Term) -> Term:
    return Apply(PRIMITIVES[name], operands)


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    return Select(condition, (Option(SUBJECT, then), Option(YES, otherwise)))


def all_of(*operands: Term) -> Term:
    return Logic(0.0, operands)


def known(operand: Term) -> Term:
    return call("not", Lacks(operand))


def surely(condition: Term) -> Term:
    """Yes only if the condition has a value and holds."""
    return all_of(known(condition), condition)
