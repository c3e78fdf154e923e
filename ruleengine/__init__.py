"""National road-tunnel risk methods, read from YAML and run by one interpreter.

The names here are the public interface. Everything in the subpackages may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ruleengine.version import VERSION as __version__  # noqa: F401

if TYPE_CHECKING:
    from ruleengine.api.method import Method, load_method, read_tunnel
    from ruleengine.api.result import Result
    from ruleengine.api.studies import StudyResult, measures, sensitivity, sweep, uncertainty
    from ruleengine.common.problems import InputError

__all__ = [
    "InputError",
    "Method",
    "Result",
    "StudyResult",
    "load_method",
    "measures",
    "read_tunnel",
    "sensitivity",
    "sweep",
    "uncertainty",
]

_HOMES = ("common.problems", "api.method", "api.studies")


def __getattr__(name: str) -> Any:
    """The public names are imported when they are first used, since the command needs none of them."""
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := import_module(f"{__name__}.{home}"), name):
            globals()[name] = getattr(module, name)
            return globals()[name]
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
