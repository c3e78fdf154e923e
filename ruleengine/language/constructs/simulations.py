"""Simulations: a named solver whose every parameter comes from the rules."""

from dataclasses import replace
from functools import partial

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.check.checker import Checker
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
    readings, shared = checker.readings_of(spec), tuple(arguments)  # one tuple, so outputs share its lowering

    def finish(outline: Definition, output: str) -> Definition:
        names = checker.names
        ranged = frozenset[str]()
        for argument in arguments:
            own = frozenset(names.definitions[nodes[argument.parameter]].dimensions)
            ranged |= (own - {argument.series}) | names.counted_per.get(argument.series, frozenset())
        body = Formula(f"{spec['solver']}: {output}", Solve(str(spec["solver"]), output, shared))
        return replace(outline, cases=(Case(body, readings=readings),), dimensions=names.in_order(ranged))

    checker.names.parts[str(name)] = list(solver.outputs)
    needs = [*nodes.values(), *series.values()]
    for output, declared in solver.outputs.items():
        described = {
            "title": f"{text_of(spec['title'])}: {declared.title}",
            "clause": clause,
            "unit": declared.unit,
        }
        outline = checker.outline(f"{name}.{output}", "solver", described, name.at, note=solver.limits)
        checker.add(outline.name, name.at, needs, partial(finish, outline, output))


def _extended(checker: Checker, spec: Entries) -> Entries:
    if "extends" not in spec:
        return spec
    bases = {name: each for name, each in checker.book.section("simulations").items() if "solver" in each}
    name = spec["extends"]
    if name not in bases:
        hint = spelling_hint(name, bases)
        raise fault("unknown-name", f"'{name}' is not a simulation that names its solver{hint}", name.at)
    base = bases[name]
    merged = {key: {**base.get(key, {}), **spec.get(key, {})} for key in ("series", "parameters")}
    return Entries({**base, **spec, **merged})


def _solver(checker: Checker, name: Text, spec: Entries) -> Solver:
    solver = SOLVERS.get(spec["solver"])
    if solver is None:
        raise fault(
            "unknown-name",
            f"'{spec['solver']}' is not a solver{spelling_hint(spec['solver'], SOLVERS)}",
            spec["solver"].at,
        )
    series = {parameter.series: None for parameter in solver.parameters.values() if parameter.series}
    optional = {name for name, parameter in solver.parameters.items() if parameter.absent is not None}
    for key, expected in (("parameters", solver.parameters), ("series", series)):
        given = spec.get(key, {})
        for item in given:
            if item not in expected:
                raise fault(
                    "unknown-key", f"'{item}' is not among the {key}{spelling_hint(item, expected)}", item.at
                )
        if missing := [item for item in expected if item not in given and item not in optional]:
            raise fault(
                "missing-key",
                f"{name}: a solver has no defaults, and {key} lacks {', '.join(missing)}",
                name.at,
            )
    checker.dimensions_of(spec.get("series", {}).values())
    return solver
