"""The `method` block, and the tags by which methods are compared."""

from ruleengine.common.problems import Location, spelling_hint
from ruleengine.common.units import parse_unit
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.syntax import text_of
from ruleengine.language.program import Heading
from ruleengine.language.sources import Sources
from ruleengine.language.tags import comparison_terms

_RESULT_ROLES = ("value", "table", "tree", "curve", "criterion")
VERDICTS = ("acceptable", "conditional", "unacceptable")


def checked_heading(checker: Checker, sources: Sources) -> Heading:
    header, definitions, problems = checker.book.header, checker.names.definitions, checker.problems
    edition = sources.edition
    if missing := [key for key in ("source", "results") if key not in header]:
        problems.add(
            "missing-key",
            f"method: lacks {', '.join(missing)}",
            Location(str(edition.folder / "method.yaml")),
        )
    results, headline = header.get("results", ()), header.get("headline", {})
    for name in results:
        if name not in definitions or definitions[name].role not in _RESULT_ROLES:
            problems.add(
                "unknown-name",
                f"the result '{name}' is not a value{spelling_hint(name, definitions)}",
                name.at,
            )
        elif ranged := definitions[name].dimensions:
            problems.add(
                "bad-dimension", f"the result {name} ranges over {', '.join(ranged)}; sum over it", name.at
            )
    for role, name in headline.items():
        if name not in results:
            problems.add(
                "unknown-name", f"headline: '{name}' is not a result{spelling_hint(name, results)}", name.at
            )
        elif name in definitions and (definitions[name].kind == "choice") != (role in ("verdict", "class")):
            problems.add("wrong-kind", f"headline: {name} cannot be the {role}", name.at)
        elif (
            role == "verdict" and name in definitions and not set(definitions[name].choices) <= set(VERDICTS)
        ):
            problems.add("wrong-kind", f"a verdict is one of {', '.join(VERDICTS)}", name.at)
    # A method that extends another may list fewer results, and need not repeat the conditions of the rest.
    only_when = {
        name: condition
        for name, condition in header.get("only_when", {}).items()
        if name in results[1:] or not results or name.at.file == results[0].at.file
    }
    for name, condition in only_when.items():
        if name not in results[1:]:
            problems.add("unknown-name", f"only_when: '{name}' is not a result after the first", name.at)
        elif (
            condition not in definitions
            or definitions[condition].kind != "yes-no"
            or definitions[condition].dimensions
        ):
            problems.add("wrong-kind", f"only_when: '{condition}' is not one yes-or-no value", condition.at)
    problems.raise_any()
    reference = headline.get("reference")
    if reference and definitions[reference].unit != definitions[results[0]].unit:
        problems.add(
            "unit-mismatch", f"headline: {reference} must be in the unit of {results[0]}", reference.at
        )
    return Heading(
        id=edition.id,
        edition=edition.edition,
        title=text_of(edition.title),
        country=sources.country.code,
        country_name=sources.country.name,
        in_force_from=edition.in_force_from.isoformat() if edition.in_force_from else None,
        source=text_of(header["source"]),
        description=text_of(header.get("description", "")),
        results=tuple(map(str, results)),
        headline={str(role): str(name) for role, name in headline.items()},
        only_when={str(name): str(condition) for name, condition in only_when.items()},
        checklist_note=text_of(header.get("checklist_note", "")),
        checklist=text_of(header.get("checklist", "Requirements") or ""),
    )


def check_tags(checker: Checker) -> None:
    known = comparison_terms().quantities
    seen: dict[str, str] = {}
    for name, definition in checker.names.definitions.items():
        if not (tag := definition.tag):
            continue
        at = checker.places[name]
        if tag not in known:
            checker.problems.add("unknown-name", f"'{tag}' is not a tag{spelling_hint(tag, known)}", at)
        elif seen.setdefault(tag, name) != name:
            checker.problems.add("duplicate-name", f"{seen[tag]} has the tag {tag} too", at)
        elif definition.dimensions or parse_unit(definition.unit) != parse_unit(known[tag].unit):
            message = f"a value tagged {tag} is one number for the whole tunnel, in {known[tag].unit}"
            checker.problems.add("unit-mismatch", message, at)
