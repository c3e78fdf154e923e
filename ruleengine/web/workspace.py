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
from ruleengine.web import draft
from ruleengine.web.form_texts import FormTexts
from ruleengine.web.jobs import Job, Jobs
from ruleengine.web.tasks import Task, Upload

METHOD, LANGUAGE = "method", "language"
COMPARED = "compared"  # Then the address of each further method.


class Notice(NamedTuple):
    text: Message
    problems: tuple[Problem, ...] = ()
    can_be_undone: bool = False


class Download(NamedTuple):
    job: Job
    number: str  # It is new at each request, so that the browser fetches the file once.
    is_fetched: bool = False


class Workspace:
    def __init__(self, folders: tuple[Path, ...], language: str) -> None:
        self.folders = folders
        self.texts = FormTexts({LANGUAGE: language})  # Never changed in place, so a page reads one state.
        self.uploads: dict[str, Upload] = {}
        self.notice: Notice | None = None
        self.last_page = "/"  # A notice stays only on the page where it arose.
        self.downloads: dict[str, Download] = {}  # by the file's name
        self.earlier_tunnel: FormTexts | None = None  # The form before it was last replaced.
        self.changing = threading.Lock()
        self.jobs = Jobs()
        self._folder = TemporaryDirectory(prefix="tunnelrisk-", ignore_cleanup_errors=True)
        self._stored = 0

    def replace_texts(self, texts: FormTexts, notice: Message, problems: tuple[Problem, ...] = ()) -> None:
        has_content = bool(self.texts.under(draft.TUNNEL))
        self.earlier_tunnel = self.texts.only(draft.TUNNEL) if has_content else self.earlier_tunnel
        self.texts, self.notice = texts, Notice(notice, problems, has_content)

    def go_back(self) -> None:
        """The two tunnels change places, so going back loses nothing either."""
        if self.earlier_tunnel is not None:
            present = self.texts.only(draft.TUNNEL)
            self.texts = FormTexts(self.texts.without(draft.TUNNEL) | self.earlier_tunnel)
            self.earlier_tunnel, self.notice = present if present.under(draft.TUNNEL) else None, None

    def move_on(self) -> None:
        """The user has typed, or has gone to another page, and so has seen what the app told them."""
        self.notice = None
        self.downloads = {name: each for name, each in self.downloads.items() if not each.is_fetched}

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
