"""The summary and the conclusion: the verdict, by how much, why, and all that would change it."""

from collections.abc import Iterator
from dataclasses import replace

from ruleengine.common.messages import joined, named, rule_text
from ruleengine.common.numbers import rounded
from ruleengine.language.operations import Arithmetic, Call, Exact, Placeholder, Ref
from ruleengine.reports.assessment.context import STATUS_WORDS, VERDICT_TONES, ReportContext, capitalised
from ruleengine.reports.checklist import checklist_of, decides
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Content,
    Paragraph,
    TableBlock,
    TableColumn,
    TextRun,
    Title,
    VerdictBox,
    inlines,
    table_row,
)
from ruleengine.reports.findings import notes_on_headline
from ruleengine.reports.summary import STATUS_MEANINGS, figures_of
from ruleengine.studies.causes import InputEffect, compared_figure

STAND_INS_IN_FULL = 2


def summary(report: ReportContext) -> Iterator[Block]:
    assessment, translate = report.assessment, report.translate
    yield Title(1, report.say("Summary"), "summary", is_numbered=False, starts_page=True)
    yield verdict_box(report)
    if not assessment.results:
        fields = (field for field in report.program.fields.values() if field.key in assessment.missing)
        lacking: list[Content] = [
            [translate(field.title), " ", TextRun(field.key, "code")] for field in fields
        ]
        yield Bullets([*lacking, *report.notes(assessment.reasons)])
        return
    yield from main_causes(report)
    if decides(assessment):
        unmet = [item for item in report.checklist if item.outcome == "not-met"]
        yield Bullets(
            [
                [report.say("Not met: {items}.", items=rule_text(item.title)), report.clause(item.clause)]
                for item in unmet
            ]
        )
    yield results_table(report)
    yield Title(3, report.say("What the result rests on"), is_numbered=False)
    remarks = [note for note in assessment.remarks if note.code == "override"]
    remarks += notes_on_headline(assessment)
    findings = [
        TextRun(translate(each.text), tone="doubtful" if each.matters else "") for each in report.findings
    ]
    yield Bullets(
        [
            translate(STATUS_MEANINGS[assessment.status]),
            *_reasons(report),
            *report.notes(remarks),
            *findings,
        ]
    )


def conclusion(report: ReportContext) -> Iterator[Block]:
    assessment, verdict = report.assessment, report.headline.get("verdict")
    yield Title(1, report.say("Conclusion"))
    sentences = [
        report.say(
            "The tunnel was assessed by the method {method}.",
            method=named(report.program.heading.id, report.program.heading.title),
        )
    ]
    for role in ("measure", "reference", "class"):
        # Without a ratio, the sentence on the margin already gives the measure.
        is_repeated = role == "measure" and "ratio" not in report.headline and _margin(report)
        if (figure := report.headline.get(role)) and not is_repeated:
            unit = report.translate.unit(report.program.definitions[figure.key.name].unit)
            sentences.append(
                f"{report.translate(figure.title)}: {report.figure(figure.value)} {unit}".strip() + "."
            )
    yield Paragraph(" ".join([*sentences, _margin(report)]).strip())
    if verdict:
        word = report.figure(verdict.value)
        word += f" ({report.translate(STATUS_WORDS[assessment.status])})" * (assessment.status != "assessed")
        opening = report.say("The verdict is: {verdict}.", verdict=word)
        yield Paragraph(
            [TextRun(opening, "bold"), f" {report.translate(verdict.meaning)}", report.clause(verdict.clause)]
        )
    else:
        yield Paragraph(report.say("The method gives this tunnel no verdict."))
    items = [*report.checklist, *(checklist_of(report.minimum) if report.minimum else ())]
    conditions = report.notes(assessment.caveats)
    conditions += [
        report.translate(each.text) for each in report.findings if each.changes_verdict and not conditions
    ]
    conditions += [*_reasons(report), *report.notes(notes_on_headline(assessment))]
    if count := sum(item.outcome in ("unknown", "judgement") for item in items):
        conditions.append(
            report.say("Requirements and hazards that the engineer must still settle: {count}.", count=count)
        )
    if conditions:
        yield Paragraph(report.say("This conclusion must be read together with the following points."))
        yield Bullets(conditions)


def verdict_box(report: ReportContext) -> VerdictBox:
    box = bare_verdict_box(report)
    tone = "doubtful" if box.tone == "good" and report.is_doubtful else box.tone
    return replace(box, tone=tone, caveats=report.notes(report.assessment.caveats))


def bare_verdict_box(report: ReportContext) -> VerdictBox:
    """Without all that would change the verdict, which takes further assessments to find."""
    assessment, verdict = report.assessment, report.headline.get("verdict")
    status = report.translate(STATUS_WORDS[assessment.status])
    if not verdict:
        meaning = report.translate(STATUS_MEANINGS[assessment.status])
        meaning = report.say("The method gives this tunnel no verdict.") if assessment.results else meaning
        return VerdictBox("", TextRun(capitalised(status)), "", [meaning], [])
    tone = VERDICT_TONES.get(verdict.value if isinstance(verdict.value, str) else None, "")
    word = report.result(assessment.results[verdict.key.name])
    paragraphs: list[Content] = [TextRun(margin, "bold")] if (margin := _margin(report)) else []
    paragraphs.append([report.translate(verdict.meaning), report.clause(verdict.clause)])
    return VerdictBox(tone, replace(word, text=capitalised(word.text)), status, paragraphs, [])


def limit_of(report: ReportContext) -> float | None:
    """The first number with which the verdict's rule compares the measure itself."""
    verdict, measure = report.headline.get("verdict"), Ref(report.program.heading.results[0])
    for case in report.program.definitions[verdict.key.name].cases if verdict else ():
        match case.when and case.when.op:
            case Call(function, operands) if operands == (measure,):
                match function.shape:
                    case Arithmetic(_, (Placeholder(), Exact(limit))) if limit > 0:
                        return float(limit)
    return None


def _margin(report: ReportContext) -> str:
    """By how much the tunnel passes or fails."""
    ratio, measure = report.headline.get("ratio"), report.headline.get("measure")
    if ratio and isinstance(ratio.value, float):
        percent = _percent(report, ratio.value)
        if ratio.value > 1:
            return report.say(
                "The risk is {percent} higher than that of the reference tunnel.", percent=percent
            )
        if ratio.value < 1:
            return report.say(
                "The risk is {percent} lower than that of the reference tunnel.", percent=percent
            )
    if measure and isinstance(measure.value, float) and (limit := limit_of(report)):
        parts = {
            "title": rule_text(measure.title),
            "value": report.figure(measure.value),
            "percent": _percent(report, measure.value / limit),
            "limit": report.translate.number(rounded(limit)),
        }
        if measure.value > limit:
            return report.say("{title}: {value}, which is {percent} above the limit of {limit}.", **parts)
        return report.say("{title}: {value}, which is {percent} below the limit of {limit}.", **parts)
    return ""


def _percent(report: ReportContext, ratio: float) -> str:
    percent = abs(ratio - 1) * 100
    return report.translate.quantity(rounded(percent, 2) if percent < 10 else f"{percent:.0f}", "%")


def main_causes(report: ReportContext) -> Iterator[Block]:
    own = report.assessment.value(compared_figure(report.assessment))
    if not (report.effects and isinstance(own, float)):
        return
    for effect, is_shown, opening in (
        (report.effects[0], report.effects[0].figure < own, report.say("Most against the tunnel:")),
        (report.effects[-1], report.effects[-1].figure > own, report.say("Most in its favour:")),
    ):
        if is_shown:
            yield Paragraph([TextRun(opening, "bold"), f" {_effect(report, effect)}"])


def _effect(report: ReportContext, effect: InputEffect) -> str:
    field, *sides = effect.beside
    own, reference = ("".join(part.text for part in inlines(report.quantities(nodes))) for nodes in sides)
    values = report.say(
        "{field} is {own} here, and {reference} in the reference tunnel.",
        field=named(field.name, field.title),
        own=own,
        reference=reference,
    )
    figure = report.figure(effect.figure)
    if "ratio" in report.headline:
        return f"{values} " + report.say("With that value, the ratio would be {figure}.", figure=figure)
    return f"{values} " + report.say("With that value, the result would be {figure}.", figure=figure)


def results_table(report: ReportContext) -> TableBlock:
    rows, leading = [], report.program.heading.leading
    for name, figure in figures_of(report.assessment).items():
        node = report.assessment.results[name]
        if name != report.program.heading.headline.get("verdict"):
            unit = report.translate.unit(node.definition.unit) if isinstance(figure.value, float) else ""
            if name == leading[0] and isinstance(figure.value, list) and figure.unit:
                count = sum(item.outcome == "unknown" for item in report.checklist)
                unit = report.say("unknown: {count}", count=count)
            title, value = TextRun(report.translate(figure.title)), report.result(node)
            if name in leading:
                title, value = replace(title, style="bold"), replace(value, style="bold")
            clause = report.translate.clause(figure.clause) if figure.clause else report.say("overridden")
            rows.append(table_row(title, value, unit, clause))
    columns = [TableColumn(report.say("Result"), 5), TableColumn(report.say("Value"), 1.5, True)]
    return TableBlock(
        "", [*columns, TableColumn(report.say("Unit"), 2.2), TableColumn(report.say("Clause"), 2)], rows
    )


def _reasons(report: ReportContext) -> list[Content]:
    reasons = [note for note in report.assessment.reasons if note.code != "stand-in"]
    if not report.stand_ins:
        return report.notes(reasons)
    names = joined(named(used.definition.name, used.definition.title) for used in report.stand_ins)
    text = (
        report.say("The source lacks these values, so stand-ins take their place: {names}.", names=names)
        if len(report.stand_ins) <= STAND_INS_IN_FULL
        else report.say(
            "Values that the source lacks, and for which stand-ins are used: {count}.",
            count=len(report.stand_ins),
        )
    )
    return [*report.notes(reasons), text]
