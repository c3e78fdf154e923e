"""What a tunnel file says about the project, for the report. It plays no part in a result."""

from collections.abc import Mapping
from typing import Any

from ruleengine.common.document import place_of
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.tunnel.values import plain_key

FACTS = ("client", "author", "checker", "revision", "date", "description", "sources")


def read_project(given: Any, at: Location) -> dict[str, Any]:
    """`sources` is a text, a list of texts, or a text for each field."""
    if not isinstance(given, Mapping):
        raise fault("wrong-type", f"project: takes a block with any of {', '.join(FACTS)}", at)
    project: dict[str, Any] = {}
    for key, value in given.items():
        name, own_at = plain_key(key), place_of(key) or at
        if name not in FACTS:
            raise fault("unknown-key", f"project: '{key}' is unknown{spelling_hint(name, FACTS)}", own_at)
        if name == "sources" and isinstance(value, Mapping):
            project[name] = {str(field): _text(source, name, own_at) for field, source in value.items()}
        elif name == "sources" and isinstance(value, list | tuple):
            project[name] = [_text(source, name, own_at) for source in value]
        elif text := _text(value, name, own_at):
            project[name] = text
    return project


def _text(value: Any, name: str, at: Location) -> str:
    if isinstance(value, Mapping | list | tuple):
        raise fault("wrong-type", f"project: {name} takes text; put it in quotes", at)
    return "" if value is None else str(value).strip()
