"""Checks: limits of application, impossible inputs and remarks."""

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.syntax import text_of
from ruleengine.language.program import Check


def add_check(checker: Checker, name: Text, spec: Entries) -> Check:
    text, about = text_of(spec["text"]), spec.get("about", "")
    values = [*checker.book.section("values"), *checker.book.section("tables")]
    if about and about not in values:
        raise fault(
            "unknown-name", f"'{about}' is not a value or a table{spelling_hint(about, values)}", about.at
        )
    outline = checker.outline(name, "check", spec, name.at, title=text, kind="yes-no")
    checker.add_formula(outline, name.at, spec["when"]).may_range_over = frozenset()
    return Check(str(spec["effect"]), text, spec.get("optional", False), str(about))
