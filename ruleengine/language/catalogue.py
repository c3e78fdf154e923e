"""Finds the methods and editions in the shipped folder and in the user's own."""

import datetime
import glob
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from ruleengine.common.document import Entries, place_of
from ruleengine.common.immutable import immutable
from ruleengine.common.locations import JURISDICTIONS, RULES
from ruleengine.common.problems import Location, Problem, Problems, fault, spelling_hint
from ruleengine.language.rule_files import RuleFile, load_rule_file

ID_PATTERN = r"[a-z][a-z0-9]*(-[a-z0-9]+)*"
_LAYOUT = "COUNTRY/METHOD/EDITION/method.yaml"


@immutable
class Country:
    code: str
    name: str
    main: str
    file: RuleFile | None = None
    minimum: str = ""  # the method that holds its minimum requirements


@immutable
class Edition:
    id: str
    edition: str
    title: str
    in_force_from: datetime.date | None
    extends: Any  # the text as written, which knows its place
    country: str
    root: Path
    folder: Path
    format: int = 1

    @property
    def address(self) -> str:
        return f"{self.id}@{self.edition}"


def parse_date(given: object, at: Location | None = None) -> datetime.date:
    if isinstance(given, datetime.date):
        return datetime.date(given.year, given.month, given.day)
    try:
        return datetime.date.fromisoformat(str(given).strip())
    except ValueError:
        raise fault("bad-date", f"'{given}' is not a date; write it as YYYY-MM-DD", at) from None


class Catalogue:
    """Later folders add to earlier ones, and replace an edition with the same id and name."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        folders = tuple(folders)
        self.folders = tuple(folder.absolute() for folder in folders)
        self.countries: dict[str, Country] = {}
        self.editions: dict[str, Edition] = {}
        self._hidden: set[str] = set()  # built-in editions whose id a user's own method has
        problems = Problems()
        for root in (JURISDICTIONS, *folders):
            with problems.collecting():
                self._scan(root, problems)
        problems.raise_any()

    def _scan(self, root: Path, problems: Problems) -> None:
        if not root.is_dir():
            raise fault("no-rules", "no such folder of rules", Location(str(root)))
        headers = _visible(root, "*/*/*/method.yaml")
        if not (headers or _visible(root, "**/translations/*.yaml")):
            raise fault("no-rules", f"holds no method; the layout is {_LAYOUT}", Location(str(root)))
        if root != JURISDICTIONS:  # A test does the same for the shipped rules, so no command waits for it.
            problems.found += misplaced_files(root)
        found: dict[str, Edition] = {}
        for header in headers:
            with problems.collecting():
                edition = _edition(root, header, problems)
                if twin := found.get(edition.address):
                    message = f"{edition.address} is also defined in {twin.folder}"
                    raise fault("duplicate-edition", message, Location(str(header)))
                found[edition.address] = edition
                self.countries.setdefault(
                    edition.country, Country(edition.country, edition.country, edition.id)
                )
        if root != JURISDICTIONS:
            self._give_way(list(found.values()))
        self.editions.update(found)
        self._hidden -= set(found)
        for path in _visible(root, "*/jurisdiction.yaml"):
            with problems.collecting():
                country = _country(root, path, problems)
                earlier = self.countries.get(country.code, country)
                self.countries[country.code] = replace(country, minimum=country.minimum or earlier.minimum)

    def is_claimed(self, edition: Edition) -> bool:
        """Whether a user's edition starts a method of its own, even if that id is built in by now."""
        has_country = (edition.folder.parents[1] / "jurisdiction.yaml").exists()
        is_first = str(edition.extends).partition("@")[0].strip().lower() != edition.id
        return is_first and edition.id not in _first_methods() and (has_country or edition.format == 1)

    def _give_way(self, own: list[Edition]) -> None:
        """A user's folder keeps its meaning when its country or its method is built in later."""
        shipped = {each.address: each for each in self.editions.values() if each.root == JURISDICTIONS}
        for edition in reversed([each for each in own if self.is_claimed(each)]):
            self._hidden |= {address for address, each in shipped.items() if each.id == edition.id}
            base, country = shipped.get(str(edition.extends)), self.countries[edition.country]
            is_later = country.file and country.file.path.is_relative_to(JURISDICTIONS)
            is_later = is_later and country.code not in _first_methods().values()
            if is_later and edition.format == 1 and not (base and base.country == country.code):
                self.countries[country.code] = replace(country, main=edition.id)

    def skipped_by(self, edition: Edition) -> Edition | None:
        """The edition in force before this one, if this one builds on an older one."""
        lineage = self.lineage(edition)
        if len(lineage) < 2 or lineage[-2].id != edition.id or not edition.in_force_from:
            return None
        earlier = [
            other
            for other in self._dated(self.editions_of(edition.id))
            if self._succession(lineage[-2]) < self._succession(other)
            if self._succession(other)[0] < edition.in_force_from
        ]
        return earlier[-1] if earlier else None

    def _dated(self, editions: list[Edition]) -> list[Edition]:
        """Those among which the day decides."""
        return [edition for edition in editions if edition.address not in self._hidden]

    def method_id(self, name: str, at: Location | None = None) -> str:
        name = name.strip().lower()
        ids = list(dict.fromkeys(edition.id for edition in self.editions.values()))
        method_id = (name not in ids and name in self.countries and self.countries[name].main) or name
        if method_id not in ids:
            hint = spelling_hint(method_id, [*ids, *self.countries])
            raise fault("unknown-method", f"there is no method '{method_id}'{hint}", at)
        return method_id

    def editions_of(self, method_id: str) -> list[Edition]:
        """Oldest first."""
        editions = [edition for edition in self.editions.values() if edition.id == method_id]
        return sorted(editions, key=self._succession)

    def _succession(self, edition: Edition) -> tuple[datetime.date, int]:
        """An amendment follows its base. Undated, it applies as early as its base does, or always."""
        chain = [edition]
        while (
            (base := self.editions.get(str(chain[-1].extends)))
            and base.id == edition.id
            and base not in chain
        ):
            chain.append(base)
        return next((link.in_force_from for link in chain if link.in_force_from), datetime.date.min), len(
            chain
        )

    def _in_force(self, editions: list[Edition], day: datetime.date, at: Location | None) -> Edition:
        editions = self._dated(editions)
        begun = [edition for edition in editions if self._succession(edition)[0] <= day]
        if not begun:
            first = f"the first applies from {editions[0].in_force_from}"
            raise fault("not-in-force", f"no edition of {editions[0].id} was in force on {day}; {first}", at)
        if len(begun) > 1 and self._succession(begun[-2]) == self._succession(begun[-1]):
            twins = f"{begun[-2].address} and {begun[-1].address}"
            raise fault("ambiguous-edition", f"{twins} apply from the same day; name one, or date them", at)
        return begun[-1]

    def find(self, address: str, on: datetime.date | None = None, at: Location | None = None) -> Edition:
        name, has_edition, wanted = address.partition("@")
        editions = self.editions_of(self.method_id(name, at))
        if not has_edition:
            return self._in_force(editions, on or datetime.date.today(), at)
        edition = next((edition for edition in editions if edition.edition == wanted.strip()), None)
        if edition is None:
            known = ", ".join(edition.edition for edition in editions)
            raise fault("unknown-edition", f"{editions[0].id} has no edition '{wanted}'; it has: {known}", at)
        if on and (in_force := self._in_force(editions, on, at)) is not edition:
            message = (
                f"{edition.address} was not in force on {on}; {in_force.address} was. Give one or the other"
            )
            raise fault("not-in-force", message, at)
        return edition

    def lineage(self, edition: Edition) -> list[Edition]:
        """The editions that this one builds on, the base first and itself last."""
        chain = [edition]
        while (base := chain[0].extends) is not None:
            if "@" not in str(base):
                first = self.editions_of(self.method_id(str(base), place_of(base)))[0]
                message = f"extends: name the edition too, as in {first.address}"
                raise fault("unknown-edition", message, place_of(base))
            parent = self.find(str(base), at=place_of(base))
            if parent in chain:
                loop = " → ".join(link.address for link in (*reversed(chain), parent))
                raise fault("cycle", f"these editions extend each other: {loop}", place_of(base))
            chain.insert(0, parent)
        return chain

    def main_methods(self) -> Iterator[str]:
        return (country.main for country in self.countries.values() if country.main)


@cache
def _first_methods() -> dict[str, str]:
    """Each with its country."""
    return dict(
        re.findall(r"(?m)^([a-z]\S*) (\S+)$", (RULES / "first-methods.txt").read_text(encoding="utf-8"))
    )


def misplaced_files(root: Path) -> Iterator[Problem]:
    for folder in {path.parent for path in _visible(root, "*/*/*/*.y*ml")}:
        if not os.path.lexists(folder / "method.yaml"):
            yield Problem("no-rules", "has rule files but no method.yaml", Location(str(folder)))
    for stray in (*_visible(root, "*/method.yaml"), *_visible(root, "*/*/method.yaml")):
        yield Problem("no-rules", f"is not where it belongs; the layout is {_LAYOUT}", Location(str(stray)))


def _visible(root: Path, pattern: str) -> list[Path]:
    """The module `glob` passes over hidden names, and is several times quicker than `Path.glob`."""
    found = glob.glob(pattern, root_dir=root, recursive=True)  # noqa: PTH207
    return [root / name for name in sorted(found, key=lambda name: name.split(os.sep))]  # noqa: PTH206


def _required(block: Any, keys: tuple[str, ...], owner: str, path: Path) -> Entries:
    """The schema checks the rest when the method is loaded; listing methods must not wait for it."""
    at = place_of(block) or Location(str(path))
    if not isinstance(block, Entries):
        raise fault("missing-key", f"expected {owner} with {', '.join(keys)}", at)
    if missing := [key for key in keys if block.get(key) is None]:
        raise fault("missing-key", f"{owner} lacks {', '.join(missing)}", at)
    return block


def _edition(root: Path, header: Path, problems: Problems) -> Edition:
    document = load_rule_file(root, header).heading(problems)
    block = _required(document.get("method"), ("id", "edition", "title"), "the 'method' block", header)
    if not re.fullmatch(ID_PATTERN, str(block["id"])):
        raise fault(
            "bad-name", "an id is lower-case letters, digits and hyphens", place_of(block["id"], block)
        )
    date = block.get("in_force_from")
    return Edition(
        id=str(block["id"]),
        edition=str(block["edition"]),
        title=str(block["title"]),
        in_force_from=None if date is None else parse_date(date, place_of(date, block)),
        extends=block.get("extends"),
        country=header.parents[2].name.lower(),
        root=root,
        folder=header.parent,
        format=2 if document.get("format") == 2 else 1,
    )


def _country(root: Path, path: Path, problems: Problems) -> Country:
    file = load_rule_file(root, path)
    block = _required(file.parse(problems), ("code", "name"), "a jurisdiction", path)
    code = str(block["code"]).lower()
    if code != path.parent.name.lower():
        message = f"the code '{block['code']}' must be the folder's name, '{path.parent.name}'"
        raise fault("bad-name", message, place_of(block["code"], block))
    return Country(code, str(block["name"]), str(block.get("main", "")), file, str(block.get("minimum", "")))
