"""A tunnel file as the texts of the form. A wrong entry is kept as it is, for the user to correct."""

from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from typing import Any

from ruleengine.common.problems import InputError, Location, Problems, fault
from ruleengine.tunnel.description import Entry, Slot, written
from ruleengine.tunnel.fields import TUBES, Field
from ruleengine.tunnel.reader import PYTHON, parse_tunnel, read_mapping, slot_of
from ruleengine.tunnel.values import plain_key, read_entry
from ruleengine.web import draft
from ruleengine.web.draft import typed_text, yaml_of
from ruleengine.web.form_texts import FormTexts


def texts_of_file(text: str, file: str, fields: Mapping[str, Field]) -> FormTexts:
    problems = Problems()
    document = parse_tunnel(text, file, problems)
    problems.raise_any()  # Of a key that is given twice, the form could hold only one.
    reader = _FormFiller(fields)
    for key, value in document.items():
        if plain_key(key) == "format":
            read_mapping({key: value}, fields)  # Another format cannot be edited here.
        else:
            reader.add(key, value)
    if reader.texts.rows(draft.OTHERS) and not reader.texts.without(draft.OTHERS):
        raise fault(
            "not-a-tunnel", "not a tunnel file: none of its keys is a field of a tunnel", Location(file)
        )
    return reader.texts


def attachment_text(rows: Iterable[Any]) -> str:
    return "\n".join(map(yaml_of, rows))


def with_entries(texts: FormTexts, entries: Mapping[Slot, Entry], gone: Iterable[Slot]) -> FormTexts:
    """The form with new values for the whole tunnel, and without the entries that these push aside."""
    slots = {(name, str(tube)) for name, tube in gone}
    rows = texts.rows(draft.TUBE_VALUES).items()
    changed = texts.without(
        *(f"{draft.FIELDS}/{name}" for name, tube in slots if tube == "0"),
        *(
            f"{draft.TUBE_VALUES}/{row}"
            for row, cells in rows
            if (cells.get("field"), cells.get("tube")) in slots
        ),
    )
    for (name, _), entry in entries.items():
        changed[f"{draft.FIELDS}/{name}"] = typed_text(written(entry.field, entry.value))
    return changed


def _is_single(value: Any) -> bool:
    return not isinstance(value, dict | list)


def _canonical(field: Field, value: Any) -> str:
    """A choice is shown as one of the field's own. A number stays as it was written."""
    with suppress(InputError):
        if field.type in ("choice", "yes-no"):
            return typed_text(read_entry(field, value, PYTHON, field.key).value)
    return typed_text(value)


class _FormFiller:
    def __init__(self, fields: Mapping[str, Field]) -> None:
        self.fields, self.texts = fields, FormTexts()
        self.seen: set[str] = set()

    def add(self, key: str, value: Any, tube: int = 0) -> None:
        name = f"tube{tube}.{key}" if tube else key
        is_placed = False
        with suppress(InputError):
            is_placed = plain_key(name) not in self.seen and (
                self._block(name, value) or self._field(name, value)
            )
        self.seen.add(plain_key(name))
        if not is_placed:
            self.texts.add_rows(draft.OTHERS, [{"key": str(name), "value": typed_text(value)}])

    def _block(self, key: str, value: Any) -> bool:
        name = plain_key(key)
        if name == "project" and _is_single(value) and name in self.fields:
            return False
        if name in draft.ATTACHMENTS and value and isinstance(value, list):
            self.texts[f"{draft.ATTACHED}/{name}"] = attachment_text(value)
        elif name == "methods" and value is not None:
            return self._methods(value)
        elif name in ("name", "project", "methods"):
            tunnel = read_mapping({key: value}, self.fields) if value is not None else None
            self.texts.update({draft.NAME: tunnel.name} if tunnel and tunnel.name else {})
            self._project(tunnel.project if tunnel else {})
        else:
            return False
        return True

    def _field(self, key: str, value: Any) -> bool:
        name, tube = slot_of(key, self.fields, PYTHON)
        field, control = self.fields[name], f"{draft.FIELDS}/{name}"
        if value is None:
            return True
        if tube:
            row = {"tube": str(tube), "field": name, "value": _canonical(field, value)}
            self.texts.add_rows(draft.TUBE_VALUES, [row])
        elif _is_single(value) and field.type != "list":
            self.texts[control] = _canonical(field, value)
        elif not (value and isinstance(value, list)):
            return False
        elif name == TUBES and all(own is None or isinstance(own, dict) for own in value):
            self.texts[control] = str(len(value))
            for number, own in enumerate(value, 1):
                for own_key, own_value in (own or {}).items():
                    self.add(own_key, own_value, number)
        elif all(self._fits(field, row) for row in value):
            rows = ({plain_key(column): cell for column, cell in row.items()} for row in value)
            self.texts.add_rows(
                control,
                (
                    {column: _canonical(item, row[column]) for column, item in field.items.items()}
                    for row in rows
                ),
            )
        else:
            return False
        return True

    def _fits(self, field: Field, row: Any) -> bool:
        is_block = bool(row) and isinstance(row, dict) and all(map(_is_single, row.values()))
        return is_block and sorted(map(plain_key, row)) == sorted(field.items)

    def _project(self, project: Mapping[str, Any]) -> None:
        for fact, given in project.items():
            if fact != "sources":
                self.texts[f"{draft.PROJECT}/{fact}"] = given
            elif isinstance(given, dict):
                self.texts.add_rows(
                    draft.SOURCES, ({"field": key, "text": own} for key, own in given.items())
                )
            else:
                self.texts[draft.SOURCE_IS_TEXT] = "yes" * isinstance(given, str)
                listed = [given] if isinstance(given, str) else given
                self.texts.add_rows(draft.SOURCES, ({"text": text} for text in listed))

    def _methods(self, block: Any) -> bool:
        """An entry that lacks its reason, say, gets its row all the same."""
        texts, sections = (
            FormTexts(),
            {"readings": ("choice", "reason"), "overrides": ("value", "reason", "applies_to")},
        )
        for method, own in _entries(block, lambda key: key.strip().lower()).items():
            for section, listed in _entries(own, plain_key, sections).items():
                columns = sections[section]
                for name, given in _entries(listed, str.strip).items():
                    spec = {columns[0]: given} if _is_single(given) else _entries(given, plain_key, columns)
                    cells = {column: typed_text(spec.get(column)).strip() for column in columns}
                    if not all(map(_is_single, spec.values())) or "/" in method or not cells[columns[0]]:
                        return False
                    if section == "overrides":
                        texts.add_rows(draft.OVERRIDES, [{"method": method, "name": name, **cells}])
                    else:
                        texts[f"{draft.READINGS}/{method}/{name}"] = cells["choice"]
                        texts[f"{draft.READING_REASONS}/{method}/{name}/{cells['choice']}"] = cells["reason"]
        self.texts.update(texts)
        return True


def _entries(
    block: Any, plain: Callable[[str], str], allowed: Collection[str] | None = None
) -> dict[str, Any]:
    """Raises `InputError` for a block that the form could not hold whole."""
    entries = {plain(key): value for key, value in block.items()} if isinstance(block, dict) else {}
    is_whole = block is None or (isinstance(block, dict) and len(entries) == len(block))
    if not is_whole or entries.keys() - set(entries if allowed is None else allowed):
        raise InputError
    return entries
