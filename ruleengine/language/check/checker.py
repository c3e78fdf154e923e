"""Collects drafts of definitions, and finishes them in the order in which they need each other."""

import ast
import keyword
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import networkx as nx

from ruleengine.common.document import Text, place_of
from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.common.units import UnknownUnit, parse_unit
from ruleengine.language.check.expressions import check_formula
from ruleengine.language.check.names import Names, Scope, expect_name
from ruleengine.language.check.references import KEYWORDS
from ruleengine.language.check.rulebook import Rulebook
from ruleengine.language.check.syntax import ParsedFormula, parse_formula, text_of
from ruleengine.language.check.typed import Mismatch, Typed, alike, expect, in_scale, in_unit
from ruleengine.language.operations import Exact, Refuse
from ruleengine.language.program import Case, Definition, Formula, StandIn
from ruleengine.language.slips.cases import case_doubts
from ruleengine.language.slips.formulas import formula_doubts
from ruleengine.language.slips.percentages import mixed_case_doubts

INFERRED = "?"  # as a unit
_NOT_VALUES = ("dimensions", "subtrees", "variants", "sequences", "exhibits", "examples")


class CaseDraft(NamedTuple):
    body: ParsedFormula | Refuse
    when: ParsedFormula | None = None
    clause: str = ""
    readings: tuple[str, ...] = ()


@dataclass
class Draft:
    at: Location
    needs: set[str]
    finish: Callable[[], Definition]
    may_range_over: frozenset[str] | None = None  # None is anything
    ranges_over: frozenset[str] = frozenset()  # whatever its formula does
    check: Callable[[Definition], None] = lambda _: None  # what its construct demands of it, once finished


class Checker:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.names = Names(declared=set(book.rules))
        self.problems = Problems()
        self.drafts: dict[str, Draft] = {}
        self._with_percentages: set[str] = set()  # entries with no unit that may be a percentage
        self.places: dict[str, Location] = {name: rule.name.at for name, rule in book.rules.items()}
        for rule in (rule for rule in book.rules.values() if rule.spec.get("ordered")):
            if not (words := rule.spec.get("choices", rule.spec.get("members"))):
                self.problems.add("missing-key", f"{rule.name}: 'ordered' needs choices", rule.name.at)
            self.names.orders.add(tuple(map(str, words or ())))
        for name, at in self.places.items():
            if name in KEYWORDS or keyword.iskeyword(name):
                self.problems.add("bad-name", f"'{name}' is a word of the language; choose another name", at)

    def outline(self, name: str, role: str, spec: Mapping[str, Any], at: Location, **own: Any) -> Definition:
        """A definition with the keys that all constructs share, and no body yet."""
        shared: dict[str, Any] = {
            key: text_of(spec.get(key, "")) for key in ("title", "clause", "unit", "symbol", "note", "tag")
        }
        if "choices" in spec:
            choices = {str(word): text_of(meaning) for word, meaning in spec["choices"].items()}
            shared |= {"kind": "choice", "choices": choices}
        if "stand_in" in spec:
            shared["stand_in"] = _stand_in(spec["stand_in"], at)
        definition = Definition(str(name), role, origin=self.book.origin(at), **(shared | own))
        if definition.unit != INFERRED:
            check_unit(definition.unit, place_of(spec.get("unit")) or at)
        return definition

    def part(
        self, owner: Definition, suffix: str, at: Location, title: str = "", unit: str = "", **own: Any
    ) -> Definition:
        """The outline of `owner.suffix`, which has its owner's clause."""
        spec = {"title": f"{owner.title}: {title or suffix}", "clause": owner.clause, "unit": unit}
        return self.outline(f"{owner.name}.{suffix}", own.pop("role", "local"), spec, at, **own)

    def readings_of(self, spec: Mapping[str, Any]) -> tuple[str, ...]:
        given = spec.get("reading", ())
        names = [given] if isinstance(given, str) else given
        return tuple(expect_name(name, self.book.section("readings"), "a reading") for name in names)

    def dimensions_of(self, given: Iterable[Any]) -> tuple[str, ...]:
        known = self.names.dimensions
        return self.names.in_order(frozenset(expect_name(name, known, "a dimension") for name in given))

    def expect_new(self, name: Text) -> None:
        if name in self.names.declared:
            raise fault("duplicate-name", f"'{name}' is already defined at {self.places[name]}", name.at)

    def parse(self, given: Any, target: Definition, near: Location) -> ParsedFormula:
        """A word that is one of the target's choices needs no quotes."""
        if text_of(given) in target.choices:
            word = ast.Constant(text_of(given), col_offset=0, end_col_offset=len(text_of(given)))
            return ParsedFormula(text_of(given), place_of(given) or near, word, {})
        return parse_formula(given, near)

    def add(self, name: str, at: Location, needs: Iterable[str], finish: Callable[[], Definition]) -> Draft:
        if name in self.drafts or name in self.names.definitions:
            raise fault("duplicate-name", f"'{name}' is already defined at {self.places[name]}", at)
        self.places.setdefault(name, at)
        self.drafts[name] = Draft(at, set(needs), finish)
        return self.drafts[name]

    def add_cases(
        self, outline: Definition, at: Location, cases: Sequence[CaseDraft], scope: Scope | None = None
    ) -> Draft:
        where = scope or Scope()
        sources = [
            part for case in cases for part in (case.when, case.body) if isinstance(part, ParsedFormula)
        ]
        return self.add(
            outline.name, at, needs_of(sources, where), lambda: self._with_cases(outline, cases, where)
        )

    def add_formula(
        self,
        outline: Definition,
        at: Location,
        given: Any,
        readings: tuple[str, ...] = (),
        scope: Scope | None = None,
    ) -> Draft:
        return self.add_cases(
            outline, at, [CaseDraft(self.parse(given, outline, at), readings=readings)], scope
        )

    def add_operation(
        self, outline: Definition, at: Location, case: Case, needs: Sequence[str], over: Iterable[str] = ()
    ) -> Draft:
        """For what no formula can say. It ranges as its needs do, but for the dimensions it runs `over`."""

        def finish() -> Definition:
            dimensions = self.names.in_order(self.names.ranges_of(needs).difference(over))
            return replace(outline, cases=(case,), dimensions=dimensions)

        return self.add(outline.name, at, needs, finish)

    def formula(self, source: ParsedFormula, scope: Scope, target: Definition) -> tuple[Formula, Typed]:
        """The formula's value in the target's unit. A number that stands alone is already in it."""
        tree, pieces = check_formula(self.names, scope, source)
        typed = tree.types[source.tree]
        try:
            if target.kind != "number" or target.unit not in ("", INFERRED):
                expect(target.kind, typed)
            if (
                typed.kind == "choice"
                and target.choices
                and (extra := set(typed.choices) - set(target.choices))
            ):
                word = min(extra)
                raise Mismatch(
                    "unknown-choice", f"'{word}' is not a choice{spelling_hint(word, target.choices)}"
                )
            if source.is_bare_number:
                typed = typed._replace(unit=None)
            elif typed.kind == "number" and target.unit == INFERRED:
                typed = in_scale(typed)
            elif typed.kind == "number":
                typed = in_unit(typed, parse_unit(target.unit), target.unit)
        except Mismatch as error:
            raise source.fault(error.code, f"{target.name}: {error}", source.tree) from None
        op = typed.op if typed.exact is None else Exact(typed.exact, source.text)
        unit = None if target.unit == INFERRED else target.unit
        if unit is None and target.role == "local" and tree.is_percentage(source.tree):
            self.names.percentages.add(target.name)
        if unit == "" and tree.is_percentage(source.tree):
            self._with_percentages.add(target.name)
        self.book.doubts.found += formula_doubts(tree, unit, target)
        return Formula(source.text, op, pieces, tuple(tree.conversions(op, unit or ""))), typed

    def condition(self, source: ParsedFormula, scope: Scope) -> tuple[Formula, Typed]:
        return self.formula(source, scope, Definition("the condition", "check", "", kind="yes-no"))

    def settled(
        self, outline: Definition, results: Sequence[Typed], ranged: frozenset[str], at: Location
    ) -> Definition:
        """The outline with the kind and the dimensions that its formulas turned out to have."""
        try:
            shared = alike(results)[1] if results else None
        except Mismatch as error:
            raise fault(error.code, f"{outline.name}: its cases differ: {error}", at) from None
        if outline.name in self._with_percentages:
            self.book.doubts.found += mixed_case_doubts(results, at)
        if shared is not None:
            unit = outline.unit
            if unit == INFERRED:
                check_unit(unit := shared.unit.base_name() if shared.unit else "", at)
            choices = outline.choices or dict.fromkeys(shared.choices, "")
            outline = replace(outline, kind=shared.kind, unit=unit, choices=choices)
            ranged |= shared.dimensions
        if outline.stand_in and outline.kind != "number":
            raise fault(
                "wrong-kind", f"{outline.name}: a stand-in is a number; use a reading for a choice", at
            )
        return replace(outline, dimensions=self.names.in_order(ranged))

    def _with_cases(self, outline: Definition, drafts: Sequence[CaseDraft], scope: Scope) -> Definition:
        cases, results, ranged = [], [], frozenset[str]()
        for draft in drafts:
            when = None
            if draft.when:
                when, condition = self.condition(draft.when, scope)
                ranged |= condition.dimensions
            if isinstance(draft.body, Refuse):
                body = Formula("not applicable", draft.body)
            else:
                body, typed = self.formula(draft.body, scope, outline)
                results.append(typed)
            cases.append(Case(body, when, draft.clause, draft.readings))
        if outline.role == "value" and len(cases) > 1:
            places = [getattr(each.when or each.body, "at", self.places[outline.name]) for each in drafts]
            self.book.doubts.found += case_doubts(self.names, cases, places)
        return self.settled(replace(outline, cases=tuple(cases)), results, ranged, self.places[outline.name])

    def finish(self) -> None:
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self.drafts)
        failed = {name for name in self.names.declared if self._is_lost(name)}
        for name, draft in self.drafts.items():
            draft.needs |= {
                f"{need}.{part}" for need in draft.needs for part in self.names.parts.get(need, ())
            }
            graph.add_edges_from((need, name) for need in sorted(draft.needs) if need in self.drafts)
        failed |= self.report_cycles(graph)
        graph.remove_nodes_from(failed)
        for name in nx.topological_sort(graph):
            if not self.drafts[name].needs & failed:  # or else its fault is already reported
                with self.problems.collecting():
                    self.names.definitions[name] = self._finished(self.drafts[name])
            if name not in self.names.definitions:
                failed.add(name)
        self.problems.raise_any()

    def _finished(self, draft: Draft) -> Definition:
        definition = draft.finish()
        draft.check(definition)
        # A fork's sum is checked wherever one of its branches is, so the branch ranges as widely.
        forks = self.names.ranges_of(op.name for op in definition.requires)
        ranged = frozenset(definition.dimensions) | draft.ranges_over | forks
        if draft.may_range_over is not None and (extra := ranged - draft.may_range_over):
            raise fault("bad-dimension", f"{definition.name} cannot range over {min(extra)}", draft.at)
        return replace(definition, dimensions=self.names.in_order(ranged))

    def _is_lost(self, name: str) -> bool:
        rule = self.book.rules.get(name)
        is_value = rule is None or rule.section not in _NOT_VALUES
        return is_value and not any(
            name in made for made in (self.drafts, self.names.definitions, self.names.parts)
        )

    def report_cycles(self, graph: "nx.DiGraph[str]") -> set[str]:
        """Edges run from what is needed to what needs it. Returns the names caught in a loop."""
        caught: set[str] = set()
        for group in nx.strongly_connected_components(graph):
            if len(group) > 1 or graph.has_edge(*group, *group):
                first = min(group, key=lambda name: self.places[name][:2])
                loop = [edge[0] for edge in nx.find_cycle(graph.subgraph(group).reverse(), first)]
                places = "".join(f"\n      {name} at {self.places[name]}" for name in loop)
                message = f"these values need each other: {' → '.join([*loop, loop[0]])}{places}"
                self.problems.add("cycle", message, self.places[loop[0]])
                caught |= group
        return caught


def needs_of(sources: Iterable[ParsedFormula], scope: Scope) -> set[str]:
    return {scope.aliases.get(name, name) for source in sources for name in source.names()}


def check_unit(unit: str, at: Location) -> None:
    try:
        parse_unit(unit)
    except UnknownUnit as error:
        raise fault("unknown-unit", str(error), at) from None


def _stand_in(spec: Mapping[str, Any], at: Location) -> StandIn:
    low, high = map(float, spec.get("range") or spec["factor"])
    if low >= high or ("factor" in spec and not 0 <= low <= 1 <= high):
        raise fault(
            "bad-range",
            "a stand-in's range runs from low to high, and a factor's takes in 1",
            place_of(spec) or at,
        )
    return StandIn(text_of(spec["reason"]), low, high, "factor" in spec, text_of(spec.get("supply", "")))
