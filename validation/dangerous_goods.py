"""The dangerous-goods model against two studies that were made with the DG-QRAM program."""

from __future__ import annotations

from functools import cache
from typing import Any

import ruleengine

from .page import EXAMPLES, Section, table

OPTIONS = {"OLD": "tauern", "NEW1": "tauern-new1", "NEW2": "tauern-new2", "NEW3": "tauern-new3"}
GROUPS = {
    "All scenarios": tuple(range(1, 14)),
    "Fires of 20 and 100 MW": (1, 2),
    "Flammable liquids": (4, 5),
    "Toxic goods": (6, 10, 11, 12),
}
# LNEC report 210/2007, table 7: deaths a year, in the order of OPTIONS.
PUBLISHED = {
    "All scenarios": (1.428e-2, 9.807e-3, 5.901e-3, 4.177e-3),
    "Fires of 20 and 100 MW": (1.046e-2, 7.688e-3, 4.146e-3, 2.766e-3),
    "Flammable liquids": (3.143e-3, 1.853e-3, 1.501e-3, 1.175e-3),
    "Toxic goods": (5.008e-4, 9.367e-5, 8.691e-5, 7.335e-5),
}
LIQUEFIED_GASES = (3, 7, 8, 9, 13)
# Readings and fields, each changed alone.
ASSUMPTIONS: dict[str, tuple[dict[str, str], dict[str, Any]]] = {
    "As in the examples: people set off after 510 s": ({}, {}),
    "They set off after 240 s": ({}, {"warning_system": "W2"}),
    "Detection after 300 s, so that they set off after 750 s": ({}, {"detection_time": 300}),
    "`smoke_model=mixed`": ({"smoke_model": "mixed"}, {}),
    "`smoke_model=two-layer`": ({"smoke_model": "two-layer"}, {}),
    "`cyanide=counted`": ({"cyanide": "counted"}, {}),
    "`vienna_limits=cut-off`": ({"vienna_limits": "cut-off"}, {}),
}


def _mix(bulk: float, cylinders: float) -> dict[str, Any]:
    shares = {"flammable-liquid": 63, "lpg-bulk": bulk, "lpg-cylinders": cylinders, "other": 6}
    return {"dangerous_goods_mix": [{"goods": goods, "share": share} for goods, share in shares.items()]}


def _both_tubes(field: str, south: float, north: float) -> dict[str, Any]:
    return {f"tube1.{field}": south, f"tube2.{field}": north}


# The slides' variations that this model can follow, under their numbers.
VARIATIONS: dict[str, dict[str, dict[str, Any]]] = {
    "I Buses, from 1 %": {"0 %": {"bus_share": 0}, "10 %": {"bus_share": 10}},
    "II LPG in cylinders, from none": {"half": _mix(15.5, 15.5), "all": _mix(0, 31)},
    "III People in a car, from 2": {str(n): {"car_occupancy": n} for n in (1, 1.5, 2.5, 3)},
    "IV People in an HGV, from 1.1": {str(n): {"hgv_occupancy": n} for n in (1.5, 2, 3)},
    "V Accident rate": {
        "a tenth": _both_tubes("hgv_accident_rate", 0.0161, 0.016),
        "ten times": _both_tubes("hgv_accident_rate", 1.61, 1.6),
    },
    "VI Factor for dangerous goods, from 1": {
        str(factor): {"dangerous_goods_accident_factor": factor} for factor in (0.1, 10)
    },
    "IX Gradient of both tubes": {f"{g} %": _both_tubes("gradient", g, g) for g in (-3, 0, 3)},
    "X Lanes, from 2": {str(n): {"lanes_per_tube": n} for n in (1, 3)},
    "XII Everyday airflow in m³/s": {str(q): {"everyday_air_speed": q / 86.9} for q in (105, 210)},
    "XIII Emergency airflow, from 261 m³/s": {
        **{str(q): {"fire_air_speed": q / 86.9} for q in (200, 300)},
        "reversed": {"fans_reversed": True},
    },
    "XIV Drains": {"none": {"liquid_drainage": False}},
    "XV Warning system, from W3": {name: {"warning_system": name} for name in ("W1", "W2")},
    "XVI Exits, from 300 m": {f"{x} m": {"exit_spacing": x} for x in (200, 400)},
    "XVII Closure, from 150 min": {f"{t} min": {"closure_time": 60 * t} for t in (1, 2, 3, 4, 5, 10)},
}


@cache
def _model() -> ruleengine.Method:
    return ruleengine.load_method("dg-qram")


def assessed(example: str, readings: dict[str, str] | None = None, **changes: Any) -> ruleengine.Result:
    return _model().assess(
        {**ruleengine.read_tunnel(EXAMPLES / f"{example}.yaml"), **changes}, readings=readings
    )


def risk_of(result: ruleengine.Result, scenarios: tuple[int, ...]) -> float:
    return float(sum(result.value(f"scenario_risk[E{number}]") for number in scenarios))


def _against(ours: float, published: float) -> str:
    ratio = ours / published
    return f"{ours:.2e} / {published:.2e} = " + (
        f"{ratio:.3g}" if 1 / 3 <= ratio <= 3 else f"**{ratio:.3g}**"
    )


def _tauern() -> list[str]:
    results = [assessed(example) for example in OPTIONS.values()]
    rows = [
        [group, *(_against(risk_of(r, scenarios), p) for r, p in zip(results, PUBLISHED[group], strict=True))]
        for group, scenarios in GROUPS.items()
    ]
    rests = [whole - sum(parts) for whole, *parts in zip(*PUBLISHED.values(), strict=True)]
    gases = [_against(risk_of(r, LIQUEFIED_GASES), rest) for r, rest in zip(results, rests, strict=True)]
    totals = [result.value("expected_value") for result in results]
    order = "in" if totals == sorted(totals, reverse=True) else "**not** in"
    published = PUBLISHED["All scenarios"]
    verdicts = [result.value("verdict") for result in results]
    options = [
        ["Our verdict", *verdicts],
        ["The same limits on the study's values", *map(_vienna, published)],
        ["Our risk over that of NEW1", *(f"{total / totals[1]:.2f}" for total in totals)],
        ["The study's risk over that of NEW1", *(f"{each / published[1]:.2f}" for each in published)],
    ]
    agrees = "is" if verdicts == [*map(_vienna, published)] else "is **not**"

    def cell(example: str, reference: float, readings: dict[str, str], changes: dict[str, Any]) -> str:
        result = assessed(example, readings, **changes)
        return f"{result.value('expected_value') / reference:.2g}, {result.value('verdict')}"

    pairs = list(zip(OPTIONS.values(), published, strict=True))[:2]
    assumptions = [[name, *(cell(*pair, *change) for pair in pairs)] for name, change in ASSUMPTIONS.items()]
    return [
        "### Tauern",
        f"**Our verdict {agrees} the study's for all four options,** under the Vienna proposal, which the "
        "study applies. Its limits of 0.00018 and 0.18 deaths a year lie a factor of 1,000 apart, so this "
        "agreement says little. The ratios between the options say more, since the probabilities largely "
        f"cancel in them. The options come out {order} the published order.",
        table(["", *OPTIONS], options),
        "**The ratio of OLD to NEW1 is the plain failure.** In OLD, mixed smoke stands over the queues and "
        "gives nearly all of the risk. Two layers alone come much nearer, as the last table shows.",
        "Each cell below gives our deaths a year, those of LNEC report 210/2007, table 7, and the ratio. "
        "Ratios beyond 3 either way are bold. Ordinary fires make most of the total, so it says little "
        "about dangerous goods.",
        table(["Scenarios", *OPTIONS], [*rows, ["LPG, which the table leaves over", *gases]]),
        "The report gives no cross-section, gradient, exits, drainage or alarm, and our copy has lost the "
        "emergency airflows. `examples/tauern*.yaml` say what we assume. These assumptions decide the "
        "result. Each cell gives our total over the study's, and our verdict.",
        table(["Assumption", "OLD", "NEW1"], assumptions),
        "Tauern is no blind test. The reading `cyanide`, the alarm and the share of leaks that are full "
        "breaches were all chosen with its figures known. With so many stand-ins, any ratio near 1 is "
        "partly luck.",
    ]


def _vienna(risk: float) -> str:
    return "unacceptable" if risk > 0.18 else "conditional" if risk > 0.00018 else "acceptable"


def _san_demetrio() -> list[str]:
    def risk(changes: dict[str, Any], airflow: str = "imposed") -> float:
        # The tubes are nearly alike. A table of events settles the result, so that only one is simulated.
        given = {"everyday_air_speed": 0, "events": [{"frequency": 1e-3, "victims": 1}]} | changes
        return float(assessed("san-demetrio", {"airflow": airflow}, **given).value("tube1.tube_risk"))

    base, worked_out = risk({}), risk({}, "worked-out")
    rows = [
        [title, "; ".join(f"{label}: {risk(changes) / base:.3g}" for label, changes in steps.items())]
        for title, steps in VARIATIONS.items()
    ]
    return [
        "### San Demetrio",
        f"For the south tube we get {base:.2e} deaths a year with the slides' airflows imposed "
        f"(`airflow=imposed` and `everyday_air_speed` 0), and {worked_out:.2e} with the traffic's draught. "
        "The table starts from the first.",
        "Our copy of the slides has lost their curves and the hourly traffic, so only their conclusion can "
        "be compared. They find that the density of people, the frequency of accidents and the delay in "
        "stopping traffic matter most. Our model has no camber, ground or shape of the section to vary "
        "(VII, VIII and XI).",
        table(["Variation", "Expected value over that of the tunnel as it is"], rows),
    ]


def section() -> Section:
    introduction = (
        "`dg-qram` is an open model with the structure of the PIARC program, and both studies used the "
        "program itself. No parameter is fitted to their figures. [The manual](methods/dangerous-goods.md) "
        "lists the stand-ins."
    )
    return Section("Dangerous goods", [introduction, *_tauern(), *_san_demetrio()])
