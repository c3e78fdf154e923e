"""Whole jobs in a real browser, each from an empty page."""

import csv
import io

import docx
import openpyxl
import pytest
from app_support import browsing, serving, settled, tab_to, visit
from support import EXAMPLES

TYPED = {
    "Name of the tunnel": "Valley <script>alert(1)</script>",
    "Direction of traffic within a tube": "one",
    "Kind of road": "m",
    "Shape of the cross-section": "a",
    "Length (m)": "1,8 km",
    "Lanes in a tube": "2",
    "Gradient (%)": "-1.5",
    "Spacing of emergency exits": "500",
    "Annual average daily traffic": "30 000",
    "Heavy goods vehicles, as a share": "20 %",
    "Buses, as a share": "1",
    "Dangerous goods, as a share": "3",
    "Congestion in each tube": "25",
    "Speed limit": "100",
    "Ventilation in a fire": "l",
    "Time until the emergency services": "15",
}


@pytest.fixture
def app():
    with serving() as app:
        yield app


@pytest.fixture
def page(browser, app):
    with browsing(browser, app) as page:
        yield page


def verdict(page):
    return settled(page).locator("#box strong").inner_text()


def figures(page):
    return settled(page).locator("#figures b").all_inner_texts()


def press(page, role, name, key="Enter"):
    tab_to(page, page.get_by_role(role, name=name).first).press(key)


def download(page, label, folder):
    with page.expect_download() as started:
        tab_to(page, page.get_by_text(label, exact=True)).press("Enter")
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def drop(page, path):
    """As from a file manager, onto any part of the page."""
    script = """([name, text]) => {
      const files = new DataTransfer();
      files.items.add(new File([Uint8Array.from(text, (letter) => letter.charCodeAt(0))], name));
      return files;
    }"""
    files = page.evaluate_handle(script, [path.name, path.read_bytes().decode("latin-1")])
    page.dispatch_event("h1", "drop", {"dataTransfer": files})
    return settled(page)


def test_from_an_empty_form_to_a_word_report_by_keyboard_alone(page, run, tmp_path):
    tab_to(page, page.locator("#method")).type("Standard model")
    assert verdict(page) == "Needs input"
    for label, text in TYPED.items():
        tab_to(page, page.locator("#columns").get_by_label(label).first).type(text)
    not_given = page.get_by_role("group", name="Average speed is enforced").get_by_label("not given")
    tab_to(page, not_given).press("ArrowLeft")
    assert verdict(page) == "Unacceptable"
    assert "1800" in page.locator("#sketch").text_content()
    saved = download(page, "Save the file", tmp_path)
    printed = run("assess", saved, "-m", "ro").words
    risk, _, ratio = figures(page)
    assert all(part in printed for part in (f"{risk} fatalities/year", ratio, "unacceptable"))

    press(page, "link", "Measures")
    gaps = []
    for measure in ("Emergency exits every 250 m", "Enforcement of the average speed", "A speed limit of 80"):
        gaps.append(float(figures(page)[-1]))
        if verdict(page) != "Acceptable":
            press(page, "checkbox", measure, "Space")
    assert (verdict(page), gaps) == ("Acceptable", sorted(gaps, reverse=True))
    assert page.locator("#bar-2 .gap").get_attribute("style") == "width: 0.00%"
    ticked = page.locator(".ticked")
    for row in range(ticked.count()):
        tab_to(page, ticked.nth(row).get_by_label("Cost each year")).type("12 000")
    assert f"{12 * ticked.count()}\xa0000" in settled(page).locator("#cost").inner_text()
    with_measures = figures(page)

    report = download(page, "Report in Word", tmp_path)
    text = "\n".join(paragraph.text for paragraph in docx.Document(report).paragraphs)
    assert TYPED["Name of the tunnel"] in text
    assert "The verdict “acceptable” is reached with:" in text
    assert run("verify", report).status == 0

    press(page, "button", "Make them part of the tunnel")
    settled(page)
    press(page, "link", "Tunnel")
    assert (verdict(page), figures(page)) == ("Acceptable", with_measures)
    assert with_measures[0] in run("assess", download(page, "Save the file", tmp_path), "-m", "ro").words


def untidy_workbook(path):
    book = openpyxl.Workbook()
    book.active.append(["Stav k roku 2026"])
    sheet = book.create_sheet("Tunely")
    for row in (
        ["Zoznam tunelov"],
        [],
        ["Názov", "Dĺžka [km]", "Premávka", "RPDI", "Správca"],
        ["Krátky", 0.9, "jednosmerná", 14000, "A"],
        ["<b>Mestský</b>", 1.44, "jednosmerná", 42000, "A"],
        ["Obojsmerný", "1,2", "obojsmerná", "12 500", "B"],
        ["Chybný", -3, "obojsmerná", 100, "B"],
        ["Spolu", 0.54, None, 68600],
    ):
        sheet.append(row)
    book.save(path)
    return path


def test_an_untidy_spreadsheet_is_matched_and_sorted(page, run, tmp_path):
    table = untidy_workbook(tmp_path / "tunely.xlsx")
    drop(page, EXAMPLES / "motorway.yaml")
    visit(page, "Inventory").locator("#method").select_option("sk-tp02")
    assert "Choose what each column holds" in drop(page, table).locator("main").inner_text()
    page.get_by_label("Take what a row lacks").check()
    for column, field in {"Dĺžka": "length", "Premávka": "traffic", "RPDI": "aadt"}.items():
        page.get_by_role("group", name=column).get_by_label("It holds").select_option(field)
    for word, choice in {"jednosmerná": "one-way", "obojsmerná": "two-way"}.items():
        page.get_by_label(f"“{word}” means").select_option(choice)
    settled(page)
    mapping = download(page, "Mapping of the columns", tmp_path)
    arguments = ("--mapping", mapping, "--defaults", EXAMPLES / "motorway.yaml", "-o", tmp_path / "out.csv")
    assert run("batch", table, "-m", "sk", *arguments).status == 0
    rows = csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text(encoding="utf-8-sig")))
    risks = {row["name"]: float(row["risk"]) for row in rows if row["risk"]}
    assert len(risks) == 3

    for is_descending in (True, False):
        press(page, "button", "Annual risk")
        ranked = sorted(risks, key=risks.get, reverse=is_descending)
        assert settled(page).locator("td.column-name").all_inner_texts() == [*ranked, "Chybný", "Spolu"]
    shown = page.locator("td.column-measure").all_inner_texts()[:3]
    assert list(map(float, shown)) == pytest.approx([risks[name] for name in ranked], abs=5e-5)
    assert "impossible" in page.get_by_role("row", name="Chybný").inner_text()

    corrected = openpyxl.load_workbook(table)
    corrected["Tunely"]["B7"] = 3
    corrected["Tunely"].insert_cols(2)
    corrected.save(table)
    assert "impossible" not in drop(page, table).get_by_role("row", name="Chybný").first.inner_text()


def test_an_edited_report_is_caught_and_a_number_leads_to_its_clause(page, run, tmp_path):
    tunnel, report = tmp_path / "tunnel.yaml", tmp_path / "report.docx"
    override = "methods: {sk: {overrides: {base_collision_rate: {value: 0.03, reason: Own <i>counts</i>}}}}"
    tunnel.write_text(f"{(EXAMPLES / 'sk-example.yaml').read_text()}\n{override}\n")
    arguments = ("--report", report, "--annex", tmp_path / "annex.md", "--format", "json")
    risk = f"{run('assess', tunnel, '-m', 'sk', *arguments).json['results']['risk']['value']:.4f}"
    findings = drop(visit(page, "Audit"), report).locator("#result").inner_text()
    assert findings.startswith("Verified")
    assert findings.index("Own <i>counts</i>") < findings.index("The checks")

    edited = docx.Document(report)
    cells = (cell for table in edited.tables for row in table.rows for cell in row.cells)
    next(cell for cell in cells if cell.text == risk).text = "0.0123"
    edited.save(report)
    findings = drop(page, report).locator("#result .verdict.bad").inner_text()
    assert (findings.startswith("The report differs from its record"), "0.0123" in findings) == (True, True)

    annex = tmp_path / "annex.md"
    annex.write_text(annex.read_text(encoding="utf-8").replace(risk, "0.0123", 1), encoding="utf-8")
    assert drop(page, annex).locator("#result .verdict.bad").inner_text().startswith("Not verified")

    press(page, "link", "III" if float(risk) > 0.1 else "II")
    clause = settled(page).locator("#clause")
    assert "4.4 " in clause.inner_text()
    assert "TP 02/2011" in clause.inner_text()
    assert page.locator("td.marked").count() == 1  # the cell of table 1
    press(page, "link", "Annual risk")
    page.get_by_role("heading", name="Annual risk", exact=True).wait_for()
    assert "5.1.3" in clause.inner_text()
    press(page, "link", "Read this rule in the rule book")
    page.wait_for_selector("#v-risk:focus")


def test_a_reload_or_a_bad_value_loses_nothing(page, app, browser):
    page.locator("#method").select_option("sk-tp02")
    before = figures(drop(page, EXAMPLES / "sk-example.yaml"))
    assert before[:2] == ["0.0913", "II"]  # TP 02/2011, worked example
    length, client = page.get_by_label("Length (m)").first, page.get_by_label("Client")
    original = length.input_value()
    length.fill('about "3" <km>')
    assert (verdict(page), length.get_attribute("aria-invalid")) == ("No verdict", "true")
    # The last keystrokes do not even reach the server before the reload.
    page.route("**/", lambda route: route.fallback() if route.request.method == "GET" else None)
    client.press_sequentially("Cesty, a. s.")
    page.reload()
    page.unroute("**/")
    page.reload()
    settled(page)
    assert (length.input_value(), client.input_value()) == ('about "3" <km>', "Cesty, a. s.")
    length.fill(original)
    assert figures(page) == before

    press(page, "button", "Empty the form")
    assert verdict(page) == "Needs input"
    press(page, "button", "Undo")
    assert (figures(page), client.input_value()) == (before, "Cesty, a. s.")


def test_the_back_button_shows_the_present_tunnel(page):
    page.locator("#method").select_option("sk-tp02")
    visit(drop(page, EXAMPLES / "motorway.yaml"), "Verdict").locator("#method").select_option("ro-standard")
    expected = figures(page)
    page.go_back()
    assert (figures(page), page.locator("#method").input_value()) == (expected, "ro-standard")


def test_a_reading_that_decides_can_be_flipped(page, run, tmp_path):
    drop(page, EXAMPLES / "motorway.yaml").locator("#method").select_option("sk-tp02")
    assert verdict(visit(page, "Verdict")) == "Acceptable"
    assert page.locator("#box.good").count() == 0  # since it rests on that reading
    page.locator("#readings label").filter(has=page.locator(".bad")).first.click()
    assert verdict(page) == "Unacceptable"
    ratio = figures(page)[-1]
    saved = download(visit(page, "Tunnel"), "Save the file", tmp_path)
    assert all(part in run("assess", saved, "-m", "sk").words for part in (ratio, "unacceptable"))


def test_a_simulation_shows_progress_blocks_nothing_and_can_be_cancelled(page):
    drop(page, EXAMPLES / "motorway.yaml").get_by_label("Length (m)").first.fill("20 km")
    page.locator("#method").select_option("ro-detailed")
    assert verdict(page) == "Ready to simulate"
    press(page, "button", "Run the simulation")
    page.locator("progress[value]").wait_for()
    page.get_by_role("link", name="Rules").click()
    page.get_by_role("heading", name="Rule books").wait_for()
    page.get_by_role("button", name="Cancel").click()
    visit(settled(page), "Tunnel")
    assert "cancelled" in page.locator("#panel").inner_text()
    assert page.get_by_role("button", name="Start again").count() == 1
