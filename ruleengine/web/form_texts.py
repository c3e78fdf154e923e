"""What the user has typed, ticked and chosen, as text by the name of its control.

A name is a path, such as `tunnel/field/NAME`. A table's cells are named `TABLE/ROW/COLUMN`.
"""

import re
from collections.abc import Iterable, Mapping

Cells = dict[str, str]


class FormTexts(dict[str, str]):
    def text(self, name: str) -> str:
        return self.get(name, "").strip()

    def under(self, prefix: str) -> dict[str, str]:
        """Those that are not blank, by the rest of their name."""
        start = f"{prefix}/"
        return {
            name.removeprefix(start): text.strip()
            for name, text in self.items()
            if name.startswith(start) and text.strip()
        }

    def rows(self, table: str) -> dict[int, Cells]:
        """Those that are not blank, by their number."""
        rows: dict[int, Cells] = {}
        for name, text in self.under(table).items():
            if cell := re.fullmatch(r"([0-9]{1,6})/(.+)", name):
                rows.setdefault(int(cell[1]), {})[cell[2]] = text
        return dict(sorted(rows.items()))

    def row_numbers(self, table: str) -> list[int]:
        """The rows to show. One that was emptied stays, and the last is always blank."""
        pattern = re.compile(rf"{re.escape(table)}/([0-9]{{1,6}})/")
        numbers = sorted({int(cell[1]) for name in self if (cell := pattern.match(name))})
        if numbers and numbers[-1] not in self.rows(table):
            return numbers
        return [*numbers, numbers[-1] + 1 if numbers else 0]

    def add_rows(self, table: str, rows: Iterable[Mapping[str, str]]) -> None:
        for number, cells in enumerate(rows, self.row_numbers(table)[-1]):
            self.update({f"{table}/{number}/{column}": text for column, text in cells.items()})

    def only(self, prefix: str) -> "FormTexts":
        return FormTexts({name: text for name, text in self.items() if name.startswith(f"{prefix}/")})

    def without(self, *prefixes: str) -> "FormTexts":
        starts = tuple(f"{prefix}/" for prefix in prefixes)
        return FormTexts({name: text for name, text in self.items() if not f"{name}/".startswith(starts)})
