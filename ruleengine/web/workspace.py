"""All that the one user of the app has typed and dropped in. It lives as long as the server does."""

import re
import threading
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from ruleengine.backends.trace.simulations import Simulations
from ruleengine.common.messages import Message
from ruleengine.common.problems import InputError, Problem
from ruleengine.web.form_texts import FormTexts
from ruleengine.web.jobs import Job, Jobs
from ruleengine.web.tasks import Task, Upload

METHOD, LANGUAGE = "method", "language"
COMPARED = "compared"  # Then the address of each further method.


class Notice(NamedTuple):
    text: Message
    problems: tuple[Problem, ...] = ()
    before: FormTexts | None = None  # to go back to


class Download(NamedTuple):
    job: Job
    file_name: str
    number: str  # It is new at each request, so that the browser fetches the file once.
    is_fetched: bool = False


class Workspace:
    def __init__(self, folders: tuple[Path, ...], language: str) -> None:
        self.folders = folders
        self.texts = FormTexts({LANGUAGE: language})  # Never changed in place, so a page reads one state.
        self.uploads: dict[str, Upload] = {}
        self.notice: Notice | None = None
        self.last_page = "/"  # A notice stays only on the page where it arose.
        self.download: Download | None = None
        self.changing = threading.Lock()
        self.jobs = Jobs()
        self._folder = TemporaryDirectory(prefix="tunnelrisk-", ignore_cleanup_errors=True)
        self._stored = 0

    def replace_texts(self, texts: FormTexts, notice: Message) -> None:
        self.texts, self.notice = texts, Notice(notice, before=self.texts)

    def move_on(self) -> None:
        """The user has typed, or has gone to another page, and so has seen what the app told them."""
        self.notice = None
        if self.download and self.download.is_fetched:
            self.download = None

    def stored(self, name: str, content: bytes) -> Upload:
        """The copy's name is ours, whatever the request calls the file."""
        self._stored += 1
        path = Path(self._folder.name, f"upload-{self._stored}")
        path.write_bytes(content)
        return Upload(re.split(r"[/\\]", name)[-1][:200], path)

    def close(self) -> None:
        self.jobs.close()
        self._folder.cleanup()


class NeedsSimulation(Exception):
    """The task is too long to be done between two keystrokes."""


class _NoSimulations(Simulations):
    def run(self, *_: Any, **__: Any) -> None:
        raise NeedsSimulation


ENGINE = threading.Lock()  # A method's graph grows as it is walked, so two threads must not share it.


@lru_cache(maxsize=64)
def at_once(task: Task) -> Any:
    """Does a task in this process. An `InputError` or `NeedsSimulation` is returned, so that it is kept."""
    try:
        with ENGINE:
            return task.run(_NoSimulations(), lambda _: None)
    except (InputError, NeedsSimulation) as error:
        return error.with_traceback(None)
