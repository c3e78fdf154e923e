"""Where two JSON values differ."""

import json
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ruleengine.common.messages import say

ABSENT: Any = object()
EXCERPT = 120


class Discrepancy(NamedTuple):
    at: str
    recorded: Any
    found: Any

    def record(self) -> dict[str, Any]:
        """A side that lacks the value has no key."""
        sides = {"recorded": self.recorded, "found": self.found}
        return {"at": self.at} | {
            side: json.loads(json.dumps(value), parse_constant=str)  # JSON has no NaN
            for side, value in sides.items()
            if value is not ABSENT
        }


def excerpt(value: Any) -> str:
    if value is ABSENT:
        return say("nothing")
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= EXCERPT else f"{text[:EXCERPT]}…"


def mismatches(
    at: str, recorded: Any, found: Any, relative: float = 0, size: float = 0
) -> Iterator[Discrepancy]:
    """A difference of two numbers is only as exact as they are; `size` is then theirs."""
    if isinstance(recorded, dict) and isinstance(found, dict):
        for key in found | recorded:
            pair = recorded.get(key, ABSENT), found.get(key, ABSENT)
            yield from mismatches(f"{at}.{key}" if at else key, *pair, relative, size)
    elif isinstance(recorded, list) and isinstance(found, list | tuple) and len(recorded) == len(found):
        for position, pair in enumerate(zip(recorded, found, strict=True), 1):
            yield from mismatches(f"{at}[{position}]", *pair, relative, size)
    elif not _agree(recorded, found, relative, size):
        yield Discrepancy(at, recorded, found)


def _agree(recorded: Any, found: Any, relative: float, size: float) -> bool:
    if isinstance(recorded, bool) or isinstance(found, bool):
        return recorded is found  # to Python, yes equals 1
    if isinstance(recorded, int | float) and isinstance(found, int | float):
        return math.isclose(recorded, found, rel_tol=relative, abs_tol=relative * size)
    return bool(recorded == found)


def by_id(items: Any) -> Any:
    """A list of objects by their ids, so that one more or less does not shift all the others."""
    if not isinstance(items, list):
        return items
    keyed: dict[str, Any] = {}
    for item in items:
        key = str(item.get("id")) if isinstance(item, dict) else "None"
        keyed[f"{key} (again, item {len(keyed) + 1})" if key in keyed else key] = item
    return keyed
