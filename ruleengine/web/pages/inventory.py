"""The page on which a table of tunnels is matched to the fields, assessed and sorted."""

import json
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from markupsafe import Markup

from ruleengine.common.messages import say
from ruleengine.inventory.mapping import NAME, mapping_in
from ruleengine.inventory.reading import read_inventory
from ruleengine.inventory.survey import Survey, sheets_of, survey_of
from ruleengine.inventory.table import Inventory
from ruleengine.reports.document.html import blocks_in_html
from ruleengine.reports.document.model import Document
from ruleengine.reports.inventory_document import inventory_document
from ruleengine.reports.inventory_table import write_results
from ruleengine.studies.inventory import MethodRun, run_method
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import PYTHON
from ruleengine.web.column_form import INVENTORY, ColumnForm
from ruleengine.web.files import document_offers, file_stem, settings_file
from ruleengine.web.result_table import ResultTable, result_table
from ruleengine.web.tasks import TaskContext, Upload
from ruleengine.web.tunnel_state import readable_part
from ruleengine.web.visit import Offer, PageContent, Visit

SURVEY_JOB, INVENTORY_JOB = say("Reading the table"), say("Assessing the inventory")
SHEET, DEFAULTS, SORT, PAGE = (f"{INVENTORY}/{name}" for name in ("sheet", "defaults", "sort", "page"))


class InventoryResults(NamedTuple):
    table: ResultTable
    summary: Markup
    has_any: bool


class InventoryRequest(NamedTuple):
    upload: Upload
    sheet: str
    mapping: str  # as JSON
    defaults: str  # the text of a tunnel file


def content(visit: Visit) -> PageContent:
    upload, texts = visit.workspace.uploads.get(INVENTORY), visit.texts
    problems = readable_part(visit).problems if texts.text(DEFAULTS) else ()
    context: dict[str, Any] = {
        "upload": upload,
        "problems": problems,
        "survey_job": None,
        "form": None,
        "job": None,
    }
    if not (upload and visit.address):
        return PageContent(context, [])
    context["survey_job"] = visit.job(SURVEY_JOB, visit.task(_survey, upload, texts.text(SHEET)))
    if not context["survey_job"].result:
        return PageContent(context, [])
    survey, sheets = context["survey_job"].result
    form = context["form"] = ColumnForm(visit, survey)
    best = visit.say("The one that fits best") + f": {survey.sheet}" * (texts.text(SHEET) not in sheets)
    options = {"": best} | {title: title for title in sheets}
    context["sheet"] = form.make.select(SHEET, visit.say("Worksheet"), options) if sheets[1:] else None
    if problems or form.has_error or not {row.slot for row in form.rows} - {None, NAME}:
        return PageContent(context, [])
    mapping = json.dumps({key: part for key, part in form.mapping.items() if part})
    # With no choice of the user's, the reader chooses and says which worksheets it left out.
    sheet = survey.sheet if texts.text(SHEET) in sheets else ""
    request = InventoryRequest(upload, sheet, mapping, visit.tunnel.text if texts.text(DEFAULTS) else "")
    job = context["job"] = visit.job(INVENTORY_JOB, visit.task(_results, request))
    if not job.result:
        return PageContent(context, [])
    stem = file_stem(PurePath(upload.name).stem)
    offers = [
        *document_offers(visit, f"{stem}-results", _document, request),
        Offer(say("Results in Excel"), f"{stem}-results.xlsx", visit.task(_workbook, request)),
        Offer(say("Mapping of the columns"), f"{stem}-mapping.yaml", visit.task(settings_file, mapping)),
    ]
    return PageContent(context | _sorted_page(visit, job.result.table), offers)


def _sorted_page(visit: Visit, table: ResultTable) -> dict[str, Any]:
    """A minus before the column's name sorts it downwards."""
    sort = visit.texts.text(SORT)
    sort = sort if sort.removeprefix("-") in table.headings else "line"
    asked = visit.texts.text(f"{PAGE}/{sort}")
    page = min(max(1, int(asked)), table.pages) if asked.isdecimal() and len(asked) < 9 else 1
    return {
        "sort": sort,
        "page": page,
        "rows": table.page(page, sort.removeprefix("-"), sort.startswith("-")),
    }


def _survey(context: TaskContext, upload: Upload, sheet: str) -> tuple[Survey, list[str]]:
    sheets = sheets_of(upload.path)
    return survey_of(upload.path, context.method.fields, sheet if sheet in sheets else None), sheets


def _run(context: TaskContext, request: InventoryRequest) -> tuple[Inventory, MethodRun]:
    method = context.method
    mapping = mapping_in(json.loads(request.mapping), PYTHON, method.fields)
    needed, sheet = method.program.needed_fields, request.sheet or None
    inventory = read_inventory(request.upload.path, mapping, method.fields, needed, (), sheet)
    defaults = context.tunnel(request.defaults) if request.defaults else Tunnel()
    label = method.program.heading.id
    return inventory, run_method(label, method, inventory, defaults, {}, PYTHON, context.progress)


def _results(context: TaskContext, request: InventoryRequest) -> InventoryResults:
    inventory, run = _run(context, request)
    document = inventory_document([inventory], [run], request.upload.name, context.translate)
    table = result_table(inventory, run, context.translate)
    return InventoryResults(table, blocks_in_html(document.blocks), bool(run.outcomes.has_result.any()))


def _document(context: TaskContext, request: InventoryRequest) -> Document:
    inventory, run = _run(context, request)
    return inventory_document([inventory], [run], request.upload.name, context.translate)


def _workbook(context: TaskContext, request: InventoryRequest) -> bytes:
    inventory, run = _run(context, request)
    with TemporaryDirectory(dir=request.upload.path.parent) as folder:
        write_results(path := Path(folder, "results.xlsx"), [inventory], [run])
        return path.read_bytes()
