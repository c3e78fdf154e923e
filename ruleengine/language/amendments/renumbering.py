"""A transposition gives the clauses that it inherits its own numbers, in one table."""

import re
from collections.abc import Iterator
from typing import Any

from ruleengine.common.document import Entries, Items, place_of
from ruleengine.common.problems import Problem, spelling_hint
from ruleengine.language.amendments.parts import entries_at, items_at, text_at
from ruleengine.language.check.syntax import text_of

_CLAUSE_KEYS = ("clause", "damage_clause", "uneven")
# A number after words with no number of their own, as in "annex II, 2.3", is part of the same citation.
_CITATION = re.compile(r"[^\d,; ][^\d,;]*, \d[^,;]*|[^,; ][^,;]*")


class Renumbering:
    def __init__(self, table: Entries) -> None:
        self.table = {text_of(old): text_of(new) for old, new in table.items()}
        self.places = {text_of(old): table.key(old).at for old in table}
        self.seen: set[str] = set()
        self.used: set[str] = set()

    def applied(self, part: Any) -> Any:
        """A copy of an entry with the new numbers."""
        if isinstance(part, Items):
            return items_at(part.at, map(self.applied, part))
        if not isinstance(part, Entries):
            return part
        return entries_at(
            part.at,
            {
                key: text_at(place_of(value) or part.at, self._clause(text_of(value)))
                if key in _CLAUSE_KEYS and isinstance(value, str | float)
                else self.applied(value)
                for key, value in part.items()
            },
        )

    def _clause(self, clause: str) -> str:
        if clause in self.table:
            return self._citation(clause)
        return _CITATION.sub(lambda citation: self._citation(citation[0]), clause)

    def _citation(self, citation: str) -> str:
        self.seen.add(citation)
        starts = [old for old in self.table if old.endswith("*") and citation.startswith(old[:-1])]
        if (old := citation if citation in self.table else max(starts, key=len, default=None)) is None:
            return citation
        self.used.add(old)
        return self.table[old].replace("*", citation[len(old) - 1 :] if old.endswith("*") else citation)

    def unused(self) -> Iterator[Problem]:
        for old in (old for old in self.table if old not in self.used and old != "*"):
            message = f"renumber: no inherited entry cites '{old}'{spelling_hint(old, sorted(self.seen))}"
            yield Problem("unused", message, self.places[old])
