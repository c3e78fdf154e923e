"""Tries each fork that rests on a tunnel's numbers on a few invented tunnels, to see whether it sums to 1."""

import math
import re
from collections.abc import Iterator, Mapping

from ruleengine.backends.trace.audit import gaps_in
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.common.problems import Location
from ruleengine.language.program import Program
from ruleengine.language.slips.doubts import Doubt, mended_line
from ruleengine.tunnel.fields import TUBES, Field, FieldValue

_SHARES = (0.13, 0.02, 0.41, 0.87)  # of each field's range, and far from round numbers


def fork_doubts(program: Program, doubts_at: Mapping[str, Location]) -> Iterator[Doubt]:
    forks = {
        name: each.bounds.demand
        for name, each in program.definitions.items()
        if each.bounds and name in doubts_at
    }
    for trial in range(len(_SHARES)):
        stated: dict[str, FieldValue] = {TUBES: 1.0}
        waiting = list(forks)
        while waiting:
            gaps = list(gaps_in(program, {}, stated, waiting))
            for name, gap in gaps:
                if name in forks and any(forks[name] in problem.message for problem in gap.faults):
                    del forks[name]
                    yield _doubt(program, name, stated, doubts_at[name])
            asked = {field for _, gap in gaps for field in gap.missing if field in program.fields} - set(
                stated
            )
            fields = [
                program.fields[field] for field in sorted(asked) if program.fields[field].type != "list"
            ]
            stated |= {field.name: _sample(field, trial) for field in fields}
            waiting = [name for name in dict(gaps) if name in forks] if fields else []
        if len(stated) == 1:
            return


def _doubt(program: Program, fork: str, stated: Mapping[str, FieldValue], at: Location) -> Doubt:
    units = {name: program.fields[name].unit for name in stated}
    facts = [
        f"{name} is {with_unit(rounded(value) if isinstance(value, float) else str(value), units[name])}"
        for name, value in stated.items()
        if name != TUBES and fork in program.downstream([name])
    ]
    message = f"this fork does not sum to 1 if {' and '.join(facts)}; let one branch take the rest"
    given = re.search(r"""probability: *('[^']*'|"[^"]*"|[^,}]*)""", at.line_text[at.column :])
    return Doubt("fork-sum", message, at, mended_line(at, given[0] if given else "", "probability: rest"))


def _sample(field: Field, trial: int) -> FieldValue:
    if field.type in ("choice", "yes-no"):
        choices: tuple[FieldValue, ...] = field.choices or (True, False)
        return choices[trial % len(choices)]
    low, high = (
        usual if math.isfinite(usual) else limit
        for usual, limit in zip(field.plausible or field.limits, field.limits, strict=True)
    )
    low = low if math.isfinite(low) else min(0.0, high - 1)
    high = high if math.isfinite(high) else low + 1000
    # Shares of one whole, such as lorries and buses, must leave room for each other.
    value = low + _SHARES[trial] * (high - low) / (3 if field.unit == "%" else 1)
    return float(round(value)) if field.type == "count" else float(f"{value:.3g}")
