"""The worst simulated fires: the harm under each smoke model, the layer, the escape paths and the air."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.nodes import Node
from ruleengine.language.operations import Solve
from ruleengine.language.program import Key
from ruleengine.reports.charts import as_svg, drawing
from ruleengine.reports.lines import Line, place_text
from ruleengine.solvers import HAZARDS, SOLVERS
from ruleengine.solvers.contract import Scenario
from ruleengine.solvers.fire.parameters import MODELS
from ruleengine.tunnel.fields import TUBE

FULLY_SHOWN = "tunnel_fire"  # the other solvers keep no paths, and show their one worst fire
MOST_SHOWN = 6
FACTS = ("mean_air_speed", "critical_velocity", "backlayer_length", "thrust_needed")


class WorstFire(NamedTuple):
    node: Node
    solver: str
    group: str
    among: int


class ComparedOutput(NamedTuple):
    title: str
    unit: str
    mixed: float
    layered: float


class FireShown(NamedTuple):
    line: Line
    place: str
    group: str
    among: int
    compared: Callable[[], list[ComparedOutput]]  # the harm comes first
    layers: Callable[[], Markup]
    chart: Callable[[], Markup] | None


def worst_fires(calculation: Calculation, nodes: Iterable[Node]) -> list[WorstFire]:
    """The worst run for each tube and each member of the next dimension."""
    groups: dict[tuple[str, str], list[tuple[float, Node]]] = {}
    for node in nodes:
        op = node.case.body.op if node.case else None
        if not (isinstance(op, Solve) and op.output == SOLVERS[op.solver].harm) or node.key.variant:
            continue
        if isinstance(node.value, float) and calculation.scenario_of(node)["heat_release"]:
            members = list(node.place.members.items())
            leading = dict(members[: 2 if TUBE in dict(members) else 1]) if op.solver == FULLY_SHOWN else {}
            groups.setdefault((op.solver, place_text(calculation.program, leading)), []).append(
                (node.value, node)
            )
    worst = {group: max(reversed(runs), key=lambda run: run[0]) for group, runs in groups.items()}
    shown = sorted(worst, key=lambda group: -worst[group][0])[:MOST_SHOWN]
    return [WorstFire(worst[group][1], *group, len(groups[group])) for group in worst if group in shown]


def fires_shown(calculation: Calculation, lines: Mapping[Key, Line]) -> list[FireShown]:
    shown = []
    for node, solver, group, among in worst_fires(calculation, (line.node for line in lines.values())):
        line, scenario = lines[node.key], calculation.scenario_of(node)
        own = {name: value for name, value in scenario.items() if name != HAZARDS}
        shown.append(
            FireShown(
                line,
                place_text(calculation.program, node.place.members).removeprefix(f"{group}; "),
                group or "this tunnel",
                among,
                partial(_compared, solver, own),
                partial(_layers, solver, own, line.id),
                partial(_chart, scenario, line.id) if solver == FULLY_SHOWN else None,
            )
        )
    return shown


def _compared(name: str, scenario: Scenario) -> list[ComparedOutput]:
    solver = SOLVERS[name]
    mixed, layered = solver.run([{**scenario, "smoke_model": model} for model in MODELS])
    return [
        ComparedOutput(declared.title, declared.unit, mixed[output], layered[output])
        for output in (solver.harm, *FACTS)
        if (declared := solver.outputs.get(output))
    ]


def _layers(solver: str, scenario: Scenario, label: str) -> Markup:
    from ruleengine.solvers.fire.charts import draw_layers
    from ruleengine.solvers.smoke.simulation import simulate

    flow = simulate(SOLVERS[solver].shared_part({**scenario, "smoke_model": "two-layer"}), detailed=True)
    with drawing(3.6) as figure:
        return as_svg(draw_layers(figure, flow), f"Layers of {label}")


def _chart(scenario: Scenario, label: str) -> Markup:
    from ruleengine.solvers.fire.charts import draw_fire

    with drawing(8.6) as figure:
        return as_svg(draw_fire(figure, SOLVERS[FULLY_SHOWN].history(scenario)), label)
