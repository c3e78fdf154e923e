"""The page on which measures are ticked and priced, while the gap to the reference closes."""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Shown
from ruleengine.common.messages import say
from ruleengine.common.numbers import is_close, rounded
from ruleengine.common.problems import InputError
from ruleengine.language.sources import shared_fields
from ruleengine.reports.studies.measures import measures_page
from ruleengine.studies.measures import VERDICTS, tried_set, tried_sets, with_measures
from ruleengine.studies.measures_catalogue import catalogue_for
from ruleengine.studies.measures_file import MeasuresFile, read_measures
from ruleengine.studies.study import Study
from ruleengine.tunnel.description import Tunnel
from ruleengine.web.draft_reading import with_entries
from ruleengine.web.files import FORMATS, report_file, settings_file, tunnel_stem
from ruleengine.web.form_texts import FormTexts
from ruleengine.web.measures_form import TICKS, MeasuresForm
from ruleengine.web.tasks import TaskContext
from ruleengine.web.tunnel_state import state_of
from ruleengine.web.verdict_summary import GaugeBar, ScreenContext, VerdictSummary, summary_of_verdict
from ruleengine.web.visit import Offer, PageContent, Visit

TICKED_JOB, RANKING_JOB = say("Assessing the ticked measures"), say("Trying each measure")
AIM = VERDICTS[0]


class Progression(NamedTuple):
    summary: VerdictSummary  # with the ticked measures
    bars: list[GaugeBar]
    moves_reference: bool
    is_objected_to: bool  # It passes only for that reason.
    has_report: bool  # A chapter on measures needs a number that they lower.


class MeasureEffect(NamedTuple):
    share: float  # of what the strongest measure removes alone
    text: str


class Ranking(NamedTuple):
    effects: dict[str, MeasureEffect]
    best: list[str]
    reaches: bool


def content(visit: Visit) -> PageContent:
    state, text = state_of(visit), visit.assessed_text
    if not state.is_assessable or (state.summary and state.summary.missing):
        return PageContent({"problems": state.problems, "form": None, "summary": state.summary}, [])
    form, jobs = MeasuresForm(visit, state.tunnel), visit.workspace.jobs
    ticked = json.dumps(form.document(with_prices=False)) if form.ticked else ""
    job = visit.job(TICKED_JOB, visit.task(_progression, text, ticked))
    # Each measure takes a simulation of its own, so the user has to ask for those.
    task = visit.task(_ranking, text)
    ranking_job = visit.job(RANKING_JOB, task) if jobs.find(task) or not state.needs_simulation else None
    ranking = ranking_job.result if ranking_job else None
    if ranking:  # The user's own measures have no rank, and stay at the end.
        form.rows.sort(key=lambda row: -ranking.effects[row.name].share if row.name in ranking.effects else 1)
    is_priced, stem = form.yearly_cost is not None, f"{tunnel_stem(visit)}-measures"
    studied = json.dumps(form.document(with_prices=True)) if is_priced else ticked
    offers = [
        Offer(label, stem + suffix, visit.task(_report, suffix, visit.tunnel.text, studied, is_priced))
        for suffix, label in FORMATS.items()
        if job.result and job.result.has_report
    ]
    offers += [Offer(say("File of measures"), f"{stem}.yaml", visit.task(settings_file, studied))] * is_priced
    cost = form.yearly_cost
    context = {
        "problems": (),
        "form": form,
        "job": job,
        "ranking_job": ranking_job,
        "ranking": ranking,
        "cost": "" if cost is None else visit.translate.number(rounded(round(cost), 15)),
    }
    actions: dict[str, Callable[[], object]] = {
        "rank": partial(jobs.start, RANKING_JOB, task),
        "tick-best": partial(_tick, visit, ranking.best if ranking else []),
        "adopt": partial(_adopt, visit, state.tunnel, form),
    }
    return PageContent(context, offers, actions)


def _tick(visit: Visit, names: list[str]) -> None:
    visit.workspace.texts = FormTexts(
        visit.texts.without(TICKS) | {f"{TICKS}/{name}": "yes" for name in names}
    )


def _adopt(visit: Visit, tunnel: Tunnel, form: MeasuresForm) -> None:
    measures = [row.measure for row in form.ticked if row.measure]
    changed = with_measures(tunnel, measures).entries
    new = {slot: entry for each in measures for slot, entry in each.changes.entries.items()}
    texts = with_entries(visit.texts.without(TICKS), new, tunnel.entries.keys() - changed.keys())
    visit.workspace.replace_texts(texts, say("The ticked measures are now part of the tunnel."))


def _study(context: TaskContext, tunnel: Tunnel) -> Study | None:
    """None where there is no number for measures to lower, as under a list of requirements."""
    with suppress(InputError):
        study = Study(context.method, tunnel, {}, None, None, context.progress, context.simulations)
        return study if isinstance(study.own.results.get(study.result), float) else None
    return None


def _file(context: TaskContext, tunnel: Tunnel, document: str, is_priced: bool = False) -> MeasuresFile:
    if not document:
        return catalogue_for(tunnel, shared_fields())
    return read_measures(json.loads(document), context.method.fields)._replace(is_catalogue=not is_priced)


def _progression(context: TaskContext, text: str, ticked: str) -> Progression:
    def summary(tunnel: Tunnel) -> tuple[VerdictSummary, Shown]:
        report = ScreenContext(context.assess(tunnel), context.translate, None)
        return summary_of_verdict(report), report.assessment.value(
            report.program.heading.headline.get("reference", "")
        )

    before, old = summary(tunnel := context.tunnel(text))
    as_it_is = [bar._replace(label=context.translate.say("As it is")) for bar in before.bars[:1]]
    if not ticked:
        return Progression(before, as_it_is + before.bars[1:], False, False, before.has_results)
    file = _file(context, tunnel, ticked)
    after, new = summary(with_measures(tunnel, file.measures))
    moves = isinstance(old, float) and isinstance(new, float) and not is_close(old, new)
    study = _study(context, tunnel)
    is_objected_to = bool(moves and study and tried_set(study, file, AIM).objection)
    after = after._replace(tone="doubtful") if is_objected_to else after
    label = context.translate.say("With measures")
    improved = [bar._replace(label=label, tone=after.tone) for bar in after.bars[:1]]
    return Progression(
        after, as_it_is + improved + (after.bars or before.bars)[1:], moves, is_objected_to, bool(study)
    )


def _ranking(context: TaskContext, text: str) -> Ranking:
    if not (study := _study(context, tunnel := context.tunnel(text))):
        return Ranking({}, [], False)
    file, translate, effects = _file(context, tunnel, ""), context.translate, {}
    sets = tried_sets(study, file, AIM)
    summary = measures_page(study, file, sets, AIM).record["summary"]
    for each in (each for each in sets if len(each.measures) == 1):
        share = each.removed / own if each.removed and (own := sets[0].value) else 0.0
        percent = translate.quantity(rounded(abs(share) * 100, 2 + (abs(share) > 0.99)), "%")
        if each.value is None:
            words = translate.say("The method gives no result with this measure alone.")
        elif each.name in summary["not_credited"] or not share:
            words = translate.say("This method gives no credit for it alone.")
        elif share > 0:
            words = translate.say("Alone, it lowers the result by {percent}.", percent=percent)
        else:
            words = translate.say("Alone, it raises the result by {percent}.", percent=percent)
        effects[each.name] = MeasureEffect(max(share, 0.0), words)
    largest = max((effect.share for effect in effects.values()), default=0) or 1
    effects = {name: effect._replace(share=effect.share / largest) for name, effect in effects.items()}
    best = summary["best"] if "verdict" in study.grades else None
    return Ranking(effects, best or [], summary["reaches"])


def _report(context: TaskContext, suffix: str, text: str, studied: str, is_priced: bool) -> bytes:
    """The tunnel's report, with a chapter on the ticked measures, or on the usual ones if none is ticked."""
    summary = None
    if study := _study(context, tunnel := context.tunnel(text)):
        file = _file(context, tunnel, studied, is_priced)
        summary = measures_page(study, file, tried_sets(study, file, AIM), AIM).record["summary"]
    return report_file(context, suffix, text, summary)
