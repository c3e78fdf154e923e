"""One request for a page: the state that it shows, and the way to have work done for it."""

from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from ruleengine.common.messages import Message
from ruleengine.common.problems import InputError
from ruleengine.loading.assessor import Assessor
from ruleengine.reports.translation.files import ENGLISH
from ruleengine.web import draft
from ruleengine.web.draft_writing import TunnelText, tunnel_text
from ruleengine.web.form_texts import FormTexts
from ruleengine.web.jobs import Job
from ruleengine.web.library import RuleFolders, library_of
from ruleengine.web.tasks import Task
from ruleengine.web.workspace import COMPARED, LANGUAGE, METHOD, Workspace

PATIENCE = 0.6  # Seconds for which a page waits for a new job, before it shows the job's progress.


class Visit:
    def __init__(
        self, workspace: Workspace, query: Mapping[str, str], typed: Mapping[str, str] | None = None
    ) -> None:
        """With `typed`, it is a keystroke's preview. That may leave parts out, as a whole visit follows."""
        self.workspace, self.query, self.is_quick = workspace, query, typed is not None
        self.texts = workspace.texts if typed is None else FormTexts({**workspace.texts, **typed})
        self.folders = RuleFolders.now(workspace.folders)
        self.library = library_of(self.folders)
        self.catalogue = self.library.catalogue
        language = self.texts.text(LANGUAGE)
        self.language = language if language in self.library.languages else ENGLISH
        self.address = self.known(self.texts.text(METHOD))
        self.translate = self.library.translator(self.language, self.address)
        self.say = self.translate.say
        self.shown_jobs: list[Job] = []

    def known(self, address: str) -> str:
        """The address, or nothing if no method has it."""
        with suppress(InputError):
            return address if address and self.catalogue.find(address) else ""
        return ""

    @cached_property
    def tunnel(self) -> TunnelText:
        return tunnel_text(self.texts)

    @cached_property
    def assessed_text(self) -> str:
        """Without what only a report shows, so that typing an author's name discards no simulation."""
        return tunnel_text(self.texts.without(draft.NAME, draft.PROJECT, draft.SOURCES)).text

    @cached_property
    def compared(self) -> list[str]:
        """The methods that are ticked, besides the chosen one."""
        return sorted(
            each for each in self.texts.under(COMPARED) if each != self.address and self.known(each)
        )

    @cached_property
    def method_names(self) -> list[str]:
        """Those under which a tunnel file can speak of the chosen method."""
        return method.names_in_a_file if (method := self.loaded(self.address)) else []

    def loaded(self, address: str) -> Assessor | None:
        """None if its rules have a fault. The verdict then names it, and the form must still be shown."""
        with suppress(InputError):
            return self.library.method(address) if address else None
        return None

    @cached_property
    def reader(self) -> Assessor:
        """Every method has the shared fields, so any one can read the form until the user chooses."""
        addresses = (self.address, *self.catalogue.main_methods())
        return next(filter(None, map(self.loaded, addresses)))

    def task(self, function: Callable[..., Any], *arguments: Hashable) -> Task:
        return Task(function, arguments, self.folders, self.language, self.address)

    def job(self, title: Message, task: Task) -> Job:
        is_new = not self.workspace.jobs.find(task)
        # Two tabs may show two rule books or two figures, and neither outdates the other.
        job = self.workspace.jobs.start(title, task, "/".join(self.query.values()))
        job.ended.wait(PATIENCE if is_new else 0)
        return self.shown(job)

    def job_if_started(self, task: Task) -> Job | None:
        return (job := self.workspace.jobs.find(task)) and self.shown(job)

    def shown(self, job: Job) -> Job:
        self.shown_jobs.append(self.workspace.jobs.snapshot(job))
        return self.shown_jobs[-1]


class Offer(NamedTuple):
    """A file that a page offers. Its task gives the bytes."""

    label: Message
    file_name: str
    task: Task


class PageContent(NamedTuple):
    context: dict[str, Any]
    offers: list[Offer]
    actions: Mapping[str, Callable[[], object]] = {}  # of the page's own buttons
