"""What a back end is: one method for each kind of term."""

from collections.abc import Callable
from typing import Any, ClassVar, Generic, TypeVar

from ruleengine.common.problems import fault
from ruleengine.graph import terms
from ruleengine.graph.terms import Named, Term

Value = TypeVar("Value")
Context = TypeVar("Context")  # what a back end passes down within one named term


class Walker(Generic[Value, Context]):
    """Each method has the name of its kind in lower case, and takes the term and the context.

    A back end that lacks one cannot be imported.
    """

    visitors: ClassVar[dict[type, Callable[..., Any]]]
    entered: Named | None = None  # `named` sets it before it works a term out

    def __init_subclass__(cls) -> None:
        # Bound methods would make each walker a cycle, which only the garbage collector could free.
        cls.visitors = {kind: getattr(cls, kind.__name__.lower()) for kind in _KINDS}

    def walk(self, term: Term, context: Context) -> Value:
        value: Value = self.visitors[type(term)](self, term, context)
        return value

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


_KINDS = [kind for kind in vars(terms).values() if isinstance(kind, type) and Term in kind.__bases__]
