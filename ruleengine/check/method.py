"""Checks one edition of a method, construct by construct, into a program that is ready to compile."""

from collections.abc import Callable
from typing import TypeVar

from ruleengine.check.constructs.checks import add_check
from ruleengine.check.constructs.curves import add_criterion, add_curve
from ruleengine.check.constructs.dimensions import add_dimension
from ruleengine.check.constructs.examples import add_example
from ruleengine.check.constructs.exhibits import add_exhibit
from ruleengine.check.constructs.fields import add_field
from ruleengine.check.constructs.readings import add_reading
from ruleengine.check.constructs.requirements import add_requirement
from ruleengine.check.constructs.sequences import add_sequence
from ruleengine.check.constructs.simulations import add_simulation
from ruleengine.check.constructs.tables import add_table
from ruleengine.check.constructs.trees import add_tree
from ruleengine.check.constructs.values import add_value
from ruleengine.check.constructs.variants import add_variant
from ruleengine.check.dependencies import Dependencies
from ruleengine.check.heading import check_tags, checked_heading
from ruleengine.check.rulebook import Rulebook
from ruleengine.check.workshop import Workshop
from ruleengine.check.yardsticks import Yardsticks, with_roles
from ruleengine.model.fields import TUBE, TUBES
from ruleengine.model.operations import FieldRef
from ruleengine.model.program import Dimension, Program
from ruleengine.read.document import Entries, Text
from ruleengine.read.sources import Sources

Added = TypeVar("Added")


def check_method(sources: Sources, book: Rulebook) -> Program:
    workshop = Workshop(book)
    names = workshop.names
    names.dimensions[TUBE] = Dimension("Tube", count=FieldRef(TUBES, "whole"))
    if TUBE in workshop.places:
        workshop.problems.add("duplicate-name", f"'{TUBE}' is built in", workshop.places[TUBE])

    def add(section: str, construct: Callable[[Workshop, Text, Entries], Added]) -> dict[str, Added]:
        added = {}
        for name, spec in workshop.book.section(section).items():
            with workshop.problems.collecting():
                added[str(name)] = construct(workshop, name, spec)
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
    workshop.finish()
    names.definitions = {name: item for name, item in names.definitions.items() if item.role != "dimension"}

    check_tags(workshop)
    heading = checked_heading(workshop, sources)
    workshop.problems.raise_any()
    dependencies = Dependencies(workshop, variants)
    dependencies.check()
    variants = with_roles(dependencies, heading, variants)
    yardsticks = Yardsticks(dependencies, heading, variants)
    limits = [name for name, check in checks.items() if check.effect != "error"]
    return Program(
        heading=heading,
        digest=sources.digest,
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
