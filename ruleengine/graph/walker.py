"""What a back end is: one method for each kind of term."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from ruleengine.common.problems import fault
from ruleengine.graph import terms
from ruleengine.graph.terms import Named, Term

Value = TypeVar("Value")
Context = TypeVar("Context")  # what a back end passes down within one named term


class Walker(ABC, Generic[Value, Context]):
    def __init__(self) -> None:
        self.entered: Named | None = None  # `named` sets it before it works a term out
        self.visitors: dict[type, Callable[[Any, Context], Value]] = {
            kind: getattr(self, kind.__name__.lower()) for kind in _KINDS
        }

    def walk(self, term: Term, context: Context) -> Value:
        return self.visitors[type(term)](term, context)

    def walk_deep(self, term: Term, new_context: Callable[[], Context]) -> tuple[Value, Context]:
        """A long sequence would overflow the stack. Then the deepest term is done first, and remembered."""
        pending = [term]
        while True:
            try:
                value = self.walk(pending[-1], context := new_context())
            except RecursionError:
                if self.entered is None or self.entered in pending:
                    raise fault("too-large", "the rules nest too deeply to be evaluated") from None
                pending.append(self.entered)
                continue
            pending.pop()
            if not pending:
                return value, context

    def deferred(self, term: terms.Deferred, context: Context) -> Value:
        return self.walk(term.term, context)

    def noted(self, term: terms.Noted, context: Context) -> Value:
        return self.walk(term.operand, context)

    @abstractmethod
    def const(self, term: terms.Const, context: Context) -> Value: ...

    @abstractmethod
    def input(self, term: terms.Input, context: Context) -> Value: ...

    @abstractmethod
    def named(self, term: terms.Named, context: Context) -> Value: ...

    @abstractmethod
    def apply(self, term: terms.Apply, context: Context) -> Value: ...

    @abstractmethod
    def simulate(self, term: terms.Simulate, context: Context) -> Value: ...

    @abstractmethod
    def subject(self, term: terms.Subject, context: Context) -> Value: ...

    @abstractmethod
    def select(self, term: terms.Select, context: Context) -> Value: ...

    @abstractmethod
    def logic(self, term: terms.Logic, context: Context) -> Value: ...

    @abstractmethod
    def lacks(self, term: terms.Lacks, context: Context) -> Value: ...

    @abstractmethod
    def uses(self, term: terms.Uses, context: Context) -> Value: ...

    @abstractmethod
    def fail(self, term: terms.Fail, context: Context) -> Value: ...

    @abstractmethod
    def switch(self, term: terms.Switch, context: Context) -> Value: ...

    @abstractmethod
    def count(self, term: terms.Count, context: Context) -> Value: ...

    @abstractmethod
    def quiet(self, term: terms.Quiet, context: Context) -> Value: ...


_KINDS = [kind for kind in vars(terms).values() if isinstance(kind, type) and Term in kind.__bases__]
