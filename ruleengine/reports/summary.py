"""The few figures and words that open every presentation of a result."""

from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment, Shown
from ruleengine.common.messages import say
from ruleengine.graph.tables import AxisVisit
from ruleengine.language.operations import Lookup
from ruleengine.language.program import Key
from ruleengine.reports.checklist import checklist_of, decides
from ruleengine.reports.lines import figure_text, plain_unit
from ruleengine.reports.record import clause_of

STATUS_MEANINGS: dict[str, str] = {
    "assessed": say("The method applies, and nothing in the result is a stand-in."),
    "provisional": say("The result rests on a stand-in or an override, lacks a fact, or is outside a limit."),
    "not-applicable": say("The method has no answer for this tunnel."),
    "needs-input": say("The method needs fields that the tunnel does not state."),
}

_CAVEAT_WORDS = {
    "minimum-not-met": say("minimum requirements not met"),
    "verdict-rests-on-override": say("rests on an override"),
    "verdict-rests-on-reading": say("rests on a reading"),
    "verdict-rests-on-stand-in": say("rests on a stand-in"),
}


class Figure(NamedTuple):
    key: Key
    title: str
    value: Shown
    text: str
    unit: str  # or whatever else is printed after the value
    clause: str | None
    meaning: str  # of a choice

    @property
    def quantity(self) -> str:
        return f"{self.text} {self.unit}".strip()


class ClassBand(NamedTuple):
    name: str
    low: float
    high: float


def figures_of(assessment: Assessment) -> dict[str, Figure]:
    figures = {}
    for name, node in assessment.results.items():
        definition, value = node.definition, assessment.value(name)
        unit = "" if value is None or isinstance(value, list) else plain_unit(definition.unit)
        meaning = definition.choices.get(str(value), "")
        figures[name] = Figure(
            node.key, definition.title, value, figure_text(value), unit, clause_of(node), meaning
        )
    measure = assessment.program.heading.results[0]
    items = (
        checklist_of(assessment)
        if isinstance(assessment.value(measure), list) and decides(assessment)
        else []
    )
    if unknown := sum(
        item.outcome == "unknown" for item in items
    ):  # "none unmet" must not pass for "all met"
        figures[measure] = figures[measure]._replace(unit=f"({unknown} unknown)")
    return figures


def headline_of(assessment: Assessment) -> dict[str, Figure]:
    """By role: measure, and those of verdict, class, reference and ratio that the method has."""
    heading, figures = assessment.program.heading, figures_of(assessment)
    roles = {"measure": heading.results[0], **heading.headline}
    return {role: figures[name] for role, name in roles.items() if name in figures}


def class_bands(assessment: Assessment) -> list[ClassBand]:
    """If the class comes from one table of bands on the measure itself."""
    heading, definitions = assessment.program.heading, assessment.program.definitions
    table = definitions.get(heading.headline.get("class", ""))
    lookup = table.cases[0].body.op if table else None
    if not (table and table.layout and isinstance(lookup, Lookup)):
        return []
    classed = assessment.results.get(table.name)
    positions = [number for note, number in classed.notes if isinstance(note, AxisVisit)] if classed else []
    if len(lookup.axes) > 1 or positions != [assessment.value(heading.results[0])]:
        return []
    rows = table.layout.rows
    names = [
        rows[getattr(cell, "row", 0)][len(table.layout.keys) + getattr(cell, "column", 0)]
        for cell in lookup.root.children
    ]
    return [
        ClassBand(name, band.low, band.high) for name, band in zip(names, lookup.root.bands, strict=False)
    ]


def caveat_words(assessment: Assessment) -> list[str]:
    codes = {note.code for note in assessment.caveats}
    return [words for code, words in _CAVEAT_WORDS.items() if code in codes]


def qualifier(assessment: Assessment) -> str:
    """The caveats in a few words, to follow the verdict's own word."""
    return f" ({'; '.join(parts)})" if (parts := caveat_words(assessment)) else ""


def missing_fields(assessment: Assessment) -> list[tuple[str, str]]:
    """Each with what to write."""
    found = []
    for name, field in assessment.program.fields.items():
        if field.key in assessment.missing and name in assessment.program.needed_fields:
            example = f", such as {field.example}" if field.example else ""
            text = f"{field.title}: {', '.join(field.choices)}" if field.choices else field.title + example
            found.append(
                (field.key, text if name in assessment.lacking else f"{text} (depends on the others)")
            )
    return found


def why_no_answer(assessment: Assessment) -> str:
    if assessment.missing:
        return f"Needs {', '.join(assessment.missing)}."
    return "" if assessment.results else " ".join(note.text for note in assessment.reasons)
