"""The results: the tunnel beside its reference, the event tree or the F-N curve, and measures."""

from collections.abc import Iterator, Mapping
from typing import Any

from ruleengine.common.messages import joined, named
from ruleengine.common.numbers import rounded
from ruleengine.reports.assessment.context import NO_VALUE, STATUS_WORDS, ReportContext
from ruleengine.reports.assessment.curves import curve_blocks
from ruleengine.reports.assessment.event_trees import largest_scenarios
from ruleengine.reports.assessment.exhibits import exhibit_diagrams, exhibit_tables
from ruleengine.reports.assessment.risk_charts import scale_chart, tree_chart
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Paragraph,
    Picture,
    TableBlock,
    TableColumn,
    TextRun,
    Title,
    table_row,
)
from ruleengine.reports.summary import class_bands
from ruleengine.studies.causes import compared_figure, inputs_beside

SCENARIOS_SHOWN = 8
LONGEST_EXHIBIT = 30  # rows; a longer one stands in the annex alone


def results_chapter(report: ReportContext) -> Iterator[Block]:
    blocks = [*_scale(report), *_beside_reference(report), *curve_blocks(report)]
    exhibits: list[Block] = []
    for note, table in exhibit_tables(report):
        if len(table.rows) <= LONGEST_EXHIBIT:
            exhibits += [table, *([Paragraph(note, is_small=True)] if note else [])]
    if exhibits := [*exhibits, *exhibit_diagrams(report, most=1)]:
        blocks += [Title(2, report.say("Intermediate results")), *exhibits]
    blocks += _event_tree(report)
    if blocks:
        yield from (Title(1, report.say("Results")), *blocks)


def _scale(report: ReportContext) -> Iterator[Block]:
    labels = {"measure": report.say("This tunnel"), "reference": report.say("Reference")}
    marks = [
        (label, figure.value)
        for role, label in labels.items()
        if (figure := report.headline.get(role)) and isinstance(figure.value, float) and figure.value > 0
    ]
    bands = class_bands(report.assessment)
    if marks and (bands or len(marks) > 1) and marks[0][0] == labels["measure"]:
        caption = report.say("The result on a logarithmic scale")
        yield Picture(caption, scale_chart(report, bands, marks, caption))


def _beside_reference(report: ReportContext) -> Iterator[Block]:
    if not report.reference:
        return
    translate, variant = report.translate, report.program.variants[report.reference]
    yield Title(2, report.say("The tunnel beside its reference"))
    opening = report.say("The table shows the inputs in which the reference tunnel differs from this one.")
    yield Paragraph([opening, report.clause(variant.clause)])
    sides = [
        TableColumn(report.say("This tunnel"), 2.2, True),
        TableColumn(report.say("Reference"), 2.2, True),
    ]
    effects = {effect.beside.field.name: effect for effect in report.effects}
    rows = []
    for beside in inputs_beside(report.assessment, report.reference):
        if beside.differs:
            effect = effects.get(beside.field.name)
            cells = [
                translate(beside.field.title),
                report.quantities(beside.own),
                report.quantities(beside.reference),
            ]
            rows.append(
                table_row(
                    *cells, *([report.figure(effect.figure) if effect else NO_VALUE] if effects else [])
                )
            )
    columns = [TableColumn(report.say("Input"), 5), *sides]
    if effects:
        name = compared_figure(report.assessment)
        columns.append(TableColumn(report.say("With the reference's value"), 2.2, True))
        yield Paragraph(
            report.say(
                "The last column gives the result ({title}) if that one input had the reference's value. "
                "For the tunnel as it is, this result is {figure}. A dash means that it stays the same or "
                "cannot be computed.",
                title=named(name, report.program.definitions[name].title),
                figure=report.figure(report.assessment.value(name)),
            )
        )
    yield TableBlock(report.say("The tunnel and its reference, input by input"), columns, rows)
    rows = []
    for own, other in report.risks_beside:
        ratio = NO_VALUE
        if isinstance(own.value, float) and isinstance(other.value, float) and other.value:
            ratio = translate.number(f"{own.value / other.value:.2f}")
        rows.append(
            table_row(translate(own.definition.title), report.result(own), report.result(other), ratio)
        )
    if rows:
        unit = translate.unit(report.risks_beside[0][0].definition.unit)
        columns = [TableColumn(unit, 5), *sides, TableColumn(report.say("Ratio"), 2.2, True)]
        yield TableBlock(report.say("The tunnel and its reference, risk by risk"), columns, rows)


def _event_tree(report: ReportContext) -> Iterator[Block]:
    if not report.trees:
        return
    translate = report.translate
    yield Title(2, report.say("Event tree"))
    for drawn in report.trees:
        caption = report.say("The first branches of the event tree. The annex has the whole tree.")
        yield Picture(
            f"{translate(drawn.place)}. {caption}".removeprefix(". "),
            tree_chart(report, drawn, has_titles=True),
        )
    rows = [
        table_row(
            ", ".join(filter(None, (scenario.label, translate(scenario.place)))),
            translate(scenario.title),
            translate(scenario.group),
            report.linked(scenario.risk.node, translate.quantity(f"{100 * scenario.share:.1f}", "%")),
        )
        for scenario in largest_scenarios(report.trees, SCENARIOS_SHOWN)
    ]
    columns = [
        TableColumn(report.say("Scenario"), 1.9),
        TableColumn(report.say("Course of events"), 6),
        TableColumn(report.say("Kind"), 2),
        TableColumn(report.say("Share"), 1.3, True),
    ]
    if rows:
        yield TableBlock(report.say("The scenarios with the largest shares of the risk"), columns, rows)


def measures_chapter(report: ReportContext, study: Mapping[str, Any]) -> Iterator[Block]:
    """`study` is the `summary` in the record of a study of measures."""
    translate = report.translate
    # A title in the user's own file is the user's text, and so may be one in a study without costs.
    titles = {
        name: translate.word(title) if study["built_in"] else title for name, title in study["titles"].items()
    }

    def set_text(names: list[str]) -> str:
        return " + ".join(titles[name] for name in names)

    yield Title(1, report.say("Measures"))
    parts = {"verdict": translate(study["verdict"]), "count": study["count"]}
    if study["best"] is None:
        yield Paragraph(report.say("No set of the measures that were tried lowers the result."))
    elif not study["best"]:
        yield Paragraph(report.say("The tunnel needs no measure to reach the verdict “{verdict}”.", **parts))
    elif study["reaches"]:
        text = report.say(
            "The verdict “{verdict}” is reached with: {measures}.", measures=set_text(study["best"]), **parts
        )
        yield Paragraph(TextRun(text, "bold"))
    else:
        text = report.say(
            "No set of measures reaches the verdict “{verdict}” (sets tried: {count}). "
            "The nearest is: {measures}.",
            measures=set_text(study["best"]),
            **parts,
        )
        yield Paragraph(TextRun(text, "bold"))
    roles = [role for role in ("measure", "ratio", "verdict") if role in report.headline]
    headings = {
        "measure": report.say("Result"),
        "ratio": report.say("Ratio"),
        "verdict": report.say("Verdict"),
    }
    columns = [
        TableColumn(report.say("Measures"), 5),
        *(TableColumn(headings[role], 1.4 + (role == "verdict"), True) for role in roles),
    ]
    columns += (
        []
        if study["built_in"]
        else [TableColumn(f"{report.say('Cost a year')} {study['currency']}", 1.8, True)]
    )
    rows = []
    for each in (
        each
        for each in study["sets"]
        if each["measures"][1:] or each["measures"][0] not in study["not_credited"]
    ):
        cells = [report.figure(each["results"].get(report.headline[role].key.name)) for role in roles]
        cells[-1] += f" ({translate(STATUS_WORDS[each['status']])})" if each["status"] != "assessed" else ""
        cells += [] if study["built_in"] else [translate.number(rounded(round(each["yearly_cost"]), 12))]
        rows.append(
            table_row(set_text(each["measures"]), *cells, is_marked=each["measures"] == study["best"])
        )
    if rows:
        yield TableBlock(report.say("The result with each measure, and with the best sets"), columns, rows)
    if study["not_credited"]:
        names = joined((titles[name] for name in study["not_credited"]), "; ")
        text = report.say(
            "The method gives no credit for these measures, which does not show them to be "
            "useless: {measures}.",
            measures=names,
        )
        yield Paragraph(text)
    if study["in_doubt"]:
        yield Bullets(
            [
                report.say(
                    "The verdict with these measures has conditions. Assess the changed tunnel to see them."
                )
            ]
        )
