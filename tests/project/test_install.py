"""The installed command, run far from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from app_support import serving
from support import EXAMPLES, ROOT

SHIPPED = ("ruleengine", "rules", "jurisdictions", "templates")


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_outside_the_checkout(program, tmp_path, origin):
    def call(*command, **options):
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True, text=True, **options
        ).stdout

    source, site = tmp_path / "source", tmp_path / "site"
    for name in SHIPPED:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    pip = (sys.executable, "-m", "pip")
    offline = ("--no-deps", "--no-build-isolation", "--no-index")
    if origin == "wheel":
        call(*pip, "wheel", *offline, source)
        [package] = tmp_path.glob("*.whl")
    else:
        git = (program("git"), "-C", source, "-c", "user.name=Test", "-c", "user.email=test@example.org")
        for step in (("init",), ("add", "."), ("commit", "--no-gpg-sign", "-m", "All")):
            call(*git, *step)
        package = f"git+{source.as_uri()}"
    call(*pip, "install", *offline, "--target", site, package)
    shutil.rmtree(source)

    environment = os.environ | {"PYTHONPATH": str(site)}
    assert str(site) in call(
        sys.executable, "-c", "import ruleengine; print(ruleengine.__file__)", env=environment
    )
    arguments = ("assess", EXAMPLES / "sk-example.yaml", "--method", "sk", "--report", "report.html")
    assert "0.0913 fatalities/year, class II" in call(
        site / "bin" / "tunnelrisk", *arguments, env=environment
    )
    assert "0.0913" in (tmp_path / "report.html").read_text()
    if origin == "wheel":
        with serving(
            *arguments[1:4], command=[site / "bin" / "tunnelrisk"], cwd=tmp_path, env=environment
        ) as app:
            assert "0.0913" in app.page("/verdict").text
            assert [app.ask("GET", name).status for name in ("/app.css", "/app.js")] == [200, 200]
