"""What a result rests on besides the method as shipped: the user's overrides, readings, rules and data."""

from dataclasses import replace
from typing import Any

from ruleengine.backends.trace.alternatives import Outcome, outcome_for, without_overrides
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.remarks import override_named, quantity_of
from ruleengine.backends.trace.what_ifs import under
from ruleengine.common.locations import JURISDICTIONS
from ruleengine.common.messages import cited, named
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import gather
from ruleengine.loading.assessor import Assessor
from ruleengine.tunnel.reader import PYTHON


def basis_of(method: Assessor, assessment: Assessment, language: str) -> dict[str, Any]:
    calculation, program = assessment.calculation, assessment.program
    tunnel, chosen = calculation.tunnel, calculation.adjustments.readings
    used = {node.key.name for node in assessment.used}
    overrides = _overrides(method, assessment)
    applied = [each for each in overrides if each["is_used"]]
    return {
        "overrides": overrides,
        "without_overrides": _headline(assessment, without_overrides(assessment)) if applied[1:] else None,
        "readings": [
            {
                "name": named(name, reading.title),
                "choice": named(chosen[name], reading.choices[chosen[name]]),
                "default": named(reading.default, reading.choices[reading.default]),
                "clause": cited(reading.clause),
            }
            for name, reading in program.readings.items()
            if chosen.get(name, reading.default) != reading.default and (name in used or not used)
        ],
        "rules": [_rules(each) for each in (method, method.minimum) if each],
        "own_wording": [
            name
            for texts in assessment.own_rules(language)
            for name in texts
            if name.count("/") < 3  # They lie beside the editions: translations, headings and countries.
        ],
        "on": assessment.on or None,
        "events": len(tunnel.events),
        "hazards": len(tunnel.hazards),
    }


def _overrides(method: Assessor, assessment: Assessment) -> list[dict[str, Any]]:
    calculation = assessment.calculation
    adjustments, applied = calculation.adjustments, {n.override.text for n in assessment.used if n.override}
    found = {}
    for override in (each for group in adjustments.overrides.values() for each in group):
        if override.text in found:
            continue
        is_used = override.text in applied
        found[override.text] = {
            "name": override_named(override),
            "value": quantity_of(assessment.program, override.address.definition, override.value, 10),
            "reason": override.reason,
            "is_used": is_used,
            "without": _headline(assessment, _without(method, assessment, override.text))
            if is_used
            else None,
        }
    return list(found.values())


def _without(method: Assessor, assessment: Assessment, name: str) -> Outcome:
    calculation = assessment.calculation
    requests = {
        address: replace(block, overrides={key: each for key, each in block.overrides.items() if key != name})
        for address, block in calculation.tunnel.requests.items()
    }
    _, rest = method.prepared(replace(calculation.tunnel, requests=requests), {}, PYTHON)
    return outcome_for(under(calculation, rest, calculation.adjustments.overrides))


def _headline(assessment: Assessment, outcome: Outcome) -> dict[str, Any]:
    """The verdict, and the figure that decides it."""
    heading, definitions = assessment.program.heading, assessment.program.definitions
    names = [heading.headline.get("verdict", ""), heading.headline.get("ratio", ""), heading.results[0]]
    return {
        "status": outcome.status,
        "results": {
            named(name, definitions[name].title): outcome.values[name]
            for name in names
            if name in outcome.values
        },
        "reason": outcome.reason,
    }


def _rules(method: Assessor) -> dict[str, Any]:
    """Own rules are set against our edition of the same name, or else against the one that they extend."""
    catalogue, heading = method.catalogue, method.program.heading
    edition = catalogue.find(f"{heading.id}@{heading.edition}")
    lineage = catalogue.lineage(edition)
    found = {
        "method": named(edition.address, heading.title),
        "is_shipped": True,
        "compared_with": None,
        "changes": [],
    }
    if all(link.root == JURISDICTIONS for link in lineage):
        return found
    from ruleengine.studies.editions import Editions  # It brings in jsonschema.

    shipped = Catalogue()
    namesakes = [shipped.editions[link.address] for link in lineage if link.address in shipped.editions]
    if not (ours := namesakes or shipped.editions_of(edition.id)):
        return found | {"is_shipped": False}
    changes = Editions(gather(shipped, ours[-1]), gather(catalogue, edition)).changes()
    listed = [change._asdict() for change in changes]
    return found | {"is_shipped": False, "compared_with": ours[-1].address, "changes": listed}
