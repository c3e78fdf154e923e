"""Safety measures, alone and in every combination."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.simulations import Progress
from ruleengine.common.numbers import is_close
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.graph.addresses import find_address
from ruleengine.graph.adjustments import Trial
from ruleengine.studies.batches import Batch, adjustments_with
from ruleengine.studies.measures_file import Measure, MeasuresFile
from ruleengine.studies.outcomes import RowOutcome, part_of, refused
from ruleengine.studies.study import Study
from ruleengine.tunnel.changes import cleared_for, column_number, rivals_of
from ruleengine.tunnel.columns import Columns, FieldColumn
from ruleengine.tunnel.description import MethodRequests, Note, Slot, Tunnel
from ruleengine.tunnel.reader import PYTHON

MAX_SETS = 4096
VERDICTS = ("acceptable", "conditional")  # A study can aim at these. The best comes first.


class MeasureSet(NamedTuple):
    """A set of measures, and the tunnel with them."""

    measures: tuple[Measure, ...]
    outcome: RowOutcome
    value: float | None
    removed: float | None
    objection: str  # This says why the set is not offered as a solution, and is empty if it can be.

    @property
    def name(self) -> str:
        return " + ".join(measure.name for measure in self.measures)

    @property
    def yearly_cost(self) -> float:
        return math.fsum(measure.yearly_cost for measure in self.measures)


def are_alternatives(one: Measure, other: Measure) -> bool:
    """They set the same thing, so that one would undo the other."""
    first, second = one.changes, other.changes
    overridden = [
        {name for own in each.requests.values() for name in own.overrides} for each in (first, second)
    ]
    return bool(overridden[0] & overridden[1]) or any(
        len(_cleared(kept, changes).entries) < len(kept.entries)
        for kept, changes in ((first, second), (second, first))
    )


def _cleared(tunnel: Tunnel, changes: Tunnel) -> Tunnel:
    return cleared_for(tunnel, ((slot, entry.field) for slot, entry in changes.entries.items()))


def _sets(measures: Sequence[Measure], at: Location) -> list[tuple[Measure, ...]]:
    sets: list[tuple[Measure, ...]] = [()]
    for position, measure in enumerate(measures):
        excluded = {other.name for other in measures[:position] if are_alternatives(measure, other)}
        sets += [(*each, measure) for each in sets if excluded.isdisjoint(other.name for other in each)]
        if len(sets) > MAX_SETS:
            raise fault(
                "too-large", f"these measures make over {MAX_SETS:,} combinations; merge or drop some", at
            )
    return sorted(sets, key=len)


def with_measures(tunnel: Tunnel, measures: Sequence[Measure]) -> Tunnel:
    """The tunnel with the measures' fields."""
    for changes in (measure.changes for measure in measures):
        tunnel = _cleared(tunnel, changes)
        tunnel = replace(tunnel, entries=tunnel.entries | changes.entries)
    return tunnel


def _requests(study: Study, measures: Sequence[Measure]) -> dict[str, MethodRequests]:
    """A measure changes the real tunnel alone, even where it overrides a stand-in."""
    requests: dict[str, MethodRequests] = {}
    for method, new in (item for measure in measures for item in measure.changes.requests.items()):
        overrides = requests.setdefault(method, MethodRequests(new.at)).overrides
        for name, request in new.overrides.items():
            overrides[name] = request
            # A name that this method lacks is another method's, or is refused when the overrides are read.
            with suppress(InputError):
                if not request.applies_to and not find_address(study.program, name).variant:
                    overrides[name] = request._replace(applies_to="tunnel")
    return requests


def _objection_to(study: Study, measure: Measure) -> str:
    """Says why a measure changes the test and not the tunnel, or is empty if it does not."""
    program = study.program
    overrides = adjustments_with(study.assessor, Tunnel(), _requests(study, [measure])).overrides
    references = {name for name, variant in program.variants.items() if variant.is_reference}
    for name, group in overrides.items():
        reached = program.downstream([name])
        for override in group:
            if override.moves == "headline":
                return f"its override of {override.text} replaces a value of the headline"
            if override.moves or override.variants & references:
                return f"its override of {override.text} changes the reference"
            if study.grades.get("verdict") in reached and program.heading.results[0] not in reached:
                return f"its override of {override.text} changes how the verdict is reached"
    return ""


def _is_plain(study: Study, measure: Measure) -> bool:
    """It only puts single values in place of others, so that its sets can be the rows of one batch."""
    return not measure.changes.requests and all(
        entry.field.type != "list" and not rivals_of(study.tunnel, slot, entry.field)
        for slot, entry in measure.changes.entries.items()
    )


def _batch(study: Study, shared: Sequence[Measure], rows: Sequence[Sequence[Measure]]) -> Batch:
    tunnel, requests = (
        study.assessor.prepared(with_measures(study.tunnel, shared), {}, PYTHON)[0],
        _requests(study, shared),
    )
    adjustments_with(study.assessor, tunnel, requests)  # Overrides that clash are refused before any work.
    arrays: dict[Slot, FieldColumn] = {}
    for row, measures in enumerate(rows):
        for slot, entry in (item for measure in measures for item in measure.changes.entries.items()):
            if slot[0] in study.program.fields:
                if slot not in arrays:
                    own = tunnel.entries.pop(slot, None)
                    arrays[slot] = FieldColumn(
                        entry.field, np.full(len(rows), column_number(own) if own else np.nan)
                    )
                arrays[slot].values[row] = column_number(entry)
    columns = Columns(len(rows), tunnel, arrays, np.zeros(len(rows), dtype=bool))
    return Batch(columns, {}, requests)


def _outcomes(
    study: Study, sets: Sequence[Sequence[Measure]], trials: Mapping[str, Trial], progress: Progress
) -> list[RowOutcome]:
    measures = {each.name: each for chosen in sets for each in chosen}
    plain = {name for name, measure in measures.items() if _is_plain(study, measure)}
    groups: dict[tuple[str, ...], list[int]] = {}
    for position, chosen in enumerate(sets):
        groups.setdefault(tuple(each.name for each in chosen if each.name not in plain), []).append(position)
    found: dict[int, RowOutcome] = {}
    batches = {}
    for names, positions in groups.items():
        rows = [[each for each in sets[position] if each.name in plain] for position in positions]
        try:
            batches[names] = replace(_batch(study, [measures[name] for name in names], rows), trials=trials)
        except InputError as error:
            if len(names) < 2:  # One measure alone fails only through a fault in the file.
                raise
            found |= dict.fromkeys(positions, refused(error))
    for names, outcomes in zip(batches, study.run(list(batches.values()), progress), strict=True):
        found |= {position: outcomes[row] for row, position in enumerate(groups[names])}
    return [found[position] for position in range(len(sets))]


def tried_sets(study: Study, file: MeasuresFile, verdict: str) -> list[MeasureSet]:
    """The tunnel as it is, then each measure alone, then the combinations."""
    if verdict not in VERDICTS:
        raise fault("bad-option", f"takes {' or '.join(VERDICTS)}", Location("--verdict"))
    if not file.is_catalogue:
        sets = _tried(study, file, _sets(file.measures, file.at), part_of(study.progress, 0, 0.9, 1))
    else:
        singles = [(), *((measure,) for measure in file.measures)]
        sets = _tried(study, file, singles, part_of(study.progress, 0, 0.4, 1))
        sets += _tried(study, file, _promising(study, file, sets), part_of(study.progress, 0.4, 0.5, 1))
    sets = _checked_against_own_reference(study, sets, verdict)
    study.progress(1.0)
    return sets


def tried_set(study: Study, file: MeasuresFile, verdict: str) -> MeasureSet:
    """All the measures of the file together."""
    sets = _tried(study, file, [tuple(file.measures)], part_of(study.progress, 0, 0.9, 1))
    return _checked_against_own_reference(study, sets, verdict)[0]


def _promising(study: Study, file: MeasuresFile, alone: list[MeasureSet]) -> list[tuple[Measure, ...]]:
    """Sets of the measures that help alone. A slow method only adds them one by one, the strongest first."""
    helpful = [each for each in alone if each.removed and each.removed > 0]
    if not study.is_slow:
        return [each for each in _sets([each.measures[0] for each in helpful], file.at) if len(each) > 1]
    chosen: list[Measure] = []
    for measure in (each.measures[0] for each in sorted(helpful, key=lambda each: each.value or 0)):
        chosen += [] if any(are_alternatives(measure, other) for other in chosen) else [measure]
    return [tuple(chosen[:count]) for count in range(2, len(chosen) + 1)]


def _tried(
    study: Study, file: MeasuresFile, combinations: Sequence[tuple[Measure, ...]], progress: Progress
) -> list[MeasureSet]:
    own = study.own.results[study.result]
    assert isinstance(own, float)
    objections = {measure.name: _objection_to(study, measure) for measure in file.measures}
    outcomes = _outcomes(study, combinations, {}, progress)
    sets = []
    for chosen, outcome in zip(combinations, outcomes, strict=True):
        objection = next(filter(None, (objections[each.name] for each in chosen)), "")
        if isinstance(value := outcome.results.get(study.result), float):
            sets.append(
                MeasureSet(chosen, outcome, value, 0.0 if is_close(own, value) else own - value, objection)
            )
        else:
            sets.append(MeasureSet(chosen, outcome, None, None, objection))
    return sets


def _checked_against_own_reference(study: Study, sets: list[MeasureSet], verdict: str) -> list[MeasureSet]:
    """A field such as the traffic moves the reference too. The set must also pass if the reference stays."""
    name = study.program.heading.headline.get("reference", "")
    if not isinstance(own := study.own.results.get(name), float):
        return sets
    doubtful = [
        each
        for each in sets
        if not each.objection
        and _reaches(study, each.outcome, verdict)
        and not (isinstance(new := each.outcome.results.get(name), float) and is_close(own, new))
    ]
    progress = part_of(study.progress, 0.9, 0.1, 1)
    again = _outcomes(study, [each.measures for each in doubtful], {name: Trial(own, False)}, progress)
    failed = {
        id(each)
        for each, outcome in zip(doubtful, again, strict=True)
        if not _reaches(study, outcome, verdict)
    }
    objection = f"it is {verdict} only because it moves the reference"
    return [each._replace(objection=objection) if id(each) in failed else each for each in sets]


def _reaches(study: Study, outcome: RowOutcome, verdict: str) -> bool:
    return outcome.results.get(study.grades.get("verdict", "")) in VERDICTS[: VERDICTS.index(verdict) + 1]


def caveats_of(study: Study, tried: MeasureSet) -> list[Note]:
    """The notes that `assess` would put beside the verdict of the tunnel with these measures."""
    tunnel = study.assessor.prepared(with_measures(study.tunnel, tried.measures), {}, PYTHON)[0]
    adjustments = adjustments_with(study.assessor, tunnel, _requests(study, tried.measures))
    return study.assessor.assessment_of(
        Calculation(study.program, tunnel, adjustments, study.simulations)
    ).caveats


def _by_cost(sets: Sequence[MeasureSet]) -> list[MeasureSet]:
    known = (each for each in sets if each.value is not None and not each.objection)
    return sorted(known, key=lambda each: (each.yearly_cost, float(f"{each.value:.12g}"), len(each.measures)))


def cheapest_reaching(study: Study, sets: Sequence[MeasureSet], verdict: str) -> MeasureSet | None:
    reaching = [each for each in _by_cost(sets) if _reaches(study, each.outcome, verdict)]
    return min(reaching, key=lambda each: (each.yearly_cost, len(each.measures)), default=None)


def nearest_miss(study: Study, sets: Sequence[MeasureSet]) -> MeasureSet | None:
    """The set that leaves the lowest ratio to the reference, or else the lowest result, if any lowers it."""
    name = study.program.heading.headline.get("ratio", "")
    name = name if isinstance(study.own.results.get(name), float) else study.result
    figures = [
        (float(f"{figure:.12g}"), len(each.measures), position)
        for position, each in enumerate(sets)
        if not each.objection and isinstance(figure := each.outcome.results.get(name), float)
    ]
    nearest = sets[min(figures)[2]] if figures else None
    return nearest if nearest and nearest.measures else None


def best_of_each_size(sets: Sequence[MeasureSet]) -> list[MeasureSet]:
    """For measures with no costs. Each removes more than every smaller set."""
    best: list[MeasureSet] = []
    for each in sorted(_by_cost(sets), key=lambda each: len(each.measures)):
        most = (best[-1].removed or 0.0) if best else 0.0
        if each.removed and each.removed > most and not is_close(each.removed, most):
            best.append(each)
    return best


def best_for_their_cost(sets: Sequence[MeasureSet]) -> list[MeasureSet]:
    """Each removes more than every cheaper set."""
    best, most = [], 0.0
    for each in _by_cost(sets):
        if each.removed and each.removed > most and not is_close(each.removed, most):
            best.append(each)
            most = each.removed
    return best
