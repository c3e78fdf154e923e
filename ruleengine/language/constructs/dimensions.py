"""Dimensions: named members, or the numbers from 1 up to a count."""

from dataclasses import replace

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import Scope
from ruleengine.language.check.references import resolve
from ruleengine.language.check.syntax import text_of
from ruleengine.language.operations import Member
from ruleengine.language.program import Definition, Dimension


def add_dimension(checker: Checker, name: Text, spec: Entries) -> None:
    names = checker.names
    members = {str(member): text_of(meaning) for member, meaning in spec.get("members", {}).items()}
    for member in members:
        names.word(member)
    names.dimensions[str(name)] = Dimension(
        text_of(spec["title"]), members, usual=_usual(name, spec, members)
    )
    if members:
        return

    count, values = str(spec["count"]), checker.book.names_in("values", "tables", "fields")
    if count not in values:
        raise fault(
            "unknown-name", f"{name}: a count names a value or a field{spelling_hint(count, values)}", name.at
        )

    def finish() -> Definition:
        typed, op = resolve(names, Scope(), count)
        if typed.kind != "number" or names.definitions[count].unit:
            raise fault("wrong-kind", f"{name}: {count} is not a pure number", name.at)
        names.dimensions[name] = replace(names.dimensions[name], count=op)
        names.counted_per[str(name)] = typed.dimensions
        return Definition(str(name), "dimension", names.dimensions[name].title)

    checker.add(str(name), name.at, [count], finish)


def _usual(name: Text, spec: Entries, members: dict[str, str]) -> Member | None:
    if "usual" not in spec:
        return None
    word = text_of(spec["usual"])
    if word not in (members or ["1"]):
        raise fault(
            "unknown-choice", f"{name}: 'usual' is one of the members, or 1 if they are counted", name.at
        )
    return word if members else 1
