"""The page with every country's verdict, and why they differ."""

from markupsafe import Markup

from ruleengine.common.messages import say
from ruleengine.reports.comparison_document import comparison_document
from ruleengine.reports.document.html import blocks_in_html
from ruleengine.reports.document.model import Document
from ruleengine.studies.comparison import address_of, compare
from ruleengine.web.files import document_offers, tunnel_stem
from ruleengine.web.tasks import TaskContext
from ruleengine.web.tunnel_state import readable_part
from ruleengine.web.visit import PageContent, Visit

COMPARISON_JOB = say("Comparing the countries")


def content(visit: Visit) -> PageContent:
    state = readable_part(visit)
    if state.problems or not state.tunnel.entries:
        return PageContent({"problems": state.problems, "job": None}, [])
    main = filter(visit.known, visit.catalogue.main_methods())
    addresses = tuple(filter(None, (visit.address, *visit.compared)) if visit.compared else main)
    job = visit.job(COMPARISON_JOB, visit.task(_comparison_page, visit.tunnel.text, addresses))
    offers = document_offers(
        visit, f"{tunnel_stem(visit)}-comparison", _document, visit.tunnel.text, addresses
    )
    return PageContent({"problems": (), "job": job}, offers if job.state == "done" else [])


def _document(context: TaskContext, text: str, addresses: tuple[str, ...]) -> Document:
    methods = map(context.library.method, addresses)
    assessments = (context.assess(context.tunnel(text, method), method) for method in methods)
    distinct = {address_of(each): each for each in assessments}
    return comparison_document(compare(list(distinct.values())), context.translate)


def _comparison_page(context: TaskContext, text: str, addresses: tuple[str, ...]) -> Markup:
    return blocks_in_html(_document(context, text, addresses).blocks)
