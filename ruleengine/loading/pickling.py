"""How a method and its solver outputs travel to another process."""

import datetime
import pickle
import zlib
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from ruleengine.backends.trace.simulations import Simulations
from ruleengine.common.problems import fault
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import gather
from ruleengine.loading.assessor import Assessor
from ruleengine.loading.programs import load_program
from ruleengine.version import VERSION


@dataclass(frozen=True)
class PinnedMethod:
    """Says where a method's rules are and what they were. It loads those same rules, or none."""

    address: str
    on: datetime.date | None
    folders: tuple[Path, ...]
    engine: str
    fingerprint: tuple[str, ...]

    @staticmethod
    def of(assessor: Assessor) -> "PinnedMethod":
        heading = assessor.program.heading
        address = f"{heading.id}@{heading.edition}"
        return PinnedMethod(address, assessor.on, assessor.catalogue.folders, VERSION, _fingerprint(assessor))

    def load(self) -> Assessor:
        if self.engine != VERSION:
            message = f"this comes from tunnelrisk {self.engine}, and {VERSION} is installed; assess again"
            raise fault("engine-changed", message)
        return _load(self)


def _fingerprint(assessor: Assessor) -> tuple[str, ...]:
    """The country's main method decides which overrides hold, and its minimum requirements give a note."""
    country = assessor.catalogue.countries[assessor.program.heading.country]
    minimum = assessor.minimum.program.fingerprint if assessor.minimum else ""
    return assessor.program.fingerprint, country.main, minimum


@lru_cache(maxsize=32)
def _load(pinned: PinnedMethod) -> Assessor:
    catalogue = Catalogue(pinned.folders)
    program = load_program(gather(catalogue, catalogue.find(pinned.address)))
    assessor = Assessor(catalogue, program, pinned.on)
    if _fingerprint(assessor) != pinned.fingerprint:
        message = (
            f"the rules of {pinned.address}, or of its country, have changed since they were loaded; "
            "restore them, or load the method and assess again"
        )
        raise fault("rules-changed", message)
    return assessor


def packed_runs(simulations: Simulations) -> bytes:
    """The scenarios of the runs are much alike, so they compress well."""
    return zlib.compress(pickle.dumps(simulations.results))


def unpacked_runs(packed: bytes) -> Simulations:
    simulations = Simulations()
    simulations.results.update(pickle.loads(zlib.decompress(packed)))
    return simulations
