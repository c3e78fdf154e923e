"""A document, whatever its format. Every text in it is final: translated, and never markup."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from ruleengine.common.immutable import immutable

MathKind = Literal[
    "row", "number", "symbol", "name", "sign", "word", "fraction", "power", "index", "root", "fence"
]
Tone = Literal["", "good", "doubtful", "bad", "muted"]


@immutable
class MathNode:
    """A piece of a typeset formula. The text of a fence is its two brackets."""

    kind: MathKind
    text: str = ""
    children: tuple["MathNode", ...] = ()
    link: str = ""
    hint: str = ""

    def leaves(self) -> Iterator["MathNode"]:
        yield from (leaf for child in self.children for leaf in child.leaves()) if self.children else [self]


@immutable
class TextRun:
    text: str
    style: Literal["", "bold", "code"] = ""
    tone: Tone = ""
    link: str = ""  # A writer leaves out a link to an anchor that its file does not hold.
    hint: str = ""


Inline = str | TextRun | MathNode
Content = Inline | list[Inline]


@dataclass
class Title:
    level: int
    text: str
    anchor: str = ""
    is_numbered: bool = True
    starts_page: bool = False
    number: str = ""


@dataclass
class Paragraph:
    content: Content
    is_small: bool = False
    anchor: str = ""


@dataclass
class Bullets:
    items: Sequence[Content]


@dataclass
class TableColumn:
    title: str
    width: float  # in proportion to the others
    is_numeric: bool = False


@dataclass
class TableCell:
    content: Content
    anchor: str = ""
    is_marked: bool = False


@dataclass
class TableRow:
    cells: list[TableCell]
    is_group: bool = False  # Its one cell spans the table.


@dataclass
class TableBlock:
    caption: str
    columns: list[TableColumn]
    rows: list[TableRow]
    number: str = ""


@dataclass
class Picture:
    caption: str
    svg: str
    number: str = ""


@dataclass
class VerdictBox:
    tone: Tone
    verdict: TextRun
    status: str
    paragraphs: list[Content]
    caveats: list[Content]


@dataclass
class WorkedStep:
    """One value of the calculation."""

    anchor: str
    heading: Content
    equation: list[MathNode]  # A line may break between two of them.
    details: list[Content]


@dataclass
class Contents:
    title: str
    entries: list[Title] = field(default_factory=list)


Block = Title | Paragraph | Bullets | TableBlock | Picture | VerdictBox | WorkedStep | Contents


@dataclass
class Cover:
    kind: str
    title: str
    subtitle: str
    facts: list[tuple[str, str]]
    signatures: TableBlock | None
    notes: list[str]


@dataclass
class Document:
    language: str
    author: str
    cover: Cover
    footer: str
    table_word: str
    figure_word: str
    blocks: list[Block]
    record: dict[str, Any]  # The result that the document shows. Every writer embeds it.
    prefix: str = ""  # of the numbers of titles, tables and figures
    annex: "Document | None" = None  # It follows in the same file.

    def __post_init__(self) -> None:
        levels, tables, pictures = [0, 0, 0], 0, 0
        for block in self.blocks:
            if isinstance(block, Title) and block.is_numbered:
                levels[block.level - 1 :] = [levels[block.level - 1] + 1, 0, 0]
                block.number = self.prefix + ".".join(map(str, levels[: block.level]))
                block.anchor = block.anchor or f"section-{block.number}"
            elif isinstance(block, TableBlock) and block.caption:
                block.number = f"{self.prefix}{(tables := tables + 1)}"
            elif isinstance(block, Picture):
                block.number = f"{self.prefix}{(pictures := pictures + 1)}"
        titles = [block for block in self.blocks if isinstance(block, Title) and block.anchor]
        for block in self.blocks:
            if isinstance(block, Contents):
                block.entries = [title for title in titles if title.level <= 2]

    def anchors(self) -> list[str]:
        found = []
        for block in self.blocks:
            if isinstance(block, TableBlock):
                found += [cell.anchor for row in block.rows for cell in row.cells]
            elif isinstance(block, Title | Paragraph | WorkedStep):
                found.append(block.anchor)
        return [anchor for anchor in found if anchor] + (self.annex.anchors() if self.annex else [])


def inlines(content: Content) -> list[TextRun | MathNode]:
    parts = content if isinstance(content, list) else [content]
    return [TextRun(part) if isinstance(part, str) else part for part in parts if part]


def table_row(*cells: Content | TableCell, anchor: str = "", is_marked: bool = False) -> TableRow:
    row = TableRow(
        [cell if isinstance(cell, TableCell) else TableCell(cell, "", is_marked) for cell in cells]
    )
    row.cells[0].anchor = row.cells[0].anchor or anchor
    return row


def group_row(title: str) -> TableRow:
    return TableRow([TableCell(TextRun(title, "bold"))], is_group=True)


def separated(items: Sequence[Inline], separator: str) -> list[Inline]:
    return [part for item in items for part in (separator, item)][1:]
