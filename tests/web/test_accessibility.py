"""Every page, filled, at the width of a desk and of a phone."""

import pytest
from app_support import browsing, serving, settled
from axe_playwright_python.sync_playwright import Axe
from support import EXAMPLES

PAGES = ["/", "/verdict", "/measures", "/countries", "/inventory", "/audit", "/rules"]
PAGES += ["/book?method=nl-group-risk", "/working?of=tunnel&value=risk_class"]


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    with serving(EXAMPLES / "motorway.yaml", "-m", "sk") as app:
        chosen = {"compared/ro-standard": "yes", "compared/eu-minimum": "yes", "inventory/defaults": "yes"}
        chosen |= {"editions/old": "at-minimum@2006-05-09", "editions/new": "at-minimum@2010-12-31"}
        app.drop("inventory", EXAMPLES / "inventory/tunnels.csv")
        app.send(chosen | {"measures/tick/exits_250": "yes"})
        report = tmp_path_factory.mktemp("audit") / "report.docx"
        report.write_bytes(app.download("/", ".docx"))
        app.drop("audit", report)
        yield app


@pytest.fixture(scope="module")
def page(browser, app):
    with browsing(browser, app) as page:
        yield page


@pytest.mark.parametrize("path", PAGES)
def test_nothing_serious_is_found(page, app, path):
    page.goto(f"http://{app.host}{path}")
    assert settled(page).locator("#result, #columns").count()
    page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    for width, options in (
        (1400, {}),
        (390, {"runOnly": ["scrollable-region-focusable", "target-size"]}),
    ):
        page.set_viewport_size({"width": width, "height": 900})
        page.evaluate("dispatchEvent(new Event('resize'))")
        found = Axe().run(page, options=options | {"resultTypes": ["violations"]}).response["violations"]
        serious = [each for each in found if each["impact"] in ("serious", "critical")]
        assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.parametrize(
    ("language", "method"), [("sk", "sk-tp02"), ("ro", "ro-standard"), ("es", "es-minimum")]
)
def test_a_countrys_pages_are_in_its_language(app, language, method):
    app.send({"language": language, "method": method})
    for path in ("/", "/verdict", "/measures"):
        page = app.page(path)
        assert f'<html lang="{language}">' in page.text
        assert page.text.partition("<footer>")[0].count("[en]") == 0, path
