import ast
import json
import re
import subprocess
import sys

import jsonschema
import pytest
from support import EXAMPLES, ROOT

import ruleengine

# A module belongs to the longest of these names that it starts with.
STAGES = [
    "version",
    "model",
    "solvers",
    "read",
    "check",
    "compile",
    "graph",
    "evaluate",
    "api.loading",
    "api.assessor",
    "api.pickling",
    "studies",
    "present",
    "studies.comparison",
    "studies.comparison_views",
    "studies.verification",
    "studies.verification_views",
    "studies.inventory",
    "api",
    "cli",
]
SOURCES = sorted((ROOT / "ruleengine").glob("*/**/*.py"))


def stage_of(module):
    return STAGES.index(
        max((name for name in STAGES if f"{module}.".startswith(f"ruleengine.{name}.")), key=len)
    )


def test_imports_flow_one_way():
    backwards = []
    for path in SOURCES:
        own = stage_of(".".join(path.relative_to(ROOT).with_suffix("").parts))
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("ruleengine."):
                names = (f"{node.module}.{alias.name}" for alias in node.names)
                backwards += [(path.name, name) for name in names if stage_of(name) > own]
    assert backwards == []


def test_the_engine_names_no_country():
    names = re.compile(r"(?i)slovak|romania|\bspain|spanish|\bital(y|ian)|portug|tp.?02|\bRVS\b")
    assert [path.name for path in SOURCES if names.search(path.read_text())] == []


def test_the_public_names():
    classes = ["InputError", "Method", "Result", "StudyResult"]
    functions = ["load_method", "measures", "read_tunnel", "sensitivity", "sweep", "uncertainty"]
    assert sorted(ruleengine.__all__) == [*classes, *functions]


@pytest.mark.parametrize(
    "path", sorted((ROOT / "rules" / "schemas").glob("*.json")), ids=lambda path: path.name
)
def test_schemas_are_valid(path):
    schema = json.loads(path.read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    assert schema["description"]


def test_a_cached_method_needs_no_heavy_library():
    script = f"""
import sys, ruleengine
ruleengine.load_method("sk").assess(ruleengine.read_tunnel({str(EXAMPLES / "sk-example.yaml")!r})).to_dict()
print([name for name in ("sympy", "networkx", "jsonschema", "matplotlib", "pint") if name in sys.modules])
"""
    ruleengine.load_method("sk")
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
