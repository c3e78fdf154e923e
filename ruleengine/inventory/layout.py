"""Which column holds which field, by the header and the mapping."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace

from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.common.words import identifier
from ruleengine.inventory.cells import CellReader, check_unit, unit_factor
from ruleengine.inventory.headings import (
    Meaning,
    fits,
    is_name_heading,
    meaning_of,
    split_bracket,
    unit_beneath,
)
from ruleengine.inventory.mapping import NAME, ColumnLayout, ColumnMapping, Origin
from ruleengine.inventory.unused import MEND, UnusedColumns, texts_in
from ruleengine.tunnel.description import Slot, slot_name
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.tables.grid import Cell, has_content, is_number
from ruleengine.tunnel.tables.headings import ColumnHeading
from ruleengine.tunnel.tables.shape import Block, Table


def _position(headings: Sequence[ColumnHeading], column: str, at: Location) -> tuple[int, str]:
    """With the heading as the table spells it."""
    forms: tuple[Callable[[str], str], ...] = (
        str,
        str.casefold,
        identifier,
        lambda text: identifier(split_bracket(text)[0]),
    )
    for form in forms:
        for texts in (lambda heading: (str(heading),), reversed):
            found = {
                position: text
                for position, heading in enumerate(headings)
                for text in texts(heading)
                if text and form(text) == form(column)
            }
            if len(found) > 1:
                names = list(dict.fromkeys(str(headings[position]) for position in found))
                mend = (
                    f"name one of {', '.join(map(repr, names))}" if len(names) > 1 else "rename all but one"
                )
                raise fault("bad-header", f"the table has {len(found)} columns '{column}'; {mend}", at)
            if found:
                return found.popitem()
    raise fault(
        "bad-header", f"the table has no column '{column}'{spelling_hint(column, map(str, headings))}", at
    )


class LayoutFinder:
    def __init__(
        self,
        table: Table,
        block: Block,
        columns: Sequence[Sequence[Cell]],
        mapping: ColumnMapping,
        fields: Mapping[str, Field],
    ) -> None:
        self.table, self.columns, self.mapping, self.fields = table, columns, mapping, fields
        self.at, self.problems = table.at(block.line), Problems()
        self.layout = ColumnLayout(dict(mapping.origins))
        self.headings = [*block.headings, *[ColumnHeading()] * (len(columns) - len(block.headings))]
        for position in range(len(columns) - 1, 0, -1):
            # A heading may be merged over two columns only to make it wider.
            if self.headings[position] == self.headings[position - 1] and not self._is_filled(position):
                self.headings[position] = ColumnHeading()
        self.open = list(range(len(columns)))  # the columns that have no use yet

    def find(self, needed: Collection[str]) -> ColumnLayout:
        self._take_mapped()
        self._take_fields()
        self._take_names()
        self._take_unit_columns()
        used = {*self.layout.kept.values(), *self.layout.positions.values()}
        self.open = [position for position in self.open if position not in used]
        unused = UnusedColumns(self.table, self.headings, self.columns, self.layout, self.fields, needed)
        for position in self.open:
            self.layout.unused += unused.named(position)
            for code, message in unused.faults(position):
                self.problems.add(code, message, self.at)
        if not self.layout.origins.keys() - {NAME}:
            self.problems.add(
                "bad-header", "no column is a tunnel's field; rename them, or pass a --mapping", self.at
            )
        self.problems.raise_any()
        return self.layout

    def _is_filled(self, position: int) -> bool:
        return has_content(self.columns[position])

    def _take(self, slot: Slot, position: int) -> None:
        heading = str(self.headings[position]) or self.table.column_name(position)
        self.layout.origins[slot], self.layout.positions[heading] = Origin(self.at, heading), position
        self.open.remove(position)

    def _take_mapped(self) -> None:
        layout = self.layout
        for origin in self.mapping.sources:
            for column in origin.columns:
                with self.problems.collecting():
                    layout.positions[column] = _position(self.headings, column, origin.at)[0]
        for column in self.mapping.keep:
            with self.problems.collecting():
                position, spelling = _position(self.headings, column, self.at)
                layout.kept[spelling] = position
        self.problems.raise_any()
        ignored = {identifier(column) for column in self.mapping.ignore}
        for position, heading in enumerate(self.headings):
            names = (str(heading), *heading) if heading else (self.table.column_name(position),)
            is_taken = position in layout.positions.values() and not self._is_also_a_field(position)
            if is_taken or ignored.intersection(map(identifier, names)):
                self.open.remove(position)
        for slot, origin in self.mapping.origins.items():
            if slot != NAME and origin.column and (described := self.fields[slot[0]]).type == "number":
                self._settle_unit(slot, [origin.unit, *self._units_over(origin, described)])

    def _is_also_a_field(self, position: int) -> bool:
        """`aadt` in the formula of a share is still the traffic, but `traffic` there may be a count."""
        meaning = meaning_of(self.headings[position], self.fields)
        mapped = [self.layout.positions[each.column] for each in self.mapping.sources if each.column]
        if not meaning or meaning.tube or position in mapped or (meaning.name, 0) in self.mapping.origins:
            return False
        if sum(meaning_of(each, self.fields) == meaning for each in self.headings) > 1:
            return False
        return self._mostly_fits(position, meaning)

    def _mostly_fits(self, position: int, meaning: Meaning) -> bool:
        reader = CellReader(self.fields[meaning.name], "", "".join(meaning.units[:1]), {}, "", False)
        some = [reader.read(cell) for cell in self.columns[position][:50] if cell != ""]
        return 2 * sum(not each.problem for each in some) >= len(some)

    def _units_over(self, origin: Origin, described: Field) -> list[str]:
        """Those in the heading of a column that the mapping names."""
        heading = self.headings[self.layout.positions[origin.column]]
        own = _position([heading], origin.column, origin.at)[1]
        if own in heading:
            beneath = [unit_beneath(part) or part for part in heading[heading.index(own) + 1 :]]
        else:  # The mapping names all its rows.
            beneath = list(map(unit_beneath, heading[1:]))
        units = [unit for unit in (split_bracket(own)[1].removeprefix("in "), *beneath) if unit.strip("-")]
        # A mapping that gives the unit may do so because the heading's is in another language.
        return [unit for unit in units if not origin.unit or fits(unit, described)]

    def _take_fields(self) -> None:
        found = {
            position: each
            for position in self.open
            if (each := meaning_of(self.headings[position], self.fields))
        }
        plain = {each.name for each in found.values() if not each.qualifiers}
        sides = [(each.name, each.tube.name) for each in found.values() if each.tube]
        # One side alone, as in `length north`, may be a portal's and not a tube's.
        counts = Counter(name for name, side in sides if isinstance(side, str))
        order = list(
            dict.fromkeys(side for name, side in sides if isinstance(side, str) and counts[name] > 1)
        )
        for position, meaning in found.items():
            side = meaning.tube.name if meaning.tube else 0
            if isinstance(side, str) and counts[meaning.name] < 2:
                continue
            slot = meaning.name, order.index(side) + 1 if isinstance(side, str) else side
            is_direction = meaning.tube is not None and meaning.tube.is_direction
            if slot in self.mapping.origins or (is_direction and (meaning.name, 0) in self.mapping.origins):
                continue
            if not (meaning.qualifiers and (meaning.name in plain or self._is_group(position, found))):
                self._take_field(position, slot, meaning)

    def _is_group(self, position: int, found: Mapping[int, Meaning]) -> bool:
        """`Traffic` may head a group of columns, such as `aadt` and `year of count`, and not be the field."""
        top, own = self.headings[position][0], found[position]
        if self.fields[own.name].type != "number" and not self._mostly_fits(position, own):
            return True
        return any(self.headings[other][0] == top and each.name != own.name for other, each in found.items())

    def _take_field(self, position: int, slot: Slot, meaning: Meaning) -> None:
        heading, described = self.headings[position], self.fields[slot[0]]
        if slot[1] and not described.per_tube:
            message = f"the column '{heading}' is not a field; {slot[0]} holds for the whole tunnel. {MEND}"
            self.problems.add("unknown-field", message, self.at)
            self.open.remove(position)
        elif other := self.layout.origins.get(slot):
            both = f"'{other.column}' and '{heading}' both give {slot_name(slot)}"
            places = self.table.columns_in_words([self.layout.positions[other.column], position])
            mend = "keep one" + ", or head each with its tube, such as 'tube 1'" * described.per_tube
            self.problems.add("duplicate-key", f"the columns {both} ({places}); {mend}", self.at)
            self.open.remove(position)
        else:
            self._take(slot, position)
            if meaning.tube and meaning.tube.is_direction:
                self.layout.directions.add(slot)
            if described.type == "number":
                doubtful = [each for each in meaning.qualifiers if not re.fullmatch(r"(19|20)\d\d", each)]
                self._settle_unit(slot, [*meaning.units, *doubtful])

    def _settle_unit(self, slot: Slot, units: Sequence[str]) -> None:
        """A unit may stand in the mapping and in any row of the header, and they must agree."""
        origin, described = self.layout.origins[slot], self.fields[slot[0]]
        column = f"the column '{self.headings[self.layout.positions[origin.column]]}'"
        if stated := list(filter(None, units)):
            with self.problems.collecting():
                for unit in stated:
                    check_unit(unit, described, column, origin.at)
                if len({unit_factor(unit, described) for unit in stated}) > 1:
                    both = " and in ".join(dict.fromkeys(stated))
                    raise fault("wrong-unit", f"{column} is said to be in {both}", origin.at)
                self.layout.origins[slot] = replace(origin, unit=stated[0])

    def _take_names(self) -> None:
        if NAME in self.layout.origins:
            return
        found = [
            position for position in self.open if any(map(is_name_heading, self.headings[position][-1:]))
        ]
        found.sort(key=lambda position: identifier(self.headings[position][-1]) != "name")
        # The corner above the names is often empty, and in a table on its side it heads the headings.
        corner = next((position for position in range(len(self.columns)) if self._is_filled(position)), None)
        if (
            corner in self.open
            and corner is not None
            and (self.table.is_on_its_side or not self.headings[corner])
        ):
            found += [corner] * (not all(map(is_number, texts_in(self.columns[corner]))))
        if found:
            self._take(NAME, found[0])

    def _take_unit_columns(self) -> None:
        for slot, origin in self.layout.origins.items():
            beside = self.layout.positions[origin.column] + 1 if origin.column and slot != NAME else None
            if beside in self.open and beside is not None and (texts := texts_in(self.columns[beside])):
                some = sorted(texts)[:20]
                if 2 * sum(fits(text, self.fields[slot[0]]) for text in some) > len(some):
                    self.layout.unit_columns[slot] = beside
                    self.open.remove(beside)
