"""What can be said about a tunnel."""

import math
from collections.abc import Mapping
from dataclasses import field
from typing import Any, Literal

from ruleengine.common.immutable import immutable

TUBE = "tube"  # the built-in dimension
TUBES = "tubes"  # the field that counts its members

PROTECTION, SITUATION = "protection", "situation"

FieldType = Literal["number", "count", "choice", "yes-no", "list"]
# A number in the field's unit (infinity for `none`), a choice, a yes or no, or the items of a list.
FieldValue = float | str | bool | tuple[dict[str, float], ...]


@immutable
class Field:
    name: str
    title: str
    type: FieldType = "number"
    unit: str = ""
    description: str = ""
    example: str = ""
    choices: tuple[str, ...] = ()
    synonyms: Mapping[str, str] = field(default_factory=dict)
    unit_synonyms: Mapping[str, str] = field(default_factory=dict)
    limits: tuple[float, float] = (-math.inf, math.inf)
    plausible: tuple[float, float] | None = None
    may_be_none: bool = False
    per_tube: bool = True
    items: Mapping[str, "Field"] = field(default_factory=dict)
    instead_of: str = ""
    # A list that describes the road: even tubes run it backwards, and these columns change sign.
    mirrored: tuple[str, ...] = ()
    role: str = ""  # SITUATION or PROTECTION, if the rules say which
    written_as: str = ""  # its key in a tunnel file, where an entry of that name hides the field

    @property
    def key(self) -> str:
        return self.written_as or self.name

    def is_ordinary(self, number: float) -> bool:
        """Whether a number is possible and plausible, and so calls for no remark."""
        (low, high), (usual_low, usual_high) = self.limits, self.plausible or (-1e300, 1e300)
        return low <= number <= high and usual_low <= number <= usual_high

    def admits(self, numbers: Any) -> Any:
        """Whether a number, or each number of an array, is a possible value."""
        low, high = self.limits
        within = (numbers >= low) & (numbers <= high) & (abs(numbers) != math.inf)
        return within | (numbers == math.inf) if self.may_be_none else within


EVENTS = Field(
    "events",
    "Events from another program, listed here or given with --events",
    type="list",
    per_tube=False,
    example="[{frequency: 1.0e-5, victims: 20}]",
)
