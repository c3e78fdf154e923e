"""A first look at a table's columns, for a user who has yet to say what they hold."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from ruleengine.common.problems import InputError
from ruleengine.inventory.headings import vocabulary_of
from ruleengine.inventory.layout import LayoutFinder
from ruleengine.inventory.mapping import ColumnMapping
from ruleengine.tunnel.description import Slot
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.tables.files import open_table_file
from ruleengine.tunnel.tables.grid import CellGrid, cell_text, has_content, is_number
from ruleengine.tunnel.tables.headings import Vocabulary
from ruleengine.tunnel.tables.shape import HEADER_WITHIN, Table, read_table

MOST_VALUES = 20


class SurveyedColumn(NamedTuple):
    heading: str  # It is empty if nothing stands over the column.
    letter: str
    values: list[str]  # The most common come first.
    slot: Slot | None  # What its heading alone says that it holds.
    unit: str


class Survey(NamedTuple):
    columns: list[SurveyedColumn]
    sheet: str


def sheets_of(path: Path) -> list[str]:
    return [grid.title for grid in open_table_file(path, None, _words_in_header).grids if grid.title]


def survey_of(path: Path, fields: Mapping[str, Field], sheet: str | None) -> Survey:
    table = _table(path, fields, sheet)
    block = next((block for block in table.blocks if block.rows), table.blocks[0])
    cells = list(zip_longest(*(row for _, row in block.rows), fillvalue=""))
    cells += [("",) * len(block.rows)] * (len(block.headings) - len(cells))
    finder = LayoutFinder(table, block, cells, ColumnMapping(), fields)
    with suppress(InputError):  # The user is about to put that right.
        finder.find(())
    found = {
        finder.layout.positions[each.column]: (slot, each.unit)
        for slot, each in finder.layout.origins.items()
    }
    columns = [
        SurveyedColumn(
            str(heading),
            table.column_name(position),
            [text for text, _ in Counter(filter(None, map(cell_text, own))).most_common(MOST_VALUES)],
            *found.get(position, (None, "")),
        )
        for position, (heading, own) in enumerate(zip(finder.headings, cells, strict=True))
        if heading or has_content(own)
    ]
    return Survey(columns, table.grid.title)


def _table(path: Path, fields: Mapping[str, Field], sheet: str | None) -> Table:
    known = vocabulary_of(ColumnMapping(), fields)
    with suppress(InputError):
        table = read_table(path, known, sheet)
        if known.score([part for heading in table.blocks[0].headings for part in heading]) > 1:
            return table
    # With headings in the user's own words, the header is the first row that is full of words.
    grids = open_table_file(path, None, _words_in_header).grids
    header = {text for grid in grids for text in _header(grid)}
    return read_table(path, Vocabulary(header.__contains__, known.is_label), sheet)


def _header(grid: CellGrid) -> list[str]:
    rows = [[cell for cell in cells if cell != ""] for _, cells in grid.rows[:HEADER_WITHIN]]
    worded = [list(map(cell_text, cells)) for cells in rows if 4 * sum(map(is_number, cells)) < len(cells)]
    widest = max(map(len, worded), default=0)
    return next((texts for texts in worded if 3 * len(texts) > 2 * widest), [])


def _words_in_header(grid: CellGrid) -> int:
    return len(_header(grid))
