"""The measures that a user can tick and price, and the file of measures that the ticked ones make."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ruleengine.common.messages import say
from ruleengine.common.problems import InputError, Problem
from ruleengine.language.sources import shared_fields
from ruleengine.studies.measures import are_alternatives
from ruleengine.studies.measures_catalogue import catalogue_for
from ruleengine.studies.measures_file import Measure, read_measures
from ruleengine.tunnel.description import Tunnel, written
from ruleengine.tunnel.fields import PROTECTION, Field
from ruleengine.tunnel.reader import read_mapping
from ruleengine.web.controls import Control, ControlMaker
from ruleengine.web.draft import typed_text
from ruleengine.web.visit import Visit

MEASURES = "measures"
TICKS, PRICES, OWN = f"{MEASURES}/tick", f"{MEASURES}/price", f"{MEASURES}/own"
_PRICE_PARTS = {
    "cost": say("Cost, paid once"),
    "life": say("Service life in years"),
    "yearly_cost": say("Cost each year"),
}
_TERMS = {"currency": say("Currency"), "discount_rate": say("Discount rate in per cent")}


@dataclass
class MeasureRow:
    name: str
    title: str
    measure: Measure | None  # None while a measure of the user's own is not complete
    controls: list[Control]  # that describe such a measure
    prices: list[Control]
    is_ticked: bool = False
    rival: str = ""  # the title of a ticked measure that sets the same thing
    price_error: str = ""


class MeasuresForm:
    def __init__(self, visit: Visit, tunnel: Tunnel) -> None:
        self.visit, self.texts, self.fields = visit, visit.texts, visit.reader.fields
        self.make = ControlMaker(visit.texts, visit.translate)
        self.terms = [
            self.make.text(f"{MEASURES}/{key}", visit.translate(text)) for key, text in _TERMS.items()
        ]
        usual = catalogue_for(tunnel, shared_fields()).measures
        self.rows = [self._row(each.name, visit.translate(each.title), each, []) for each in usual]
        self.rows += self._own_rows()
        self.ticked: list[MeasureRow] = []
        for row in (row for row in self.rows if row.measure and self.texts.text(f"{TICKS}/{row.name}")):
            row.is_ticked = not self._rival_of(row)
            self.ticked += [row] * row.is_ticked
        for row in (row for row in self.rows if not row.is_ticked):
            row.rival = self._rival_of(row)
        self.yearly_cost = self._yearly_cost()

    def document(self, with_prices: bool) -> dict[str, Any]:
        """As a file of measures holds it."""
        return self._document(self.ticked, with_prices)

    def _document(self, rows: list[MeasureRow], with_prices: bool) -> dict[str, Any]:
        terms = {
            key: text for key in _TERMS if with_prices and (text := self.texts.text(f"{MEASURES}/{key}"))
        }
        measures = {}
        for row in rows:
            entries = row.measure.changes.entries.items() if row.measure else ()
            settings = {name: typed_text(written(each.field, each.value)) for (name, _), each in entries}
            prices = self.texts.under(f"{PRICES}/{row.name}") if with_prices else {"yearly_cost": "0"}
            measures[row.name] = {"title": row.title, "set": settings, **prices}
        return {**terms, "measures": measures}

    def _row(self, name: str, title: str, measure: Measure | None, controls: list[Control]) -> MeasureRow:
        translate = self.visit.translate
        prices = [
            self.make.text(f"{PRICES}/{name}/{key}", translate(text)) for key, text in _PRICE_PARTS.items()
        ]
        return MeasureRow(name, title, measure, controls, prices)

    def _own_rows(self) -> Iterator[MeasureRow]:
        program, visit = self.visit.reader.program, self.visit
        usable = (program.fields[name] for name in program.needed_fields)
        fields = {each.key: each for each in (*shared_fields().values(), *usable) if each.type != "list"}
        # A situation, such as the congestion, can also be changed by a measure.
        options = self.make.field_options(each for each in fields.values() if each.role == PROTECTION)
        options |= self.make.field_options(each for each in fields.values() if each.role != PROTECTION)
        for number in self.texts.row_numbers(OWN):
            start = f"{OWN}/{number}"
            title, key, text = (
                self.texts.text(f"{start}/{column}") for column in ("title", "field", "value")
            )
            value = self.make.value(f"{start}/value", fields.get(key) or Field("", ""))
            value.label, measure, name = visit.say("New value"), None, f"own_{number + 1}"
            try:
                changes = read_mapping({key: text}, self.fields) if key in fields and text else None
                measure = Measure(name, title, changes, 0.0) if changes else None
            except InputError as error:
                value.error = visit.translate.problem(error.problems[0])
            controls = [
                self.make.text(f"{start}/title", visit.say("Your own measure")),
                self.make.select(f"{start}/field", visit.say("It changes"), options),
                value,
            ]
            yield self._row(name, title or f"{options.get(key)}: {text}", measure, controls)

    def _rival_of(self, row: MeasureRow) -> str:
        rivals = (
            each
            for each in self.ticked
            if each.measure and row.measure and are_alternatives(each.measure, row.measure)
        )
        return next((each.title for each in rivals), "")

    def _explained(self, problem: Problem, row: MeasureRow) -> str:
        if problem.code == "missing-key":
            return self.visit.say("Give a cost each year, or a cost that is paid once and its service life.")
        return self.visit.translate.problem(problem).removeprefix(f"{row.name}, ")

    def _yearly_cost(self) -> float | None:
        """None unless every ticked measure has a price that can be read."""
        costs = []
        for row in (row for row in self.ticked if self.texts.under(f"{PRICES}/{row.name}")):
            try:
                costs.append(read_measures(self._document([row], True), self.fields).measures[0].yearly_cost)
            except InputError as error:
                row.price_error = self._explained(error.problems[0], row)
        return math.fsum(costs) if costs and len(costs) == len(self.ticked) else None
