"""Files for a user to start from: a tunnel, a method of one of several kinds, and an amendment."""

import datetime
import json
import re
from collections.abc import Mapping
from pathlib import Path

from ruleengine.backends.trace.assessment import assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.common.files import write_output
from ruleengine.common.locations import RULES
from ruleengine.common.problems import Location, fault
from ruleengine.graph.adjustments import Adjustments
from ruleengine.language.catalogue import ID_PATTERN, Catalogue
from ruleengine.language.operations import Constant
from ruleengine.language.program import DEFAULT, Program, clause_order
from ruleengine.reports.rendering import render
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.fields import Field


def tunnel_starter(fields: Mapping[str, Field], program: Program | None, with_examples: bool) -> str:
    """Blank by default: an example left in by mistake would give a wrong result that looks right."""
    wanted = {fields[name].key for name in program.needed_fields} if program else set(fields)
    # A hidden field is listed under its key, unless the method has a field of that name too.
    listed = {field.key: field for field in reversed([*fields.values()]) if field.key in wanted}
    defaults = {
        key: program.definitions[DEFAULT + field.name].cases[0].body.text
        for key, field in listed.items()
        if program and DEFAULT + field.name in program.definitions
    }
    context = {"fields": list(reversed(listed.values())), "defaults": defaults, "filled": with_examples}
    return render(
        "starters/tunnel.yaml", context | {"program": program, "marks": _marks(program) if program else {}}
    )


def _marks(program: Program) -> dict[str, str]:
    needs = needs_of(program).items()
    return {key: "needed" if is_certain else "needed for some tunnels" for key, is_certain in needs}


def needs_of(program: Program) -> dict[str, bool]:
    """The fields that the method may ask of a tunnel that states nothing yet, and whether it surely will."""
    blank = assess(Calculation(program, Tunnel(), Adjustments()))
    needed = {program.fields[name].key for name in blank.lacking}
    return {key: key in needed for key in blank.missing}


def method_starter(
    kind: str, method_id: str, day: datetime.date, catalogue: Catalogue, base: Program | None = None
) -> dict[str, str]:
    """`kind` is method, criterion or transposition. The last extends `base`."""
    if not re.fullmatch(ID_PATTERN, method_id) or "-" not in method_id:
        raise fault(
            "bad-name", f"'{method_id}' is not an id; write a country's code and a name, as in xx-simple"
        )
    if catalogue.editions_of(method_id):
        raise fault("duplicate-edition", f"{method_id} exists already; use --amend to change it")
    country = method_id.partition("-")[0]
    context = {"id": method_id, "day": day, "country": country, "schemas": (RULES / "schemas").as_uri()}
    context |= _inherited(base) if base else {}
    files = {f"{country}/{method_id}/{day}/method.yaml": render(f"starters/{kind}.yaml", context)}
    if country not in catalogue.countries:
        files[f"{country}/jurisdiction.yaml"] = render("starters/jurisdiction.yaml", context)
    return files


def _inherited(base: Program) -> dict[str, object]:
    cited = sorted(
        (base.definitions[name] for name in base.requirements), key=lambda each: clause_order(each.clause)
    )
    clauses = {json.dumps(each.clause, ensure_ascii=False): each.title[:70] for each in cited}
    return {"heading": base.heading, "clauses": clauses, "requirement": next(iter(base.requirements), "NAME")}


def amendment_starter(base: Program, day: datetime.date) -> dict[str, str]:
    heading = base.heading
    constants = [
        definition
        for definition in base.definitions.values()
        if definition.role == "value" and definition.kind == "number" and not definition.stand_in
        if len(definition.cases) == 1 and isinstance(definition.cases[0].body.op, Constant)
    ]
    constants.sort(key=lambda definition: (not definition.name.endswith("rate"), definition.name))
    context = {
        "heading": heading,
        "title": json.dumps(f"{heading.title}, as amended", ensure_ascii=False),
        "day": day,
        "constant": next(iter(constants), None),
        "schemas": (RULES / "schemas").as_uri(),
    }
    return {f"{heading.country}/{heading.id}/{day}/method.yaml": render("starters/amendment.yaml", context)}


def write_starter(folder: Path, files: Mapping[str, str]) -> None:
    for path in (folder / name for name in files):
        if path.exists():
            raise fault("exists", "exists already, and is left as it is", Location(str(path)))
    for name, text in files.items():
        write_output(folder / name, text.encode())
