"""A piece of work for a page. It can be sent to another process, and equal tasks have equal results."""

from collections.abc import Callable, Hashable
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.simulations import Progress, Simulations
from ruleengine.loading.assessor import Assessor
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import PYTHON, read_tunnel_text
from ruleengine.web.draft_writing import FILE
from ruleengine.web.library import RuleFolders, library_of


class Upload(NamedTuple):
    name: str  # as the user knows it. It is only ever shown.
    path: Path  # of our copy

    def named_in(self, message: str) -> str:
        return message.replace(str(self.path), self.name).replace(self.path.name, self.name)


class Task(NamedTuple):
    function: Callable[..., Any]  # It takes a `TaskContext`, and then the arguments.
    arguments: tuple[Hashable, ...]
    folders: RuleFolders
    language: str
    method: str  # It is empty while none is chosen.

    def run(self, simulations: Simulations, progress: Progress) -> Any:
        return self.function(TaskContext(self, simulations, progress), *self.arguments)


class TaskContext:
    def __init__(self, task: Task, simulations: Simulations, progress: Progress) -> None:
        self.task, self.simulations, self.progress = task, simulations, progress
        self.library = library_of(task.folders)
        self.translate = self.library.translator(task.language, task.method)

    @property
    def method(self) -> Assessor:
        return self.library.method(self.task.method)

    def tunnel(self, text: str, method: Assessor | None = None) -> Tunnel:
        tunnel, problems = read_tunnel_text(text, FILE, (method or self.method).fields)
        problems.raise_any()
        return tunnel

    def assess(self, tunnel: Tunnel, method: Assessor | None = None) -> Assessment:
        method = method or self.method
        return method.assessment_of(
            Calculation(method.program, *method.prepared(tunnel, {}, PYTHON), self.simulations)
        )
