"""Small tools for making changed copies of entries, whose parts keep their places in the files."""

from collections.abc import Iterable, Mapping
from typing import Any

from ruleengine.common.document import Entries, Items, Text
from ruleengine.common.problems import Location, fault


def entries_at(at: Location, given: Mapping[str, Any]) -> Entries:
    entries = Entries(
        {key if isinstance(key, Text) else text_at(at, key): value for key, value in given.items()}
    )
    entries.at = at
    return entries


def items_at(at: Location, given: Iterable[Any]) -> Items:
    items = Items(given)
    items.at = at
    return items


def text_at(at: Location, content: str) -> Text:
    text = Text(content)
    text.at = at
    return text


def changed(old: Entries, change: Entries, owner: str, rivals: Iterable[str] = ()) -> Entries:
    """The old keys with the new ones in their place. A key set to ~ is dropped, and so are the rivals."""
    for key, value in change.items():
        if value is None and key not in old:
            raise fault("unknown-key", f"{owner}: there is no '{key}' to drop", change.key(key).at)
    dropped = {*change, *rivals}
    kept = {key: value for key, value in old.items() if key not in dropped}
    return entries_at(change.at, kept | {key: value for key, value in change.items() if value is not None})


def without(spec: Entries, *keys: str) -> Entries:
    return entries_at(spec.at, {key: value for key, value in spec.items() if key not in keys})
