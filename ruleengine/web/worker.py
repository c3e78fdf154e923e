"""A process that does one task after another, and can be killed in the middle of one."""

import multiprocessing
import os
import signal
import sys
import traceback
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from ruleengine.backends.trace.simulations import Progress, Simulations
from ruleengine.common.messages import say
from ruleengine.common.problems import InputError, fault
from ruleengine.web.tasks import Task

RUNS_KEPT = 100_000


class WorkerProcess:
    def __init__(self) -> None:
        # A fork would be unsafe beside the server's threads.
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self._process.start()
        theirs.close()

    def run(self, task: Task, progress: Progress) -> Any:
        """Raises `InputError` as the task does, and `WorkerEnded` if the process is gone."""
        try:
            self._pipe.send(task)
            while (answer := self._pipe.recv())[0] == "progress":
                progress(answer[1])
        except (EOFError, OSError) as error:
            raise WorkerEnded from error
        if answer[0] == "error":
            raise answer[1]
        return answer[1]

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


class WorkerEnded(Exception):
    """The process was killed, by a cancellation or from outside."""


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The server ends its workers itself.
    if sys.platform != "win32":
        os.nice(5)  # Keystrokes come first.
    # A child process would otherwise keep its simulations to one core.
    os.environ.setdefault(
        "TUNNELRISK_WORKERS", "1" if "PYTEST_XDIST_WORKER" in os.environ else str(os.cpu_count() or 1)
    )

    def progress(share: float) -> None:
        pipe.send(("progress", share))

    simulations = Simulations(progress)  # A report then repeats no simulation of its verdict.
    with suppress(EOFError, ConnectionError):
        while True:
            task = pipe.recv()
            if len(simulations.results) > RUNS_KEPT:
                simulations = Simulations(progress)
            pipe.send(_answer(task, simulations, progress))


def _answer(task: Task, simulations: Simulations, progress: Progress) -> tuple[str, Any]:
    try:
        return "result", task.run(simulations, progress)
    except InputError as error:
        return "error", error
    except ConnectionError:
        raise
    except Exception as error:
        traceback.print_exc()
        text = say(
            "This is a fault in tunnelrisk itself: {cause}. The terminal has details.", cause=repr(error)
        )
        return "error", fault("internal", text)
