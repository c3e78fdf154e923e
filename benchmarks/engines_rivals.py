"""Each engine, set up for the Slovak risk. A set-up returns a function from fields to the risk."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np

from benchmarks.engines_method import (
    COLLISIONS,
    FIRE_DAMAGE,
    MODEL_STARTS,
    RANGES,
    SHARED,
    TABLE_10,
    formulas,
)

Engine = Callable[[dict[str, Any]], Any]
_NAME = re.compile(r"\b[A-Za-z]\w*\b(?!\()")
CHUNK_ROWS = 8_192


def ours_on_arrays() -> Engine:
    import ruleengine

    method = ruleengine.load_method("sk-tp02")
    return lambda columns: method.assess_many(SHARED | columns, want=["risk"])["risk"]


def ours_on_one() -> Engine:
    import ruleengine

    method = ruleengine.load_method("sk-tp02")

    def risk(fields: dict[str, Any]) -> Any:
        result = method.assess(SHARED | fields)
        return result.status in ("assessed", "provisional") and result.value("risk")

    return risk


def ours_with_the_trace() -> Engine:
    """The trace, with the notes beside the verdict."""
    import ruleengine

    method = ruleengine.load_method("sk-tp02")
    return lambda fields: method.assess(SHARED | fields).to_dict()["results"]["risk"]["value"]


def openfisca() -> Engine:
    """A variable for each formula, and a scale for each column of the table."""
    from openfisca_core.entities import build_entity
    from openfisca_core.parameters import ParameterNode
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    entity = build_entity("tunnel", "tunnels", "A tunnel", is_person=True)
    system = TaxBenefitSystem([entity])

    def scale(cells: tuple[float, ...]) -> dict[str, Any]:
        brackets = [
            {"threshold": {"2011-06-01": start}, "amount": {"2011-06-01": cell}}
            for start, cell in zip(MODEL_STARTS, cells, strict=True)
        ]
        return {"metadata": {"type": "single_amount"}, "brackets": brackets}

    def looked_up(name: str) -> Any:
        return lambda tunnel, period, parameters: parameters(period)[name].calc(tunnel("length", period))

    def computed(text: str) -> Any:
        body = _NAME.sub(lambda name: f"tunnel('{name[0]}', period)", text)
        functions = {"min": lambda pair: np.minimum(*pair), "max": lambda pair: np.maximum(*pair)}
        return eval(f"lambda tunnel, period: {body}", functions)  # the text is this benchmark's own

    system.parameters = ParameterNode("", data={name: scale(cells) for name, cells in TABLE_10.items()})
    variables: dict[str, dict[str, Any]] = {name: {} for name in RANGES}
    variables |= {name: {"formula": looked_up(name)} for name in TABLE_10}
    variables |= {name: {"formula": computed(text)} for name, text in formulas().items()}
    common = {"value_type": float, "entity": entity, "definition_period": DateUnit.YEAR}
    for name, own in variables.items():
        system.add_variable(type(name, (Variable,), common | own))

    def risk(columns: dict[str, Any]) -> Any:
        simulation = SimulationBuilder().build_default_simulation(system, np.size(columns["length"]))
        for name, values in columns.items():
            simulation.set_input(name, "2025", np.atleast_1d(values))
        return simulation.calculate("risk", "2025")

    return risk


def zen() -> Engine:
    """A decision table, and then one node of expressions."""
    import zen

    table = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": "length", "name": "length", "field": "length"}],
        "outputs": [{"id": name, "name": name, "field": name} for name in TABLE_10],
        "rules": [
            {"_id": str(model), "length": f">= {start}"}
            | {name: str(cells[model]) for name, cells in TABLE_10.items()}
            for model, start in reversed(list(enumerate(MODEL_STARTS)))
        ],
    }
    texts = formulas()
    expressions = [
        {"id": key, "key": key, "value": _NAME.sub(lambda name: "$." * (name[0] in texts) + name[0], text)}
        for key, text in texts.items()
    ]
    nodes = {
        "inputNode": {},
        "decisionTableNode": {"content": table},
        "expressionNode": {"content": {"expressions": expressions}},
        # Otherwise every formula's value would be converted for Python.
        "last": {
            "type": "expressionNode",
            "content": {"expressions": [{"id": "r", "key": "risk", "value": "risk"}]},
        },
        "outputNode": {},
    }
    graph = {
        "nodes": [{"id": name, "name": name, "type": name} | own for name, own in nodes.items()],
        "edges": [
            {"id": source, "sourceId": source, "targetId": target} for source, target in pairwise(nodes)
        ],
    }
    decision = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))
    return lambda fields: decision.evaluate(fields)["result"]["risk"]


def by_hand() -> Engine:
    """The tree multiplied out on paper, so that each common factor is taken once."""
    near, far = np.array(list(FIRE_DAMAGE.values())).transpose(1, 0, 2) / 8760
    rise = far - near

    def weights(shares: dict[str, float], scales: tuple[float, ...]) -> Any:
        """For each vehicle: the mechanical damage, the frequency of fires, and that of no fire."""
        return sum(
            share * np.array([damage, [fire] * 3, [1 - fire] * 3]) * involvement / scales
            for branch, share in shares.items()
            for fire, involvement, damage in [COLLISIONS[branch]]
        )

    # B2 is taken out of B4 and has B4's outcomes, so it cancels.
    single = weights({"B3": 0.4}, (76.5, 20, 3.5))
    pair = weights({"B4": 0.59, "B5": 0.01}, (76.5**2, 3460, 687.75))
    breakdown = 3.5 * (1 - 0.00056) * 0.0119 * np.array([0.757 / 76.3, 0.209 / 20.2, 0.034 / 3.5])

    def chunk(
        length: Any, aadt: Any, hgv: Any, bus: Any, goods: Any, jam: Any, weaving: Any, exits: Any
    ) -> Any:
        counted = length + 100
        collisions = (0.036 * 0.56 + 0.036 * 0.56 * 800 / counted.clip(500, 3000)) * (1 + weaving / counted)
        model = (length >= MODEL_STARTS[1]).astype(np.intp) + (length >= MODEL_STARTS[2])
        towards = np.maximum(np.minimum(exits, np.maximum(length, 500)) * (1 / 250) - 1, 0)
        car_fire = near[0].take(model)
        hgv_fire, bus_fire, goods_fire = (
            near[i].take(model) + towards * rise[i].take(model) for i in (1, 2, 3)
        )
        car = 100 - hgv - bus
        shares, pairs = (car, hgv, bus), (car * car, hgv * (hgv + 2 * car), bus * (200 - bus))

        def rate(kind: int, vehicle: int) -> Any:
            return single[kind, vehicle] * shares[vehicle] + pair[kind, vehicle] * pairs[vehicle]

        burn, hgv_fires = goods * 0.00375, rate(1, 1)
        in_collisions = rate(1, 0) * car_fire + hgv_fires * hgv_fire + rate(1, 2) * bus_fire
        in_collisions += (hgv_fires * burn + rate(2, 1) * (goods * 0.0002)) * goods_fire
        in_breakdowns = 0.05 * breakdown[0] * car * car_fire + 0.05 * breakdown[2] * bus * bus_fire
        in_breakdowns += breakdown[1] * hgv * (0.05 * hgv_fire + burn * (0.95 * hgv_fire + goods_fire))
        mechanical = rate(0, 0) + rate(0, 1) + rate(0, 2)
        return (
            (collisions * (mechanical + jam * in_collisions) + jam * in_breakdowns) * counted * aadt * 365e-9
        )

    def risk(columns: dict[str, Any]) -> Any:
        risks = np.empty(len(columns["length"]))
        for start in range(0, len(risks), CHUNK_ROWS):
            rows = slice(start, start + CHUNK_ROWS)
            risks[rows] = chunk(*(columns[name][rows] for name in RANGES))
        return risks

    return risk
