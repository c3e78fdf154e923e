"""Charts of one fire. Each function draws on a matplotlib figure, and returns it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ruleengine.common.messages import say

from ..constants import HEAD_HEIGHT, ZERO_CELSIUS
from ..smoke.interface import upper_weight
from ..smoke.simulation import Flow
from .history import FireHistory

INK, BLUE, ORANGE, PURPLE, GREEN, RED = "#1c2733", "#2b6c9e", "#d9761a", "#8a4f9e", "#2f8f6b", "#b8453c"
PROFILE_INTERVAL = 60  # s
DENSEST_SMOKE = 2.0  # 1/m; nobody sees a metre ahead in it
SIDE_VIEWS = (1 / 15, 2 / 15, 4 / 15, 8 / 15, 1.0)  # their times, as shares of the run


def draw_fire(figure: Any, history: FireHistory) -> Any:
    """Smoke over space and time with the escape paths, and the air behind them."""
    layout = [["map", "map"], ["smoke", "heat"], ["air", "fire"], ["speeds", "plant"]]
    axes = figure.subplot_mosaic(layout, height_ratios=[2.5, 1, 1, 1])
    _draw_smoke_and_paths(figure, axes["map"], history)
    _draw_profiles(figure, axes, history)
    _draw_histories(axes, history)
    return figure


def draw_layers(figure: Any, flow: Flow) -> Any:
    """The tube from the side at several times. The flow must be a detailed run with two layers."""
    height, layout = flow.case.tube.height, flow.layout
    levels = (np.arange(40) + 0.5) / 40
    views = figure.subplots(len(SIDE_VIEWS), sharex=True)
    above, below = flow.layer_gas, flow.lower_gas
    for axes, moment in zip(views, SIDE_VIEWS, strict=True):
        step = round(moment * (flow.times.size - 1))
        weights = np.array(
            [[upper_weight(share, level) for share in flow.layer_share[step]] for level in levels]
        )
        extinction = flow.case.source.obscuration * (weights * above[step] + (1 - weights) * below[step])
        edges = np.linspace(0.0, height, levels.size + 1)
        smoke = axes.pcolormesh(layout.faces, edges, extinction, **_shades(), rasterized=True)
        axes.axhline(HEAD_HEIGHT, color=BLUE, linewidth=0.7, linestyle="--")
        axes.plot((layout.zone_start + layout.zone_end) / 2, 0.12 * height, "^", color=ORANGE)
        axes.set(ylabel=f"{flow.times[step]:.0f} s", yticks=[HEAD_HEIGHT, round(height, 1)], ylim=(0, height))
        axes.spines[["top", "right"]].set_visible(True)
    views[-1].set_xlabel(say("Position, m"))
    figure.supylabel(say("Height, m"), fontsize="medium")
    figure.colorbar(
        smoke, ax=views, label=say("Extinction, 1/m"), extend="max", pad=0.01, ticks=[0, 0.1, 0.5, 1, 2]
    )
    return figure


def _shades() -> dict[str, Any]:
    from matplotlib.colors import LinearSegmentedColormap, PowerNorm

    return {
        "cmap": LinearSegmentedColormap.from_list("smoke", ["white", "#7d838a"]),
        "norm": PowerNorm(0.5, 0, DENSEST_SMOKE),
    }


def _draw_smoke_and_paths(figure: Any, axes: Any, history: FireHistory) -> None:
    smoke = axes.pcolormesh(
        history.positions, history.times, history.extinction, **_shades(), rasterized=True
    )
    figure.colorbar(
        smoke,
        ax=axes,
        label=say("Extinction at head height, 1/m"),
        extend="max",
        pad=0.01,
        ticks=[0, 0.1, 0.5, 1, 2],
    )
    paths, drawn = history.paths, {}
    for positions, arrival, end, survives, people in zip(
        paths.positions, paths.arrival, paths.end, paths.survives, paths.people, strict=True
    ):
        present = (history.times >= arrival) & (history.times <= end)
        if people > 0 and present.any():
            label, colour = (say("Survives"), BLUE) if survives else (say("Dies"), RED)
            [drawn[label]] = axes.plot(
                positions[present], history.times[present], color=colour, linewidth=0.5, rasterized=True
            )
    for label, places, style in (
        (say("Exit"), history.exits, ":"),
        (say("Blocked exit"), history.blocked_exits, "--"),
    ):
        for place in places:
            drawn[label] = axes.axvline(place, color=GREEN, linestyle=style, linewidth=1)
    drawn[say("Fire")] = axes.axvspan(*history.fire_zone, color=ORANGE, alpha=0.7, linewidth=0)
    axes.set(
        xlabel=say("Position, m"),
        ylabel=say("Time, s"),
        xlim=(history.faces[0], history.faces[-1]),
        ylim=(0, history.times[-1]),
    )
    axes.legend(drawn.values(), drawn, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=len(drawn))


def _draw_profiles(figure: Any, axes: Mapping[str, Any], history: FireHistory) -> None:
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import Normalize

    by_time = ScalarMappable(Normalize(0, history.times[-1]), "viridis")
    steps = [
        abs(history.times - time).argmin() for time in range(0, int(history.times[-1]) + 1, PROFILE_INTERVAL)
    ]
    for name, title, places, values in (
        ("smoke", say("Extinction, 1/m"), history.positions, history.extinction),
        ("heat", say("Temperature, °C"), history.positions, history.temperature - ZERO_CELSIUS),
        ("air", say("Air speed, m/s"), history.faces, history.air_speed),
    ):
        for step in steps:
            axes[name].plot(places, values[step], color=by_time.to_rgba(history.times[step]), linewidth=0.7)
        axes[name].set(xlabel=say("Position, m"), ylabel=title)
    figure.colorbar(by_time, ax=axes["heat"], label=say("Every 60 s"), pad=0.02)


def _draw_histories(axes: Mapping[str, Any], history: FireHistory) -> None:
    before_fire = abs(history.faces - history.fire_zone[0]).argmin()
    for face, label, colour in (
        (0, say("First portal"), BLUE),
        (before_fire, say("At the fire"), ORANGE),
        (-1, say("Far portal"), PURPLE),
    ):
        axes["speeds"].plot(history.times, history.air_speed[:, face], color=colour, label=label)
    axes["speeds"].set_ylabel(say("Air speed, m/s"))
    axes["speeds"].legend(fontsize=7)
    axes["fire"].plot(history.times, history.heat_release / 1e6, color=ORANGE)
    axes["fire"].set_ylabel(say("Heat release, MW"))
    axes["plant"].plot(history.times, history.fan_thrust / 1e3, color=INK)
    axes["plant"].set_ylabel(say("Jet fan thrust, kN"))
    if history.extraction_mass_flow.any():
        extraction = axes["plant"].twinx()
        extraction.plot(history.times, history.extraction_mass_flow, color=GREEN)
        extraction.set_ylabel(say("Extracted, kg/s"), color=GREEN)
    for name in ("speeds", "fire", "plant"):
        axes[name].set_xlabel(say("Time, s"))
