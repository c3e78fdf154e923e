"""What the names in a method stand for, as far as it has been checked."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ruleengine.common.document import place_of
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.language.operations import Constant, Member
from ruleengine.language.program import Definition, Dimension
from ruleengine.tunnel.fields import Field


@dataclass
class Names:
    fields: dict[str, Field] = field(default_factory=dict)
    definitions: dict[str, Definition] = field(default_factory=dict)
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    counted_per: dict[str, frozenset[str]] = field(default_factory=dict)  # what a count itself ranges over
    variants: set[str] = field(default_factory=set)
    parts: dict[str, list[str]] = field(default_factory=dict)  # `name['part']` is the definition `name.part`
    declared: set[str] = field(default_factory=set)
    percentages: set[str] = field(default_factory=set)  # the short names under `where` that are one
    orders: set[tuple[str, ...]] = field(default_factory=set)  # choices that run from the lowest up
    words: dict[str, int] = field(default_factory=dict)

    def word(self, word: str) -> Constant:
        return Constant(float(self.words.setdefault(str(word), len(self.words))), "choice")

    def ranges_of(self, names: Iterable[str]) -> frozenset[str]:
        """The dimensions over which any of these definitions ranges."""
        return frozenset(over for name in names for over in self.definitions[name].dimensions)

    def in_order(self, dimensions: frozenset[str]) -> tuple[str, ...]:
        return tuple(sorted(dimensions, key=list(self.dimensions).index))


class Scope(NamedTuple):
    """What is special about the place where a formula stands."""

    aliases: Mapping[str, str] = {}
    picks: Mapping[str, Member] = {}
    terms: Mapping[str, Definition] = {}  # of the sequence whose next step this is
    stated: str = ""  # a field whose bare name means the value at the top of the tunnel file


def expect_name(
    name: str, known: Collection[str], what: str, code: str = "unknown-name", at: Location | None = None
) -> str:
    """Returns the name as plain text. An unknown one is refused where it stands, with a likely spelling."""
    if name not in known:
        raise fault(code, f"'{name}' is not {what}{spelling_hint(name, known)}", at or place_of(name))
    return str(name)
