"""Spain's general method with the one-dimensional smoke model, and the property that both models share."""

from random import Random

import pytest
from methods.spain_support import QUICK, SCENARIOS, in_both, only
from support import method, overriding, tunnel

EQUIPMENT = (
    *(
        "liquid_drainage",
        "control_centre",
        "cctv",
        "incident_detection",
        "safety_lighting",
        "ups",
        "exit_signs",
    ),
    *(
        "evacuation_lighting",
        "backup_power",
        "loudspeakers",
        "radio_messages",
        "portal_signals",
        "portal_barriers",
    ),
    "extinguishers",
)
STANDARD = {
    **{"lane_width": 3.5, "shoulder_width": 1, "walkway_width": 0.75, "lay_by_spacing": 1000, "gradient": -3},
    **{"pavement": "concrete", "lining": "rigid", "emergency_arrival": 15, "emergency_station_spacing": None},
}


def assessed(example="short-bare", overrides=None, **changes):
    fields = tunnel(example, **changes) | (in_both(overrides) if overrides else {})
    return method("es-general").assess(fields)


def trapped(result, prefix="", pattern="one-way"):
    return [result.value(f"{prefix}tube1.trapped[{scenario}, {pattern}]") for scenario in SCENARIOS]


def test_the_motorway_is_simulated():
    """The fans keep the queue clear, so only the factors differ: the gradient's 0.9775 against 1."""
    result = assessed("motorway", tubes=1, aadt=12000, congestion=0)
    assert (result.status, result.value("smoke_model")) == ("provisional", "one-dimensional")
    assert result.value("tube1.queue_trapped[E5, one-way, before, 2]") == 0
    assert trapped(result)[2] == pytest.approx(30 * 0.95)  # the coach waits 300 s at the fire
    assert (result.value("risk_index"), result.value("verdict")) == (pytest.approx(0.9775), "acceptable")


@pytest.mark.parametrize("spacing", [350, 600])
def test_exits_do_not_move_the_index_where_fans_keep_the_queue_clear(spacing):
    result = assessed("motorway", QUICK, tubes=1, aadt=12000, length=1600, congestion=0, exit_spacing=spacing)
    assert result.value("risk_index") == pytest.approx(0.9775)
    assert result.value("lacks_fans_or_exits") == (spacing > 400)


def test_wind_against_the_traffic_drives_smoke_over_the_queue():
    fields = {
        "tubes": 1,
        "aadt": 8000,
        "length": 700,
        "ventilation": "natural",
        "gradient": 0,
        "congestion": 0,
    }
    calm, windy, unknown = (
        assessed("motorway", QUICK | {"adverse_wind": 30}, **fields, **weather)
        for weather in ({"portal_pressure": 0}, {"portal_pressure": -30}, {})
    )
    assert calm.value("tube1.queue_trapped[E2, one-way, before]") == 0
    assert windy.value("tube1.queue_trapped[E2, one-way, before]") > 0
    assert windy.value("risk_index") > calm.value("risk_index")
    assert trapped(unknown) == list(map(max, trapped(calm), trapped(windy)))
    assert (calm.value("draught_not_adverse"), windy.value("draught_not_adverse")) == (True, False)


def test_extraction_and_a_profile_reach_the_solver():
    profile = [{"length": 300, "gradient": -3}, {"length": 300, "gradient": 1}]
    fields = {"tubes": 1, "aadt": 8000, "length": 600, "profile": profile, "without": ["gradient"]}
    plain, extracted = (
        assessed("motorway", QUICK, ventilation=kind, congestion=0, portal_pressure=0, **fields)
        for kind in ("longitudinal", "point-extraction")
    )
    assert [extracted.value(f"tube1.smoke.section_gradients[{number}]") for number in (1, 2)] == [-0.03, 0.01]
    downwind = "smoke.last_smoke[E2, one-way, after]"
    assert extracted.value("smoke.extraction_flow") == 120
    assert extracted.value("virtual.smoke.extraction_flow") == 0
    assert plain.value(downwind) > (extracted.value(downwind) or 0)


def test_a_two_way_tube_without_exits_and_fans():
    fields = {"traffic": "two-way", "length": 1100, "aadt": 6000, "congestion": 0, "portal_pressure": 0}
    result = assessed("motorway", QUICK, exit_spacing=None, ventilation="natural", **fields)
    assert result.value("verdict") == "unacceptable"
    assert result.value("position_is_studied[stretch-centre]")
    coefficients = [result.value(name) for name in ("CR_TR", "CR_TV")]
    assert result.value("risk_index") == pytest.approx(coefficients[0] / coefficients[1])


def as_its_own_virtual_tunnel(fields):
    """The equipment comes from the minimum requirements, and the geometry from 4.1.2.1."""
    required = method("es-minimum").assess(fields).value
    return fields | STANDARD | {name: required(f"requires_{name}") for name in EQUIPMENT} | {
        "exit_spacing": required("exit_spacing_if_equipped"),
        "message_signs": required("required_message_signs"),
        "ventilation": "longitudinal" if required("requires_mechanical_ventilation") else "natural",
    }  # fmt: skip


@pytest.mark.parametrize("seed", range(12))
def test_a_tunnel_equal_to_its_virtual_tunnel_has_index_1(seed):
    pick, is_long = Random(seed), seed < 4
    setting = ("interurban", "urban")[seed % 3 == 0]
    limit = 200 if setting == "urban" else 500
    fields = tunnel(
        "short-bare",
        traffic=("one-way", "two-way")[seed % 2],
        setting=setting,
        tubes=1,
        length=pick.uniform(limit + 1, 1100) if is_long else pick.uniform(40, limit),
        aadt=pick.choice([1500, 3500, 9000, 16000]) * pick.uniform(0.8, 1.2),
        hgv_share=pick.uniform(0, 35),
        congestion=pick.choice([0, 40]),
        cross_section_area=pick.uniform(45, 100),
    )
    quicker = in_both(QUICK) if is_long else {}
    result = method("es-general").assess(as_its_own_virtual_tunnel(fields) | quicker)
    assert result.value("smoke_model") == ("one-dimensional" if is_long else "tabulated")
    assert result.value("risk_coefficient") > 0
    assert result.value("risk_index") == pytest.approx(1, abs=1e-12)


def test_a_two_way_tube_has_one_index_from_either_end():
    fields = {"traffic": "two-way", "setting": "urban", "length": 210, "aadt": 3000, "exit_spacing": 70}
    falling, rising = (assessed(overrides=QUICK, gradient=gradient, **fields) for gradient in (-2, 2))
    assert trapped(falling, pattern="back") == pytest.approx(trapped(rising, pattern="back"))
    assert falling.value("risk_index") == pytest.approx(rising.value("risk_index"))


def test_a_short_tunnel_may_be_simulated_and_the_count_does_not_hang_on_the_grid():
    simulated, fields = (
        only("E2") | {"smoke_model": "one-dimensional", "smoky_speed": 0.6},
        {"tubes": 1, "aadt": 10000, "length": 150},
    )
    coarse = assessed(overrides=simulated, portal_pressure=0, **fields)
    fine = assessed(overrides=simulated | {"grid_scale": 0.5}, portal_pressure=0, **fields)
    assert trapped(coarse)[1] > 0
    assert trapped(coarse) == pytest.approx(trapped(fine), abs=2.9)  # one row of vehicles


def test_a_parameter_that_no_clause_states_is_not_shown_as_stated():
    record = assessed(
        "motorway", QUICK, tubes=1, aadt=1000, length=600, congestion=0, portal_pressure=0
    ).to_dict(trace=True)
    stated = {node["id"].partition("[")[0] for node in record["trace"] if node["standing"] == "stated"}
    names = {name.rpartition(".")[2] for name in stated if "smoke." in name}
    assert {"friction_factor", "wall_emissivity", "critical_extinction"} <= names
    assert not names & {"air_temperature", "air_density", "fan_jet_speed", "fire_position", "outlet_loss"}
    assert not names & {"perimeter", "fire_length", "startup_time", "supply_flow", "cell_size", "time_step"}


def test_the_virtual_tunnel_follows_an_override_of_the_smoke_model():
    overrides = {"smoke_model": "one-dimensional", "weighted_trapped": 1, "virtual.weighted_trapped": 1}
    result = method("es-general").assess(tunnel("short-bare") | overriding("es-general", overrides))
    assert result.value("virtual.smoke_model") == "one-dimensional"
