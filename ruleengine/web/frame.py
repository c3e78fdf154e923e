"""What every page shows around its own content: methods, languages, notices and running work."""

import re
from functools import cache
from typing import Any, NamedTuple

from babel import Locale, UnknownLocaleError

from ruleengine.common.problems import Problem
from ruleengine.common.words import folded
from ruleengine.language.catalogue import Edition
from ruleengine.reports.assessment.context import capitalised
from ruleengine.web.controls import control_id
from ruleengine.web.draft_writing import FILE
from ruleengine.web.guard import MAX_UPLOAD
from ruleengine.web.visit import Visit

_ADVICE_ON_A_FLAG = re.compile(r"(?<=[.?]) [^.?;]*--mapping$|; [^.?;]*--mapping$")


class MethodChoice(NamedTuple):
    id: str
    title: str
    editions: list[Edition]  # Oldest first.


def frame_of(visit: Visit) -> dict[str, Any]:
    workspace, translate = visit.workspace, visit.translate
    downloads = {name: each._replace(job=visit.shown(each.job)) for name, each in workspace.downloads.items()}
    shown = {job.number for job in visit.shown_jobs}
    others = [visit.shown(job) for job in workspace.jobs.running if job.number not in shown]

    def problem_text(problem: Problem) -> str:
        text = _ADVICE_ON_A_FLAG.sub("", translate.message(problem.message))
        if (at := problem.at) and at.line and at.file != FILE:
            text = f"{at}: {text}"
        for upload in workspace.uploads.values():
            text = upload.named_in(text)
        return text

    return {
        "visit": visit,
        "say": visit.say,
        "translate": translate,
        "control_id": control_id,
        "problem_text": problem_text,
        "languages": {code: _language_name(code) for code in visit.library.languages},
        "countries": _methods_by_country(visit),
        "notice": workspace.notice,
        "downloads": downloads,
        "other_jobs": [job for job in others if job.state == "running"],
        "is_working": any(job.state == "running" for job in visit.shown_jobs),
        "max_upload": MAX_UPLOAD,
    }


@cache
def _language_name(code: str) -> str:
    try:
        return capitalised(Locale.parse(code).language_name or code)
    except (UnknownLocaleError, ValueError):
        return code


def _methods_by_country(visit: Visit) -> dict[str, list[MethodChoice]]:
    """Each country's main method comes first."""
    catalogue, countries = visit.catalogue, {}
    for code, country in catalogue.countries.items():
        ids = dict.fromkeys(each.id for each in catalogue.editions.values() if each.country == code)
        every = (
            catalogue.editions_of(method) for method in sorted(ids, key=lambda each: each != country.main)
        )
        if methods := [MethodChoice(own[-1].id, visit.translate(own[-1].title), own) for own in every]:
            countries[visit.translate(country.name)] = methods
    return dict(sorted(countries.items(), key=lambda pair: folded(pair[0])))
