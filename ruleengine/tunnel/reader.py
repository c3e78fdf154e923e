"""Tunnel files, Python mappings and `--set` options, read into a `Tunnel`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ruleengine.common.document import Entries, Text, parse_document, place_of
from ruleengine.common.messages import named, say
from ruleengine.common.problems import InputError, Location, Problems, fault, spelling_hint
from ruleengine.common.text import decode, read_bytes
from ruleengine.tunnel.description import Entry, Note, Slot, Tunnel, slot_name
from ruleengine.tunnel.events import listed_events
from ruleengine.tunnel.fields import TUBES, Field
from ruleengine.tunnel.project import read_project
from ruleengine.tunnel.requests import read_requests
from ruleengine.tunnel.values import plain_key, read_entry

FORMAT = 1
PYTHON = Location("Python")
SET_OPTION = Location("--set")
_NOT_FIELDS = ("format", "name", "methods", "events", "hazards", "project")


def read_tunnel_file(path: Path, fields: Mapping[str, Field]) -> Tunnel:
    text, guessed_code_page = decode(read_bytes(path), str(path))
    tunnel, problems = read_tunnel_text(text, str(path), fields, path.stem)
    problems.raise_any()
    if guessed_code_page and not tunnel.name.isascii():
        text = f"The file is not UTF-8 and was read as {guessed_code_page}; check the tunnel's name."
        tunnel.remarks.append(Note("encoding-guessed", None, text))
    return tunnel


def parse_tunnel(text: str, file: str, problems: Problems) -> Entries:
    document = parse_document(_with_plain_indents(text), file, problems)
    if not isinstance(document, Entries):
        cause = "the file is empty" if document is None else "expected one 'field: value' on each line"
        raise fault("not-a-tunnel", f"not a tunnel file: {cause}", Location(file))
    return document


def read_tunnel_text(
    text: str, file: str, fields: Mapping[str, Field], name: str = ""
) -> tuple[Tunnel, Problems]:
    """The entries that can be read, and what is wrong with the others."""
    problems = Problems()
    document = parse_tunnel(text, file, problems)
    reader = _Reader(Tunnel(name=name), fields, problems, document.at, none_is_blank=True)
    reader.collect(document)
    return reader.tunnel, problems


def read_mapping(given: Mapping[str, Any], fields: Mapping[str, Field], at: Location = PYTHON) -> Tunnel:
    if not isinstance(given, Mapping):
        raise fault("not-a-tunnel", f"a tunnel is a mapping of fields, not a {type(given).__name__}", at)
    return _Reader(Tunnel(), fields, Problems(), at, none_is_blank=False).read(given)


def with_settings(tunnel: Tunnel, settings: Iterable[str], fields: Mapping[str, Field]) -> Tunnel:
    """Applies `FIELD=VALUE` texts. An empty value takes the field away."""
    changes: dict[str, Any] = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        if not equals or name in changes:
            cause = "is set twice" if equals else "is not of the form FIELD=VALUE"
            raise fault("bad-option", f"'{name}' {cause}", SET_OPTION)
        is_list = value.lstrip().startswith("[")
        changes[name] = parse_document(value, SET_OPTION.file, Problems()) if is_list else value
    copy = replace(tunnel, entries=dict(tunnel.entries), requests=dict(tunnel.requests))
    return _Reader(copy, fields, Problems(), SET_OPTION, none_is_blank=True).read(changes)


def slot_of(key: object, fields: Mapping[str, Field], at: Location, tube: int = 0) -> Slot:
    name = plain_key(key)
    if not tube and "." in name and (match := re.fullmatch(r"tube_?([1-9][0-9]{0,2})_?\._?(.+)", name)):
        tube, name = int(match[1]), match[2]
    if name not in fields:
        hint = spelling_hint(name, [*fields, *(() if tube else _NOT_FIELDS)])
        raise fault(
            "unknown-field",
            f"'{str(key).strip()}' is not a field of a {'tube' if tube else 'tunnel'}{hint}",
            at,
        )
    if tube and not fields[name].per_tube:
        field = named(name, fields[name].title)
        raise fault(
            "not-per-tube",
            say("{field} holds for the whole tunnel; a tube cannot have its own", field=field),
            at,
        )
    return name, tube


def _with_plain_indents(text: str) -> str:
    """Text pasted from a web page or a word processor is indented and spaced with no-break spaces."""
    return re.sub(r"(?m)^[ \xa0-]+|:\xa0", lambda match: match[0].replace("\xa0", " "), text)


class _Reader:
    def __init__(
        self,
        tunnel: Tunnel,
        fields: Mapping[str, Field],
        problems: Problems,
        at: Location,
        none_is_blank: bool,
    ) -> None:
        self.tunnel = tunnel
        self.fields = fields
        self.problems = problems
        self.at = at
        self.none_is_blank = none_is_blank
        self.seen: dict[Slot, Location] = {}

    def read(self, given: Mapping[str, Any]) -> Tunnel:
        self.collect(given)
        self.problems.raise_any()
        return self.tunnel

    def collect(self, given: Mapping[str, Any]) -> None:
        self.block(given, tube=0)
        self.check_alternatives()

    def block(self, given: Mapping[str, Any], tube: int) -> None:
        for key, value in given.items():
            if plain := None if tube else self._plain_entry(key, value):
                self.seen[key, 0], self.tunnel.entries[key, 0] = self.at, plain
                continue
            at = place_of(key) or self.at
            try:
                self.entry(key, value, at, tube)
            except InputError as error:
                self.problems.found.extend(error.problems)

    def _plain_entry(self, key: str, value: Any) -> Entry | None:
        """Most entries from Python are an ordinary value under a field's exact name, and need no reading."""
        is_plain = type(key) is str and type(value) in (float, int, str) and key not in _NOT_FIELDS
        if not is_plain or (key, 0) in self.seen or (described := self.fields.get(key)) is None:
            return None
        if type(value) is str:
            return Entry(described, value, self.at) if value in described.choices else None
        fits = described.type == "number" or (described.type == "count" and type(value) is int)
        return Entry(described, float(value), self.at) if fits and described.is_ordinary(value) else None

    def entry(self, key: object, value: Any, at: Location, tube: int) -> None:
        name = plain_key(key)
        # A user's rules may have a field called project, which hides the block of that name.
        is_own = name == "project" and not isinstance(value, Mapping) and name in self.fields
        is_field = tube or is_own or name not in _NOT_FIELDS
        if is_field and value is None and isinstance(key, Text) and name[:1].isdigit():
            raise fault("syntax", "inside { } a comma ends the value; write a decimal point", at)
        slot = slot_of(key, self.fields, at, tube) if is_field else (name, 0)
        if slot in self.seen:
            lines = f", on lines {self.seen[slot].line} and {at.line}" if at.line else ""
            raise fault("duplicate-key", f"'{slot_name(slot)}' is given twice{lines}; keep one", at)
        self.seen[slot] = at
        is_blank = (value is None and self.none_is_blank) or (isinstance(value, str) and not value.strip())
        if is_blank:
            self.tunnel.entries.pop(slot, None)
        elif not is_field:
            self.heading(name, value, at)
        elif slot == (TUBES, 0) and isinstance(value, Sequence) and not isinstance(value, str):
            self.tubes(value, at)
        else:
            self.tunnel.entries[slot] = read_entry(self.fields[slot[0]], value, at, slot_name(slot))

    def heading(self, name: str, value: Any, at: Location) -> None:
        if name == "methods":
            self.tunnel.requests.update(read_requests(value, at, self.problems))
        elif name == "project":
            self.tunnel.project = read_project(value, at)
        elif name == "events":
            self.tunnel.events = listed_events(value, at)
        elif name == "hazards":
            from ruleengine.tunnel.hazards import listed_hazards  # Few tunnels have any.

            self.tunnel.hazards = listed_hazards(value, at)
        elif name == "format":
            if str(value).strip().removesuffix(".0") != str(FORMAT):
                raise fault("unknown-format", f"format {value} is unknown; this release reads {FORMAT}", at)
        elif isinstance(value, Mapping | list):
            raise fault("wrong-type", "name: takes text; put it in quotes", at)
        elif value is not None:
            self.tunnel.name = " ".join(str(value).split())

    def tubes(self, tubes: Sequence[Any], at: Location) -> None:
        self.tunnel.entries[TUBES, 0] = read_entry(self.fields[TUBES], len(tubes), at, TUBES)
        for tube, own in enumerate(tubes, 1):
            if isinstance(own, Mapping):
                self.block(own, tube)
            elif own is not None:
                message = "tubes: each item lists what differs in that tube; write {} where nothing does"
                self.problems.add("wrong-type", message, place_of(own) or at)

    def check_alternatives(self) -> None:
        entries: dict[Slot, Entry] = self.tunnel.entries
        for (name, tube), entry in entries.items():
            if other := entries.get((entry.field.instead_of, tube)):
                message = say(
                    "{field} stands in place of {other}; give only one",
                    field=named(name, entry.field.title),
                    other=named(f"{other.field.name} ({other.at})", other.field.title),
                )
                self.problems.add("conflicting-fields", message, entry.at)
