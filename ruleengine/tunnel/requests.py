"""The `methods` block of a tunnel file: each method's readings and overrides."""

from collections.abc import Mapping
from typing import Any

from ruleengine.common.document import Number, place_of, plain
from ruleengine.common.messages import about, say
from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.tunnel.description import APPLIES_TO, MethodRequests, Request
from ruleengine.tunnel.values import plain_key


def read_requests(block: Any, at: Location, problems: Problems) -> dict[str, MethodRequests]:
    requests: dict[str, MethodRequests] = {}
    for method, sections in _entries(block, "methods", at).items():
        method_id = str(method).strip().lower()
        method_at = place_of(method) or at
        with problems.collecting():
            if method_id in requests:
                raise fault("duplicate-key", _twice("methods", method_id), method_at)
            own = requests[method_id] = MethodRequests(method_at)
            named = _named(sections, ("readings", "overrides"), method_id, method_at)
            for name, given in _entries(named.get("readings"), "readings", method_at).items():
                own.readings[str(name).strip()] = _reading(name, given, place_of(name) or at)
            for name, given in _entries(named.get("overrides"), "overrides", method_at).items():
                with problems.collecting():
                    own.overrides[str(name).strip()] = _override(name, given, place_of(name) or at)
    return requests


def _reading(name: str, given: Any, at: Location) -> Request:
    named = _named(given, ("choice", "reason"), name, at) if isinstance(given, Mapping) else {"choice": given}
    return Request(str(named.get("choice")).strip(), _reason(named), at)


def _override(name: str, given: Any, at: Location) -> Request:
    named = _named(given, ("value", "reason", "applies_to"), name, at) if isinstance(given, Mapping) else {}
    if named.get("value") is None or not _reason(named):
        message = say("the override of {name} needs a value and a reason", name=name)
        message = message.in_terminal(f"{message}: {{value: ..., reason: ...}}")
        raise fault("override-needs-reason", message, at)
    value = named["value"]
    scope = str(named.get("applies_to") or "").strip().lower()
    if scope and scope not in APPLIES_TO:
        message = about(name, say("applies_to is tunnel, reference or both, not '{text}'", text=scope))
        raise fault("unknown-choice", message, place_of(named["applies_to"]) or at)
    return Request(value if isinstance(value, Number) else plain(value), _reason(named), at, scope)


def _twice(owner: str, key: str) -> str:
    return about(owner, say("'{key}' is given twice; keep one", key=key))


def _reason(named: Mapping[str, Any]) -> str:
    return " ".join(str(named.get("reason") or "").split())


def _entries(block: Any, owner: str, at: Location) -> Mapping[str, Any]:
    if block is not None and not isinstance(block, Mapping):
        raise fault("wrong-type", about(owner, say("expected 'name: value' entries")), place_of(block) or at)
    return block or {}


def _named(block: Any, allowed: tuple[str, ...], owner: str, at: Location) -> dict[str, Any]:
    named = {}
    for key, value in _entries(block, owner, at).items():
        name = plain_key(key)
        if name not in allowed:
            problem = say("'{key}' is unknown here{hint}", key=key, hint=spelling_hint(name, allowed))
            if value is None:
                problem = say("{problem} (quote text that has a comma)", problem=problem)
            raise fault("unknown-key", about(owner, problem), place_of(key) or at)
        if name in named:
            raise fault("duplicate-key", _twice(owner, name), place_of(key) or at)
        named[name] = value
    return named
