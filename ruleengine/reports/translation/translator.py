"""Says texts, numbers and dates in one language. A text with no translation stays English, with a mark."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from ruleengine.common.messages import ABOUT, Message, say
from ruleengine.common.problems import Problem, fault
from ruleengine.language.catalogue import Catalogue, Edition
from ruleengine.reports.translation.files import (
    ENGLISH,
    PLACEHOLDER,
    check_language_code,
    clause_headings,
    every_folder,
    files_in,
    folders_for,
    languages_in,
    one_line,
)

UNTRANSLATED = " [en]"
NO_BREAK = "\xa0"

# The titles that the rule language builds from other titles.
_COMPOSED = (
    say("Damage: {title}", title=""),
    say("Risk: {title}", title=""),
    say("Frequency: {title}", title=""),
    say("Sum of the fork {title}", title=""),
    say("{title}: share", title=""),
    say("{title}: applies", title=""),
    say("{title}: met", title=""),
    say("{title}: number of steps", title=""),
    say("{title}: goes on", title=""),
    say("{title}, by default", title=""),
    say("{title}, from the tubes' own", title=""),
)
MODEL = say("a language model")  # as the translator that the shipped files name
_NUMBER = re.compile(r"([-+]?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?")
_CLAUSE_NUMBER = re.compile(r"\b(?:\d[\w.]*\b|[IVX]+\b|[A-Z]\b[\d.]*)")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+")
_UNIT_SYMBOLS = frozenset({"min", "mol", "ppm", "bar", "degC", "rad"})


def has_words(text: str) -> bool:
    return bool(re.search(r"[A-Za-z][a-z]", text))


def clause_parts(clause: str) -> Iterator[tuple[str, list[str]]]:
    """`4.4, table 1` has the parts `{1}` and `table {1}`, so one translation serves every table."""
    for part in clause.split(", "):
        first, *others = _CLAUSE_NUMBER.split(part)
        pattern = first + "".join(f"{{{position}}}{text}" for position, text in enumerate(others, 1))
        yield pattern, _CLAUSE_NUMBER.findall(part)


@lru_cache(maxsize=1024)
def unit_words(unit: str) -> tuple[str, ...]:
    words = re.findall(r"[A-Za-z_]*[a-z]{3}[A-Za-z_]*", unit)
    return tuple(word for word in words if word not in _UNIT_SYMBOLS)


def translator_for(catalogue: Catalogue, edition: Edition, language: str) -> "Translator":
    return _translator(folders_for(catalogue, edition), language, clause_headings(catalogue, edition))


def translator_for_all(catalogue: Catalogue, language: str, edition: Edition | None = None) -> "Translator":
    """For what shows several countries. Where they translate a text differently, that of `edition` holds."""
    own = folders_for(catalogue, edition) if edition else []
    folders = [folder for folder in every_folder(catalogue) if folder not in own] + own
    return _translator(folders, language, clause_headings(catalogue, edition) if edition else {})


def languages_of(catalogue: Catalogue) -> list[str]:
    return list(dict.fromkeys([ENGLISH, *languages_in(every_folder(catalogue))]))


def _translator(folders: list[Path], language: str, headings: Mapping[str, str]) -> "Translator":
    check_language_code(language)
    files = [] if language == ENGLISH else list(files_in(folders, language))
    if language != ENGLISH and not files:
        known = ", ".join([ENGLISH, *languages_in(folders)])
        raise fault("bad-option", f"there is no translation into '{language}'; the languages are: {known}")
    return Translator(
        language,
        {english: text for file in files for english, text in file.texts.items()},
        list(dict.fromkeys(file.translator for file in files if file.translator)),
        headings,
    )


class Translator:
    def __init__(
        self,
        language: str = ENGLISH,
        texts: Mapping[str, str] | None = None,
        translators: Sequence[str] = (),
        headings: Mapping[str, str] | None = None,
    ) -> None:
        from babel import Locale, UnknownLocaleError, numbers

        self.language, self.translators = language, translators
        self._texts, self._headings = texts or {}, headings or {}
        self._units: dict[str, str] = {}
        try:
            self._locale = Locale.parse("en_GB" if language == ENGLISH else language)
        except UnknownLocaleError:
            raise fault("bad-option", f"'{language}' is not the ISO 639 code of a language") from None
        self.decimal_sign = numbers.get_decimal_symbol(self._locale)
        # A comma between thousands would be misread by most of those who read English as a second language.
        self._group_sign = NO_BREAK if language == ENGLISH else numbers.get_group_symbol(self._locale)

    def __call__(self, text: str) -> str:
        """A plain string is taken as a text of the rules. A user's own text must not come here."""
        if not isinstance(text, Message):
            return self._looked_up(text)
        match text.kind:
            case "sentence":
                parts = {name: self._part(part) for name, part in text.parts.items()}
                return _filled(self._looked_up(text.source), parts)
            case "name":
                return self.say("“{title}”", title=self._looked_up(text.source))
            case "clause":
                return self.clause(text.source)
            case "amount":
                return self.quantity(text.source, text.parts["unit"])
            case "list":
                return text.source.join(dict.fromkeys(map(self._part, text.parts["items"])))
        return self._looked_up(text.source)

    def say(self, template: str, /, **parts: Any) -> str:
        return self(say(template, **parts))

    def problem(self, problem: Problem) -> str:
        """As a form shows it under its field. Only what a user can get wrong by typing is translated."""
        text = problem.message
        if isinstance(text, Message) and text.source == ABOUT:
            text = text.parts["problem"]
        return self.message(text)

    def message(self, text: str) -> str:
        """A plain string may hold a user's words, so it stays as it is."""
        return self(text) if isinstance(text, Message) else text

    def word(self, text: str) -> str:
        """For what may be a name or a user's own word, and so gets no mark if it has no translation."""
        return self._texts.get(text, text)

    def number(self, text: str) -> str:
        """Takes a number as `rounded` writes it, and keeps its digits."""
        if not (match := _NUMBER.fullmatch(text)):
            return self._looked_up(text)
        sign, whole, decimals, exponent = match.groups()
        whole = f"{int(whole):,}".replace(",", self._group_sign) if len(whole) > 4 else whole
        written = sign.replace("-", "−") + whole + (self.decimal_sign + decimals if decimals else "")
        return f"{written}·10{str(int(exponent)).translate(_RAISED)}" if exponent else written

    def unit(self, unit: str) -> str:
        if unit not in self._units:
            self._units[unit] = self._written_unit(unit)
        return self._units[unit]

    def _written_unit(self, unit: str) -> str:
        unit = re.sub(r"(?<=[a-zA-Z])[234]\b", lambda power: power[0].translate(_RAISED), unit)
        return re.sub(
            r"[A-Za-z_]+(?: [A-Za-z_]+)*",
            lambda word: self._looked_up(word[0].replace("_", " ")) if unit_words(word[0]) else word[0],
            unit,
        ).replace("degC", "°C")

    def quantity(self, number: str, unit: str) -> str:
        if not (unit and _NUMBER.fullmatch(number)):
            return self.number(number)
        return self.number(number) + (" " if unit_words(unit) else NO_BREAK) + self.unit(unit)

    def date(self, text: str) -> str:
        """Any text but a date in ISO form is left as it is."""
        from babel.dates import format_date

        try:
            return format_date(datetime.date.fromisoformat(text), "long", self._locale)
        except ValueError:
            return text

    def clause(self, clause: str) -> str:
        return ", ".join(
            _filled(self._looked_up(pattern), {str(place): each for place, each in enumerate(numbers, 1)})
            for pattern, numbers in clause_parts(clause)
        )

    def headed_clause(self, clause: str) -> str:
        """With the heading of each numbered clause beside its number."""
        return ", ".join(
            f"{self.clause(part)} {self(self._headings[part])}"
            if part in self._headings
            else self.clause(part)
            for part in clause.split(", ")
        )

    def _part(self, part: object) -> str:
        return self(part) if isinstance(part, Message) else str(part)

    def _looked_up(self, text: str) -> str:
        if self.language == ENGLISH:
            return text
        known = self._known(one_line(text))
        return text + UNTRANSLATED if known is None else known

    def _known(self, text: str) -> str | None:
        if text in self._texts or not has_words(PLACEHOLDER.sub("", text)):
            return self._texts.get(text, text)
        if f"{text}." in self._texts:
            return self._texts[f"{text}."].rstrip(".")
        for composed in _COMPOSED:
            before, after = composed.source.split("{title}")
            if text.startswith(before) and text.endswith(after) and composed.source in self._texts:
                title = self._known(text.removeprefix(before).removesuffix(after))
                if title is not None:
                    return _filled(self._texts[composed.source], {"title": title})
        for joint in re.finditer(r": | › ", text):
            first = self._texts.get(text[: joint.start()])
            if first and re.fullmatch(r"\w+", name := text[joint.end() :]) and name not in self._texts:
                return first + joint[0] + name  # It is a name from the formula's `where`.
            if first and (rest := self._known(text[joint.end() :])) is not None:
                return first + joint[0] + rest
        return None


def _filled(template: str, parts: Mapping[str, str]) -> str:
    """`str.format` would let a translation reach into the attributes of a part."""
    return PLACEHOLDER.sub(lambda match: parts.get(match[1], match[0]), template)
