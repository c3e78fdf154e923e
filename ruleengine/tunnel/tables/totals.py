"""Rows of totals, known by their label or by their sums."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ruleengine.common.words import folded, identifier, words_for

_WINDOW = 2048  # rows tested at once; each total that is found starts a new window
_NONE, _SUSPECTED, _CERTAIN = range(3)


class Figures(NamedTuple):
    """Arrays with a row for each row of the table."""

    amounts: Any  # the columns that a total would add up; a blank is NaN
    others: Any  # shares and counts, which match a sum by chance too often to count alone
    is_described: Any  # whether the row also has words that only a real entry would have
    starts_group: Any  # whether a gap or a title stands before it


def is_total_label(label: str, is_described: bool = False) -> bool:
    """`Total` is one, and so is `Total, north region` unless the row reads like a real entry."""
    name = identifier(label)
    if name in words_for("total") or name in words_for("summary"):
        return True
    return not is_described and not words_for("total").isdisjoint(name.split("_"))


def find_totals(labels: Sequence[str], figures: Figures) -> tuple[list[int], list[int]]:
    """The rows that are totals, and those that may be."""
    is_total, has_word = np.zeros(len(labels), dtype=bool), np.zeros(len(labels), dtype=bool)
    telling = {word.partition("_")[0] for word in words_for("total") | words_for("summary")}
    if found := telling.intersection(re.findall(r"[^\W\d_]+", folded("\n".join(labels)))):
        for row, label in enumerate(labels):
            if not found.isdisjoint(identifier(label).split("_")):
                is_total[row], has_word[row] = is_total_label(label, figures.is_described[row]), True
    is_unnamed = np.array([not label for label in labels])
    is_likely = has_word | (is_unnamed & ~is_unnamed.all())
    suspected = _mark_sums(figures, is_total, is_likely) if figures.amounts.shape[1] else []
    return np.flatnonzero(is_total).tolist(), suspected


def _mark_sums(figures: Figures, is_total: Any, is_likely: Any) -> list[int]:
    """A total adds up the rows since the last total, those of its group, or all that are above it."""
    values = np.hstack([figures.amounts, figures.others])
    count, suspected = len(values), []
    is_entry = ~is_total & np.isfinite(values).any(axis=1)
    # Beside each column stands one that counts its numbers.
    is_added = np.isfinite(values) & is_entry[:, None]
    addends = np.hstack([np.where(is_added, values, 0), is_added])
    before = np.vstack([np.zeros(addends.shape[1]), np.cumsum(addends, axis=0)])
    positions = np.arange(count)
    after_total = np.maximum.accumulate(np.where(np.roll(is_total, 1), positions, 0))
    group = np.maximum.accumulate(np.where(figures.starts_group | np.roll(~is_entry, 1), positions, 0))
    start, after_sum, taken_out = 1, 0, before[0].copy()
    while start < count:
        rows = positions[start : start + _WINDOW]
        sums = [before[rows] - before[np.maximum(since[rows], after_sum)] for since in (after_total, group)]
        grades = np.max(
            [_grades(figures, values, rows, each, is_likely) for each in (*sums, before[rows] - taken_out)],
            axis=0,
        )
        grades *= is_entry[rows]
        end = int(rows[np.argmax(grades == _CERTAIN)] if (grades == _CERTAIN).any() else rows[-1])
        suspected += rows[(grades == _SUSPECTED) & (rows <= end)].tolist()
        if grades[end - start] == _CERTAIN:
            is_total[end], after_sum = True, end + 1
            taken_out += addends[end]
        start = end + 1
    below = before[-1:] - taken_out - addends[:1]  # a total may also head the table
    if is_entry[0] and (grade := _grades(figures, values, positions[:1], below, is_likely)[0]):
        is_total[0] = grade == _CERTAIN
        suspected += [0] * int(grade == _SUSPECTED)
    return suspected


def _grades(figures: Figures, values: Any, rows: Any, sums: Any, is_likely: Any) -> Any:
    own, width = values[rows], figures.amounts.shape[1]
    sums, counts = np.hsplit(sums, 2)
    added = counts.max(axis=1)
    is_filled = np.isfinite(own) & (own != 0) & (counts > 1)
    is_sum = is_filled & (abs(own - sums) <= 1e-7 * abs(sums))
    mean = sums / np.maximum(counts, 1)
    is_mean = is_filled & (abs(own - mean) <= 1e-3 * abs(mean)) & (own != values[rows - 1])
    matches = is_sum[:, :width].sum(axis=1)
    is_described = figures.is_described[rows]
    lacks_cells = (np.isnan(own) & ~np.isnan(values[rows - 1])).any(axis=1)
    is_backed = is_mean.any(axis=1) | is_sum[:, width:].any(axis=1) | lacks_cells | is_likely[rows]
    is_certain = np.where(
        is_described,
        ((matches > 1) & ((added > 2) | lacks_cells)) | is_likely[rows],
        (matches > 1) | is_backed | (added > 3),
    )
    grades = np.where(is_certain, _CERTAIN, np.where(is_described & (matches == 1), _NONE, _SUSPECTED))
    return grades * (matches > 0)
