"""Event trees in Graphviz's DOT language."""

from collections.abc import Iterator
from itertools import count

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.tree_paths import Amount, PathStep, TreePaths, caption_of, one_line


def graphviz_text(assessment: Assessment, trees: list[TreePaths]) -> str:
    lines = [
        f"graph [label={_quoted(caption_of(assessment))}, labelloc=t, rankdir=LR, nodesep=0.1];",
        'graph [fontname="Helvetica"];',
        'node [shape=box, fontname="Helvetica", fontsize=10];',
        "edge [arrowhead=none, tailport=e, headport=w];",
    ]
    names = (f"n{number}" for number in count(1))
    for paths in trees:
        root = next(names)
        lines.append(f"{root} [label={_quoted(paths.title, f'[{paths.tree.clause}]')}, style=bold];")
        lines += _fork(root, paths.first, names, is_first=True)
    return "digraph trees {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


def _fork(parent: str, steps: list[PathStep], names: Iterator[str], is_first: bool = False) -> Iterator[str]:
    for step in steps:
        name, branch = next(names), step.branch
        is_own = step.probability is None and not is_first
        rows = [f"{branch.label}: {branch.title}", *(["own frequency"] if is_own else [])]
        if step.probability is not None:  # on an edge, it could be taken for a neighbour's
            rows.append(f"× {rounded(step.probability)}")
        rows.append(_text(step.frequency))
        if branch.scenario:
            figures = (("damage", step.damage), ("risk", step.risk))
            rows += [branch.scenario, *(f"{title} {_text(figure)}" for title, figure in figures if figure)]
        fill = ', style=filled, fillcolor="#dcebf7"' if branch.scenario else ""
        yield f"{name} [label={_quoted(*rows)}, tooltip={_quoted(step.clause)}{fill}];"
        yield f"{parent} -> {name}{' [style=dashed]' if is_own else ''};"
        yield from _fork(name, step.following, names)


def _text(quantity: Amount) -> str:
    return with_unit(rounded(quantity.value), plain_unit(quantity.unit))


def _quoted(*rows: str) -> str:
    """Graphviz gives a meaning to backslashes and to HTML entities, even within quotes."""
    escaped = (one_line(row).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for row in rows)
    return '"' + "\\n".join(escaped) + '"'
