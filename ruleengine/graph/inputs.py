"""The number behind each input node."""

from typing import Any

from ruleengine.language.program import Key, Program
from ruleengine.tunnel.description import Entry, Tunnel


def encoded(program: Program, value: Any) -> float:
    """A field's value as the float that the program computes with. A list counts as its length."""
    if isinstance(value, str):
        return float(program.words[value])
    return float(len(value) if isinstance(value, tuple) else value)


def input_at(program: Program, tunnel: Tunnel, key: Key) -> tuple[float, Entry]:
    name, _, column = key.name.partition(".")
    tube = int(key.members[0]) if key.members else 0
    entry = tunnel.entries.get((name, tube)) or tunnel.entries[name, 0]
    if not column:
        return encoded(program, entry.value), entry
    assert isinstance(entry.value, tuple)
    position = int(key.members[1])
    if not tube or (name, tube) in tunnel.entries:
        return encoded(program, entry.value[position - 1][column]), entry
    cell = encoded(program, entry.value[-position][column])
    return (0.0 - cell if column in entry.field.mirrored else cell), entry
