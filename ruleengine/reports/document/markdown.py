"""A document as Markdown, with its formulas in LaTeX. It has no pictures."""

import re
from collections.abc import Iterator

from ruleengine.reports.document import model
from ruleengine.reports.document.model import Block, Content, Document, MathNode, TextRun, inlines
from ruleengine.reports.record import embedded
from ruleengine.reports.rendering import markdown_text

_LATEX = {
    "row": "{0}",
    "fraction": r"\dfrac{{{0}}}{{{1}}}",
    "power": "{{{0}}}^{{{1}}}",
    "index": "{{{0}}}_{{{1}}}",
    "root": r"\sqrt{{{0}}}",
}
_LATEX_SIGNS = {"<": r"\lt ", ">": r"\gt ", "|": r"\vert ", "⌊": r"\lfloor ", "⌋": r"\rfloor "}
_LATEX_SIGNS |= {"⌈": r"\lceil ", "⌉": r"\rceil "}


def markdown_of(document: Document) -> bytes:
    anchors, cover = set(document.anchors()), document.cover
    writer = _MarkdownWriter(document, anchors)
    parts = [f"# {markdown_text(cover.title)}", *map(markdown_text, (cover.kind, cover.subtitle))]
    parts.append(writer.bullets([f"{name}: {value}" for name, value in cover.facts]))
    parts += [*(writer.table(cover.signatures) if cover.signatures else ()), *map(markdown_text, cover.notes)]
    parts += [part for block in document.blocks for part in writer.block(block)]
    if annex := document.annex:
        writer = _MarkdownWriter(annex, anchors)
        parts.append(f"# {markdown_text(annex.cover.kind)}")
        parts += [part for block in annex.blocks for part in writer.block(block)]
    parts.append(f"<!-- record: {embedded(document.record)} -->")
    return ("\n\n".join(filter(None, parts)) + "\n").encode(errors="backslashreplace")


def _anchor(anchor: str) -> str:
    return f'<a id="{anchor}"></a>' if anchor else ""


def _latex(node: MathNode) -> str:
    parts = [*map(_latex, node.children)]
    if node.kind == "fence":
        left, right = (_LATEX_SIGNS.get(bracket, bracket) for bracket in node.text)
        return rf"\left{left}{' '.join(parts)}\right{right}"
    if node.kind in _LATEX:
        return _LATEX[node.kind].format(*([" ".join(parts)] if node.kind == "row" else parts))
    if node.kind == "sign":
        return _LATEX_SIGNS.get(node.text, node.text)
    # A symbol comes from the rules, and must not be able to end the formula.
    text = re.sub(r"[%_&#]", r"\\\g<0>", re.sub(r"[\\{}$^~<>|`\[\]\n]", " ", node.text))
    return {"symbol": rf"\mathit{{{text}}}", "word": rf"\text{{ {text} }}"}.get(
        node.kind, rf"\text{{{text}}}"
    )


class _MarkdownWriter:
    def __init__(self, document: Document, anchors: set[str]) -> None:
        self.document, self.anchors = document, anchors

    def block(self, block: Block) -> Iterator[str]:
        match block:
            case model.Title():
                text = markdown_text(f"{block.number} {block.text}".strip())
                yield f"{'#' * (block.level + 1)} {text}{_anchor(block.anchor)}"
            case model.Paragraph():
                # Without the backslash, a user's text that starts like a list would become one.
                text = re.sub(r"^(\d*)([-+.)=])(?=[-= ]|$)", r"\1\\\2", self.text(block.content).lstrip())
                yield _anchor(block.anchor) + text
            case model.Bullets():
                yield self.bullets(list(block.items))
            case model.TableBlock():
                yield from self.table(block)
            case model.VerdictBox():
                status = f" ({markdown_text(block.status)})" if block.status else ""
                yield f"**{self.text(block.verdict)}**{status}"
                yield from (*map(self.text, block.paragraphs), self.bullets(block.caveats))
            case model.WorkedStep():
                yield _anchor(block.anchor) + self.text(block.heading)
                yield self.text(model.separated(block.equation, " "))
                # LaTeX has no links, so those of the formula follow it.
                leaves = (leaf for part in block.equation for leaf in part.leaves() if leaf.link)
                links = dict.fromkeys(TextRun(leaf.hint or leaf.text, link=leaf.link) for leaf in leaves)
                yield self.bullets([*([model.separated(list(links), ", ")] if links else []), *block.details])
            case model.Contents():
                yield f"**{markdown_text(block.title)}**"
                yield self.bullets(
                    [
                        TextRun(f"{each.number} {each.text}".strip(), link=each.anchor)
                        for each in block.entries
                    ]
                )

    def bullets(self, items: list[Content]) -> str:
        return "\n".join(f"- {self.text(item)}" for item in items)

    def table(self, table: model.TableBlock) -> Iterator[str]:
        if table.caption:
            yield f"*{markdown_text(f'{self.document.table_word} {table.number}: {table.caption}')}*"
        rows = [
            [markdown_text(column.title) for column in table.columns],
            ["--:" if column.is_numeric else "---" for column in table.columns],
            *([self.cell(cell) for cell in row.cells] for row in table.rows),
        ]
        yield "\n".join(f"| {' | '.join(row + [''] * (len(table.columns) - len(row)))} |" for row in rows)

    def cell(self, cell: model.TableCell) -> str:
        text = self.text(cell.content)
        return _anchor(cell.anchor) + (
            f"**{text}**" if cell.is_marked and text and "**" not in text else text
        )

    def text(self, content: Content) -> str:
        return "".join(
            self.run(part) if isinstance(part, TextRun) else f"${_latex(part)}$" for part in inlines(content)
        )

    def run(self, run: TextRun) -> str:
        text = markdown_text(run.text)
        text = f"[{text}](#{run.link})" if run.link in self.anchors else text
        return f"**{text}**" if run.style == "bold" and text else text
