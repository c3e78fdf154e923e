"""The form as a tunnel file. The app assesses this very text, so a saved file gives the same result."""

from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.common.document import parse_document
from ruleengine.common.problems import InputError, Problem, Problems
from ruleengine.language.sources import shared_fields
from ruleengine.tunnel.project import FACTS
from ruleengine.tunnel.reader import FORMAT
from ruleengine.web import draft
from ruleengine.web.draft import yaml_of
from ruleengine.web.form_texts import FormTexts

FILE = "tunnel.yaml"
LACKING = "?"  # It stands for a blank cell, so that a row that is half filled is refused and not passed over.

FileLine = tuple[str, str]  # with the name of the control that it comes from


class TunnelText(NamedTuple):
    text: str
    controls: list[str]  # one for each line

    def control_at(self, problem: Problem) -> str:
        at = problem.at
        return self.controls[at.line - 1] if at and at.file == FILE and at.line else ""


def tunnel_text(texts: FormTexts) -> TunnelText:
    lines = [(f"format: {FORMAT}", "")]
    lines += [(f"name: {yaml_of(name)}", draft.NAME)] if (name := texts.text(draft.NAME)) else []
    lines += _fields(texts)
    for number, cells in texts.rows(draft.TUBE_VALUES).items():
        key = f"tube{cells.get('tube', LACKING)}.{cells.get('field', LACKING)}"
        lines += (
            [_entry(key, cells["value"], f"{draft.TUBE_VALUES}/{number}/value")] if "value" in cells else []
        )
    for number, cells in texts.rows(draft.OTHERS).items():
        lines.append(
            _entry(cells.get("key", LACKING), cells.get("value", ""), f"{draft.OTHERS}/{number}/value")
        )
    lines += (*_block("methods", _methods(texts)), *_block("project", _project(texts)))
    for key in draft.ATTACHMENTS:
        control = f"{draft.ATTACHED}/{key}"
        lines += _block(key, ((f"- {row}", control) for row in texts.text(control).split("\n") if row))
    return TunnelText("".join(f"{line}\n" for line, _ in lines), [control for _, control in lines])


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
        reason = texts.text(f"{draft.READING_REASONS}/{place}")
        given = {"choice": choice, "reason": reason} if reason else choice
        add(method, "readings", name, given, f"{draft.READINGS}/{place}")
    for number, cells in texts.rows(draft.OVERRIDES).items():
        # A row that only names its method has been begun, and says nothing yet.
        if spec := {key: text for key, text in cells.items() if key != "method"}:
            name, control = spec.pop("name", LACKING), f"{draft.OVERRIDES}/{number}/value"
            add(cells.get("method", LACKING), "overrides", name, spec, control)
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
