"""Which simulated fires take the user's fields from a three-dimensional run."""

from collections.abc import Iterable
from typing import Any

from ruleengine.graph.lowering import Place
from ruleengine.language.program import Program
from ruleengine.tunnel.description import HazardRun


def fire_names(program: Program, place: Place) -> list[str]:
    """The words that tell one simulated fire from the others, such as tube1, primary and 30MW."""
    members = [
        f"{dimension}{member}" if isinstance(member, int) else str(member)
        for dimension, member in place.members.items()
    ]
    is_reference = place.variant is not None and program.variants[place.variant].is_reference
    return [str(place.variant), *members] if is_reference else members


def run_for(
    runs: Iterable[HazardRun], program: Program, place: Place, solver: str, scenario: dict[str, Any]
) -> HazardRun | None:
    """The run that names most of this fire's words and no other. A reference tunnel must be named."""
    from ruleengine.solvers import SOLVERS

    if not SOLVERS[solver].takes_hazards(scenario):
        return None
    names = fire_names(program, place)
    words, required = (
        {name.lower() for name in names},
        {name.lower() for name in names[:1] if name == place.variant},
    )
    fitting = [run for run in runs if required <= set(run.fires.lower().split()) <= words]
    return max(fitting, key=lambda run: len(run.fires.split()), default=None)
