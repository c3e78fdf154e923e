"""The page that says by how much a tunnel passes or fails, why, and what would change that."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from ruleengine.backends.trace.alternatives import Outcome, ReadingUsed
from ruleengine.common.messages import say
from ruleengine.reports.assessment.context import STATUS_WORDS, VERDICT_TONES
from ruleengine.reports.assessment.summary import main_causes, results_table
from ruleengine.reports.assessment.tunnel import requirements_chapters
from ruleengine.reports.document.model import Bullets, inlines
from ruleengine.reports.summary import STATUS_MEANINGS
from ruleengine.studies.causes import compared_figure
from ruleengine.web import draft
from ruleengine.web.files import FORMATS, annex_file, report_offers, tunnel_stem
from ruleengine.web.tasks import Task, TaskContext
from ruleengine.web.tunnel_state import state_of
from ruleengine.web.verdict_summary import OF_THE_TUNNEL, ScreenContext, VerdictSummary, summary_of_verdict
from ruleengine.web.visit import Offer, PageContent, Visit

VERDICT_JOB, CAUSES_JOB = say("Assessing the tunnel"), say("Looking for the causes")


class CauseBar(NamedTuple):
    title: str
    own: str
    reference: str
    figure: str  # with the reference's value of this input
    share: float  # of the longest bar. It is positive where the input counts against the tunnel.


class ReadingChoice(NamedTuple):
    name: str
    meaning: str
    is_default: bool
    is_chosen: bool
    figure: str
    verdict: str
    tone: str  # It is set only where the verdict differs from the present one.


class ReadingSwitch(NamedTuple):
    control: str
    title: str
    clause: str
    reason: str
    choices: list[ReadingChoice]

    @property
    def is_decisive(self) -> bool:
        return any(choice.tone for choice in self.choices)


class VerdictPage(NamedTuple):
    summary: VerdictSummary
    has_reference: bool
    figure_title: str = ""
    causes: Markup = Markup()
    cause_bars: tuple[CauseBar, ...] = ()
    readings: tuple[ReadingSwitch, ...] = ()
    results: Markup = Markup()
    notes: Markup = Markup()
    requirements: Markup = Markup()


def verdict_task(visit: Visit, with_causes: bool) -> Task:
    return visit.task(_verdict_page, visit.assessed_text, with_causes)


def content(visit: Visit) -> PageContent:
    state = state_of(visit)
    if not state.is_assessable:
        return PageContent({"problems": state.problems, "job": None}, [])
    # Each input that is tried takes a simulation of its own, so the user has to ask for those.
    job = visit.job(VERDICT_JOB, verdict_task(visit, with_causes=not state.needs_simulation))
    jobs, with_causes = visit.workspace.jobs, verdict_task(visit, with_causes=True)
    causes_job = visit.job_if_started(with_causes)
    page = causes_job.result if causes_job and causes_job.state == "done" else job.result
    offers = report_offers(visit, FORMATS | {".html": say("Report as HTML")})
    annex = visit.task(annex_file, ".pdf", visit.tunnel.text)
    offers.append(Offer(say("Annex as PDF"), f"{tunnel_stem(visit)}-annex.pdf", annex))
    context = {"problems": (), "job": job, "causes_job": causes_job, "page": page}
    offers = offers if page and page.summary.has_results else []
    return PageContent(context, offers, {"causes": partial(jobs.start, CAUSES_JOB, with_causes)})


def _verdict_page(context: TaskContext, text: str, with_causes: bool) -> VerdictPage:
    assessment = context.assess(context.tunnel(text))
    report = ScreenContext(assessment, context.translate, OF_THE_TUNNEL)
    page = VerdictPage(summary_of_verdict(report), bool(report.reference))
    if not assessment.results:
        return page
    notes = report.notes(dict.fromkeys([*assessment.reasons, *assessment.remarks]))
    return page._replace(
        figure_title=report.translate(report.program.definitions[compared_figure(assessment)].title),
        causes=report.html(main_causes(report) if with_causes else ()),
        cause_bars=tuple(_cause_bars(report)) if with_causes else (),
        readings=tuple(_switches(report, context.method.names_in_a_file)),
        results=report.html([results_table(report)]),
        notes=report.html([Bullets([report.translate(STATUS_MEANINGS[assessment.status]), *notes])]),
        requirements=report.html(requirements_chapters(report)),
    )


def _cause_bars(report: ScreenContext) -> Iterator[CauseBar]:
    own = report.assessment.value(compared_figure(report.assessment))
    if not isinstance(own, float):
        return
    longest = max((abs(own - effect.figure) for effect in report.effects), default=1)
    for effect in report.effects:
        field, *sides = effect.beside
        here, there = ("".join(part.text for part in inlines(report.quantities(nodes))) for nodes in sides)
        figure = report.figure(effect.figure)
        yield CauseBar(report.translate(field.title), here, there, figure, (own - effect.figure) / longest)


def _control_of(report: ScreenContext, used: ReadingUsed, names: list[str]) -> str:
    """That of the entry which decides the reading now, if the tunnel has one."""
    requests = report.calculation.tunnel.requests
    places = [
        f"{name}/{key}"
        for name in names
        for key in (requests[name].readings if name in requests else ())
        if key in (used.name, used.reading.chosen_as)
    ]
    return f"{draft.READINGS}/{places[-1] if places else f'{report.program.heading.id}/{used.name}'}"


def _switches(report: ScreenContext, names: list[str]) -> Iterator[ReadingSwitch]:
    assessment, translate, heading = report.assessment, report.translate, report.program.heading
    own = Outcome(assessment.status, {name: assessment.value(name) for name in assessment.results})
    verdict, compared = heading.headline.get("verdict", ""), compared_figure(assessment)
    for used in (used for used in report.readings if used.reading.choices):
        choices = []
        for name, meaning in used.reading.choices.items():
            outcome = own if name == used.choice else used.others.get(name)
            figure = word = tone = ""
            if outcome:
                reached = outcome.values.get(verdict)
                figure = report.figure(outcome.values.get(compared)) if outcome.values else ""
                word = report.figure(reached) if reached else ""
                if outcome.status != "assessed":
                    word = ", ".join(filter(None, (word, translate(STATUS_WORDS[outcome.status]))))
                tone = VERDICT_TONES.get(reached, "muted") if reached != own.values.get(verdict) else ""
            is_default, is_chosen = name == used.reading.default, name == used.choice
            choices.append(ReadingChoice(name, translate(meaning), is_default, is_chosen, figure, word, tone))
        yield ReadingSwitch(
            _control_of(report, used, names),
            translate(used.reading.title),
            translate.clause(used.reading.clause),
            translate(used.reading.reason),
            choices,
        )
