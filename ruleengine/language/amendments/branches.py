"""Amendments of a tree's branches, which are named by their labels."""

from collections.abc import Iterator
from typing import Any

from ruleengine.common.document import Entries, Items, Text, place_of
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.amendments.parts import changed, entries_at, items_at, text_at, without
from ruleengine.language.check.syntax import text_of
from ruleengine.language.slips.doubts import Doubt, mended_line

BRANCH_KEYS = ("add_branches", "change_branches", "remove_branches")

_ENDINGS = ("scenario", "damage", "group", "damage_clause", "subtree")


def labels_of(branch: Entries) -> list[str]:
    """In a subtree, a branch has one label for each member of a dimension."""
    label = branch.get("label")
    return [text_of(each) for each in (label if isinstance(label, list) else [label])]


def branches_in(owner: Entries) -> Iterator[tuple[Entries, Entries]]:
    """Every branch at any depth, after the branch or the tree that it forks from."""
    below = owner.get("branches")  # an amendment's own branches have not met the schema yet
    for branch in below if isinstance(below, list) else ():
        if isinstance(branch, Entries):
            yield owner, branch
            yield from branches_in(branch)


def dropped_branches(name: Text, tree: Entries, change: Entries) -> Iterator[Doubt]:
    """`branches` in an amendment takes the place of them all."""
    if isinstance(given := change.get("branches"), list):
        kept = {label for branch in given if isinstance(branch, Entries) for label in labels_of(branch)}
        if lost := [labels_of(each)[0] for each in tree["branches"] if kept.isdisjoint(labels_of(each))]:
            at = change.key("branches").at
            message = (
                f"{name}: 'branches' takes the place of the whole tree, and so deletes {', '.join(lost)}"
            )
            mend = "change_branches: {LABEL: {KEY: VALUE}}" if len(lost) < len(tree["branches"]) else ""
            yield Doubt("drops-branches", message, at, mend or mended_line(at, "branches", "add_branches"))


def amended_branches(name: Text, tree: Entries, change: Entries) -> Items:
    top, clause = _copy(tree, tree["clause"]), change["clause"]

    def find(label: Any) -> tuple[Entries, Entries]:
        known = {each: pair for pair in branches_in(top) for each in labels_of(pair[1])}
        if text_of(label) not in known:
            inside = sorted({str(branch["subtree"]) for _, branch in known.values() if "subtree" in branch})
            hint = f" If it is in {' or '.join(inside)}, amend that under subtrees" if inside else ""
            message = f"{name} has no branch '{label}'{spelling_hint(text_of(label), known) or '.'}{hint}"
            raise fault("unknown-name", message, place_of(label) or name.at)
        return known[text_of(label)]

    for label in change.get("remove_branches", ()):
        owner, branch = find(label)
        owner["branches"].remove(branch)
    for label, new in change.get("change_branches", {}).items():
        owner, branch = find(label)
        if "branches" in new and "branches" in branch and new["branches"] is not None:
            message = f"this would delete the branches of {label}; use add_branches with 'under: {label}'"
            raise fault("unknown-key", message, new.key("branches").at)
        rivals = _ENDINGS if new.get("branches") else ()
        owner["branches"][owner["branches"].index(branch)] = changed(
            branch, _cited(new, clause), label, rivals
        )
    for branch in change.get("add_branches", ()):
        owner = find(branch["under"])[1] if "under" in branch else top
        if ending := next((key for key in ("scenario", "subtree") if key in owner), None):
            message = (
                f"{branch['under']} ends in a {ending}. To fork it instead, "
                f"write 'change_branches: {{{branch['under']}: {{branches: [...]}}}}'"
            )
            raise fault("unknown-key", message, branch.at)
        owner.pop("damage", None)  # of an end that did no damage
        fork = owner.setdefault(text_at(branch.at, "branches"), items_at(branch.at, ()))
        fork.append(_cited(without(branch, "under"), clause))
    branches: Items = top["branches"]
    return branches


def _copy(owner: Entries, clause: Any) -> Entries:
    """Each branch gets the clause that it inherits, so that it keeps it when the branch above changes."""
    copy = entries_at(owner.at, {"clause": clause} | owner)
    if "branches" in owner:
        below = (_copy(branch, copy["clause"]) for branch in owner["branches"])
        copy["branches"] = items_at(owner["branches"].at, below)
    return copy


def _cited(branch: Entries, clause: Any) -> Entries:
    """A new or changed branch cites the amendment: for its frequency, for its damage, or for both."""
    clause = branch.get("clause", clause)
    own = {"clause": clause} if {"probability", "frequency", "for"} & set(branch) else {}
    own |= {"damage_clause": clause} if branch.get("damage") is not None else {}
    copy = entries_at(branch.at, own | branch)
    if isinstance(below := branch.get("branches"), Items):
        cited = (_cited(each, clause) if isinstance(each, Entries) else each for each in below)
        copy["branches"] = items_at(below.at, cited)
    return copy
