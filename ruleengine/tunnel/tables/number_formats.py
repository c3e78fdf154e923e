"""A number as its cell shows it, since a format may hold the only mention of the unit."""

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ruleengine.common.numbers import exact
from ruleengine.tunnel.tables.grid import Cell, Formatted, Unusable

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|(?i:general)|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+\.?[0-9]*)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DECORATION = " \xa0\u202f.+-−–()"
_BETWEEN_DIGITS = re.compile(r"[\s+.,'’/]*")  # as in the chainage 1+800, or in the fraction 1 1/2
_SHOWN = re.compile(r"([^0-9]*?)([.,]?[0-9](?:[0-9.,'’+\s]*[0-9])?(?:[eE][-+][0-9]+)?)([^0-9].*)?", re.DOTALL)


class _FormatSection(NamedTuple):
    holds: Callable[[float], bool] | None
    before: str
    after: str
    scale: float | None  # None where the section is not understood


def by_format(number: float, code: str) -> Cell:
    """For a format code of Excel, such as `#,##0" ft"_)`."""
    sections = _sections(code)
    if not sections:
        return number
    if any(section.holds for section in sections):
        section = next((each for each in sections if not each.holds or each.holds(number)), sections[0])
    else:
        position = 1 if number < 0 else 2 if number == 0 else 0
        section = sections[position if position < len(sections) else 0]
    if not (section.before or section.after):
        section = section._replace(after=next((each.after for each in sections if each.after), ""))
    return _cell(number, section, f"format {code}")


def by_text(number: float, shown: str) -> Cell:
    """For a file that stores what the cell shows, such as `5,906 ft`."""
    if not (match := _SHOWN.fullmatch(shown)):
        return number
    before, digits, after = (part.strip(_DECORATION) for part in match.groups(""))
    scales = (100.0, 1.0) if "%" in shown else (1.0, 1e-3, 1e-6)
    scale = next((each for each in scales if _rounds_to(abs(number) * each, match[2])), None)
    if "/" in shown and not re.search(r"[^\W\d]", shown):
        return number  # a fraction, such as 1 1/2
    return _cell(number, _FormatSection(None, before, after, scale if digits else None), f"display '{shown}'")


def _rounds_to(number: float, digits: str) -> bool:
    """With either decimal mark."""
    mantissa, _, exponent = digits.lower().partition("e")
    decimals = len(re.split("[.,]", mantissa)[-1]) if re.search("[.,]", mantissa) else 0
    whole = float(re.sub("[^0-9]", "", mantissa))
    steps = (float(f"1e{int(exponent or 0) - places}") for places in (0, decimals))
    return any(abs(number - whole * step) <= 0.501 * step + 1e-12 * number for step in steps)


def _cell(number: float, section: _FormatSection, origin: str) -> Cell:
    _, before, after, scale = section
    if scale == 1 and not (before or after):
        return number
    if scale is None or not (before or after):
        cause = (
            f"the cell holds {exact(number)}, and its {origin} is not understood; format it as a plain number"
        )
        return Unusable(exact(number), cause)
    before, after = ("", "%") if (before, after) == ("%", "") else (before, after)
    return Formatted(f"{before} {exact(float(f'{number * scale:.15g}'))} {after}".strip())


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[_FormatSection, ...]:
    """None for a format that adds nothing to the number. A fourth section would be for text."""
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        groups.append([]) if token == ";" else groups[-1].append(token)
    sections = tuple(map(_section, groups[:3]))
    return () if all(section[1:] == ("", "", 1) for section in sections) else sections


def _section(tokens: list[str]) -> _FormatSection:
    holds, scale = None, 1.0
    texts = [""]  # before, between and after the digits
    for token in tokens:
        if condition := _CONDITION.fullmatch(token):
            holds = _test(condition[1], float(condition[2]))
        elif token.lower() in ("0", "#", "?", "@", "general", "e+", "e-"):
            texts.append("")
        elif token == "," and len(texts) > 1 and texts[-1].strip(",") == "":
            texts[-1] += token
        elif token[0] == "[":  # a colour, a language, or a currency, which may be any text
            texts[-1] += token[2:-1].partition("-")[0] if token.startswith("[$") else ""
        elif token[0] not in "_*":  # these two only pad
            scale *= 100 if token == "%" else 1
            texts[-1] += token.strip('"') if token[0] == '"' else token[-1]
    if len(texts) == 1:
        return _FormatSection(holds, "", "", 1.0)  # such as a dash for zero
    before, *between, after = texts
    commas = len(after) - len(after.lstrip(","))  # each divides by a thousand
    commas += sum(text.count(",") for text in between if text.endswith(",."))
    is_understood = all(_BETWEEN_DIGITS.fullmatch(text) for text in between)
    before, after = before.strip(_DECORATION), after.lstrip(",").strip(_DECORATION)
    return _FormatSection(holds, before, after, scale / 1000**commas if is_understood else None)


def _test(sign: str, limit: float) -> Callable[[float], bool]:
    return lambda number: bool(_TESTS[sign](number, limit))
