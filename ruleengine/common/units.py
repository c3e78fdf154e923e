"""Units, through a Pint registry that knows only `rules/units.txt`."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ruleengine.common.locations import RULES
from ruleengine.common.messages import say
from ruleengine.common.problems import closest

Dimensionality = tuple[tuple[str, Fraction], ...]

_TERM = re.compile(r"([*/]?)(%|‰|[^\W\d]+)(\d?)")


class UnknownUnit(ValueError):
    pass


class Unit(NamedTuple):
    scale: Fraction  # of the base units
    dimensionality: Dimensionality = ()

    def times(self, other: "Unit", power: Fraction = Fraction(1)) -> "Unit":
        """This unit times a power of another. A fractional power needs `other` in base units."""
        exponents = dict(self.dimensionality)
        for base, exponent in other.dimensionality:
            exponents[base] = exponents.get(base, Fraction(0)) + exponent * power
        factor = other.scale ** int(power) if power.denominator == 1 else Fraction(1)
        return Unit(self.scale * factor, tuple(sorted(item for item in exponents.items() if item[1])))

    def base_name(self) -> str:
        def term(base: str, exponent: Fraction) -> str:
            return base if abs(exponent) == 1 else f"{base}{abs(exponent)}"

        above = "*".join(term(*item) for item in self.dimensionality if item[1] > 0)
        below = "".join("/" + term(*item) for item in self.dimensionality if item[1] < 0)
        return (above or "1") + below if self.dimensionality else ""

    def described(self) -> str:
        return f"in {self.base_name()}" if self.dimensionality else "a pure number"


PURE = Unit(Fraction(1))


@cache
def _registry() -> Any:
    import pint  # slow to import, and a file in the fields' own units never needs it

    return pint.UnitRegistry(RULES / "units.txt", non_int_type=Fraction)


@cache
def _names() -> frozenset[str]:
    return frozenset(_registry())


def _named(name: str) -> Unit:
    name = {"%": "percent", "‰": "permille"}.get(name, name)
    if name not in _names():
        match = closest(name, _names())
        hint = say("; did you mean '{match}'?", match=match) if match else ""
        raise UnknownUnit(say("'{name}' is not a known unit{hint}", name=name, hint=hint))
    in_base = _registry().Quantity(Fraction(1), name).to_root_units()
    exponents = sorted((base, Fraction(exponent)) for base, exponent in in_base.unit_items())
    return Unit(Fraction(in_base.magnitude), tuple(exponents))


def tidy_unit(text: str) -> str:
    """`m²`, `m^2` and `m**2` as `m2`; `vehicles per day` as `vehicles/day`."""
    text = re.sub(r"(^|\s+)per\s+(?!cent|mil)", "/", text.strip()).replace("²", "2").replace("³", "3")
    return re.sub(r"\^|\*\*|\s+", "", text).replace("°C", "degC")


def unit_terms(text: str) -> Iterator[tuple[str, int]]:
    """Names joined by `*` and `/`, each with an optional one-digit power, read from left to right."""
    terms = tidy_unit(text)
    terms = terms[1:] if terms.startswith("1/") else terms
    if len(terms) > 100 or _TERM.sub("", terms):
        raise UnknownUnit(say("'{text}' is not a unit", text=text))
    for position, (operator, name, power) in enumerate(_TERM.findall(terms)):
        if position and not operator:
            raise UnknownUnit(say("'{text}' is not a unit", text=text))
        yield name, int(power or 1) * (-1 if operator == "/" else 1)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    unit = PURE
    for name, power in unit_terms(text):
        unit = unit.times(_named(name), Fraction(power))
    return unit


def conversion(source: str, target: str) -> Fraction:
    """The factor that turns a number in `source` into one in `target`."""
    if source == target:
        return Fraction(1)
    given, wanted = parse_unit(source), parse_unit(target)
    if given.dimensionality != wanted.dimensionality:
        wanted_name = target or say("a pure number")
        raise UnknownUnit(say("{unit} cannot be converted to {target}", unit=source, target=wanted_name))
    return given.scale / wanted.scale
