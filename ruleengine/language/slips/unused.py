"""Entries and rows that play no part in any result. Only an edition's own are doubted."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ruleengine.common.problems import Location
from ruleengine.language.amendments.branches import branches_in
from ruleengine.language.check.dependencies import Dependencies
from ruleengine.language.check.rulebook import Rule
from ruleengine.language.operations import Cell, CurrentMember, Level, Lookup, Ref, operations_in
from ruleengine.language.program import Program
from ruleengine.language.slips.doubts import Doubt
from ruleengine.language.slips.reachability import possible_range

CODE = "unused"


def unused_doubts(dependencies: Dependencies, program: Program, folder: Path) -> Iterator[Doubt]:
    book = dependencies.checker.book
    shown = set(_shown(program))
    used = shown | set(_named(dependencies, program))
    own = [rule for rule in book.rules.values() if Path(rule.name.at.file).is_relative_to(folder)]
    picked = _picked_members(program)
    for rule in own:
        if rule.section in ("values", "tables", "trees", "subtrees", "variants") and rule.name not in used:
            message = f"{rule.name} plays no part in any result; use it, list it under results, or remove it"
            yield _doubt(message, rule.name.at)
        elif rule.section == "tables":
            yield from _rows(dependencies, rule, {} if rule.name in shown else picked.get(rule.name, {}))
        for short in rule.spec.get("where", ()):
            if not program.users.get(f"{rule.name}.{short}"):
                yield _doubt(f"no formula uses {short}", short.at)


def _doubt(message: str, at: Location) -> Doubt:
    return Doubt(CODE, message, at, is_fatal=False)


def _shown(program: Program) -> Iterator[str]:
    yield from (*program.heading.results, *program.heading.only_when.values())
    yield from (name for exhibit in program.exhibits.values() for name in exhibit.values)
    labels = [label for each in program.examples.values() for label in (*each.printed, *each.errata)]
    printed = {*labels, *(word for label in labels for word in re.findall(r"\w+", label))}
    yield from (
        name for name, each in program.definitions.items() if each.tag or {name, each.symbol} & printed
    )


def _named(dependencies: Dependencies, program: Program) -> Iterator[str]:
    book = dependencies.checker.book
    yield from (name for name, users in program.users.items() if users)
    yield from (variant for calls in dependencies.varied.values() for variant in calls)
    yield from (exhibit.beside for exhibit in program.exhibits.values() if exhibit.beside)
    yield from (spec["extends"] for spec in book.section("variants").values() if "extends" in spec)
    yield from (str(spec.get("count")) for spec in book.section("dimensions").values())
    for spec in (*book.section("trees").values(), *book.section("subtrees").values()):
        yield from (branch["subtree"] for _, branch in branches_in(spec) if "subtree" in branch)
    for name, tree in program.trees.items():
        parts = [*tree.branches, *(f"{name}.{part}" for part in dependencies.names.parts[name])]
        users = (user for part in parts for user in program.users.get(part, ()))
        if set(parts) & set(_shown(program)) or any(
            program.definitions[user].role != "tree" for user in users
        ):
            yield name


def _picked_members(program: Program) -> dict[str, dict[str, set[object]]]:
    """For each table, the dimensions at which every formula that uses it names a member."""
    tables = {name for name, each in program.definitions.items() if each.layout and each.dimensions}
    picked: dict[str, dict[str, set[object]]] = {}
    for user in {user for name in tables for user in program.users.get(name, ())}:
        for op in operations_in(program.definitions[user].cases):
            if isinstance(op, Ref) and op.name in tables:
                known = picked.get(op.name, {over: set() for over, _ in op.picks})
                picked[op.name] = {over: known[over] | {member} for over, member in op.picks if over in known}
    return picked


def _rows(dependencies: Dependencies, rule: Rule, picked: dict[str, set[object]]) -> Iterator[Doubt]:
    names = dependencies.names
    lookup = names.definitions[rule.name].cases[0].body.op
    assert isinstance(lookup, Lookup)

    def rows_in(part: Level | Cell, only_reached: bool) -> Iterable[int]:
        if isinstance(part, Cell):
            return [part.row]
        operand, reached = lookup.axes[part.axis].operand, [True] * len(part.children)
        over = operand.dimension if isinstance(operand, CurrentMember) else ""
        if only_reached and part.bands:
            low, high = possible_range(names, operand)
            reached = [band.low <= high and band.high >= low for band in part.bands]
        elif only_reached and part.points and over in picked and names.dimensions[over].members:
            codes = {names.words[str(member)] for member in picked[over]}
            reached = [point in codes for point in part.points]
        children = (child for child, is_reached in zip(part.children, reached, strict=True) if is_reached)
        return [row for child in children for row in rows_in(child, only_reached)]

    if idle := sorted(set(rows_in(lookup.root, False)) - set(rows_in(lookup.root, True))):
        more = f", nor {len(idle) - 1} more" if idle[1:] else ""
        yield _doubt(f"no tunnel and no formula reaches this row{more}", rule.spec["rows"][idle[0]].at)
