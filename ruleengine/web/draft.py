"""The names of the controls that describe the tunnel, and the values that can go into them."""

import re
from typing import Any

import yaml

from ruleengine.common.document import Number

TUNNEL = "tunnel"
NAME = f"{TUNNEL}/name"
FIELDS = f"{TUNNEL}/field"  # A field that is a list is a table beneath it.
TUBE_VALUES = f"{TUNNEL}/tube"
PROJECT = f"{TUNNEL}/project"
SOURCES = f"{TUNNEL}/sources"
SOURCE_IS_TEXT = f"{TUNNEL}/source-is-text"  # The file gave one text, and no list.
READINGS = f"{TUNNEL}/reading"  # Then METHOD/READING.
READING_REASONS = f"{TUNNEL}/reason"  # Then METHOD/READING/CHOICE, since a reason holds for one choice alone.
OVERRIDES = f"{TUNNEL}/override"
ATTACHED = f"{TUNNEL}/attached"  # Long tables from other programs, as YAML.
OTHERS = f"{TUNNEL}/other"  # Entries of an opened file that fit no control, as YAML.

ATTACHMENTS = ("events", "hazards")
_NEEDS_NO_QUOTES = re.compile(r"(?!(true|false|null)$)-?\w([\w .%/+@-]*[\w%.])?")


def yaml_of(value: Any) -> str:
    """On one line. A number keeps its spelling, on which its reading can depend."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{yaml_of(key)}: {yaml_of(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(yaml_of, value))}]"
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, Number) or _NEEDS_NO_QUOTES.fullmatch(str(value)):
        return str(value)
    return yaml.safe_dump(str(value), default_style='"', allow_unicode=True, width=float("inf")).strip()


def typed_text(value: Any) -> str:
    """A part of a file as a user would type it."""
    if isinstance(value, dict | list):
        return yaml_of(value)
    return "" if value is None else ("yes" if value else "no") if isinstance(value, bool) else str(value)
