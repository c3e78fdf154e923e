"""The parts of a form, as its templates take them. Every text in them is in the user's language."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ruleengine.common.messages import say
from ruleengine.reports.translation.translator import Translator
from ruleengine.tunnel.fields import Field
from ruleengine.web.form_texts import FormTexts

NOT_GIVEN = say("not given")


@dataclass
class Control:
    name: str
    label: str
    text: str
    kind: Literal["text", "long", "select", "answer"] = "text"
    options: dict[str, str] = field(default_factory=dict)  # each value with its label
    unit: str = ""
    help: str = ""
    mark: Literal["", "needed", "maybe"] = ""
    error: str = ""
    remark: str = ""  # on how the text was read

    @property
    def id(self) -> str:
        return control_id(self.name)


@dataclass
class ControlTable:
    name: str
    label: str
    rows: list[list[Control]]
    help: str = ""
    mark: str = ""

    @property
    def text(self) -> str:
        return "".join(control.text for row in self.rows for control in row)

    @property
    def error(self) -> str:
        return "".join(control.error for row in self.rows for control in row)


def control_id(name: str) -> str:
    return "_".join(name.split())


class ControlMaker:
    def __init__(
        self,
        texts: FormTexts,
        translate: Translator,
        errors: Mapping[str, str] | None = None,
        remarks: Mapping[str, str] | None = None,
    ) -> None:
        self.texts, self.translate = texts, translate
        self.errors, self.remarks = errors or {}, remarks or {}

    def text(self, name: str, label: str, **more: Any) -> Control:
        found: dict[str, Any] = {"error": self.errors.get(name, ""), "remark": self.remarks.get(name, "")}
        return Control(name, label, self.texts.get(name, ""), **found | more)

    def select(self, name: str, label: str, options: Mapping[str, str], **more: Any) -> Control:
        """A text that is none of the options becomes one, so that it is seen and not lost."""
        own = self.texts.get(name, "")
        every = {"": "", **options} | ({own: own} if own and own not in options else {})
        return self.text(name, label, **{"kind": "select", "options": every} | more)

    def value(self, name: str, described: Field, **more: Any) -> Control:
        translate, label = self.translate, self.translate(described.title)
        if described.choices:
            return self.select(name, label, {each: translate(each) for each in described.choices}, **more)
        if described.type == "yes-no":
            options = {"": translate(NOT_GIVEN), "yes": translate("yes"), "no": translate("no")}
            return self.select(name, label, options, **more)
        return self.text(name, label, unit=translate.unit(described.unit), **more)

    def field_options(self, fields: Iterable[Field]) -> dict[str, str]:
        titles = {each.key: self.translate(each.title) for each in fields}
        return dict(sorted(titles.items(), key=lambda pair: pair[1].casefold()))
