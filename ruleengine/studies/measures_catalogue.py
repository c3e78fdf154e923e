"""The usual safety measures of `rules/measures.yaml`, as far as they would change a tunnel."""

from collections.abc import Mapping

from ruleengine.common.locations import RULES
from ruleengine.common.problems import Location
from ruleengine.loading.settings_files import read_settings_file
from ruleengine.studies.measures_file import Measure, MeasuresFile
from ruleengine.tunnel.description import Entry, Slot, Tunnel
from ruleengine.tunnel.fields import Field, FieldValue
from ruleengine.tunnel.reader import read_mapping

CATALOGUE = RULES / "measures.yaml"


def catalogue_for(tunnel: Tunnel, fields: Mapping[str, Field]) -> MeasuresFile:
    """`fields` are the shared ones, since a method's own field of the same name may mean something else."""
    at, measures = Location("the catalogue of measures"), []
    for name, spec in read_settings_file(CATALOGUE, ("measures",))["measures"].items():
        changes = read_mapping(spec["set"], fields, at)
        changes.entries = {
            slot: entry for slot, entry in changes.entries.items() if _improves(tunnel, slot, entry)
        }
        is_due = all(
            set(_values(tunnel, field)) & set(choices) for field, choices in spec.get("replaces", {}).items()
        )
        if is_due and changes.entries:
            measures.append(Measure(str(name), str(spec["title"]), changes, 0.0))
    return MeasuresFile(measures, "", 0.0, at, is_catalogue=True)


def _values(tunnel: Tunnel, name: str) -> list[FieldValue]:
    return [entry.value for (field, _), entry in tunnel.stated.items() if field == name]


def _improves(tunnel: Tunnel, slot: Slot, new: Entry) -> bool:
    own = _values(tunnel, slot[0])
    if new.field.type == "number" and isinstance(new.value, float):
        return not own or any(isinstance(value, float) and value > new.value for value in own)
    return set(own) != {new.value}
