import ast
import json
import re
import subprocess
import sys
from collections import Counter

import jsonschema
import networkx as nx
import pytest
from support import EXAMPLES, ROOT, tunnel

import ruleengine
from ruleengine.language.catalogue import misplaced_files

PACKAGES = [
    *("version", "common", "tunnel", "solvers", "language", "graph", "backends", "loading"),
    *("inventory", "studies", "reports", "audit", "api", "web", "cli"),
]
SOURCES = sorted((ROOT / "ruleengine").glob("*/**/*.py"))


@pytest.fixture(scope="module")
def trees():
    names = (".".join(path.relative_to(ROOT).with_suffix("").parts) for path in SOURCES)
    return {
        name.removesuffix(".__init__"): ast.parse(path.read_text())
        for name, path in zip(names, SOURCES, strict=True)
    }


@pytest.fixture(scope="module")
def imports(trees):
    """Those inside functions and those for type checking count too."""
    return nx.DiGraph(
        (module, inner if (inner := f"{node.module}.{alias.name}") in trees else node.module)
        for module, tree in trees.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("ruleengine.")
        for alias in node.names
    )


def test_imports_flow_one_way(imports):
    rank = {module: PACKAGES.index(module.split(".")[1]) for module in imports}
    assert [(user, used) for user, used in imports.edges if rank[used] > rank[user]] == []


def test_there_is_no_circle_of_imports(imports):
    assert list(nx.simple_cycles(imports)) == []


def test_no_back_end_knows_the_constructs_of_the_language(trees):
    constructs = {"Lookup", "Level", "Axis", "InVariant", "Reduce", "Steps", "Gather", "Tally", "If", "Known"}
    words = {
        getattr(node, "attr", None) or getattr(node, "id", None)
        for module, tree in trees.items()
        if module.startswith("ruleengine.backends.")
        for node in ast.walk(tree)
    }
    assert words & constructs == set()


def test_each_class_name_is_used_once(trees):
    classes = [node for tree in trees.values() for node in tree.body if isinstance(node, ast.ClassDef)]
    names = Counter(node.name.lstrip("_") for node in classes)
    assert [name for name, count in names.items() if count > 1] == []


def test_the_engine_names_no_country():
    names = re.compile(r"(?i)slovak|romania|\bspain|spanish|\bital(y|ian)|portug|tp.?02|\bRVS\b")
    assert [path.name for path in SOURCES if names.search(path.read_text())] == []


def test_no_shipped_rule_file_is_misplaced():
    assert list(misplaced_files(ROOT / "jurisdictions")) == []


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
print([name for name in ("sympy", "networkx", "jsonschema", "matplotlib", "pint", "numba") if name in
sys.modules])
"""
    assert ruleengine.load_method("sk").assess(tunnel()).notes
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
