"""`sk-tp02` with simulated fire damage, run on the model tunnels of its own tables 9 to 17."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

import ruleengine

from .page import Comparison, Section, table

HAZARDS = ("car", "hgv", "bus", "dangerous-goods")
BOTH_VOLUMES, ONE_VOLUME = (5000, 15000), (15000,)
MODELS = (
    (9, "one-way", "natural", 700, ONE_VOLUME),
    *((10, "one-way", "longitudinal", length, ()) for length in (700, 1500, 3000)),
    (10, "one-way", "transverse", 5000, ()),
    (11, "two-way", "natural", 700, BOTH_VOLUMES),
    (12, "two-way", "longitudinal", 700, BOTH_VOLUMES),
    (13, "two-way", "longitudinal", 1500, ONE_VOLUME),
    (14, "two-way", "point-extraction", 3000, BOTH_VOLUMES),
    (15, "two-way", "transverse", 3000, ONE_VOLUME),
    (16, "two-way", "transverse", 5000, BOTH_VOLUMES),
    (17, "two-way", "transverse", 7000, ONE_VOLUME),
)
AIMS = {2: 100, 3: 145}  # the cells that should lie within each factor


class Row(NamedTuple):
    table: int
    label: str
    cells: list[Comparison]  # by hazard


def _cases() -> Iterator[tuple[int, str, str, dict[str, Any]]]:
    mix = {"hgv_share": 20, "bus_share": 3.5, "dangerous_goods_share": 5, "congestion": 25}
    for number, traffic, ventilation, length, volumes in MODELS:
        # Table 9 names no exits, and table 10 is blank for 3 km with exits at 250 m.
        spacings = (None,) if number == 9 else (500,) if (number, length) == (10, 3000) else (250, 500)
        for spacing in spacings:
            for aadt in (*volumes, 0):
                state = f"{aadt:,} a day" if aadt else "congestion"
                exits = f"exits {spacing} m" if spacing else "no exits"
                tunnel = {
                    "traffic": traffic,
                    "ventilation": ventilation,
                    "length": length,
                    "exit_spacing": spacing,
                }
                tunnel |= mix | {"lanes_per_tube": 2, "gradient": 2}
                # Two tubes, one rising and one falling, each with the table's traffic.
                tunnel |= {"tubes": 2, "aadt": 2 * (aadt or 15000)}
                label = f"{ventilation}, {length / 1000:g} km, {exits}, {state}"
                yield number, label, "flowing" if aadt else "congestion", tunnel


def rows() -> list[Row]:
    method = ruleengine.load_method("sk-tp02")
    supplied = {"reference_risk": {"value": 1, "reason": "The reference tunnel is not compared"}}
    found = []
    for number, label, situation, tunnel in _cases():
        tunnel["methods"] = {"sk-tp02": {"overrides": supplied}}
        result = method.assess(tunnel, readings={"fire_damage_source": "simulated"})
        names = [
            [f"{source}_damage[{hazard}, {situation}]" for source in ("simulated", "tabulated")]
            for hazard in HAZARDS
        ]
        cells = [Comparison(ours, result.value(ours), result.value(printed)) for ours, printed in names]
        found.append(Row(number, label, cells))
    return found


def _within(factor: int, ratios: list[float]) -> int:
    """A cell at exactly this factor counts as outside, so that rounding cannot decide."""
    return sum(max(ratio, 1 / ratio) < factor - 1e-6 for ratio in ratios)


def _summary(name: str, found: list[Row]) -> list[object]:
    ratios = [cell.ratio for row in found for cell in row.cells]
    by_hazard = [median(row.cells[position].ratio for row in found) for position in range(len(HAZARDS))]
    within = [f"{_within(factor, ratios)} of {len(ratios)}" for factor in AIMS]
    return [name, *(f"{ratio:.2f}" for ratio in (median(ratios), *by_hazard)), *within]


def section() -> Section:
    shipped = rows()
    medians = ("Median ratio", "Car", "HGV", "Bus", "Dangerous goods", "Within a factor of 2", "Within 3")
    numbers = dict.fromkeys(row.table for row in shipped)
    by_table = [
        _summary(f"Table {number}", [row for row in shipped if row.table == number]) for number in numbers
    ]
    natural = [row for row in shipped if row.label.startswith("natural")]
    parts = {
        "All tables": shipped,
        "With fans": [row for row in shipped if row not in natural],
        "Without fans": natural,
    }
    ratios = [cell.ratio for row in shipped for cell in row.cells]
    met = {factor: _within(factor, ratios) >= aim for factor, aim in AIMS.items()}
    aims = ", and ".join(
        f"{aim} cells within a factor of {factor} ({'met' if met[factor] else '**missed**'})"
        for factor, aim in AIMS.items()
    )
    every_cell = [
        (
            f"{row.table}: {row.label}",
            *(f"{cell.ours:.2f} / {cell.reference:.2f} = {cell.ratio:.2f}" for cell in row.cells),
        )
        for row in shipped
    ]
    return Section(
        "Slovakia's tables 9 to 17",
        [
            "**This is a comparison between two models, and no validation.** The tables came from a "
            "one-dimensional ventilation model and an evacuation program. Here `sk-tp02` with "
            "`fire_damage_source=simulated` runs on their model tunnels, with the mean of a gradient of +2 "
            "and -2 %. Where a table names no traffic, a tube carries 15,000 vehicles a day. The "
            "dangerous-goods damage is an estimate on top of the HGV fire, in the guideline as here.",
            f"The aim is {aims}. A cell at exactly such a factor counts as outside it. The tables stay the "
            "method's default.",
            table(("", *medians), [*(_summary(name, part) for name, part in parts.items()), *by_table]),
            "The source does not define the cells without fans: tables 18 and 19 have no column for them. "
            "We apply the stated 100 Pa there too, which drive the air so fast that it dilutes the smoke.",
            "Most other misses are in congestion, where we count too many deaths. The source does not say "
            "where its queue of 500 m stands. We put all of it downwind of the fire, which is the safer "
            "reading.",
            "The defaults of the readings `those_who_stay`, `walking_in_smoke`, `cyanide_law` and "
            "`people_in_queue` were chosen with the tables in view.",
            "### Every cell: ours / printed = ratio",
            table(("Table and model tunnel", "Car", "HGV", "Bus", "Dangerous goods"), every_cell),
        ],
    )
