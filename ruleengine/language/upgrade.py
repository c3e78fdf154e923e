"""Rewrites rule files from format 1 to format 2, as text, so that comments and layout stay as they are."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import Location, Problems
from ruleengine.language.rule_files import RuleFile
from ruleengine.language.slips.doubts import STRICT_FORMAT, UNREVIEWED, Doubt, Rewording

NO_DAMAGE = "no-damage"


class Edit(NamedTuple):
    start: int
    end: int
    new: str


class Upgrade:
    """Collects the edits of one file from every edition that uses it."""

    def __init__(self, file: RuleFile, reasons: Mapping[str, str]) -> None:
        self.file, self.reasons = file, reasons
        self.edits: set[Edit] = set()
        self.meant: dict[Location, tuple[Entries, dict[str, str]]] = {}
        self._line_starts = [0, *(line.end() for line in re.finditer("\n", file.text))]

    def settle(self, doubt: Doubt, name: Text, entry: Entries) -> None:
        """Says the same in a way that format 2 accepts, or else marks the entry for the author."""
        is_here = doubt.at.file == str(self.file.path)
        if is_here and doubt.rewording and (edit := self._reworded(doubt.rewording)):
            self.edits.add(edit)
        elif is_here and doubt.code == NO_DAMAGE and NO_DAMAGE in self.reasons:
            self.edits.add(self._with_key(self._mapping_at(doubt.at), "damage: 0"))
        elif doubt.is_fatal or doubt.code in self.reasons:
            codes = self.meant.setdefault(name.at, (entry, {}))[1]
            codes[doubt.code] = self.reasons.get(doubt.code, UNREVIEWED)

    def text(self) -> str:
        text = self.file.text
        for edit in sorted({*self.edits, *self._statements(), *self._format()}, reverse=True):
            text = text[: edit.start] + edit.new + text[edit.end :]
        return text

    def _offset(self, at: Location) -> int:
        return self._line_starts[at.line - 1] + at.column

    def _format(self) -> Iterator[Edit]:
        document = self.file.parse(Problems())
        if given := document.get("format"):
            start = self._offset(given.at)
            yield Edit(start, start + len(given.text), str(STRICT_FORMAT))
        elif "method" in document:
            start = self._offset(document.key("method").at)
            yield Edit(start, start, f"format: {STRICT_FORMAT}{self._separator(document)}")

    def _statements(self) -> Iterator[Edit]:
        for entry, codes in self.meant.values():
            stated = ", ".join(f"{code}: {_scalar(reason)}" for code, reason in codes.items())
            if "meant" in entry:
                yield from (
                    self._with_key(entry["meant"], f"{code}: {_scalar(codes[code])}") for code in codes
                )
            else:
                yield self._with_key(entry, f"meant: {{{stated}}}")

    def _is_in_braces(self, mapping: Entries) -> bool:
        return (
            self.file.text[self._offset(mapping.at) : self._offset(_keys(mapping)[0].at)]
            .rstrip()
            .endswith("{")
        )

    def _separator(self, mapping: Entries) -> str:
        return ", " if self._is_in_braces(mapping) else "\n" + " " * _keys(mapping)[0].at.column

    def _with_key(self, mapping: Entries, text: str) -> Edit:
        """After the last value if that is plainly whole on its line, or else before the last key."""
        key = _keys(mapping)[-1]
        at = getattr(mapping[key], "at", None)
        if (
            at
            and isinstance(mapping[key], str | float)
            and at.line == key.at.line
            and self._is_in_braces(mapping)
        ) and at.line_text[at.column + at.width :].lstrip().startswith("}"):
            end = self._offset(at) + at.width
            return Edit(end, end, f", {text}")
        later = [each for each in _keys(mapping) if each not in ("id", "edition", "label", "title", "clause")]
        start = self._offset((later or [key])[0].at)
        return Edit(start, start, text + self._separator(mapping))

    def _mapping_at(self, at: Location) -> Entries:
        parts = [self.file.parse(Problems())]
        while not (isinstance(part := parts.pop(), Entries) and part.at == at and "label" in part):
            parts += part.values() if isinstance(part, dict) else part if isinstance(part, list) else ()
        return part

    def _reworded(self, rewording: Rewording) -> Edit | None:
        """The file may quote the formula, or fold it over several lines."""

        def pattern(text: str) -> str:
            return "".join({" ": r"\s+", "'": "''?"}.get(sign, re.escape(sign)) for sign in text)

        text, start, end = rewording.text, rewording.start, rewording.end
        whole = rf"""(?:&\S+\s+)?(?:['"]|[>|][-+]?\s+)?{pattern(text[:start])}({pattern(text[start:end])})"""
        found = re.compile(whole).match(self.file.text, self._offset(rewording.at))
        return Edit(*found.span(1), rewording.new) if found else None


def _keys(mapping: Entries) -> list[Text]:
    return [key for key in mapping if isinstance(key, Text)]


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[A-Za-z][\w .'-]*[\w.]", text) else json.dumps(text, ensure_ascii=False)
