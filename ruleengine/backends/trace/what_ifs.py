"""A calculation that differs a little from an earlier one, and works out only what really changes."""

from collections.abc import Iterable
from dataclasses import replace

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Gathered, Node
from ruleengine.graph.adjustments import Adjustments
from ruleengine.graph.terms import Named
from ruleengine.tunnel.description import Entry, Slot, Tunnel
from ruleengine.tunnel.fields import TUBES


def under(earlier: Calculation, adjustments: Adjustments, changed: Iterable[str]) -> Calculation:
    """The same tunnel with other adjustments."""
    return _WhatIf(earlier, earlier.tunnel, adjustments, set(changed))


def with_entries(earlier: Calculation, entries: dict[Slot, Entry]) -> Calculation:
    """The same method and adjustments for a tunnel that states these."""
    own, fields = earlier.tunnel.entries, earlier.program.fields
    changed = {slot[0] for slot in own.keys() | entries.keys() if own.get(slot) != entries.get(slot)}
    tunnel = replace(earlier.tunnel, entries=entries)
    # These fields also decide which nodes other fields stand for.
    if any(
        name == TUBES or name in earlier.resolver.alternatives or fields[name].type == "list"
        for name in changed
    ):
        return Calculation(earlier.program, tunnel, earlier.adjustments, earlier.simulations)
    return _WhatIf(earlier, tunnel, earlier.adjustments, changed)


class _WhatIf(Calculation):
    """It takes over each earlier node that no changed name can reach.

    It also takes over a node if all that it read still has the same value, since its formula would then take
    the same way to the same result.
    """

    def __init__(
        self, earlier: Calculation, tunnel: Tunnel, adjustments: Adjustments, changed: set[str]
    ) -> None:
        super().__init__(earlier.program, tunnel, adjustments, earlier.simulations)
        program, has_same_graph = self.program, self.graph is earlier.graph
        earlier.forget_waiting()
        self._earlier_nodes = earlier.nodes.copy()  # The earlier one may come to wait again.
        self._earlier_gathered = earlier.gathered if has_same_graph else {}
        self._holding: dict[Gathered, bool] = {}
        self._stale = program.downstream(changed)
        self._stale_variants = {program.definitions[name].variant for name in self._stale} - {None}
        # Other overrides can part a variant from the tunnel, so that any name may stand for another node.
        self._can_compare = adjustments.signature == earlier.adjustments.signature
        # A field's name also stands for another node once it is stated or left out.
        users = [] if has_same_graph else [program.users.get(name, ()) for name in changed]
        self._changed = changed.union(*users)

    def forget_waiting(self) -> None:
        super().forget_waiting()
        self._holding = {found: True for found, holds in self._holding.items() if holds}

    def worked_out(self, term: Named) -> Node:
        node = self._earlier_nodes.get(term.key)
        if node:
            variant, name, _ = term.key
            if name not in self._stale and variant not in self._stale_variants:
                return node
            if self._can_compare and name not in self._changed and self._reads_the_same(node):
                return node
        return super().worked_out(term)

    def earlier_gathering(self, identity: int) -> Gathered | None:
        found = self._earlier_gathered.get(identity)
        return found if found and self._still_holds(found) else None

    def _still_holds(self, found: Gathered) -> bool:
        if found not in self._holding:
            self._holding[found] = self._reads_the_same(found)
        return self._holding[found]

    def _reads_the_same(self, reader: Node | Gathered) -> bool:
        """It stops at the first difference, since the formula may then not read the rest at all."""
        for before in reader.reads:
            if type(before.value) is Gap and before.value.pending:
                return False
            if not isinstance(before, Node):
                if not self._still_holds(before):
                    return False
            elif before.key.name in self._stale or before.key.variant in self._stale_variants:
                now = self.nodes.get(before.key) or self.added(self.graph.named(before.key))
                if now.value != before.value:
                    return False
        return True
