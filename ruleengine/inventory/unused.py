"""The columns that give no field. Each is named, and one that may hold a field's values stops the run."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ruleengine.common.problems import closest
from ruleengine.common.words import identifier, words_for
from ruleengine.inventory.cells import CellReader
from ruleengine.inventory.headings import meaning_of, split_bracket, unit_beneath
from ruleengine.inventory.mapping import NAME, ColumnLayout
from ruleengine.tunnel.description import slot_name
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.tables.grid import Cell, cell_text, has_content, is_number
from ruleengine.tunnel.tables.headings import ColumnHeading, is_only_tube, tube_label
from ruleengine.tunnel.tables.shape import Table

LIKENESS = 0.75  # of a heading to a field, from which it counts as misspelt
MEND = "Rename it, or list it under 'ignore' in a --mapping"

_ABOUT_A_FIELD = ("name", "number", "id", "no", "source", "date", "note")  # as in `road name`


def texts_in(cells: Iterable[Cell]) -> set[str]:
    return {cell_text(cell) for cell in set(cells)} - {""}


@dataclass
class UnusedColumns:
    table: Table
    headings: Sequence[ColumnHeading]
    columns: Sequence[Sequence[Cell]]
    layout: ColumnLayout
    fields: Mapping[str, Field]
    needed: Collection[str]

    def named(self, position: int) -> list[str]:
        if self.headings[position]:
            return [str(self.headings[position])]
        return [f"{self.table.columns_in_words([position])} (no heading)"] * has_content(
            self.columns[position]
        )

    def faults(self, position: int) -> Iterator[tuple[str, str]]:
        """Each with its code."""
        heading, place = self.headings[position], self.table.columns_in_words([position])
        if heading and (likely := self._misspelt(position)):
            yield "unknown-field", f"the column '{heading}' is not a field; did you mean '{likely}'? {MEND}"
        if not heading and self._continues_its_neighbour(position):
            cause = f"{place} has no heading, and may hold the rest of '{self.headings[position - 1]}'"
            mend = f"Head it, or list {self.table.column_name(position)} under 'ignore' in a --mapping"
            yield "bad-header", f"{cause}. {mend}"
        if is_only_tube(str(heading)) and has_content(self.columns[position]) and self._has_fields_by_tube():
            yield "bad-header", f"{place} is headed '{heading}', but not by a field. {MEND}"
        if self._tells_tubes_apart(position):
            cause = f"{place} gives each tube or direction its own row, but a row is read as a whole tunnel"
            mend = "Give each tube its own columns, or list this column under 'ignore' in a --mapping"
            yield "bad-header", f"{cause}. {mend}"

    def _has_fields_by_tube(self) -> bool:
        return any((meaning := meaning_of(each, self.fields)) and meaning.tube for each in self.headings)

    def _continues_its_neighbour(self, position: int) -> bool:
        for slot, origin in self.layout.origins.items():
            if slot != NAME and position - 1 in (self.layout.positions[each] for each in origin.columns):
                reader = CellReader(self.fields[slot[0]], "", origin.unit, origin.codes, "", False)
                some = sorted(texts_in(self.columns[position]))[:50]
                is_numeric = reader.is_numeric or origin.formula is not None
                if any((is_numeric and is_number(text)) or not reader.read(text).problem for text in some):
                    return True
        return False

    def _tells_tubes_apart(self, position: int) -> bool:
        texts = texts_in(self.columns[position][:1000])
        is_headed_so = identifier(str(self.headings[position])) in words_for("tube") | words_for("direction")
        if NAME not in self.layout.origins or not (is_headed_so or (texts and all(map(is_only_tube, texts)))):
            return False
        names = self.columns[self.layout.positions[self.layout.origins[NAME].column]]
        rows = [(name, own) for name, own in zip(names, self.columns[position], strict=True) if own != ""]
        return any(name in (above, "") and own != other for (above, other), (name, own) in pairwise(rows))

    def _is_grouped_as(self, position: int, name: str) -> bool:
        """Whether an upper row of the heading names the field, and the cells would fit it."""
        if name not in map(identifier, self.headings[position]):
            return False
        reader = CellReader(self.fields[name], "", "", {}, "", False)
        return any(not reader.read(text).problem for text in sorted(texts_in(self.columns[position]))[:50])

    def _misspelt(self, position: int) -> str:
        """The field that the table lacks and the heading resembles. A default would take its place."""
        heading = self.headings[position]
        own = next(
            (part for part in heading[::-1] if not (unit_beneath(part) or is_only_tube(part))), heading[0]
        )
        label = next(filter(None, map(tube_label, heading)), None)
        tube = label.name if label and isinstance(label.name, int) else 0
        stem = identifier(split_bracket(found.rest if (found := tube_label(own)) else own)[0])
        given = {name for name, own_tube in self.layout.origins if not tube or own_tube == tube}
        lacking = [name for name in self.needed if name not in given]
        spellings = {identifier(self.fields[name].title): name for name in lacking}
        spellings |= {name: name for name in lacking}
        likely = closest(stem, spellings, LIKENESS) or closest(stem.rpartition("_")[0], lacking, 0.8)
        short = stem.removeprefix("tunnel_")  # `Tunnel length`, or `HGV` for hgv_share
        likely = likely or next((name for name in lacking if f"{name}_".startswith(f"{short}_")), None)
        likely = likely or next((name for name in lacking if self._is_grouped_as(position, name)), None)
        is_about = stem.rpartition("_")[2] in _ABOUT_A_FIELD
        return slot_name((spellings[likely], tube)) if likely and not is_about else ""
