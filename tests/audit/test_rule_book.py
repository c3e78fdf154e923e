import html
import re
from collections import Counter

import pytest
from support import tunnel, write_rules

from ruleengine.language.catalogue import Catalogue
from ruleengine.loading.assessor import assessor_for
from ruleengine.reports.usage import Usage
from ruleengine.tunnel.reader import read_mapping

BASE = """
method: {id: xx-base, edition: '1', title: Base, source: Invented, results: [x, spare]}
readings:
  kept: {title: Kept, clause: '1', reason: Unclear.}
  dropped: {title: Dropped, clause: '2', reason: Unclear.}
values:
  x: {title: <b>X</b>, clause: '1', unit: m, reading: kept, formula: 'sum(length[tube], over=tube) + m2'}
  m2: {title: Margin, clause: '1', unit: m, formula: "5 m if traffic != 'two-way' else 0"}
  spare: {title: Spare, clause: '2', value: 1, reading: dropped, stand_in: {reason: Lost., range: [0, 2]}}
checks:
  about_spare: {clause: '2', when: spare > 1, about: spare, effect: note, text: Too much spare.}
"""
HEIR = """
method: {id: xx-heir, edition: '1', title: Heir, source: Invented, extends: xx-base@1, results: [x]}
values:
  idle: {title: Idle, clause: '3', formula: 2 * spare}
"""


@pytest.fixture
def book(run, tmp_path):
    def page(method_id, *options):
        assert run("rules", "show", method_id, "--report", tmp_path / "book.html", *options).status == 0
        return (tmp_path / "book.html").read_text(encoding="utf-8")

    return page


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


@pytest.mark.parametrize("method_id", sorted({edition.id for edition in Catalogue().editions.values()}))
def test_every_book_stands_alone_and_every_link_has_its_target(book, method_id):
    page = book(method_id)
    anchors = Counter(re.findall(r' id="([^"]*)"', page))
    assert [anchor for anchor, count in anchors.items() if count > 1] == []
    links = set(re.findall(r' (?:href|src)="([^"]*)"', page))
    assert len(links) > (10 if method_id == "nl-group-risk" else 50)
    assert links - {f"#{anchor}" for anchor in anchors} == set()


@pytest.mark.parametrize(
    ("method_id", "example"), [("sk", "motorway"), ("ro", "motorway"), ("es", "short-bare")]
)
def test_nothing_that_a_result_uses_is_left_out(method_id, example):
    assessor = assessor_for(Catalogue(), method_id)
    used = assessor.assess(read_mapping(tunnel(example), assessor.fields), {}).used
    assert len(used) > 100
    assert {node.key.name for node in used} - Usage(assessor.program).reached == set()


def test_inherited_entries_that_nothing_can_use_are_left_out(run, book, tmp_path):
    folder = write_rules(write_rules(tmp_path / "rules", BASE, "xx/xx-base/1"), HEIR, "xx/xx-heir/1")
    for name, has_all in (("xx-base", True), ("xx-heir", False)):
        text, page = run("rules", "show", name, "--rules", folder).out, book(name, "--rules", folder)
        for shown in (text, page):
            assert "Kept" in shown
            assert [part in shown for part in ("Dropped", "Lost.", "Too much spare")] == [has_all] * 3
    assert 'id="v-idle"' in page and 'id="v-spare"' not in page and 'id="v-cctv"' not in page
    assert "<b>X</b>" not in page and "<b>X</b>" in words(page)
    assert "sum(length[tube], over=tube) + m2" in words(page)


def test_a_book_has_the_tables_the_errata_and_the_requirements(book):
    text = words(book("sk").replace("</td>", " </td>"))
    assert "head-on 4.9 4.9 4.9" in text
    assert "risk 0.0910 0.0914" in text
    assert "= escape_spacing <= 500 m" in words(book("ro"))
    assert "The shares below need not sum to 1." in text
    assert "tube_has_exits or length[tube] <= 500 m" in words(
        book("eu").partition('id="requirements"')[2].partition("<h2")[0]
    )


def test_a_reader_follows_a_formula_down_and_its_users_back(book, browser, tmp_path):
    book("sk")
    page = browser.new_page(viewport={"width": 1200, "height": 800})
    page.goto(f"{(tmp_path / 'book.html').as_uri()}#v-A2")
    page.locator(":target").get_by_role("link", name="length_factor").click()
    assert "f_TL" in page.locator(":target").inner_text()
    page.locator(":target .used-by").get_by_role("link", name="A2", exact=True).click()
    assert page.locator(":target").inner_text().startswith("A2 Collision")
    assert page.evaluate("document.documentElement.scrollWidth") <= 1200
    page.close()


def test_a_book_is_html(run, tmp_path):
    done = run("rules", "show", "sk", "--report", tmp_path / "book.md")
    assert done.status == 2 and "ends in .html" in done.err
