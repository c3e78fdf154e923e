"""The form that describes a tunnel, built from the data of the fields."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ruleengine.common.locations import RULES
from ruleengine.common.messages import say
from ruleengine.common.problems import InputError
from ruleengine.language.program import DEFAULT
from ruleengine.language.sources import shared_fields, shared_fields_by_file
from ruleengine.loading.assessor import Assessor
from ruleengine.loading.settings_files import read_settings_file
from ruleengine.reports.requirement_grid import lists_requirements
from ruleengine.reports.starters import needs_of
from ruleengine.reports.translation.translator import NO_BREAK
from ruleengine.tunnel.description import APPLIES_TO
from ruleengine.tunnel.fields import TUBES, Field
from ruleengine.web import draft
from ruleengine.web.controls import Control, ControlMaker, ControlTable
from ruleengine.web.visit import Visit
from ruleengine.web.workspace import ENGINE

FormItem = Control | ControlTable

_PROJECT = {
    "client": say("Client"),
    "author": say("Prepared by"),
    "checker": say("Checked by"),
    "revision": say("Revision"),
    "date": say("Date"),
}
_SCOPES = (say("this tunnel"), say("the reference tunnel"), say("both"))
_NEEDS: WeakKeyDictionary[Assessor, dict[str, bool]] = WeakKeyDictionary()


class FormGroup(NamedTuple):
    anchor: str
    title: str
    items: list[FormItem]
    further: list[FormItem]  # They are folded away, since few tunnels need them.
    further_title: str = ""


@cache
def _groups() -> dict[str, str]:
    groups = read_settings_file(RULES / "form.yaml", ("parts",))["parts"]
    return {str(file): str(spec["title"]) for file, spec in groups.items()}


def _needs(method: Assessor) -> dict[str, bool]:
    if method not in _NEEDS:
        with ENGINE:
            needs = needs_of(program := method.program)
        # A checklist gives a verdict whatever is lacking, but each field can decide one of its items.
        deciding = (program.fields[name] for name in program.needed_fields if lists_requirements(program))
        plain = (
            each
            for each in deciding
            if each.type != "list" and DEFAULT + each.name not in program.definitions
        )
        _NEEDS[method] = {field.key: False for field in plain} | needs
    return _NEEDS[method]


def _with_minimum(method: Assessor) -> list[Assessor]:
    try:
        return [method, *filter(None, [method.minimum])]
    except InputError:  # The verdict names the fault in those rules.
        return [method]


class TunnelForm:
    def __init__(self, visit: Visit, make: ControlMaker) -> None:
        self.visit, self.make, self.texts, self.say = visit, make, visit.texts, visit.say
        self.fields = visit.reader.fields
        self.chosen = list(filter(None, map(visit.loaded, (visit.address, *visit.compared))))
        self.needs: dict[str, bool] = {}  # Each field that a result may need, and whether every tunnel does.
        for key, is_certain in (pair for method in self.chosen for pair in _needs(method).items()):
            self.needs[key] = is_certain or self.needs.get(key, False)
        # Each field that a chosen method can use, with the first such method.
        self.users = {
            each.program.fields[name].key: method
            for method in reversed(self.chosen)
            for each in _with_minimum(method)
            for name in each.program.needed_fields
        }

    def groups(self) -> list[FormGroup]:
        return [*self._shared(), *self._own(), self._tubes(), self._adjustments(), self._project()]

    def _shared(self) -> Iterator[FormGroup]:
        for file, keys in shared_fields_by_file().items():
            items = {key: self._item(self.fields[key]) for key in keys}
            used = {
                key
                for key in items
                if (key in self.users or not self.chosen) and self.fields[key].type != "list"
            }
            is_first = {key: key in used or key in self.needs for key in items}
            yield FormGroup(
                f"group-{file.partition('.')[0]}",
                self.visit.translate(_groups().get(file, file)),
                [item for key, item in items.items() if is_first[key]],
                [item for key, item in items.items() if not is_first[key]],
                self.say("Lists, and fields that the chosen methods do not use"),
            )

    def _own(self) -> Iterator[FormGroup]:
        left = {name.split("/")[2] for name in self.texts if name.startswith(f"{draft.FIELDS}/")}
        left -= {*shared_fields(), *self.users}
        for method in self.chosen:
            heading = method.program.heading
            keys = [key for key, user in self.users.items() if user is method and key not in shared_fields()]
            if items := [self._item(method.fields[key]) for key in keys if key not in draft.ATTACHMENTS]:
                title = self.say("For {method}", method=self.visit.translate(heading.title))
                yield FormGroup(f"group-{heading.id}-{heading.edition}", title, items, [])
        items = [self._item(self.fields.get(key) or Field(key, key)) for key in sorted(left)]
        if self.texts.rows(draft.OTHERS):
            items.append(
                self._table(draft.OTHERS, self.say("Entries of the file that fit no field"), self._other_row)
            )
        if items:
            yield FormGroup("group-others", self.say("For other methods"), items, [])

    def _item(self, field: Field) -> FormItem:
        name, translate = f"{draft.FIELDS}/{field.key}", self.visit.translate
        mark = {True: "needed", False: "maybe", None: ""}[self.needs.get(field.key)]
        more = {"mark": mark, "help": " ".join(self._help(field))}
        if field.type == "list":

            def row(start: str, _: Mapping[str, str]) -> list[Control]:
                return [self.make.value(f"{start}/{column}", item) for column, item in field.items.items()]

            return self._table(name, translate(field.title), row, **more)
        return self.make.value(name, field, **more | ({"kind": "answer"} if field.type == "yes-no" else {}))

    def _help(self, field: Field) -> Iterator[str]:
        translate = self.visit.translate
        # The description of the number of tubes tells how a file lists them, which the form does itself.
        yield from [translate(field.description)] if field.description and field.key != TUBES else ()
        if field.instead_of in self.fields:
            yield self.say(
                "It takes the place of “{field}”.", field=translate(self.fields[field.instead_of].title)
            )
        if field.example and field.type == "number":
            number, _, unit = field.example.partition(" ")
            yield self.say(
                "For example: {example}.",
                example=f"{number.replace('.', translate.decimal_sign)}{NO_BREAK}{unit}".strip(),
            )
        yield from [self.say("Write “none” if there is none.")] if field.may_be_none else ()
        if (method := self.users.get(field.key)) and DEFAULT + field.name in method.program.definitions:
            yield self.say("If you leave it blank, a default applies.")

    def _table(self, name: str, label: str, row: Any, **more: str) -> ControlTable:
        filled = self.texts.rows(name)
        rows = [row(f"{name}/{number}", filled.get(number, {})) for number in self.texts.row_numbers(name)]
        return ControlTable(name, label, rows, **more)

    def _other_row(self, start: str, _: Mapping[str, str]) -> list[Control]:
        return [
            self.make.text(f"{start}/key", self.say("Name")),
            self.make.text(f"{start}/value", self.say("Value")),
        ]

    def _offered(self) -> list[Field]:
        return [self.fields[key] for key in {*shared_fields(), *self.users} if key in self.fields]

    def _tubes(self) -> FormGroup:
        count = self.texts.text(f"{draft.FIELDS}/{TUBES}")
        numbers = {
            str(tube): str(tube)
            for tube in range(1, (int(count) if count.isdecimal() and len(count) < 3 else 2) + 1)
        }
        options = self.make.field_options(field for field in self._offered() if field.per_tube)

        def row(start: str, cells: Mapping[str, str]) -> list[Control]:
            value = self.make.value(
                f"{start}/value", self.fields.get(cells.get("field", "")) or Field("", "")
            )
            value.label = self.say("Value")
            return [
                self.make.select(f"{start}/tube", self.visit.translate("Tube"), numbers),
                self.make.select(f"{start}/field", self.say("Input"), options),
                value,
            ]

        text = self.say(
            "A tube's own value is taken as written: its own traffic, and its gradient in its own direction."
        )
        table = self._table(draft.TUBE_VALUES, self.say("Values that differ in one tube"), row, help=text)
        return FormGroup("group-tubes", self.say("Single tubes"), [table], [])

    def _adjustments(self) -> FormGroup:
        make, translate = self.make, self.visit.translate
        methods = {each.id: each.id for each in self.visit.catalogue.editions.values()}
        scopes = dict(zip(APPLIES_TO, map(translate, _SCOPES), strict=True))

        def row(start: str, cells: Mapping[str, str]) -> list[Control]:
            method = make.select(f"{start}/method", self.say("Method"), methods)
            if self.visit.address and "method" in cells and cells["method"] not in self.visit.method_names:
                method.remark = self.say("This is not the chosen method.")
            return [
                method,
                make.text(f"{start}/name", self.say("Name")),
                make.text(f"{start}/value", self.say("Value")),
                make.select(f"{start}/applies_to", self.say("Applies to"), scopes),
                make.text(f"{start}/reason", self.say("Reason")),
            ]

        text = self.say(
            "An override puts your own figure in place of one of the method's. It needs a reason, which the "
            "report prints. To find a figure's name, click on the figure."
        )
        items: list[FormItem] = [self._table(draft.OVERRIDES, self.say("Overrides"), row, help=text)]
        if rows := list(self._readings()):
            text = self.say("You can choose readings on the page “Verdict”.")
            items.insert(0, ControlTable(draft.READINGS, self.say("Readings"), rows, help=text))
        return FormGroup("group-adjustments", self.say("Readings and overrides"), items, [])

    def _readings(self) -> Iterator[list[Control]]:
        translate = self.visit.translate
        for place, chosen in self.texts.under(draft.READINGS).items():
            address, _, name = place.partition("/")
            method = self.visit.loaded(self.visit.known(address))
            reading = method.program.readings.get(name) if method else None
            title = f"{translate(reading.title) if reading else name} ({address})"
            choices = {choice: translate(text) for choice, text in reading.choices.items()} if reading else {}
            yield [
                self.make.select(f"{draft.READINGS}/{place}", title, choices),
                self.make.text(f"{draft.READING_REASONS}/{place}/{chosen}", self.say("Reason")),
            ]

    def _project(self) -> FormGroup:
        make, options = self.make, self.make.field_options(self._offered())
        items: list[FormItem] = [
            make.text(f"{draft.PROJECT}/{fact}", self.visit.translate(label))
            for fact, label in _PROJECT.items()
        ]
        items.append(make.text(f"{draft.PROJECT}/description", self.say("Description"), kind="long"))

        def row(start: str, _: Mapping[str, str]) -> list[Control]:
            return [
                make.text(f"{start}/text", self.say("Source")),
                make.select(f"{start}/field", self.say("Input"), options),
            ]

        items.append(self._table(draft.SOURCES, self.say("Where the inputs come from"), row))
        return FormGroup("group-project", self.say("Project, for the report"), items, [])
