"""A tunnel with some of its fields changed."""

from collections.abc import Iterable
from dataclasses import replace

from ruleengine.tunnel.description import Entry, Slot, Tunnel
from ruleengine.tunnel.fields import Field


def column_number(entry: Entry) -> float:
    """Of a field that is no list, as a `FieldColumn` holds it."""
    assert not isinstance(entry.value, tuple)
    return float(entry.field.choices.index(entry.value) if isinstance(entry.value, str) else entry.value)


def rivals_of(tunnel: Tunnel, slot: Slot, described: Field) -> list[Slot]:
    """The entries that would hide a new value: a tube's own, and those of the field's alternative."""
    name, tube = slot
    return [
        (other, other_tube)
        for (other, other_tube), entry in tunnel.entries.items()
        if (other, other_tube) != slot
        and (not tube or other_tube == tube)
        and (name in (other, entry.field.instead_of) or other == described.instead_of)
    ]


def cleared_for(tunnel: Tunnel, changed: Iterable[tuple[Slot, Field]]) -> Tunnel:
    """Without these fields and their rivals."""
    gone = {each for slot, described in changed for each in (slot, *rivals_of(tunnel, slot, described))}
    return replace(
        tunnel, entries={slot: entry for slot, entry in tunnel.entries.items() if slot not in gone}
    )
