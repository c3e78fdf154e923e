"""The unit of a column whose heading states none, decided once from all its cells."""

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from ruleengine.common.numbers import rounded
from ruleengine.inventory.cells import (
    FRACTION,
    CellReader,
    CellValue,
    bare_number,
    code_of,
    unit_factor,
)
from ruleengine.inventory.headings import fits
from ruleengine.tunnel.quantities import Unreadable, is_plausible, shown, split_unit
from ruleengine.tunnel.tables.grid import Cell, Formatted, cell_text


def _bare_numbers(cells: Collection[Cell], reader: CellReader) -> dict[Cell, float]:
    """Without 0, which is the same in any unit."""
    numbers = {}
    for cell in cells:
        try:
            if not (reader.codes and code_of(cell) in reader.codes) and (
                number := bare_number(cell, reader.mark, "")
            ):
                numbers[cell] = number
        except Unreadable:
            continue
    return numbers


def read_shares(cells: Collection[Cell], reader: CellReader) -> dict[Cell, CellValue]:
    """Decides between per cent and fractions, and gives the cells that contradict their column."""
    has_formats = any(isinstance(cell, Formatted) and cell.endswith("%") for cell in cells)
    if reader.unit and not (reader.unit == "%" and has_formats):
        return {}
    described, numbers = reader.field, _bare_numbers(cells, reader)
    small = {cell: number for cell, number in numbers.items() if abs(number) < 1}
    if not small:
        return {}
    if has_formats:
        # Beside cells that are formatted as per cent, 0.18 may be one that has lost its format.
        doubtful = [
            cell
            for cell, number in small.items()
            if isinstance(cell, float) and is_plausible(100 * number, described)
        ]
        return {cell: _question(small[cell], reader) for cell in doubtful}
    sensible = [number for number in numbers.values() if is_plausible(number, described)]
    if all(is_plausible(100 * number, described) for number in sensible):
        if (
            len(numbers) > 1
            and not sensible
            and all(is_plausible(100 * each, described) for each in numbers.values())
        ):
            reader.unit = FRACTION
        return {}
    reader.unit = "%"
    usual = [number for number in sensible if number >= 1]
    if described.limits[0] < 0 or not usual:
        return {}
    # 0.18 among 9, 12 and 16 is more likely a slip than a share that is fifty times smaller than the rest.
    low, high = min(usual) / 10, max(usual) / 50
    return {
        cell: _question(number, reader)
        for cell, number in small.items()
        if 0 < number < low and number <= high
    }


def _question(number: float, reader: CellReader) -> CellValue:
    options = " or ".join(shown(each, reader.field) for each in (number, 100 * number))
    cause = f"is '{rounded(number)}' {options}? It differs from the rest of its column; write the % sign"
    return CellValue(math.nan, f"{reader.name}: {cause}")


def doubted_by_column(
    cells: Sequence[Cell], meanings: Mapping[Cell, CellValue], reader: CellReader
) -> dict[Cell, CellValue]:
    """The bare numbers that would pass in the field's own unit, though their column seems in another."""
    described = reader.field
    if reader.unit or described.type != "number" or described.unit == "%":
        return {}
    worded = (cell for cell in meanings if isinstance(cell, str) and cell.strip("0123456789.,-"))
    texts = (cell for cell in worded if 0 < abs(meanings[cell].number) < math.inf)
    units = {cell: unit for cell in texts if (unit := split_unit(cell)[1]) and fits(unit, described)}
    others = {
        unit: factor for unit in set(units.values()) if (factor := float(unit_factor(unit, described))) != 1
    }
    implausible = {cell for cell, each in meanings.items() if each.code == "implausible"}
    if not (others or implausible):
        return {}
    valid = {cell: each.number for cell, each in meanings.items() if 0 < abs(each.number) < math.inf}
    bare = {cell: valid[cell] for cell in _bare_numbers(valid.keys() - units.keys(), reader)}
    counts, found = Counter(cells), {}
    bare_rows = sum(counts[cell] for cell in bare)

    def doubt(factor: float, cause: str, is_refused: bool) -> None:
        for cell in (cell for cell, number in bare.items() if is_plausible(number * factor, described)):
            text = f"{reader.name}: '{cell_text(cell)}' has no unit, and {cause}"
            remark = f"{text}. It was read as {shown(bare[cell], described)}."
            found[cell] = (
                CellValue(math.nan, f"{text}; write its unit")
                if is_refused
                else CellValue(bare[cell], "", remark)
            )

    for rows, unit in sorted(
        (sum(counts[cell] for cell in units if units[cell] == unit), unit) for unit in others
    ):
        doubt(others[unit], f"other cells of its column are in {unit}", rows > bare_rows)
    if sum(counts[cell] for cell in implausible) > max(bare_rows, 1):
        doubt(1000, f"most of its column is implausible in {described.unit}", True)
    return found
