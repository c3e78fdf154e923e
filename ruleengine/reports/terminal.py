"""A result, and the working of one value, as plain text."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.common.numbers import rounded
from ruleengine.language.program import Key
from ruleengine.reports.checklist import checklist_of, decides
from ruleengine.reports.lines import Line, conditions_of
from ruleengine.reports.substitution import Span
from ruleengine.reports.summary import STATUS_MEANINGS, figures_of, headline_of, missing_fields, qualifier
from ruleengine.tunnel.description import Note

WIDTH = 110
LINES_AT_A_GLANCE = 30
STAND_INS_IN_FULL = 3


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield (
            indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        ).rstrip()


def bullet(text: str, indent: str = "  ") -> str:
    return textwrap.fill(
        text,
        WIDTH,
        initial_indent=f"{indent}- ",
        subsequent_indent=f"{indent}  ",
        break_on_hyphens=False,
        break_long_words=False,
    )


def note_lines(notes: Iterable[Note]) -> Iterator[str]:
    return (bullet(note.text + (f" [{note.clause}]" if note.clause else "")) for note in dict.fromkeys(notes))


def reason_lines(assessment: Assessment) -> Iterator[str]:
    """Many stand-ins would bury the other reasons, so then only their names are given."""
    names = list(dict.fromkeys(node.key.name for node in assessment.used if node.is_stand_in))
    is_many = len(names) > STAND_INS_IN_FULL
    yield from note_lines(note for note in assessment.reasons if not (is_many and note.code == "stand-in"))
    if is_many:
        yield bullet(f"{len(names)} stand-ins, which `rules show` and --report explain: {', '.join(names)}.")


def status_lines(assessment: Assessment) -> Iterator[str]:
    yield f"Status: {assessment.status}. {STATUS_MEANINGS[assessment.status]}"
    yield from columns(missing_fields(assessment))
    yield from reason_lines(assessment)


def assessment_text(assessment: Assessment) -> Iterator[str]:
    heading, headline = assessment.program.heading, headline_of(assessment)
    yield assessment.calculation.tunnel.name or "Unnamed tunnel"
    yield f"{heading.country_name}: {heading.title} ({heading.id}@{heading.edition})"
    yield ""
    if headline:
        graded = f", class {headline['class'].text}" if "class" in headline else ""
        yield f"{headline['measure'].title}: {headline['measure'].quantity}{graded}"
    if verdict := headline.get("verdict"):
        yield textwrap.fill(f"Verdict: {verdict.text}{qualifier(assessment)}. {verdict.meaning}", WIDTH)
    yield from note_lines(assessment.caveats)
    yield from status_lines(assessment)
    if figures := figures_of(assessment):
        yield ""
        rows = [
            (
                name,
                figure.text,
                figure.unit,
                figure.clause or "supplied",
            )
            for name, figure in figures.items()
        ]
        yield from columns([("Result", "Value", "Unit", "Clause"), *rows])
    if decides(assessment):
        yield from _checklist_text(assessment)
    if assessment.remarks:
        yield "\nNotes"
        yield from note_lines(assessment.remarks)


def _checklist_text(assessment: Assessment) -> Iterator[str]:
    items = checklist_of(assessment)
    yield f"\n{assessment.program.heading.checklist}"
    for outcome in ("not-met", "unknown"):
        for item in (item for item in items if item.outcome == outcome):
            yield bullet(
                f"{outcome}: {item.title} ({item.node.key.name}). {item.detail}".strip() + f" [{item.clause}]"
            )
    counts = Counter(item.outcome for item in items)
    yield bullet(
        f"{counts['met']} are met, and {counts['judgement']} are left to judgement; --report lists them all."
    )


def working_text(
    calculation: Calculation, lines: dict[Key, Line], roots: Sequence[Key], depth: int | None
) -> Iterator[str]:
    """Down to a depth, or else as deep as can be taken in at a glance."""
    levels = _levels(lines, roots)
    if depth is None:
        depth = max(
            1, sum(sum(map(len, levels[: level + 1])) <= LINES_AT_A_GLANCE for level in range(1, len(levels)))
        )
    level_of = {key: level for level, keys in enumerate(levels[: depth + 1]) for key in keys}

    def shown(key: Key, level: int) -> Iterator[str]:
        del level_of[key]
        yield from (f"{'  ' * level}{text}" for text in _line_text(calculation, lines[key]))
        for used in lines[key].node.uses:
            if level_of.get(used) == level + 1:
                yield from shown(used, level + 1)

    for root in roots:
        yield from shown(root, 0)
    if hidden := sum(map(len, levels[depth + 1 :])):
        yield f"\n{hidden} values lie deeper. Explain one of those above, or pass --depth or --trace."


def _levels(lines: dict[Key, Line], roots: Sequence[Key]) -> list[list[Key]]:
    levels, seen = [list(roots)], set(roots)
    while below := list(
        dict.fromkeys(used for key in levels[-1] for used in lines[key].node.uses if used not in seen)
    ):
        levels.append(below)
        seen.update(below)
    return levels


def _joined(spans: list[Span]) -> str:
    return "".join(span.text for span in spans)


def _line_text(calculation: Calculation, line: Line) -> Iterator[str]:
    definition = line.node.definition
    basis = f"clause {line.clause}, {line.standing}" if line.clause else line.standing
    yield f"{line.id} = {line.quantity}  [{basis}]"
    details = [line.title + (f" ({definition.symbol})" if definition.symbol else ""), line.source]
    for text, numbers, holds in conditions_of(calculation, line.node):
        details.append(
            f"{'when' if holds else 'failed:'} {text}" + (f"  ({numbers})" if numbers != text else "")
        )
    details.append(line.formula and f"= {line.formula}")
    details += [f"= {_joined(line.numbers)}" if len(line.numbers) > 1 else "", *line.looked_up]
    for cell in line.cells:
        weight = f", weight {rounded(cell.weight)}" if len(line.cells) > 1 else ""
        numbers = f" = {_joined(cell.numbers)}" if cell.numbers else ""
        details.append(f"cell ({cell.place}) = {cell.text}{numbers}{weight}")
    if line.node.is_stand_in and definition.stand_in:
        details.append(f"stand-in: {definition.stand_in.reason}")
    yield from (f"  | {detail}" for detail in details if detail)
