"""Python's garbage collector and its stack, for work on long tables and large calculations."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import ParamSpec, TypeVar

Parameters = ParamSpec("Parameters")
Result = TypeVar("Result")

STACK_ROOM = 2**16  # slots; a thousand ordinary frames fit into as many


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """Python would search the objects for cycles again and again as they pile up, and there are none."""
    usual = gc.get_threshold()
    gc.set_threshold(500_000, 50, 50)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def with_stack_room(function: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    """For deep recursion, which would otherwise ask the operating system for memory very often.

    CPython keeps its frames in blocks of 16 kB. It asks the system for a block at each call that needs one,
    and gives it back on return. A very large frame gets a block of twice its size, and the calls below it
    fit into the rest.
    """

    def in_large_frame(*arguments: Parameters.args, **options: Parameters.kwargs) -> Result:
        return function(*arguments, **options)

    in_large_frame.__code__ = in_large_frame.__code__.replace(co_stacksize=STACK_ROOM)
    return wraps(function)(in_large_frame)
