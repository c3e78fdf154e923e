"""The field, the tube and the unit that a column's heading states."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ruleengine.common.words import identifier, words_for
from ruleengine.inventory.cells import unit_factor
from ruleengine.inventory.mapping import NAME, ColumnMapping
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.quantities import Unreadable, is_unit
from ruleengine.tunnel.tables.headings import ColumnHeading, TubeLabel, Vocabulary, is_only_tube, tube_label
from ruleengine.tunnel.tables.totals import is_total_label
from ruleengine.tunnel.values import plain_key

_BRACKETED = re.compile(r"(.+?)\s*[\[(](.*)[\])]\s*[*:]?")
_SECOND_OF_A_NAME = re.compile(r"(?<=[^\d.])\.[1-9]$")  # as pandas renames a heading that is there twice


class Meaning(NamedTuple):
    name: str
    tube: TubeLabel | None = None
    units: tuple[str, ...] = ()
    qualifiers: tuple[str, ...] = ()  # what stands beneath the field's name and is not understood


def split_bracket(text: str) -> tuple[str, str]:
    match = _BRACKETED.fullmatch(text)
    return (match[1], match[2].strip()) if match else (text.rstrip("*: "), "")


def fits(unit: str, described: Field) -> bool:
    try:
        return bool(unit_factor(unit, described))
    except Unreadable:
        return False


def is_name_heading(text: str) -> bool:
    return identifier(text) in words_for("name")


def vocabulary_of(mapping: ColumnMapping, fields: Mapping[str, Field]) -> Vocabulary:
    named = {identifier(column) for origin in mapping.sources for column in origin.columns}
    label = identifier(mapping.origins[NAME].column) if NAME in mapping.origins else None

    def knows(text: str) -> bool:
        return bool({identifier(text), identifier(split_bracket(text)[0])} & named or _meaning(text, fields))

    mend = "; head the columns with a tunnel's fields, or name them in a --mapping"
    return Vocabulary(knows, lambda text: is_name_heading(text) or identifier(text) == label, mend)


def meaning_of(heading: ColumnHeading, fields: Mapping[str, Field]) -> Meaning | None:
    """The lowest part that names a field decides. The other parts may add its tube and its unit."""
    for level in reversed(range(len(heading))):
        if is_name_heading(heading[level]) or not (meaning := _meaning(heading[level], fields)):
            continue
        described = fields[meaning.name]
        tube, units, qualifiers = meaning.tube, list(meaning.units), []
        for part in heading[:level]:
            tube = tube or (tube_label(part) if is_only_tube(split_bracket(part)[0]) else None)
            units += [unit for unit in (split_bracket(part)[1], part.strip("[]()")) if fits(unit, described)]
        for part in heading[level + 1 :]:
            stem, unit = split_bracket(part)
            if is_only_tube(stem) or is_only_tube(part) or part in ("1", "2", "3", "4"):
                tube = tube_label(part) or TubeLabel(int(part), False, "")
                units += [unit] if fits(unit, described) else []
            elif unit := unit_beneath(part):
                units += [unit] if described.type == "number" else []
            elif part.strip("[]()-– ") and not is_total_label(part):
                qualifiers.append(part)
        return Meaning(meaning.name, tube, tuple(units), tuple(qualifiers))
    return None


def unit_beneath(part: str) -> str:
    """Of a heading's lower row, if it is a unit or stands in brackets."""
    unit = part.strip("[]()- ").removeprefix("in ")
    return unit if part[0] in "[(" or unit == "fraction" or is_unit(unit) else ""


def _meaning(text: str, fields: Mapping[str, Field]) -> Meaning | None:
    text = _SECOND_OF_A_NAME.sub("", text[:200])
    if (label := tube_label(text)) and (found := _field_and_unit(label.rest, fields)):
        return found._replace(tube=label)
    return _field_and_unit(text, fields)


def _field_and_unit(text: str, fields: Mapping[str, Field]) -> Meaning | None:
    """Of `length`, `Length [km]`, `length_km` or `length in km`."""
    stem, unit = split_bracket(text)
    if name := _field_named(stem, fields):
        has_unit = fields[name].type == "number" and unit not in ("", "-")
        return Meaning(name, units=(unit.removeprefix("in "),) if has_unit else ())
    for gap in reversed(list(re.finditer(r"[ _,/]+(?:in[ _])?|(?=%)", text))):
        name, unit = _field_named(text[: gap.start()], fields), text[gap.end() :].replace("_", "/")
        if name and fits(unit, fields[name]):
            return Meaning(name, units=(unit,))
    return None


def _field_named(text: str, fields: Mapping[str, Field]) -> str:
    spellings = (text, re.sub(r"(?<=[a-z])(?=[A-Z])", "_", text)) if text.isalnum() else (text,)
    return next((name for name in map(plain_key, spellings) if name in fields), "")
