"""A table of events from another program: frequency a year, victims and, if wished, a scenario."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ruleengine.common.document import Number, place_of
from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.tunnel.description import Event
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.values import plain_key, read_entry

MAX_EVENTS = 30_000

_COLUMNS = Event._fields
_NUMBERS = (
    Field("frequency", "Frequency", unit="1/year", limits=(0, 1000)),
    Field("victims", "Victims", limits=(0, 1e7)),
)
_COULD_BE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def listed_events(given: Any, at: Location) -> tuple[Event, ...]:
    """As a tunnel file or a saved result holds them."""
    if (
        isinstance(given, str)
        or not isinstance(given, Sequence)
        or not all(isinstance(row, Mapping) for row in given)
    ):
        raise fault("wrong-type", "events: takes a list whose items each have frequency and victims", at)
    rows = [
        (
            {plain_key(key): float(cell) if isinstance(cell, Number) else cell for key, cell in row.items()},
            place_of(row) or at,
        )
        for row in given
    ]
    for cells, place in rows:
        for key in cells.keys() - set(_COLUMNS):
            raise fault("unknown-key", f"events: '{key}' is unknown{spelling_hint(key, _COLUMNS)}", place)
    return _events(rows, at)


def read_events_file(path: Path, tell: Callable[[str], None] = lambda note: None) -> tuple[Event, ...]:
    """`tell` is given each note on how the table was read."""
    from ruleengine.tunnel.event_tables import event_rows

    rows, separator = event_rows(path, tell)
    return _events(rows, Location(str(path)), separator)


def _events(
    rows: list[tuple[dict[str, Any], Location]], at: Location, separator: str = ""
) -> tuple[Event, ...]:
    from ruleengine.tunnel.tables.totals import is_total_label  # which needs NumPy

    if not 0 < len(rows) <= MAX_EVENTS:
        raise fault("no-events", f"there are {len(rows):,} events; give 1 to {MAX_EVENTS:,}", at)
    texts = [
        cell.strip()
        for cells, _ in rows
        for field in _NUMBERS
        if isinstance(cell := cells.get(field.name), str)
    ]
    marks = {
        mark for text in texts for mark in ".," if mark in text and not _COULD_BE_THOUSANDS.fullmatch(text)
    }
    decimal_mark = marks.pop() if len(marks) == 1 else "." if separator == "," and not marks else None
    problems, events = Problems(), []
    for cells, place in rows:
        with problems.collecting():
            frequency, victims = (
                _number(field, cells.get(field.name), place, decimal_mark) for field in _NUMBERS
            )
            scenario = cells.get("scenario") or ""
            if is_total_label(str(scenario), is_described=True):
                message = f"row {place.line} is a total, which would count the events twice; take it out"
                raise fault("row-of-totals", message, place)
            events.append(
                Event(
                    frequency,
                    victims,
                    f"{scenario:g}" if isinstance(scenario, float) else str(scenario).strip(),
                )
            )
    problems.raise_any()
    return tuple(events)


def _number(field: Field, cell: Any, at: Location, decimal_mark: str | None) -> float:
    name = f"row {at.line}, {field.name}" if at.line else field.name
    if cell is None or not str(cell).strip():
        raise fault("missing-key", f"{name}: is blank", at)
    if isinstance(cell, str) and _COULD_BE_THOUSANDS.fullmatch(cell.strip()) and decimal_mark:
        # The rest of the table shows which mark is the decimal one.
        cell = float(cell.replace(",", ".") if decimal_mark in cell else re.sub("[.,]", "", cell))
    value = read_entry(field, cell, at, name).value
    assert isinstance(value, float)
    return value
