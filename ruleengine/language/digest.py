"""The digest of what a method's rules mean. Comments, layout and the order of keys play no part in it."""

import hashlib
import json
import re
from decimal import Decimal
from typing import Any

from ruleengine.common.locations import RULES
from ruleengine.language.check.rulebook import Rulebook
from ruleengine.language.rule_files import load_rule_file

# Clause 4.10 is not clause 4.1, and a printed 0.10 is more exact than a printed 0.1.
_SPELT = {"clause", "edition", "label", "scenario", "printed", "errata"}
# The order of a table's axes decides which cell is which, and that of members decides a tie.
_ORDERED = {"columns", "members"}
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")
_SIGN = re.compile(r" ?([-+*/^(),<>=!\[\]]) ?")


def digest_of(book: Rulebook) -> str:
    units = load_rule_file(RULES, RULES / "units.txt").text.splitlines()
    meaning = [
        [words for line in units if (words := line.partition("#")[0].split())],
        _meaning(book.header),
        {name: [rule.section, _meaning(rule.spec)] for name, rule in book.rules.items()},
        _meaning(book.changed_by, is_spelt=True),
    ]
    return f"sha256:{hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).hexdigest()}"


def _meaning(part: Any, is_spelt: bool = False, is_ordered: bool = False) -> Any:
    if isinstance(part, dict):
        entries = {
            str(key): _meaning(value, is_spelt or key in _SPELT, key in _ORDERED)
            for key, value in part.items()
        }
        return list(entries.items()) if is_ordered else entries
    if isinstance(part, list):
        return [_meaning(item, is_spelt) for item in part]
    if part is None or isinstance(part, bool):
        return {None: None, True: "yes", False: "no"}[part]
    text = " ".join(str(part).split())
    if is_spelt:
        return text
    return str(Decimal(text).normalize()) if _NUMBER.fullmatch(text) else _SIGN.sub(r"\1", text)
