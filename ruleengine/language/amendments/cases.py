"""Amendments of a value's cases, which are named by their conditions."""

from typing import Any

from ruleengine.common.document import Entries, Items, Text, place_of
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.amendments.parts import changed, entries_at, items_at, without
from ruleengine.language.check.syntax import text_of

CASE_KEYS = ("add_cases", "change_cases", "remove_cases")
LAST = "otherwise"  # names the case that has no condition

_BODIES = ("value", "formula", "not-applicable")


def amended_cases(name: Text, value: Entries, change: Entries) -> Items:
    if "requirements" in value:
        raise fault("unknown-key", f"{name} is a list of requirements, and has no cases", name.at)
    only = entries_at(value.at, {key: value[key] for key in _BODIES if key in value})
    cases: list[Entries] = list(value.get("cases", [only]))

    def position(given: Any) -> int:
        conditions = [text_of(case.get("when", LAST)) for case in cases]
        for index, condition in enumerate(conditions):
            if condition.replace(" ", "") == text_of(given).replace(" ", ""):
                return index
        message = f"{name} has no case '{text_of(given)}'{spelling_hint(text_of(given), conditions)}"
        raise fault("unknown-name", message, place_of(given) or name.at)

    def cited(case: Entries) -> Entries:
        return entries_at(case.at, {"clause": change["clause"]} | case)

    for condition in change.get("remove_cases", ()):
        del cases[position(condition)]
    positions = {condition: position(condition) for condition in change.get("change_cases", {})}
    for condition, index in positions.items():
        new = change["change_cases"][condition]
        rivals = _BODIES if any(key in new for key in _BODIES) else ()
        cases[index] = changed(cases[index], cited(new), name, rivals)
    for case in change.get("add_cases", ()):
        # The first case that holds is taken, so only the author can say where a new one belongs.
        if "before" not in case and len(cases) > 1:
            first = text_of(cases[0].get("when"))
            message = f"{name}: say where this case goes, as in 'before: {first}' or 'before: {LAST}'"
            raise fault("missing-key", message, case.at)
        cases.insert(position(case["before"]) if "before" in case else 0, cited(without(case, "before")))
    return items_at(change.at, cases)
