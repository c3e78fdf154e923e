"""What a formula that cannot be read probably means: signs from print, and a spreadsheet's way of writing."""

import re
from collections.abc import Iterable

_SIGNS = str.maketrans(
    {
        "×": "*",
        "·": "*",
        "⋅": "*",
        "÷": "/",
        "≥": ">=",
        "≤": "<=",
        "≠": "!=",
        "^": "**",
        ";": ",",
        "√": "sqrt",
    }
    | dict.fromkeys("–—−", "-")
    | dict.fromkeys("‘’“”„", "'")
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_QUOTED = re.compile(r"""('[^']*'|"[^"]*")""")
_WORDS = {"&&": "and", "||": "or", "<>": "!=", "=>": ">=", "=<": "<="}


def mended_formula(text: str) -> str:
    """The same text if there is nothing to suggest."""
    text = text.removeprefix("=").strip()
    text = re.sub(r"(?<![\w.])([1-9]\d{0,2})((?:[ ,']\d00)+|(?:[ ']\d{3})+)(?![\d.])", _without_groups, text)
    if ";" in text or ", " in text or "(" not in text:
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"(\d ?[A-Za-z/]+)([²³])", lambda unit: unit[1] + unit[2].translate(_RAISED), text)
    text = re.sub(r"[⁰¹²³⁴-⁹⁻]+", lambda power: "**" + power[0].translate(_RAISED), text)
    parts = _QUOTED.split(text.translate(_SIGNS))
    parts[::2] = map(_mended_code, parts[::2])
    return _without_calls("".join(parts))


def _without_groups(number: re.Match[str]) -> str:
    return re.sub(r"\D", "", number[0])


def _mended_code(code: str) -> str:
    code = re.sub(r" ?(&&|\|\||<>|=>|=<) ?", lambda sign: f" {_WORDS[sign[1]]} ", code)
    code = re.sub(r"(?<![<>=!])(?<!over)(?<!over )=(?!=)", "==", code)
    return re.sub(r"\b(AND|OR|NOT|IF|ELSE|MIN|MAX|ABS|SQRT|EXP|LN)\b", lambda word: word[0].lower(), code)


def _without_calls(text: str) -> str:
    """IF(a, b, c), AND(a, b) and OR(a, b), from the innermost."""
    for call in reversed(list(re.finditer(r"\b(if|and|or)\(", text))):
        depth, arguments, start = 0, [], call.end()
        for index in range(call.end(), len(text)):
            depth += (text[index] in "([") - (text[index] in ")]")
            if depth < 0 or (text[index] == "," and not depth):
                arguments.append(text[start:index].strip())
                start = index + 1
            if depth < 0:
                break
        if len(arguments) > 1 and (call[1] != "if" or len(arguments) == 3):
            new = (
                "{1} if {0} else {2}".format(*arguments)
                if call[1] == "if"
                else f" {call[1]} ".join(arguments)
            )
            is_whole = call.start() == 0 and start == len(text)
            text = text[: call.start()] + (new if is_whole else f"({new})") + text[start:]
    return text


def with_quotes(text: str, words: Iterable[str]) -> str:
    """The formula with quotes around each of the words."""
    listed = "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"
    parts = _QUOTED.split(text)
    parts[::2] = (re.sub(rf"(?<![\w-])({listed})(?![\w-])", r"'\1'", code) for code in parts[::2])
    return "".join(parts)
