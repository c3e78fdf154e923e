"""Keeps recent airflows. Rules ask in rounds, and another reading often changes only the people."""

from __future__ import annotations

from collections import OrderedDict

from ..air.case import FlowCase
from .simulation import Flow, simulate

MOST_KEPT = 16_000_000  # cells times steps of all kept airflows, which take 16 bytes each


class FlowStore:
    def __init__(self) -> None:
        self._flows: OrderedDict[FlowCase, Flow] = OrderedDict()  # the most recently used last
        self._size = 0

    def flow_of(self, case: FlowCase) -> Flow:
        if case in self._flows:
            self._flows.move_to_end(case)
            return self._flows[case]
        flow = self._flows[case] = simulate(case)
        self._size += flow.record.head_gas.size
        while self._size > MOST_KEPT:
            self._size -= self._flows.popitem(last=False)[1].record.head_gas.size
        return flow


flow_of = FlowStore().flow_of
