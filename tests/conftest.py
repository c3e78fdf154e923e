import gc
import json
import os
import shutil
from typing import NamedTuple

import pytest
from hypothesis import settings

from ruleengine.cli import main

gc.set_threshold(100_000, 20, 100)  # As the command does. The graphs hold many objects that last.
settings.register_profile("quick", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session", autouse=True)
def _own_environment(tmp_path_factory, pytestconfig):
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if os.environ.get("PYTEST_XDIST_WORKER") else own  # so each method compiles once
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TUNNELRISK_CACHE", str(shared / "cache"))
        # The solvers' loops take long to compile, so they are kept from one run of the tests to the next.
        loops = os.environ.get("NUMBA_CACHE_DIR") or pytestconfig.rootpath / ".pytest_cache" / "loops"
        patch.setenv("NUMBA_CACHE_DIR", str(loops))
        patch.setenv("TUNNELRISK_DEBUG", "1")
        yield


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """Both streams, whatever their line breaks."""
        return " ".join(f"{self.out} {self.err}".split())


@pytest.fixture
def run(capsys):
    """Runs the command in this process."""

    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        return Run(status, *capsys.readouterr())

    return command


@pytest.fixture(scope="session")
def program():
    """Finds another program. Without it a test is skipped, except in CI."""

    def find(*names):
        found = next(filter(None, map(shutil.which, names)), None)
        if not found:
            (pytest.fail if os.environ.get("TUNNELRISK_NO_SKIPS") else pytest.skip)(
                f"{names[0]} is not installed"
            )
        return found

    return find


@pytest.fixture(scope="session")
def browser(program):
    path = program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
