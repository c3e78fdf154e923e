"""English text that remembers how it was put together, so that a report can say it in another language."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal

from ruleengine.common.numbers import with_unit

MessageKind = Literal["sentence", "rule", "name", "clause", "amount", "list"]
ABOUT = "{subject}: {problem}"


class Message(str):
    """As a string it is the English for the terminal. A part that is no `Message` is never translated."""

    __slots__ = ("kind", "parts", "source")  # A long inventory can have a problem in each row.

    kind: MessageKind
    source: str
    parts: Mapping[str, Any]

    def __new__(cls, text: str, kind: MessageKind, source: str, parts: Mapping[str, Any]) -> "Message":
        message = str.__new__(cls, text)
        message.kind, message.source, message.parts = kind, source, parts
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (str(self), self.kind, self.source, self.parts)

    def in_terminal(self, text: str) -> "Message":
        """The terminal says it with the names that a user types, where a report says it with titles."""
        return Message(text, self.kind, self.source, self.parts)


def say(template: str, /, **parts: Any) -> Message:
    """Write the template as one literal: `rules translate` finds it in the source code."""
    return Message(template.format_map(parts), "sentence", template, parts)


def rule_text(text: str) -> Message:
    """A title, a word or a sentence from the rules."""
    return text if isinstance(text, Message) else Message(text, "rule", text, {})


def named(name: str, title: str) -> Message:
    """An entry of the rules: its name in the terminal, and its title in a report."""
    return Message(name, "name", title, {})


def about(subject: str, problem: str) -> Message:
    """A problem led by the name of what it concerns. A form, which shows it in place, leaves the name out."""
    return Message(f"{subject}: {problem}", "sentence", ABOUT, {"subject": subject, "problem": problem})


def cited(clause: str) -> Message:
    return Message(clause, "clause", clause, {})


def amount(number: str, unit: str = "") -> Message:
    return Message(with_unit(number, unit), "amount", number, {"unit": unit})


def joined(items: Iterable[str], separator: str = ", ") -> Message:
    listed = [item for item in items if item]
    return Message(separator.join(listed), "list", separator, {"items": listed})
