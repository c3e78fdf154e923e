"""A table's rows, pasted from a spreadsheet or kept in a CSV file beside the rules."""

import csv
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ruleengine.common.document import Entries, Items, Number, Text, scalar_of
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.language.amendments.parts import items_at
from ruleengine.language.amendments.rows import columns_of, label_of
from ruleengine.language.rule_files import TABLE_SUFFIXES, RuleFile
from ruleengine.language.slips.doubts import Doubts, mended_line, with_mend

_COMMA = re.compile(r"(?<![\w.,])(\d+),(\d+)(?![.,\d])")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")


def read_pasted_rows(
    file: RuleFile, document: Entries, tables: Mapping[Path, RuleFile], doubts: Doubts
) -> None:
    """Puts lists in place of the text, so that nothing later need know where the rows came from."""
    for owner in (document, document.get("replace"), document.get("amend")):
        section = owner.get("tables") if isinstance(owner, Entries) else None
        for spec in section.values() if isinstance(section, Entries) else ():
            for key in ("rows", "add_rows") if isinstance(spec, Entries) else ():
                if isinstance(given := spec.get(key), Text):
                    lines = list(_lines(file, given, tables, doubts))
                    spec[key] = items_at(given.at, _rows(lines))
                    if isinstance(spec.get("keys"), list) and isinstance(spec.get("columns", {}), dict):
                        spec[key] = without_headings(spec, spec[key])


def _lines(
    file: RuleFile, given: Text, tables: Mapping[Path, RuleFile], doubts: Doubts
) -> Iterator[Location]:
    if given.lower().endswith(TABLE_SUFFIXES) and "\n" not in given:
        if (table := tables.get(file.path.parent / given)) is None:
            beside = [
                path.name for path in file.path.parent.glob("*") if path.suffix.lower() in TABLE_SUFFIXES
            ]
            message = f"there is no file '{given}' in this edition's folder{spelling_hint(given, beside)}"
            raise fault("no-rules", message, given.at)
        doubts.note_table_file(str(table.path), given.at)
        name, first, text = str(table.path), 1, table.text
    elif "|" in given.at.line_text[given.at.column :][:1]:
        name, first, text = given.at.file, given.at.line + 1, str(given)
    else:
        message = "rows are lists, the name of a CSV file, or pasted lines indented under 'rows: |'"
        raise fault("wrong-type", message, given.at)
    for number, line in enumerate(text.split("\n"), first):
        if line.strip(" \t;,") and not re.fullmatch(r"sep=.", line):
            yield Location(name, number, 0, len(line), line)


def _rows(lines: list[Location]) -> Iterator[Items]:
    separator = next((sign for sign in "\t;" if any(sign in at.line_text for at in lines)), ",")
    try:
        rows = [next(csv.reader([at.line_text], delimiter=separator, skipinitialspace=True)) for at in lines]
    except csv.Error as error:
        raise fault("syntax", f"these rows cannot be read: {error}", lines[0]) from None
    # A spreadsheet also saves the empty columns on either side. In a row or two, they may be blank cells.
    for end in (0, -1) if len(rows) > 2 else ():
        while all(row and not row[end].strip() for row in rows):
            rows = [row[:-1] if end else row[1:] for row in rows]
    commas = [found[0] for row in rows for cell in row if "(" not in cell for found in _COMMA.finditer(cell)]
    has_decimal_commas = not all(map(_AMBIGUOUS.fullmatch, commas))
    for at, row in zip(lines, rows, strict=True):
        yield items_at(at, (_cell(text.strip(), at.narrowed_to(text), has_decimal_commas) for text in row))


def _cell(text: str, at: Location, has_decimal_commas: bool) -> Any:
    if text.startswith("[") and text.endswith("]"):
        return items_at(at, (scalar_of(key.strip(), at) for key in text[1:-1].split(",")))
    if has_decimal_commas and (point := re.search(r"\d\.\d[\d,]*", text)):
        message = f"other cells have a decimal comma, so the point in {text} may part thousands; leave it out"
        raise fault(
            "thousands-point", with_mend(message, mended_line(at, point[0], point[0].replace(".", ""))), at
        )
    if "(" not in text and _COMMA.search(text):
        if not has_decimal_commas:
            message = f"{text} may be {text.replace(',', '.')} or {text.replace(',', '')}; write one of these"
            raise fault("decimal-comma", message, at)
        text = _COMMA.sub(r"\1.\2", text)
    text = re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", text).replace("−", "-")
    return scalar_of("" if text in ("–", "—") else text, at)


def without_headings(table: Mapping[str, Any], rows: Items) -> Items:
    """A first row that names the keys is a heading. Its columns must be the table's, in the same order."""
    keys = [str(key).lower() for key in table.get("keys", ())]
    first = rows[0] if rows and isinstance(rows[0], Items) else []
    if not keys or [str(cell).lower().replace(" ", "_") for cell in first[: len(keys)]] != keys:
        return rows
    if not all(isinstance(headings, list) for headings in table.get("columns", {}).values()):
        return rows
    axes, columns = columns_of(table)
    for given, wanted in zip(first[len(keys) :], columns if axes else (), strict=False):
        words = [given] if isinstance(given, Number) else str(given).split(",")
        if label_of([scalar_of(str(word).strip(), rows[0].at) for word in words]) != label_of(wanted):
            message = f"this column is headed '{given}', but 'columns' has {label_of(wanted)} here"
            raise fault("unknown-choice", message, getattr(given, "at", rows[0].at))
    return items_at(rows.at, rows[1:])
