"""Reads the typeset formulas of an annex back, as a reader with a calculator would."""

import math
import re
from xml.etree import ElementTree

import pytest
from support import invented, method, tunnel

from ruleengine.common.units import parse_unit

SIGNS = {"−": "-", "·": "*", "=": "==", "≠": "!=", "≤": "<=", "≥": ">=", "¬": " not "}
FENCES = {"(": "", "|": "abs", "⌊": "floor", "⌈": "ceil"}
WORDS = {"yes": "True", "no": "False", "∞": "inf", "none": "inf", "ln": "log", "and": " and ", "or": " or "}
NAMES = vars(math) | {
    "clamp": lambda x, low, high: min(max(x, low), high),
    "Φ": lambda x: math.erfc(-x / 2**0.5) / 2,
}
NAMES |= {"min": min, "max": max}
PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def in_base_units(text):
    number, unit = re.fullmatch(
        r"([\d.\xa0]*\d(?:e-?\d+)?)\s?(.*)", text.translate(PLAIN).replace("·10", "e")
    ).groups()
    return float(number.replace("\xa0", "")) * float(parse_unit(unit.replace(" ", "_")).scale)


def code_of(element):
    text = "".join(element.itertext())
    if element.tag == "mn":
        return "inf" if text == "none" else repr(in_base_units(text))
    if element.tag == "mo":
        return SIGNS.get(text, text)
    if element.tag in ("mi", "mtext", "msub"):
        return WORDS.get(text, text if text in NAMES and element.get("mathvariant") else repr(text))
    parts = [*map(code_of, element)]
    if element.tag == "mrow" and len(parts) == 3 and parts[0] in FENCES and element[1].tag == "mrow":
        return f"{FENCES[parts[0]]}({parts[1]})"
    forms = {"mfrac": "(({}) / ({}))", "msup": "(({}) ** ({}))", "msqrt": "sqrt({})"}
    return forms[element.tag].format(*parts) if element.tag in forms else "".join(parts)


def worked_numbers(path):
    """For each step whose result is a number: the side with the numbers put in, and the result."""
    for equation in re.findall(r'<div class="equation">(.*?)</div>', path.read_text(encoding="utf-8")):
        sides = [[]]
        for piece in ElementTree.fromstring(f"<all>{equation}</all>"):
            for element in piece[0] if piece[0].tag == "mrow" else piece:
                sides += [[]] if element.text == "=" else []
                sides[-1] += [] if element.text == "=" else [element]
        if len(sides) > 2 and sides[-1][-1].tag == "mn":
            numbers, result = ("".join(map(code_of, side)) for side in sides[-2:])
            if "'" not in numbers:
                yield numbers, result


def test_the_printed_numbers_give_the_printed_result(tmp_path):
    method("sk").assess(tunnel("sk-example")).write_report(tmp_path / "r.html")
    steps = list(worked_numbers(tmp_path / "r.html"))
    assert len(steps) >= 250
    wrong = [
        step for step in steps if eval(step[0], NAMES) != pytest.approx(eval(step[1], NAMES), rel=1e-5, abs=0)
    ]
    assert wrong == []


def test_signs_and_brackets_survive(tmp_path):
    formulas = ["a - (b - a)", "a - b", "b**2", "-b**2", "2**b", "a / (b * a)", "a * (a + b)", "near - a"]
    formulas += [
        "tiny**2",
        "a * -b",
        "abs(b) + floor(near) * ceil(near)",
        "(a if b > 0 else near) * a",
        "(a / b)**2",
    ]
    given = {"a": 3, "b": -4, "tiny": 3.2e-9, "near": 3.000000123456}
    values = [f"{name}: {{title: T, clause: 1, value: {value}}}" for name, value in given.items()]
    values += [f"f{n}: {{title: T, clause: 1, formula: '{each}'}}" for n, each in enumerate(formulas)]
    values.append(f"x: {{title: X, clause: 1, formula: {' + '.join(f'f{n}' for n in range(len(formulas)))}}}")
    invented(tmp_path, f"values: {{{', '.join(values)}}}").assess({}).write_report(tmp_path / "r.html")
    steps = list(worked_numbers(tmp_path / "r.html"))
    assert len(steps) == len(formulas) + 1
    assert [eval(numbers, NAMES) for numbers, _ in steps] == pytest.approx(
        [eval(each) for _, each in steps], rel=1e-5, abs=0
    )
