"""An amended entry: its changed keys, and the rows, cases or branches that the amendment names."""

from collections.abc import Callable
from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import InputError, fault
from ruleengine.language.amendments.branches import BRANCH_KEYS, amended_branches
from ruleengine.language.amendments.cases import CASE_KEYS, amended_cases
from ruleengine.language.amendments.parts import changed, entries_at, text_at, without
from ruleengine.language.amendments.rows import ROW_KEYS, amended_rows
from ruleengine.language.check.schema import shape_problems

_BODIES = ("value", "formula", "cases", "requirements", "met", "judgement")
_PROSE = ("clause", "title", "note", "meant")

# For each section: the keys that name parts, the list that holds the parts, and what makes the new list.
_PARTS: dict[str, tuple[tuple[str, ...], str, Callable[[Text, Entries, Entries], Any]]] = {
    "tables": (ROW_KEYS, "rows", amended_rows),
    "values": (CASE_KEYS, "cases", amended_cases),
    "trees": (BRANCH_KEYS, "branches", amended_branches),
    "subtrees": (BRANCH_KEYS, "branches", amended_branches),
}


def amended(section: str, name: Text, old: Entries, change: Entries) -> Entries:
    if "clause" in old and change.get("clause") is None:
        raise fault("missing-key", f"{name}: an amendment needs its own clause", name.at)
    part_keys, holder, amend_parts = _PARTS.get(section, ((), "", amended_rows))
    whole = without(change, *part_keys)
    for key in ("set", "parameters"):
        if isinstance(new := whole.get(key), Entries):
            kept = {each: value for each, value in old.get(key, {}).items() if each not in new}
            whole[key] = entries_at(new.at, kept | new)
    if len(whole) < len(change):
        if rival := next((key for key in (holder, *_BODIES) if key in whole), None):
            message = f"{name}: '{rival}' replaces all the {holder}, so none can be changed one by one"
            raise fault("unknown-key", message, whole.key(rival).at)
        # The parts carry the amendment's clause. The entry cites it only if it changes as a whole too.
        both = text_at(name.at, f"{old['clause']}; {change['clause']}")
        whole["clause"] = both if set(whole) - set(_PROSE) else old["clause"]
        whole[text_at(name.at, holder)] = amend_parts(name, old, change)
    merged = changed(old, whole, name, _BODIES if any(key in whole for key in _BODIES) else ())
    merged.at = name.at
    if problems := list(shape_problems(merged, definition=section)):
        raise InputError(*problems)
    return merged
