"""A header of one or more rows, as a heading for each column."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ruleengine.common.words import answer_in, folded, identifier, words_for
from ruleengine.tunnel.quantities import is_unit
from ruleengine.tunnel.tables.grid import Area, Cell, Row, cell_text, is_number

MOST_HEADER_ROWS = 5

_UNNAMED = re.compile(r"Unnamed: \d+(_level_\d+)?")  # as pandas writes a blank heading
_BRACKETED = re.compile(r"\[[^\[\]]*\]|\([^()]*\)")
_ROAD_NUMBER = re.compile(r"[A-Z][0-9]")  # D2 is no square day
_NUMERALS = {"a": 1, "b": 2, "c": 3, "d": 4, "i": 1, "ii": 2, "iii": 3, "iv": 4}


class ColumnHeading(tuple[str, ...]):
    """What stands over one column, from the top. It is empty if nothing does."""

    def __str__(self) -> str:
        return " ".join(self)


class Vocabulary(NamedTuple):
    """What the caller looks for in a header."""

    knows: Callable[[str], bool]
    is_label: Callable[[str], bool]  # the heading of the column that names the rows
    mend: str = ""  # ends the message if no row is a header

    def score(self, cells: Sequence[Cell]) -> int:
        texts = {cell_text(cell) for cell in cells if isinstance(cell, str)}
        return sum(self.knows(text) or self.is_label(text) for text in texts if text)


class TubeLabel(NamedTuple):
    name: int | str  # the number, or a word such as `north`
    is_direction: bool
    rest: str  # of the heading


@cache
def _tube_pattern() -> re.Pattern[str]:
    tube, direction, side = (
        "|".join(sorted(words_for(kind), key=len, reverse=True)).replace("_", "[ _]")
        for kind in ("tube", "direction", "side")
    )
    kind, gap = f"(?:{tube}|{direction})", r"[ _.#:-]*"
    return re.compile(
        rf"(?<![^\W_])(?:(?P<kind>{kind}){gap}(?:(?:no|nr|c){gap})?"
        r"(?P<number>[1-9][0-9]?|(?<=[ _])(?:[a-d]|i+|iv))"
        rf"|(?P<first>[1-9])(?:st|nd|rd|th)?{gap}(?P<then>{kind})"
        rf"|(?:{kind}{gap})?(?P<side>{side})(?:{gap}{kind})?)(?![^\W_])"
    )


@lru_cache(maxsize=4096)
def tube_label(text: str) -> TubeLabel | None:
    """Of `tube 1`, `aadt (smer 2)` or `aadt_north`."""
    plain = folded(text)
    if not (found := _tube_pattern().search(plain)):
        return None
    source = text if len(plain) == len(text) else plain
    rest = re.sub(r"\(\s*\)|\[\s*\]", "", f"{source[: found.start()]} {source[found.end() :]}")
    rest = " ".join(re.sub(r"[_.,:/–-]+ | [_.,:/–-]+", " ", rest).split())
    number = found["number"] or found["first"]
    is_direction = identifier(found["kind"] or found["then"] or "") not in words_for("tube")
    return TubeLabel(_NUMERALS.get(number) or int(number) if number else found["side"], is_direction, rest)


def is_only_tube(text: str) -> bool:
    return (label := tube_label(text)) is not None and not label.rest


def looks_like_unit(text: str) -> bool:
    """In a row that may be data, `N` and `ano` are more likely a no and a yes than newtons and years."""
    is_bracketed = _BRACKETED.fullmatch(text) is not None
    may_be_unit = (len(text) > 1 or text in "m%h‰") and not (answer_in(text) or _ROAD_NUMBER.fullmatch(text))
    return is_bracketed or text == "fraction" or (may_be_unit and is_unit(text))


def texts_of(cells: Sequence[Cell]) -> list[str]:
    return ["" if _UNNAMED.fullmatch(text) else text for text in map(cell_text, cells)]


def _at(texts: Sequence[str], column: int) -> str:
    return texts[column] if column < len(texts) else ""


def header_rows(rows: Sequence[Row], anchor: int, first: int, vocabulary: Vocabulary) -> range:
    """The positions in `rows` of the header around the row `anchor`, none of them before `first`."""
    top = bottom = anchor
    while (
        top > first
        and anchor - top < MOST_HEADER_ROWS // 2
        and rows[top - 1][0] == rows[top][0] - 1
        and _heads(texts_of(rows[top - 1][1]), texts_of(rows[top][1]), vocabulary)
    ):
        top -= 1
    while bottom + 1 < min(len(rows), top + MOST_HEADER_ROWS):
        header = [texts_of(cells) for _, cells in rows[top : bottom + 1]]
        following = [cells for _, cells in rows[bottom + 2 : bottom + 30]]
        if not _continues(header, texts_of(rows[bottom + 1][1]), following, vocabulary):
            break
        bottom += 1
    return range(top, bottom + 1)


def _heads(above: list[str], below: list[str], vocabulary: Vocabulary) -> bool:
    """Whether a row adds something to the header beneath it. A title does not."""
    filled = [column for column, text in enumerate(above) if text]
    named = [text for text in below if text]
    start = next((column for column, text in enumerate(below) if text), 0)
    if filled == [start]:
        return False
    if len(set(named)) < len(named) or sum(is_only_tube(above[column]) for column in filled) > 1:
        return True
    if any(is_number(above[column]) for column in filled):
        return False
    # A title may begin like a heading, as `Road; D1` does.
    is_caption = filled[:1] == [start] and vocabulary.score(above[start + 1 :]) == 0
    is_caption &= not (looks_like_unit(below[start]) or is_only_tube(below[start]))
    return any(
        (vocabulary.score([above[column]]) and not vocabulary.score([_at(below, column)]) and not is_caption)
        or any(is_unit(unit[1:-1]) for unit in _BRACKETED.findall(above[column]))
        or looks_like_unit(above[column])
        for column in filled
    )


def _continues(
    header: list[list[str]], row: list[str], following: list[list[Cell]], vocabulary: Vocabulary
) -> bool:
    """Whether a row is one more of the header, and not the first of the data."""
    label = next(
        (
            column
            for texts in header
            for column, text in enumerate(texts)
            if text and vocabulary.is_label(text)
        ),
        None,
    )
    filled = {column: text for column, text in enumerate(row) if text and column != label}
    is_unnamed = label is not None and not _at(row, label)
    unheaded = [column for column in filled if column and not any(_at(texts, column) for texts in header)]
    if any(is_number(text) and not (is_only_tube(text) or is_unit(text)) for text in filled.values()):
        # Tubes are also headed by a bare 1 and 2, and traffic by its year.
        numbers = [text for text in filled.values() if is_number(text)]
        is_series = len(numbers) > 1 and all(re.fullmatch(r"[1-4]|(19|20)\d\d", text) for text in numbers)
        return is_series and is_unnamed and bool(unheaded)
    if label is None and len(filled) == 1 and not any(_at(texts, min(filled)) for texts in header):
        return vocabulary.is_label(row[min(filled)]) or min(filled) in unheaded  # as pandas heads the names
    # `north` or `road` may also be a tunnel's data, but not above a number.
    telling = [
        column
        for column, text in filled.items()
        if looks_like_unit(text) or is_only_tube(text) or vocabulary.knows(text)
    ]
    over_numbers = [
        column
        for column in filled
        if any(is_number(cells[column]) for cells in following if column < len(cells))
    ]
    if is_unnamed:
        return bool(telling or unheaded or over_numbers)
    return len(telling) * 2 > max(len(filled), 2) or bool(set(telling) & {*over_numbers, *unheaded})


def headings_of(header: Sequence[Row], merged: Sequence[Area]) -> list[ColumnHeading]:
    width = max(len(cells) for _, cells in header)
    rows = {number: texts_of(cells) + [""] * (width - len(cells)) for number, cells in header}
    for top, _, left, right in merged:
        if (texts := rows.get(top)) and left < width:
            for each in rows.values():
                each += [""] * (min(right, left + 100) + 1 - len(each))
            texts[left : right + 1] = [texts[left]] * len(texts[left : right + 1])
    lines = list(rows.values())
    # A text file keeps a merged heading in its first column alone.
    for level, texts in enumerate(lines):
        for column in range(1, len(texts)):
            is_group = all(any(each[at] for each in lines[level + 1 :]) for at in (column - 1, column))
            is_same_group = all(each[column] == each[column - 1] for each in lines[:level])
            if is_group and is_same_group and not texts[column]:
                texts[column] = texts[column - 1]
    return [ColumnHeading(dict.fromkeys(filter(None, parts))) for parts in zip(*lines, strict=True)]
