"""What a trace keeps of each step."""

from dataclasses import field
from typing import Any

from ruleengine.backends.trace.gaps import Gap, Value
from ruleengine.common.immutable import slotted
from ruleengine.common.problems import Location, Problem
from ruleengine.graph.adjustments import Override
from ruleengine.graph.lowering import Place, place_of
from ruleengine.graph.terms import FAULT, Term
from ruleengine.language.program import Case, Definition, Key
from ruleengine.tunnel.description import Entry, HazardRun, Note


@slotted
class Node:
    """A named term as it was worked out."""

    key: Key
    definition: Definition
    value: Value = 0.0
    # All that it looked at, in order. Unlike `uses`, this has what turned out not to matter.
    reads: list["Node | Gathered"] = field(default_factory=list, repr=False)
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
        return Node(self.key, self.definition, 0.0, self.reads)

    def gap(self, kind: str, text: str, code: str = "") -> Gap:
        if kind == FAULT:
            return Gap(faults=(Problem(code, text, Location(self.definition.origin)),))
        return Gap(causes=(Note(kind, self.definition.clause, f"{self.definition.title}: {text}"),))


@slotted
class Gathered:
    """A solver's series or its whole scenario. It has no name, and many nodes share it."""

    value: Any
    reads: list["Node | Gathered"]
    uses: list[Key]
    term: Term  # It keeps alive the identity under which this is stored.
