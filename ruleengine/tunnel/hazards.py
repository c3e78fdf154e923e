"""Smoke and heat at head height from a three-dimensional run, as a plain table or as FDS's device file."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.common.text import decode, read_bytes
from ruleengine.tunnel.description import HazardRun

MAX_BYTES = 100_000_000
MAX_ROWS = 500_000
PLACES = ("position", "distance")  # from the tube's first portal, or from the middle of the fire
# The unit of each column, and the values that can be meant in it.
QUANTITIES = {
    "temperature": ("°C", -60.0, 2500.0),
    "extinction": ("1/m", 0.0, 1e4),
    "co": ("ppm", 0.0, 1e6),
    "hcn": ("ppm", 0.0, 1e6),
    "co2": ("%", 0.0, 100.0),
    "o2": ("%", 0.0, 25.0),
}
UNITS = {"fires": "", "time": "s", **dict.fromkeys(PLACES, "m")} | {
    q: each[0] for q, each in QUANTITIES.items()
}
# An FDS device is named after its quantity and its distance from the fire, such as CO2_-35.
DEVICES = {"TEMP": "temperature", "EXT": "extinction", "CO": "co", "HCN": "hcn", "CO2": "co2", "O2": "o2"}
FIRES_DEVICE = "FIRES "  # the rest of this device's name says which fires the run stands for
_FDS_UNITS = {"C": ("°C", 1.0), "1/m": ("1/m", 1.0)}
_PER_FRACTION = {"ppm": 1e6, "%": 100.0}
_ROUNDING = 1e-6  # by which another program's output may fall below 0

Points = dict[tuple[float, float], dict[str, float]]  # by time and place


def read_hazards_file(path: Path, fires: str = "") -> tuple[HazardRun, ...]:
    """`fires` takes the place of what the file says about the fires that it stands for."""
    runs = read_hazards(decode(read_bytes(path, MAX_BYTES), str(path)).text, Location(str(path)))
    if fires and len(runs) > 1:
        raise fault(
            "bad-hazards", "holds several runs, so it must name their fires itself", Location(str(path))
        )
    return (HazardRun(_words(fires), runs[0].table),) if fires else runs


def read_hazards_files(options: Iterable[str]) -> tuple[HazardRun, ...]:
    """Each is FILE, or FIRES=FILE."""
    runs: list[HazardRun] = []
    for option in options:
        fires, _, path = (
            ("", "", option) if "=" not in option or Path(option).exists() else option.partition("=")
        )
        runs += read_hazards_file(Path(path), fires)
    return _distinct(runs, Location("--hazards"))


def _distinct(runs: Iterable[HazardRun], at: Location) -> tuple[HazardRun, ...]:
    found: dict[frozenset[str], HazardRun] = {}
    for run in runs:
        if found.setdefault(frozenset(run.fires.lower().split()), run) is not run:
            raise fault("bad-hazards", f"two runs stand for the same fires ({run.fires or 'all'})", at)
    return tuple(found.values())


def listed_hazards(value: Any, at: Location) -> tuple[HazardRun, ...]:
    """As a saved result holds them."""
    is_listed = isinstance(value, list | tuple) and all(isinstance(each, Mapping) for each in value)
    if not is_listed or not all(
        isinstance(each.get("table"), str) and set(each) <= {"fires", "table"} for each in value
    ):
        raise fault("bad-hazards", "hazards must be a list of blocks, each with a table and its fires", at)
    runs = (
        HazardRun(_words(str(each.get("fires") or "")) or run.fires, run.table)
        for each in value
        for run in read_hazards(each["table"], at)
    )
    return _distinct(runs, at)


def read_hazards(text: str, at: Location) -> tuple[HazardRun, ...]:
    first_line = text.lstrip().partition("\n")[0]
    separator = max(",;\t", key=first_line.count)
    try:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        rows = [[cell.strip() for cell in row] for row in reader]
    except csv.Error as error:
        raise fault("bad-hazards", f"is not a CSV file: {error}", at) from None
    if all(not row[-1] for row in rows if row):  # each line ends in a separator
        rows = [row[:-1] for row in rows]
    numbered = [(line, row) for line, row in enumerate(rows, 1) if any(row)]
    if len(numbered) < 3:
        raise fault("bad-hazards", "needs a line of headings and at least two rows", at)
    if numbered[0][1][0] == "s" and numbered[1][1][0] == "Time":
        return (_from_devices(numbered[0][1], numbered[1][1], numbered[2:], at),)
    return _from_columns(numbered[0][1], numbered[1:], at)


def _words(text: str) -> str:
    return " ".join(text.replace(",", " ").split())


def _cells(names: Sequence[str], line: int, row: Sequence[str], at: Location) -> dict[str, str]:
    if len(row) != len(names):
        raise fault(
            "bad-hazards", f"line {line} has {len(row)} cells, and there are {len(names)} headings", at
        )
    return dict(zip(names, row, strict=True))


def _number(cell: str, name: str, line: int, at: Location) -> float:
    try:
        number = float(cell)
    except ValueError:
        number = math.nan
    if not math.isfinite(number) or "_" in cell:
        raise fault("bad-hazards", f"line {line}: {name} is '{cell}', which is not a number like 1.5", at)
    return number


def _column(heading: str, at: Location) -> str:
    name, unit = re.fullmatch(r"(?s)(.*?)\s*(?:[(\[](.*)[)\]])?", heading).groups()  # type: ignore[union-attr]
    name = name.lower().replace("₂", "2")
    if name not in UNITS:
        hint = spelling_hint(name, UNITS)
        raise fault("bad-hazards", f"'{heading}' is not a column of hazards{hint}", at)
    if unit is not None and unit.strip().lstrip("°") != UNITS[name].lstrip("°"):
        raise fault("bad-hazards", f"{name} must be in {UNITS[name] or 'words'}, not in {unit}", at)
    return name


def _from_columns(
    headings: list[str], rows: Iterable[tuple[int, list[str]]], at: Location
) -> tuple[HazardRun, ...]:
    names = [_column(heading, at) for heading in headings]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise fault("bad-hazards", f"the column {repeated[0]} is given twice", at)
    places = [name for name in PLACES if name in names]
    if len(places) != 1:
        raise fault("bad-hazards", "needs one of the columns position and distance, and not both", at)
    if missing := [name for name in ("time", *QUANTITIES) if name not in names]:
        raise fault(
            "bad-hazards", f"lacks the columns {', '.join(missing)}; write 0 for a gas that is absent", at
        )
    runs: dict[str, Points] = {}
    for line, row in rows:
        cells = _cells(names, line, row, at)
        points = runs.setdefault(_words(cells.pop("fires", "")), {})
        values = {name: _number(cell, name, line, at) for name, cell in cells.items()}
        point = values.pop("time"), values.pop(places[0])
        if points.setdefault(point, values) is not values:
            raise fault("bad-hazards", f"line {line} repeats {point[0]:g} s at {point[1]:g} m", at)
    return tuple(HazardRun(fires, _table(places[0], points, at)) for fires, points in runs.items())


def _from_devices(
    units: list[str], names: list[str], rows: Iterable[tuple[int, list[str]]], at: Location
) -> HazardRun:
    """Devices of other names are the user's own, and are left alone."""
    devices: dict[str, tuple[str, float, float]] = {}
    for name, unit in _cells(names, 1, units, at).items():
        if not (match := re.fullmatch(rf"({'|'.join(DEVICES)})_([-+]?\d+(?:\.\d+)?)", name)):
            continue
        quantity = DEVICES[match[1]]
        wanted = UNITS[quantity]
        given, factor = (
            (wanted, _PER_FRACTION.get(wanted)) if unit == "mol/mol" else _FDS_UNITS.get(unit, (unit, 1.0))
        )
        if given != wanted or factor is None:
            raise fault("bad-hazards", f"the device {name} is in '{unit}', which does not give {wanted}", at)
        if names.count(name) > 1:
            raise fault("bad-hazards", f"the device {name} is given twice", at)
        devices[name] = quantity, float(match[2]), factor
    if not devices:
        raise fault(
            "bad-hazards", f"has no devices named like {', '.join(f'{name}_25' for name in DEVICES)}", at
        )
    points: Points = {}
    for line, row in rows:
        cells = _cells(names, line, row, at)
        time = _number(cells["Time"], "Time", line, at)
        for name, (quantity, distance, factor) in devices.items():
            points.setdefault((time, distance), {})[quantity] = factor * _number(cells[name], name, line, at)
    fires = " ".join(name.removeprefix(FIRES_DEVICE) for name in names if name.startswith(FIRES_DEVICE))
    return HazardRun(_words(fires), _table("distance", points, at))


def _table(place: str, points: Points, at: Location) -> str:
    """Checked, and in one order: by time, and then by place."""
    times, places = (sorted({point[axis] for point in points}) for axis in (0, 1))
    if len(times) < 2 or len(places) < 2:
        raise fault("bad-hazards", "a run needs at least two times and two places", at)
    if len(points) > MAX_ROWS:
        raise fault("too-large", f"a run has {len(points):,} points, and the limit is {MAX_ROWS:,}", at)
    if times[0] > 0:
        raise fault(
            "bad-hazards", f"a run must start at 0 s, when traffic is blocked, not at {times[0]:g} s", at
        )
    lines = [",".join(("time", place, *QUANTITIES))]
    for time, x in ((time, x) for time in times for x in places):
        values, where = points.get((time, x), {}), f"at {time:g} s and {x:g} m"
        for name, (unit, least, most) in QUANTITIES.items():
            if name not in values:
                raise fault("bad-hazards", f"there is no {name} {where}; every time needs every place", at)
            if not least - _ROUNDING <= values[name] <= most:
                raise fault("bad-hazards", f"{name} {where} cannot be {values[name]:g} {unit}", at)
        cells = (f"{max(values[name], least):.6g}" for name, (_, least, _) in QUANTITIES.items())
        lines.append(",".join((f"{time:.9g}", f"{x:.9g}", *cells)))
    if min(points[times[0], x]["temperature"] for x in places) > 100:
        raise fault(
            "bad-hazards", "the whole tube starts at over 100 °C; are the temperatures in kelvin?", at
        )
    if max(values["o2"] for values in points.values()) < 1:
        raise fault("bad-hazards", "o2 is under 1 % everywhere; give it in per cent, not as a fraction", at)
    return "\n".join(lines) + "\n"
