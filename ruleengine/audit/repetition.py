"""Makes the method, the tunnel and the report of a record again."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ruleengine.audit.records import Saved, address_in
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.language.catalogue import Catalogue, parse_date
from ruleengine.loading.assessor import Assessor, assessor_for
from ruleengine.studies.comparison import compare
from ruleengine.tunnel.description import Note, Tunnel, slot_name
from ruleengine.tunnel.reader import read_mapping
from ruleengine.tunnel.values import interpretation


def method_of(record: dict[str, Any], folders: Sequence[Path], at: Location) -> Assessor:
    catalogue = Catalogue(folders)
    try:
        catalogue.find(address_in(record))
    except InputError as error:
        code, cause, _ = error.problems[0]
        message = f"{cause.rstrip('.?')}. If the record was made with your own rules, give --rules DIR"
        raise fault(code, message, at) from None
    program = assessor_for(catalogue, address_in(record)).program
    # The day chose the edition of the minimum requirements too.
    return Assessor(catalogue, program, parse_date(record["on"], at) if "on" in record else None)


def tunnel_of(record: dict[str, Any], method: Assessor, at: Location) -> tuple[Tunnel, list[str]]:
    """With the notes on how the original file was read. They are taken on trust, and given for showing."""
    tunnel, trusted = read_mapping(record["tunnel"], method.fields, at), []
    slots = {slot_name(slot): slot for slot in tunnel.entries}
    for note in record["notes"] if isinstance(record.get("notes"), list) else ():
        code, text = (note.get("code"), str(note.get("text"))) if isinstance(note, dict) else ("", "")
        if code == "encoding-guessed":
            tunnel.remarks.append(Note(code, None, text))
            trusted.append(text)
        elif code in ("number-interpreted", "unusual-input"):
            slot = slots.get(re.split("[:,]", text)[0])
            entry = tunnel.entries[slot] if slot else None
            if not (slot and entry) or (entry.remark and entry.remark.text == text):
                continue
            if isinstance(entry.value, tuple):
                tunnel.entries[slot] = entry._replace(remark=Note(code, None, text))
            elif isinstance(entry.value, float) and code == "number-interpreted":
                tunnel.entries[slot] = entry._replace(remark=interpretation(entry.field, entry.value, text))
            trusted.append(text)
    return tunnel, trusted


def written_again(saved: Saved, methods: list[Assessor], assessments: list[Assessment]) -> bytes:
    """It embeds the saved record as it is, so that an untouched report comes out byte for byte."""
    from ruleengine.reports.assessment.documents import annex
    from ruleengine.reports.comparison import comparison_report
    from ruleengine.reports.comparison_document import comparison_document
    from ruleengine.reports.document.writing import written_as
    from ruleengine.reports.rendering import REPORT_SUFFIXES, render
    from ruleengine.reports.report import context_of, report_document
    from ruleengine.reports.translation.translator import translator_for_all

    asked = saved.document.get("report")
    if not isinstance(asked, dict):
        raise fault("not-a-record", "the record does not say how the report was written")
    language = str(asked.get("language"))
    if saved.is_comparison and saved.kind not in REPORT_SUFFIXES:
        # Each method's record carries the user's translations for its own country.
        catalogue = Catalogue(dict.fromkeys(folder for each in methods for folder in each.catalogue.folders))
        document = comparison_document(compare(assessments), translator_for_all(catalogue, language))
        document.record = saved.document
        return written_as(document, saved.kind)
    if saved.is_comparison:
        content = comparison_report(compare(assessments)) | {"record": saved.document}
        return render(f"comparison/report{saved.kind}", content).encode(errors="backslashreplace")
    context, measures = context_of(methods[0], assessments[0], language), asked.get("measures")
    try:
        document = annex(context) if asked.get("is_annex") else report_document(context, saved.kind, measures)
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        if not measures:
            raise
        raise fault("not-a-record", "the record's study of measures is damaged") from None
    document.record = saved.document
    return written_as(document, saved.kind)
