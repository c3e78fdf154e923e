"""Variants: the same rules on changed inputs."""

from dataclasses import replace
from typing import Any

from ruleengine.check.constructs.fields import like_field
from ruleengine.check.syntax import text_of
from ruleengine.check.workshop import Workshop
from ruleengine.model.fields import PROTECTION, TUBE
from ruleengine.model.problems import fault, spelling_hint
from ruleengine.model.program import Definition, Variant
from ruleengine.read.document import Entries, Text


def add_variant(workshop: Workshop, name: Text, spec: Entries) -> Variant:
    fields = workshop.names.fields
    values = workshop.book.section("values")
    workshop.names.variants.add(str(name))
    settings: dict[Text, tuple[Any, Entries]] = {}
    unsets: set[str] = set()
    role = ""
    for layer in _lineage(workshop, name):
        role = str(layer.get("role", role))
        named = [field for field in layer.get("unset", ()) if field != PROTECTION or field in fields]
        if len(named) < len(layer.get("unset", ())):
            unsets |= {field.name for field in fields.values() if field.role == PROTECTION}
        for field in (*named, *layer.get("set", {})):
            if field not in fields and not (field in values and field in layer.get("set", {})):
                raise fault(
                    "unknown-name", f"'{field}' is not a field{spelling_hint(field, fields)}", field.at
                )
            settings.pop(field, None)
        unsets |= set(map(str, named))
        settings |= {field: (formula, layer) for field, formula in layer.get("set", {}).items()}
    unsets |= {field.name for field in fields.values() if field.instead_of in settings}

    for field, (formula, layer) in settings.items():
        if field in values:
            _set_value(workshop, name, field, formula, layer)
            continue
        if fields[field].type == "list":
            raise fault("wrong-kind", f"{field} is a list; a variant can only unset it", field.at)
        outline = like_field(
            workshop, field, f"{name}.{field}", "setting", {"clause": layer["clause"]}, field.at
        )
        draft = workshop.add_formula(
            replace(outline, variant=str(name)), field.at, formula, workshop.readings_of(layer)
        )
        draft.may_range_over = frozenset({TUBE} if fields[field].per_tube else ())
    sets = frozenset(map(str, settings))
    return Variant(text_of(spec["title"]), text_of(spec["clause"]), sets, frozenset(unsets - sets), role)


def _set_value(workshop: Workshop, variant: Text, name: Text, formula: Any, layer: Entries) -> None:
    own = workshop.book.section("values")[name]
    spec = {key: own[key] for key in ("title", "unit", "choices") if key in own} | {"clause": layer["clause"]}
    outline = workshop.outline(
        f"{variant}.{name}", "setting", spec, name.at, shown_as=str(name), variant=str(variant)
    )
    draft = workshop.add_formula(outline, name.at, formula, workshop.readings_of(layer))
    draft.needs.add(str(name))
    finish = draft.finish

    def like_the_value() -> Definition:
        value, setting = workshop.names.definitions[name], finish()
        if setting.kind != value.kind:
            raise fault("wrong-kind", f"{setting.name} must be a {value.kind}, as {name} is", name.at)
        draft.may_range_over = frozenset(value.dimensions)
        return setting

    draft.finish = like_the_value


def _lineage(workshop: Workshop, name: Text) -> list[Entries]:
    variants = workshop.book.section("variants")
    chain = [name]
    while base := variants[chain[-1]].get("extends"):
        if base not in variants:
            raise fault("unknown-name", f"'{base}' is not a variant{spelling_hint(base, variants)}", base.at)
        if base in chain:
            raise fault("cycle", f"these variants extend each other: {' → '.join([*chain, base])}", base.at)
        chain.append(base)
    return [variants[link] for link in reversed(chain)]
