"""Compiles the inner loops with numba, and keeps the machine code in the user's cache folder."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from ruleengine.common.locations import cache_folder, is_private

from .arrays import Floats

Function = TypeVar("Function", bound=Callable[..., Any])

# With `fastmath`, newly compiled code and the same code from the cache would differ in their last bits.
_OPTIONS: dict[str, Any] = {"error_model": "numpy"}


def inner(function: Function) -> Function:
    """For a function that only compiled code calls. It cannot create arrays, and so counts no references."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False, "forceinline": True}
    return cast(Function, numba.njit(**_OPTIONS, **options)(function))


def compiled(function: Function) -> Function:
    """For a function that Python calls. It is compiled on its first call, unless the cache has it."""
    folder, usual = _folder(), numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or usual)  # numba reads it here, and other programs keep their own
    options = {"no_cfunc_wrapper": True, "nogil": True, "cache": bool(folder)}
    try:
        return cast(Function, numba.njit(**_OPTIONS, **options)(function))
    finally:
        numba.config.CACHE_DIR = usual


@cache
def _folder() -> Path | None:
    """numba notices a change only in the file of the called function, so the folder is named after all."""
    fingerprint = hashlib.sha256()
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        source = path.read_bytes()
        if path.name in ("constants.py", "arrays.py") or any(
            mark in source for mark in (b"@inner", b"@compiled", b"Tuple)")
        ):
            fingerprint.update(source)
    try:
        base = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_folder())
        base.mkdir(parents=True, exist_ok=True, mode=0o700)
        folder = base / f"loops-{fingerprint.hexdigest()[:16]}"
        folder.mkdir(exist_ok=True, mode=0o700)
        is_usable = is_private(base.stat()) and is_private(folder.stat()) and os.access(folder, os.W_OK)
    except (OSError, RuntimeError):
        return None
    return folder if is_usable else None


@inner
def clamp(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


# A loop that sums or compares takes one cell at a time. So the costly loops only write their terms, which
# lets them take several cells at once. These two functions then go through the terms.


@inner
def total(terms: Floats) -> float:
    even = odd = 0.0
    for pair in range(terms.size >> 1):
        even, odd = even + terms[2 * pair], odd + terms[2 * pair + 1]
    return even + odd + (terms[terms.size - 1] if terms.size & 1 else 0.0)


@inner
def largest(terms: Floats) -> float:
    """Of terms that are not negative. A NaN is passed over."""
    most = 0.0
    for term in range(terms.size):
        most = max(most, terms[term])
    return most


@inner
def ramp(time: float, start: float, length: float) -> float:
    """0 until `start`, then rising linearly to 1 over `length`."""
    return clamp((time - start) / (length + 1e-30), 0.0, 1.0)
