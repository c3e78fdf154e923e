"""A comparison of methods as a JSON object."""

from typing import Any

from ruleengine.reports.record import record_of
from ruleengine.reports.requirement_grid import grid_record
from ruleengine.studies.comparison import Comparison, address_of


def comparison_record(comparison: Comparison, with_trace: bool = False, language: str = "") -> dict[str, Any]:
    return {
        "assessments": [record_of(each, with_trace, language) for each in comparison.assessments],
        "differences": [
            {
                "base": address_of(base),
                "other": address_of(other),
                "measure": measure._asdict(),
                "factors": [factor._asdict() for factor in factors],
            }
            for base, other, measure, factors in comparison.differences
        ],
        "requirements": grid_record(comparison.assessments),
    }
