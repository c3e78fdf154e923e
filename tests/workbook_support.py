"""Changing a workbook's cells, and holding its first sheet against the interpreter."""

import io
import re
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import pytest

import ruleengine

_STORED = re.compile(r'(?: t="\w+")?(><f>[^<]*</f>)<v ?>[^<]*</v>')


class Book(NamedTuple):
    method: object
    fields: dict
    content: bytes


class Summary(NamedTuple):
    rows: dict  # by the first cell
    warning: str
    text: str

    @property
    def status(self):
        return self.rows["Status"][0]


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def edited(content, changes):
    """As a user would type over cells. A change names a cell, or a range with a row and a column in it."""
    parts = parts_of(content)
    sheets = re.findall(r'<sheet [^>]*?name="([^"]+)"', parts["xl/workbook.xml"])
    for place, value in changes.items():
        name, down, across = place if isinstance(place, tuple) else (place, 0, 0)
        sheet, column, row = re.search(
            rf"name=\"{name}\">'(.+?)'!\$(\w)\$(\d+)", parts["xl/workbook.xml"]
        ).groups()
        cell, part = (
            f"{chr(ord(column) + across)}{int(row) + down}",
            f"xl/worksheets/sheet{sheets.index(sheet) + 1}.xml",
        )
        value = "none" if value is None else value
        text = (
            f' t="inlineStr"><is><t>{escape(value)}</t></is>'
            if isinstance(value, str)
            else f"><v>{value}</v>"
        )
        parts[part], count = re.subn(
            rf'<c r="{cell}".*?</c>', "" if value == "" else f'<c r="{cell}"{text}</c>', parts[part], count=1
        )
        assert count == 1
    # Without the stored values, LibreOffice has to calculate each one itself.
    parts = {name: _STORED.sub(r"\1", text) for name, text in parts.items()}
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return result.getvalue()


def figures(summary, loaded):
    program = loaded._program
    return {name: summary.rows[program.definitions[name].title][0] for name in program.heading.results}


def assert_agrees(summary, loaded, fields):
    try:
        result = loaded.assess(fields)
    except ruleengine.InputError:
        result = None
    if not (result and result._assessment.results):
        assert summary.status == ("no answer" if result else "invalid")
        assert set(figures(summary, loaded).values()) == {"no value"}
        assert summary.warning.startswith("NO RESULT")
        return
    assert summary.status == result.status
    for name, figure in figures(summary, loaded).items():
        ours = result.value(name)
        if name not in result._assessment.results:
            assert figure == "left out"
        elif ours is None:
            assert figure == "no value"
        elif isinstance(ours, str | bool):
            assert figure == {True: "yes", False: "no"}.get(ours, ours)
        else:
            assert float(figure) == pytest.approx(result._assessment.results[name].value, rel=1e-9, abs=0)
