"""The controls with which a user matches the columns of a table to fields, and the mapping that they make."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from ruleengine.inventory.cells import CellReader
from ruleengine.inventory.mapping import NAME
from ruleengine.inventory.survey import Survey, SurveyedColumn
from ruleengine.language.sources import shared_fields
from ruleengine.tunnel.description import Slot, slot_name
from ruleengine.web.controls import Control, ControlMaker
from ruleengine.web.visit import Visit

INVENTORY = "inventory"
COLUMNS = f"{INVENTORY}/column"
IGNORED, KEPT = "-", "+"  # No field has these names.
SAMPLES, MOST_TUBES = 3, 4


class ColumnRow(NamedTuple):
    title: str
    samples: str
    controls: list[Control]
    codes: list[Control]  # for the words in the column that are none of the field's own
    slot: Slot | None


def _token(text: str) -> str:
    """A browser changes quotes and line breaks in the name of a control."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]


class ColumnForm:
    def __init__(self, visit: Visit, survey: Survey) -> None:
        self.visit, self.say, self.fields = visit, visit.say, visit.reader.fields
        self.make = ControlMaker(visit.texts, visit.translate)
        program = visit.reader.program
        keys = {*shared_fields(), *(program.fields[name].key for name in program.needed_fields)}
        self.options = {NAME[0]: self.say("Name of the tunnel")}
        self.options |= self.make.field_options(self.fields[key] for key in keys if key in self.fields)
        self.mapping: dict[str, Any] = {"fields": {}, "ignore": [], "keep": []}
        # A match belongs to a heading and not to a place, so it still holds for a corrected table.
        headings = Counter(column.heading for column in survey.columns)
        names = (
            each.heading + each.letter * (headings[each.heading] > 1 or not each.heading)
            for each in survey.columns
        )
        self.rows = [
            self._row(column, f"{COLUMNS}/{_token(key)}")
            for column, key in zip(survey.columns, names, strict=True)
        ]
        for position, row in enumerate(self.rows):
            if row.slot and (
                twin := next((each for each in self.rows[:position] if each.slot == row.slot), None)
            ):
                row.controls[0].error = self.say(
                    "The column “{column}” gives this too. Keep one.", column=twin.title
                )

    @property
    def has_error(self) -> bool:
        return any(row.controls[0].error for row in self.rows)

    @property
    def is_automatic(self) -> bool:
        return not any(self.mapping.values())

    def _row(self, column: SurveyedColumn, start: str) -> ColumnRow:
        texts, heading = self.visit.texts, column.heading
        found = column.slot and self.options.get(column.slot[0], column.slot[0])
        options = {
            "": self.say("By its heading: {field}", field=found) if found else self.say("Not recognised"),
            IGNORED: self.say("Ignore this column"),
        }
        options |= {KEPT: self.say("Copy it into the results"), **self.options} if heading else {}
        controls = [self.make.select(f"{start}/field", self.say("It holds"), options)]
        chosen, codes = texts.text(f"{start}/field"), list[Control]()
        slot = (chosen, 0) if chosen in self.options else None if chosen else column.slot
        if chosen in (IGNORED, KEPT):
            self.mapping["ignore" if chosen == IGNORED else "keep"].append(heading or column.letter)
        spec: dict[str, Any] = {}
        if slot and slot != NAME:
            described = self.fields[slot[0]]
            if described.per_tube and chosen:
                tubes = {"": self.say("the whole tunnel")}
                tubes |= {
                    str(tube): f"{self.visit.translate('Tube')} {tube}" for tube in range(1, MOST_TUBES + 1)
                }
                controls.append(self.make.select(f"{start}/tube", self.say("Applies to"), tubes))
                slot = slot[0], int(tube) if (tube := controls[-1].text) and tube in tubes else 0
            if described.type == "number" and described.unit:
                text = self.say(
                    "Leave it blank if the table states it, or if it is {unit}.",
                    unit=self.visit.translate.unit(described.unit),
                )
                controls.append(self.make.text(f"{start}/unit", self.say("Unit"), help=text))
                spec |= {"unit": unit} if (unit := texts.text(f"{start}/unit")) else {}
            meanings = dict(self._codes(column, slot[0], start))
            codes = list(meanings.values())
            spec |= (
                {"codes": own}
                if (own := {word: each.text for word, each in meanings.items() if each.text})
                else {}
            )
        if slot and heading and (chosen or spec):
            self.mapping["fields"][slot_name(slot)] = {"column": heading, **spec}
        return ColumnRow(heading or column.letter, " · ".join(column.values[:SAMPLES]), controls, codes, slot)

    def _codes(self, column: SurveyedColumn, key: str, start: str) -> Iterator[tuple[str, Control]]:
        described = self.fields[key]
        reader = CellReader(described, key, "", {}, "", False)
        for word in column.values if described.type in ("choice", "yes-no") else ():
            if reader.read(word).problem:
                control = self.make.value(f"{start}/code/{key}/{_token(word)}", described)
                control.label = self.say("“{word}” means", word=word)
                yield word, control
