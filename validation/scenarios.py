"""Sample scenarios for the validation, the tests and the benchmark. Their values are no guideline's."""

from __future__ import annotations

from itertools import product
from math import inf
from random import Random
from typing import Any

Scenario = dict[str, Any]


def fire(megawatts: float) -> Scenario:
    return {
        "heat_release": megawatts * 1e6,
        "growth_time": 180.0 if megawatts <= 5 else 300.0 if megawatts <= 30 else 420.0,
        "co2_rate": 0.092 * megawatts,
        "co_rate": 0.0036 * megawatts,
        "hcn_rate": 0.0009 * megawatts,
        "soot_rate": 0.0025 * megawatts,
    }


def scenario(length: float = 1500.0, gradient: float = -0.03, **changes: Any) -> Scenario:
    """A 30 MW fire half way along a one-way tube with flowing traffic, whose fans hold 2 m/s."""
    return {
        "section_lengths": (length,),
        "section_gradients": (gradient,),
        "area": 53.0,
        "perimeter": 28.0,
        "friction_factor": 0.02,
        "inlet_loss": 0.5,
        "outlet_loss": 1.0,
        "portal_pressure": 0.0,
        "air_temperature": 288.0,
        "air_density": 1.2,
        "wall_heat_transfer": 15.0,
        "wall_emissivity": 0.7,
        "wall_thermal_inertia": 3e6,
        "fire_position": length / 2,
        "fire_length": 15.0,
        "radiated_share": 0.3,
        "ignition_time": 0.0,
        **fire(30),
        "soot_extinction": 8700.0,
        "initial_air_speed": inf,
        "normal_air_speed": 0.0,
        "detection_time": 150.0,
        "startup_time": 60.0,
        "fan_thrust": inf,
        "fan_jet_speed": 33.0,
        "fan_zone_start": 0.0,
        "fan_zone_end": length,
        "target_air_speed": 2.0,
        "extraction_flow": 0.0,
        "extraction_position": length / 2,
        "extraction_length": 0.0,
        "supply_flow": 0.0,
        "forward_flow": 0.25,
        "backward_flow": 0.0,
        "lanes": 2.0,
        "vehicle_shares": (0.775, 0.22, 0.005),
        "vehicle_speeds": (27.8, 22.2, 22.2),
        "vehicle_lengths": (4.35, 15.0, 15.0),
        "vehicle_drag_areas": (0.9, 4.55, 4.55),
        "vehicle_occupancies": (1.4, 1.0, 40.0),
        "vehicle_gap": 2.5,
        "closure_time": 90.0,
        "congestion_before": 0.0,
        "congestion_after": 0.0,
        "congestion_density": 0.11,
        "people_at_fire": 0.0,
        "exit_spacing": 300.0,
        "exit_offset": 0.0,
        "alarm_time": 300.0,
        "noticed_extinction": 0.1,
        "reaction_time": 0.0,
        "staying_share": 0.03,
        "people_shares": (0.1, 0.15, 0.25, 0.25, 0.15, 0.1),
        "walking_speeds": (0.7, 0.9, 1.1, 1.3, 1.5, 1.7),
        "smoke_walking_speed": 0.36,
        "dense_extinction": 0.5,
        "lethal_dose": 1.0,
        "duration": 900.0,
        "cell_size": 20.0,
        "time_step": 4.0,
    } | changes


EVENTS: dict[str, Scenario] = {
    "primary": {},
    "secondary": {"congestion_after": 400.0, "congestion_density": 0.21},
    "tertiary": {
        "congestion_before": inf,
        "congestion_after": inf,
        "vehicle_speeds": (4.2, 4.2, 4.2),
        "normal_air_speed": 1.0,
    },
}

TWO_WAY: Scenario = {
    "forward_flow": 0.15,
    "backward_flow": 0.1,
    "lanes": 1.0,
    "vehicle_speeds": (22.2, 22.2, 22.2),
    "closure_time": 210.0,
}

VENTILATIONS: dict[str, Scenario] = {
    "natural": {"fan_thrust": 0.0},
    "target speed": {},
    "jet fans": {"fan_thrust": 5000.0, "target_air_speed": inf},
    "point extraction": {"extraction_flow": 120.0, "extraction_position": 900.0, "target_air_speed": 0.0},
    "transverse": {
        "extraction_flow": 120.0,
        "extraction_length": 600.0,
        "supply_flow": 40.0,
        "fan_thrust": 0.0,
    },
}


def study(length: float = 1500.0) -> list[Scenario]:
    """Fire sizes, events, traffic volumes, positions and two tubes: 162 scenarios with an airflow each."""
    return [
        scenario(length, gradient, **fire(size), **event, forward_flow=flow, fire_position=place * length)
        for size, event, flow, place, gradient in product(
            (5, 30, 100), EVENTS.values(), (0.05, 0.15, 0.35), (0.2, 0.5, 0.8), (-0.03, 0.03)
        )
    ]


def mirrored(original: Scenario) -> Scenario:
    """The same event, with x measured from the other portal."""
    length = sum(original["section_lengths"])
    signed = ("portal_pressure", "initial_air_speed", "normal_air_speed", "target_air_speed")
    return original | {
        **{name: -original[name] for name in signed},
        "section_lengths": original["section_lengths"][::-1],
        "section_gradients": tuple(-gradient for gradient in original["section_gradients"][::-1]),
        "fire_position": length - original["fire_position"],
        "extraction_position": max(length - original["extraction_position"], 0.0),
        "fan_zone_start": max(length - original["fan_zone_end"], 0.0),
        "fan_zone_end": length - original["fan_zone_start"],
        "forward_flow": original["backward_flow"],
        "backward_flow": original["forward_flow"],
        "congestion_before": original["congestion_after"],
        "congestion_after": original["congestion_before"],
        "exit_offset": 1 - original["exit_offset"],
    }


def drawn(seed: int) -> Scenario:
    """A random fire in a random tube, under any of the ventilations and kinds of traffic."""
    random = Random(seed)
    length = random.uniform(500, 1500)
    position = random.uniform(0.05, 0.95) * length
    split = random.uniform(0.2, 0.8) * length
    changes = {
        **fire(random.choice((5, 30, 30, 100))),
        **random.choice(list(VENTILATIONS.values())),
        **random.choice([*EVENTS.values(), TWO_WAY, TWO_WAY]),
        "section_lengths": (split, length - split),
        "section_gradients": (random.uniform(-0.04, 0.04), random.uniform(-0.04, 0.04)),
        "portal_pressure": random.uniform(-30, 30),
        "fire_position": position,
        "extraction_position": min(position + random.uniform(0, 150), length),
        "people_at_fire": random.choice((0.0, 3.0, 40.0)),
        "exit_spacing": random.uniform(200, 600),
        "exit_offset": random.choice((0.0, random.random())),
        "alarm_time": random.uniform(120, 500),
        "reaction_time": random.uniform(0, 60),
    }
    return scenario(length, **changes)


def on_methods_grid(original: Scenario) -> Scenario:
    """With the finer cells that the module tunnel-fire takes where mixed smoke can stand."""
    is_longitudinal = original["fan_thrust"] > 0 and original["extraction_flow"] == 0
    is_transverse = original["extraction_flow"] > 0 and original["extraction_length"] > 0
    is_layered = original.get("smoke_model") == "two-layer"
    return (
        original if is_longitudinal or is_layered else original | {"cell_size": 6.0 if is_transverse else 8.0}
    )


def refined(original: Scenario) -> Scenario:
    return original | {name: original[name] / 2 for name in ("cell_size", "time_step")}


def with_exits_between(original: Scenario) -> Scenario:
    """Every exit stays, and a new one opens half way to the next."""
    return original | {
        "exit_spacing": original["exit_spacing"] / 2,
        "exit_offset": 2 * original["exit_offset"] % 1,
    }


def empty_tube(length: float, gradient: float = 0.0, **changes: Any) -> Scenario:
    """No fire, fans or traffic, and air at rest."""
    nothing = {**fire(0), "fan_thrust": 0.0, "forward_flow": 0.0, "initial_air_speed": 0.0}
    return scenario(length, gradient, **nothing | changes)
