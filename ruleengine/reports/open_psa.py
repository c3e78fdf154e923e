"""Event trees in the Open-PSA Model Exchange Format."""

import re
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.reports.tree_paths import PathStep, TreePaths, caption_of, one_line


def open_psa_text(assessment: Assessment, trees: list[TreePaths]) -> str:
    model = Element("opsa-mef")
    _describe(model, caption_of(assessment), {"rules": assessment.program.digest})
    parameters, taken = Element("model-data"), set[str]()
    for paths in trees:
        _XmlWriter(paths, parameters, taken).add_to(model)
    model.append(parameters)
    indent(model)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(model, encoding="unicode")}\n'


def _describe(element: Element, label: str, attributes: Mapping[str, str]) -> None:
    SubElement(element, "label").text = one_line(label) or "untitled"
    listed = SubElement(element, "attributes")
    for name, value in attributes.items():
        if one_line(value):
            SubElement(listed, "attribute", name=name, value=one_line(value))


def _levels(steps: list[PathStep]) -> Iterator[int]:
    return (1 + max(_levels(step.following), default=0) for step in steps)


class _XmlWriter:
    def __init__(self, paths: TreePaths, parameters: Element, taken: set[str]) -> None:
        self.paths = paths
        self.parameters = parameters
        self.taken = taken
        self.tree = Element("define-event-tree", name=self.name(paths.name))
        self.levels = [self.name(f"level{level + 1}") for level in range(max(_levels(paths.first)))]

    def name(self, *words: str) -> str:
        """The format has one namespace, and allows no spaces or points: `S 1` of tube 2 is `tube2-S_1`."""
        parts = filter(None, (self.paths.place.replace(" ", ""), *words))
        name = plain = re.sub(r"^(?=\d)", "_", "-".join(re.sub(r"(?a)\W+", "_", part) for part in parts))
        copies = 1
        while name in self.taken:
            copies += 1
            name = f"{plain}-{copies}"
        self.taken.add(name)
        return name

    def add_to(self, model: Element) -> None:
        paths = self.paths
        start = {"name": self.name(paths.name, "start"), "event-tree": self.tree.attrib["name"]}
        SubElement(model, "define-initiating-event", start)
        _describe(self.tree, paths.title, {"clause": paths.tree.clause})
        for level in self.levels:
            SubElement(self.tree, "define-functional-event", name=level)
        initial = Element("initial-state")
        self.fork(initial, paths.first, None, 0)
        self.tree.append(initial)
        model.append(self.tree)

    def fork(self, owner: Element, steps: list[PathStep], parent: PathStep | None, level: int) -> None:
        fork = SubElement(owner, "fork", {"functional-event": self.levels[level]})
        for step in steps:
            path = SubElement(fork, "path", state=self.name(step.branch.label))
            SubElement(SubElement(path, "collect-expression"), "parameter", name=self.factor(step, parent))
            if step.following:
                self.fork(path, step.following, step, level + 1)
            else:
                SubElement(path, "sequence", name=self.sequence(step))

    def factor(self, step: PathStep, parent: PathStep | None) -> str:
        branch, (frequency, unit) = step.branch, step.frequency
        if step.probability is not None:
            kind, numbers, unit = "probability", [step.probability], ""
        elif parent and parent.frequency.value:
            kind, numbers, unit = "ratio", [frequency, parent.frequency.value], ""
        else:
            kind, numbers = "frequency", [frequency]
        name = self.name(branch.label, kind)
        parameter = SubElement(self.parameters, "define-parameter", name=name)
        _describe(parameter, f"{branch.label}: {branch.title}", {"clause": step.clause, "unit": unit})
        holder = SubElement(parameter, "div") if kind == "ratio" else parameter
        for number in numbers:
            SubElement(holder, "float", value=repr(number))
        return name

    def sequence(self, step: PathStep) -> str:
        branch = step.branch
        name = self.name(branch.scenario) if branch.scenario else self.name(branch.label, "end")
        attributes = {"scenario": branch.scenario, "branch": branch.label, "group": branch.group}
        for title, quantity in (("frequency", step.frequency), ("damage", step.damage), ("risk", step.risk)):
            if quantity:
                attributes |= {title: repr(quantity.value), f"{title}-unit": quantity.unit}
        sequence = SubElement(self.tree, "define-sequence", name=name)
        _describe(sequence, branch.scenario_title or branch.title, attributes)
        return name
