"""Names of nodes, as traces print them and as users write them: `[variant.][tubeN.]name[members]`."""

import re
from typing import NamedTuple

from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.language.operations import Member
from ruleengine.language.program import Definition, Key, Program
from ruleengine.tunnel.fields import TUBE


class Address(NamedTuple):
    variant: str | None
    definition: Definition
    members: dict[str, Member]  # those that were named


def node_id(program: Program, key: Key) -> str:
    definition = program.definitions[key.name]
    dimensions = (TUBE, "") if definition.role == "input" else definition.dimensions
    members = dict(zip(dimensions, key.members, strict=False))
    tube = members.pop(TUBE, 0)
    prefix = (f"{key.variant}." if key.variant else "") + (f"tube{tube}." if tube else "")
    suffix = f"[{', '.join(map(str, members.values()))}]" if members else ""
    return prefix + (definition.shown_as or key.name) + suffix


def order_along_trees(program: Program) -> dict[str, int]:
    """The place of each definition that belongs to a branch, from the first tree's top downwards."""
    names = [
        name
        for tree in program.trees.values()
        for branch in tree.branches.values()
        for name in (branch.probability, branch.frequency, branch.damage, branch.risk)
    ]
    return {name: position for position, name in enumerate(names)}


def find_address(program: Program, text: str, at: Location | None = None) -> Address:
    """The name may be a value's own, its symbol or the source's label, in any case and with any spaces."""
    name, _, subscripts = text.strip().removesuffix("]").partition("[")
    variant, rest = name.strip().partition(".")[::2]
    if variant not in program.variants:
        variant, rest = "", name.strip()
    members: dict[str, Member] = {}
    if match := re.fullmatch(r"(?i)tube ?([1-9][0-9]{0,2})\.(.+)", rest):
        members[TUBE], rest = int(match[1]), match[2]
    definition = program.definitions.get(f"{variant}.{rest}") or _named(program, rest, at)
    for subscript in filter(None, (part.strip(" '\"") for part in subscripts.split(","))):
        dimension, member = _member(program, definition, subscript, members, at)
        members[dimension] = member
    return Address(variant or None, definition, members)


def single_address(program: Program, text: str, at: Location | None = None) -> Address:
    """For reading one value: a dimension that the text leaves out is at its usual member, if it has one."""
    address = find_address(program, text, at)
    usual = {name: program.dimensions[name].usual for name in address.definition.dimensions}
    members = {name: member for name, member in usual.items() if member is not None}
    return address._replace(members=members | address.members)


def _named(program: Program, name: str, at: Location | None) -> Definition:
    definitions = program.definitions
    if name in definitions:
        return definitions[name]
    aliases = [(own, own) for own in definitions]
    aliases += [(definition.symbol, own) for own, definition in definitions.items() if definition.symbol]
    # A scenario `S U13` is a damage, and `U13` alone is the risk that comes of it.
    ends = [end for tree in program.trees.values() for end in tree.branches.values() if " " in end.scenario]
    aliases += [(end.scenario.split()[-1], end.risk) for end in ends]
    for plain in (str, lambda text: "".join(text.lower().split())):
        found = list(dict.fromkeys(own for alias, own in aliases if plain(alias) == plain(name)))
        if len(found) > 1:
            raise fault("ambiguous-name", f"'{name}' could be {' or '.join(found)}", at)
        if found:
            return definitions[found[0]]
    hint = spelling_hint(name, (alias for alias, _ in aliases))
    raise fault("unknown-name", f"{program.heading.id} has no value '{name}'{hint}", at)


def _member(
    program: Program, definition: Definition, word: str, taken: dict[str, Member], at: Location | None
) -> tuple[str, Member]:
    free = {name: program.dimensions[name] for name in definition.dimensions if name not in taken}
    for name, dimension in free.items():
        if dimension.count and re.fullmatch(r"[1-9][0-9]{0,3}", word):
            return name, int(word)
        for member in dimension.members:
            if member.lower() == word.lower().replace(" ", ""):
                return name, member
    hint = spelling_hint(word, [member for dimension in free.values() for member in dimension.members])
    raise fault("bad-subscript", f"'{word}' does not fit {definition.name}{hint}", at)
