"""A verdict in brief, as several pages show it: the box, the main figures and the bars."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.numbers import rounded
from ruleengine.graph.addresses import node_id
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.assessment.summary import bare_verdict_box, limit_of, verdict_box
from ruleengine.reports.assessment.tunnel import OUTCOMES
from ruleengine.reports.checklist import decides
from ruleengine.reports.document.html import blocks_in_html
from ruleengine.reports.document.model import Block, Bullets, TextRun, inlines
from ruleengine.reports.translation.translator import Translator

OF_THE_TUNNEL = "tunnel"


class ScreenContext(ReportContext):
    """Each figure links to the page of its working, so no line of the annex has to be prepared."""

    def __init__(self, assessment: Assessment, translator: Translator, subject: str | None) -> None:
        """`subject` tells that page which calculation is meant. With None, nothing is linked."""
        super().__init__(assessment, translator)
        self.subject = subject

    def linked(self, node: Node, text: str) -> TextRun:
        is_own = self.subject and self.calculation.nodes.get(node.key) is node
        return TextRun(text, link=node_id(self.program, node.key) if is_own else "")

    def html(self, blocks: Iterable[Block]) -> Markup:
        return blocks_in_html(blocks, lambda value: working_address(self.subject or "", value))


def working_address(subject: str, value: str) -> str:
    return f"/working?{urlencode({'of': subject, 'value': value})}"


class GaugeBar(NamedTuple):
    label: str
    text: str
    ratio: float  # to the reference, or to the limit
    tone: str


class VerdictSummary(NamedTuple):
    word: str
    detail: str  # its status, and the figure that decides it
    tone: str
    box: Markup
    notes: Markup  # What stands beside the verdict, or why there is none.
    has_results: bool
    missing: dict[str, str]  # The titles of the fields that it still needs, by their keys.
    figures: list[tuple[str, Markup, str]]  # Each has a title, a value and a unit.
    bars: list[GaugeBar]  # The tunnel's own comes first, and then what it is measured against.
    tally: list[tuple[str, str, int]]  # Of a checklist: each outcome, its word and its count.


def summary_of_verdict(report: ScreenContext, is_quick: bool = False) -> VerdictSummary:
    """A quick one lacks the notes and the missing fields, which take longer than the verdict itself."""
    assessment, translate = report.assessment, report.translate
    box = bare_verdict_box(report) if is_quick else verdict_box(report)
    notes = [*([] if assessment.results else report.notes(assessment.reasons)), *box.caveats]
    # Until the notes are known, no verdict is shown in green.
    box = replace(box, caveats=[], tone="" if is_quick and box.tone == "good" else box.tone)
    titles = {field.key: field.title for field in reversed(report.program.fields.values())}
    counts = Counter(item.outcome for item in (report.checklist if decides(assessment) else ()))
    figure = report.headline.get("ratio") or report.headline.get("measure")
    decisive = f"{translate(figure.title)}: {report.figure(figure.value)}" if figure else ""
    return VerdictSummary(
        box.verdict.text,
        " · ".join(filter(None, (box.status, decisive))),
        box.tone,
        report.html([box]),
        report.html([Bullets(notes)]),
        bool(assessment.results),
        {} if is_quick else {key: translate(titles[key]) for key in assessment.missing},
        list(_figures(report)),
        _bars(report, box.tone),
        [(name, translate(word), counts[name]) for name, (word, _) in OUTCOMES.items() if counts[name]],
    )


def _figures(report: ScreenContext) -> Iterable[tuple[str, Markup, str]]:
    for role in ("measure", "class", "ratio"):
        figure = report.headline.get(role)
        if figure and not isinstance(figure.value, list):
            node = report.assessment.results[figure.key.name]
            [run] = inlines(report.result(node))
            address = working_address(report.subject, run.link) if report.subject else ""
            value = (
                Markup('<a href="{}">{}</a>').format(address, run.text)
                if address
                else Markup.escape(run.text)
            )
            yield report.translate(figure.title), value, report.translate.unit(node.definition.unit)


def _bars(report: ScreenContext, tone: str) -> list[GaugeBar]:
    measure, ratio, reference = (report.headline.get(role) for role in ("measure", "ratio", "reference"))
    if not (measure and isinstance(measure.value, float)):
        return []
    own = GaugeBar(report.say("This tunnel"), report.figure(measure.value), 0, tone)
    if reference and isinstance(reference.value, float) and reference.value > 0:
        stated = ratio and ratio.value
        return [
            own._replace(ratio=stated if isinstance(stated, float) else measure.value / reference.value),
            GaugeBar(report.say("Reference"), report.figure(reference.value), 1, ""),
        ]
    if limit := limit_of(report):
        line = GaugeBar(report.say("Limit"), report.translate.number(rounded(limit)), 1, "")
        return [own._replace(ratio=measure.value / limit), line]
    return []
