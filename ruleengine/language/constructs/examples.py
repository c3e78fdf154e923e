"""Examples: a tunnel and the figures that the source prints for it."""

from ruleengine.common.document import Entries, Text, plain
from ruleengine.common.problems import fault
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.syntax import text_of
from ruleengine.language.program import Erratum, Example


def add_example(checker: Checker, name: Text, spec: Entries) -> Example:
    errata = spec.get("errata", {})
    if twice := [label for label in errata if label in spec["printed"]]:
        raise fault("duplicate-key", f"'{twice[0]}' is both a printed figure and an erratum", twice[0].at)
    return Example(
        title=text_of(spec["title"]),
        clause=text_of(spec["clause"]),
        tunnel=plain(spec["tunnel"]),
        readings=plain(spec.get("readings", {})),
        printed=plain(spec["printed"]),
        errata={
            str(label): Erratum(
                str(item["printed"]),
                str(item["correct"]),
                str(item.get("cause", "misprint")),
                text_of(item["reason"]),
            )
            for label, item in errata.items()
        },
        origin=checker.book.origin(name.at),
    )
