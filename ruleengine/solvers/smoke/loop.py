"""The time loop of one run. It moves the air, burns the fire, spreads the smoke and keeps the record."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..air.case import Source, Traffic, Tube, Ventilation
from ..air.fans import Plant, run_fans, sensed_speed
from ..air.forces import buoyancy, cold_push, find_speeds, push, steady_speed
from ..air.grid import Grid
from ..air.state import Air, Layer
from ..air.traffic import Approach, Blockage, place_flowing, place_vehicles
from ..air.walls import cool
from ..arrays import TINY, Floats, Integers
from ..compiling import clamp, compiled, inner, largest, ramp
from ..constants import FASTEST_AIR, FLAME_FADES_FROM, FLAME_TEMPERATURE, HEAD_HEIGHT
from .calibration import Calibration
from .interface import Interface, upper_weight
from .layers import advance_layers
from .slip import find_wall_drag
from .transport import SUBSTEPS, Carrier, advance_mixed, emptying_rate, expansion, oxygen_seconds, widen

COURANT = 0.9
SHORTEST_STEP = 0.01  # s
FADING_STEP = 0.28  # the most that the logarithm of a choking fire's temperature may rise in a step
BURNOUT_TIME = 1.0  # s; a fire burns no faster than would use up the oxygen of its zone in this time
SOUND, TOO_FAST, UNSTABLE, CRAWLING = range(4)


class Recording(NamedTuple):
    """The arrays that a run fills, as (time, cell) or (time). `layers` and `face_speed` may have no times."""

    head_heat: Floats
    head_gas: Floats
    towards_fire: Floats  # (side, time), the speed of the air at each end of the zone
    outflow: Floats  # (2, time), the heat and the gas that leave by the portals, over the tube's area
    thrust: Floats  # Pa, the mean since the time before
    newtons: Floats  # of installed thrust that this takes
    burnt: Floats  # so far, in seconds at the peak
    due: Floats  # what would have burnt with air enough
    peak_heat: Floats  # of the section's mean, anywhere in the tube
    layers: (
        Floats  # (time, quantity, cell): the upper layer's volume, heat and gas, and the lower one's last two
    )
    face_speed: Floats


@inner
def _record(
    record: Recording, frame: int, upper: Layer, lower: Layer, air: Air, grid: Grid, level: float
) -> None:
    first, end = grid.first, grid.end
    shares, warm, cool = upper.volume[first:end], upper.heat[first:end], lower.heat[first:end]
    smoke, clear, means = upper.gas[first:end], lower.gas[first:end], air.terms[first:end]
    head_heat, head_gas = record.head_heat[frame], record.head_gas[frame]
    for cell in range(shares.size):
        share, weight = shares[cell], upper_weight(shares[cell], level)
        above, below = (weight / (share + TINY), (1 - weight) / (1 - share)) if share < 1 else (1.0, 0.0)
        head_heat[cell] = min(above * warm[cell] + below * cool[cell], 0.95)
        head_gas[cell] = max(above * smoke[cell] + below * clear[cell], 0.0)
        means[cell] = warm[cell] + cool[cell]
    record.peak_heat[frame] = largest(means)
    record.towards_fire[0, frame] = air.face_speed[grid.zone]
    record.towards_fire[1, frame] = -air.face_speed[grid.zone + 1]
    if record.layers.shape[0]:
        for quantity, values in enumerate((upper.volume, upper.heat, upper.gas, lower.heat, lower.gas)):
            for cell in range(grid.first, grid.end):
                record.layers[frame, quantity, cell - grid.first] = values[cell]
        for face in range(grid.first, grid.end + 1):
            record.face_speed[frame, face - grid.first] = air.face_speed[face]


@inner
def _burning(
    upper: Layer, lower: Layer, grid: Grid, tube: Tube, source: Source, level: float
) -> tuple[float, float]:
    """The share of its peak at which the fire burns, and the rate at which that changes its zone."""
    zone, length = grid.zone, grid.widths[grid.zone]
    mass = 1 - upper.heat[zone] - lower.heat[zone]
    temperature = tube.air_temperature / mass
    unchoked = clamp((FLAME_TEMPERATURE - temperature) / (FLAME_TEMPERATURE - FLAME_FADES_FROM), 0.0, 1.0)
    oxygen = oxygen_seconds(tube, source, mass, upper.gas[zone] + lower.gas[zone], length)
    burning = min(level * unchoked, oxygen / BURNOUT_TIME)
    # Without air the zone heats up exponentially, and no step may jump over the flame's fading.
    headroom = math.log(max(FLAME_FADES_FROM / temperature, 1.0)) + FADING_STEP
    return burning, max(
        expansion(tube, source) * level / min(headroom, 1.0) / length, burning / (oxygen + TINY)
    )


@inner
def _soundness(upper: Layer, lower: Layer, air: Air, grid: Grid, tube: Tube) -> int:
    """Each test is written so that a NaN fails it."""
    hottest = 1 - tube.air_temperature / (1.1 * FLAME_TEMPERATURE)
    is_slow, is_possible = abs(air.face_speed[grid.end]) <= FASTEST_AIR, True
    for cell in range(air.speed.size):
        heat = upper.heat[cell] + lower.heat[cell]
        is_slow &= abs(air.face_speed[cell]) <= FASTEST_AIR
        is_possible &= (heat > -0.02) & (heat < hottest) & (upper.gas[cell] + lower.gas[cell] > -1e-6)
    return UNSTABLE if not is_possible else SOUND if is_slow else TOO_FAST


@inner
def _start(
    air: Air, vehicles: Blockage, grid: Grid, tube: Tube, ventilation: Ventilation, traffic: Traffic
) -> tuple[float, float]:
    """The speed of the air at first, and the pressure of the everyday ventilation that holds it."""
    place_flowing(vehicles, grid, tube, traffic)
    speed, normal = ventilation.initial_air_speed, ventilation.normal_air_speed
    if math.isinf(speed):
        speed = steady_speed(air, grid, tube, vehicles, traffic.drag_speed)
    if abs(speed) < abs(normal):
        return normal, -cold_push(air, grid, tube, vehicles, traffic.drag_speed, normal)
    return speed, 0.0


@compiled
def run_loop(
    tube: Tube,
    source: Source,
    ventilation: Ventilation,
    traffic: Traffic,
    sides: tuple[Approach, Approach],
    fitted: Calibration,
    is_layered: bool,
    interval: float,
    grid: Grid,
    plant: Plant,
    vehicles: Blockage,
    air: Air,
    upper: Layer,
    lower: Layer,
    between: Interface,
    carriers: tuple[Carrier, Carrier],
    smoky: Integers,
    record: Recording,
) -> tuple[int, float]:
    """Fill the record. Return SOUND or the kind of breakdown, and the time reached."""
    at_detection, everyday = _start(air, vehicles, grid, tube, ventilation, traffic)
    momentum = tube.air_density * tube.length * at_detection
    opacity = (
        fitted.absorption * source.obscuration * 3.6 * tube.area / tube.perimeter
    )  # the mean beam length
    time = last_step = last_lift = burnt = due = newtons = 0.0
    impulse = everyday * interval
    frame, is_due, is_moving = 0, True, True
    while True:
        middle = time + last_step / 2  # of the coming step, as well as it is known yet
        level = ramp(middle, source.start_time, source.growth_time)
        effect = ramp(middle, ventilation.detection_time, ventilation.startup_time)
        for cell in range(air.speed.size):
            air.density[cell] = tube.air_density * (1 - upper.heat[cell] - lower.heat[cell])
        for cell in range(air.speed.size):
            air.extraction[cell], air.supply[cell] = (
                effect * plant.extraction[cell],
                effect * plant.supply[cell],
            )
            air.growth[cell] = air.supply[cell] - air.extraction[cell]
        burning, rate = _burning(upper, lower, grid, tube, source, level)
        air.growth[grid.zone] += expansion(tube, source) * burning
        if not is_layered:
            widen(smoky, upper.gas, grid, SUBSTEPS + 1)
        if source.heat > 0:
            rate = max(rate, cool(upper, air, grid, tube, opacity, smoky[0], smoky[1]))
        if is_layered:
            rate = max(rate, cool(lower, air, grid, tube, opacity, smoky[0], smoky[1]))
        mass = find_speeds(air, grid, momentum)
        stable = COURANT / (max(rate, emptying_rate(air, carriers[0], grid) / SUBSTEPS) + TINY)
        state = _soundness(upper, lower, air, grid, tube)
        if state != SOUND or not stable >= SHORTEST_STEP:
            return CRAWLING if state == SOUND else state, time

        if is_due:
            _record(record, frame, upper, lower, air, grid, HEAD_HEIGHT / tube.height)
            record.thrust[frame], record.newtons[frame] = impulse / interval, newtons / interval
            record.outflow[0, frame] = record.outflow[1, frame] = 0.0
            for carrier in carriers:
                record.outflow[0, frame] += carrier.heat_flux[grid.end] - carrier.heat_flux[grid.first]
                record.outflow[1, frame] += carrier.gas_flux[grid.end] - carrier.gas_flux[grid.first]
            record.burnt[frame], record.due[frame] = burnt, due
            impulse, newtons, frame = 0.0, 0.0, frame + 1
            if frame == record.thrust.size:
                return SOUND, time
        parts = math.ceil((frame * interval - time) / stable)
        step, is_due = (frame * interval - time) / parts, parts == 1

        if is_moving:
            is_moving = place_vehicles(vehicles, grid, tube, traffic, sides, time + step / 2)
        if is_layered:
            find_wall_drag(upper, between, air, tube, smoky[0], smoky[1])
        pressure, damping = push(air, grid, tube, vehicles, traffic.drag_speed)
        # Buoyancy grows with the fire, so it is carried on to the step's middle.
        lift = buoyancy(air, grid, tube)
        pressure += lift + (lift - last_lift) * min(step / (last_step + TINY), 2.0) / 2
        # The trapezoidal rule, linearised: second order, and stable however strong the drag.
        impulse_time = step / (1 + step * damping / (2 * mass))
        # The fans keep the air on a straight line from its speed at detection to the target.
        sensed = sensed_speed(plant, air)
        at_detection = sensed if time <= ventilation.detection_time else at_detection
        target = 0.0 if math.isinf(ventilation.target_air_speed) else ventilation.target_air_speed
        progress = ramp(time + step, ventilation.detection_time, ventilation.startup_time)
        wanted = mass * (at_detection + progress * (target - at_detection) - sensed) / impulse_time
        thrust = everyday * (1 - effect)
        by_fans, installed = run_fans(plant, ventilation, air, wanted - pressure - thrust, effect)
        thrust += by_fans
        gained = impulse_time * (pressure + thrust)

        # The gas moves at the speed of the step's middle, as far as the margin of a stable step allows.
        margin = (1 - COURANT) * SUBSTEPS * min(grid.widths[grid.zone - 1], grid.widths[grid.zone + 1]) / 2
        shift = clamp(gained / mass / 2, -margin / step, margin / step)
        speeds = air.face_speed[grid.first : grid.end + 1]
        for face in range(speeds.size):
            speeds[face] += shift
        if is_layered:
            burnt += advance_layers(
                upper,
                lower,
                between,
                carriers,
                air,
                grid,
                tube,
                source,
                fitted,
                smoky,
                plant.vents,
                burning,
                step,
            )
        else:
            burnt += advance_mixed(upper, carriers[0], air, grid, tube, source, smoky, burning, step)
        momentum, due = momentum + gained, due + level * step
        impulse, newtons = impulse + thrust * step, newtons + installed * step
        time, last_step, last_lift = time + step, step, lift
