"""Whether the results really use a cell, as a live formula.

A limit `about` a value, a stand-in and a bound count only then.
"""

from collections.abc import Iterable

from ruleengine.backends.workbook.cells import CellNames, NamedCell
from ruleengine.backends.workbook.expressions import NO, YES, Expression

ALWAYS, NEVER = "TRUE", "FALSE"
_LONGEST = 2000  # characters in one formula
_MOST_ARGUMENTS = 100


class LiveUsage:
    def __init__(self, cells: dict[str, NamedCell], results: Iterable[Expression], names: CellNames) -> None:
        self.names = names
        self.rows: dict[str, tuple[str, str]] = {}  # by name: the cell that it is about, and the formula
        self._by_formula: dict[str, str] = {}
        self._known: dict[str, str] = {"": ALWAYS}
        self._users: dict[str, list[tuple[str, tuple[str, ...]]]] = {}
        for user, term in [*(("", result) for result in results), *((n, c.term) for n, c in cells.items())]:
            for use in sorted(term.uses):
                self._users.setdefault(use.name, []).append((user, use.conditions))

    def of_any(self, names: Iterable[str], about: str) -> Expression:
        formula = self._either([self._of(name) for name in names], about)
        return {ALWAYS: YES, NEVER: NO}.get(formula) or Expression(formula, "yes-no")

    def _of(self, name: str) -> str:
        if name not in self._known:
            ways = []
            for user, conditions in sorted(self._users.get(name, ()), key=lambda way: len(way[1])):
                needs = [need for need in dict.fromkeys((self._of(user), *conditions)) if need != ALWAYS]
                if not needs:
                    ways = [ALWAYS]
                    break
                if NEVER not in needs:
                    ways.append(f"IFERROR(AND({','.join(needs)}),FALSE)" if conditions else needs[0])
            self._known[name] = self._either(ways, name)
        return self._known[name]

    def _either(self, ways: list[str], about: str) -> str:
        ways = [way for way in dict.fromkeys(ways) if way != NEVER]
        if not ways or ALWAYS in ways:
            return ALWAYS if ways else NEVER
        if len(ways) > _MOST_ARGUMENTS or (len(ways) > 1 and sum(map(len, ways)) > _LONGEST):
            half = len(ways) // 2
            ways = [self._either(ways[:half], about), self._either(ways[half:], about)]
        formula = ways[0] if len(ways) == 1 else f"OR({','.join(ways)})"
        if formula in self.rows:
            return formula
        if formula not in self._by_formula:
            name = self._by_formula[formula] = self.names.new(f"uses_{about}")
            self.rows[name] = about, formula
        return self._by_formula[formula]
