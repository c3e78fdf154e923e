"""A mapping file: which of the user's columns holds which field, in what unit and with what codes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.common.document import place_of
from ruleengine.common.problems import Location, Problems, fault
from ruleengine.inventory.cells import FRACTION, check_unit, code_of
from ruleengine.inventory.formulas import ColumnFormula
from ruleengine.inventory.operands import Target
from ruleengine.loading.settings_files import block_of, one_value, read_settings_file
from ruleengine.tunnel.description import Slot, slot_name
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.reader import slot_of
from ruleengine.tunnel.values import plain_key, read_entry

NAME: Slot = ("name", 0)


@dataclass(frozen=True)
class Origin:
    """Where a field's values come from: one column, or a formula of several."""

    at: Location
    column: str = ""
    formula: ColumnFormula | None = None
    unit: str = ""
    codes: Mapping[str, str] = field(default_factory=dict)  # an empty meaning is a blank

    @property
    def columns(self) -> list[str]:
        return self.formula.columns if self.formula else [self.column]


class Exclusion(NamedTuple):
    """Rows that are no road tunnels, or that the user does not want assessed."""

    when: Origin
    reason: str


@dataclass(frozen=True)
class ColumnMapping:
    origins: dict[Slot, Origin] = field(default_factory=dict)
    keep: list[str] = field(default_factory=list)
    ignore: list[str] = field(default_factory=list)
    decimal_mark: str = ""
    set_aside: list[Exclusion] = field(default_factory=list)

    @property
    def sources(self) -> list[Origin]:
        """All that names a column."""
        return [*self.origins.values(), *(each.when for each in self.set_aside)]


@dataclass
class ColumnLayout:
    """A mapping laid over one header, with the columns that need none."""

    origins: dict[Slot, Origin] = field(default_factory=dict)
    positions: dict[str, int] = field(default_factory=dict)  # of the columns that those name
    unit_columns: dict[Slot, int] = field(default_factory=dict)  # that give each row its own unit
    directions: set[Slot] = field(default_factory=set)  # whose number is a direction's, and not a tube's
    kept: dict[str, int] = field(default_factory=dict)
    unused: list[str] = field(default_factory=list)


def read_mapping_file(path: Path, fields: Mapping[str, Field]) -> ColumnMapping:
    top = read_settings_file(path, ("fields", "keep", "ignore", "decimal_mark", "set_aside"))
    return mapping_in(top, Location(str(path)), fields)


def mapping_in(top: Mapping[str, Any], at: Location, fields: Mapping[str, Field]) -> ColumnMapping:
    problems = Problems()
    origins: dict[Slot, Origin] = {}
    for key, given in block_of(top["fields"], "fields", at).items() if "fields" in top else ():
        place = place_of(key) or at
        with problems.collecting():
            slot = NAME if plain_key(key) == "name" else slot_of(key, fields, place)
            if slot in origins:
                raise fault("duplicate-key", f"'{slot_name(slot)}' is given twice; keep one", place)
            origins[slot] = _origin(given, None if slot == NAME else fields[slot[0]], slot_name(slot), place)
    mark = top.get("decimal_mark", "")
    if mark not in ("", ".", ","):
        problems.add("wrong-type", "decimal_mark: is '.' or ','", place_of(mark) or at)
    set_aside, listed = [], top.get("set_aside", [])
    for given in listed if isinstance(listed, list) else [listed]:
        with problems.collecting():
            set_aside.append(_exclusion(given, place_of(given) or at))
    problems.raise_any()
    return ColumnMapping(
        origins, _headings(top, "keep", at), _headings(top, "ignore", at), str(mark), set_aside
    )


def _exclusion(given: Any, at: Location) -> Exclusion:
    spec = block_of(given, "set_aside", at, ("when", "reason"), ("when", "reason"))
    formula = ColumnFormula(spec["when"], at, Target(Field("", "", "yes-no"), ""))
    if not formula.is_condition:
        raise fault("bad-formula", "set_aside: 'when' is a comparison, such as lanes == 0", at)
    return Exclusion(Origin(at, formula=formula), one_value(spec["reason"], "set_aside, reason", at))


def _headings(top: Mapping[str, Any], key: str, at: Location) -> list[str]:
    given = top.get(key, [])
    return [one_value(item, key, at) for item in (given if isinstance(given, list) else [given])]


def _origin(given: Any, described: Field | None, name: str, at: Location) -> Origin:
    if not isinstance(given, Mapping):
        return Origin(at, one_value(given, name, at))
    spec = block_of(given, name, at, ("column", "formula", "unit", "codes") if described else ("column",))
    if ("column" in spec) == ("formula" in spec) or ("codes" in spec and "formula" in spec):
        raise fault("wrong-type", f"{name}: takes a column, which may have codes, or else a formula", at)
    unit = one_value(spec["unit"], f"{name}, unit", at) if "unit" in spec else ""
    if described and unit:
        check_unit(unit, described, name, at)
    if described and "formula" in spec:
        if described.unit and not unit:
            example = f"{FRACTION} or '%'" if described.unit == "%" else described.unit
            raise fault(
                "missing-key", f"{name}: needs the unit of what the formula gives, such as {example}", at
            )
        formula = ColumnFormula(spec["formula"], at, Target(described, unit))
        for word in formula.answers:
            read_entry(described, word, at, name)
        return Origin(at, formula=formula, unit=unit)
    codes = _codes(spec["codes"], described, unit, name, at) if described and "codes" in spec else {}
    return Origin(at, one_value(spec["column"], f"{name}, column", at), None, unit, codes)


def _codes(given: Any, described: Field, unit: str, name: str, at: Location) -> dict[str, str]:
    codes: dict[str, str] = {}
    for code, meaning in block_of(given, f"{name}, codes", at).items():
        place = place_of(code) or at
        if code_of(code) in codes:
            raise fault("duplicate-key", f"{name}: the code '{code}' is given twice; keep one", place)
        text = codes[code_of(code)] = "" if meaning is None else one_value(meaning, name, place)
        if unit and re.fullmatch(r"[-+\d.,' ]+", text):
            raise fault("wrong-unit", f"{name}: write the unit after {text}", place)
        if text:
            read_entry(described, text, place, name)
    return codes
