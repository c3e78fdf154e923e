"""Sequences: bounded recurrences. The steps are a dimension, and each term is a value that ranges over it."""

from dataclasses import replace

from ruleengine.check.names import Scope
from ruleengine.check.syntax import parse_formula, text_of
from ruleengine.check.workshop import CaseDraft, Workshop
from ruleengine.model.operations import Ref, Steps
from ruleengine.model.problems import fault
from ruleengine.model.program import Case, Dimension, Formula
from ruleengine.read.document import Entries, Text


def add_sequence(workshop: Workshop, name: Text, spec: Entries) -> None:
    names, title = workshop.names, text_of(spec["title"])
    per = workshop.dimensions_of(spec.get("per", ()))
    ranged = frozenset({*per, str(name)})
    names.dimensions[str(name)] = Dimension(title, count=Ref(f"{name}.steps"), is_sequence=True)
    names.counted_per[str(name)] = frozenset(per)

    terms = {
        str(term): workshop.outline(term, "term", own, term.at, dimensions=(*per, str(name)))
        for term, own in spec["terms"].items()
    }
    for term, own in spec["terms"].items():
        if term in names.declared:
            raise fault("duplicate-name", f"'{term}' is already defined at {workshop.places[term]}", term.at)
        names.declared.add(str(term))
        readings = workshop.readings_of(own)
        first, following = (parse_formula(own[key], term.at) for key in ("first", "next"))
        if "previous(" in first.text.replace(" ", ""):
            raise fault("bad-formula", f"{term}: the first step has no previous one", first.at)
        cases = [
            CaseDraft(first, parse_formula(f"{name} == 1", term.at), readings=readings),
            CaseDraft(following, readings=readings),
        ]
        draft = workshop.add_cases(terms[term], term.at, cases, Scope(terms=terms))
        draft.ranges_over = draft.may_range_over = ranged

    described = {"title": f"{title}: goes on", "clause": spec["clause"]}
    goes_on = workshop.outline(f"{name}.while", "term", described, name.at, kind="yes-no")
    workshop.add_formula(goes_on, name.at, spec["while"]).may_range_over = ranged
    steps = replace(
        goes_on, name=f"{name}.steps", title=f"{title}: number of steps", kind="number", dimensions=per
    )
    body = Formula(
        f"steps while {text_of(spec['while'])}", Steps(str(name), Ref(goes_on.name), int(spec["at_most"]))
    )

    workshop.add(steps.name, name.at, [goes_on.name], lambda: replace(steps, cases=(Case(body),)))
