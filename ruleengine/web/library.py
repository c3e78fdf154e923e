"""The methods and the translations that one process has loaded."""

import threading
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ruleengine.language.catalogue import Catalogue
from ruleengine.loading.assessor import Assessor, assessor_for
from ruleengine.reports.translation.translator import Translator, languages_of, translator_for_all


class RuleFolders(NamedTuple):
    """The user's folders as they are now. When an author saves a file, every process loads them again."""

    paths: tuple[Path, ...]
    stamp: tuple[tuple[str, int, int], ...]

    @classmethod
    def now(cls, paths: tuple[Path, ...]) -> "RuleFolders":
        files = (file for path in paths for file in path.glob("[!.]*/**/[!.]*") if file.is_file())
        return cls(
            paths, tuple(sorted((str(file), (now := file.stat()).st_mtime_ns, now.st_size) for file in files))
        )


class Library:
    def __init__(self, folders: RuleFolders) -> None:
        self.catalogue = Catalogue(folders.paths)
        self.languages = languages_of(self.catalogue)
        self._methods: dict[str, Assessor] = {}
        self._translators: dict[tuple[str, str], Translator] = {}
        self._loading = threading.Lock()

    def method(self, address: str) -> Assessor:
        if address not in self._methods:
            with self._loading:
                self._methods[address] = self._methods.get(address) or assessor_for(self.catalogue, address)
        return self._methods[address]

    def translator(self, language: str, address: str = "") -> Translator:
        """Where two countries translate a text differently, the method at `address` decides."""
        if (language, address) not in self._translators:
            edition = self.catalogue.find(address) if address else None
            self._translators[language, address] = translator_for_all(self.catalogue, language, edition)
        return self._translators[language, address]


@lru_cache(maxsize=1)
def library_of(folders: RuleFolders) -> Library:
    return Library(folders)
