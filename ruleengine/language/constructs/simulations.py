"""Simulations: a named solver whose every parameter comes from the rules."""

from dataclasses import replace
from functools import partial

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.operations import Argument, Ref, Solve
from ruleengine.language.program import Case, Definition, Formula
from ruleengine.solvers import SOLVERS, Solver


def add_simulation(checker: Checker, name: Text, spec: Entries) -> None:
    own_parameters, base = spec["parameters"], spec.get("extends")
    spec = _extended(checker, spec)
    solver = _solver(checker, name, spec)
    series, clause = spec.get("series", {}), text_of(spec["clause"])
    arguments, nodes = [], dict[str, str]()
    for parameter, formula in spec["parameters"].items():
        declared = solver.parameters[parameter]
        node = f"{name if parameter in own_parameters else base}.{parameter}"
        if parameter in own_parameters:
            described = {"title": declared.title, "clause": clause, "unit": declared.unit}
            words = {"choices": {word: word for word in declared.choices}} if declared.choices else {}
            outline = checker.outline(node, "parameter", described | words, parameter.at)
            checker.add_formula(outline, parameter.at, formula)
        along = str(series.get(declared.series, ""))
        nodes[str(parameter)] = node
        arguments.append(Argument(str(parameter), Ref(node), along, bool(declared.choices)))
    readings = checker.readings_of(spec)

    def finish(outline: Definition, output: str) -> Definition:
        names = checker.names
        ranged = frozenset[str]()
        for argument in arguments:
            own = frozenset(names.definitions[nodes[argument.parameter]].dimensions)
            ranged |= (own - {argument.series}) | names.counted_per.get(argument.series, frozenset())
        body = Formula(f"{spec['solver']}: {output}", Solve(str(spec["solver"]), output, tuple(arguments)))
        return replace(outline, cases=(Case(body, readings=readings),), dimensions=names.in_order(ranged))

    checker.names.parts[str(name)] = list(solver.outputs)
    needs = [*nodes.values(), *series.values()]
    whole = Definition(str(name), "solver", text_of(spec["title"]), clause)
    for output, result in solver.outputs.items():
        outline = checker.part(
            whole, output, name.at, result.title, result.unit, role="solver", note=solver.limits
        )
        checker.add(outline.name, name.at, needs, partial(finish, outline, output))


def _extended(checker: Checker, spec: Entries) -> Entries:
    if "extends" not in spec:
        return spec
    simulations = checker.book.section("simulations")
    bases = {str(name): each for name, each in simulations.items() if "solver" in each}
    base = bases[expect_name(spec["extends"], bases, "a simulation that names its solver")]
    merged = {key: {**base.get(key, {}), **spec.get(key, {})} for key in ("series", "parameters")}
    return Entries({**base, **spec, **merged})


def _solver(checker: Checker, name: Text, spec: Entries) -> Solver:
    solver = SOLVERS[expect_name(spec["solver"], SOLVERS, "a solver")]
    series = {parameter.series: None for parameter in solver.parameters.values() if parameter.series}
    optional = {name for name, parameter in solver.parameters.items() if parameter.absent is not None}
    for key, expected in (("parameters", solver.parameters), ("series", series)):
        given = spec.get(key, {})
        for item in given:
            expect_name(item, expected, f"among the {key}", "unknown-key")
        if missing := [item for item in expected if item not in given and item not in optional]:
            raise fault(
                "missing-key",
                f"{name}: a solver has no defaults, and {key} lacks {', '.join(missing)}",
                name.at,
            )
    checker.dimensions_of(spec.get("series", {}).values())
    return solver
