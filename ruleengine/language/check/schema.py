"""The first check: the shape of a rule file, by its JSON Schema."""

import json
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from ruleengine.common.document import Entries, place_of
from ruleengine.common.locations import RULES
from ruleengine.common.problems import Location, Problem, spelling_hint

_TYPES = {
    "object": "'key: value' entries",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "true or false",
    "null": "~",
}


@cache
def _validator(schema_name: str, definition: str) -> Draft202012Validator:
    schema = json.loads((RULES / "schemas" / f"{schema_name}.schema.json").read_text(encoding="utf-8"))
    if definition:
        schema = {"$defs": schema["$defs"], "$ref": f"#/$defs/{definition}"}
    return Draft202012Validator(schema)


def doubt_codes() -> list[str]:
    """What an entry may say is `meant`."""
    schema: Any = _validator("rules", "").schema
    return list(schema["$defs"]["meant"]["propertyNames"]["enum"])


def shape_problems(document: Entries, schema_name: str = "rules", definition: str = "") -> Iterator[Problem]:
    for error in _validator(schema_name, definition).iter_errors(document):
        yield from _explained(error, *_located(document, error))


def _located(document: Entries, error: ValidationError) -> tuple[str, Location]:
    part: Any = document
    owner, at = "", document.at
    for step in error.absolute_path:
        if isinstance(part, Entries):
            owner, at = f"{step}: ", part.key(str(step)).at
        else:
            at = place_of(part[step]) or at
        part = part[step]
    return owner, at


def _explained(error: ValidationError, owner: str, at: Location) -> Iterator[Problem]:
    given: Any = error.instance
    demand: Any = error.validator_value
    schema: Any = error.schema
    match error.validator:
        case "additionalProperties":
            for key in (key for key in given if key not in schema["properties"]):
                hint = spelling_hint(key, schema["properties"])
                mend = " (check the indentation, and quote text that has a comma)"
                if key[:1].isdigit() and re.search(r"\d,$", before := key.at.line_text[: key.at.column]):
                    hint, mend = "", f". Mended: `{before[:-1].strip()}.{key.at.line_text[key.at.column :]}`"
                yield Problem("unknown-key", f"{owner}'{key}' is unknown here{hint}{mend}", key.at)
        case "dependentRequired":
            lacking = {need for key in given for need in demand.get(key, ()) if need not in given}
            yield Problem("missing-key", f"{owner}lacks {', '.join(sorted(lacking))}", at)
        case "required":
            missing = ", ".join(key for key in demand if key not in given)
            yield Problem("missing-key", f"{owner}lacks {missing}", at)
        case "oneOf" | "anyOf" if isinstance(given, dict):
            amount = "exactly" if error.validator == "oneOf" else "at least"
            keys = ", ".join(option["required"][0] for option in demand)
            yield Problem("missing-key", f"{owner}needs {amount} one of: {keys}", at)
        case "oneOf" | "anyOf":
            return  # the wrong type is reported
        case "type":
            wanted = " or ".join(_TYPES[name] for name in ([demand] if isinstance(demand, str) else demand))
            found = "; it is empty" if given is None else ""
            if demand == "array" and isinstance(given, str) and "\t" in given:
                found = f". Mended: `- [{', '.join(given.split(chr(9)))}]`"
            yield Problem("wrong-type", f"{owner}expected {wanted}{found}", at)
        case "enum":
            message = f"{owner}'{given}' is unknown{spelling_hint(str(given), map(str, demand))}"
            yield Problem("unknown-choice", message, place_of(given) or at)
        case "pattern":
            yield Problem(
                "bad-name", f"{owner}'{given}' is not {schema['description']}", place_of(given) or at
            )
        case "minItems" | "maxItems" if schema.get("minItems") == schema.get("maxItems"):
            message = f"{owner}expected {demand} numbers, not {len(given)}; write decimals with a point"
            yield Problem("row-length", message, at)
        case _:
            yield Problem("schema", f"{owner}{error.message[:200]}", at)
