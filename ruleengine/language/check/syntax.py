"""Formulas, parsed by Python's `ast` against a whitelist. Rule text is never run."""

import ast
import math
import re
import warnings
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from ruleengine.common.document import place_of
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.language.check.mends import mended_formula
from ruleengine.language.slips.doubts import mended_line, with_mend

PREVIOUS = "previous"
MAX_LENGTH = 2000
MAX_DEPTH = 50

COMPARISONS = {
    ast.Lt: "less",
    ast.LtE: "at_most",
    ast.Gt: "more",
    ast.GtE: "at_least",
    ast.Eq: "equal",
    ast.NotEq: "unequal",
}

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
_UNIT = r"(?!(?:and|or|not|if|else|in)\b)(?:%|[A-Za-z_]+\d?(?:[*/][A-Za-z_]+\d?)*)"
_TOKEN = re.compile(
    rf"""'[^']*'|"[^"]*"|[A-Za-z_]\w*|(?P<number>{_NUMBER})(?: ?(?P<unit>{_UNIT}))?|(?P<hash>#)"""
)
_ALLOWED = (
    *(ast.Name, ast.Load, ast.Constant, ast.Subscript, ast.Tuple, ast.List, ast.Call, ast.keyword, ast.IfExp),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.UAdd, ast.Not),
    *(ast.BoolOp, ast.And, ast.Or, ast.Compare, ast.In, ast.NotIn, *COMPARISONS),
)
_MENDS: dict[type, str] = {ast.BitXor: "; write a power as **", ast.Mod: "; % only follows a number"}


class Literal(NamedTuple):
    number: Fraction
    unit: str


@dataclass(frozen=True)
class ParsedFormula:
    """A formula as written. In `tree` each number is a name, which `literals` explains by its offset."""

    text: str
    at: Location
    tree: ast.expr
    literals: dict[int, Literal]

    def fragment(self, node: ast.expr) -> str:
        return self.text[node.col_offset : node.end_col_offset]

    def fault(self, code: str, message: str, node: ast.expr) -> InputError:
        return fault(code, message, self.at.narrowed_to(self.fragment(node)))

    def literal(self, node: ast.expr) -> Literal | None:
        return self.literals.get(node.col_offset) if isinstance(node, ast.Name) else None

    def names(self) -> set[str]:
        """Those that must be worked out first, which a term's earlier step need not."""
        calls = [node for node in ast.walk(self.tree) if isinstance(node, ast.Call)]
        earlier = [part for call in calls if self.fragment(call.func) == PREVIOUS for part in call.args]
        return {
            node.id
            for node in ast.walk(self.tree)
            if isinstance(node, ast.Name) and not self.literal(node) and node not in earlier
        }

    @property
    def is_bare_number(self) -> bool:
        return re.fullmatch(rf"[-+]?{_NUMBER}", self.text) is not None


def text_of(given: Any) -> str:
    """One line of text; YAML's true and false read as yes and no."""
    return ("yes" if given else "no") if isinstance(given, bool) else " ".join(str(given).split())


def parse_formula(given: Any, near: Location) -> ParsedFormula:
    at, text = place_of(given) or near, text_of(given)
    try:
        return _parsed(text, at)
    except InputError as error:
        if error.problems[0].code == "too-large":
            raise
        raise with_mended(error, text, at, mended_formula(text)) from None


def with_mended(error: InputError, text: str, at: Location, mended: str) -> InputError:
    """The error with the mended line, if that differs and is a formula."""
    try:
        is_better = mended != text and not isinstance(_parsed(mended, at).tree, ast.Tuple)
    except InputError:
        return error
    code, message, place = error.problems[0]
    return fault(code, with_mend(message, mended_line(at, text, mended)), place) if is_better else error


def _parsed(text: str, at: Location) -> ParsedFormula:
    if len(text) > MAX_LENGTH:
        raise fault("too-large", f"a formula has at most {MAX_LENGTH} characters; split it up", at)
    if strange := re.search(r"[^ -~]", text):
        raise fault("bad-formula", f"'{strange[0]}' cannot stand in a formula", at.narrowed_to(strange[0]))
    literals: dict[int, Literal] = {}

    def masked(token: re.Match[str]) -> str:
        if token["hash"]:
            raise fault("bad-formula", "a comment cannot stand inside a formula", at)
        if not token["number"]:
            return token[0]
        if math.isinf(float(token["number"])):
            raise fault("too-large", f"{token['number']} is too large", at)
        if token["unit"] and text[token.end() :].lstrip().startswith("**"):
            raise fault(
                "bad-formula", f"write ({token[0]})** for a power of a quantity, or m2 for a unit", at
            )
        literals[token.start()] = Literal(Fraction(token["number"]), token["unit"] or "")
        return "_" * len(token[0])

    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(_TOKEN.sub(masked, text), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise fault(
            "bad-formula", f"'{text[:80]}' is not a formula; check its brackets and signs", at
        ) from None
    _refuse_outside_whitelist(tree, at)
    return ParsedFormula(text, at, tree, literals)


def _refuse_outside_whitelist(tree: ast.expr, at: Location) -> None:
    level: list[ast.AST] = [tree]
    for _ in range(MAX_DEPTH):
        for node in level:
            if not isinstance(node, _ALLOWED):
                what = "attribute access" if isinstance(node, ast.Attribute) else f"'{type(node).__name__}'"
                raise fault(
                    "not-allowed", f"{what} is not allowed in a formula{_MENDS.get(type(node), '')}", at
                )
        if not (level := [child for node in level for child in ast.iter_child_nodes(node)]):
            return
    raise fault("too-large", f"a formula nests at most {MAX_DEPTH} deep; split it up", at)
