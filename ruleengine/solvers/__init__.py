"""Numeric solvers that rules call by name. NumPy is imported only when one runs."""

from importlib import import_module
from pkgutil import iter_modules

from . import registered
from .contract import HAZARDS, Parameter, Solver, SolverError

__all__ = ["HAZARDS", "SOLVERS", "Parameter", "Solver", "SolverError"]

SOLVERS: dict[str, Solver] = {
    module.name: import_module(f"{registered.__name__}.{module.name}").SOLVER
    for module in iter_modules(registered.__path__)
}
