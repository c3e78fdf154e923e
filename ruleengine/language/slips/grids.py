"""A row left out of a grid. Interpolation would bridge the hole, and nobody would see it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product

from ruleengine.common.document import Items
from ruleengine.language.amendments.rows import label_of
from ruleengine.language.slips.doubts import Doubt

CODE = "missing-row"


def grid_doubts(rows: Sequence[Items], key_count: int, index: int) -> Iterator[Doubt]:
    """Rows that agree on the other keys form a group. One that alone lacks a usual key is doubted."""
    groups: dict[str, dict[str, Items]] = {}
    for row in rows:
        others = label_of([*row[:index], *row[index + 1 : key_count]])
        groups.setdefault(others, {})[label_of([row[index]])] = row
    shapes = Counter(frozenset(group) for group in groups.values())
    for group, usual in product(groups.values(), [shape for shape, count in shapes.items() if count > 1]):
        lacking = usual - group.keys()
        if len(lacking) == 1 and group.keys() < usual and shapes[frozenset(group)] == 1:
            row = next(iter(group.values()))
            key = next(other[min(lacking)][index] for other in groups.values() if other.keys() == usual)
            keys = label_of([*row[:index], key, *row[index + 1 : key_count]])
            message = f"there is no row {keys}, though the rows around it have the key {key}"
            yield Doubt(CODE, message, row.at, f"- {keys[:-1]}, ...]")
