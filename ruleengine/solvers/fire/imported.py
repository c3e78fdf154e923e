"""The fields of a three-dimensional run in place of our own smoke, and our own in the same form."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Floats
from ..constants import ZERO_CELSIUS
from ..contract import SolverError
from ..smoke.conditions import Conditions
from ..smoke.simulation import Flow

FURTHEST_HEAT = 200.0  # m; fields that are hottest further from a fire than this belong to another one
_SLACK = 1e-3  # s or m


@lru_cache(maxsize=8)
def _parsed(table: str) -> tuple[bool, Floats, Floats, Floats]:
    """Whether places count from the fire, the times, the places, and the fields as (field, time, place)."""
    heading, *lines = table.splitlines()
    columns = np.loadtxt(lines, delimiter=",").T
    times, places = np.unique(columns[0]), np.unique(columns[1])
    fields = columns[2:].reshape(len(Conditions._fields), times.size, places.size)
    fields[0] += ZERO_CELSIUS
    return "distance" in heading, times, places, fields


def with_imported(own: Conditions, flow: Flow, table: str) -> Conditions:
    """Our own smoke remains beyond the stretch that the table covers. The table is as the tunnel holds it."""
    is_relative, times, places, fields = _parsed(table)
    fire = flow.case.source.position
    places = places + fire if is_relative else places
    if times[-1] < flow.times[-1] - _SLACK:
        raise SolverError(
            "duration",
            f"the run lasts {flow.times[-1]:g} s, and the fields of --hazards end at {times[-1]:g} s",
        )
    heat = fields[0].max(axis=0)
    if (gap := np.abs(places[heat == heat.max()] - fire).min()) > FURTHEST_HEAT:
        raise SolverError(
            "fire_position",
            f"the fields of --hazards are hottest {gap:.0f} m from the fire at {fire:.0f} m; name the fires "
            "that they stand for, or give each place as its distance from the fire",
        )
    centres = flow.layout.centres
    covered = (centres >= places[0] - _SLACK) & (centres <= places[-1] + _SLACK)
    merged = np.array(own)
    merged[:, :, covered] = _resampled(_resampled(fields, 1, times, flow.times), 2, places, centres[covered])
    return Conditions(*merged)


def _resampled(fields: Floats, axis: int, given: Floats, wanted: Floats) -> Floats:
    index = np.interp(wanted, given, np.arange(given.size))
    low, high = (fields.take(end(index).astype(np.intp), axis) for end in (np.floor, np.ceil))
    between: Floats = low + (high - low) * (index % 1).reshape((-1, 1) if axis == 1 else -1)
    return between


def as_table(conditions: Conditions, times: Floats, distances: Floats, fires: str) -> str:
    """The text of a file for `--hazards`."""
    fields = np.array(conditions).transpose(1, 2, 0) - [ZERO_CELSIUS, 0, 0, 0, 0, 0]
    fields[..., 1:] = np.where(fields[..., 1:] < 1e-9, 0.0, fields[..., 1:])
    lines = [
        "fires,time (s),distance (m),temperature (°C),extinction (1/m),co (ppm),hcn (ppm),co2 (%),o2 (%)"
    ]
    for time, row in zip(times, fields.tolist(), strict=True):
        for distance, values in zip(distances, row, strict=True):
            lines.append(",".join((fires, f"{time:.9g}", f"{distance:.4f}", *(f"{v:.6g}" for v in values))))
    return "\n".join(lines) + "\n"
