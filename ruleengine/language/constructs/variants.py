"""Variants: the same rules on changed inputs."""

from dataclasses import replace
from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.constructs.fields import like_field
from ruleengine.language.program import Definition, Variant
from ruleengine.tunnel.fields import PROTECTION, TUBE


def add_variant(checker: Checker, name: Text, spec: Entries) -> Variant:
    fields = checker.names.fields
    values = checker.book.section("values")
    checker.names.variants.add(str(name))
    settings: dict[Text, tuple[Any, Entries]] = {}
    unsets: set[str] = set()
    role = ""
    for layer in _lineage(checker, name):
        role = str(layer.get("role", role))
        named = [field for field in layer.get("unset", ()) if field != PROTECTION or field in fields]
        if len(named) < len(layer.get("unset", ())):
            unsets |= {field.name for field in fields.values() if field.role == PROTECTION}
        for field in (*named, *layer.get("set", {})):
            if not (field in values and field in layer.get("set", {})):
                expect_name(field, fields, "a field")
            settings.pop(field, None)
        unsets |= set(map(str, named))
        settings |= {field: (formula, layer) for field, formula in layer.get("set", {}).items()}
    unsets |= {field.name for field in fields.values() if field.instead_of in settings}

    for field, (formula, layer) in settings.items():
        if field in values:
            _set_value(checker, name, field, formula, layer)
            continue
        if fields[field].type == "list":
            raise fault("wrong-kind", f"{field} is a list; a variant can only unset it", field.at)
        outline = like_field(
            checker, field, f"{name}.{field}", "setting", {"clause": layer["clause"]}, field.at
        )
        draft = checker.add_formula(
            replace(outline, variant=str(name)), field.at, formula, checker.readings_of(layer)
        )
        draft.may_range_over = frozenset({TUBE} if fields[field].per_tube else ())
    sets = frozenset(map(str, settings))
    return Variant(text_of(spec["title"]), text_of(spec["clause"]), sets, frozenset(unsets - sets), role)


def _set_value(checker: Checker, variant: Text, name: Text, formula: Any, layer: Entries) -> None:
    own = checker.book.section("values")[name]
    spec = {key: own[key] for key in ("title", "unit", "choices") if key in own} | {"clause": layer["clause"]}
    outline = checker.outline(
        f"{variant}.{name}", "setting", spec, name.at, shown_as=str(name), variant=str(variant)
    )
    draft = checker.add_formula(outline, name.at, formula, checker.readings_of(layer))
    draft.needs.add(str(name))

    def hold_to_the_value(setting: Definition) -> None:
        value = checker.names.definitions[name]
        if setting.kind != value.kind:
            raise fault("wrong-kind", f"{setting.name} must be a {value.kind}, as {name} is", name.at)
        draft.may_range_over = frozenset(value.dimensions)

    draft.check = hold_to_the_value


def _lineage(checker: Checker, name: Text) -> list[Entries]:
    variants = checker.book.section("variants")
    chain = [name]
    while base := variants[chain[-1]].get("extends"):
        expect_name(base, variants, "a variant")
        if base in chain:
            raise fault("cycle", f"these variants extend each other: {' → '.join([*chain, base])}", base.at)
        chain.append(base)
    return [variants[link] for link in reversed(chain)]
