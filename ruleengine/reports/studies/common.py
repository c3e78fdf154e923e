"""What the pages of the four studies have in common."""

from typing import Any

from ruleengine.common.numbers import rounded, with_unit
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.record import record_of
from ruleengine.reports.studies.pages import MethodLabel, Page, Section, grade_text, quantity
from ruleengine.studies.outcomes import note_text
from ruleengine.studies.study import Study, Variable


def axis_label(variable: Variable) -> str:
    unit = "factor" if variable.is_factor else plain_unit(variable.field.unit)
    return f"{variable.name}, {unit}" if unit else variable.name


def value_text(variable: Variable, number: float) -> str:
    field = variable.field
    if not variable.is_numeric:
        return field.choices[int(number)] if field.choices else ("yes" if number else "no")
    if variable.is_factor:
        return f"×{rounded(number, 4)}"
    return with_unit(rounded(number), plain_unit(field.unit))


def study_page(
    study: Study, kind: str, findings: list[str], record: dict[str, Any], sections: list[Section]
) -> Page:
    """Opens with the tunnel as it is, so that no figure is seen without its status."""
    own = study.own
    value = quantity(study.program, study.result, own.results.get(study.result))
    parts = [
        f"{study.result} {value}",
        *(grade_text(role, own.results.get(name)) for role, name in study.grades.items()),
    ]
    state = ", ".join(parts) if own.results else "no result"
    opening = f"As it is: {state}. Status: {own.status}. {own.reason}"
    if remarks := [note_text(note) for note in dict.fromkeys(study.base.remarks)]:
        sections = [*sections, Section("Notes on the tunnel as it is", bullets=remarks)]
    base = record_of(study.base)
    whole = {key: base[key] for key in ("format", "engine")} | {"assessment": base, "result": study.result}
    name = study.tunnel.name or "Unnamed tunnel"
    return Page(
        kind,
        name,
        [MethodLabel(study.program.heading, study.program.digest)],
        [opening.strip(), *map(note_text, study.base.caveats), *findings],
        whole | record,
        sections,
        own.status,
    )
