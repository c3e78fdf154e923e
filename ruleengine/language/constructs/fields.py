"""Fields: the inputs, with their defaults and the way between a tube's value and the tunnel's."""

from dataclasses import replace
from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import Location, fault
from ruleengine.language.check.checker import Checker, check_unit
from ruleengine.language.check.names import Scope
from ruleengine.language.operations import FieldRef
from ruleengine.language.program import DEFAULT, EACH_TUBE, WHOLE, Definition, Dimension, Kind
from ruleengine.tunnel.fields import TUBE, Field
from ruleengine.tunnel.values import declared_field, plain_key

_FILE_FORMAT = "tunnel file format"
_KINDS: dict[str, Kind] = {"choice": "choice", "yes-no": "yes-no"}


def add_field(checker: Checker, name: Text, spec: Entries) -> None:
    names = checker.names
    field = declared_field(name, spec)
    if plain_key(name) != name or name in ("name", "format", "methods", "events"):
        raise fault(
            "bad-name", f"a field cannot be called '{name}'; use lower case and a name of its own", name.at
        )
    if field.instead_of and field.instead_of not in checker.book.section("fields"):
        raise fault("unknown-name", f"{name}: '{field.instead_of}' is not a field", name.at)
    names.definitions[field.name] = _input(checker, field.name, field, name.at)
    names.fields[field.name] = field
    if field.type == "list":
        names.dimensions[field.name] = Dimension(field.title, count=FieldRef(field.name, "tube"))
        names.counted_per[field.name] = frozenset({TUBE})
        for column, item in field.items.items():
            names.definitions[f"{name}.{column}"] = _input(checker, f"{name}.{column}", item, name.at)
        if derived := [key for key in ("default", "each", "whole") if key in spec]:
            raise fault("unknown-key", f"{name}: a list takes no '{derived[0]}'", name.at)
        return

    agreeing = {"formula": f"same({name}[tube], over=tube)", "clause": _FILE_FORMAT}
    _derive(checker, field, DEFAULT, spec.get("default"), name.at)
    _derive(checker, field, EACH_TUBE, spec.get("each"), name.at)
    _derive(checker, field, WHOLE, spec.get("whole", agreeing) if field.per_tube else None, name.at)


def _input(checker: Checker, name: str, field: Field, at: Location) -> Definition:
    check_unit(field.unit, at)
    for choice in field.choices:
        checker.names.word(choice)
    choices = dict.fromkeys(field.choices, "")
    return Definition(
        name, "input", field.title, unit=field.unit, kind=_KINDS.get(field.type, "number"), choices=choices
    )


def like_field(checker: Checker, field: str, name: str, role: str, spec: Any, at: Location) -> Definition:
    """The outline of a definition that stands for a field."""
    given = checker.names.definitions[field]
    own = {"title": given.title, "unit": given.unit, "kind": given.kind, "choices": given.choices}
    return checker.outline(name, role, spec, at, shown_as=field, **own)


def _derive(checker: Checker, field: Field, prefix: str, spec: Any, at: Location) -> None:
    if spec is None:
        return
    at = getattr(spec, "at", at)
    outline = like_field(
        checker, field.name, prefix + field.name, "default" if prefix == DEFAULT else "field", spec, at
    )
    if prefix == DEFAULT:
        outline = replace(outline, shown_as="", title=f"{field.title}, by default")
    if prefix == WHOLE:
        outline = replace(outline, shown_as="", title=f"{field.title}, from the tubes' own")
    scope = Scope(stated=field.name if prefix == EACH_TUBE else "")
    draft = checker.add_formula(outline, at, spec["formula"], checker.readings_of(spec), scope)
    draft.may_range_over = frozenset({TUBE} if prefix == EACH_TUBE else ())
    draft.ranges_over = draft.may_range_over
