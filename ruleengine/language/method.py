"""Checks one edition of a method, construct by construct, into a program that is ready to compile."""

from collections.abc import Callable
from typing import TypeVar

from ruleengine.common.document import Entries, Text
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.dependencies import Dependencies
from ruleengine.language.check.heading import check_tags, checked_heading
from ruleengine.language.check.rulebook import Rulebook
from ruleengine.language.check.yardsticks import Yardsticks, with_roles
from ruleengine.language.constructs.checks import add_check
from ruleengine.language.constructs.curves import add_criterion, add_curve
from ruleengine.language.constructs.dimensions import add_dimension
from ruleengine.language.constructs.examples import add_example
from ruleengine.language.constructs.exhibits import add_exhibit
from ruleengine.language.constructs.fields import add_field
from ruleengine.language.constructs.readings import add_reading
from ruleengine.language.constructs.requirements import add_requirement
from ruleengine.language.constructs.sequences import add_sequence
from ruleengine.language.constructs.simulations import add_simulation
from ruleengine.language.constructs.tables import add_table
from ruleengine.language.constructs.trees import add_tree
from ruleengine.language.constructs.values import add_value
from ruleengine.language.constructs.variants import add_variant
from ruleengine.language.digest import digest_of
from ruleengine.language.operations import FieldRef
from ruleengine.language.program import Dimension, Program
from ruleengine.language.slips.unused import unused_doubts
from ruleengine.language.sources import Sources
from ruleengine.tunnel.fields import TUBE, TUBES

Added = TypeVar("Added")


def check_method(sources: Sources, book: Rulebook) -> Program:
    digest, checker = digest_of(book), Checker(book)
    names = checker.names
    names.dimensions[TUBE] = Dimension("Tube", count=FieldRef(TUBES, "whole"))
    if TUBE in checker.places:
        checker.problems.add("duplicate-name", f"'{TUBE}' is built in", checker.places[TUBE])

    def add(section: str, construct: Callable[[Checker, Text, Entries], Added]) -> dict[str, Added]:
        added = {}
        for name, spec in checker.book.section(section).items():
            with checker.problems.collecting():
                added[str(name)] = construct(checker, name, spec)
        return added

    add("fields", add_field)
    add("dimensions", add_dimension)
    readings = add("readings", add_reading)
    variants = add("variants", add_variant)
    add("sequences", add_sequence)
    add("values", add_value)
    add("tables", add_table)
    trees = add("trees", add_tree)
    add("simulations", add_simulation)
    requirements = add("requirements", add_requirement)
    add("curves", add_curve)
    criteria = add("criteria", add_criterion)
    exhibits = add("exhibits", add_exhibit)
    checks = add("checks", add_check)
    examples = add("examples", add_example)
    checker.finish()
    names.definitions = {name: item for name, item in names.definitions.items() if item.role != "dimension"}

    check_tags(checker)
    heading = checked_heading(checker, sources)
    checker.problems.raise_any()
    dependencies = Dependencies(checker, variants)
    dependencies.check()
    variants = with_roles(dependencies, heading, variants)
    yardsticks = Yardsticks(dependencies, heading, variants)
    limits = [name for name, check in checks.items() if check.effect != "error"]
    program = Program(
        heading=heading,
        digest=digest,
        fingerprint=sources.fingerprint,
        fields=names.fields,
        definitions=names.definitions,
        dimensions=names.dimensions,
        readings=readings,
        checks=checks,
        variants={name: dependencies.with_reach(variant) for name, variant in variants.items()},
        trees=trees,
        requirements=requirements,
        criteria=criteria,
        exhibits=exhibits,
        examples=examples,
        words=names.words,
        needed_fields=dependencies.fields_behind(
            [*heading.results, *heading.only_when.values(), *limits, *requirements]
        ),
        users={name: tuple(users) for name, users in dependencies.graph.adj.items()},
        yardstick=yardsticks.summary(),
        warnings=(*book.warnings, *yardsticks.leaks()),
    )
    book.doubts.found += unused_doubts(dependencies, program, sources.edition.folder)
    return program
