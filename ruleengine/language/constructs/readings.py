"""Readings: named choices where the source is unclear. In a formula, a reading is a choice like any other."""

from ruleengine.common.document import Entries, Text
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.program import Reading

_ONLY_CHOICE = "taken"


def add_reading(checker: Checker, name: Text, spec: Entries) -> Reading:
    outline = checker.outline(name, "reading", spec, name.at, kind="choice", note=text_of(spec["reason"]))
    default = text_of(spec.get("default", _ONLY_CHOICE))
    if outline.choices:
        expect_name(default, outline.choices, "a choice", "unknown-choice", name.at)
    for word in (default, *outline.choices):
        checker.names.word(word)
    checker.names.definitions[outline.name] = outline
    return Reading(
        outline.title,
        outline.clause,
        outline.note,
        default,
        outline.choices,
        spec.get("try_others", True),
        text_of(spec.get("chosen_as", "")),
    )
