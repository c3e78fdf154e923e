"""The files that pages offer, as tasks that give their bytes."""

import json
import re
from collections.abc import Callable, Hashable, Mapping
from typing import Any

import yaml

from ruleengine.common.messages import Message, say
from ruleengine.loading.settings_files import FORMAT
from ruleengine.reports.assessment.documents import annex
from ruleengine.reports.document.model import Document
from ruleengine.reports.document.writing import written_as
from ruleengine.reports.report import context_of, report_document
from ruleengine.web import draft
from ruleengine.web.tasks import TaskContext
from ruleengine.web.visit import Offer, Visit

FORMATS = {".docx": say("Report in Word"), ".pdf": say("Report as PDF")}


def file_stem(name: str, otherwise: str = "tunnel") -> str:
    return re.sub(r"[^\w]+", "-", name).strip("-")[:60] or otherwise


def tunnel_stem(visit: Visit) -> str:
    return file_stem(visit.texts.text(draft.NAME))


def document_offers(
    visit: Visit, stem: str, build: Callable[..., Document], *arguments: Hashable
) -> list[Offer]:
    return [
        Offer(label, stem + suffix, visit.task(_document_file, suffix, build, *arguments))
        for suffix, label in FORMATS.items()
    ]


def _document_file(
    context: TaskContext, suffix: str, build: Callable[..., Document], *arguments: Any
) -> bytes:
    return written_as(build(context, *arguments), suffix)


def report_offers(visit: Visit, formats: Mapping[str, Message] = FORMATS) -> list[Offer]:
    stem = f"{tunnel_stem(visit)}-{file_stem(visit.address)}"
    return [
        Offer(label, stem + suffix, visit.task(report_file, suffix, visit.tunnel.text))
        for suffix, label in formats.items()
    ]


def report_file(
    context: TaskContext, suffix: str, text: str, measures: Mapping[str, Any] | None = None
) -> bytes:
    """It is the report that `assess --report` writes, so `verify` can write it again."""
    report = context_of(context.method, context.assess(context.tunnel(text)), context.task.language)
    return written_as(report_document(report, suffix, measures), suffix)


def annex_file(context: TaskContext, suffix: str, text: str) -> bytes:
    report = context_of(context.method, context.assess(context.tunnel(text)), context.task.language)
    return written_as(annex(report), suffix)


def settings_file(_: TaskContext, document: str) -> bytes:
    """A mapping or a file of measures, given as JSON, for the command line."""
    return yaml.safe_dump(
        {"format": int(FORMAT), **json.loads(document)}, allow_unicode=True, sort_keys=False
    ).encode()
