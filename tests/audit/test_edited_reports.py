import ctypes
import io
import random
import re
import zipfile

import docx
import pypdfium2
import pytest
from support import EXAMPLES, SMALL_METHOD, invented, method, tunnel

SEEDS = range(6)


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    result = invented(folder / "rules", SMALL_METHOD).assess({"name": "A --> <b>", "length": 900})
    for suffix in ("html", "md", "pdf", "docx"):
        result.write_report(folder / f"report.{suffix}")
    return folder


@pytest.fixture
def check(verify, reports):
    """With the folder given, the method is compiled only once."""
    return lambda content, *options: verify(content, "--rules", reports / "rules", *options)


def text_of(reports, suffix):
    return (reports / f"report.{suffix}").read_text(encoding="utf-8")


@pytest.mark.parametrize("suffix", ["html", "md", "pdf", "docx"])
def test_an_untouched_report_passes_on_its_own(run, reports, suffix):
    done = run("verify", reports / f"report.{suffix}")
    assert done.status == 0 and "Verified: the figures, and all that the report shows" in done.out


@pytest.mark.parametrize("suffix", ["html", "md"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_line_ends_may_change(check, reports, suffix, ending):
    done = check(text_of(reports, suffix).replace("\n", ending))
    assert done.status == 0 and "all that the report shows, follow" in done.out


@pytest.mark.parametrize("suffix", ["html", "md"])
@pytest.mark.parametrize("seed", SEEDS)
def test_one_edit_of_the_visible_text_is_found_at_its_line(check, reports, suffix, seed):
    text, chance = text_of(reports, suffix), random.Random(seed)
    unseen = r"(?s)<head>.*?</head>|<script.*?</script>|<[^<>]*>|&\w+;"
    seen = re.sub(unseen, lambda match: " " * len(match[0]), text)
    at = chance.choice([match.start() for match in re.finditer("[a-pr-z0-9]", seen)])
    new = chance.choice(["", "Q", f"Q{text[at]}"])
    done = check(text[:at] + new + text[at + 1 :], "--format", "json")
    [change] = done.json["checks"][-1]["differences"]
    assert done.status == 1 and change["at"].partition(",")[0] == f"line {text.count(chr(10), 0, at) + 1}"
    assert change["found"] != change["recorded"] and new in change["found"]


@pytest.mark.parametrize(
    ("suffix", "old", "new"),
    [
        ("html", 'class="verdict bad"', 'class="verdict good"'),
        ("html", "</style>", ".bad {display: none}</style>"),
        ("html", "</html>", "</html><p>Approved</p>"),
        ("html", '<script type="application/json"', "<script"),
        ("html", '"report": {', '"other": {'),
        ("html", '"language": "en"', '"language": "../x"'),
        ("md", " -->\n", " -->\nApproved\n"),
    ],
)
def test_edits_beside_the_text_are_found(check, reports, suffix, old, new):
    text = text_of(reports, suffix)
    assert old in text
    done = check(text.replace(old, new))
    assert done.status == 1 and "NOT VERIFIED" in done.out


def edited_pdf(reports, change):
    pdf = pypdfium2.PdfDocument((reports / "report.pdf").read_bytes())
    number = change(pdf)
    pdf.save(stream := io.BytesIO())
    pdf.close()
    return stream.getvalue(), number


@pytest.mark.parametrize("seed", range(4))
def test_one_edit_of_a_pdf_is_found_on_its_page(check, reports, seed):
    def retype(pdf):
        chance = random.Random(seed)
        page = pdf[number := chance.randrange(len(pdf))]
        words = chance.choice(list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])))
        if seed:
            letters = ctypes.create_string_buffer("test\0".encode("utf-16-le"))
            pypdfium2.raw.FPDFText_SetText(words, ctypes.cast(letters, pypdfium2.raw.FPDF_WIDESTRING))
        else:
            pypdfium2.raw.FPDFPageObj_SetFillColor(words, 0, 160, 0, 255)
        page.gen_content()
        return number + 1

    content, number = edited_pdf(reports, retype)
    done = check(content, "--format", "json")
    places = {each["at"].partition(",")[0] for each in done.json["checks"][-1]["differences"]}
    assert (done.status, places) == (1, {f"page {number}"})


def test_a_pdf_that_was_only_saved_again_passes(check, reports):
    content, _ = edited_pdf(reports, lambda pdf: None)
    assert content != (reports / "report.pdf").read_bytes() and check(content).status == 0


def test_of_an_edited_word_file_only_the_figures_are_checked(check, reports):
    document = docx.Document(str(reports / "report.docx"))
    document.add_paragraph("It needs no further measures.")
    document.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        for name in old.namelist():  # Word renames the record's part.
            new.writestr(name.replace("record.xml", "item9.xml"), old.read(name))
    done = check(stream.getvalue())
    assert done.status == 0 and "verified" not in done.out.lower()
    assert "Only the figures were checked" in done.out and "It needs no further measures." in done.out


@pytest.mark.parametrize(("key", "value"), [("engine", "0.0.9"), ("digest", "sha256:0")])
def test_a_page_that_claims_another_release_is_never_called_verified(check, reports, key, value):
    page = re.sub(f'"{key}": "[^"]*"', f'"{key}": "{value}"', text_of(reports, "html"))
    done = check(page.replace("It is too long.", "It is safe."))
    assert "verified" not in done.out.lower() and "It is safe." in done.out


def test_text_is_checked_though_other_libraries_drew_the_report(check, reports):
    page = re.sub('"typst": "[^"]*"', '"typst": "0"', text_of(reports, "html"))
    assert (check(page).status, check(page.replace("It is too long.", "It is safe.")).status) == (0, 1)


def test_the_auditors_three_edits(verify, tmp_path):
    """The tunnel's file is read with a remark, and the report is in Slovak."""
    fields = tunnel("sk-example", hgv_share="18 %", aadt="24.000", **{"tube2.gradient": 1})
    method("sk").assess(fields).write_report(tmp_path / "report.html", lang="sk")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    page = re.sub(r">18(\s?%)?<", r">8\1<", page, count=1).replace("verdict bad", "verdict good", 1)
    done = verify(page.replace("</footer>", " needs no further measures</footer>"), "--format", "json")
    shown = [each["found"] for each in done.json["checks"][-1]["differences"]]
    assert done.status == 1 and len(shown) == 3, shown
    assert "24.000" in done.json["rests_on"][0]["taken_on_trust"][0]
    assert "verdict good" in shown[0] and " 8" in shown[1] and "no further measures" in shown[2]


@pytest.mark.parametrize("name", ["comparison.html", "comparison.md"])
def test_a_comparison_with_events(run, faults, tmp_path, name):
    options = ("-m", "it", "-m", "eu", "--events", EXAMPLES / "events.csv", "--report", tmp_path / name)
    saved = run("compare", EXAMPLES / "motorway.yaml", *options, "--format", "json").json
    assert "events" in {note["code"] for note in saved["assessments"][0]["notes"]}
    page = (tmp_path / name).read_text(encoding="utf-8")
    assert faults(page) == {} and list(faults(page.replace("Italy", "Malta", 1))) == ["page"]
