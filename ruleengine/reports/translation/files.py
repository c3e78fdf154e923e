"""Finds and reads the files of translations. They lie beside the rules, and play no part in a digest."""

import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.common.document import parse_document, place_of
from ruleengine.common.locations import JURISDICTIONS, RULES, TEMPLATES
from ruleengine.common.problems import Location, Problems, fault
from ruleengine.common.text import decode, read_bytes
from ruleengine.language.catalogue import Catalogue, Edition

ENGLISH = "en"
FOLDER = "translations"
PLACEHOLDER = re.compile(r"\{(\w+)\}")


class TranslationFile(NamedTuple):
    path: Path
    translator: str
    texts: dict[str, str]  # by their English
    faulty: list[str]  # the English of those whose placeholders differ from it


def one_line(text: object) -> str:
    """A no-break space is kept, since a translator puts it there on purpose."""
    return re.sub(r"[ \t\r\n]+", " ", str(text)).strip()


def check_language_code(language: str) -> None:
    if not re.fullmatch(r"[a-z]{2,3}", language):
        raise fault("bad-option", f"'{language}' is not a language's code, such as en or de")


def folders_for(catalogue: Catalogue, edition: Edition) -> list[Path]:
    """A text in a later folder takes the place of the same text in an earlier one."""
    minimum = catalogue.editions_of(catalogue.countries[edition.country].minimum)
    links = [link for each in (*minimum, edition) for link in catalogue.lineage(each)]
    return _folders(catalogue, list(dict.fromkeys(link.country for link in links)))


def every_folder(catalogue: Catalogue) -> list[Path]:
    return _folders(catalogue, sorted(catalogue.countries))


def _folders(catalogue: Catalogue, countries: list[str]) -> list[Path]:
    folders = [TEMPLATES, RULES, *(JURISDICTIONS / country for country in countries)]
    folders += [root / part for root in catalogue.folders for part in ("", *countries)]
    return [folder / FOLDER for folder in folders]


def languages_in(folders: list[Path]) -> list[str]:
    return sorted({path.stem for folder in folders for path in folder.glob("[!.]*.yaml")})


def files_in(folders: list[Path], language: str) -> Iterator[TranslationFile]:
    for path in (folder / f"{language}.yaml" for folder in folders):
        if path.is_file():
            yield _parsed(path, read_bytes(path), language)


def clause_headings(catalogue: Catalogue, edition: Edition) -> dict[str, str]:
    """From each `COUNTRY/clauses.yaml`, which gives a method's headings by the number of the clause."""
    headings: dict[str, str] = {}
    for link in catalogue.lineage(edition):
        for root in (JURISDICTIONS, *catalogue.folders):
            if (path := root / link.country / "clauses.yaml").is_file():
                own = _document(path, read_bytes(path)).get(link.id) or {}
                if not isinstance(own, dict):
                    raise fault("wrong-type", "expected one 'number: heading' on each line", place_of(own))
                headings |= {str(number): one_line(heading) for number, heading in own.items()}
    return headings


def _document(path: Path, content: bytes) -> dict[str, Any]:
    problems = Problems()
    document = parse_document(decode(content, str(path)).text, str(path), problems) or {}
    problems.raise_any()
    if not isinstance(document, dict):
        raise fault("syntax", "expected one 'key: value' on each line", Location(str(path)))
    return document


@lru_cache(maxsize=64)
def _parsed(path: Path, content: bytes, language: str) -> TranslationFile:
    """It is kept under its content, so that an edit shows at once."""
    document, at = _document(path, content), Location(str(path))
    pairs = document.get("texts") or []
    if set(document) - {"translator", "texts"} or not isinstance(pairs, list):
        raise fault("bad-translation", "a translation holds 'translator' and a list of 'texts'", at)
    file = TranslationFile(path, one_line(document.get("translator") or ""), {}, [])
    for pair in pairs:
        is_pair = isinstance(pair, dict) and set(pair) == {ENGLISH, language}
        if not is_pair or any(isinstance(text, dict | list) for text in pair.values()):
            message = f"each item has the texts '{ENGLISH}' and '{language}'; put them in quotes"
            raise fault("bad-translation", message, place_of(pair) or at)
        english, text = one_line(pair[ENGLISH]).replace("\xa0", " "), one_line(pair[language] or "")
        if text and set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(english)):
            file.faulty.append(english)
        elif text:
            file.texts[english] = text
    return file
