"""A decimal comma or a thousands point, as a guideline prints it, reads as another number here."""

import ast
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from ruleengine.common.document import Entries, Items, Number, Text
from ruleengine.language.check.typed_tree import TypedTree, unit_powers
from ruleengine.language.primitives import FUNCTIONS, SEVERAL
from ruleengine.language.slips.doubts import Doubt, Rewording, mended_line

COMMA, POINT = "decimal-comma", "thousands-point"

_THREE_PLACES = re.compile(r"(?<![\w.])[1-9]\d{0,2}\.\d{3}(?![\d.]|[eE][-+\d])")
_COUNTED = {"vehicles", "vehicle", "veh"}


def separator_doubts(tree: TypedTree, unit: str, is_cell: bool) -> Iterator[Doubt]:
    source = tree.source
    for node in tree.types:
        if (
            not is_cell
            and (written := source.literal(node))
            and (found := _THREE_PLACES.match(source.fragment(node)))
        ) and _may_be_thousands(found[0], written.unit or (unit if source.is_bare_number else "")):
            start = node.col_offset
            yield _point(Rewording(source.at, source.text, start, start + found.end(), found[0]))
        for first, second in pairwise(_free_list(node, source.text)):
            end = first.end_col_offset or 0
            whole = re.search(r"(?<![\w.])\d+$", source.text[:end])
            if (
                whole
                and (part := re.match(r",\d+(?![.\d])", source.text[end:]))
                and second.col_offset == end + 1
            ):
                yield _comma(Rewording(source.at, source.text, whole.start(), end + part.end(), ""))


def _free_list(node: ast.expr, text: str) -> list[ast.expr]:
    """Values between commas, where one too many would go unnoticed."""
    if isinstance(node, ast.Compare) and isinstance(among := node.comparators[0], ast.Tuple | ast.List):
        return among.elts if ", " in text or len(among.elts) == 2 else []
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS:
        return node.args if FUNCTIONS[node.func.id].arity == SEVERAL or ", " in text else []
    return []


def _may_be_thousands(number: str, unit: str) -> bool:
    """1.125 is an ordinary factor. Zeros at the end, or a part of a vehicle, suggest thousands."""
    powers = unit_powers(unit)
    if any(powers.get(name, 0) > 0 for name in _COUNTED):
        return True
    return number.endswith("00") or (number.endswith("0") and powers == {"m": 1})


def _point(number: Rewording) -> Doubt:
    text = number.text[number.start : number.end]
    plain, thousands = f"{float(text):g}", text.replace(".", "")
    message = f"{text} is read as {plain}; write {plain} or {thousands}"
    return Doubt(POINT, message, number.at.narrowed_to(text), number._replace(new=thousands).line())


def _comma(number: Rewording) -> Doubt:
    text = number.text[number.start : number.end]
    message = f"{text} is read as two numbers; if it is two, put a space after the comma"
    is_thousands = re.fullmatch(r"[1-9]\d{0,2},\d00", text)
    mended = number._replace(new=text.replace(",", "" if is_thousands else ".")).line()
    return Doubt(COMMA, message, number.at.narrowed_to(text), mended)


def points_in(numbers: Iterable[Any], unit: str) -> Iterator[Doubt]:
    """Among a table's cells or keys. Beside 0.985 or 1.234, 1.000 is only printed to three places."""
    texts = [(str(each), each.at) for each in numbers if isinstance(each, Number | Text)]
    suspects = [
        Rewording(at, text, *found.span(), "")
        for text, at in texts
        for found in _THREE_PLACES.finditer(text)
        if _may_be_thousands(found[0], unit)
    ]
    if sum(len(re.findall(r"\.\d{3}", text)) for text, _ in texts) == len(suspects):
        yield from map(_point, suspects)


def commas_in(part: Any) -> Iterator[Doubt]:
    """In a list whose other commas have a space after them, 0,5 was meant as one number."""
    if isinstance(part, Entries):
        for value in part.values():
            yield from commas_in(value)
    elif isinstance(part, Items):
        tight = [pair for pair in pairwise(part) if _are_joined(*pair)]
        for first, second in tight if len(tight) < len(part) - 1 else ():
            text = f"{first},{second}"
            if mended_line(first.at, text, "") and ", " in first.at.line_text[part.at.column :]:
                yield _comma(Rewording(first.at, text, 0, len(text), ""))
        for item in part:
            yield from commas_in(item)


def _are_joined(first: Any, second: Any) -> bool:
    if not (isinstance(first, Number) and isinstance(second, Number)):
        return False
    is_next = second.at[:3] == (*first.at[:2], first.at.column + len(first.text) + 1)
    return is_next and first.text.lstrip("-").isdigit() and second.text.isdigit()
