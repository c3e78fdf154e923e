"""JSON Schemas with which an editor completes a user's files. They are made from the fields in the rules.

They offer the manual's spelling of each key and word. The readers take more, and check more.
"""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ruleengine.studies.distributions import PARAMETERS
from ruleengine.tunnel.description import APPLIES_TO
from ruleengine.tunnel.fields import TUBES, Field

Schema = dict[str, Any]

_TEXT: Schema = {"type": ["string", "number"]}
_FORMAT: Schema = {"description": "The version of this file's format.", "enum": [1]}
_BLANK = {"type": "null"}


def _block(properties: Mapping[str, Schema], required: Sequence[str] = (), **more: Any) -> Schema:
    needs = {"required": list(required)} if required else {}
    return {"type": "object", **more, "properties": dict(properties), **needs, "additionalProperties": False}


def _named(entry: Schema, description: str) -> Schema:
    """Entries whose keys the user chooses."""
    return {"description": description, "type": ["object", "null"], "additionalProperties": entry}


def _text(description: str) -> Schema:
    return {"description": description, **_TEXT}


def _value(field: Field) -> Schema:
    unit = f"In {field.unit}, unless a unit follows." if field.unit else ""
    none = "Write none where there is none." if field.may_be_none else ""
    about = {"description": " ".join(filter(None, [f"{field.title}.", field.description, unit, none]))}
    if field.type == "list":
        item = _block({name: _value(each) for name, each in field.items.items()}, list(field.items))
        return about | {"anyOf": [{"type": "array", "items": item}, {"enum": ["none", None]}]}
    if field.type in ("choice", "yes-no"):
        words = [*field.choices, *field.synonyms] or ["yes", "no"]
        # YAML 1.1 reads an unquoted yes or no as true or false.
        return about | {"enum": [*words, *(word == "yes" for word in ("yes", "no") if word in words), None]}
    low, high = field.limits
    limits = {key: end for key, end in (("minimum", low), ("maximum", high)) if abs(end) != float("inf")}
    kinds = ["integer" if field.type == "count" else "number", "string", "null"] + [
        "boolean"
    ] * field.may_be_none
    pattern = "[0-9]|^(none|no)$" if field.may_be_none else "[0-9]"
    return about | {
        "type": kinds,
        **limits,
        "pattern": pattern,
        "examples": [field.example] * bool(field.example),
    }


def _tunnel_parts(fields: Mapping[str, Field]) -> tuple[Schema, Schema]:
    """The definitions, and the block of fields and requests that refers to them."""
    own = {name: {"$ref": f"#/$defs/{name}"} for name in fields}
    of_a_tube = {name: own[name] for name, field in fields.items() if field.per_tube}
    tubes = {"type": "array", "items": {"anyOf": [_block(of_a_tube), _BLANK]}}
    reason = _text("Where it comes from. The result prints it.")
    override = _block(
        {
            "value": {"description": "With its unit."},
            "reason": reason,
            "applies_to": {"enum": list(APPLIES_TO)},
        },
        ("value", "reason"),
    )
    reading = {
        "anyOf": [
            {"type": ["string", "number", "boolean"]},
            _block({"choice": {}, "reason": reason}, ["choice"]),
        ]
    }
    requests = {
        "readings": _named(reading, "A choice for each reading that `tunnelrisk rules show` lists."),
        "overrides": _named(override, "Your own value in place of the method's."),
    }
    methods = _named({"anyOf": [_block(requests), _BLANK]}, "Readings and overrides, by the method's id.")
    patterns = {rf"^tube[1-9][0-9]*\.{name}$": reference for name, reference in of_a_tube.items()}
    block = _block(
        own | {TUBES: {"anyOf": [own[TUBES], tubes]}, "methods": methods}, patternProperties=patterns
    )
    return {name: _value(field) for name, field in fields.items()}, block


def _tunnel(fields: Mapping[str, Field]) -> Schema:
    definitions, block = _tunnel_parts(fields)
    event = _block(
        {"frequency": _text("A year."), "victims": _TEXT, "scenario": _TEXT}, ("frequency", "victims")
    )
    facts = ("client", "author", "checker", "revision", "date", "description", "sources")
    block["properties"] |= {
        "format": _FORMAT,
        "name": {"description": "The tunnel's name.", "type": ["string", "number", "null"]},
        "project": _block({fact: {} for fact in facts}, description="What the report says of the project."),
        "events": {"description": "From another program, for an F-N curve.", "type": "array", "items": event},
        "hazards": {
            "description": "The fields of three-dimensional runs, as --hazards stores them.",
            "type": "array",
            "items": _block({"fires": {"type": "string"}, "table": {"type": "string"}}),
        },
    }
    return {"description": "Describes one tunnel for every method.", **block, "$defs": definitions}


def _mapping(fields: Mapping[str, Field]) -> Schema:
    column = _text("The heading of a column.")
    origin = _block(
        {
            "column": column,
            "formula": _text("Of the columns, such as lorries / vehicles."),
            "unit": _text("Of the column's bare numbers, or of the formula's result."),
            "codes": _named({"type": ["string", "number", "boolean", "null"]}, "What each code stands for."),
        },
        oneOf=[{"required": ["column"]}, {"required": ["formula"]}],
    )
    reference = {"$ref": "#/$defs/origin"}
    named = {name: {"description": field.title, **reference} for name, field in fields.items()}
    of_a_tube = "|".join(name for name, field in fields.items() if field.per_tube)
    exclusion = _block(
        {"when": _text("A comparison, such as lanes == 0."), "reason": _TEXT}, ("when", "reason")
    )

    def one_or_more(item: Schema, description: str) -> Schema:
        return {"description": description, "anyOf": [{"type": "array", "items": item}, item]}

    properties = {
        "format": _FORMAT,
        "fields": _block(
            {"name": reference} | named, patternProperties={rf"^tube[1-9][0-9]*\.({of_a_tube})$": reference}
        ),
        "keep": one_or_more(_TEXT, "Columns that are copied to the output."),
        "ignore": one_or_more(_TEXT, "Columns that are not read, though they look like a field."),
        "decimal_mark": {"enum": [".", ","]},
        "set_aside": one_or_more(exclusion, "Rows that are not assessed."),
    }
    description = "Says which column of an inventory holds which field."
    return _block(properties, description=description) | {"$defs": {"origin": {"anyOf": [column, origin]}}}


def _measures(fields: Mapping[str, Field]) -> Schema:
    definitions, changes = _tunnel_parts(fields)
    measure = _block(
        {
            "title": _TEXT,
            "set": {"$ref": "#/$defs/changes-of-a-measure"},
            "cost": _text("Paid once."),
            "life": _text("Over which the cost is spread, such as 30 years."),
            "yearly_cost": _text("Paid each year."),
        },
        ["set"],
        anyOf=[{"required": ["cost"]}, {"required": ["yearly_cost"]}],
    )
    properties = {
        "format": _FORMAT,
        "currency": _TEXT,
        "discount_rate": _text("Such as 3 %."),
        "measures": _named(measure, "Each under a name of your choice."),
    }
    top = _block(properties, ["measures"], description="Lists safety measures with their costs.")
    return top | {"$defs": definitions | {"changes-of-a-measure": changes}}


def _distributions(fields: Mapping[str, Field]) -> Schema:
    number = _text("A number with its unit, or a factor such as x1.5.")
    shapes = [
        _block({"distribution": {"const": shape}} | dict.fromkeys(keys, number), ("distribution", *keys))
        for shape, keys in PARAMETERS.items()
    ]
    reference = {"$ref": "#/$defs/distribution"}
    vary = _named(reference, "Fields, and values of the rules.")
    vary["properties"] = {
        name: {"description": field.title, **reference}
        for name, field in fields.items()
        if field.type in ("number", "count")
    }
    top = _block(
        {"format": _FORMAT, "vary": vary}, ["vary"], description="Says what is uncertain, and how much."
    )
    return top | {"$defs": {"distribution": {"oneOf": shapes}}}


_KINDS: dict[str, Callable[[Mapping[str, Field]], Schema]] = {
    "tunnel": _tunnel,
    "mapping": _mapping,
    "measures": _measures,
    "distributions": _distributions,
}


def schema_text(kind: str, fields: Mapping[str, Field]) -> str:
    heading = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": f"Written by `tunnelrisk rules schema {kind}`. Change the rules, and not this file.",
        "title": f"tunnelrisk {kind} file",
    }
    return _laid_out(heading | _KINDS[kind](dict(sorted(fields.items()))), levels=2)


def _laid_out(part: Any, levels: int, indent: str = "") -> str:
    """One field to a line, so that a change to a field is a change to a line."""
    line = json.dumps(part, ensure_ascii=False)
    if not isinstance(part, dict) or (levels <= 0 and len(line) < 1000):
        return line
    entries = (
        f"{indent}  {json.dumps(key)}: {_laid_out(each, levels - 1, indent + '  ')}"
        for key, each in part.items()
    )
    return "{\n" + ",\n".join(entries) + f"\n{indent}}}"
