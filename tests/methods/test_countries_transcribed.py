"""The countries' checklists against a second transcription of their texts.

A model made data/second-transcription.csv from the sources, without sight of the rules. The file keeps the
rows that a tunnel's fields can decide, in that model's words. These tests read each row's numbers and
comparisons out of those words, and apply them to tunnels on both sides of every threshold.
"""

import csv
import functools
import operator
import re

import numpy as np
import pytest
from methods.minimum_support import COMPLETE
from support import ROOT, method, tunnel

with (ROOT / "tests" / "data" / "second-transcription.csv").open(encoding="utf-8", newline="") as file:
    ROWS = list(csv.DictReader(file))
EDITIONS = sorted({f"{row['method']}@{row['edition']}" for row in ROWS})
COMPARE = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}
BOUND = r"([<>]=?) ([\d.]+)"
COUNT = 6000

EQUIPMENT = (
    *(
        "median_crossing",
        "liquid_drainage",
        "normal_lighting",
        "safety_lighting",
        "exit_signs",
        "control_centre",
    ),
    *("cctv", "incident_detection", "fire_detection", "portal_signals", "inside_signals", "service_radio"),
    *("radio_messages", "loudspeakers", "ups", "backup_power"),
)
VALUES = {
    "stage": ["new", "existing"],
    "traffic": ["one-way", "two-way"],
    "setting": ["interurban", "urban"],
    "length": [251, 500, 501, 1000, 1001, 1500, 1501, 3000, 3001],
    "aadt_per_lane": [2000, 2001],
    "forecast_per_lane": [10000, 10001],
    "gradient": [3, 3.01, 5, 5.01],
    "lane_width": [3.49, 3.5],
    "height": [4.19, 4.2],
    "shoulder_width": [0, 3],
    "walkway_width": [0, 1],
    "hgv_share": [0, 10],
    "dangerous_goods_share": [0, 3],
    "congestion": [0, 25],
    "speed_limit": [70, 71],
    "ventilation": ["natural", "longitudinal", "transverse"],
    "exit_spacing": [250, 251, 500, 501, 1000, 1001, np.inf],
    "cross_connection_spacing": [1000, 1001, 1500, 1501],
    "lay_by_spacing": [999, 1000, 1001, 1500, 1501],
    "emergency_station_spacing": [100, 101, 150, 151, 250, 251],
    "hydrant_spacing": [100, 101, 150, 151, 250, 251],
    "evacuation_light_height": [1.0, 1.01, 1.5, 1.51],
} | {name: [True, False] for name in EQUIPMENT}
_RANDOM = np.random.default_rng(16)
T = {name: _RANDOM.choice(values, COUNT) for name, values in VALUES.items()}
TWO_WAY, FANS = T["traffic"] == "two-way", T["ventilation"] != "natural"
EVERY = np.ones(COUNT, bool)


def stretch(field):
    """The portals end a stretch too."""
    return np.minimum(T[field], T["length"])


MEASURES = {
    "(?:tube_)?length": T["length"],
    "effective length": stretch("exit_spacing"),
    "aadt_per_lane": T["aadt_per_lane"],
    "15-year forecast aadt_per_lane": T["forecast_per_lane"],
    "gradient": T["gradient"],
    "(?:slow|right-hand) lane width": T["lane_width"],
    "tubes": np.where(TWO_WAY, 1, 2),
}
FACTS = {
    "all|terrain allows|public radio rebroadcast|tunnel serves both directions|.one-way or two-way.": EVERY,
    "new|design stage": T["stage"] == "new",
    "existing": T["stage"] == "existing",
    "two-way|one-way shown impossible|sufficient safeguards": TWO_WAY,
    "two tubes.*": ~TWO_WAY,
    "outside built-up area": T["setting"] == "interurban",
    "no (continuous emergency lane|emergency lane|side strip .emergency lane.)": T["shoulder_width"] == 0,
    "no (walkway|emergency walkway|raised side strip)": T["walkway_width"] == 0,
    "heavy (goods )?vehicles allowed": T["hgv_share"] > 0,
    "dangerous goods allowed": (T["hgv_share"] > 0) & (T["dangerous_goods_share"] > 0),
    "emergency exits present": T["exit_spacing"] < T["length"],
    "(monitored by a )?control centre( present)?": T["control_centre"],
    "no control centre": ~T["control_centre"],
    "two-way or congested( one-way)?": TWO_WAY | (T["congestion"] > 0),
    ".transverse or semi-transverse ventilation.": T["ventilation"] == "transverse",
    ".longitudinal or transverse ventilation.|ventilation system for fire present|mechanical smoke.*": FANS,
}

# By topic and the threshold's words: the requirements that the row is about, and which tunnels fall short.
# A pair of a pattern and a measure stands for a bound that is read from those words.
EXITS = "exits_in_new_tunnel exits_close_enough"
DETECTION = "surveillance_with_centre"
DEMANDS = {
    ("two-tubes", "two one-way|tubes >= 2"): ("twin_tubes twin_tubes_if_existing", TWO_WAY),
    ("two-way-traffic", "no two-way"): ("one_way_traffic", TWO_WAY),
    ("two-way-traffic", "exception"): ("two_way_speed", ("speed limit", T["speed_limit"])),
    ("gradient", "gradient"): ("gradient_limit", (r"gradient", T["gradient"])),
    ("gradient", "extra"): ("gradient_measures", EVERY),
    ("lane-width", "extra"): ("narrow_lane_measures", EVERY),
    ("cross-section", "floor"): ("floor_width", ("floor width", 2 * T["lane_width"] + T["shoulder_width"])),
    ("cross-section", ".*height"): ("headroom", ("that width", T["height"])),
    ("walkways", "raised|emergency walk|walkways"): ("walkways_in_new_tunnel", T["walkway_width"] == 0),
    ("walkways", "extra"): ("no_walkway_measures", EVERY),
    ("exits-required", "emergency exits"): (EXITS, T["exit_spacing"] >= T["length"]),
    ("exits-required", "evaluate"): ("exits_study", EVERY),
    ("exit-spacing", "spacing"): (EXITS, ("spacing", stretch("exit_spacing"))),
    ("cross-connections", "cross"): (
        "vehicle_cross_connections",
        ("spacing", stretch("cross_connection_spacing")),
    ),
    ("median-crossing", "median"): ("central_reserve_crossing", ~T["median_crossing"]),
    ("lay-bys", "lay-bys|.*staggered"): ("lay_bys_in_new_tunnel", ("spacing", stretch("lay_by_spacing"))),
    ("drainage", "drain"): ("drainage_for_dangerous_goods drainage_fitted", ~T["liquid_drainage"]),
    ("lighting", "normal|illuminance"): ("normal_lighting_fitted", ~T["normal_lighting"]),
    ("lighting", "safety|emergency"): ("safety_lighting_fitted", ~T["safety_lighting"]),
    ("evacuation-light-height", ".*lighting"): (
        "evacuation_lights_low_enough",
        ("height", T["evacuation_light_height"]),
    ),
    ("ventilation-required", "mechanical"): ("fans_fitted", ~FANS),
    ("longitudinal-ventilation", "long"): ("longitudinal_justified", T["ventilation"] == "longitudinal"),
    ("dampers", "extraction"): ("dampers_and_air_speed", EVERY),
    ("stations", ".*spacing"): ("stations_fitted", ("spacing", T["emergency_station_spacing"])),
    ("hydrants", ".*spacing"): ("hydrants_fitted", ("spacing", T["hydrant_spacing"])),
    ("hydrants", "dry main"): ("hydrants_fitted", T["hydrant_spacing"] > 100),
    ("signs", "signs"): ("exit_signs_fitted", ~T["exit_signs"]),
    ("control-centre", "(connected to a )?control"): ("control_centre_fitted", ~T["control_centre"]),
    ("video", ".*video"): (DETECTION, ~T["cctv"]),
    ("detection", ".*incidents (and/)?or fires"): (
        DETECTION,
        ~T["incident_detection"] & ~T["fire_detection"],
    ),
    ("detection", "(?i).*dents and fire"): (DETECTION, ~T["incident_detection"] | ~T["fire_detection"]),
    ("detection", ".*incidents$"): (DETECTION, ~T["incident_detection"]),
    ("detection", "automatic fire"): ("fire_detection_without_centre", ~T["fire_detection"]),
    ("signals", "traffic"): ("portal_signals_fitted", ~T["portal_signals"]),
    ("signals-inside", "RECOMMENDED"): ("stopping_inside", EVERY),
    ("signals-inside", "MANDATORY"): ("stopping_inside", ~T["inside_signals"]),
    ("radio", ".*emergency services"): ("service_radio_fitted", ~T["service_radio"]),
    ("radio-break-in", "broadcast"): ("radio_break_in", ~T["radio_messages"]),
    ("loudspeakers", ".*every carriageway"): ("loudspeakers_fitted", ~T["loudspeakers"]),
    ("power", "emergency"): ("emergency_power_fitted", ~T["ups"] & ~T["backup_power"]),
}
# Where the transcriber copied a flaw of the text, the rules state how they read it.
READINGS = {
    "[printed 10.00]": "10000",
    "printed as >=": "<=",
    "[start of the clause lost]": "new and no emergency lane",
    "1:20 (5 %)": "5 %",
    " (new and existing)": "",
}


def read(words):
    return functools.reduce(lambda text, pair: text.replace(*pair), READINGS.items(), words)


def bound(name, measure, words):
    comparison, number = re.search(f"{name} {BOUND}", words).groups()
    return COMPARE[comparison](measure, float(number)), (measure, float(number))


def terms_of(condition):
    """For each part of a condition: where it holds, and its measure and threshold if it has them."""
    for part in read(condition).split(" and "):
        measures = [
            (name, measure) for name, measure in MEASURES.items() if re.match(f"{name} {BOUND}", part)
        ]
        facts = [(holds, None) for pattern, holds in FACTS.items() if re.fullmatch(pattern, part)]
        [term] = [bound(*measure, part) for measure in measures] + facts
        yield term


def demands_of(row):
    for (topic, pattern), (names, short) in DEMANDS.items():
        if topic == row["topic"] and re.match(pattern, row["threshold"]):
            if isinstance(short, tuple):
                kept, threshold = bound(*short, read(row["threshold"]))
                yield names, (~kept, threshold)
            else:
                yield names, (short, None)


def citation(text):
    """Without its spacing and capitals, and with a letter written as in 6.46 (1) a."""
    return re.sub(r"\(([a-z])\)", r"\1", text.replace(" ", "").lower())


def outcomes_under(address, names):
    lanes = np.where(TWO_WAY, 2, 4)
    columns = {name: values for name, values in T.items() if not name.endswith("_per_lane")}
    columns |= {"aadt": T["aadt_per_lane"] * lanes, "forecast_aadt": T["forecast_per_lane"] * lanes}
    return method(address).assess_many(tunnel(**COMPLETE) | {"bus_share": 0} | columns, names)


@pytest.mark.parametrize("address", EDITIONS)
def test_the_rules_flag_the_same_tunnels_under_the_same_clauses(address):
    listed = method(address).assess(tunnel()).to_dict()["requirements"]
    clauses = {item["id"]: set(map(citation, item["clause"].split(","))) for item in listed}
    in_scope = T["length"] > (250 if address.startswith("nl") else 500)
    expected = {}
    for row in (row for row in ROWS if f"{row['method']}@{row['edition']}" == address):
        demands = list(demands_of(row))
        assert demands, row
        for names, demand in demands:
            own = tuple(name for name in names.split() if name in clauses)
            cited = {citation(part) for part in row["clause"].split(",")}
            assert any(cited & clauses[name] for name in own), row
            terms = [*terms_of(row["condition"]), demand]
            assert_both_sides_are_tried(terms, row)
            expected[own] = expected.get(own, ~EVERY) | np.all([holds for holds, _ in terms], axis=0)
    found = outcomes_under(address, [name for names in expected for name in names])
    assert np.array_equal(found["status"] != "not-applicable", in_scope)
    for names, short in expected.items():
        flagged = np.any([np.isin(found[name], ["not-met", "judgement"]) for name in names], axis=0)
        wrong = np.flatnonzero((flagged != short) & in_scope)
        assert not wrong.size, (names, {name: values[wrong[0]].item() for name, values in T.items()})


def assert_both_sides_are_tried(terms, row):
    """Among the tunnels for which a threshold decides, one lies on it and one just beyond."""
    for position, (holds, threshold) in enumerate(terms):
        # A count has no close neighbour, and 250 m is the Dutch scope, which test_countries.py tries.
        if threshold and threshold[0] is not MEASURES["tubes"] and not np.all(holds):
            measure, number = threshold
            rest = np.all(
                [EVERY, *(each for index, (each, _) in enumerate(terms) if index != position)], axis=0
            )
            assert set(holds[rest & (abs(measure - number) <= 0.015 * number)]) == {True, False}, row
