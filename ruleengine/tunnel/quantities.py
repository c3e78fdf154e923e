"""A number with its unit, as people type it. What could mean two things is settled by the field's range."""

import math
import re
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from ruleengine.common.messages import Message, amount, say
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.common.units import UnknownUnit, conversion, parse_unit, tidy_unit
from ruleengine.common.words import in_english
from ruleengine.tunnel.fields import Field

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,' _]*[0-9])?\.?)(?:[eE](?P<exponent>[-+]?[0-9]{1,3}))?"
    r" ?(?P<unit>(?:[^0-9.,' ].*)?|1/.*)"
)
_CHAINAGE = re.compile(r"(?i)(?:p\.? ?k\.?|km\.?|ch\.?)? ?([0-9]{1,4}) ?\+ ?([0-9]{3})(?:[.,]([0-9]{1,3}))?")
_KILOMETRE_POST = re.compile(r"(?i)(?:p\.? ?k|km)\.? ?([0-9][0-9.,]*)")
_RESTATED = re.compile(r"([^()]+?) ?\(([-+]?[.,]?[0-9][^()]*)\)")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "‑": "-", "’": "'", "´": "'", "％": "%"})


class Unreadable(ValueError):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code, self.message = code, message


class Quantity(NamedTuple):
    value: float
    remark: str = ""


def read_quantity(text: str, field: Field) -> Quantity:
    text = " ".join(text.translate(_TYPOGRAPHY).split())
    if len(text) < 100 and (restated := _RESTATED.fullmatch(text)):
        return _agreed(restated[1], restated[2], field)
    if field.unit == "m" and "+" in text and (length := _between_chainages(text)):
        return length
    match = _QUANTITY.fullmatch(text) if len(text) < 100 else None
    numbers = _readings(match["digits"]) if match else []
    if not match or not numbers:
        example = say(", such as {example}", example=field.example) if field.example else ""
        raise Unreadable("not-a-number", say("'{text}' is not a number{example}", text=text, example=example))
    if match["exponent"]:
        numbers = numbers[:1]  # a mantissa has no thousands mark, and the decimal reading is the smallest
    factor = _factor(match["unit"], field) * Fraction(10) ** int(match["exponent"] or 0)
    factor *= -1 if match["sign"] == "-" else 1
    try:
        values = [float(number * factor) for number in numbers]
    except OverflowError:
        raise Unreadable("out-of-range", say("'{text}' is too large", text=text)) from None
    is_bare = not match["unit"]
    if is_bare and field.unit == "%" and 0 < abs(values[0]) < 1:
        values.append(float(numbers[0] * factor * 100))  # it may be a fraction of one
    if len(values) > 1:
        return _the_plausible_one(text, values, field)
    value = values[0]
    if is_bare and value != 0 and not is_plausible(value, field) and not (value < 0 <= field.limits[0]):
        raise Unreadable("implausible", _implausible(value, field))
    return Quantity(value)


def chainage_in(text: str) -> Fraction | None:
    """In metres: `1+800` and `PK 1+800` are 1,800 m along the road."""
    match = _CHAINAGE.fullmatch(text.strip())
    return Fraction(f"{match[1]}{match[2]}.{match[3] or 0}") if match else None


def split_unit(text: str) -> tuple[str, str]:
    """`1,8 km` and `km 1,8` as the number and the unit."""
    text = " ".join(text.translate(_TYPOGRAPHY).split())
    if post := _KILOMETRE_POST.fullmatch(text):
        return post[1], "km"
    match = _QUANTITY.fullmatch(text) if len(text) < 100 else None
    return (text[: match.start("unit")].strip(), match["unit"]) if match else (text, "")


def standard_unit(unit: str, field: Field) -> str:
    """As typed, in lower case or in English: the first that fits the field, or else that is a unit at all."""
    known, failures = [], []
    for translated in (str, str.lower, in_english):
        spelling = tidy_unit(translated(unit))
        if spelling.lower() != field.unit.lower():
            spelling = field.unit_synonyms.get(spelling.lower(), spelling)
        try:
            if (
                spelling == field.unit
                or parse_unit(spelling).dimensionality == parse_unit(field.unit).dimensionality
            ):
                return spelling
            known.append(spelling)
        except UnknownUnit as error:
            failures.append(error.args[0])
    if not known:
        raise Unreadable("wrong-unit", failures[0])
    return known[0]


def is_unit(text: str) -> bool:
    try:
        return bool(standard_unit(text, Field("", "")))
    except Unreadable:
        return False


def _between_chainages(text: str) -> Quantity | None:
    ends = [chainage_in(end) for end in text.split("-")]
    known = [end for end in ends if end is not None]
    if len(known) != len(ends) or len(ends) > 2:
        return None
    return Quantity(float(abs(known[1] - known[0]) if len(known) == 2 else known[0]))


def _agreed(text: str, again: str, field: Field) -> Quantity:
    """`0.84 km (0.52 mi)` is the first, if the second is the same but for its rounding."""
    first = read_quantity(text, field)
    (digits, unit), own_digits = split_unit(again), split_unit(text)[0]
    numbers = _readings(digits.lstrip("+-")) if unit and split_unit(text)[1] else []
    for number in numbers:
        second = float(number * _factor(unit, field))
        slack = abs(first.value) * _rounding(own_digits) + second * _rounding(digits)
        if abs(abs(first.value) - second) <= slack:
            return first
    message = say("'{text}' and '{again}' are not the same quantity; keep one", text=text, again=again)
    raise Unreadable("ambiguous-number", message)


def _rounding(digits: str) -> float:
    """Half of the last digit that is not 0, as a share of the number, and at most a twentieth."""
    return min(0.5 / int(re.sub("[^0-9]", "", digits).strip("0") or 1), 0.05)


def is_plausible(value: float, field: Field) -> bool:
    low, high = field.plausible or field.limits
    return low <= value <= high


def _plain(value: float, field: Field) -> str:
    """For a remark, which every row of a long inventory may have, and which is cheaper as plain text."""
    return with_unit(rounded(value, 10), field.unit)


def shown(value: float, field: Field) -> Message:
    return amount(rounded(value, 10), field.unit)


def span(limits: tuple[float, float], field: Field) -> Message:
    low, high = limits
    if math.isinf(high):
        return say("at least {low}", low=shown(low, field))
    return say("{low} to {high}", low=amount(rounded(low)), high=shown(high, field))


def _readings(digits: str) -> list[Fraction]:
    """Every number that these digits and marks could stand for."""
    readings = []
    for decimal_mark in (".", ",", "'"):
        group = "[" + " _.,'".replace(decimal_mark, "") + "]"
        whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?P<mark>{group})[0-9]{{3}}(?:(?P=mark)[0-9]{{3}})*"
        if match := re.fullmatch(rf"(?P<whole>{whole})(?:[{decimal_mark}](?P<part>[0-9]*))?", digits):
            readings.append(Fraction(f"0{re.sub(group, '', match['whole'])}.{match['part'] or 0}"))
    return sorted(set(readings))


def _factor(unit: str, field: Field) -> Fraction:
    if not unit or unit == field.unit:
        return Fraction(1)
    if field.type == "count":
        raise Unreadable(
            "wrong-unit", say("a count takes no unit, but '{unit}' follows it", unit=tidy_unit(unit))
        )
    try:
        return conversion(standard_unit(unit, field) or field.unit, field.unit)
    except UnknownUnit as error:
        raise Unreadable("wrong-unit", error.args[0]) from None


def _the_plausible_one(text: str, values: list[float], field: Field) -> Quantity:
    plausible = [value for value in values if is_plausible(value, field)]
    if len(plausible) == 1:
        others = " or ".join(_plain(value, field) for value in values if value != plausible[0])
        return Quantity(plausible[0], f"'{text}' was read as {_plain(plausible[0], field)}, not {others}")
    options = reduce(
        lambda one, other: say("{one} or {other}", one=one, other=other),
        (shown(value, field) for value in values),
    )
    if not any(field.admits(value) for value in values):
        raise impossible(options, span(field.limits, field))
    mend = (
        say("write the % sign")
        if field.unit == "%" and "%" not in text
        else say("write no thousands mark, or a fourth decimal")
    )
    message = say("is '{text}' {options}? To settle it, {mend}", text=text, options=options, mend=mend)
    raise Unreadable("ambiguous-number", message)


def impossible(value: Message, limits: Message) -> Unreadable:
    return Unreadable(
        "out-of-range", say("{value} is impossible; it must be {limits}", value=value, limits=limits)
    )


def _implausible(value: float, field: Field) -> Message:
    expected = span(field.plausible or field.limits, field)
    message = say("{value} is implausible (expected {range})", value=shown(value, field), range=expected)
    if field.unit == "m" and is_plausible(value * 1000, field):
        return say("{problem}; was km meant? Write the unit", problem=message)
    if field.unit and field.admits(value):
        return say("{problem}; if it is right, write it with its unit", problem=message)
    return message
