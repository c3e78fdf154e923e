"""A tunnel as its user described it."""

import copy
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ruleengine.common.numbers import exact, with_unit
from ruleengine.common.problems import Location
from ruleengine.tunnel.fields import TUBES, Field, FieldValue

Slot = tuple[str, int]  # a field's name and a tube; tube 0 is the whole tunnel
APPLIES_TO = ("tunnel", "reference", "both")


class Note(NamedTuple):
    code: str
    clause: str | None
    text: str


class Entry(NamedTuple):
    field: Field
    value: FieldValue
    at: Location
    remark: Note | None = None


class Event(NamedTuple):
    frequency: float  # a year
    victims: float
    scenario: str = ""


class HazardRun(NamedTuple):
    """The fields of one three-dimensional run."""

    fires: str  # words that the simulated fires it stands for all have; empty for all fires of this tunnel
    table: str  # CSV, as `tunnel.hazards` checks and orders it


class Request(NamedTuple):
    """A choice of reading, or an override. Only the method can tell whether it makes sense."""

    value: Any
    reason: str
    at: Location
    applies_to: str = ""  # of an override: tunnel, reference or both


@dataclass
class MethodRequests:
    at: Location
    readings: dict[str, Request] = field(default_factory=dict)
    overrides: dict[str, Request] = field(default_factory=dict)


def slot_name(slot: Slot) -> str:
    name, tube = slot
    return f"tube{tube}.{name}" if tube else name


def written(described: Field, value: FieldValue) -> Any:
    """A value as a tunnel file would hold it."""
    if isinstance(value, tuple):
        return [{name: written(described.items[name], cell) for name, cell in row.items()} for row in value]
    if isinstance(value, str | bool):
        return value
    if math.isinf(value):
        return "none"
    return int(value) if described.type == "count" else with_unit(exact(value), described.unit)


def _unmistakable(value: Any) -> Any:
    """3.125 would be read back as perhaps 3125, so it is written as the text 3.1250."""
    return exact(value) if isinstance(value, float) and len(exact(value)) > len(repr(float(value))) else value


@dataclass(eq=False)
class Tunnel(Mapping[str, Any]):
    """Reads as a mapping of fields in their own units, so `{**tunnel, "length": 900}` is a new tunnel."""

    name: str = ""
    entries: dict[Slot, Entry] = field(default_factory=dict)
    requests: dict[str, MethodRequests] = field(default_factory=dict)
    remarks: list[Note] = field(default_factory=list)
    events: tuple[Event, ...] = ()  # from another program, for a method with an F-N curve
    hazards: tuple[HazardRun, ...] = ()  # from another program, for a method that simulates fires
    project: dict[str, Any] = field(default_factory=dict)  # for the report

    def __getitem__(self, key: str) -> Any:
        return self._plain()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._plain())

    def __len__(self) -> int:
        return len(self._plain())

    def __repr__(self) -> str:
        return f"Tunnel({self._plain()!r})"

    @property
    def stated(self) -> dict[Slot, Entry]:
        """The entries without the copies that a method's hidden fields get."""
        return {slot: entry for slot, entry in self.entries.items() if not entry.field.written_as}

    def _plain(self) -> dict[str, Any]:
        plain: dict[str, Any] = {"name": self.name} if self.name else {}
        for slot, (described, value, *_) in self.stated.items():
            if isinstance(value, tuple):
                plain[slot_name(slot)] = [dict(row) for row in value]
            elif isinstance(value, float) and described.type == "count":
                plain[slot_name(slot)] = int(value)
            else:
                plain[slot_name(slot)] = None if value == math.inf else value
        if methods := self._written_requests():
            plain["methods"] = methods
        if self.events:
            plain["events"] = [event._asdict() for event in self.events]
        if self.hazards:
            plain["hazards"] = [run._asdict() for run in self.hazards]
        return plain | ({"project": copy.deepcopy(self.project)} if self.project else {})

    def document(self) -> dict[str, Any]:
        """The content of a tunnel file that describes this tunnel."""
        document: dict[str, Any] = {"name": self.name}
        count = self.entries.get((TUBES, 0))
        listed = count is not None and any(tube for _, tube in self.entries)
        tubes: list[dict[str, Any]] = [{} for _ in range(written(*count[:2]) if count and listed else 0)]
        for (name, tube), entry in self.stated.items():
            if 0 < tube <= len(tubes):
                tubes[tube - 1][name] = written(entry.field, entry.value)
            else:
                document[slot_name((name, tube))] = written(entry.field, entry.value)
        if tubes:
            document[TUBES] = tubes
        if methods := self._written_requests():
            document["methods"] = methods
        if self.events:
            document["events"] = [event._asdict() for event in self.events]
        if self.hazards:
            document["hazards"] = [run._asdict() for run in self.hazards]
        return document | ({"project": copy.deepcopy(self.project)} if self.project else {})

    def _written_requests(self) -> dict[str, Any]:
        def section(requests: dict[str, Request], key: str) -> dict[str, Any]:
            return {
                name: {key: _unmistakable(value), "reason": reason} | ({"applies_to": scope} if scope else {})
                if reason
                else value
                for name, (value, reason, _, scope) in requests.items()
            }

        return {
            method: {
                "readings": section(own.readings, "choice"),
                "overrides": section(own.overrides, "value"),
            }
            for method, own in self.requests.items()
            if own.readings or own.overrides
        }
