"""What a user changes in a method for one tunnel: readings and overrides."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.graph.addresses import Address, find_address
from ruleengine.graph.inputs import encoded
from ruleengine.language.program import Definition, Key, Program
from ruleengine.tunnel.description import MethodRequests, Request
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.values import read_entry

_NOT_VALUES = {
    "input": "is a field; state it in the tunnel itself",
    "reading": "is a reading; choose it under 'readings'",
    "check": "is a limit of the method, which cannot be overridden",
}


class Override(NamedTuple):
    text: str
    address: Address
    value: float
    reason: str
    at: Location
    variants: frozenset[str | None]  # where it holds; None is the tunnel itself
    moves: str  # "headline" or "reference" if it changes what the verdict measures, and else empty


class Trial(NamedTuple):
    """A what-if that, unlike an override, leaves the value's standing and its working as they are."""

    number: Any  # a float, or in a batch an array with one entry for each row
    is_factor: bool


@dataclass(frozen=True, eq=False, repr=False)
class Adjustments:
    """The readings and the overrides for one tunnel, and the trials of a what-if."""

    readings: Mapping[str, str] = field(default_factory=dict)
    overrides: Mapping[str, list[Override]] = field(default_factory=dict)  # the most specific first
    trials: Mapping[str, Trial] = field(default_factory=dict)  # by name, for every member and variant
    # For each variant, the further values that overrides make differ from the tunnel's own.
    parted: Mapping[str, frozenset[str]] = field(default_factory=dict)

    @cached_property
    def signature(self) -> Hashable:
        """What a graph depends on. The choice of a reading is an input to it."""
        return tuple(
            (name, each.text, each.variants, each.value)
            for name, group in self.overrides.items()
            for each in group
        )

    def choice(self, program: Program, reading: str) -> str:
        return self.readings.get(reading) or program.readings[reading].default

    def override_of(self, key: Key) -> Override | None:
        for override in self.overrides.get(key.name, ()):
            _, definition, named = override.address
            members = dict(zip(definition.dimensions, key.members, strict=False))
            if key.variant in override.variants and all(
                members.get(over, own) == own for over, own in named.items()
            ):
                return override
        return None


def adjustments_for(program: Program, requests: Iterable[MethodRequests]) -> Adjustments:
    problems = Problems()
    readings: dict[str, str] = {}
    overrides: dict[str, list[Override]] = {}
    for own in requests:
        for given, request in own.readings.items():
            name = next((key for key, each in program.readings.items() if each.chosen_as == given), given)
            with problems.collecting():
                readings[name] = _choice(program, name, request)
        for text, request in own.overrides.items():
            with problems.collecting():
                for override in _with_settings(program, _override(program, text, request), request):
                    _add(overrides, override)
    problems.raise_any()
    parted = {
        variant: program.downstream(
            name
            for name, group in overrides.items()
            if any((variant in override.variants) != (None in override.variants) for override in group)
        )
        for variant in (program.variants if overrides else ())
    }
    return Adjustments(readings, overrides, parted=parted)


def _choice(program: Program, name: str, request: Request) -> str:
    reading = program.readings.get(name)
    if reading is None:
        hint = spelling_hint(name, [name for name, reading in program.readings.items() if reading.choices])
        raise fault("unknown-reading", f"{program.heading.id} has no reading '{name}'{hint}", request.at)
    if not reading.choices:
        raise fault("unknown-choice", f"the reading {name} has no second choice", request.at)
    for choice in reading.choices:
        if choice.lower() == request.value.lower():
            return choice
    hint = spelling_hint(request.value, reading.choices)
    raise fault("unknown-choice", f"'{request.value}' is not a choice of {name}{hint}", request.at)


def _override(program: Program, text: str, request: Request) -> Override:
    address = find_address(program, text, request.at)
    definition = address.definition
    if definition.role in _NOT_VALUES:
        raise fault("bad-override", f"{definition.name} {_NOT_VALUES[definition.role]}", request.at)
    if definition.is_list:
        raise fault("bad-override", f"{definition.name} is a list; override what it is made of", request.at)
    if set(address.members) - set(definition.dimensions):
        message = f"{definition.name} is one value for all tubes; override it for the whole tunnel"
        raise fault("bad-override", message, request.at)
    described = program.fields.get(definition.shown_as) or Field(
        definition.name, definition.title, definition.kind, definition.unit, choices=tuple(definition.choices)
    )
    entry = read_entry(described, request.value, request.at, text)
    variants = _variants(program, address, request)
    value, moves = encoded(program, entry.value), _moves(program, definition, variants)
    return Override(text, address, value, request.reason, request.at, variants, moves)


def _variants(program: Program, address: Address, request: Request) -> frozenset[str | None]:
    references: set[str | None] = {name for name, variant in program.variants.items() if variant.is_reference}
    own = {None, *program.variants} - references
    if address.variant:
        if request.applies_to not in ("", "reference" if address.variant in references else "tunnel"):
            message = f"the name says that this override is for {address.variant}; leave out applies_to"
            raise fault("bad-override", message, request.at)
        return frozenset({address.variant})
    if request.applies_to == "reference" and not references:
        raise fault("bad-override", f"applies_to: {program.heading.id} has no reference tunnel", request.at)
    # These values describe a reference, but they are worked out beside the tunnel itself.
    if address.definition.name in program.yardstick.only_shaping:
        return frozenset(own | references)
    # A stand-in takes the place of the method's own value, which holds for every tunnel.
    scope = request.applies_to or ("both" if address.definition.stand_in else "tunnel")
    return frozenset({"tunnel": own, "reference": references, "both": own | references}[scope])


def _moves(program: Program, definition: Definition, variants: frozenset[str | None]) -> str:
    yardstick, name = program.yardstick, definition.name
    if None in variants and name in yardstick.headline:
        return "reference" if name in yardstick.shaping else "headline"
    if None in variants and definition.stand_in:
        return ""
    in_a_reference = any(variant and program.variants[variant].is_reference for variant in variants)
    shapes_one = None in variants and name in yardstick.shaping
    return "reference" if shapes_one or (in_a_reference and name in yardstick.computed) else ""


def _with_settings(program: Program, override: Override, request: Request) -> Iterator[Override]:
    """A reference that sets a value has its own definition of it, which `applies_to` reaches too."""
    yield override
    for variant in override.variants if request.applies_to in ("reference", "both") else ():
        setting = program.definitions.get(f"{variant}.{override.address.definition.name}")
        if variant and setting and program.variants[variant].is_reference:
            address = Address(variant, setting, override.address.members)
            yield override._replace(address=address, variants=frozenset({variant}), moves="reference")


def _add(overrides: dict[str, list[Override]], new: Override) -> None:
    _, definition, named = new.address
    siblings = overrides.setdefault(definition.name, [])
    for old in siblings:
        if old.variants & new.variants and bool(old.address.variant) == bool(new.address.variant):
            other = old.address.members
            meet = all(other.get(dimension, member) == member for dimension, member in named.items())
            if meet and not (named.keys() < other.keys() or other.keys() < named.keys()):
                message = (
                    f"'{new.text}' and '{old.text}' override the same value, and neither is more specific"
                )
                raise fault("duplicate-key", message, new.at)
    siblings.append(new)
    siblings.sort(key=lambda override: (not override.address.variant, -len(override.address.members)))
