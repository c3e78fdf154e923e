"""Finds the table in a file: its worksheet, its direction, its header and any header further down."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import zip_longest
from pathlib import Path

from ruleengine.common.messages import say
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.tunnel.tables.files import SAMPLE_ROWS, open_table_file
from ruleengine.tunnel.tables.grid import (
    MAX_CELLS,
    Area,
    Cell,
    CellGrid,
    Row,
    Unusable,
    cell_text,
    has_content,
    is_number,
    letter,
)
from ruleengine.tunnel.tables.headings import (
    ColumnHeading,
    Vocabulary,
    header_rows,
    headings_of,
    looks_like_unit,
)

HEADER_WITHIN = 30  # rows; those above it are titles
_HEADER_COLUMNS = 4  # in which a table on its side may have its headings
_MOST_LISTED = 8


@dataclass
class Block:
    """The rows under one header. Most tables are a single block."""

    headings: list[ColumnHeading]
    line: int  # of the header
    rows: list[Row]  # without the empty ones


@dataclass
class Table:
    path: Path
    grid: CellGrid  # turned, if the table is on its side
    is_on_its_side: bool
    blocks: list[Block] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on what was concluded, guessed or left out

    def at(self, line: int) -> Location:
        return Location(str(self.path), 0 if self.is_on_its_side else line)

    def rows_in_words(self, lines: Iterable[int]) -> str:
        """As the user sees them in the file."""
        return (
            _listed("column", (letter(line - 1) for line in lines))
            if self.is_on_its_side
            else _listed("row", map(str, lines))
        )

    def column_name(self, column: int) -> str:
        return str(column + 1) if self.is_on_its_side else letter(column)

    def columns_in_words(self, columns: Iterable[int]) -> str:
        return _listed("row" if self.is_on_its_side else "column", map(self.column_name, columns))


def _listed(noun: str, names: Iterable[str]) -> str:
    *others, last = listed = list(names)
    if len(listed) > _MOST_LISTED:
        others, last = listed[:_MOST_LISTED], say("{count} more", count=f"{len(listed) - _MOST_LISTED:,}")
    if others:
        parts = {"others": ", ".join(others), "last": last}
        return (
            say("rows {others} and {last}", **parts)
            if noun == "row"
            else say("columns {others} and {last}", **parts)
        )
    return say("row {number}", number=last) if noun == "row" else say("column {heading}", heading=last)


def read_table(
    path: Path, vocabulary: Vocabulary, sheet: str | None = None, encoding: str | None = None
) -> Table:
    at = Location(str(path))
    vocabulary = vocabulary._replace(knows=lru_cache(4096)(vocabulary.knows))
    kind, grids, notes = open_table_file(path, encoding, lambda grid: max(_fits(grid, vocabulary)))
    for grid in grids:
        if not grid.separator:
            grid.rows = [row for row in grid.rows if has_content(row[1])]
    grid, left_out = _chosen(grids, sheet, vocabulary, at)
    across, down = _fits(grid, vocabulary)
    if not (across or down):
        raise fault("not-a-table", f"no row holds the expected column names{vocabulary.mend}", at)
    table = Table(path, _turned(grid, at) if down > across else grid, down > across)
    headers = _find_blocks(table, vocabulary)
    source = say("{kind}, worksheet '{title}'", kind=kind, title=grid.title) if grid.title else kind
    header = say("the header is in {rows}", rows=table.rows_in_words(headers))
    layout = say("the table is on its side, and {header}", header=header) if table.is_on_its_side else header
    table.notes = [
        say("Read as {source}: {layout}.", source=source, layout=layout),
        *notes,
        *left_out,
        *table.notes,
    ]
    _apply_merged_cells(table, vocabulary)
    _note_hidden(table)
    return table


def _fits(grid: CellGrid, vocabulary: Vocabulary) -> tuple[int, int]:
    """The most headings that one row holds, and that one column does."""
    rows = [cells for _, cells in grid.rows[:SAMPLE_ROWS]]
    across = max(map(vocabulary.score, rows[:HEADER_WITHIN]), default=0)
    first = min((next((at for at, cell in enumerate(cells) if cell != ""), 0) for cells in rows), default=0)
    leading = range(first, first + _HEADER_COLUMNS)
    columns = ([cells[at] for cells in rows if at < len(cells) - 1] for at in leading)
    return across, max(map(vocabulary.score, columns)) if across < len(rows) else 0


def _chosen(
    grids: list[CellGrid], wanted: str | None, vocabulary: Vocabulary, at: Location
) -> tuple[CellGrid, list[str]]:
    titles = [grid.title for grid in grids]
    if wanted is not None:
        for form in (str, lambda title: title.strip().casefold()):
            if found := [grid for grid in grids if grid.title and form(grid.title) == form(wanted)]:
                return found[0], []
        hint = spelling_hint(wanted, titles) if any(titles) else "; a text file has none"
        raise fault("no-such-sheet", f"there is no worksheet '{wanted}'{hint}", at)
    if len(grids) < 2:
        return grids[0] if grids else CellGrid([]), []

    def rank(grid: CellGrid) -> tuple[bool, int]:
        fit = max(_fits(grid, vocabulary))
        return fit > 1 and not grid.is_hidden, fit

    best, *others = sorted(grids, key=rank, reverse=True)
    names = ", ".join(f"'{grid.title}'" + " (hidden)" * grid.is_hidden for grid in others if grid.rows)
    note = say("Only the worksheet '{title}' was read, and not {names}.", title=best.title, names=names)
    note = note.in_terminal(f"{note} --sheet picks another.")
    return best, [note] if names else []


def _turned(grid: CellGrid, at: Location) -> CellGrid:
    if grid.rows[-1][0] * max(len(cells) for _, cells in grid.rows) > MAX_CELLS:
        raise fault("too-large", f"a table on its side has at most {MAX_CELLS:,} cells", at)
    by_number = dict(grid.rows)
    lines = (by_number.get(number, []) for number in range(1, grid.rows[-1][0] + 1))
    rows: list[Row] = list(enumerate(map(list, zip_longest(*lines, fillvalue="")), 1))
    return replace(
        grid,
        rows=[row for row in rows if has_content(row[1])],
        merged=[Area(left + 1, right + 1, top - 1, bottom - 1) for top, bottom, left, right in grid.merged],
        hidden_rows={column + 1 for column in grid.hidden_columns},
        hidden_columns={row - 1 for row in grid.hidden_rows},
    )


def _find_blocks(table: Table, vocabulary: Vocabulary) -> list[int]:
    """Gives the lines of the first header."""
    rows = table.grid.rows
    scores = [vocabulary.score(cells) for _, cells in rows[:HEADER_WITHIN]]
    best = max(scores)
    anchor = next(at for at, score in enumerate(scores) if score == best or (score > 1 and 2 * score >= best))
    headers = [header_rows(rows, anchor, 0, vocabulary)]
    for position in _later_headers(table, headers[0], vocabulary):
        if position >= headers[-1].stop:
            headers.append(header_rows(rows, position, headers[-1].stop, vocabulary))
    ends = [*(header.start for header in headers[1:]), len(rows)]
    lines = [[rows[position][0] for position in header] for header in headers]
    merged, repeated, later_titles = sorted(table.grid.merged), [], []
    for header, own, end in zip(headers, lines, ends, strict=True):
        areas = merged[bisect_left(merged, (own[0],)) : bisect_left(merged, (own[-1] + 1,))]
        block = Block(headings_of(rows[header.start : header.stop], areas), own[0], rows[header.stop : end])
        if end < len(rows) and block.rows and sum(cell != "" for cell in block.rows[-1][1]) == 1:
            later_titles += [block.rows.pop()[0]] if len(_trimmed(block.headings)) > 1 else []
        if table.blocks and _trimmed(block.headings) == _trimmed(table.blocks[-1].headings):
            table.blocks[-1].rows += block.rows
            repeated += own
        elif table.blocks and not table.blocks[-1].rows:
            table.blocks[-1] = block
            lines[0] = own if len(table.blocks) == 1 else lines[0]
        else:
            table.blocks.append(block)
    if titles := [number for number, _ in rows[:HEADER_WITHIN] if number < lines[0][0]] + later_titles:
        table.notes.append(
            say("Not used, as a title before a header: {rows}.", rows=table.rows_in_words(titles))
        )
    if repeated:
        table.notes.append(f"The header is repeated in {table.rows_in_words(repeated)}.")
    if others := [block.line for block in table.blocks[1:]]:
        table.notes.append(
            f"Another header stands in {table.rows_in_words(others)}, and is followed from there."
        )
    return lines[0]


def _trimmed(headings: list[ColumnHeading]) -> list[tuple[int, ColumnHeading]]:
    return [(column, heading) for column, heading in enumerate(headings) if heading]


def _later_headers(table: Table, first: range, vocabulary: Vocabulary) -> Iterator[int]:
    rows = table.grid.rows
    header = [cells for _, cells in rows[first.start : first.stop]]
    known = {cell for cells in header for cell in cells if isinstance(cell, str) and vocabulary.score([cell])}
    label = next(
        (at for cells in header for at, cell in enumerate(cells) if vocabulary.is_label(cell_text(cell))), -1
    )
    numeric = _numeric_column(rows[first.stop : first.stop + HEADER_WITHIN])
    for position in range(first.stop, len(rows)):
        line, cells = rows[position]
        # This runs for every row, so one cell settles nearly all of them.
        if numeric < len(cells) and is_number(cells[numeric]) and known.isdisjoint(cells):
            continue
        if cells in header:
            yield position
            continue
        name = cell_text(cells[label]) if 0 <= label < len(cells) else ""
        others = [text for at, cell in enumerate(cells) if at != label and (text := cell_text(cell))]
        if any(map(is_number, others)):
            if len(known.intersection(cells)) > 2:
                yield position
        elif (found := vocabulary.score(others)) + (bool(name) and vocabulary.score([name])) > 1 and found:
            yield position
        elif len(others) > 1 and vocabulary.is_label(name):
            yield position  # in another language, so the caller will refuse it
        elif others and not name and all(map(looks_like_unit, others)):
            is_in_table = position + 1 < len(rows) and any(map(is_number, rows[position - 1][1]))
            if is_in_table:
                cause = "changes the units within the table; repeat the header above it"
                raise fault("bad-header", f"{table.rows_in_words([line])} {cause}", table.at(line))


def _numeric_column(rows: Sequence[Row]) -> int:
    """The one that holds most numbers."""
    counts = [
        sum(map(is_number, column)) for column in zip_longest(*(cells for _, cells in rows), fillvalue="")
    ]
    return counts.index(max(counts)) if counts else 0


def _apply_merged_cells(table: Table, vocabulary: Vocabulary) -> None:
    """A cell merged over several rows holds for each. A number over several columns may be their sum."""
    for block in table.blocks if table.grid.merged else ():
        lines, shared_names = [line for line, _ in block.rows], []
        for top, bottom, left, right in table.grid.merged:
            rows = block.rows[bisect_left(lines, top) : bisect_right(lines, bottom)]
            if not rows or rows[0][0] != top or left >= len(rows[0][1]):
                continue
            headings, cell = block.headings[left : right + 1], rows[0][1][left]
            is_label = any(map(vocabulary.is_label, headings[0] if headings else ()))
            spanned = [left]
            if len(set(filter(None, headings))) > 1 and left and not is_label:
                spanned = [column for column, heading in enumerate(headings, left) if heading]
                cell = _merged_across(cell, table.columns_in_words(spanned))
            for _, cells in rows:
                cells += [""] * (spanned[-1] + 1 - len(cells))
                for column in spanned:
                    cells[column] = cell
            shared_names += [line for line, _ in rows] if is_label and len(rows) > 1 else []
        if shared_names:
            table.notes.append(
                f"A name is merged over {table.rows_in_words(shared_names)}; each counts by itself."
            )


def _merged_across(cell: Cell, columns: str) -> Cell:
    if not is_number(cell):
        return cell
    return Unusable(cell_text(cell), f"'{cell_text(cell)}' is merged over {columns}; give each its own value")


def _note_hidden(table: Table) -> None:
    grid = table.grid
    lines = [line for block in table.blocks for line, _ in block.rows] if grid.hidden_rows else []
    if hidden := [line for line in lines if line in grid.hidden_rows]:
        table.notes.append(f"Hidden in the worksheet, and read all the same: {table.rows_in_words(hidden)}.")
    headed = {column for block in table.blocks for column, heading in enumerate(block.headings) if heading}
    if columns := sorted(grid.hidden_columns & headed):
        table.notes.append(
            f"Hidden in the worksheet, and read all the same: {table.columns_in_words(columns)}."
        )
