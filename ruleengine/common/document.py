"""Strict YAML (and so JSON) in which every part remembers its place and its spelling.

Built on the parser's events, because PyYAML's constructors read `1e-6` as text, `3.10` as 3.1, `NO` as
false and `010` as eight, and let a repeated key replace the first.
"""

import math
import re
from collections.abc import Iterator
from typing import Any

import yaml

from ruleengine.common.problems import Location, Problems, fault

MAX_DEPTH = 60
MAX_PARTS = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")
_LITERALS = {"": None, "~": None, "null": None, "true": True, "false": False}


class Text(str):
    at: Location


class Number(float):
    at: Location
    text: str

    def __str__(self) -> str:
        return self.text

    __repr__ = __str__


class Items(list[Any]):
    at: Location


class Entries(dict[str, Any]):
    at: Location

    def key(self, name: str) -> Any:
        """The key as it was written, which knows its place."""
        return next(key for key in self if key == name)


def place_of(*parts: Any) -> Location | None:
    """The place of the first part that has one: None, yes and no cannot carry theirs."""
    return next((part.at for part in parts if hasattr(part, "at")), None)


def plain(part: Any) -> Any:
    """Ordinary Python data, with numbers kept as they were spelt."""
    if isinstance(part, dict):
        return {str(key): plain(value) for key, value in part.items()}
    if isinstance(part, list):
        return [plain(item) for item in part]
    return str(part) if isinstance(part, Text | Number) else part


def parse_document(text: str, file: str, problems: Problems) -> Any:
    """Repeated keys go to `problems`; what stops the reading is raised."""
    builder = _Builder(text, file, problems)
    try:
        return builder.only_document()
    except yaml.MarkedYAMLError as error:
        raise fault("syntax", builder.explain(error), builder.place(error.problem_mark)) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise fault("syntax", f"not valid YAML: {str(error).splitlines()[0]}", Location(file)) from None


class _Builder:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.lines = text.split("\n")
        self.text = text
        self.file = file
        self.problems = problems
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Any, int] | None] = {}  # None: it holds an alias itself
        self.parts = 0
        self.aliases = 0

    def place(self, start: Any, end: Any = None) -> Location:
        if start is None:
            return Location(self.file)
        line = min(start.line, len(self.lines) - 1)
        width = end.column - start.column if end and end.line == start.line else 1
        return Location(self.file, line + 1, start.column, width, self.lines[line])

    def explain(self, error: yaml.MarkedYAMLError) -> str:
        line = self.place(error.problem_mark).line_text
        if "\t" in line[: len(line) - len(line.lstrip())]:
            mend = "indent with spaces, not tabs"
        elif "\t" in line.strip() or ("rows:" in self.text and "\t" in self.text):
            mend = "check the indentation; rows pasted from a spreadsheet are indented under `rows: |`"
        elif "mapping values" in str(error.problem):
            mend = (
                "check the indentation, put a space after each key's colon, and quote text that has a colon"
            )
        else:
            mend = "check the indentation and brackets, and quote text that starts with a sign such as % or {"
        context = f" {error.context} from line {self.place(error.context_mark).line}" if error.context else ""
        return f"not valid YAML: {error.problem}{context}; {mend}"

    def only_document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (document := self.part(event, 0)) is not None:
                documents.append(document)
                if len(documents) > 1:
                    raise fault(
                        "syntax", "a second document; keep one in a file", self.place(event.start_mark)
                    )
        return documents[0] if documents else None

    def part(self, event: Any, depth: int) -> Any:
        at = self.place(event.start_mark, event.end_mark)
        self.parts += 1
        if depth > MAX_DEPTH or self.parts > MAX_PARTS:
            raise fault("too-large", f"over the limit of {MAX_DEPTH} levels or {MAX_PARTS:,} parts", at)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), at)
        if event.tag is not None:
            raise fault("yaml-tag", f"the YAML tag '{event.tag}' is refused: these files are plain data", at)
        parts_before, aliases_before = self.parts, self.aliases
        if isinstance(event, yaml.ScalarEvent):
            part = scalar_of(event.value, at, is_bare=not event.style)
        elif isinstance(event, yaml.SequenceStartEvent):
            part = Items(self.part(child, depth + 1) for child in self.children())
            part.at = at
        else:
            part = self.entries(at, depth)
        if event.anchor:
            self.anchors[event.anchor] = (
                (part, self.parts - parts_before) if self.aliases == aliases_before else None
            )
        return part

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def alias(self, anchor: str, at: Location) -> Any:
        if anchor not in self.anchors:
            raise fault("yaml-alias", f"'*{anchor}' refers to no anchor; quote text that starts with *", at)
        if (target := self.anchors[anchor]) is None:
            raise fault("yaml-alias", "nested YAML aliases are refused; write the content out", at)
        self.aliases += 1
        self.parts += target[1]
        return target[0]

    def entries(self, at: Location, depth: int) -> Entries:
        entries = Entries()
        entries.at = at
        for event in self.children():
            key_at = self.place(event.start_mark, event.end_mark)
            if not isinstance(event, yaml.ScalarEvent) or event.tag is not None:
                raise fault("syntax", "a key must be plain text; quote text that starts with {", key_at)
            key = Text(event.value)
            key.at = key_at
            value = self.part(next(self.events), depth + 1)
            if key in entries:
                lines = f"lines {entries.key(key).at.line} and {key_at.line}"
                self.problems.add("duplicate-key", f"'{key}' is given twice, on {lines}; keep one", key_at)
            else:
                entries[key] = value
        return entries


def scalar_of(spelling: str, at: Location, is_bare: bool = True) -> Any:
    if is_bare and spelling in _LITERALS:
        return _LITERALS[spelling]
    if is_bare and _NUMBER.fullmatch(spelling) and math.isfinite(float(spelling)):
        number = Number(spelling)
        number.at, number.text = at, spelling
        return number
    text = Text(spelling)
    text.at = at
    return text
