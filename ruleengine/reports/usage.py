"""What each definition of a method uses, and which of them can matter to a result or a report."""

from collections.abc import Iterator

from ruleengine.language import operations as ops
from ruleengine.language.program import DEFAULT, EACH_TUBE, WHOLE, Definition, Exhibit, Program


class Usage:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.uses: dict[str, list[str]] = {}
        self.variants_called: dict[str, set[str]] = {}
        for name, definition in program.definitions.items():
            self.uses[name] = [used for used in dict.fromkeys(self._used_by(definition)) if used != name]
            self.variants_called[name] = {
                op.variant for op in ops.operations_in(definition.cases) if isinstance(op, ops.InVariant)
            }
        self.variants = {exhibit.beside for exhibit in program.exhibits.values() if exhibit.beside}
        self.reached: set[str] = set()
        pending = set(self._roots())
        while pending := pending - self.reached:
            self.reached |= pending
            self.variants.update(*(self.variants_called[name] for name in pending))
            pending = {used for name in pending for used in self.uses[name]} | set(self._brought_in())

    def shows(self, name: str) -> bool:
        """A method's own entries always stand, so that its author sees those that nothing uses."""
        folders = self.program.definitions[name].origin.split("/")
        return name in self.reached or folders[1:2] == [self.program.heading.id]

    def names_in(self, part: object) -> list[str]:
        """The definitions that operations refer to, in the order in which they are written."""
        found = (name for op in reversed(list(ops.operations_in(part))) for name in self._named_by(op))
        return [name for name in dict.fromkeys(found) if name in self.program.definitions]

    def _named_by(self, op: ops.Op) -> Iterator[str]:
        if isinstance(op, ops.Ref | ops.FieldRef | ops.Previous):
            yield op.name
        for dimension in ops.dimensions_spanned(op):
            if count := self.program.dimensions[dimension].count:
                yield from self._named_by(count)

    def _used_by(self, definition: Definition) -> Iterator[str]:
        yield from self.names_in((definition.cases, definition.requires))
        yield from (reading for case in definition.cases for reading in case.readings)
        if field := self.program.fields.get(definition.name):
            parts = [prefix + field.name for prefix in (DEFAULT, EACH_TUBE, WHOLE)]
            parts += [f"{field.name}.{column}" for column in field.items]
            yield from (part for part in parts if part in self.program.definitions)

    def _roots(self) -> Iterator[str]:
        program, heading = self.program, self.program.heading
        yield from (*heading.results, *heading.only_when.values())
        yield from (name for name, check in program.checks.items() if not check.about)
        yield from program.requirements if heading.checklist else ()
        yield from (name for name, definition in program.definitions.items() if definition.tag)
        for exhibit in program.exhibits.values():
            yield from shown_in(exhibit)

    def _brought_in(self) -> Iterator[str]:
        """A limit counts with its value, a setting with what it replaces, a harmless end with its tree."""
        for name in self.reached.intersection(self.program.trees):
            yield from (branch.frequency for branch in self.program.trees[name].branches.values())
        yield from (name for name, check in self.program.checks.items() if check.about in self.reached)
        for variant in self.variants:
            yield from (f"{variant}.{name}" for name in self.program.variants[variant].sets & self.reached)


def shown_in(exhibit: Exhibit) -> list[str]:
    drawn = [name for line in exhibit.lines for part in ((line.when,), *line.points) for name in part]
    return [name for name in (*exhibit.values, *exhibit.nudges, exhibit.when, *drawn) if name]
