"""Solver runs in other processes.

A worker is a fresh interpreter that imports only this package. `multiprocessing` would either fork, which
is unsafe beside threads, or import the user's script again, which runs it again unless it has a guard.
"""

import atexit
import contextlib
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from typing import Any

from ruleengine.common.problems import fault

_START = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "from ruleengine.backends.trace.workers import serve; serve()"
)


def worker_count() -> int:
    """One means that the work stays in this thread."""
    if chosen := os.environ.get("TUNNELRISK_WORKERS", "").strip():
        if not chosen.isdecimal() or int(chosen) < 1:
            raise fault("bad-option", f"TUNNELRISK_WORKERS is '{chosen}'; it takes a whole number from 1")
        return int(chosen)
    processes = sys.modules.get("multiprocessing")
    is_a_worker = (processes and processes.parent_process()) or "PYTEST_XDIST_WORKER" in os.environ
    if is_a_worker or getattr(sys, "frozen", False) or not sys.executable:
        return 1
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Workers:
    """An executor whose threads each wait for one process. The processes start on demand and then stay."""

    def __init__(self, count: int) -> None:
        self._threads = ThreadPoolExecutor(count, "tunnelrisk")
        self._idle: list[subprocess.Popen[bytes]] = []
        atexit.register(self._stop_all)

    def submit(self, function: Callable[..., Any], /, *arguments: Any) -> Future[Any]:
        return self._threads.submit(self._call, function, arguments)

    def _call(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        """Raises `WorkerLost` if no process starts or answers."""
        process = None
        try:
            process = self._process()
            assert process.stdout
            _send(process, (function, arguments))
            result, error = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError) as cause:
            if process:
                _stop(process)
            raise WorkerLost from cause
        self._idle.append(process)
        if error:
            raise error
        return result

    def _process(self) -> subprocess.Popen[bytes]:
        with contextlib.suppress(IndexError):
            return self._idle.pop()
        # Each process has one core, so NumPy's libraries need no threads of their own.
        environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        pipe, command = subprocess.PIPE, [sys.executable, "-P", "-c", _START]
        process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment
        )
        _send(process, sys.path)
        return process

    def _stop_all(self) -> None:
        while self._idle:
            _stop(self._idle.pop())


class WorkerLost(Exception):
    """The task was not done, and the caller can still do it itself."""


def _send(process: subprocess.Popen[bytes], message: object) -> None:
    assert process.stdin
    pickle.dump(message, process.stdin)
    process.stdin.flush()


def _stop(process: subprocess.Popen[bytes]) -> None:
    with contextlib.suppress(OSError), process:
        process.kill()


def shared_workers(count: int) -> Workers:
    return _workers_of(os.getpid(), count)  # a forked child has neither the threads nor the processes


@cache
def _workers_of(process_id: int, count: int) -> Workers:
    return Workers(count)


def serve() -> None:
    """A worker's life: it ends when its parent closes the pipe or dies."""
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    with contextlib.suppress(EOFError):
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            answer: tuple[Any, Exception | None]
            try:
                answer = (function(*arguments), None)
            except Exception as error:
                answer = (None, error)
            pickle.dump(answer, answers)
            answers.flush()
