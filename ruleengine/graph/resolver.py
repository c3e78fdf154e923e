"""Which node a name or a field stands for, given what the tunnel states and the variant at hand."""

from collections.abc import Collection, Mapping

from ruleengine.language.operations import FieldRef, Member, Ref
from ruleengine.language.program import DEFAULT, EACH_TUBE, WHOLE, Key, Program
from ruleengine.tunnel.description import Slot
from ruleengine.tunnel.fields import TUBE, TUBES

Members = Mapping[str, Member]
_Home = tuple[str | None, str, tuple[str, ...]]  # the variant, the name and the dimensions of a key


class Resolver:
    """An input's key has no members if it is stated for the tunnel, and else starts with its tube."""

    def __init__(
        self, program: Program, stated: Collection[Slot], parted: Mapping[str, frozenset[str]]
    ) -> None:
        self.parted = parted
        self.program = program
        self.stated = stated
        self._homes: dict[tuple[str, str | None], _Home] = {}
        self.differ_by_tube = {name for name, tube in stated if tube}
        self.alternatives = {
            field.instead_of: name for name, field in program.fields.items() if field.instead_of
        }
        self.alternatives |= {second: first for first, second in self.alternatives.items()}

    def key(self, name: str, variant: str | None, members: Members) -> Key:
        variant, name, dimensions = self._homes.get((name, variant)) or self._home_of(name, variant)
        return Key(variant, name, tuple([members[over] for over in dimensions]))

    def _home_of(self, given: str, variant: str | None) -> _Home:
        """What a variant does not change is shared with the tunnel itself."""
        changes = self.program.variants[variant] if variant else None
        is_set = changes and given in changes.sets and given not in self.program.fields
        name = f"{variant}.{given}" if is_set else given
        definition = self.program.definitions[name]
        differs = changes and (name in changes.affects or name in self.parted.get(variant or "", ()))
        home = definition.variant or (variant if differs else None), name, definition.dimensions
        self._homes[given, variant] = home
        return home

    def target(self, op: Ref | FieldRef, variant: str | None, members: Members) -> Key | None:
        """None is a field that is not given and has no default."""
        if isinstance(op, Ref):
            return self.key(op.name, variant, {**members, **dict(op.picks)} if op.picks else members)
        tube = int(op.tube or members[TUBE]) if op.reach == "tube" else 0
        changes = self.program.variants[variant] if variant else None
        if changes and op.name in changes.unsets:
            return self._derived(DEFAULT, op.name, variant)
        if changes and op.name in changes.sets:
            return self._setting(op, variant, tube)
        # A variant with other tubes starts from the whole tunnel's values.
        has_other_tubes = changes is not None and TUBES in changes.sets
        if tube and not has_other_tubes:
            if (op.name, tube) in self.stated:
                return self._input(op, tube, tube, members)
            if (self.alternatives.get(op.name), tube) in self.stated:
                return self._derived(DEFAULT, op.name, variant)
        if tube and (each := self._derived(EACH_TUBE, op.name, variant, tube)):
            return each
        wants_whole = has_other_tubes or op.reach == "whole"
        if wants_whole and op.name in self.differ_by_tube and self.program.fields[op.name].type != "list":
            return self._derived(WHOLE, op.name, None if has_other_tubes else variant)
        if (op.name, 0) in self.stated:
            return self._input(op, 0, tube, members)
        return self._derived(DEFAULT, op.name, variant)

    def _setting(self, op: FieldRef, variant: str | None, tube: int) -> Key | None:
        setting = self.program.definitions[f"{variant}.{op.name}"]
        if setting.dimensions and op.reach == "whole":
            return self._derived(WHOLE, op.name, variant)
        if tube and not setting.dimensions and (each := self._derived(EACH_TUBE, op.name, variant, tube)):
            return each
        return self.key(setting.name, variant, {TUBE: tube or 1})

    def _derived(self, prefix: str, field: str, variant: str | None, tube: int = 0) -> Key | None:
        name = prefix + field
        return self.key(name, variant, {TUBE: tube}) if name in self.program.definitions else None

    def _input(self, op: FieldRef, owner: int, tube: int, members: Members) -> Key:
        if not op.column:
            return Key(None, op.name, (owner,) if owner else ())
        runs_backwards = not owner and tube % 2 == 0 and self.program.fields[op.name].mirrored
        return Key(None, f"{op.name}.{op.column}", (tube if runs_backwards else owner, members[op.name]))
