"""Tables 2 to 20 of the Spanish methodology: a second, model-labelled transcription, at each boundary."""

import pytest
from methods.spain_support import SCENARIOS, UNCOUNTED, in_both
from support import method, tunnel

WATCHED = {"control_centre": True, "cctv": True, "incident_detection": True}
LIT = {"safety_lighting": True, "evacuation_lighting": True, "ups": True, "backup_power": True}
CLOSABLE = {"portal_signals": True, "portal_barriers": True}
# Close exits keep the queues short.
LONG_TWO_WAY = {"traffic": "two-way", "length": 1501, "aadt": 4002, "exit_spacing": 50}


def assessed(readings=None, **changes):
    """A single short tube. The count of the trapped is supplied, since no table needs it."""
    fields = tunnel("short-bare", **{"tubes": 1, "length": 60, "aadt": 10000} | changes)
    return method("es-general").assess(fields | in_both(UNCOUNTED), readings=readings)


def value(name, **changes):
    return assessed(**changes).value(name)


def by_scenario(result, name, *members):
    return [result.value(f"{name}[{','.join((scenario, *members))}]") for scenario in SCENARIOS]


@pytest.mark.parametrize(
    ("setting", "length", "model"),
    [
        ("interurban", 500, "tabulated"),
        ("interurban", 501, "one-dimensional"),
        ("urban", 200, "tabulated"),
        ("urban", 201, "one-dimensional"),
    ],
)
def test_table_2(setting, length, model):
    assert value("smoke_model", setting=setting, length=length) == model


@pytest.mark.parametrize(
    ("heavy", "probabilities"),
    [
        (1, (0.85, 0.11, 0.02, 0.01, 0.01)),
        (5, (0.85, 0.11, 0.02, 0.01, 0.01)),
        (10, (0.76, 0.18, 0.02, 0.01, 0.03)),
        (15, (0.67, 0.25, 0.02, 0.01, 0.05)),
        (20, (0.58, 0.31, 0.02, 0.02, 0.07)),
        (25, (0.515, 0.365, 0.02, 0.025, 0.075)),
        (30, (0.45, 0.42, 0.02, 0.03, 0.08)),
        (40, (0.36, 0.48, 0.02, 0.04, 0.10)),
        (50, (0.36, 0.48, 0.02, 0.04, 0.10)),
    ],
)
def test_table_3(heavy, probabilities):
    result = assessed(hgv_share=heavy - 1, bus_share=1)
    assert by_scenario(result, "scenario_probability") == pytest.approx(probabilities)
    assert result.value("heavy_share_beyond_table") == (heavy > 40)


# Tables 4, 5, 7, 8, 9, 10 and 13
ONE_FIELD = {
    ("lane_factor", "lane_width"): {
        2.99: 1.15, 3.0: 1.08, 3.1: 1.055, 3.2: 1.03, 3.3: 1.015, 3.4: 1.0, 3.6: 1.0, 3.61: 1.03,
    },
    ("shoulder_factor", "shoulder_width"): {0: 1.05, 0.99: 1.05, 1.0: 1.0, 1.75: 0.95, 2.5: 0.9, 3.5: 0.9},
    ("walkway_factor", "walkway_width"): {0: 1.10, 0.01: 1.05, 0.74: 1.05, 0.75: 1.0, 2: 1.0},
    ("gradient_factor", "gradient"): {0: 0.955, 2: 0.985, 2.99: 0.99985, 3: 1.0, 3.01: 1.0002, -6: 1.06},
    ("lining_factor", "lining"): {"unlined": 1.06, "unlined-monitored": 1.03, "rigid": 1.0},
    ("rescue_factor", "emergency_arrival"): {
        1.99: 0.75, 2: 0.85, 5: 0.85, 5.01: 1.0, 10: 1.0, 10.01: 1.15, 15: 1.15, 15.01: 1.25,
    },
    ("radar_factor", "speed_enforcement"): {True: 0.92, False: 1.0},
}  # fmt: skip


@pytest.mark.parametrize(
    ("name", "field", "entry", "factor"),
    [(name, field, *cell) for (name, field), cells in ONE_FIELD.items() for cell in cells.items()],
)
def test_a_factor_of_one_field(name, field, entry, factor):
    assert value(name, **{field: entry}) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("width", "factor"), [(2.49, 1.15), (2.5, 1.08), (2.7, 1.03), (2.9, 1.0), (3.1, 1.0), (3.11, 1.03)]
)
def test_table_4_on_a_c40_road(width, factor):
    c40 = {"road": "conventional", "c40_road": True, "lane_width": width}
    assert value("lane_factor", **c40) == pytest.approx(factor)
    assert value("virtual.lane_factor", **c40) == 1


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.05),
        ({"lay_by_spacing": 1001}, 1.05),
        ({"lay_by_spacing": 1000}, 1.0),
        ({"length": 1500}, 1.05),
        ({"length": 1500, "lay_by_spacing": 1001}, 1.0),
        ({"length": 1000}, 1.0),
        ({"aadt": 2000}, 1.0),
        ({"shoulder_width": 2.5}, 1.05),
        ({"shoulder_width": 2.51}, 1.0),
        ({"traffic": "one-way"}, 1.05),
    ],
)
def test_table_6(changes, factor):
    assert value("lay_by_factor", **LONG_TWO_WAY | changes) == factor


@pytest.mark.parametrize(
    ("length", "pavement", "factor"),
    [(1000, "asphalt", 1.0), (1001, "asphalt", 1.05), (1001, "concrete", 1.0)],
)
def test_pavement(length, pavement, factor):
    assert value("pavement_factor", length=length, pavement=pavement) == factor


@pytest.mark.parametrize(
    ("sections", "spacing", "gradient"),
    [
        ([(100, -5), (300, 1)], 100, 5),
        ([(100, -5), (300, 1)], 101, 2),
        ([(101, 4), (99, 0)], None, 4),
        ([(100, 4), (100, 0)], 50, 2),
    ],
)
def test_the_gradient_of_a_profile_in_table_8(sections, spacing, gradient):
    profile = [{"length": length, "gradient": slope} for length, slope in sections]
    length = sum(section["length"] for section in profile)
    fields = tunnel("short-bare", ["gradient"], tubes=1, length=length, profile=profile, exit_spacing=spacing)
    assert method("es-general").assess(fields).value("counted_gradient") == pytest.approx(gradient)


def test_table_11():
    assert value("control_factor", control_centre=True) == 1
    assert value("control_factor", **CLOSABLE) == 1
    assert value("control_factor", control_centre=True, **CLOSABLE) == 0.9


@pytest.mark.parametrize(
    ("heavy", "factor"), [(2, 0.97), (5, 0.97), (10, 0.93), (12.5, 0.915), (15, 0.90), (20, 0.87), (30, 0.87)]
)
def test_table_12(heavy, factor):
    traffic = {"hgv_share": heavy, "bus_share": 0}
    assert value("overtaking_factor", hgv_overtaking_ban=True, **traffic) == pytest.approx(factor)


@pytest.mark.parametrize(
    "changes",
    [{"hgv_overtaking_ban": False}, {"lanes_per_tube": 1}, {"traffic": "two-way", "lanes_per_tube": 4}],
)
def test_table_12_needs_a_ban_in_a_one_way_tube_of_several_lanes(changes):
    assert value("overtaking_factor", **{"hgv_overtaking_ban": True} | changes) == 1


@pytest.mark.parametrize(
    ("changes", "shares"),
    [
        ({}, (1, 1, 1, 1, 1)),
        ({"liquid_drainage": True}, (1, 0.95, 1, 0.95, 0.95)),
        ({"emergency_station_spacing": 150}, (0.90, 1, 0.95, 1, 1)),
        ({"extinguishers": True}, (0.90, 1, 0.95, 1, 1)),
    ],
)
def test_table_14_on_the_trapped(changes, shares):
    assert by_scenario(assessed(**changes), "trapped_share") == pytest.approx(shares)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("smoky_speed", {}, 0.3),
        ("smoky_speed", {"exit_signs": True}, 0.4),
        ("smoky_speed", LIT, 0.5),
        ("smoky_speed", LIT | {"exit_signs": True}, 0.6),
        *(("smoky_speed", LIT | {lacking: False}, 0.3) for lacking in LIT),
        ("smoky_speed", {"ventilation": "longitudinal"}, 1.0),
        ("reaction_time", WATCHED, 15),
        ("reaction_time", WATCHED | {"loudspeakers": True}, 10),
        ("reaction_time", WATCHED | {"radio_messages": True}, 10),
        ("reaction_time", WATCHED | {"message_signs": "inside"}, 7),
        ("reaction_time", WATCHED | {"message_signs": "portals"}, 11),
        (
            "reaction_time",
            WATCHED | {"message_signs": "inside", "loudspeakers": True, "radio_messages": True},
            0,
        ),
        *(("reaction_time", WATCHED | {"loudspeakers": True, lacking: False}, 15) for lacking in WATCHED),
        ("reaction_time", WATCHED | {"loudspeakers": True, "exit_loudspeakers": False}, 11.5),
        ("reaction_time", WATCHED | {"exit_loudspeakers": True}, 13.5),
        ("closure_time", CLOSABLE | WATCHED | {"closure_time": 400}, 400),
        ("closure_time", CLOSABLE, None),
        ("closure_time", WATCHED | {"portal_signals": True}, None),
        ("closure_time", CLOSABLE | {"control_centre": True}, 240),
        ("closure_time", CLOSABLE | WATCHED, 180),
    ],
)
def test_table_14_on_speeds_and_times(name, changes, expected):
    assert value(name, **changes) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("choice", "flows", "whole", "half"),
    [
        ("low", (20, 60, 50, 90, 100), (0.76, 1.79, 1.90, 2.68, 2.86), (0.48, 1.07, 1.19, 1.61, 1.43)),
        ("high", (30, 90, 50, 90, 150), (1.71, 3.06, 2.86, 3.06, 4.5), (1.07, 1.84, 1.79, 1.84, 2.14)),
    ],
)
def test_tables_15_to_17(choice, flows, whole, half):
    result = assessed({"smoke_speed": choice}, traffic="two-way", cross_section_area=70)
    speeds = by_scenario(result, "front_speed", "back")
    assert speeds == pytest.approx(whole)
    assert by_scenario(result, "front_speed", "split") == pytest.approx(half)
    # The text has the flows of table 15 fill 20 to 50 % of the section.
    assert all(0.2 <= round(flow / speed / 70, 2) <= 0.5 for flow, speed in zip(flows, speeds, strict=True))
    wider = assessed({"smoke_speed": choice}, cross_section_area=90)
    assert by_scenario(wider, "front_speed", "one-way") == pytest.approx([speed * 7 / 9 for speed in whole])


def test_table_15_gives_the_speeds_for_a_stated_layer():
    result = assessed({"smoke_speed": "high"}, smoke_layer_share=40, cross_section_area=50)
    speeds = [flow / (0.4 * 50) for flow in (30, 90, 50, 90, 150)]
    assert by_scenario(result, "front_speed", "one-way") == pytest.approx(speeds)
    assert by_scenario(result, "front_speed", "split") == pytest.approx([speed / 2 for speed in speeds])
    assert by_scenario(result, "smoke_flow", "slowest") == [20, 60, 50, 90, 100]


def test_table_18_and_the_fires():
    result = assessed()
    assert by_scenario(result, "descent_time") == [300, 247, 260, 247, 77]
    assert by_scenario(result, "additional_time") == [60, 60, 60, 60, 45]
    assert by_scenario(result, "fire_power") == [8, 30, 15, 30, 100]


def test_table_19():
    result = assessed(hgv_share=20, bus_share=0)
    assert by_scenario(result, "accident_people", "drivers") == [1.5 + 1.5, 1 + 1.5, 1.5, 1, 1 + 1.5]
    assert by_scenario(result, "accident_people", "passengers") == [0, 0, 30, 30, 0]
    assert result.value("queue_occupancy") == pytest.approx(0.8 * 1.5 + 0.2 * 1)


@pytest.mark.parametrize("prefix", ["", "virtual."])
def test_counted_occupancies_replace_table_19_in_both_tunnels(prefix):
    result = assessed(hgv_share=20, bus_share=0, car_occupancy=2, hgv_occupancy=1.2, bus_occupancy=45)
    assert by_scenario(result, f"{prefix}accident_people", "passengers") == [0, 0, 45, 45, 0]
    assert result.value(f"{prefix}queue_occupancy") == pytest.approx(0.8 * 2 + 0.2 * 1.2)


@pytest.mark.parametrize(
    ("length", "scenario", "party", "points"),
    [
        (350, "E1", "drivers", (90, 300, 70, 300 + 70 / 0.3)),
        (100, "E1", "drivers", (90, 170, 0, 170)),
        (100, "E5", "drivers", (90, 90, 80, 90 + 80 / 0.3)),
        (100, "E3", "passengers", (300, 300, 80, 300 + 80 / 0.3)),
    ],
)
def test_table_20(length, scenario, party, points):
    result, where = assessed(length=length), f"{scenario},one-way,before,{party}"
    corners = [result.value(f"accident_{name}[{where}]") for name in ("turn_time", "turn_place", "exit_time")]
    assert (result.value(f"accident_start[{party}]"), *corners) == pytest.approx(points)
