"""Sequences: bounded recurrences. The steps are a dimension, and each term is a value that ranges over it."""

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault
from ruleengine.language.check.checker import CaseDraft, Checker
from ruleengine.language.check.names import Scope
from ruleengine.language.check.syntax import parse_formula, text_of
from ruleengine.language.operations import Ref, Steps
from ruleengine.language.program import Case, Definition, Dimension, Formula


def add_sequence(checker: Checker, name: Text, spec: Entries) -> None:
    names, title = checker.names, text_of(spec["title"])
    per = checker.dimensions_of(spec.get("per", ()))
    ranged = frozenset({*per, str(name)})
    names.dimensions[str(name)] = Dimension(title, count=Ref(f"{name}.steps"), is_sequence=True)
    names.counted_per[str(name)] = frozenset(per)

    terms = {
        str(term): checker.outline(term, "term", own, term.at, dimensions=(*per, str(name)))
        for term, own in spec["terms"].items()
    }
    for term, own in spec["terms"].items():
        checker.expect_new(term)
        names.declared.add(str(term))
        readings = checker.readings_of(own)
        first, following = (parse_formula(own[key], term.at) for key in ("first", "next"))
        if "previous(" in first.text.replace(" ", ""):
            raise fault("bad-formula", f"{term}: the first step has no previous one", first.at)
        cases = [
            CaseDraft(first, parse_formula(f"{name} == 1", term.at), readings=readings),
            CaseDraft(following, readings=readings),
        ]
        draft = checker.add_cases(terms[term], term.at, cases, Scope(terms=terms))
        draft.ranges_over = draft.may_range_over = ranged

    whole = Definition(str(name), "term", title, text_of(spec["clause"]))
    goes_on = checker.part(whole, "while", name.at, "goes on", role="term", kind="yes-no")
    checker.add_formula(goes_on, name.at, spec["while"]).may_range_over = ranged
    steps = checker.part(whole, "steps", name.at, "number of steps", role="term")
    count = Steps(str(name), Ref(goes_on.name), int(spec["at_most"]))
    case = Case(Formula(f"steps while {text_of(spec['while'])}", count))
    checker.add_operation(steps, name.at, case, [goes_on.name], [name]).ranges_over = frozenset(per)
