"""A doubt about the rules becomes an error, a warning or nothing, by the format and by what is `meant`."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import Location, Problem, Problems

STRICT_FORMAT = 2
UNREVIEWED = "unreviewed"  # as the reason under `meant`: the rules load, and the warning stays

_CHANGES = ("amend", "replace")
_NOT_ENTRIES = ("format", "remove", "renumber")


class Rewording(NamedTuple):
    """New text for a stretch of a formula."""

    at: Location
    text: str
    start: int
    end: int
    new: str

    def line(self) -> str:
        return mended_line(self.at, self.text, self.text[: self.start] + self.new + self.text[self.end :])


class Doubt(NamedTuple):
    code: str
    message: str
    at: Location
    mended: str = ""  # the line as it was probably meant
    rewording: Rewording | None = None  # says the same in format 2, and needs nobody's judgement
    is_fatal: bool = True  # in format 2


def mended_line(at: Location, old: str, new: str) -> str:
    """The line with the new text in it, or that text alone if the old one runs over several lines."""
    for start in (at.column, 0):
        if old and (column := at.line_text.find(old, start)) >= 0:
            return (at.line_text[:column] + new + at.line_text[column + len(old) :]).strip()
    return new


def with_mend(message: str, mended: str) -> str:
    return f"{message}. Mended: `{mended}`" if mended else message


class Doubts:
    def __init__(self) -> None:
        self.found: list[Doubt] = []
        self.forks: dict[str, Location] = {}  # the sum of each fork that no branch takes the rest of
        self._strict_files: set[str] = set()
        self._entries: dict[str, list[tuple[Text, Entries]]] = {}  # of each file, as written and in order
        self._included: dict[str, Location] = {}  # where each CSV file is named

    def note_layer(self, documents: Sequence[Entries], is_strict: bool) -> None:
        """An edition of format 1 may cause a doubt in its base, so there the base is not strict."""
        files = {document.at.file for document in documents}
        self._strict_files = self._strict_files | files if is_strict else set()
        for document in documents:
            self._entries[document.at.file] = sorted(_entries_in(document), key=lambda entry: entry[0].at[:3])

    def spare(self, files: Iterable[str]) -> None:
        """A user can neither mend these files nor add `meant` to them."""
        self._strict_files -= set(files)

    def note_table_file(self, file: str, named_at: Location) -> None:
        self._included[file] = named_at

    def owners(self, at: Location) -> list[tuple[Text, Entries]]:
        """The entry in which a place lies, and then each later amendment of it."""
        at = self._included.get(at.file, at)
        entries = self._entries.get(at.file, [])
        if not (index := bisect_right(entries, at[:3], key=lambda entry: entry[0].at[:3])):
            return []
        name, files = entries[index - 1][0], list(self._entries)
        later = (entry for file in files[files.index(at.file) + 1 :] for entry in self._entries[file])
        return [entries[index - 1], *(entry for entry in later if entry[0] == name != "method")]

    def reason_for(self, doubt: Doubt) -> str:
        reasons = (spec.get("meant", {}).get(doubt.code) for _, spec in self.owners(doubt.at))
        return str(next(filter(None, reasons), ""))

    def settled(self, more: Iterable[Doubt] = ()) -> list[Problem]:
        """Raises the errors, and returns the warnings."""
        self.found = list(dict.fromkeys([*self.found, *more]))
        errors, warnings = Problems(), []
        for doubt in sorted(self.found, key=lambda doubt: doubt.at[:3]):
            if (reason := self.reason_for(doubt)) not in ("", UNREVIEWED):
                continue
            names = [name for name, _ in self.owners(doubt.at)]
            has_name = (
                not names
                or names[0] == "method"
                or doubt.message.startswith((f"{names[0]} ", f"{names[0]}:"))
            )
            message = with_mend(doubt.message if has_name else f"{names[0]}: {doubt.message}", doubt.mended)
            is_strict = bool(names) and names[-1].at.file in self._strict_files
            if doubt.is_fatal and is_strict and not reason:
                way_out = (
                    f". If it is right as it stands, add `meant: {{{doubt.code}: YOUR REASON}}` to the entry"
                )
                errors.add(doubt.code, message + way_out, doubt.at)
            else:
                warnings.append(Problem(doubt.code, message, doubt.at))
        errors.raise_any()
        return list(dict.fromkeys(warnings))


def _entries_in(document: Entries) -> Iterator[tuple[Text, Entries]]:
    for key, part in document.items():
        if key in _CHANGES:
            yield from _entries_in(part)
        elif key == "method":
            yield document.key(key), part
        elif key not in _NOT_ENTRIES and isinstance(part, Entries):
            yield from (entry for entry in part.items() if isinstance(entry[1], Entries))  # type: ignore[misc]
