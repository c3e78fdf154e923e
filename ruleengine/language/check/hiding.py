"""An entry hides a shipped one of the same name, so that a name we add later breaks nobody's rules.

The hidden entry is renamed, and so is every mention of it in the layers below. They keep their meaning.
"""

import re
from typing import Any

from ruleengine.common.document import Entries, Items, Text
from ruleengine.language.amendments.parts import text_at

HIDDEN = "shared_"

_PROSE = frozenset(
    (
        *("title", "clause", "note", "text", "reason", "supply", "description", "judgement", "example"),
        *("source", "symbol", "label", "scenario", "group", "groups", "tag", "unit", "not-applicable"),
        *("choices", "members", "synonyms", "unit_synonyms", "checklist", "checklist_note", "written_as"),
        "meant",
    )
)
_KEYED_BY_NAME = frozenset(("set", "nudge", "axes", "columns", "for", "where", "only_when"))
_KEYED_FREELY = _KEYED_BY_NAME | {"parameters", "series", "terms", "lines", "items", "headline"}
_WORD = re.compile(r"""'[^']*'|"[^"]*"|[A-Za-z_]\w*""")


def renamed(part: Any, old: str, new: str, under: str = "") -> Any:
    """A copy of an entry in which formulas and references use the new name. Prose is left as it is."""
    if isinstance(part, Text):
        return text_at(part.at, _WORD.sub(lambda word: new if word[0] == old else word[0], part))
    if isinstance(part, list):
        copy: Any = Items(renamed(item, old, new) for item in part)
    elif isinstance(part, dict):
        copy = Entries(
            {
                renamed(key, old, new) if under in _KEYED_BY_NAME else key: value
                if _is_prose(key, under)
                else renamed(value, old, new, "" if under in _KEYED_FREELY else key)
                for key, value in part.items()
            }
        )
    else:
        return part
    if hasattr(part, "at"):
        copy.at = part.at
    return copy


def mentions(part: Any, name: str) -> bool:
    """Whether a formula or a reference uses the name, so that renaming would change something."""
    return bool(renamed(part, name, HIDDEN + name) != part)


def _is_prose(key: str, under: str) -> bool:
    return key in _PROSE and under not in _KEYED_FREELY
