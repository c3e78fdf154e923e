"""The axes of a table, and its rows sorted into one level for each axis."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from ruleengine.common.document import Number, place_of
from ruleengine.common.numbers import rounded
from ruleengine.common.problems import Location, fault
from ruleengine.language.check.checker import INFERRED, Checker, check_unit
from ruleengine.language.check.expressions import check_formula
from ruleengine.language.check.mends import mended_formula
from ruleengine.language.check.names import Scope, expect_name
from ruleengine.language.check.syntax import ParsedFormula, text_of
from ruleengine.language.check.typed import Typed
from ruleengine.language.operations import Axis, Band, Cell, Level
from ruleengine.language.program import Definition
from ruleengine.language.slips.doubts import Doubt, mended_line, with_mend

_ANY = "any"
_NUMBER = r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)"
_BAND = re.compile(rf"(?:{_NUMBER} ?(<=?) ?)?x(?: ?([<>]=?) ?{_NUMBER})?")
_DEMANDS = {
    "linear": ("unit", "below", "above"),
    "nearest": ("unit", "below", "above", "tie"),
    "band": ("unit",),
}


class KeyedCell(NamedTuple):
    keys: list[Any]
    cell: Cell
    at: Location


class AxisDraft:
    finished: Axis
    codes: dict[str, float]  # of a category's choices
    written_keys: list[Any]

    def __init__(self, name: str, spec: Mapping[str, Any], source: ParsedFormula, at: Location) -> None:
        self.name, self.spec, self.source, self.at = name, spec, source, at
        self.match = str(spec.get("match", "category"))
        if missing := [key for key in _DEMANDS.get(self.match, ()) if key not in spec]:
            raise fault("missing-key", f"{name}: a {self.match} axis must state {', '.join(missing)}", at)
        if self.match != "linear" and "extend" in (spec.get("below"), spec.get("above")):
            raise fault("unknown-choice", f"{name}: only a linear axis can extend", at)

    def check(self, checker: Checker) -> Typed:
        unit = str(self.spec.get("unit", ""))
        check_unit(unit, self.at)
        target = Definition(self.name, "axis", "", unit=INFERRED if self.match == "category" else unit)
        formula, typed = checker.formula(self.source, Scope(), target)
        if (typed.kind == "number") == (self.match == "category"):
            mend = (
                "say how it is matched: band, linear or nearest"
                if typed.kind == "number"
                else "match it as a category"
            )
            raise fault("wrong-kind", f"{self.name} is a {typed.kind}; {mend}", self.at)
        if typed.kind == "number" and not unit:
            checker.book.doubts.found += self._percentage_doubts(checker)
        words = {choice: checker.names.word(choice).value for choice in typed.choices}
        self.codes = {"yes": 1.0, "no": 0.0} if typed.kind == "yes-no" else words
        outside = {key: str(self.spec[key]) for key in ("below", "above", "tie") if key in self.spec}
        self.finished = Axis(
            self.name, self.match, formula.op, unit, text=formula.text, kind=typed.kind, **outside
        )
        return typed

    def _percentage_doubts(self, checker: Checker) -> Iterator[Doubt]:
        numbers = (float(number) for key in self.written_keys for number in re.findall(_NUMBER, str(key)))
        tree, highest = check_formula(checker.names, Scope(), self.source)[0], max(numbers, default=0)
        if highest > 1 and tree.is_percentage(self.source.tree):
            message = f"{self.name} is a percentage, so the key {highest:g} means {highest * 100:,g} %"
            yield Doubt("percent", message, self.at, "unit: '%'")

    def positions(self, key: Any, at: Location) -> list[Any]:
        """Where a key lies on the axis: codes of choices, a number, or a band."""
        at = place_of(key) or at
        if self.match == "category":
            words = [text_of(word) for word in (key if isinstance(key, list) else [key])]
            what = f"a choice of {self.name}"
            return [self.codes[expect_name(word, self.codes, what, "unknown-choice", at)] for word in words]
        if self.match == "band":
            return [_band(key, at)]
        if not isinstance(key, Number):
            raise fault("not-a-number", f"'{key}' is not a number; keys of {self.name} are bare numbers", at)
        return [float(key)]


def build_levels(axes: list[AxisDraft], entries: list[KeyedCell], may_lack_choices: bool) -> Level:
    def build(depth: int, among: list[KeyedCell]) -> Level | Cell:
        if depth == len(axes):
            if len(among) > 1:
                raise fault("table-overlap", f"this row matches the same case as {among[0].at}", among[1].at)
            return among[0].cell
        axis = axes[depth]
        wild = [entry for entry in among if entry.keys[depth] == _ANY]
        if wild and len(wild) < len(among):
            other = next(entry for entry in among if entry not in wild)
            raise fault("table-overlap", f"'any' {axis.name} also matches the row at {other.at}", wild[0].at)
        if wild:
            return Level(depth, (), (), (build(depth + 1, among),))
        groups: dict[Any, list[KeyedCell]] = {}
        for entry in among:
            for position in axis.positions(entry.keys[depth], entry.at):
                groups.setdefault(position, []).append(entry)
        if axis.match == "band":
            bands = sorted(groups, key=lambda band: (band.low, not band.includes_low, band.high))
            _check_bands(axis, bands, groups)
            return Level(depth, (), tuple(bands), tuple(build(depth + 1, groups[band]) for band in bands))
        lacking = [word for word, code in axis.codes.items() if code not in groups]
        if lacking and not may_lack_choices:
            message = (
                f"no row or column has {axis.name} '{lacking[0]}' here; add it, or say why under 'otherwise'"
            )
            raise fault("table-gap", message, among[0].at)
        if len(groups) == 1 and "extend" in (axis.finished.below, axis.finished.above):
            raise fault("table-gap", f"{axis.name} needs two keys to extend a line", among[0].at)
        points = sorted(groups)
        return Level(depth, tuple(points), (), tuple(build(depth + 1, groups[point]) for point in points))

    root = build(0, entries)
    assert isinstance(root, Level)
    return root


def _band(key: Any, at: Location) -> Band:
    if isinstance(key, Number):
        return Band(float(key), float(key), True, True)
    match = _BAND.fullmatch(text_of(key))
    if not match or not (match[1] or match[4]) or (match[1] and (match[3] or "<")[0] == ">"):
        message, mended = (
            f"'{key}' is not a band; write x <= 2, 2 < x <= 5 or x > 5",
            mended_formula(text_of(key)),
        )
        is_better = mended != text_of(key) and _BAND.fullmatch(mended)
        raise fault(
            "bad-band", with_mend(message, mended_line(at, str(key), mended) if is_better else ""), at
        )
    low, from_sign, to_sign, high = match.groups()
    if to_sign and to_sign[0] == ">":
        low, from_sign, to_sign, high = high, to_sign, None, None
    band = Band(
        float(low or "-inf"), float(high or "inf"), "=" in (from_sign or "="), "=" in (to_sign or "=")
    )
    if band.low >= band.high:
        raise fault("bad-band", f"the band '{key}' is empty", at)
    return band


def _check_bands(axis: AxisDraft, bands: list[Band], groups: dict[Band, list[KeyedCell]]) -> None:
    for lower, upper in pairwise(bands):
        at, other = groups[upper][0].at, groups[lower][0].at
        claims = lower.includes_high + upper.includes_low
        if lower.high > upper.low or (lower.high == upper.low and claims == 2):
            raise fault("table-overlap", f"this band of {axis.name} overlaps the one at {other}", at)
        if lower.high < upper.low or claims == 0:
            stretch = " to ".join(dict.fromkeys((rounded(lower.high), rounded(upper.low))))
            raise fault("table-gap", f"no band of {axis.name} covers {stretch}; see also {other}", at)
    for side, end in (("below", bands[0].low), ("above", bands[-1].high)):
        if math.isfinite(end) and side not in axis.spec:
            raise fault(
                "table-gap", f"{axis.name}: say under '{side}' what happens {side} {rounded(end)}", axis.at
            )
