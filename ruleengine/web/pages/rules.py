"""The pages of the rules: the list of methods, a method's rule book, and the changes between editions."""

from collections.abc import Callable, Hashable
from typing import Any

from markupsafe import Markup

from ruleengine.common.messages import say
from ruleengine.language.sources import gather
from ruleengine.reports.document.html import blocks_in_html
from ruleengine.reports.document.model import Document
from ruleengine.reports.editions_document import editions_document
from ruleengine.reports.rule_book_document import rule_book_document
from ruleengine.web.controls import ControlMaker
from ruleengine.web.files import document_offers, file_stem
from ruleengine.web.tasks import TaskContext
from ruleengine.web.visit import PageContent, Visit

BOOK_JOB, EDITIONS_JOB = say("Preparing the rule book"), say("Comparing the editions")
OLD, NEW = "editions/old", "editions/new"


def content(visit: Visit) -> PageContent:
    make, editions = ControlMaker(visit.texts, visit.translate), visit.catalogue.editions
    options = {address: address for address in sorted(editions)}
    old, new = (text if (text := visit.texts.text(name)) in editions else "" for name in (OLD, NEW))
    context: dict[str, Any] = {
        "old": make.select(OLD, visit.say("Earlier edition"), options),
        "new": make.select(NEW, visit.say("Later edition"), options),
        "job": None,
    }
    if not (old and new):
        return PageContent(context, [])
    context["job"] = visit.job(EDITIONS_JOB, visit.task(_on_screen, _changes, old, new))
    return PageContent(context, document_offers(visit, file_stem(f"{old}-{new}"), _changes, old, new))


def book_content(visit: Visit) -> PageContent:
    if not (address := visit.known(visit.query.get("method", ""))):
        return PageContent({"edition": None}, [])
    job = visit.job(BOOK_JOB, visit.task(_on_screen, _book, address))
    context = {"edition": visit.catalogue.find(address), "job": job}
    return PageContent(context, document_offers(visit, file_stem(address), _book, address))


def _on_screen(context: TaskContext, build: Callable[..., Document], *arguments: Hashable) -> Markup:
    document = build(context, *arguments)
    anchors = set(document.anchors())
    return blocks_in_html(document.blocks, lambda link: f"#{link}" if link in anchors else "")


def _book(context: TaskContext, address: str) -> Document:
    library = context.library
    return rule_book_document(
        library.method(address).program, library.translator(context.task.language, address)
    )


def _changes(context: TaskContext, old: str, new: str) -> Document:
    catalogue = context.library.catalogue
    for address in (old, new):
        context.library.method(address)  # A fault in the rules is named, and not compared.
    earlier, later = (gather(catalogue, catalogue.find(address)) for address in (old, new))
    return editions_document(earlier, later, context.library.translator(context.task.language, new))
