"""Doubts about conditions: a case behind one that takes all its tunnels, and a test that cannot be yes."""

import ast
from collections.abc import Iterator, Sequence

from ruleengine.common.problems import Location
from ruleengine.language.check.names import Names
from ruleengine.language.check.typed_tree import TypedTree
from ruleengine.language.operations import Refuse
from ruleengine.language.program import Case, Formula
from ruleengine.language.slips.doubts import Doubt
from ruleengine.language.slips.reachability import can_hold

CODE = "unreachable"


def case_doubts(names: Names, cases: Sequence[Case], places: Sequence[Location]) -> Iterator[Doubt]:
    earlier: list[Formula] = []
    for case, at in zip(cases, places, strict=True):
        # The last case must be there, so one that only refuses may well be out of reach.
        if earlier and (case.when or not isinstance(case.body.op, Refuse)):
            yield from _shadowed(names, case.when, earlier, at)
        earlier += [case.when] if case.when else []


def condition_doubts(tree: TypedTree) -> Iterator[Doubt]:
    source, types = tree.source, tree.types
    for node, typed in types.items():
        if isinstance(node, ast.BoolOp | ast.Compare):
            text = source.fragment(node)
            if not can_hold(tree.names, typed.op):
                yield Doubt(CODE, f"'{text}' is no for every tunnel", source.at.narrowed_to(text))
                return
            if isinstance(node, ast.BoolOp) and not can_hold(tree.names, None, [typed.op]):
                yield Doubt(CODE, f"'{text}' is yes for every tunnel", source.at.narrowed_to(text))
                return
        earlier: list[Formula] = []
        while isinstance(node, ast.IfExp):
            test = Formula(source.fragment(node.test), types[node.test].op)
            yield from _shadowed(tree.names, test, earlier, source.at) if earlier else ()
            earlier, node = [*earlier, test], node.orelse


def _shadowed(names: Names, when: Formula | None, earlier: list[Formula], at: Location) -> Iterator[Doubt]:
    condition = when.op if when else None
    if can_hold(names, condition, [each.op for each in earlier]) or not can_hold(names, condition):
        return
    if when is None:
        message = "the last case is never reached, because the cases before it take every tunnel"
        yield Doubt(CODE, message, at)
        return
    culprit = next((each for each in earlier if not can_hold(names, condition, [each.op])), None)
    cause = f"'{culprit.text}' comes first and takes" if culprit else "the cases before it take"
    mended = f"when: {when.text}` above `when: {(culprit or earlier[0]).text}"
    is_twin = culprit is not None and not can_hold(names, culprit.op, [when.op])
    yield Doubt(
        CODE, f"'{when.text}' is never reached: {cause} all its tunnels", at, "" if is_twin else mended
    )
