"""A comparison as words, as a table for the terminal and as the content of a report."""

from collections.abc import Iterator
from functools import partial, reduce
from typing import Any, NamedTuple

from markupsafe import Markup

from ruleengine.backends.trace.alternatives import is_costly, stand_ins_used
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.messages import Message, amount, joined, named, say
from ruleengine.common.numbers import brief, rounded
from ruleengine.reports.charts import COLOURS, INK, as_svg, drawing
from ruleengine.reports.checklist_comparison import checklists_report, checklists_text
from ruleengine.reports.comparison_record import comparison_record
from ruleengine.reports.findings import Finding, findings_of
from ruleengine.reports.input_comparison import credit_grid, verdict_reasons
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.record import library_versions
from ruleengine.reports.requirement_grid import is_checklist
from ruleengine.reports.summary import Figure, headline_of, qualifier, why_no_answer
from ruleengine.reports.terminal import bullet, columns, note_lines, reason_lines
from ruleengine.studies.comparison import Comparison, Difference, Factor, address_of, net_causes

NEVER_RANKED = say(
    "Each class and verdict is the method's own. Only results of the same measure are set against each other."
)


class Row(NamedTuple):
    assessment: Assessment
    country: str
    method: str
    headline: dict[str, Figure]
    why_not: str

    @property
    def qualifier(self) -> str:
        return qualifier(self.assessment)

    def text(self, role: str) -> str:
        return self.headline[role].text if role in self.headline else "–"


def _labels(comparison: Comparison) -> dict[int, str]:
    """A method's id, with its edition only where two editions are compared."""
    ids = [assessment.program.heading.id for assessment in comparison.assessments]
    return {
        id(assessment): method if ids.count(method) == 1 else address_of(assessment)
        for assessment, method in zip(comparison.assessments, ids, strict=True)
    }


def _rows(comparison: Comparison) -> list[Row]:
    labels = _labels(comparison)
    return [
        Row(each, each.program.heading.country_name, labels[id(each)], headline_of(each), why_no_answer(each))
        for each in comparison.assessments
    ]


class Explained(NamedTuple):
    difference: Difference
    base: str
    other: str
    sentence: str
    table: list[tuple[str, ...]]  # with its heading


def _explained(comparison: Comparison) -> Iterator[Explained]:
    labels = _labels(comparison)
    for difference in comparison.differences:
        base, other = labels[id(difference.base)], labels[id(difference.other)]
        table: list[tuple[str, ...]] = [("Quantity", "Unit", base, other, "Ratio", "Effect")]
        table += [_factor_row(factor) for factor in (*difference.factors, difference.measure)]
        yield Explained(difference, base, other, difference_sentence(difference, base, other), table)


def _factor_row(factor: Factor) -> tuple[str, ...]:
    values = ["–" if value is None else rounded(value, 4) for value in (factor.base, factor.other)]
    ratio = f"{factor.other / factor.base:.2f}" if factor.base and factor.other is not None else "–"
    return factor.title, plain_unit(factor.unit), *values, ratio, signed(factor.contribution)


def signed(number: float) -> str:
    return "0" if abs(number) < 1e-12 else ("+" if number > 0 else "") + brief(number)


def difference_sentence(difference: Difference, base: str, other: str) -> Message:
    change, unit = difference.measure.contribution, plain_unit(difference.measure.unit)
    if signed(change) == "0":
        return say("{other} gives the same as {base}.", other=other, base=base)
    parts = {"other": other, "base": base, "amount": amount(brief(abs(change)), unit)}
    sentences = [
        say("{other} gives {amount} more than {base}.", **parts)
        if change > 0
        else say("{other} gives {amount} less than {base}.", **parts)
    ]
    if not difference.factors:
        unsplit = say("Their rules do not tag factors that add up to it, so the difference is not split.")
        return joined([*sentences, unsplit], " ")
    ranked = sorted(net_causes(difference), key=lambda factors: -net_effect(factors) / change)
    sentences.append(say("The main cause is {cause}.", cause=_cause(ranked[0])))
    if net_effect(ranked[-1]) / change < -0.05:
        sentences.append(say("It is partly offset by {cause}.", cause=_cause(ranked[-1])))
    return joined(sentences, " ")


def net_effect(factors: list[Factor]) -> float:
    return sum(factor.contribution for factor in factors)


def _cause(factors: list[Factor]) -> Message:
    def described(factor: Factor) -> Message:
        title = named(factor.title.lower(), factor.title)
        if not factor.base or factor.other is None:
            return title
        return say("{title} ({ratio} times as high)", title=title, ratio=amount(_factor_row(factor)[4]))

    leading_first = sorted(factors, key=lambda factor: -factor.contribution * net_effect(factors))
    names = reduce(
        lambda first, second: say("{first} together with {second}", first=first, second=second),
        map(described, leading_first),
    )
    return say(
        "{names}, with a net effect of {effect}", names=names, effect=amount(signed(net_effect(factors)))
    )


def comparison_text(comparison: Comparison) -> Iterator[str]:
    yield comparison.assessments[0].calculation.tunnel.name or "Unnamed tunnel"
    if rows := [row for row in _rows(comparison) if not is_checklist(row.assessment)]:
        yield from _risks_text(comparison, rows)
    yield from checklists_text(comparison.assessments)


def _risks_text(comparison: Comparison, rows: list[Row]) -> Iterator[str]:
    yield "\nRisk methods"
    table: list[tuple[str, ...]] = [
        ("Country", "Method", "Measure", "Value", "Class", "Ratio", "Verdict", "Status")
    ]
    for row in rows:
        measure = (
            (row.headline["measure"].title, row.headline["measure"].quantity) if row.headline else ("–", "–")
        )
        table.append(
            (
                row.country,
                row.method,
                *measure,
                *map(row.text, ("class", "ratio", "verdict")),
                row.assessment.status,
            )
        )
    yield from columns(table)
    if caveats := [(row.method, note) for row in rows for note in row.assessment.caveats]:
        yield "\nBeside these verdicts"
        yield from note_lines(note._replace(text=f"{method}: {note.text}") for method, note in caveats)
    yield f"\n{NEVER_RANKED}"
    methods = {row.method: row.assessment for row in rows}
    if reasons := list(verdict_reasons(methods)):
        yield from ("\nWhy the verdicts differ", *map(bullet, reasons))
    if grid := credit_grid(methods):
        yield from ("\nWhich method gives credit for which input", *columns(grid))
    for explained in _explained(comparison):
        yield f"\nWhy {explained.other} differs from {explained.base}"
        yield bullet(explained.sentence)
        yield from ["", *columns(explained.table)] if explained.difference.factors else ()
    for row in rows:
        if row.assessment.missing or row.assessment.reasons or row.assessment.remarks:
            yield f"\n{row.method}: {row.assessment.status}"
            yield from [bullet(row.why_not)] if row.assessment.missing else ()
            yield from (*reason_lines(row.assessment), *note_lines(row.assessment.remarks))


def comparison_report(comparison: Comparison) -> dict[str, Any]:
    rows = _rows(comparison)
    by_assessment = {id(row.assessment): row for row in rows}
    methods = {row.method: row.assessment for row in rows if not is_checklist(row.assessment)}
    return {
        "verdict_reasons": list(verdict_reasons(methods)),
        "credit_grid": credit_grid(methods),
        "name": comparison.assessments[0].calculation.tunnel.name or "Unnamed tunnel",
        "rows": rows,
        "risk_rows": [row for row in rows if not is_checklist(row.assessment)],
        **checklists_report(comparison.assessments),
        "never_ranked": NEVER_RANKED,
        "findings": [_findings(row) for row in rows],
        "measure_charts": [
            partial(_measure_chart, [by_assessment[id(each)] for each in group]) for group in comparison.alike
        ],
        "differences": list(_explained(comparison)),
        "difference_chart": _difference_chart,
        "record": comparison_record(comparison)
        | {"report": {"language": "en", "libraries": library_versions()}},
    }


def _findings(row: Row) -> list[Finding]:
    if is_costly(row.assessment):
        return [
            Finding("The method's own report tries the ranges of its stand-ins, which takes longer.", False)
        ]
    return list(findings_of(row.assessment, [], stand_ins_used(row.assessment), {}))


def _measure_chart(rows: list[Row]) -> Markup:
    measure = rows[0].headline["measure"]
    with drawing(0.9 + 0.42 * len(rows)) as figure:
        axes = figure.subplots()
        for position, row in enumerate(rows):
            is_provisional = row.assessment.status == "provisional"
            own, reference = row.headline["measure"], row.headline.get("reference")
            axes.barh(
                position,
                own.value,
                0.55,
                color=COLOURS[0],
                edgecolor="white",
                hatch="//" if is_provisional else "",
            )
            ends = [own.value]
            if reference and reference.value is not None:
                label = "" if axes.lines else "The method's reference tunnel"
                axes.plot(reference.value, position, "D", color=INK, markerfacecolor="white", label=label)
                ends.append(reference.value)
            text = own.text + (", provisional" if is_provisional else "")
            axes.annotate(
                text,
                (max(end for end in ends if isinstance(end, float)), position),
                (8, 0),
                textcoords="offset points",
                va="center",
            )
        axes.set_yticks(range(len(rows)), [f"{row.country}\n{row.method}" for row in rows])
        axes.set(ylim=(len(rows) - 0.4, -0.6), xlabel=f"{measure.title}, {measure.unit}")
        axes.margins(x=0.25)
        if axes.lines:
            figure.legend(loc="outside upper right")
        return as_svg(figure, f"{measure.title} under each method")


def _difference_chart(explained: Explained) -> Markup:
    """A bridge from one method's result to the other's."""
    measure, factors = explained.difference.measure, explained.difference.factors
    level = measure.base or 0.0
    bars = [(explained.base, 0.0, level, COLOURS[0], brief(level))]
    for factor in factors:
        colour = COLOURS[4] if factor.contribution > 0 else COLOURS[3]
        bars.append((factor.title, level, factor.contribution, colour, signed(factor.contribution)))
        level += factor.contribution
    bars.append((explained.other, 0.0, level, COLOURS[0], brief(level)))
    with drawing(0.6 + 0.27 * len(bars)) as figure:
        axes = figure.subplots()
        for position, (_, start, length, colour, text) in enumerate(bars):
            axes.barh(position, length, 0.6, left=start, color=colour)
            axes.annotate(
                text, (max(start, start + length), position), (4, 0), textcoords="offset points", va="center"
            )
            if position < len(bars) - 1:
                axes.plot([start + length] * 2, [position - 0.3, position + 1.3], color=INK, linewidth=0.5)
        axes.set_yticks(range(len(bars)), [bar[0] for bar in bars])
        axes.use_sticky_edges = False
        axes.margins(x=0.12)
        axes.set(ylim=(len(bars) - 0.4, -0.6), xlabel=plain_unit(measure.unit))
        axes.set_xlim(left=min(0.0, *(start + length for _, start, length, *_ in bars)))
        return as_svg(figure, f"From {explained.base} to {explained.other}")
