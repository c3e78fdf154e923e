"""Dataclasses that are quick to define.

`dataclass` compiles each method of each class anew, which would be a sixth of a short command's time. So
only the constructor is compiled here, and the classes share their other methods.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


def _described(self: Any) -> str:
    return f"{type(self).__name__}({', '.join(repr(getattr(self, each.name)) for each in fields(self))})"


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def slotted(cls: Class) -> Class:
    """Each object is equal only to itself."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Otherwise dataclass makes one from the signature, slowly.
    made: Any = dataclass(cls, slots=True, eq=False, repr=False)
    made.__repr__ = _described
    return made  # type: ignore[no-any-return]


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: Class) -> Class:
    """Objects with equal fields are equal. Only mypy holds them frozen, since a check at run time is slow."""
    made: Any = slotted(cls)
    values = attrgetter(*made.__match_args__)
    made.__eq__ = lambda self, other: type(other) is made and values(self) == values(other)
    made.__hash__ = lambda self: hash((made, values(self)))
    return made  # type: ignore[no-any-return]
