"""Requirements: a checklist in which a fact left out makes an item unknown, and never stops the others."""

from dataclasses import replace

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import Location
from ruleengine.language.check.checker import CaseDraft, Checker
from ruleengine.language.check.names import Scope
from ruleengine.language.check.syntax import parse_formula, text_of
from ruleengine.language.operations import Ref, Tally
from ruleengine.language.program import Case, Definition, Formula, Requirement

OUTCOMES = {
    "met": "Met",
    "not-met": "Not met",
    "not-applicable": "Does not apply",
    "unknown": "Unknown",
    "judgement": "For the engineer to judge",
}


def add_requirement(checker: Checker, name: Text, spec: Entries) -> Requirement:
    outline = checker.outline(name, "requirement", spec, name.at, kind="choice", choices=OUTCOMES)
    aliases = {}
    for part, formula in (("applies", spec.get("applies", True)), ("met", spec.get("met"))):
        if formula is not None:
            local = checker.part(outline, part, name.at, kind="yes-no")
            checker.add_formula(local, name.at, formula).may_range_over = frozenset()
            aliases[part] = local.name
    conditions = {"not-applicable": "known(applies) and not applies"}
    if "met" in spec:
        conditions |= {"met": "known(met) and met", "not-met": "known(applies) and known(met)"}
    else:
        conditions |= {"judgement": "known(applies)"}
    tests = {outcome: parse_formula(when, name.at) for outcome, when in conditions.items()}
    readings = checker.readings_of(spec)
    cases = [
        CaseDraft(checker.parse(outcome, outline, name.at), tests.get(outcome), readings=readings)
        for outcome in (*tests, "unknown")
    ]
    checker.add_cases(outline, name.at, cases, Scope(aliases=aliases))
    return Requirement(*(text_of(spec.get(key, "")) for key in Requirement._fields))


def add_tally(checker: Checker, outline: Definition, at: Location, outcome: str) -> None:
    requirements = [str(name) for name in checker.book.section("requirements")]
    checker.names.word(outcome)
    body = Formula(f"requirements that are {outcome}", Tally(outcome, tuple(map(Ref, requirements))))
    checker.add_operation(replace(outline, is_list=True), at, Case(body), requirements)
