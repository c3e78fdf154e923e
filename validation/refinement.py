"""How far results move when the cell and the step are halved."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

import ruleengine
from ruleengine.solvers import SOLVERS
from ruleengine.solvers.arrays import Floats
from ruleengine.solvers.fire.parameters import MODELS

from .page import EXAMPLES, Section, percent, table
from .scenarios import Scenario, drawn, on_methods_grid, refined, study

FEWEST_DEATHS = 0.5  # a relative change of less means little
DRAWS = 100
AIM = 0.05

# The value that leads each method's result.
HEADLINES = {
    "ro-detailed": "risk",
    "sk-tp02": "risk",
    "es-general": "risk_index",
    **dict.fromkeys(("dg-qram", "es-dangerous-goods", "it-dangerous-goods"), "expected_value"),
}


def deaths(scenarios: Sequence[Scenario]) -> Floats:
    return np.array([result["deaths"] for result in SOLVERS["tunnel_fire"].run(scenarios)])


def headline_change(method_id: str, example: str) -> float | None:
    """None if the method gives this example no simulated result."""
    method, tunnel = (
        ruleengine.load_method(method_id),
        {**ruleengine.read_tunnel(EXAMPLES / f"{example}.yaml")},
    )
    readings = {"fire_damage_source": "simulated"} if method_id == "sk-tp02" else {}

    def assessed(scale: float) -> ruleengine.Result:
        own = dict(tunnel.get("methods", {}).get(method_id, {}))
        halved = {"grid_scale": {"value": scale, "reason": "Refinement", "applies_to": "both"}}
        own["overrides"] = own.get("overrides", {}) | halved
        return method.assess(tunnel | {"methods": {method_id: own}}, readings=readings)

    usual, name = assessed(1.0), HEADLINES[method_id]
    if not usual._assessment.is_simulated:
        return None
    return abs(float(assessed(0.5).value(name)) / float(usual.value(name)) - 1)


def _methods() -> str:
    def cell(method: str, example: str) -> str:
        if (change := headline_change(method, example)) is None:
            return ""
        print(example, method, percent(change), flush=True)
        return percent(change) if change < AIM else f"**{percent(change)}**"

    examples = [*sorted(path.stem for path in EXAMPLES.glob("*.yaml")), "studies/old-tunnel"]
    rows = [(f"`{example}.yaml`", *(cell(method, example) for method in HEADLINES)) for example in examples]
    return table(("Example", *(f"`{method}`" for method in HEADLINES)), rows)


def _single_fires(name: str, scenarios: Sequence[Scenario]) -> tuple[object, ...]:
    coarse, fine = deaths(scenarios), deaths([refined(each) for each in scenarios])
    counted = np.maximum(coarse, fine) >= FEWEST_DEATHS
    change = np.abs(fine - coarse)[counted] / np.maximum(coarse[counted], FEWEST_DEATHS)
    spread = (percent(figure) for figure in (np.median(change), change.max()))
    return name, percent(abs(fine.sum() / coarse.sum() - 1)), counted.sum(), *spread, (change > AIM).sum()


def section() -> Section:
    designed, random = study()[::2], [drawn(seed) for seed in range(DRAWS)]
    sets = {f"{len(designed)} fires in a one-way tube with fans": designed, f"{DRAWS} random fires": random}
    rows = [
        _single_fires(
            f"{name}, `{model}`", [on_methods_grid(case | {"smoke_model": model}) for case in cases]
        )
        for name, cases in sets.items()
        for model in MODELS
    ]
    return Section(
        "Halving the cell and the step",
        [
            "The change in each example's headline when the method's `grid_scale` is halved, under the "
            "method's own smoke model. Slovakia has `fire_damage_source=simulated`. The aim is 5 %, and a "
            "larger change is bold. A cell is empty where the method gives that example no result, or "
            "one without a simulation.",
            _methods(),
            "Spain's method counts the people of a vehicle as all trapped or all free. Its index "
            "therefore stays as it is, or jumps when one vehicle's path is close to the limit of visibility.",
            "A single fire is less steady than those means. These start from the grid of `ro-detailed`, and "
            f"are counted where they kill at least {FEWEST_DEATHS} people.",
            table(("Set", "Sum of all", "Fires counted", "Median", "Largest", "Over 5 %"), rows),
            "A single fire is sensitive where the smoke front moves about as fast as people walk, as it does "
            "in nearly still air and under a layer. Halve the cell and the step before relying on one.",
        ],
    )
