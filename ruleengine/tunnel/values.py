"""Field declarations, and the reading of one field's value."""

import math
import numbers
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ruleengine.common.document import Number, place_of
from ruleengine.common.messages import amount, named, say
from ruleengine.common.numbers import rounded
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.common.words import answer_in
from ruleengine.tunnel.description import Entry, Note
from ruleengine.tunnel.fields import Field, FieldValue
from ruleengine.tunnel.quantities import Unreadable, is_plausible, read_quantity, shown, span

MAX_LIST_ITEMS = 200

_SHORT_ANSWERS = {"1": "yes", "0": "no", "n": "no"}  # which do not stand for `none` in a number


def declared_field(name: str, spec: Mapping[str, Any]) -> Field:
    def pair(key: str) -> tuple[float, float]:
        low, high = spec[key]
        return (-math.inf if low is None else float(low), math.inf if high is None else float(high))

    def words(key: str) -> dict[str, str]:
        return {str(word): str(meaning) for word, meaning in spec.get(key, {}).items()}

    implied_type = "choice" if "choices" in spec else "list" if "items" in spec else "number"
    field_type: Any = str(spec.get("type", implied_type))
    field = Field(
        name=str(name),
        title=str(spec["title"]),
        type=field_type,
        unit=str(spec.get("unit", "")),
        description=str(spec.get("description", "")).strip(),
        example=str(spec.get("example", "")),
        choices=tuple(map(str, spec.get("choices", ()))),
        synonyms=words("synonyms"),
        unit_synonyms=words("unit_synonyms"),
        plausible=pair("plausible") if "plausible" in spec else None,
        may_be_none=spec.get("may_be_none", False),
        per_tube=spec.get("per_tube", True),
        items={str(key): declared_field(key, item) for key, item in spec.get("items", {}).items()},
        instead_of=str(spec.get("instead_of", "")),
        role=str(spec.get("role", "")),
        written_as=str(spec.get("written_as", "")),
        mirrored=tuple(map(str, spec.get("mirrored", ()))),
    )
    return replace(field, limits=pair("limits")) if "limits" in spec else field


def plain_key(key: object) -> str:
    """`HGV share` and `hgv-share` as `hgv_share`."""
    return _plain_text(str(key))


@lru_cache(maxsize=4096)
def _plain_text(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().lower())


def read_entry(field: Field, given: Any, at: Location, name: str) -> Entry:
    """Text, and numbers from a file, are read as typed; a Python number is taken in the field's unit."""
    if type(given) is str and given in field.choices:
        return Entry(field, given, at)
    try:
        value, remark = _read(field, given, at, name)
    except Unreadable as error:
        raise fault(error.code, f"{name}: {error}", place_of(given) or at) from None
    return Entry(field, value, at, remark)


def _read(field: Field, given: Any, at: Location, name: str) -> tuple[FieldValue, Note | None]:
    if field.type == "list":
        return _read_list(field, given, at, name)
    if isinstance(given, Mapping | list | tuple) or getattr(given, "shape", ()) != ():
        raise Unreadable("wrong-type", "takes one value, not a list or a block of entries")
    given = given.item() if hasattr(given, "item") else given  # NumPy's scalars
    word = plain_key(given).replace("_", "-")
    if field.type == "choice":
        return _read_choice(field, given, word), None
    if field.type == "yes-no":
        if not (answer := _SHORT_ANSWERS.get(word.removesuffix(".0")) or answer_in(word)):
            raise Unreadable("not-yes-or-no", f"'{given}' is neither yes nor no")
        return answer == "yes", None
    if field.may_be_none and word[:1].isalpha() and answer_in(word) in ("none", "no"):
        return math.inf, None
    return _read_number(field, given, name)


def _read_choice(field: Field, given: Any, word: str) -> str:
    spellings = {choice: choice for choice in field.choices} | dict(field.synonyms)
    for spelling, choice in spellings.items():
        if plain_key(spelling).replace("_", "") == word.replace("-", ""):
            return choice
    if (answer := answer_in(word)) in spellings:
        return spellings[answer]
    raise Unreadable("unknown-choice", f"'{given}' is not a choice{spelling_hint(word, field.choices)}")


def _read_number(field: Field, given: Any, name: str) -> tuple[float, Note | None]:
    if isinstance(given, str | Number):
        value, remark = read_quantity(str(given), field)
    elif isinstance(given, numbers.Number) and not isinstance(given, bool | complex):
        try:
            value, remark = float(given), ""  # type: ignore[arg-type]  # Decimal is no Real, yet converts
        except OverflowError:
            raise Unreadable("out-of-range", "the number is too large") from None
    else:
        raise Unreadable("not-a-number", f"'{given}' is not a number")
    if math.isnan(value) or (math.isinf(value) and not field.admits(value)):
        raise Unreadable("not-a-number", f"{value} is not a number that can be used")
    if not field.admits(value):
        none = ", or none" if field.may_be_none else ""
        limits = span(field.limits, field)
        raise Unreadable("out-of-range", f"{shown(value, field)} is impossible; it must be {limits}{none}")
    if field.type == "count" and not value.is_integer():
        raise Unreadable("not-whole", f"{shown(value, field)} is not a whole number")
    if remark:
        return value, interpretation(field, value, f"{name}: {remark}.")
    if field.plausible and value not in (0, math.inf) and not is_plausible(value, field):
        plain = f"{name}: {shown(value, field)} is unusual ({span(field.plausible, field)})."
        text = say("{value} is an unusual value for {field}.", **_described(field, value))
        return value, Note("unusual-input", None, text.in_terminal(plain))
    return value, None


def interpretation(field: Field, value: float, in_terminal: str) -> Note:
    text = say("What was written for {field} is read as {value}.", **_described(field, value))
    return Note("number-interpreted", None, text.in_terminal(in_terminal))


def _described(field: Field, value: float) -> dict[str, str]:
    return {"field": named(field.name, field.title), "value": amount(rounded(value), field.unit)}


def _read_list(field: Field, given: Any, at: Location, name: str) -> tuple[FieldValue, Note | None]:
    shape = f"takes a list whose items each have {' and '.join(field.items)}"
    if given is None or (isinstance(given, str) and plain_key(given) == "none"):
        return (), None
    if isinstance(given, str) or not isinstance(given, Sequence):
        raise Unreadable("wrong-type", shape)
    if len(given) > MAX_LIST_ITEMS:
        raise Unreadable("too-large", f"has more than {MAX_LIST_ITEMS} items")
    rows, remarks = [], []
    for position, item in enumerate(given, 1):
        item_at = place_of(item) or at
        if not isinstance(item, Mapping):
            raise fault("wrong-type", f"{name}: {shape}", item_at)
        cells = {plain_key(key): cell for key, cell in item.items()}
        if unknown := [key for key in cells if key not in field.items]:
            hint = spelling_hint(unknown[0], field.items)
            raise fault("unknown-field", f"{name}: '{unknown[0]}' is unknown in an item{hint}", item_at)
        if len(item) != len(field.items) or len(cells) != len(item) or None in cells.values():
            raise fault("wrong-type", f"{name}: {shape}, once", item_at)
        row: dict[str, Any] = {}
        for column, described in field.items.items():
            entry = read_entry(described, cells[column], item_at, f"{name}, item {position}, {column}")
            row[column] = entry.value
            remarks += [entry.remark] if entry.remark else []
        rows.append(row)
    remark = Note(remarks[0].code, None, " ".join(note.text for note in remarks)) if remarks else None
    return tuple(rows), remark
