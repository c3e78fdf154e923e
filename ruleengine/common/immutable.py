"""A frozen dataclass that is quick to define and to make."""

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


def _described(self: Any) -> str:
    return f"{type(self).__name__}({', '.join(repr(getattr(self, each.name)) for each in fields(self))})"


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: Class) -> Class:
    """Only mypy holds it frozen. Checking that at run time adds a tenth to the time of a short command."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Otherwise dataclass makes one from the signature, slowly.
    made: Any = dataclass(cls, slots=True, unsafe_hash=True, repr=False)
    made.__repr__ = _described
    return made  # type: ignore[no-any-return]
