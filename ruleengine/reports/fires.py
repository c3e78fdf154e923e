"""The worst simulated fires: smoke over space and time, the escape paths, and the air behind them."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.language.operations import Solve
from ruleengine.language.program import Key
from ruleengine.reports.charts import COLOURS, INK, as_svg, drawing
from ruleengine.reports.lines import Line, place_text
from ruleengine.solvers import SOLVERS
from ruleengine.tunnel.fields import TUBE

SOLVER, OUTPUT = "tunnel_fire", "deaths"
MOST_SHOWN = 6
PROFILE_INTERVAL = 60  # s
DENSEST_SMOKE = 2.0  # 1/m; nobody sees a metre ahead in it


class FireShown(NamedTuple):
    line: Line
    place: str
    group: str
    among: int
    chart: Callable[[], Markup]


def fires_shown(calculation: Calculation, lines: Mapping[Key, Line]) -> list[FireShown]:
    """The worst run for each tube and each member of the next dimension."""
    groups: dict[str, list[tuple[float, Line, Solve]]] = {}
    for key, line in lines.items():
        op = line.node.case.body.op if line.node.case else None
        if not (isinstance(op, Solve) and (op.solver, op.output) == (SOLVER, OUTPUT)):
            continue
        if isinstance(line.node.value, float) and not key.variant:
            members = list(line.node.place.members.items())
            leading = dict(members[: 2 if TUBE in dict(members) else 1])
            groups.setdefault(place_text(calculation.program, leading), []).append(
                (line.node.value, line, op)
            )
    worst = {group: max(reversed(runs), key=lambda run: run[0]) for group, runs in groups.items()}
    shown = sorted(worst, key=lambda group: -worst[group][0])[:MOST_SHOWN]
    return [
        FireShown(
            line,
            place_text(calculation.program, line.node.place.members).removeprefix(f"{group}; "),
            group or "this tunnel",
            len(groups[group]),
            partial(_chart, calculation, line, op),
        )
        for group, (_, line, op) in worst.items()
        if group in shown
    ]


def _chart(calculation: Calculation, line: Line, op: Solve) -> Markup:
    scenario = calculation.scenario_of(line.node)
    history = SOLVERS[SOLVER].history(scenario)
    with drawing(8.6) as figure:
        layout = [["map", "map"], ["smoke", "heat"], ["air", "fire"], ["speeds", "plant"]]
        axes = figure.subplot_mosaic(layout, height_ratios=[2.5, 1, 1, 1])
        _draw_smoke_and_paths(figure, axes["map"], history)
        _draw_profiles(figure, axes, history)
        _draw_histories(axes, history)
        return as_svg(figure, line.id)


def _draw_smoke_and_paths(figure: Any, axes: Any, history: Any) -> None:
    from matplotlib.colors import LinearSegmentedColormap, PowerNorm

    shades = LinearSegmentedColormap.from_list("smoke", ["white", "#7d838a"])
    smoke = axes.pcolormesh(
        history.positions,
        history.times,
        history.extinction,
        cmap=shades,
        norm=PowerNorm(0.5, 0, DENSEST_SMOKE),
        rasterized=True,
    )
    figure.colorbar(
        smoke, ax=axes, label="Extinction, 1/m", extend="max", pad=0.01, ticks=[0, 0.1, 0.5, 1, 2]
    )
    paths, drawn = history.paths, {}
    for positions, arrival, end, survives, people in zip(
        paths.positions, paths.arrival, paths.end, paths.survives, paths.people, strict=True
    ):
        present = (history.times >= arrival) & (history.times <= end)
        if people > 0 and present.any():
            label, colour = ("Survives", COLOURS[0]) if survives else ("Dies", COLOURS[4])
            [drawn[label]] = axes.plot(
                positions[present], history.times[present], color=colour, linewidth=0.5, rasterized=True
            )
    for label, places, style in (("Exit", history.exits, ":"), ("Blocked exit", history.blocked_exits, "--")):
        for place in places:
            drawn[label] = axes.axvline(place, color=COLOURS[3], linestyle=style, linewidth=1)
    drawn["Fire"] = axes.axvspan(*history.fire_zone, color=COLOURS[1], alpha=0.7, linewidth=0)
    axes.set(
        xlabel="Position, m",
        ylabel="Time, s",
        xlim=(history.faces[0], history.faces[-1]),
        ylim=(0, history.times[-1]),
    )
    axes.legend(drawn.values(), drawn, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=len(drawn))


def _draw_profiles(figure: Any, axes: Mapping[str, Any], history: Any) -> None:
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import Normalize

    by_time = ScalarMappable(Normalize(0, history.times[-1]), "viridis")
    steps = [
        abs(history.times - time).argmin() for time in range(0, int(history.times[-1]) + 1, PROFILE_INTERVAL)
    ]
    for name, title, places, values in (
        ("smoke", "Extinction, 1/m", history.positions, history.extinction),
        ("heat", "Temperature, °C", history.positions, history.temperature - 273.15),
        ("air", "Air speed, m/s", history.faces, history.air_speed),
    ):
        for step in steps:
            axes[name].plot(places, values[step], color=by_time.to_rgba(history.times[step]), linewidth=0.7)
        axes[name].set(xlabel="Position, m", ylabel=title)
    figure.colorbar(by_time, ax=axes["heat"], label=f"Every {PROFILE_INTERVAL} s", pad=0.02)


def _draw_histories(axes: Mapping[str, Any], history: Any) -> None:
    before_fire = abs(history.faces - history.fire_zone[0]).argmin()
    for face, label, colour in (
        (0, "First portal", COLOURS[0]),
        (before_fire, "At the fire", COLOURS[1]),
        (-1, "Far portal", COLOURS[2]),
    ):
        axes["speeds"].plot(history.times, history.air_speed[:, face], color=colour, label=label)
    axes["speeds"].set_ylabel("Air speed, m/s")
    axes["speeds"].legend(fontsize=7)
    axes["fire"].plot(history.times, history.heat_release / 1e6, color=COLOURS[1])
    axes["fire"].set_ylabel("Heat release, MW")
    axes["plant"].plot(history.times, history.fan_thrust / 1e3, color=INK)
    axes["plant"].set_ylabel("Jet fan thrust, kN")
    if history.extraction_mass_flow.any():
        extraction = axes["plant"].twinx()
        extraction.plot(history.times, history.extraction_mass_flow, color=COLOURS[3])
        extraction.set_ylabel("Extracted, kg/s", color=COLOURS[3])
    for name in ("speeds", "fire", "plant"):
        axes[name].set_xlabel("Time, s")
