"""Where the shipped rules and templates are, in a wheel or in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

RULES = _DATA / "rules"
JURISDICTIONS = _DATA / "jurisdictions"
TEMPLATES = _DATA / "templates"
