"""From an edition's files to a compiled program, by way of the cache."""

from dataclasses import replace
from typing import TYPE_CHECKING

from ruleengine.language.program import Program
from ruleengine.language.sources import Sources
from ruleengine.loading.cache import cache_key, load_cached, store_cached

if TYPE_CHECKING:
    from ruleengine.language.check.rulebook import Rulebook


def load_program(sources: Sources) -> Program:
    key = cache_key(sources)
    if (program := load_cached(key)) is None:
        from ruleengine.language.check.rulebook import read_rulebook

        program = build_program(sources, read_rulebook(sources))
        store_cached(key, program)
    return program


def build_program(sources: Sources, book: "Rulebook") -> Program:
    # These bring in sympy, networkx and jsonschema, which a cached program does not need.
    from ruleengine.backends.trace.audit import audit
    from ruleengine.backends.trace.forks import fork_doubts
    from ruleengine.language.compiler import compile_program
    from ruleengine.language.method import check_method

    program = compile_program(check_method(sources, book))
    audit(program)
    doubts = book.doubts.settled(fork_doubts(program, book.doubts.forks))
    return replace(program, warnings=(*program.warnings, *doubts))
