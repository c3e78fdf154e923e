"""The fire tests as scenarios of the solver, and what the solver gives at their probes."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil, inf, sqrt
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ruleengine.solvers.arrays import Floats
from ruleengine.solvers.constants import HEAD_HEIGHT, ZERO_CELSIUS
from ruleengine.solvers.fire.case import fire_case
from ruleengine.solvers.smoke.calibration import CALIBRATED, Calibration
from ruleengine.solvers.smoke.interface import upper_weight
from ruleengine.solvers.smoke.simulation import simulate

from . import fire_tests as tests
from .fire_tests import AREA, FAN_FLOW, FIRE_POSITION, JET_SPEED, LENGTH, LOOPS, PERIMETER, WARM, FireTest
from .page import Comparison
from .scenarios import Scenario, empty_tube

AIR_DENSITY = 1.2  # assumed, the same for every test
# Soot for each MJ, from usual yields: 6 % for the Memorial Tunnel's fuel oil, and NIST's 1.5 % and 1 %.
OIL_SOOT, HEPTANE_SOOT, PROPANE_SOOT = 0.06 / 43, 0.015 / 44.6, 0.01 / 46
WU_BAKAR_SCALE = 28.0  # those tunnels are run at this size by Froude's law, which makes them 7 m high

# The portals are narrower than the tube. Air enters by a sharp edge and a widening, and leaves as a jet.
_NARROWING = AREA / tests.PORTAL_AREA
INLET_LOSS = 0.5 * _NARROWING**2 + (_NARROWING - 1) ** 2
OUTLET_LOSS = _NARROWING**2


def fitted_friction(cold_flows: Sequence[tuple[int, float]]) -> float:
    """The Darcy factor at which the losses balance the fans in cold air."""
    losses = fmean(
        2 * fans * FAN_FLOW * (JET_SPEED - flow / AREA) * AREA / flow**2 for fans, flow in cold_flows
    )
    return (losses - INLET_LOSS - OUTLET_LOSS) * 4 * AREA / (PERIMETER * LENGTH)


FRICTION = fitted_friction(tests.COLD_FLOWS)


class Setup(NamedTuple):
    smoke_model: str = "two-layer"
    fitted: Calibration = CALIBRATED


class Replica:
    """One run, with its temperatures as rises over the outside air."""

    def __init__(self, case: Scenario, setup: Setup) -> None:
        case = case | {"smoke_model": setup.smoke_model}
        self.flow = simulate(fire_case(case).flow, detailed=True, fitted=setup.fitted)
        self._air, self._height = case["air_temperature"], case["height"]

    def _at(self, values: Floats, position: float) -> Floats:
        cell = np.interp(position, self.flow.layout.centres, np.arange(values.shape[1]))
        return values[:, int(cell)] * (1 - cell % 1) + values[:, ceil(cell)] * (cell % 1)

    def rise(self, position: float, height: float, since: float = 0.0) -> Floats:
        flow, late = self.flow, self.flow.times >= since
        share, warm, cool = (
            self._at(each[late], position) for each in (flow.layer_share, flow.layer_heat, flow.lower_heat)
        )
        weight = np.array([upper_weight(each, height / self._height) for each in share])
        return flow.temperature_of(weight * warm + (1 - weight) * cool) - self._air

    def rises(self, position: float, since: float, top: float, head: float) -> list[float]:
        """As a mean over the area, at the highest probe, and at head height."""
        flow, late = self.flow, self.flow.times >= since
        share, layers = flow.layer_share[late], (flow.layer_heat[late], flow.lower_heat[late])
        warm, cool = map(flow.temperature_of, layers)
        mean = self._at(share * warm + (1 - share) * cool, position).mean() - self._air
        return [float(mean), *(float(self.rise(position, each, since).mean()) for each in (top, head))]

    def warm_stretch(self, since: float) -> tuple[float, float]:
        """The ends of the layer that is WARM or more, where it is deep enough to reach a probe."""
        flow, late = self.flow, self.flow.times >= since
        rise = flow.temperature_of(flow.layer_heat[late]) - self._air
        felt, centres = (
            (rise * np.minimum(flow.layer_share[late] / 0.1, 1.0)).mean(axis=0),
            flow.layout.centres,
        )
        warm = np.flatnonzero(felt > WARM)
        ends = [max(warm[0] - 1, 0), warm[0]], [min(warm[-1] + 1, felt.size - 1), warm[-1]]
        first, last = (float(np.interp(WARM, felt[cells], centres[cells])) for cells in ends)
        return first, last

    def speed(self, face: int, since: float) -> float:
        return float(self.flow.record.face_speed[self.flow.times >= since, face].mean())


def _fire(megawatts: float, soot: float) -> Scenario:
    at_once = {"growth_time": 60.0, "detection_time": 0.0, "startup_time": 0.0}
    return {"heat_release": megawatts * 1e6, "soot_rate": soot * megawatts, **at_once}


def _held_at(speed: float) -> Scenario:
    return {"fan_thrust": inf, "initial_air_speed": speed, "target_air_speed": speed}


def memorial(test: FireTest, megawatts: float, air: float) -> Scenario:
    """With the fans of the test at full power."""
    return empty_tube(
        LENGTH,
        tests.GRADIENT,
        area=AREA,
        perimeter=PERIMETER,
        height=tests.HEIGHT,
        friction_factor=FRICTION,
        inlet_loss=INLET_LOSS,
        outlet_loss=OUTLET_LOSS,
        air_temperature=ZERO_CELSIUS + air,
        air_density=AIR_DENSITY,
        fire_position=FIRE_POSITION,
        **_fire(megawatts, OIL_SOOT),
        fan_thrust=test.fans * AIR_DENSITY * FAN_FLOW * JET_SPEED,
        fan_jet_speed=JET_SPEED,
        fan_zone_start=test.fan_places[0] - tests.FAN_SPACING / 2,
        fan_zone_end=test.fan_places[1] + tests.FAN_SPACING / 2,
        target_air_speed=inf,
        duration=test.window[1],
        time_step=10.0,
    )


def _as_tested(test: FireTest) -> Scenario:
    measured = test.measured
    case = memorial(test, measured["megawatts"], measured["air"])
    if test.zones:
        (start, end), supply = test.zones
        return case | {
            **{
                "area": tests.PORTAL_AREA,
                "height": tests.CEILING_HEIGHT,
                "inlet_loss": 0.5,
                "outlet_loss": 1.0,
            },
            "perimeter": 2 * (tests.CEILING_HEIGHT + tests.PORTAL_AREA / tests.CEILING_HEIGHT),
            **{"extraction_flow": measured["extraction"], "supply_flow": measured["supply"]},
            **{"extraction_position": (start + end) / 2, "extraction_length": end - start},
            **{"supply_zone_start": supply[0], "supply_zone_end": supply[1]},
        }
    if not test.fans:
        # The draught before the fire gives the pressure between the portals.
        speed = measured["first_flow"] / AREA
        losses = INLET_LOSS + OUTLET_LOSS + FRICTION * LENGTH * PERIMETER / (4 * AREA)
        case |= {"initial_air_speed": speed, "portal_pressure": losses * AIR_DENSITY * speed * abs(speed) / 2}
        case |= {"fan_zone_start": LENGTH, "fan_zone_end": LENGTH}  # where an imposed flow stirs no smoke
    return case


def cold_flow(fans: int, reference: float) -> Comparison:
    case = memorial(FireTest("No fire", tests.CALIBRATION, (400, 440), fans), 0.0, 7.0)
    return Comparison(str(fans), AREA * Replica(case, Setup()).speed(0, 400), reference)


def flow(test: FireTest, setup: Setup, **changes: float) -> Comparison:
    """On the cold side, as the fans or the fire's own draught give it."""
    speed = Replica(_as_tested(test) | changes, setup).speed(0 if test.fans else -1, test.window[0])
    return Comparison(test.name, AREA * abs(speed), abs(test.measured["flow"]))


class Profiles(NamedTuple):
    mean: list[Comparison]
    ceiling: list[Comparison]
    head: list[Comparison]
    warm_stretch: tuple[float, float]


def _profiles(test: FireTest, run: Replica, places: dict[str, float], top: float, head: float) -> Profiles:
    found = Profiles([], [], [], run.warm_stretch(test.window[0]))
    for station, measured in test.measured["rises"].items():
        ours = run.rises(places[station], test.window[0], top, head)
        for each, rise, reference in zip(found[:3], ours, measured, strict=True):
            each.append(Comparison(f"{test.name}, {station}", rise, reference))
    return found


def profiles(test: FireTest, setup: Setup) -> Profiles:
    """With the measured flow imposed, but in the transverse tests, whose portals are left free."""
    case = _as_tested(test) | ({} if test.zones else _held_at(test.measured["flow"] / AREA))
    top = (tests.LOW_PROBE_HEIGHTS if test.zones else tests.PROBE_HEIGHTS)[-1]
    return _profiles(test, Replica(case, setup), LOOPS, top, HEAD_HEIGHT)


def backlayer(test: FireTest, stretch: tuple[float, float]) -> tuple[float, float, float]:
    """Our length upwind, and the probes that bracket the measured one."""
    sign = -1 if test.fans else 1
    distances = {loop: sign * (x - FIRE_POSITION) for loop, x in LOOPS.items()}
    low = max([0.0, *(distances[loop] for loop in test.measured["warm_loops"])])
    portal = FIRE_POSITION if test.fans else LENGTH - FIRE_POSITION
    high = min([portal, *(distance for distance in distances.values() if distance > low)])
    return sign * (stretch[sign > 0] - FIRE_POSITION), low, high


def stations_off(test: FireTest, stretch: tuple[float, float]) -> tuple[int, int]:
    """By how many stations our warm layer is longer than the measured one, uphill and downhill."""
    order, measured = list(LOOPS), test.measured["warm_loops"]
    ours = [loop for loop, x in LOOPS.items() if stretch[0] <= x <= stretch[1]]
    return order.index(measured[0]) - order.index(ours[0]), order.index(ours[-1]) - order.index(measured[-1])


def arrivals(test: FireTest, setup: Setup) -> list[Comparison]:
    """Of the front under the ceiling, while the flow goes in a straight line to what it was at 200 s."""
    measured = test.measured
    early = {
        "heat_release": measured["early_megawatts"] * 1e6,
        "soot_rate": OIL_SOOT * measured["early_megawatts"],
    }
    held = {"fan_thrust": inf, "target_air_speed": measured["early_flow"] / AREA, "startup_time": 200.0}
    run = Replica(_as_tested(test) | early | held | {"duration": 600.0, "time_step": 5.0}, setup)
    found = []
    for loop, time in measured["arrivals"].items():
        rise = np.maximum.accumulate(run.rise(LOOPS[loop], tests.PROBE_HEIGHTS[-1]))
        ours = float(np.interp(WARM, rise, run.flow.times))
        found.append(Comparison(f"{test.name}, {FIRE_POSITION - LOOPS[loop]:.0f} m", ours, time))
    return found


def cstb(setup: Setup) -> Profiles:
    start, end = tests.CSTB_ENDS
    case = empty_tube(
        end - start,
        0.0,
        area=tests.CSTB_AREA,
        perimeter=tests.CSTB_PERIMETER,
        height=tests.CSTB_HEIGHT,
        air_temperature=ZERO_CELSIUS + tests.CSTB.measured["air"],
        wall_thermal_inertia=3.2e5,  # of its insulating boards
        fire_position=-start,
        fire_length=5.0,
        **_fire(tests.CSTB_MEGAWATTS, HEPTANE_SOOT),
        fan_zone_end=0.0,
        duration=tests.CSTB.window[1],
        cell_size=6.0,
    )
    speed = 2.0
    for _ in range(6):  # the fan's flow is that of the hot gas
        run = Replica(case | _held_at(speed), setup)
        speed += tests.CSTB_OUTFLOW / tests.CSTB_AREA - run.speed(-1, tests.CSTB.window[0])
    places = {str(station): station - start for station in tests.CSTB_STATIONS}
    return _profiles(tests.CSTB, run, places, 1.8, HEAD_HEIGHT / 3)


def critical_velocity(diameter: float, kilowatts: float, setup: Setup) -> float:
    """At model scale: the least speed at which no warm layer reaches one height upwind of the fire's zone."""
    scale = WU_BAKAR_SCALE
    height, diameter = scale * tests.WU_BAKAR_HEIGHT, scale * diameter
    width = diameter * height / (2 * height - diameter)
    section = {"area": width * height, "perimeter": 2 * (width + height), "height": height}
    burner = {"fire_position": 6.21 * scale, **_fire(kilowatts * scale**2.5 / 1000, PROPANE_SOOT)}
    case = empty_tube(15 * scale, 0.0, **section, **burner, fan_zone_end=0.0, duration=240.0, time_step=10.0)
    low, high = 0.5, 8.0
    for _ in range(8):
        speed = (low + high) / 2
        run = Replica(case | _held_at(speed), setup)
        has_layer = run.warm_stretch(180.0)[0] < run.flow.layout.zone_start - height
        low, high = (speed, high) if has_layer else (low, speed)
    return (low + high) / 2 / sqrt(scale)
