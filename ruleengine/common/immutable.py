"""Dataclasses that are quick to define.

`dataclass` compiles each method of each class anew, which would be a sixth of a short command's time. These
classes share their methods instead.
"""

from dataclasses import MISSING, Field, dataclass, field, fields
from functools import cache
from operator import attrgetter
from types import CodeType, FunctionType
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


def _described(self: Any) -> str:
    shown = (repr(getattr(self, each.name)) for each in fields(self) if each.repr)
    return f"{type(self).__name__}({', '.join(shown)})"


@cache
def _constructor_code(count: int) -> CodeType:
    """`def __init__(self, f0, f1): self.f0 = f0; self.f1 = f1`, for so many fields."""
    names = [f"f{position}" for position in range(count)]
    source = f"def __init__(self, {', '.join(names)}): {'; '.join(f'self.{name} = {name}' for name in names)}"
    code: CodeType = compile(source, "<constructor>", "exec").co_consts[0]
    return code


def _constructor(cls: Any) -> FunctionType:
    names = cls.__match_args__
    code = _constructor_code(len(names)).replace(co_varnames=("self", *names), co_names=names)
    defaults = tuple(each.default for each in fields(cls) if each.default is not MISSING)
    return FunctionType(code.replace(co_qualname=f"{cls.__name__}.__init__"), {}, None, defaults)


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def slotted(cls: Class) -> Class:
    """Each object is equal only to itself."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Otherwise dataclass makes one from the signature, slowly.
    has_factories = any(isinstance(default, Field) for default in vars(cls).values())
    made: Any = dataclass(cls, slots=True, init=has_factories, eq=False, repr=False)
    if not has_factories:
        made.__init__ = _constructor(made)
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
