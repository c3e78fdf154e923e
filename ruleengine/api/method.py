"""A method, loaded and ready for tunnels."""

import datetime
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ruleengine.api.result import Result
from ruleengine.backends.trace.simulations import Executor, Simulations
from ruleengine.common.problems import fault
from ruleengine.graph.addresses import single_address
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.program import Key
from ruleengine.language.sources import KnownFields
from ruleengine.loading.assessor import Assessor, assessor_for
from ruleengine.loading.pickling import PinnedMethod
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import PYTHON, read_mapping, read_tunnel_file

Folder = str | os.PathLike[str]
Folders = Folder | Iterable[Folder] | None


def load_method(method: str, *, on: datetime.date | str | None = None, rules: Folders = None) -> "Method":
    """Loads `ID`, `ID@EDITION` or a country's main method, as in force on a day (today by default).

    `rules` names one or more folders, laid out like `jurisdictions/`, that add to the shipped methods.
    """
    return Method(assessor_for(_catalogue(rules), method, on))


def read_tunnel(path: Folder, *, rules: Folders = None) -> Tunnel:
    """Reads a tunnel file into a mapping of fields. `rules` is needed only for a method's own fields."""
    return read_tunnel_file(Path(path), KnownFields(_catalogue(rules)))


def _catalogue(rules: Folders) -> Catalogue:
    return Catalogue(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules or ()))


class Method:
    """One edition of a method. Get it from `load_method`."""

    def __init__(self, assessor: Assessor) -> None:
        self._assessor = assessor
        self._program = assessor.program
        self.id = assessor.program.heading.id
        self.edition = assessor.program.heading.edition
        self.digest = assessor.program.digest

    def __repr__(self) -> str:
        return f"<Method {self.id}@{self.edition}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (PinnedMethod.of(self._assessor),)

    def assess(
        self,
        tunnel: Mapping[str, Any],
        *,
        readings: Mapping[str, str] | None = None,
        executor: Executor | None = None,
    ) -> Result:
        """Raises `InputError` for a tunnel that is impossible. One that only lacks fields gets a status.

        Solver runs go to `executor`, which is anything with `submit`; by default, to this machine's cores.
        """
        return Result(self._assessor, self._read(tunnel), readings or {}, executor)

    def assess_many(
        self,
        tunnels: Mapping[str, Any],
        want: Iterable[str] | None = None,
        *,
        readings: Mapping[str, str] | None = None,
        executor: Executor | None = None,
    ) -> dict[str, Any]:
        """Fields are single values or arrays, in which infinity is `none` and NaN is a gap.

        Returns an array for each wanted value (by default the results) and one for `status`. A row with no
        result holds NaN, and one that `assess` would refuse has the status `invalid`. The solver runs of
        many rows go to `executor` together.
        """
        from ruleengine.backends.arrays.batch import assess_rows
        from ruleengine.tunnel.columns import read_columns

        names = [want] if isinstance(want, str) else self._program.heading.results if want is None else want
        keys = {name: self._single_key(name) for name in names if name != "status"}
        columns = read_columns(tunnels, self._assessor.fields)
        columns.shared, adjustments = self._assessor.prepared(columns.shared, readings or {}, PYTHON)
        arrays = assess_rows(
            self._program, columns, adjustments, list(keys.values()), Simulations(executor=executor)
        )
        return {name: arrays[key] for name, key in keys.items()} | {"status": arrays["status"]}

    def _read(self, tunnel: Mapping[str, Any]) -> Tunnel:
        return tunnel if isinstance(tunnel, Tunnel) else read_mapping(tunnel, self._assessor.fields)

    def _single_key(self, name: str) -> Key:
        variant, definition, members = single_address(self._program, name, PYTHON)
        if definition.role == "input" or set(definition.dimensions) - set(members):
            raise fault(
                "bad-subscript", f"'{name}' is not one computed value; name its tube or members", PYTHON
            )
        return Key(variant, definition.name, tuple(members[over] for over in definition.dimensions))


def _unpickled(pinned: PinnedMethod) -> Method:
    return Method(pinned.load())
