"""Where the shipped rules and templates are, in a wheel or in a checkout."""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

RULES = _DATA / "rules"
JURISDICTIONS = _DATA / "jurisdictions"
TEMPLATES = _DATA / "templates"


def cache_folder() -> Path:
    if chosen := os.environ.get("TUNNELRISK_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return (Path(base) if base else Path.home() / ".cache") / "tunnelrisk"


def is_private(status: os.stat_result) -> bool:
    """Loading a pickle runs code, so nobody else may be able to change one."""
    return sys.platform == "win32" or (status.st_uid in (os.geteuid(), 0) and not status.st_mode & 0o022)
