"""Comparing numbers free of float noise, and writing them down."""

import math
import re

NOISE = 1e-12  # relative; far above rounding error and far below any difference a guideline draws


def is_close(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=NOISE)


def rounded(number: float, digits: int = 6) -> str:
    """For reading: so many significant digits, with an exponent only where zeros would pile up."""
    if math.isinf(number):
        return "none"
    text = f"{number + 0.0:.{digits}g}"
    if "e" not in text:
        return text
    if "e+" in text and abs(number) < 1e9:
        return f"{number:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", text)


def exact(number: float) -> str:
    """For storing: reads back as the same float, and never looks like a grouped thousand."""
    text = repr(number + 0.0).removesuffix(".0")
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if unit and number != "none" else number


def brief(number: float) -> str:
    """For a headline: four decimals or three digits, and more where it would pass for a round limit."""
    if number == 0 or not 1e-5 <= abs(number) < 100:
        return rounded(number, 4 if abs(number) < 1 else 6)
    decimals = max(4, 2 - math.floor(math.log10(abs(number))))
    while round(number, decimals) == float(f"{number:.1g}") and not is_close(number, round(number, decimals)):
        decimals += 1
    return f"{number:.{decimals}f}"
