"""One column's cells as values of a field. A plain number takes a short way, the rest a tunnel file's."""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

import numpy as np

from ruleengine.common.numbers import exact
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.tunnel.changes import column_number
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.quantities import Unreadable, is_plausible, read_quantity, shown
from ruleengine.tunnel.tables.grid import Cell, Formatted, Unusable, cell_text
from ruleengine.tunnel.values import read_entry

FRACTION = "fraction"  # the unit of a share that is written as a part of one

_NOWHERE = Location("")
_ANY_NUMBER = Field("", "")
_PLAIN = re.compile(r"(-?[0-9]{1,17})(?:([.,])([0-9]{1,20}))?(?:e([-+]?[0-9]{1,2}))?(?: ?([a-zA-Z%][^ ]*))?")
_ONE_READING = re.compile(r"-?[0-9]{1,9}(?:[.,](?:[0-9]{1,2}|[0-9]{4,20}))?").fullmatch
_BARE = re.compile(r"[-+−–]? ?[0-9.,'’ _]*[0-9]\.?(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")  # a thousand, or three decimals
# With other than three decimals, or after what cannot be a group of thousands.
_DECIMALS = {
    mark: re.compile(
        rf"[{mark}](?:(?<=[0-9].)(?:[0-9]{{1,2}}|[0-9]{{4,}})(?![0-9.,])"
        r"|(?:(?<=[0-9]{4}.)|(?<=0.)(?<![0-9.,]0.))[0-9])"
    )
    for mark in ".,"
}


class CellValue(NamedTuple):
    number: float  # as `FieldColumn` holds it; NaN for a blank or a fault
    problem: str = ""
    remark: str = ""
    code: str = ""  # of the problem


BLANK = CellValue(math.nan)


def code_of(cell: Cell) -> str:
    """`01`, `1` and `1.0` are one code, and so are `A` and `a`."""
    text = cell_text(cell).casefold()
    whole = re.fullmatch(r"0*([0-9]+)(?:[.,]00?)?", text)
    return whole[1] if whole else text


def decimal_mark_of(cells: Iterable[Cell]) -> str:
    """The mark of the cells that leave no doubt, if they agree."""
    text = "\n".join(cell for cell in cells if type(cell) is str)
    marks = [mark for mark, pattern in _DECIMALS.items() if pattern.search(text)]
    return marks[0] if len(marks) == 1 else ""


def _settled(text: str, mark: str) -> str:
    """`1.250` in a form that has one meaning."""
    return _GROUPED.sub(
        lambda found: found[0] + "0" if mark in found[0] else re.sub("[.,]", "", found[0]), text
    )


@lru_cache(maxsize=4096)
def _number_in(text: str, mark: str) -> float:
    return read_quantity(_settled(text, mark) if mark else text, _ANY_NUMBER).value


def bare_number(cell: Cell, mark: str, column: str) -> float:
    """For a formula, where no plausible range can settle a doubt."""
    if not isinstance(cell, str):
        return float(cell)
    if (plain := _PLAIN.fullmatch(cell)) and not plain[5] and not _GROUPED.search(cell):
        return float(cell.replace(",", "."))
    try:
        if _BARE.fullmatch(text := cell_text(cell)):
            return _number_in(text, mark)
    except Unreadable as error:
        if error.code == "ambiguous-number":
            raise Unreadable(error.code, f"{column}: {error}, or give the mapping a decimal_mark") from None
    raise Unreadable("not-a-number", f"{column}: '{cell_text(cell)}' is not a number without a unit")


def unit_factor(unit: str, described: Field) -> Fraction:
    if described.type != "number":
        raise Unreadable("wrong-unit", "takes no unit")
    if not unit.strip() or unit[0].isdigit() != unit.startswith("1/"):
        raise Unreadable("wrong-unit", f"'{unit}' is not a unit; rename the column, or map it with a unit")
    if unit.lower() == FRACTION and described.unit == "%":
        return Fraction(100)
    unbounded = replace(described, plausible=None, limits=_ANY_NUMBER.limits)
    return Fraction(repr(read_quantity(f"1e0 {unit}", unbounded).value))


def check_unit(unit: str, described: Field, name: str, at: Location) -> None:
    try:
        unit_factor(unit, described)
    except Unreadable as error:
        raise fault("wrong-unit", f"{name}: {error}", at) from None


class CellReader:
    """`unit` holds for the cells that have none. `mark` is the decimal mark, where it is known."""

    def __init__(
        self,
        described: Field,
        name: str,
        unit: str,
        codes: Mapping[str, str],
        mark: str,
        is_mark_stated: bool,
    ) -> None:
        self.field, self.name, self.unit, self.codes = described, name, unit, codes
        self.mark, self.is_mark_stated = mark, is_mark_stated
        self._likely_mark = mark
        self.is_numeric = described.type in ("number", "count")
        self._factors: dict[str, tuple[int, int] | None] = {"": (1, 1)}

    def weigh(self, cells: Iterable[Cell]) -> None:
        """`17,500` can only be thousands of vehicles, and so shows how to read `141,000` beside it."""
        if self.is_mark_stated or not self.is_numeric:
            return
        marked = "\n".join(cell for cell in cells if type(cell) is str)
        texts = (
            [cell_text(cell) for cell in marked.split("\n") if _GROUPED.search(cell)]
            if _GROUPED.search(marked)
            else []
        )
        fitting = {
            tuple(mark for mark in ".," if self._plainly(_settled(text, mark)) is not None) for text in texts
        }
        if len(decided := [marks[0] for marks in fitting if len(marks) == 1]) == 1:
            is_contested = self.mark not in ("", decided[0])
            self.mark, self._likely_mark = ("", "") if is_contested else (self.mark, decided[0])

    def read_each(self, cells: Collection[Cell]) -> dict[Cell, CellValue]:
        """Most cells of a long table are plain numbers in the field's own unit, which are tested together."""
        found: dict[Cell, CellValue] = {}
        if self.field.type == "number" and not self.codes and self._factor(self.unit) == (1, 1):
            texts = [cell for cell in cells if type(cell) is str and _ONE_READING(cell)]
            numbers = np.array([text.replace(",", ".") for text in texts], dtype=float) + 0.0
            low, high = self.field.plausible or self.field.limits
            is_fit = self.field.admits(numbers) & (numbers >= low) & (numbers <= high)
            if self.field.unit == "%" and not self.unit:
                is_fit &= abs(numbers) >= 1
            found = dict(compress(zip(texts, map(CellValue, numbers.tolist()), strict=True), is_fit.tolist()))
        return {cell: found.get(cell) or self.read(cell) for cell in cells}

    def read(self, cell: Cell) -> CellValue:
        text = exact(cell) if isinstance(cell, float) else cell_text(cell)
        if not text:
            return BLANK
        if self.codes and (code := code_of(cell)) in self.codes:
            return self._as_typed(self.codes[code]) if self.codes[code] else BLANK
        if isinstance(cell, Unusable):
            return CellValue(math.nan, f"{self.name}: {cell.cause}")
        if not self.is_numeric:
            if self.codes:
                return CellValue(math.nan, f"{self.name}: the mapping has no code '{cell_text(cell)}'")
            return self._as_typed(text)
        if self.is_mark_stated and type(cell) is str:
            text = _settled(text, self.mark)
        if (number := self._plainly(text)) is not None:
            return CellValue(number)
        found = self._as_typed(self._with_unit(text))
        if found.problem and self._likely_mark and _GROUPED.search(text):
            found = self._as_typed(self._with_unit(_settled(text, self._likely_mark)))
            if not found.problem:
                meaning = (
                    f"'{text}' was read as {shown(found.number, self.field)}, like the rest of its column."
                )
                return found._replace(remark=f"{self.name}: {meaning} {found.remark}".strip())
        if found.problem and isinstance(cell, Formatted):
            return found._replace(problem=f"{found.problem} (the cell's number format shows it as '{text}')")
        return found

    def _plainly(self, text: str) -> float | None:
        """A number that has one meaning and needs no remark."""
        if not (plain := _PLAIN.fullmatch(text)):
            return None
        whole, mark, decimals, exponent, unit = plain.groups("")
        if len(decimals) == 3 and mark != self.mark and _GROUPED.search(text):
            return None
        if not (factor := self._factor(unit := unit or self.unit)):
            return None
        # Whole numbers up to the one division, so that 1.1 km is exactly the 1100 m of a tunnel file.
        power = int(exponent or 0) - len(decimals)
        number: float = (
            int(whole + decimals) * factor[0] * 10 ** max(power, 0) / (factor[1] * 10 ** max(-power, 0))
        )
        described = self.field
        if not unit and described.unit == "%" and 0 < abs(number) < 1:
            return None
        is_fit = described.type == "number" or number.is_integer()
        return number if is_fit and is_plausible(number, described) and described.admits(number) else None

    def _factor(self, unit: str) -> tuple[int, int] | None:
        if unit not in self._factors:
            try:
                self._factors[unit] = unit_factor(unit, self.field).as_integer_ratio()
            except Unreadable:
                self._factors[unit] = None
        return self._factors[unit]

    def _with_unit(self, text: str) -> str:
        if not (self.unit and _BARE.fullmatch(text)):
            return text
        if self.unit.lower() == FRACTION:
            digits, _, exponent = text.lower().partition("e")
            return f"{digits}e{int(exponent or 0) + 2} %"
        return f"{text} {self.unit}"

    def _as_typed(self, text: str) -> CellValue:
        try:
            entry = read_entry(self.field, text, _NOWHERE, self.name)
        except InputError as error:
            return CellValue(math.nan, error.problems[0].message, code=error.problems[0].code)
        return CellValue(column_number(entry), "", entry.remark.text if entry.remark else "")
