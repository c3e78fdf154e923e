"""What the chapters of a report share: the result, its lines, its trials and the language."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from ruleengine.backends.trace import alternatives
from ruleengine.backends.trace.assessment import Assessment, Shown, decoded
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.remarks import value_text
from ruleengine.common.messages import say
from ruleengine.common.problems import InputError
from ruleengine.graph.addresses import Address
from ruleengine.language.operations import InVariant, operations_in
from ruleengine.language.program import Key
from ruleengine.reports.assessment.event_trees import DrawnTree, drawn_trees
from ruleengine.reports.checklist import checklist_of
from ruleengine.reports.document.model import Content, Inline, TextRun, Tone, separated
from ruleengine.reports.findings import Finding, findings_of
from ruleengine.reports.lines import Line, lines_of
from ruleengine.reports.summary import headline_of
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import Wording
from ruleengine.reports.wording import capitalised as capitalised
from ruleengine.studies import causes

NO_VALUE = "–"
STATUS_WORDS = {
    "assessed": say("assessed"),
    "provisional": say("provisional"),
    "not-applicable": say("not applicable"),
    "needs-input": say("needs input"),
    "invalid": say("invalid"),
}
# The engine's own words for a value, and the title of its one built-in dimension.
OWN_WORDS = (say("yes"), say("no"), say("none"), say("undefined"), say("Tube"))
VERDICT_TONES: dict[Shown, Tone] = {"acceptable": "good", "conditional": "doubtful", "unacceptable": "bad"}


class ReportContext(Wording):
    def __init__(self, assessment: Assessment, translator: Translator) -> None:
        super().__init__(translator)
        self.assessment = assessment
        self.calculation, self.program = assessment.calculation, assessment.program
        self.headline = headline_of(assessment)
        self.checklist = checklist_of(assessment)
        self.reference = causes.reference_of(assessment)

    @cached_property
    def readings(self) -> list[alternatives.ReadingUsed]:
        return alternatives.readings_used(self.assessment)

    @cached_property
    def stand_ins(self) -> list[alternatives.StandInUsed]:
        return alternatives.stand_ins_used(self.assessment)

    @cached_property
    def nudged(self) -> dict[str, dict[float, alternatives.Outcome]]:
        return alternatives.nudged_outcomes(self.assessment)

    @cached_property
    def minimum(self) -> Assessment | None:
        try:
            return self.assessment.minimum if self.assessment.results else None
        except InputError:  # A note beside the verdict says why.
            return None

    @cached_property
    def findings(self) -> list[Finding]:
        if not self.headline:
            return []
        return list(findings_of(self.assessment, self.readings, self.stand_ins, self.nudged))

    @property
    def is_doubtful(self) -> bool:
        if self.assessment.caveats or self.assessment.status != "assessed":
            return True
        return any(finding.changes_verdict for finding in self.findings)

    @cached_property
    def effects(self) -> list[causes.InputEffect]:
        return causes.input_effects(self.assessment)

    @cached_property
    def risks_beside(self) -> list[tuple[Node, Node]]:
        """The measure and its parts, each with the same value of the reference."""
        if not (self.reference and "reference" in self.headline):
            return []
        definitions, resolver = self.program.definitions, self.calculation.resolver
        comparing = self.program.downstream(
            name
            for name, definition in definitions.items()
            if any(isinstance(op, InVariant) for op in operations_in(definition.cases))
        )
        unit = definitions[self.program.heading.results[0]].unit
        parts = [
            node
            for name, node in self.assessment.results.items()
            if name not in comparing and node.definition.unit == unit and node.definition.kind == "number"
        ]
        others = self.calculation.settle([resolver.key(node.key.name, self.reference, {}) for node in parts])
        return list(zip(parts, others, strict=True))

    @cached_property
    def lines(self) -> dict[Key, Line]:
        roots = [*self.assessment.results.values(), *self.assessment.checks_held, *self._harmless_ends()]
        roots += [*(item.node for item in self.checklist), *(other for _, other in self.risks_beside)]
        return lines_of(self.calculation, self.calculation.behind(roots))

    @cached_property
    def trees(self) -> list[DrawnTree]:
        return drawn_trees(self.calculation, self.lines)

    def _harmless_ends(self) -> list[Node]:
        """No result uses a branch that ends without damage, but a drawn tree shows it."""
        program, calculation = self.program, self.calculation
        used = {node.key.name for node in self.assessment.used if not (node.override or node.key.variant)}
        ends = [
            Address(None, program.definitions[branch.frequency], {})
            for name, tree in program.trees.items()
            if name in used
            for _, branch, below in tree.outline()
            if not (below or branch.scenario)
        ]
        nodes = calculation.settle([key for end in ends for key in calculation.keys_at(end)])
        return [node for node in nodes if isinstance(node.value, float)]

    def linked(self, node: Node, text: str) -> TextRun:
        """A node of another method's calculation has no line here."""
        line = self.lines.get(node.key)
        return TextRun(text, link=line.anchor, hint=line.id) if line and line.node is node else TextRun(text)

    def result(self, node: Node) -> TextRun:
        return self.linked(node, self.figure(decoded(self.program, node)))

    def quantity_text(self, node: Node, digits: int = 5, of: Assessment | None = None) -> str:
        program = (of or self.assessment).program
        if node.definition.is_list:
            return self.figure(decoded(program, node))
        return self.translate.quantity(
            value_text(program, node.definition, node.value, digits), node.definition.unit
        )

    def quantity(self, node: Node, digits: int = 5) -> TextRun:
        return self.linked(node, self.quantity_text(node, digits))

    def quantities(self, nodes: Iterable[Node]) -> Content:
        """One value for each tube, or one for all if they agree."""
        runs = [self.quantity(node) for node in nodes]
        return separated(runs if len({run.text for run in runs}) > 1 else runs[:1], " / ") or NO_VALUE

    def outcome_cells(self, outcome: alternatives.Outcome, roles: list[str]) -> Iterator[Inline]:
        """A class or a verdict that differs from the tunnel's own stands out."""
        for role in roles:
            value = outcome.values.get(self.headline[role].key.name)
            if not outcome.values:
                yield self.translate(STATUS_WORDS[outcome.status]) if role == roles[-1] else NO_VALUE
            elif role in ("class", "verdict") and value != self.headline[role].value:
                yield TextRun(self.figure(value), "bold", "doubtful")
            else:
                yield self.figure(value)
