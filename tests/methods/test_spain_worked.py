"""Spain's tabulated model worked out in plain Python from chapter 4, with nothing taken from the rules."""

from math import inf
from random import Random
from typing import NamedTuple

import pytest
from methods.spain_support import SCENARIOS, UNCOUNTED, in_both
from support import method, tunnel

WHOLE = (1.235, 2.425, 2.38, 2.87, 3.68)  # the middles of tables 16 and 17
HALF = (0.775, 1.455, 1.49, 1.725, 1.785)
DESCENT = (300, 247, 260, 247, 77)
LIMIT = (360, 307, 320, 307, 122)
ACCIDENT = ({90: 3}, {90: 2.5}, {90: 1.5, 300: 30}, {90: 1, 300: 30}, {90: 2.5})  # people by their start


class Tube(NamedTuple):
    area: float
    hourly_flow: float
    speed: float
    row: float  # people across the lanes of one direction
    smoky_speed: float = 0.3
    reaction: float = 15
    closure: float = inf


def trapped(tube, sides, speeds=WHOLE):
    """Each side is the distance to its way out and to its portal, and whether the smoke goes there."""
    return [
        sum(_on_side(tube, fire, *side, speeds[fire] * 70 / tube.area, 1 / len(sides)) for side in sides)
        for fire in range(5)
    ]


def _on_side(tube, fire, way_out, portal, has_smoke, smoke_speed, accident_share):
    descent, limit, driving = DESCENT[fire], LIMIT[fire], tube.speed / 3.6

    def walked(start, until):
        return max(0, min(until, descent) - start) + tube.smoky_speed * max(0, until - max(start, descent))

    smoke_out = portal / smoke_speed + max(0, portal / smoke_speed - descent) if has_smoke else inf
    people = accident_share * sum(
        count for start, count in ACCIDENT[fire].items() if walked(start, limit) < way_out
    )
    place, start = way_out, 90
    for number in range(1, 1000):
        stop = number * (3600 / tube.hourly_flow - 10 / driving)
        place -= walked(start, stop) + 10
        if place <= 0 or stop - (place + portal - way_out) / driving > min(tube.closure, smoke_out):
            break
        start = stop + tube.reaction
        people += tube.row * (walked(start, limit) < place)
    return people


def counts(result, pattern, prefix=""):
    return [result.value(f"{prefix}tube1.trapped[{scenario}, {pattern}]") for scenario in SCENARIOS]


def figures(result):
    names = ("correction_factor", "risk_coefficient", "reference_risk_coefficient", "risk_index")
    return [result.value(name) for name in names]


def test_a_two_way_tunnel():
    """450 m and no exits, in class 2.21.2.3.1: the virtual tunnel has extinguishers and exit signs (0.4 m/s).

    F = 1.03 * 1.05 * 1.10 * 1.02 * 1.03 * 1.25 against 1.15, and F_IMD = 2.25 ** 0.7277. The weights are
    table 3's at 10 %. At 80 % of the length the worse pattern weighs 39.9875 people against 34.00795, and in
    the centre 3.031 against 2.9995, which gives the lower index of 1.373.
    """
    geometry = {"length": 450, "cross_section_area": 60, "lane_width": 3.2, "walkway_width": 0}
    traffic = {"traffic": "two-way", "road": "conventional", "aadt": 9000, "speed_limit": 80, "hgv_share": 9}
    fields = tunnel("short-bare", lining="unlined-monitored", **geometry, **traffic)
    result = method("es-general").assess(fields)
    assert counts(result, "back") == pytest.approx([34.85, 25.9, 56.85, 52.25, 28.6])
    assert counts(result, "onward") == pytest.approx([34.85, 52.0, 80.05, 81.25, 57.6])
    assert counts(result, "split") == pytest.approx([0, 2.5, 31.5, 31, 54.7])
    assert counts(result, "back", "virtual.") == pytest.approx([27.45, 25.9, 54.0075, 52.25, 27.15])
    assert counts(result, "onward", "virtual.") == pytest.approx([27.45, 50.55, 76.0475, 79.8, 57.6])
    assert counts(result, "split", "virtual.") == pytest.approx([0, 2.5, 29.925, 31, 54.7])
    assert result.value("position_index[centre]") == pytest.approx(1.3727955)
    assert figures(result) == pytest.approx([1.5623079, 112.71302, 70.560478, 1.5973959])
    assert result.value("verdict") == "unacceptable"


def test_a_tunnel_with_exits():
    """480 m with exits every 160 m against one at 400 m, so the fire blocks an exit in both.

    The real tunnel reacts in 6 s, walks at 0.6 m/s and closes in 180 s. It traps the coach, and in E5 the
    accident and 9 rows of 2.85 people. The virtual one traps every accident and 16, 25, 23, 25 and 29 rows. F
    = 0.95 * 0.985 * 0.9 * 0.9 * 0.92 against 1.15, F_IMD = 3.75 ** 0.9291, and the weights are those at 15 %.
    """
    geometry = {
        "length": 480,
        "exit_spacing": 160,
        "cross_section_area": 65,
        "shoulder_width": 1.75,
        "gradient": -2,
    }
    operation = {"emergency_arrival": 8, "hgv_overtaking_ban": True, "speed_enforcement": True}
    equipment = {"ventilation": "natural", "message_signs": "portals", "radio_messages": False}
    result = method("es-general").assess(
        tunnel(aadt=30000, hgv_share=14, congestion=0, **geometry, **operation, **equipment)
    )
    assert counts(result, "one-way") == pytest.approx([0, 0, 28.5, 28.5, 26.7425])
    assert counts(result, "one-way", "virtual.") == pytest.approx([43.74, 73.75, 92.1975, 102.25, 85.15])
    assert figures(result) == pytest.approx([0.6973209, 5.2195186, 215.44850, 0.024226293])


@pytest.mark.parametrize("seed", range(8))
def test_random_tunnels_match_the_plain_calculation(seed):
    """The virtual tunnel has no exits here, so the fire is in the real one's first stretch."""
    pick = Random(seed)
    length, area, flow = pick.uniform(120, 400), pick.uniform(40, 110), pick.uniform(40, 1200)
    spacing, signs, closes = pick.choice([None, pick.uniform(100, length)]), pick.random() < 0.5, seed % 4 > 1
    fields = {
        "traffic": ("one-way", "two-way")[seed % 2],
        **{"tubes": 1, "length": length, "cross_section_area": area, "aadt": flow * 20, "road_speed": 70},
        **{"exit_spacing": spacing, "exit_signs": signs},
        **dict.fromkeys(("control_centre", "portal_signals", "portal_barriers"), closes),
    }
    result = method("es-general").assess(tunnel("short-bare", **fields) | in_both(UNCOUNTED))
    tube = Tube(area, flow, 70, 1.435 * (2 - seed % 2), 0.3 + 0.1 * signs, closure=240 if closes else inf)
    stretch = spacing or length

    def sides(share, before, after):
        fire = share * stretch
        return [(fire, fire, before), (stretch - fire, length - fire, after)]

    if fields["traffic"] == "one-way":
        assert counts(result, "one-way") == pytest.approx(trapped(tube, sides(0.8, True, False)[:1]))
    else:
        assert counts(result, "back") == pytest.approx(trapped(tube, sides(0.8, True, False)))
        assert counts(result, "onward") == pytest.approx(trapped(tube, sides(0.8, False, True)))
        assert counts(result, "split") == pytest.approx(trapped(tube, sides(0.5, True, True), HALF))
