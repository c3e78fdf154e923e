"""A file of safety measures: named changes to a tunnel, each with its cost."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ruleengine.common.document import place_of
from ruleengine.common.problems import Location, Problems, fault
from ruleengine.loading.settings_files import Settings, block_of, one_value, read_settings
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.reader import read_mapping
from ruleengine.tunnel.values import plain_key, read_entry

_NUMBERS = {
    "cost": Field("cost", "Cost, paid once", limits=(0, 1e15), example="2400000"),
    "yearly_cost": Field("yearly_cost", "Cost each year", limits=(0, 1e15), example="15000"),
    "life": Field("life", "Service life", unit="year", limits=(0.1, 1000), example="30 years"),
    "discount_rate": Field("discount_rate", "Discount rate", unit="%", limits=(0, 50)),
}


class Measure(NamedTuple):
    name: str
    title: str
    changes: Tunnel
    yearly_cost: float  # This includes what is paid once, spread over the measure's life.


class MeasuresFile(NamedTuple):
    measures: list[Measure]
    currency: str
    discount_rate: float  # It is in per cent.
    at: Location
    is_catalogue: bool = False  # It then has no costs.


def annuity(rate: float, years: float) -> float:
    """The yearly payment that is worth 1 today."""
    return rate / -math.expm1(-years * math.log1p(rate)) if rate else 1 / years


def _number(block: Mapping[str, Any], key: str, owner: str, at: Location) -> float:
    if key not in block:
        return 0.0
    value: Any = read_entry(
        _NUMBERS[key], one_value(block[key], owner + key, at), place_of(block[key]) or at, owner + key
    ).value
    return float(value)


def read_measures(source: Settings, fields: Mapping[str, Field]) -> MeasuresFile:
    top, at = read_settings(source, ("currency", "discount_rate", "measures"), "measures")
    problems, measures = Problems(), []
    rate = _number(top, "discount_rate", "", at)
    for name, given in block_of(top["measures"], "measures", at).items():
        with problems.collecting():
            measures.append(_measure(str(name), given, fields, rate, place_of(name) or at))
    problems.raise_any()
    return MeasuresFile(measures, one_value(top.get("currency", ""), "currency", at), rate, at)


def _measure(name: str, given: Any, fields: Mapping[str, Field], rate: float, at: Location) -> Measure:
    spec = block_of(given, name, at, ("title", "set", "cost", "life", "yearly_cost"), required=("set",))
    if "cost" not in spec and "yearly_cost" not in spec:
        raise fault("missing-key", f"{name}: needs a cost or a yearly_cost; 0 is an answer", at)
    cost, life, yearly = (_number(spec, key, f"{name}, ", at) for key in ("cost", "life", "yearly_cost"))
    if cost and not life:
        raise fault(
            "missing-key", f"{name}: needs the life over which its cost is spread, such as 30 years", at
        )
    settings = block_of(spec["set"], f"{name}, set", at)
    for key, value in settings.items():
        if plain_key(key) in ("name", "format", "events", "hazards", "project"):
            raise fault(
                "unknown-field",
                f"{name}: a measure sets fields and overrides, not {key}",
                place_of(key) or at,
            )
        if value is None or not str(value).strip():
            raise fault("missing-key", f"{name}: {key} has no value", place_of(key) or at)
    changes = read_mapping(settings, fields, at)
    if any(own.readings for own in changes.requests.values()):
        raise fault("bad-override", f"{name}: a reading of the source is no measure; pass --reading", at)
    title = one_value(spec.get("title", ""), f"{name}, title", at)
    return Measure(name, title, changes, yearly + (cost * annuity(rate / 100, life) if cost else 0))
