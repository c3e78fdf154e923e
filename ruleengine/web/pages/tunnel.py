"""The page on which a tunnel is described, with its sketch and its verdict beside the form."""

from functools import partial

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.common.messages import say
from ruleengine.common.problems import InputError, Problem
from ruleengine.reports.tunnel_shape import shape_of
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import PYTHON
from ruleengine.web import draft
from ruleengine.web.controls import ControlMaker
from ruleengine.web.files import report_offers
from ruleengine.web.pages.verdict import VERDICT_JOB, verdict_task
from ruleengine.web.sketch import Sketch, sketch_of
from ruleengine.web.tunnel_form import TunnelForm
from ruleengine.web.tunnel_state import state_of
from ruleengine.web.visit import PageContent, Visit
from ruleengine.web.workspace import ENGINE

_ATTACHMENTS = {
    "events": say("Events from another program"),
    "hazards": say("Fields of smoke from a three-dimensional run"),
}


def content(visit: Visit) -> PageContent:
    state, translate, lines = state_of(visit), visit.translate, visit.tunnel
    jobs, task = visit.workspace.jobs, verdict_task(visit, with_causes=False)
    job = visit.job_if_started(task) if state.needs_simulation else None
    if state.needs_simulation and not job and jobs.is_done_in_another_language(task):
        job = visit.job(VERDICT_JOB, task)  # Its worker still has the simulations.
    summary = job.result.summary if job and job.state == "done" else state.summary
    faults = [(lines.control_at(problem), problem) for problem in state.problems]
    remarks = {
        lines.control_at(Problem("", "", entry.at)): translate.message(entry.remark.text)
        for entry in state.tunnel.entries.values()
        if entry.remark
    }
    make = ControlMaker(
        visit.texts, translate, {control: translate.problem(problem) for control, problem in faults}, remarks
    )
    form = TunnelForm(visit, make)
    has_form = bool(faults) or not visit.is_quick  # A fault is shown at once, under its field.
    context = {
        "name": make.text(draft.NAME, visit.say("Name of the tunnel")),
        "groups": form.groups() if has_form else [],
        "faults": faults,
        "summary": summary,
        "needs_simulation": state.needs_simulation,
        "job": job,
        "sketch": _sketch(visit, state.tunnel),
        "can_go_back": visit.workspace.earlier_tunnel is not None,
        "is_empty": not visit.texts.under(draft.TUNNEL),
        "attachments": [
            (key, translate(title), count)
            for key, title in _ATTACHMENTS.items()
            if (count := len(visit.texts.text(f"{draft.ATTACHED}/{key}").splitlines()))
            or (
                key == "events"
                and any(method.program.criteria or key in form.users for method in form.chosen)
            )
        ],
    }
    offers = report_offers(visit) if summary and summary.has_results else []
    return PageContent(context, offers, {"simulate": partial(jobs.start, VERDICT_JOB, task)})


def _sketch(visit: Visit, tunnel: Tunnel) -> Sketch | None:
    try:
        with ENGINE:
            prepared = visit.reader.prepared(Tunnel(entries=tunnel.entries), {}, PYTHON)
            shape = shape_of(Calculation(visit.reader.program, *prepared))
    except InputError:
        return None
    return shape and sketch_of(shape, visit.translate)
