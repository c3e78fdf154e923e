"""Keeps recent airflows. Rules ask in rounds, and another reading often changes only the people."""

from __future__ import annotations

from collections import OrderedDict
from threading import Lock

from ..air.case import FlowCase
from .simulation import Flow, simulate

MOST_KEPT = 16_000_000  # cells times steps of all kept airflows, which take 16 bytes each


class FlowStore:
    def __init__(self) -> None:
        self._flows: OrderedDict[FlowCase, Flow] = OrderedDict()  # the most recently used last
        self._size = 0
        self._lock = Lock()

    def is_kept(self, case: FlowCase) -> bool:
        return case in self._flows

    def flow_of(self, case: FlowCase) -> Flow:
        flow = self._flows.get(case) or simulate(case)
        with self._lock:
            if self._flows.pop(case, None) is None:
                self._size += flow.record.head_gas.size
            self._flows[case] = flow
            while self._size > MOST_KEPT:
                self._size -= self._flows.popitem(last=False)[1].record.head_gas.size
        return flow


_STORE = FlowStore()
flow_of, is_kept = _STORE.flow_of, _STORE.is_kept
