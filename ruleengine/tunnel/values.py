"""Field declarations, and the reading of one field's value."""

import math
import numbers
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ruleengine.common.document import Number, place_of
from ruleengine.common.messages import Message, about, amount, joined, named, say
from ruleengine.common.numbers import rounded
from ruleengine.common.problems import InputError, Location, fault, spelling_hint
from ruleengine.common.words import answer_in
from ruleengine.tunnel.description import Entry, Note
from ruleengine.tunnel.fields import Field, FieldValue
from ruleengine.tunnel.quantities import Unreadable, impossible, is_plausible, read_quantity, shown, span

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
        raise fault(error.code, _about(field, name, error.message), place_of(given) or at) from None
    return Entry(field, value, at, remark)


def _about(field: Field, name: str, problem: str) -> Message:
    """The title alone would not tell which tube is meant."""
    return about(named(name, field.title) if "." not in name else name, problem)


def _read(field: Field, given: Any, at: Location, name: str) -> tuple[FieldValue, Note | None]:
    if field.type == "list":
        return _read_list(field, given, at, name)
    if isinstance(given, Mapping | list | tuple) or getattr(given, "shape", ()) != ():
        raise Unreadable("wrong-type", say("takes one value, not a list or a block of entries"))
    given = given.item() if hasattr(given, "item") else given  # NumPy's scalars
    word = plain_key(given).replace("_", "-")
    if field.type == "choice":
        return _read_choice(field, given, word), None
    if field.type == "yes-no":
        if not (answer := _SHORT_ANSWERS.get(word.removesuffix(".0")) or answer_in(word)):
            raise Unreadable("not-yes-or-no", say("'{text}' is neither yes nor no", text=given))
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
    hint = spelling_hint(word, field.choices)
    raise Unreadable("unknown-choice", say("'{text}' is not a choice{hint}", text=given, hint=hint))


def _read_number(field: Field, given: Any, name: str) -> tuple[float, Note | None]:
    if isinstance(given, str | Number):
        value, remark = read_quantity(str(given), field)
    elif isinstance(given, numbers.Number) and not isinstance(given, bool | complex):
        try:
            value, remark = float(given), ""  # type: ignore[arg-type]  # Decimal is no Real, yet converts
        except OverflowError:
            raise Unreadable("out-of-range", say("the number is too large")) from None
    else:
        raise Unreadable("not-a-number", say("'{text}' is not a number{example}", text=given, example=""))
    if math.isnan(value) or (math.isinf(value) and not field.admits(value)):
        raise Unreadable("not-a-number", say("{value} is not a number that can be used", value=value))
    if not field.admits(value):
        limits = span(field.limits, field)
        raise impossible(
            shown(value, field), say("{limits}, or none", limits=limits) if field.may_be_none else limits
        )
    if field.type == "count" and not value.is_integer():
        raise Unreadable("not-whole", say("{value} is not a whole number", value=shown(value, field)))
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
    columns = joined(named(key, item.title) for key, item in field.items.items())
    shape = say(
        "takes a list whose items each have {columns}", columns=columns.in_terminal(" and ".join(field.items))
    )
    if given is None or (isinstance(given, str) and plain_key(given) == "none"):
        return (), None
    if isinstance(given, str) or not isinstance(given, Sequence):
        raise Unreadable("wrong-type", shape)
    if len(given) > MAX_LIST_ITEMS:
        raise Unreadable("too-large", say("has more than {count} items", count=MAX_LIST_ITEMS))
    rows, remarks = [], []
    for position, item in enumerate(given, 1):
        item_at = place_of(item) or at
        if not isinstance(item, Mapping):
            raise fault("wrong-type", _about(field, name, shape), item_at)
        cells = {plain_key(key): cell for key, cell in item.items()}
        if unknown := [key for key in cells if key not in field.items]:
            hint = spelling_hint(unknown[0], field.items)
            problem = say("'{key}' is unknown in an item{hint}", key=unknown[0], hint=hint)
            raise fault("unknown-field", _about(field, name, problem), item_at)
        if len(item) != len(field.items) or len(cells) != len(item) or None in cells.values():
            raise fault("wrong-type", _about(field, name, say("{shape}, once", shape=shape)), item_at)
        row: dict[str, Any] = {}
        for column, described in field.items.items():
            try:
                entry = read_entry(described, cells[column], item_at, f"{name}, item {position}, {column}")
            except InputError as error:
                code, inner, place = error.problems[0]
                problem = say("item {number}, {problem}", number=position, problem=inner)
                raise fault(code, _about(field, name, problem).in_terminal(inner), place) from None
            row[column] = entry.value
            remarks += [entry.remark] if entry.remark else []
        rows.append(row)
    remark = Note(remarks[0].code, None, " ".join(note.text for note in remarks)) if remarks else None
    return tuple(rows), remark
