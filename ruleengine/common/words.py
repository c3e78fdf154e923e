"""The words of `rules/words.yaml`: yes, no, totals and units in many languages."""

import re
import unicodedata
from functools import cache
from typing import Any

import yaml

from ruleengine.common.locations import RULES

_ACCENTS = re.compile("[\u0300-\u036f]")
_SIGNS = re.compile(r"[\W_]+")


def folded(text: str) -> str:
    """In lower case and without accents."""
    return (text if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFKD", text))).casefold()


def identifier(text: str) -> str:
    """`Dĺžka [m]` as `dlzka_m`, which a formula can hold."""
    return _SIGNS.sub("_", folded(text)).strip("_")


@cache
def _languages() -> list[dict[str, Any]]:
    loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # which reads `no` as a word
    return list(yaml.load((RULES / "words.yaml").read_text(encoding="utf-8"), loader).values())


@cache
def words_for(meaning: str) -> frozenset[str]:
    """Each as `identifier` gives it."""
    return frozenset(identifier(word) for language in _languages() for word in language.get(meaning, ()))


def answer_in(text: str) -> str:
    """`yes`, `no` or `none`, and empty for any other text. A sign, as in `yes?`, makes it no answer."""
    word = re.sub(r"[\s_-]+", "_", folded(text).strip())
    return next((answer for answer in ("yes", "no", "none") if word in words_for(answer)), "")


@cache
def _units() -> dict[str, str]:
    return {
        folded(word).replace(" ", ""): unit
        for language in _languages()
        for unit, words in language.get("units", {}).items()
        for word in words
    }


def in_english(unit: str) -> str:
    """`voz./24 h` as `vehicles/day`. What the list lacks is left as it is, in lower case."""
    spaced = folded(unit).replace(".", " ")
    divided = re.sub(rf"(?:^|\s)(?:{'|'.join(words_for('per'))})\s", "/", spaced)
    whole, quotient = ("".join(text.split()) for text in (spaced, divided))
    units = _units()
    by_part = "/".join(units.get(part, part) for part in quotient.split("/"))
    return units.get(whole) or units.get(quotient) or by_part
