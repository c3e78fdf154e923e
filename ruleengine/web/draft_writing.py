"""The form as a tunnel file. The app assesses this very text, so a saved file gives the same result."""

from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.common.document import parse_document
from ruleengine.common.messages import say
from ruleengine.common.problems import InputError, Problem, Problems
from ruleengine.language.sources import shared_fields
from ruleengine.tunnel.project import FACTS
from ruleengine.tunnel.reader import FORMAT
from ruleengine.web import draft
from ruleengine.web.draft import yaml_of
from ruleengine.web.form_texts import Cells, FormTexts

FILE = "tunnel.yaml"
# A row that lacks one of these cells is written under a key that no reader takes, so it is never passed over.
_NEEDED_CELLS = {
    draft.TUBE_VALUES: ("tube", "field"),
    draft.OTHERS: ("key",),
    draft.OVERRIDES: ("method", "name"),
}
_HALF_FILLED = "half-filled row"

FileLine = tuple[str, str]  # with the name of the control that it comes from


class TunnelText(NamedTuple):
    text: str
    controls: list[str]  # one for each line

    def control_at(self, problem: Problem) -> str:
        at = problem.at
        return self.controls[at.line - 1] if at and at.file == FILE and at.line else ""

    def explained(self, problem: Problem) -> Problem:
        """The reader would only say that it does not know the key of a row that is half filled."""
        if problem.at and problem.at.line_text.startswith(_HALF_FILLED):
            return problem._replace(
                message=say("A row is only half filled. Fill in this cell, or empty the row.")
            )
        return problem


def tunnel_text(texts: FormTexts) -> TunnelText:
    lines = [(f"format: {FORMAT}", "")]
    lines += [(f"name: {yaml_of(name)}", draft.NAME)] if (name := texts.text(draft.NAME)) else []
    lines += _fields(texts)
    for control, cells in _whole_rows(texts, draft.TUBE_VALUES):
        lines.append(_entry(f"tube{cells['tube']}.{cells['field']}", cells.get("value", ""), control))
    for control, cells in _whole_rows(texts, draft.OTHERS):
        lines.append(_entry(cells["key"], cells.get("value", ""), control))
    lines += _half_filled_rows(texts)
    lines += (*_block("methods", _methods(texts)), *_block("project", _project(texts)))
    for key in draft.ATTACHMENTS:
        control = f"{draft.ATTACHED}/{key}"
        lines += _block(key, ((f"- {row}", control) for row in texts.text(control).split("\n") if row))
    return TunnelText("".join(f"{line}\n" for line, _ in lines), [control for _, control in lines])


def _whole_rows(texts: FormTexts, table: str) -> Iterator[tuple[str, Cells]]:
    """Each with the control of its value."""
    for number, cells in texts.rows(table).items():
        if cells.keys() >= set(_NEEDED_CELLS[table]):
            yield f"{table}/{number}/value", cells


def _half_filled_rows(texts: FormTexts) -> Iterator[FileLine]:
    """A row with no value has only been begun, and says nothing yet."""
    rows = [
        (f"{table}/{number}", cells, needed)
        for table, needed in _NEEDED_CELLS.items()
        for number, cells in texts.rows(table).items()
    ]
    for position, (row, cells, needed) in enumerate(rows, 1):
        if (blank := [column for column in needed if column not in cells]) and cells.keys() - set(needed):
            yield f"{_HALF_FILLED} {position}: {yaml_of(cells)}", f"{row}/{blank[0]}"


def _block(key: str, lines: Iterator[FileLine]) -> Iterator[FileLine]:
    for position, (line, control) in enumerate(lines):
        yield from [(f"{yaml_of(key)}:", control)] if position == 0 else ()
        yield f"  {line}", control


def _entry(key: str, text: str, control: str) -> FileLine:
    """As with `--set`, a text in brackets is a list or a block."""
    value, problems = text, Problems()
    if text.startswith(("[", "{")):
        try:
            parsed = parse_document(text, FILE, problems)
            value = text if problems.found else parsed
        except InputError:
            pass  # The tunnel's reader then refuses it as a text, and names the field.
    return f"{yaml_of(key)}: {yaml_of(value)}", control


def _fields(texts: FormTexts) -> Iterator[FileLine]:
    stated = texts.under(draft.FIELDS)
    keys = {name.partition("/")[0] for name in stated}
    for key in (*(key for key in shared_fields() if key in keys), *sorted(keys - shared_fields().keys())):
        control = f"{draft.FIELDS}/{key}"
        yield from [(f"{yaml_of(key)}: {yaml_of(stated[key])}", control)] if key in stated else ()
        yield from _block(key, _items(texts, control))


def _items(texts: FormTexts, table: str) -> Iterator[FileLine]:
    for number, cells in texts.rows(table).items():
        for position, (column, text) in enumerate(cells.items()):
            yield (
                f"{' ' if position else '-'} {yaml_of(column)}: {yaml_of(text)}",
                f"{table}/{number}/{column}",
            )


def _methods(texts: FormTexts) -> Iterator[FileLine]:
    sections: dict[str, dict[str, list[FileLine]]] = {}

    def add(method: str, section: str, key: str, value: object, control: str) -> None:
        line = f"{yaml_of(key)}: {yaml_of(value)}"
        sections.setdefault(method, {}).setdefault(section, []).append((line, control))

    for place, choice in texts.under(draft.READINGS).items():
        method, _, name = place.partition("/")
        reason = texts.text(f"{draft.READING_REASONS}/{place}/{choice}")
        given = {"choice": choice, "reason": reason} if reason else choice
        add(method, "readings", name, given, f"{draft.READINGS}/{place}")
    for control, cells in _whole_rows(texts, draft.OVERRIDES):
        spec = {key: text for key, text in cells.items() if key not in _NEEDED_CELLS[draft.OVERRIDES]}
        add(cells["method"], "overrides", cells["name"], spec, control)
    for method, own in sections.items():
        yield from _block(method, (line for key, lines in own.items() for line in _block(key, iter(lines))))


def _project(texts: FormTexts) -> Iterator[FileLine]:
    for fact in FACTS:
        if text := texts.text(control := f"{draft.PROJECT}/{fact}"):
            yield f"{fact}: {yaml_of(text)}", control
    rows = {f"{draft.SOURCES}/{number}/text": cells for number, cells in texts.rows(draft.SOURCES).items()}
    if any("field" in cells for cells in rows.values()):
        entries = (
            (f"{yaml_of(cells.get('field', str(position)))}: {yaml_of(cells.get('text'))}", control)
            for position, (control, cells) in enumerate(rows.items(), 1)
        )
        yield from _block("sources", entries)
    elif len(rows) == 1 and texts.text(draft.SOURCE_IS_TEXT):
        yield from ((f"sources: {yaml_of(cells['text'])}", control) for control, cells in rows.items())
    else:
        yield from _block(
            "sources", ((f"- {yaml_of(cells.get('text'))}", name) for name, cells in rows.items())
        )
