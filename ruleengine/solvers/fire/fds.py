"""An input file for NIST's Fire Dynamics Simulator (FDS), for the stretch about one fire. We have never run
one.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ruleengine.tunnel.hazards import FIRES_DEVICE

from ..constants import GRAVITY, HEAD_HEIGHT, ZERO_CELSIUS
from .history import FireHistory

REACH = 300.0  # m on each side of the fire
CELL, MESH_LENGTH, DEVICE_SPACING = 0.5, 50.0, 10.0  # m
RAMP_INTERVAL = 20.0  # s
HEAT_OF_COMBUSTION = 40e6  # J/kg of the fuel that stands for the vehicle
SOOT_EXTINCTION = 8700.0  # m²/kg, which FDS takes unless it is told otherwise
BURNER_FLUX = 2e6  # W/m², about the most that a pool of fuel gives
_DEVICES = {
    "TEMP": "QUANTITY='TEMPERATURE'",
    "EXT": "QUANTITY='EXTINCTION COEFFICIENT'",
    "CO": "QUANTITY='VOLUME FRACTION', SPEC_ID='CARBON MONOXIDE'",
    "HCN": "QUANTITY='VOLUME FRACTION', SPEC_ID='HYDROGEN CYANIDE'",
    "CO2": "QUANTITY='VOLUME FRACTION', SPEC_ID='CARBON DIOXIDE'",
    "O2": "QUANTITY='VOLUME FRACTION', SPEC_ID='OXYGEN'",
}
_WARNING = """NEVER RUN. tunnelrisk wrote this file. We have never tried one in FDS, so check every line.
The tube is a rectangle of about the right area and height, with no vehicles and no jet fans. x counts from
the middle of the fire. The air speed at the inlet is that of the one-dimensional simulation. Choose the cell
size by a study of the grid. Pass the file that ends in _devc.csv to tunnelrisk with --hazards.
"""


def fds_input(history: FireHistory, name: str, fires: str) -> str:
    """`fires` says which simulated fires the results will stand for."""
    flow = history.case.flow
    tube, fire = flow.tube, flow.source.position
    height, half_width = _snapped(tube.height), _snapped(tube.area / _snapped(tube.height) / 2)
    start, end = -_snapped(min(REACH, fire)), _snapped(min(REACH, tube.length - fire))
    section = f"{-half_width:g},{half_width:g},0,{height:g}"
    edges = np.cumsum([0.0, *flow.section_lengths])
    levels = np.cumsum([0.0, *np.multiply(flow.section_lengths, flow.section_gradients)])
    slope = math.atan(np.diff(np.interp([fire + start, fire + end], edges, levels))[0] / (end - start))
    lines = [
        _WARNING,
        f"&HEAD CHID='{name}', TITLE='Never run: a tunnel fire of {flow.source.heat_release / 1e6:g} MW' /",
        f"&TIME T_END={flow.duration:g} /",
        f"&DUMP DT_DEVC={flow.time_step:g}, COLUMN_DUMP_LIMIT=.FALSE. /",
        f"&MISC TMPA={tube.air_temperature - ZERO_CELSIUS:.1f}, "
        f"GVEC={-GRAVITY * math.sin(slope):.4f},0,{-GRAVITY * math.cos(slope):.4f} /",
        "&PRES TUNNEL_PRECONDITIONER=.TRUE. /",
    ]
    for low in np.arange(start, end, MESH_LENGTH):
        high = min(low + MESH_LENGTH, end)
        counts = ",".join(str(round(size / CELL)) for size in (high - low, 2 * half_width, height))
        lines.append(f"&MESH IJK={counts}, XB={low:g},{high:g},{section} /")
    lines += [
        "&MATL ID='CONCRETE', DENSITY=2200, CONDUCTIVITY=1.5, SPECIFIC_HEAT=0.9 /",
        "&SURF ID='LINING', DEFAULT=.TRUE., MATL_ID='CONCRETE', THICKNESS=0.3 /",
        *_fire(history, start, end, half_width),
        *_ends(history, start, end),
        *_ducts(history, start, end, half_width, height),
        *(
            f"&DEVC ID='{FIRES_DEVICE}{word}', QUANTITY='TIME', XYZ=0,0,{HEAD_HEIGHT} /"
            for word in fires.split()
        ),
    ]
    # The devices stand beside the lane, where people walk.
    for x in np.arange(math.floor(start / DEVICE_SPACING) + 1, end / DEVICE_SPACING) * DEVICE_SPACING:
        place = f"XYZ={x:g},{half_width - 1.5 * CELL:g},{HEAD_HEIGHT}"
        lines += [f"&DEVC ID='{kind}_{x:g}', {quantity}, {place} /" for kind, quantity in _DEVICES.items()]
    return "\n".join([*lines, "&TAIL /", ""])


def _snapped(length: float) -> float:
    return max(round(length / CELL), 1) * CELL


def _ramp(name: str, history: FireHistory, values: np.ndarray) -> Iterator[str]:
    for time in np.unique([*np.arange(0.0, history.times[-1], RAMP_INTERVAL), history.times[-1]]):
        yield f"&RAMP ID='{name}', T={time:g}, F={np.interp(time, history.times, values):.3f} /"


def _fire(history: FireHistory, start: float, end: float, half_width: float) -> Iterator[str]:
    source, emissions = history.case.flow.source, history.case.emissions
    if not source.heat_release:
        return
    fuel = source.heat_release / HEAT_OF_COMBUSTION
    soot, cyanide = source.obscuration / SOOT_EXTINCTION / fuel, emissions.hcn / fuel
    # The fuel needs more nitrogen than its cyanide takes. Carbon dioxide follows from what is left.
    yield (
        f"&REAC FUEL='VEHICLE', C=1, H=1.8, N={cyanide:.4f}, "
        f"HEAT_OF_COMBUSTION={HEAT_OF_COMBUSTION / 1e3:g}, CO_YIELD={emissions.co / fuel:.4f}, "
        f"SOOT_YIELD={soot:.4f}, HCN_YIELD={cyanide:.4f} /"
    )
    side = min(1.5, half_width - CELL)
    reach = _snapped(source.heat_release / BURNER_FLUX / (4 * side))
    low, high = max(-reach, start), min(reach, end)
    area = 2 * side * (high - low)
    yield f"&SURF ID='FIRE', HRRPUA={source.heat_release / 1e3 / area:.1f}, RAMP_Q='FIRE' /"
    yield from _ramp("FIRE", history, history.heat_release / source.heat_release)
    yield f"&OBST XB={low:g},{high:g},{-side:g},{side:g},0,{CELL:g}, SURF_IDS='FIRE','LINING','LINING' /"


def _ends(history: FireHistory, start: float, end: float) -> Iterator[str]:
    """The end at which more air enters gets our air speed, and the other is open."""
    faces = np.abs(history.faces - history.case.flow.source.position - [[start], [end]]).argmin(axis=1)
    inward = history.air_speed[:, faces] * [1, -1]
    inlet = int(inward.mean(axis=0).argmax())
    yield "&SURF ID='INLET', VEL=-1, RAMP_V='INLET' /"
    yield from _ramp("INLET", history, inward[:, inlet])
    yield f"&VENT PBX={(start, end)[inlet]:g}, SURF_ID='INLET' /"
    yield f"&VENT PBX={(end, start)[inlet]:g}, SURF_ID='OPEN' /"


def _ducts(history: FireHistory, start: float, end: float, half_width: float, height: float) -> Iterator[str]:
    """Extraction is a slot in the ceiling, and supply is a slot at the foot of a wall."""
    flow = history.case.flow
    plant, fire = flow.ventilation, flow.source.position
    reach, middle = max(plant.extraction_length, flow.source.length) / 2, plant.extraction_position
    ducts = (
        (
            "EXTRACTION",
            history.extraction_flow,
            1,
            (middle - reach, middle + reach),
            f"-1,1,{height:g},{height:g}",
        ),
        (
            "SUPPLY",
            history.supply_flow,
            -1,
            (plant.supply_zone_start, plant.supply_zone_end),
            f"{-half_width:g},{-half_width:g},0,{CELL:g}",
        ),
    )
    for name, flows, sign, zone, slot in ducts:
        first, last = np.clip(zone, 0.0, flow.tube.length) - fire
        low, high = max(first, start), min(last, end)
        if flows.any() and high > low:
            within = sign * flows.max() * (high - low) / (last - first)
            yield f"&SURF ID='{name}', VOLUME_FLOW={within:.1f}, RAMP_V='{name}' /"
            yield from _ramp(name, history, flows / flows.max())
            yield f"&VENT XB={low:.1f},{high:.1f},{slot}, SURF_ID='{name}' /"
