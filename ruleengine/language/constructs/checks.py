"""Checks: limits of application, impossible inputs and remarks."""

from ruleengine.common.document import Entries, Text
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.program import Check


def add_check(checker: Checker, name: Text, spec: Entries) -> Check:
    text, about = text_of(spec["text"]), spec.get("about", "")
    if about:
        expect_name(about, checker.book.names_in("values", "tables"), "a value or a table")
    outline = checker.outline(name, "check", spec, name.at, title=text, kind="yes-no")
    checker.add_formula(outline, name.at, spec["when"]).may_range_over = frozenset()
    return Check(str(spec["effect"]), text, spec.get("optional", False), str(about))
