"""National road-tunnel risk methods, read from YAML and run by one interpreter.

The names here are the public interface. Everything in the subpackages may change between releases.
"""

from ruleengine.api.method import Method, load_method, read_tunnel
from ruleengine.api.result import Result
from ruleengine.api.studies import StudyResult, measures, sensitivity, sweep, uncertainty
from ruleengine.common.problems import InputError
from ruleengine.version import VERSION as __version__  # noqa: F401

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
