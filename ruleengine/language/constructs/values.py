"""Values: constants and formulas, with ordered cases."""

from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault
from ruleengine.language.check.checker import INFERRED, CaseDraft, Checker
from ruleengine.language.check.names import Scope
from ruleengine.language.check.syntax import parse_formula, text_of
from ruleengine.language.constructs.requirements import add_tally
from ruleengine.language.operations import Refuse
from ruleengine.language.program import Definition


def add_value(checker: Checker, name: Text, spec: Entries) -> None:
    outline = checker.outline(name, "value", spec, name.at)
    if "requirements" in spec:
        add_tally(checker, outline, name.at, str(spec["requirements"]))
        return
    short_names = spec.get("where", {})
    scope = Scope(aliases={short: f"{name}.{short}" for short in short_names})
    for short, formula in short_names.items():
        checker.expect_new(short)
        local = checker.part(outline, short, short.at, unit=INFERRED)
        checker.add_formula(local, short.at, formula, scope=scope)

    readings = checker.readings_of(spec)
    cases = spec.get("cases", [spec])
    for case in cases:
        if ("when" in case) == (case is cases[-1]):
            cause = (
                "the last case takes all that is left, so it has no 'when'"
                if "when" in case
                else "only the last case may lack 'when'"
            )
            raise fault("case-order", f"{name}: {cause}", case.at)
    checker.add_cases(outline, name.at, [_case(checker, outline, case, readings) for case in cases], scope)


def _case(checker: Checker, outline: Definition, case: Any, readings: tuple[str, ...]) -> CaseDraft:
    return CaseDraft(
        body=Refuse(text_of(case["not-applicable"]))
        if "not-applicable" in case
        else checker.parse(case.get("value", case.get("formula")), outline, case.at),
        when=parse_formula(case["when"], case.at) if "when" in case else None,
        clause=text_of(case.get("clause", "")),
        readings=tuple(dict.fromkeys(readings + checker.readings_of(case))),
    )
