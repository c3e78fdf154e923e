"""Runs the manual. A `sh` block holds commands, and a `yaml` block that starts with a path is a file."""

import re
import shlex
import shutil

import pytest
from support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def commands(block):
    lines = block.replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True) for line in lines if line.startswith("tunnelrisk ")]


def runs_something(page):
    return any(commands(block) for kind, block in BLOCK.findall(page.read_text()) if kind == "sh")


@pytest.mark.parametrize("page", list(filter(runs_something, PAGES)), ids=lambda page: page.name)
def test_commands_run_as_written(run, tmp_path, monkeypatch, page):
    """A `text` block after a command quotes lines of its output."""
    if page.name != "tutorial.md":  # which must work with the installed package alone
        shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    printed = None
    for kind, block in BLOCK.findall(page.read_text()):
        if kind == "yaml" and (named := re.match(r"# (\S+\.yaml)\n", block)):
            (tmp_path / named[1]).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / named[1]).write_text(block)
        for _, *arguments in commands(block) if kind == "sh" else ():
            target = arguments.pop() if ">" in arguments else None
            done = run(*(arguments[:-1] if target else arguments))
            assert done.status == 0, (arguments, done.words)
            printed = done.words
            if target:
                (tmp_path / target).write_text(done.out)
        if kind == "text" and printed:
            assert [line for line in block.splitlines() if " ".join(line.split()) not in printed] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", BLOCK.sub("", page.read_text()))
    assert [link for link in links if not (page.parent / link).exists()] == []
