"""Brings a tunnel and a compiled method together."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial

from ruleengine.backends.trace.assessment import Assessment, assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.caveats import unmet_minimum, verdict_caveats
from ruleengine.backends.trace.simulations import Progress, Simulations
from ruleengine.common.messages import named, rule_text, say
from ruleengine.common.problems import InputError, Location, closest, fault
from ruleengine.graph.adjustments import Adjustments, adjustments_for
from ruleengine.language.catalogue import Catalogue, parse_date
from ruleengine.language.program import Program
from ruleengine.language.sources import KnownFields, gather
from ruleengine.loading.programs import load_program
from ruleengine.tunnel.description import (
    Entry,
    MethodRequests,
    Note,
    Request,
    Slot,
    Tunnel,
    slot_name,
    written,
)
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.reader import PYTHON
from ruleengine.tunnel.values import read_entry

_UNADJUSTED = Adjustments()


def assessor_for(catalogue: Catalogue, address: str, on: datetime.date | str | None = None) -> "Assessor":
    day = None if on is None else parse_date(on)
    return Assessor(catalogue, load_program(gather(catalogue, catalogue.find(address, day))), day)


def _read_as(field: Field, entry: Entry, slot: Slot) -> Entry:
    return read_entry(field, written(entry.field, entry.value), entry.at, slot_name(slot))


class Assessor:
    def __init__(self, catalogue: Catalogue, program: Program, on: datetime.date | None = None) -> None:
        self.on = on
        self.catalogue = catalogue
        self.program = program
        self.fields = KnownFields(catalogue, program.fields)
        self._own_rules = None
        if catalogue.folders:
            from ruleengine.loading.own_rules import OwnRules

            self._own_rules = OwnRules(catalogue)

    def assess(
        self,
        tunnel: Tunnel,
        readings: Mapping[str, str],
        at: Location = PYTHON,
        progress: Progress | None = None,
    ) -> Assessment:
        calculation = Calculation(self.program, *self.prepared(tunnel, readings, at), Simulations(progress))
        return self.assessment_of(calculation)

    def assessment_of(self, calculation: Calculation) -> Assessment:
        """With the notes that stand beside its verdict, which are worked out when they are first read."""
        assessment = assess(calculation)
        assessment.find_caveats, assessment.find_minimum = self._caveats, self._under_minimum
        assessment.on = str(self.on or "")
        if self._own_rules:
            assessment.own_rules = partial(self._own_rules.carried, self.program, calculation.tunnel)
        return assessment

    def _under_minimum(self, assessment: Assessment) -> Assessment | None:
        if not self.minimum:
            return None
        calculation, known = assessment.calculation, self.minimum.program.readings
        # A method that extends the minimum requirements shares their readings.
        readings = {
            name: choice for name, choice in calculation.adjustments.readings.items() if name in known
        }
        return self.minimum.assess(calculation.tunnel, readings)

    def _caveats(self, assessment: Assessment) -> Iterator[Note]:
        if assessment.status != "needs-input" and self.minimum:
            try:
                yield from unmet_minimum(assessment.minimum) if assessment.minimum else ()
            except InputError as error:
                text = say(
                    "The minimum requirements are not checked, as {method} refuses this tunnel: {cause}",
                    method=named(self.minimum.program.heading.id, self.minimum.program.heading.title),
                    cause=rule_text(error.problems[0].message),
                )
                yield Note("minimum-unchecked", None, text)
        yield from verdict_caveats(assessment)

    @cached_property
    def minimum(self) -> "Assessor | None":
        heading = self.program.heading
        method_id = self.catalogue.countries[heading.country].minimum
        if method_id in ("", heading.id):
            return None
        try:
            return assessor_for(self.catalogue, method_id, self.on)
        except InputError as error:
            if error.problems[0].code != "not-in-force":
                raise
            return None

    @property
    def names_in_a_file(self) -> list[str]:
        """The keys under `methods` that speak of this method. A later one has the last word."""
        heading = self.program.heading
        country = self.catalogue.countries[heading.country]
        return [
            *[country.code] * (country.main == heading.id),
            heading.id,
            f"{heading.id}@{heading.edition}".lower(),
        ]

    def prepared(
        self, tunnel: Tunnel, readings: Mapping[str, str], at: Location
    ) -> tuple[Tunnel, Adjustments]:
        """A copy in this method's fields, which records the readings so that it can be assessed again."""
        heading, entries = self.program.heading, tunnel.stated
        fields, hidden_fields = self.program.fields, self.program.hidden_fields
        for slot, entry in list(entries.items()):
            own = fields.get(slot[0], entry.field)
            if own is not entry.field and own != entry.field:
                entries[slot] = _read_as(own, entry, slot)
            for hidden in hidden_fields.get(slot[0], ()):
                # The entry may be meant for the field that hides this one, and make no sense here.
                with suppress(InputError):
                    entries[hidden.name, slot[1]] = _read_as(hidden, entry, slot)
        if not (readings or tunnel.requests):
            return replace(tunnel, entries=entries), _UNADJUSTED
        own_names = self.names_in_a_file
        requests = dict(tunnel.requests)
        if readings:
            last = next((name for name in reversed(own_names) if name in requests), heading.id)
            block = requests.get(last, MethodRequests(at))
            chosen = {name: Request(str(choice), "", at) for name, choice in readings.items()}
            requests[last] = replace(block, readings=block.readings | chosen)
        copy = replace(
            tunnel,
            entries=entries,
            requests=requests,
            remarks=[*tunnel.remarks, *self._unknown_methods(tunnel)],
        )
        return copy, adjustments_for(self.program, [requests[name] for name in own_names if name in requests])

    def _unknown_methods(self, tunnel: Tunnel) -> Iterable[Note]:
        """A file may speak of a method from a folder that is not loaded, but a misspelt id must not pass."""
        editions = self.catalogue.editions
        known = [
            *self.catalogue.countries,
            *(edition.id for edition in editions.values()),
            *map(str.lower, editions),
        ]
        for name, block in tunnel.requests.items():
            if name not in known:
                if "@" not in name and (match := closest(name, known, likeness=0.8)):
                    raise fault(
                        "unknown-method", f"methods: there is no '{name}'; did you mean '{match}'?", block.at
                    )
                text = say("methods: '{name}' is not loaded, so its block has no effect.", name=name)
                yield Note("unknown-method", None, text)
