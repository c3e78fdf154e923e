"""All that a method's rule book shows, gathered for its template."""

from itertools import groupby
from typing import Any

from ruleengine.common.messages import say
from ruleengine.common.problems import InputError
from ruleengine.graph.addresses import find_address
from ruleengine.language.program import Branch, Program, clause_order
from ruleengine.reports.book_entries import BookEntries, BookEntry, Link
from ruleengine.reports.outline import range_text
from ruleengine.reports.usage import Usage, shown_in

_OWN_SECTIONS = ("input", "reading", "check", "requirement", "setting", "exhibit")
LEADS = {
    "book": say(
        "These are the rules as tunnelrisk runs them, and not the source's own text. Each name links to its "
        "entry. Units are converted as needed, and a number that stands alone is in its entry's unit. "
        "Inherited entries that this method cannot use are left out."
    ),
    "trees": say(
        "A branch's frequency is that of the branch above it times its probability, unless a formula is "
        "given. A scenario's risk is its frequency times its damage."
    ),
    "uneven": say("The shares below need not sum to 1."),
    "variants": say("The same rules on a changed tunnel. These formulas see the real tunnel."),
    "readings": say("Where the source is unclear, and we chose."),
    "stand-ins": say("Values that the source lacks. A result that uses one is provisional."),
    "limits": say("Each takes effect when its condition holds."),
    "optional": say("Passed over if the tunnel lacks a field that it needs."),
}


def rule_book_of(program: Program) -> dict[str, Any]:
    usage = Usage(program)
    entries = BookEntries(usage)
    trees = {name: tree for name, tree in program.trees.items() if name in entries.all}
    branches = [branch for tree in trees.values() for branch in tree.branches.values()]
    drawn = {name for branch in branches for name in (branch.frequency, branch.damage)}
    whole = [entry for name, entry in entries.all.items() if name not in entries.owners and name not in drawn]

    def having(role: str) -> list[BookEntry]:
        return [entry for entry in whole if entry.definition.role == role]

    by_clause = sorted((entry for entry in whole if entry.definition.role not in _OWN_SECTIONS), key=_place)
    return {
        "program": program,
        "heading": program.heading,
        "entries": entries.all,
        "named": entries.link,
        "printed": lambda label: _printed(entries, label),
        "leads": LEADS,
        "range_text": range_text,
        "clauses": [(clause, list(group)) for clause, group in groupby(by_clause, _clause)],
        "trees": [(name, tree, tree.outline()) for name, tree in trees.items()],
        "is_uneven": lambda tree, labels: _is_uneven(program, [tree.branches[label] for label in labels]),
        "variants": [
            (name, variant, [entry for entry in having("setting") if entry.definition.variant == name])
            for name, variant in program.variants.items()
            if any(entry.definition.variant == name for entry in having("setting")) or name in usage.variants
        ],
        "callers": lambda variant: entries.links(
            name for name in entries.all if variant in usage.variants_called[name]
        ),
        "readings": having("reading"),
        "stand_ins": [entry for entry in entries.all.values() if entry.definition.stand_in],
        "checks": having("check"),
        "requirements": having("requirement"),
        "exhibits": [
            (name, exhibit, [entries.all[part] for part in shown_in(exhibit)])
            for name, exhibit in program.exhibits.items()
        ],
        "fields": having("input"),
        "dimensions": {
            name: dimension
            for name, dimension in program.dimensions.items()
            if any(name in entry.definition.dimensions for entry in entries.all.values())
        },
        "counting": lambda dimension: entries.links(usage.names_in(dimension.count)),
    }


def _clause(entry: BookEntry) -> str:
    """Without its table or note, so that these stand with their clause."""
    return entry.definition.clause.partition(",")[0].strip()


def _place(entry: BookEntry) -> tuple[Any, ...]:
    clause = _clause(entry)
    file, _, line = entry.definition.origin.rpartition(":")
    return not clause[:1].isdigit(), clause_order(clause), clause, file, int(line)


def _is_uneven(program: Program, fork: list[Branch]) -> bool:
    """Only in such a fork may a share exceed 1."""
    shares = [program.definitions[child.probability] for child in fork if child.probability]
    return any(share.bounds and share.bounds.high > 1 for share in shares)


def _printed(entries: BookEntries, label: str) -> Link:
    """An example names its values as the source does."""
    try:
        return entries.link(find_address(entries.program, label).definition.name, label)
    except InputError:
        return Link(label)  # `rules check` reports it
