import csv
from pathlib import Path
from typing import NamedTuple

import openpyxl
import pytest
from support import EXAMPLES, write_rules

# Simple enough to work out by hand: risk = rate * length * aadt * guess, against a limit of 0.3.
TOY = """
method:
  id: xx-test
  edition: '1'
  title: Test
  source: Invented
  results: [risk, grade, verdict]
  headline: {class: grade, verdict: verdict}
values:
  rate: {title: Rate, clause: '1', unit: fatalities/year, value: 0.1}
  guess:
    title: Guess
    clause: '2'
    value: 1
    stand_in: {reason: Lost., range: [0.5, 1.5], supply: Override it.}
  risk:
    title: Risk
    clause: '3'
    unit: fatalities/year
    cases:
      - {when: length > 5 km, not-applicable: Too long.}
      - formula: >-
          rate * (length / 1 km) * (aadt / 10000 vehicles/day) * (1 if cctv else 2)
          * (guess if traffic == 'two-way' else 1)
  verdict:
    title: Verdict
    clause: '4'
    choices: {acceptable: Low., conditional: Middling., unacceptable: High.}
    cases:
      - {when: risk <= 0.3 fatalities/year, value: acceptable}
      - {when: risk <= 0.45 fatalities/year, value: conditional}
      - {value: unacceptable}
tables:
  grade:
    title: Class
    clause: '5'
    choices: {I: Low, II: High}
    keys: [risk]
    axes: {risk: {match: band, unit: fatalities/year}}
    rows: [[x <= 0.1234, I], [x > 0.1234, II]]
checks:
  short: {clause: '6', when: length < 500 m, effect: provisional, text: Too short.}
"""


@pytest.fixture(scope="session")
def toy(tmp_path_factory):
    """The options that choose the toy method."""
    return "--method", "xx-test", "--rules", write_rules(tmp_path_factory.mktemp("rules"), TOY)


@pytest.fixture
def write(tmp_path):
    def file(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return file


@pytest.fixture
def study(run, toy, write):
    """Runs a study of a tunnel whose risk under the toy method is 0.2."""
    tunnel = write("tunnel.yaml", "name: Toy\ntraffic: one-way\nlength: 2 km\naadt: 10000\ncctv: yes\n")
    return lambda command, *arguments: run(command, tunnel, *arguments, *toy)


class Batch(NamedTuple):
    status: int
    words: str
    rows: list

    def column(self, heading):
        return [row[heading] for row in self.rows]

    def numbers(self, heading="risk"):
        return [float(cell) if cell else None for cell in self.column(heading)]


@pytest.fixture
def batch(run, toy, write, tmp_path):
    """Runs a table: text, bytes, a workbook or a file. Unless told otherwise, under the toy method."""

    def command(table, *arguments, mapping=None, defaults="traffic: one-way\naadt: 10000\ncctv: yes\n"):
        if isinstance(table, openpyxl.Workbook):
            table.save(path := tmp_path / "table.xlsx")
        elif isinstance(table, Path):
            path = table
        else:
            path = write("table.csv", table)
        output = tmp_path / "results.csv"
        output.unlink(missing_ok=True)
        options = [*arguments, *(() if "-m" in arguments else toy)]
        options += ["--mapping", write("mapping.yaml", mapping)] if mapping else []
        if defaults:
            options += [
                "--defaults",
                EXAMPLES / defaults if defaults.endswith(".yaml") else write("defaults.yaml", defaults),
            ]
        done = run("batch", path, "--output", output, *options)
        rows = list(csv.DictReader(output.read_text("utf-8-sig").splitlines())) if output.exists() else []
        return Batch(done.status, done.words, rows)

    return command


@pytest.fixture
def workbook():
    def book(*rows):
        made = openpyxl.Workbook()
        for row in rows:
            made.active.append(row)
        return made

    return book
