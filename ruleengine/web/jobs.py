"""Runs tasks in other processes, so that long work can be watched and cancelled while the pages answer."""

import itertools
import threading
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from ruleengine.common.messages import Message, say
from ruleengine.common.problems import InputError, Problem
from ruleengine.web.tasks import Task
from ruleengine.web.worker import WorkerEnded, WorkerProcess

JOBS_KEPT, IDLE_WORKERS = 24, 2

JobState = Literal["running", "done", "failed", "cancelled"]


@dataclass(eq=False)
class Job:
    number: int
    title: Message
    subject: str  # A new job ends a running one of the same title and subject, whose result is outdated.
    task: Task
    state: JobState = "running"
    share: float | None = None  # of the present step, if the work can tell
    step: int = 1
    result: Any = None
    problems: tuple[Problem, ...] = ()
    worker: WorkerProcess | None = None
    ended: threading.Event = field(default_factory=threading.Event)

    def advance(self, share: float) -> None:
        self.step += share < (self.share or 0)
        self.share = share


class Jobs:
    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._jobs: dict[Task, Job] = {}  # The one that was last asked for comes last.
        self._idle = [WorkerProcess()]
        self._numbers = itertools.count(1)

    def find(self, task: Task) -> Job | None:
        return self._jobs.get(task)

    def is_done_in_another_language(self, task: Task) -> bool:
        done = (job.task for job in self._all() if job.state == "done")
        return any(each._replace(language=task.language) == task for each in done)

    def numbered(self, number: str) -> Job | None:
        return next((job for job in self._all() if str(job.number) == number), None)

    @property
    def running(self) -> list[Job]:
        return sorted((job for job in self._all() if job.state == "running"), key=lambda job: job.number)

    def start(self, title: Message, task: Task, subject: str = "") -> Job:
        """Gives the earlier job for the same task, if there is one."""
        with self._lock:
            job = self._jobs.pop(task, None)
            for outdated in (
                other for other in self.running if (other.title, other.subject) == (title, subject)
            ):
                self.forget(outdated)
            if job is None:
                job = Job(next(self._numbers), title, subject, task)
                job.worker = self._idle.pop() if self._idle else WorkerProcess()
                threading.Thread(target=self._run, args=(job, job.worker), daemon=True).start()
            self._jobs[task] = job
            for old in [each for each in self._jobs.values() if each.state != "running"][:-JOBS_KEPT]:
                self.forget(old)
            return job

    def snapshot(self, job: Job) -> Job:
        """A job may end while a page is being drawn, and the page must show one state of it."""
        with self._lock:
            return replace(job)

    def cancel(self, job: Job) -> None:
        """It stays cancelled until it is forgotten, or a page would start it again at once."""
        with self._lock:
            if job.state == "running" and job.worker:
                job.state = "cancelled"
                job.worker.kill()
                job.ended.set()
                self._idle = self._idle or [WorkerProcess()]

    def forget(self, job: Job) -> None:
        with self._lock:
            self.cancel(job)
            if self._jobs.get(job.task) is job:
                del self._jobs[job.task]

    def close(self) -> None:
        with self._lock:
            for worker in (*self._idle, *(job.worker for job in self.running if job.worker)):
                worker.kill()

    def _all(self) -> list[Job]:
        with self._lock:
            return list(self._jobs.values())

    def _run(self, job: Job, worker: WorkerProcess) -> None:
        result, problems, is_alive = None, tuple[Problem, ...](), True
        try:
            result = worker.run(job.task, job.advance)
        except InputError as error:
            problems = error.problems
        except WorkerEnded:
            text = say("The work was ended from outside. Memory may have run out.")
            problems, is_alive = (Problem("internal", text),), False
        with self._lock:
            spare, job.worker = [worker], None
            if job.state == "running":
                job.result, job.problems, job.state = result, problems, "failed" if problems else "done"
                if (
                    is_alive
                ):  # The last to return is the first to be taken, since it has the latest simulations.
                    self._idle.append(worker)
                    spare, self._idle = self._idle[:-IDLE_WORKERS], self._idle[-IDLE_WORKERS:]
        job.ended.set()
        for each in spare:
            each.close()
