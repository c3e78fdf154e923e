"""What the form's tunnel is like at this moment: what is wrong in it, and its verdict if that is quick."""

from typing import NamedTuple

from ruleengine.common.problems import InputError, Problem
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import read_tunnel_text
from ruleengine.web.draft_writing import FILE
from ruleengine.web.tasks import TaskContext
from ruleengine.web.verdict_summary import OF_THE_TUNNEL, ScreenContext, VerdictSummary, summary_of_verdict
from ruleengine.web.visit import Visit
from ruleengine.web.workspace import NeedsSimulation, at_once


class TunnelState(NamedTuple):
    tunnel: Tunnel  # without its wrong entries
    problems: tuple[Problem, ...]
    summary: VerdictSummary | None = None
    needs_simulation: bool = False

    @property
    def is_assessable(self) -> bool:
        return self.needs_simulation or self.summary is not None


def readable_part(visit: Visit) -> TunnelState:
    try:
        tunnel, problems = read_tunnel_text(visit.tunnel.text, FILE, visit.reader.fields)
    except InputError as error:
        return TunnelState(Tunnel(), error.problems)
    return TunnelState(tunnel, tuple(map(visit.tunnel.explained, problems.found)))


def state_of(visit: Visit) -> TunnelState:
    """There is no verdict while any entry is wrong, since the rest would describe another tunnel."""
    state = readable_part(visit)
    if state.problems or not visit.address:
        return state
    match at_once(visit.task(_summary, visit.tunnel.text, visit.is_quick)):
        case InputError(problems=problems):
            return state._replace(problems=problems)
        case NeedsSimulation():
            return state._replace(needs_simulation=True)
        case summary if summary.has_results and not (state.tunnel.entries or state.tunnel.events):
            return state  # A checklist has a verdict even for nothing at all.
        case summary:
            return state._replace(summary=summary)


def _summary(context: TaskContext, text: str, is_quick: bool) -> VerdictSummary:
    report = ScreenContext(context.assess(context.tunnel(text)), context.translate, OF_THE_TUNNEL)
    return summary_of_verdict(report, is_quick)
