import html
import math
import re

import pytest
from support import EXAMPLES, TWO_WAY, invented, method, overriding, tunnel

NASTY = "<b>x</b> {{ 7 * 7 }} </script><img src=x> [a](b) *c* $d$ | =1+1"
BROKEN_NUMBERS = """[...document.querySelectorAll("td.number a")]
  .filter(link => !link.textContent.includes(" ") && link.getClientRects().length > 1)
  .map(link => link.textContent)"""


def report(tmp_path, result, suffix="html"):
    path = tmp_path / f"report.{suffix}"
    result.write_report(path)
    return path


def test_links_lead_from_the_annual_risk_to_a_cell_and_its_clause(browser, tmp_path):
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(report(tmp_path, method("sk").assess(tunnel("sk-example"))).as_uri())
    page.locator('a[title="risk"]').first.click()
    steps = ["specific_risk", "specific_risk.fire", "S U13.risk", "S U13", "fire_effect[hgv]"]
    steps += [f"{name}[hgv, congestion]" for name in ("fire_damage", "tabulated_damage", "fan_damage")]
    for step in (*steps, "table_10[hgv]"):
        page.locator(f':target a[title="{step}"]').first.dispatch_event("click")
    working = page.locator(":target").text_content().replace(" ", "")
    assert re.search(r"0\.8·4\.17.*0\.2·30\.00.*9\.336.*300−250500−250=0\.2", working, re.DOTALL)
    page.locator(':target a[href^="#t-"]').first.dispatch_event("click")
    assert page.locator(":target").inner_text() == "4.17"
    assert re.search(r"5\.2\.2.*table 10", page.locator("table:has(:target) caption").inner_text())
    assert len(requests) == 1  # self-contained

    page.locator("#v-risk").get_by_role("link", name="its inputs").dispatch_event("click")
    page.locator(":target").get_by_role("link", name="aadt", exact=True).dispatch_event("click")
    assert page.locator(":target").inner_text() == "Annual average daily traffic"

    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    box = page.locator(".verdict strong").bounding_box()
    assert 0 <= box["x"] <= box["x"] + box["width"] <= 390
    assert page.evaluate(BROKEN_NUMBERS) == []


def test_a_users_text_stays_text_in_the_browser(browser, tmp_path):
    reasons = {"sk": {"overrides": {"breakdown_rate": {"value": 3, "reason": NASTY}}}}
    page = browser.new_page(viewport={"width": 688, "height": 1000})  # the text width of A4
    page.emulate_media(media="print")
    page.goto(report(tmp_path, method("sk").assess(tunnel(name=NASTY, methods=reasons))).as_uri())
    assert page.locator("h1").inner_text() == NASTY
    assert (page.locator("img").count(), page.locator("li", has_text=NASTY).count()) == (0, 1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 688


def test_a_users_text_stays_text_in_markdown(tmp_path):
    title = report(tmp_path, method("sk").assess(tunnel(name=NASTY)), "md").read_text().partition("\n")[0]
    assert not re.search(r"[<>]|(?<!\\)[\[*$|]", title)
    assert html.unescape(title.replace("\\", "")) == f"# {NASTY}"


@pytest.mark.parametrize(
    ("suffix", "method_id", "changes"),
    [
        ("html", "sk", {}),
        ("md", "ro", TWO_WAY),
        ("html", "ro", {"without": ["gradient"], "profile": [{"length": 2200, "gradient": 1}], "aadt": 0}),
        ("md", "sk", overriding("sk", {"D14": 0.001, "S U1": 0.1, "reference_risk": 0})),
        ("html", "sk", {"exit_spacing": None}),
        ("md", "sk", {"without": ["length"]}),
    ],
)
def test_every_link_has_one_target(tmp_path, method_id, changes, suffix):
    result = method(method_id).assess(tunnel(**changes))
    text = report(tmp_path, result, suffix).read_text()
    targets = re.findall(r' id="([^"]+)"', text)
    assert len(targets) == len(set(targets))
    assert set(re.findall(r'(?:href="|\]\()#([^")]+)', text)) <= set(targets)
    assert result.status.replace("-", " ") in text.lower().replace("-", " ")


def test_the_report_says_whether_the_verdict_survives(tmp_path):
    holds = report(tmp_path, method("ro").assess(tunnel("ro-example")), "md").read_text()
    assert "The class holds. The verdict holds." in holds
    assert re.search(r"\| Or: .*\| 0\.0867 \|", holds)
    changes = report(tmp_path, method("ro").assess(tunnel(**TWO_WAY)), "md").read_text()
    assert "The class does not hold: it can be II (“Correction for" in changes


@pytest.mark.parametrize(
    "formula", ["a - b", "b**2", "a / b * tiny", "-b**2", "2**b", "near - a", "a / (b - tiny)"]
)
def test_a_printed_line_gives_its_printed_result(run, tmp_path, formula):
    values = {"a": 3, "b": -4, "tiny": 3.2e-9, "near": 3.000000123456}
    entries = [f"{name}: {{title: T, clause: 1, value: {value}}}" for name, value in values.items()]
    invented(tmp_path, f"values: {{{', '.join(entries)}, x: {{title: X, clause: 1, formula: {formula}}}}}")
    lines = run(
        "explain", EXAMPLES / "motorway.yaml", "x", "--method", "xx", "--rules", tmp_path
    ).out.splitlines()
    assert lines[2] == f"  | = {formula}"
    assert math.isclose(eval(lines[3].removeprefix("  | = ")), float(lines[0].split()[2]), rel_tol=1e-6)


@pytest.mark.parametrize("suffix", ["html", "md"])
def test_the_comparison_report(run, tmp_path, suffix):
    path = tmp_path / f"both.{suffix}"
    run(
        "compare",
        EXAMPLES / "motorway.yaml",
        "-m",
        "sk",
        "-m",
        "ro",
        "--set",
        f"name={NASTY}",
        "--report",
        path,
    )
    text = path.read_text()
    assert all(part in text for part in ("0.1398", "0.1108", "Deaths per collision"))
    assert (text.count("<svg"), "<img" in text) == (2 if suffix == "html" else 0, False)


def test_a_report_never_overwrites_its_input(run, tmp_path):
    path = tmp_path / "tunnel.md"
    path.write_text(original := (EXAMPLES / "motorway.yaml").read_text())
    assert run("assess", path, "--method", "sk", "--report", path).status == 2
    assert path.read_text() == original


def test_the_chapter_on_minimum_requirements_says_why_it_is_provisional(tmp_path):
    text = report(tmp_path, method("sk").assess(tunnel("sk-example")), "md").read_text()
    assert "annex 2 was not at hand" in text
