"""Sets what a report shows against the same report written again."""

import html
import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import Any

from ruleengine.audit.containers import opened_pdf, without_record, word_paragraphs, word_parts
from ruleengine.audit.mismatches import ABSENT, Discrepancy, mismatches
from ruleengine.audit.records import Saved
from ruleengine.common.messages import say
from ruleengine.common.problems import Location
from ruleengine.reports.lines import figure_text

CONTEXT = 30  # letters on each side of a change
MAX_MATCHED = 3000  # lines; matching more of them one by one would take minutes
PIXELS_PER_POINT = 1.5

_TAG = re.compile(r"<[^<>]*>")
_HEADING = re.compile(r"^#+ (.*)|<h[1-6][^<>]*>(.*?)</h")


def page_differences(saved: Saved, written: bytes, with_charts: bool = True) -> list[Discrepancy]:
    """In each of them, `recorded` is what the record gives and `found` is what the report shows."""
    if saved.content == written:
        return []
    if saved.kind == ".pdf":
        return list(_in_pdf(written, saved.content, saved.at))
    if saved.kind == ".docx":
        return list(_in_word(written, saved.content, saved.at))
    expected, shown = (_lines(saved.kind, text, with_charts) for text in (written.decode(), saved.text))
    return [
        _change(_place_of_line(shown, index), *texts) for index, *texts in _changed_lines(expected, shown)
    ]


def _lines(kind: str, text: str, with_charts: bool) -> list[str]:
    text = without_record(kind, text.replace("\r\n", "\n")).rstrip()
    if not with_charts:
        text = re.sub(r'(?s)<svg class="chart".*?</svg>', "<svg/>", text)
    return text.split("\n")


def _place_of_line(lines: list[str], index: int) -> str:
    found = next(filter(None, map(_HEADING.search, reversed(lines[: index + 1]))), None)
    line = say("line {number}", number=index + 1)
    return (
        say("{line}, under '{heading}'", line=line, heading=_visible(found[1] or found[2] or ""))
        if found
        else line
    )


def _changed_lines(expected: Sequence[str], shown: Sequence[str]) -> Iterator[tuple[int, str, str]]:
    """Each run of lines that differ, with its position among those shown."""
    start = _in_common(expected, shown)
    end = _in_common(expected[start:][::-1], shown[start:][::-1])
    old, new = expected[start : len(expected) - end], shown[start : len(shown) - end]
    if max(len(old), len(new)) <= MAX_MATCHED:
        for action, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes():
            if action != "equal":
                yield start + c, "\n".join(old[a:b]), "\n".join(new[c:d])
    elif len(old) == len(new):
        yield from ((start + at, a, b) for at, (a, b) in enumerate(zip(old, new, strict=True)) if a != b)
    else:
        yield start, "\n".join(old), "\n".join(new)


def _in_common(one: Sequence[str], other: Sequence[str]) -> int:
    """How many items they share from the start."""
    unequal = (at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(unequal, min(len(one), len(other)))


def _visible(markup: str) -> str:
    return " ".join(html.unescape(_TAG.sub(" ", markup)).split())


def _change(at: str, expected: str, shown: str) -> Discrepancy:
    """The words around the first change, or the markup if the words are the same."""
    if _visible(expected) != _visible(shown):
        expected, shown = _visible(expected), _visible(shown)
    start = max(0, _in_common(expected, shown) - CONTEXT)
    end = max(0, _in_common(expected[start:][::-1], shown[start:][::-1]) - CONTEXT)
    return Discrepancy(
        at,
        *(
            "…" * bool(start) + text[start : len(text) - end][:1000] + "…" * bool(end) if text else ABSENT
            for text in (expected, shown)
        ),
    )


def _in_pdf(written: bytes, given: bytes, at: Location) -> Iterator[Discrepancy]:
    """Each page is drawn too, since a colour, a stamp or a changed font leaves its text the same."""
    with opened_pdf(written, at) as ours, opened_pdf(given, at) as theirs:
        if len(ours) != len(theirs):
            yield Discrepancy(say("the number of pages"), len(ours), len(theirs))
        for number, pages in enumerate(zip(ours, theirs, strict=False), 1):
            expected, shown = (page.get_textpage().get_text_bounded().splitlines() for page in pages)
            place = say("page {number}", number=number)
            if expected != shown:
                yield from (_change(place, *texts) for _, *texts in _changed_lines(expected, shown))
            elif pages[0].get_size() != pages[1].get_size():
                yield Discrepancy(say("{page}, its size", page=place), *(page.get_size() for page in pages))
            elif (share := _first_other_pixel(*pages)) is not None:
                down = say("{page}, {share} down", page=place, share=f"{share:.0%}")
                yield Discrepancy(down, say("the same text"), say("drawn differently"))


def _first_other_pixel(ours: Any, theirs: Any) -> float | None:
    """How far down the page it lies."""
    bitmaps = [page.render(scale=PIXELS_PER_POINT) for page in (ours, theirs)]
    expected, shown = (bytes(bitmap.buffer) for bitmap in bitmaps)
    step = bitmaps[0].stride
    rows = (at for at in range(0, len(expected), step) if expected[at : at + step] != shown[at : at + step])
    return next((at / len(expected) for at in rows), None)


def _in_word(written: bytes, given: bytes, at: Location) -> Iterator[Discrepancy]:
    ours, theirs = word_parts(written, at), word_parts(given, at)
    changed = [name for name in ours | theirs if ours.get(name) != theirs.get(name)]
    paragraphs = list(_changed_lines(*(word_paragraphs(parts, at) for parts in (ours, theirs))))
    yield from (_change(say("paragraph {number}", number=index + 1), *texts) for index, *texts in paragraphs)
    if changed and not paragraphs:
        yield Discrepancy(
            say("the layout, a footer or a picture"), say("as written"), say("saved again or changed")
        )


def opening_differences(saved: Saved) -> Iterator[Discrepancy]:
    """A page of release 0.1.0 cannot be written again, but the status and results at its top can be read."""
    opening = saved.text.partition("<h2")[0]
    links = re.findall(r'<a\b[^<>]*\stitle="([^"]*)"[^<>]*>([^<]*)</a>', opening)
    box = re.search(r'(?s)<div class="verdict\b.*?<strong>(.*?)</strong>(?:\s*<span[^<>]*>([^<]*))?', opening)
    status = "-".join((box[2] or box[1]).lower().split()) if box else ABSENT
    yield from mismatches("status", saved.document["status"], status)
    for name, result in saved.document["results"].items():
        try:
            expected = figure_text(result["value"])
        except (KeyError, TypeError, ValueError):
            expected = "a value that cannot be shown"
        for shown in [_visible(text) for title, text in links if html.unescape(title) == name] or [ABSENT]:
            if shown not in (expected, expected.capitalize()):
                yield Discrepancy(name, expected, shown)
