"""Bad input, reported with its place, its cause and, where possible, the mend."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ruleengine.common.messages import say

EXCERPT_WIDTH = 160


class Location(NamedTuple):
    """A place in a file. Line 0 stands for the whole file, or for a source that has no lines."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 1
    line_text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def narrowed_to(self, fragment: str) -> "Location":
        column = self.line_text.find(fragment, self.column) if fragment else -1
        return self._replace(column=column, width=len(fragment)) if column >= 0 else self


class Problem(NamedTuple):
    code: str
    message: str
    at: Location | None = None

    def __str__(self) -> str:
        at = self.at
        heading = f"{at}: {self.message} [{self.code}]" if at else f"{self.message} [{self.code}]"
        if at is None or not at.line_text.strip() or len(at.line_text) > EXCERPT_WIDTH:
            return heading
        underline = "^" * max(1, min(at.width, len(at.line_text) - at.column))
        return f"{heading}\n    {at.line_text}\n    {' ' * at.column}{underline}"


class InputError(ValueError):
    """A tunnel, a rule file or an option that cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def fault(code: str, message: str, at: Location | None = None) -> InputError:
    return InputError(Problem(code, message, at))


class Problems:
    """Collects faults, so that one run reports all it can find."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, code: str, message: str, at: Location | None = None) -> None:
        self.found.append(Problem(code, message, at))

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*sorted(dict.fromkeys(self.found), key=lambda found: (found.at or ("", 0))[:2]))


def closest(word: str, candidates: Iterable[str], likeness: float = 0.6) -> str | None:
    from difflib import get_close_matches

    by_lower_case = {candidate.lower(): candidate for candidate in candidates}
    matches = get_close_matches(word.lower()[:100], by_lower_case, n=1, cutoff=likeness)
    return by_lower_case[matches[0]] if matches else None


def spelling_hint(word: str, candidates: Iterable[str]) -> str:
    """The end of a message about an unknown name: the likely spelling, or else a short list."""
    known = list(candidates)
    if match := closest(word, known):
        return say("; did you mean '{match}'?", match=match)
    return say("; expected one of: {known}", known=", ".join(known)) if 0 < len(known) <= 12 else ""
