"""The worst simulated fires as files for a three-dimensional study."""

import re
from pathlib import Path

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.hazards import fire_names
from ruleengine.common.files import write_whole
from ruleengine.common.problems import Location, fault
from ruleengine.reports.fires import FULLY_SHOWN, worst_fires
from ruleengine.solvers import SOLVERS


def write_fires(folder: Path, assessment: Assessment) -> int:
    """For each fire, an input for FDS and our own fields. Return the number of files."""
    from ruleengine.solvers.fire.fds import fds_input
    from ruleengine.solvers.fire.imported import as_table

    calculation, files = assessment.calculation, {}
    for node, solver, *_ in worst_fires(calculation, assessment.used):
        if solver == FULLY_SHOWN:
            history = SOLVERS[solver].history(calculation.scenario_of(node))
            fires = " ".join(fire_names(calculation.program, node.place))
            name = re.sub(r"[^\w-]+", "_", fires) or "fire"
            distances = history.positions - history.case.flow.source.position
            files[f"{name}.csv"] = as_table(history.conditions, history.times, distances, fires)
            files[f"{name}.fds"] = fds_input(history, name, fires)
    if not files:
        text = f"this result rests on no run of the solver {FULLY_SHOWN}, so there is no fire to write"
        raise fault("bad-option", text, Location("--export-fires"))
    if present := [name for name in files if (folder / name).exists()]:
        raise fault(
            "bad-option", f"{present[0]} is already there; choose an empty folder", Location(str(folder))
        )
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            write_whole(folder / name, text.encode())
    except OSError as error:
        raise fault(
            "unwritable-file", f"cannot be written: {error.strerror}", Location(str(folder))
        ) from None
    return len(files)
