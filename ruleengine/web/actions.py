"""What the buttons and the dropped files do, on any page."""

import secrets
from collections.abc import Callable
from pathlib import PurePath

from ruleengine.common.messages import say
from ruleengine.common.numbers import exact
from ruleengine.common.problems import InputError, Problem
from ruleengine.common.text import decode, read_bytes
from ruleengine.language.sources import shared_fields
from ruleengine.reports.starters import tunnel_starter
from ruleengine.tunnel.events import read_events_file
from ruleengine.web import draft
from ruleengine.web.column_form import INVENTORY
from ruleengine.web.draft_reading import attachment_text, texts_of_file
from ruleengine.web.form_texts import FormTexts
from ruleengine.web.measures_form import TICKS
from ruleengine.web.tasks import Upload
from ruleengine.web.visit import PageContent, Visit
from ruleengine.web.workspace import LANGUAGE, METHOD, Download, Notice, Workspace

FILE_JOB = say("Writing the file")


def begin(workspace: Workspace, method: str, tunnel: tuple[str, bytes] | None) -> None:
    """Raises `InputError` for a bad option, before the server starts."""
    visit = Visit(workspace, {})
    visit.library.translator(workspace.texts[LANGUAGE])
    if method:
        edition = visit.catalogue.find(method)
        workspace.texts = FormTexts(
            workspace.texts | {METHOD: edition.address if "@" in method else edition.id}
        )
    if tunnel:
        _open_tunnel(Visit(workspace, {}), *tunnel)


def take_file(visit: Visit, kind: str, name: str, content: bytes) -> None:
    workspace = visit.workspace
    upload = workspace.stored(name, content)
    if kind in ("audit", INVENTORY):
        if earlier := workspace.uploads.get(kind):
            earlier.path.unlink()
        workspace.uploads[kind] = upload
        return
    try:
        if kind == "tunnel":
            _open_tunnel(visit, upload.name, read_bytes(upload.path))
        elif kind == "events":
            _attach_events(workspace, upload)
    except InputError as error:
        problems = tuple(
            Problem(each.code, upload.named_in(f"{each.at or upload.name}: {each.message}"))
            for each in error.problems
        )
        workspace.notice = Notice(
            say("{file} could not be opened, so nothing has changed.", file=upload.name), problems
        )
    upload.path.unlink()


def _open_tunnel(visit: Visit, name: str, content: bytes) -> None:
    text, guessed = decode(content, name)
    opened = texts_of_file(text, name, visit.reader.fields)
    opened.setdefault(draft.NAME, PurePath(name).stem)
    notice = say("{file} is open.", file=name)
    if guessed:
        notice = say(
            "{file} is open. It was read as {encoding}, so check its accents.", file=name, encoding=guessed
        )
    visit.workspace.replace_texts(FormTexts(visit.texts.without(draft.TUNNEL, TICKS) | opened), notice)


def _attach_events(workspace: Workspace, upload: Upload) -> None:
    notes: list[str] = []
    events = read_events_file(upload.path, notes.append)
    text = attachment_text(
        {"frequency": exact(each.frequency), "victims": exact(each.victims), "scenario": each.scenario}
        for each in events
    )
    texts = FormTexts(workspace.texts | {f"{draft.ATTACHED}/events": text})
    remarks = tuple(Problem("", upload.named_in(note)) for note in notes)
    workspace.replace_texts(texts, say("{file} is open.", file=upload.name), remarks)


def do(visit: Visit, action: str, content: Callable[[Visit], PageContent]) -> None:
    """An action is a verb, which a colon and its object may follow."""
    workspace, (verb, _, subject) = visit.workspace, action.partition(":")
    job = workspace.jobs.numbered(subject)
    if verb == "cancel" and job:
        workspace.jobs.cancel(job)
    elif verb == "again" and job:
        workspace.jobs.forget(job)
        workspace.jobs.start(job.title, job.task, job.subject)
    elif verb == "dismiss":
        workspace.notice = None
    elif verb == "dismiss-download":
        workspace.downloads = {name: each for name, each in workspace.downloads.items() if name != subject}
    elif verb == "undo":
        workspace.go_back()
    elif verb == "clear":
        workspace.replace_texts(visit.texts.without(draft.TUNNEL, TICKS), say("The form is empty again."))
    elif verb == "detach":
        workspace.replace_texts(
            visit.texts.without(f"{draft.ATTACHED}/{subject}"), say("The table is removed.")
        )
    elif verb == "example":
        text = tunnel_starter(shared_fields(), None, with_examples=True)
        opened = texts_of_file(text, "example", visit.reader.fields)
        notice = say("These values are invented. Use them only to try the app.")
        workspace.replace_texts(FormTexts(visit.texts.without(draft.TUNNEL) | opened), notice)
    elif verb == "download":
        for offer in (offer for offer in content(visit).offers if offer.file_name == subject):
            if (earlier := workspace.jobs.find(offer.task)) and earlier.state in ("cancelled", "failed"):
                workspace.jobs.forget(earlier)
            download = Download(workspace.jobs.start(FILE_JOB, offer.task, subject), secrets.token_hex(4))
            workspace.downloads = workspace.downloads | {subject: download}
    elif own := content(visit).actions.get(verb):
        own()
