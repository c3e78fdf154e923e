"""A document as one self-contained HTML page, with its formulas in MathML."""

from collections.abc import Callable, Iterable
from html import escape

from markupsafe import Markup

from ruleengine.reports.document import model
from ruleengine.reports.document.model import Block, Content, Document, MathNode, TextRun, inlines
from ruleengine.reports.rendering import render

_MATH_TAGS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "index": "msub", "root": "msqrt"}
_LEAF_TAGS = {"number": "mn", "symbol": "mi", "name": "mi", "word": "mtext", "sign": "mo"}


def html_of(document: Document) -> bytes:
    anchors = set(document.anchors())
    writer = _HtmlWriter(lambda link: f"#{link}" if link in anchors else "", document)
    body = writer.body(document)
    if document.annex:
        body += f'\n<div class="annex">\n{writer.body(document.annex, is_annex=True)}\n</div>'
    page = render("document/page.html", {"document": document, "body": Markup(body)})
    return page.encode(errors="backslashreplace")


def blocks_in_html(blocks: Iterable[Block], address_of: Callable[[str], str] = lambda _: "") -> Markup:
    """For a page of the app. `address_of` says where a link leads, and is empty if it leads nowhere."""
    return Markup("\n".join(map(_HtmlWriter(address_of).block, blocks)))


def _id(anchor: str) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _classes(*names: str | bool) -> str:
    listed = " ".join(name for name in names if isinstance(name, str) and name)
    return f' class="{listed}"' if listed else ""


class _HtmlWriter:
    """Outside a document, titles, tables and pictures have no numbers."""

    def __init__(self, address_of: Callable[[str], str], document: Document | None = None) -> None:
        self.address_of, self.document = address_of, document

    def caption(self, block: model.TableBlock | model.Picture) -> str:
        if not self.document:
            return escape(block.caption)
        word = self.document.figure_word if isinstance(block, model.Picture) else self.document.table_word
        return escape(f"{word} {block.number}: {block.caption}")

    def numbered(self, title: model.Title) -> str:
        return escape(f"{title.number if self.document else ''} {title.text}".strip())

    def body(self, document: Document, is_annex: bool = False) -> str:
        cover = document.cover
        opening = f'<p class="annex-title">{escape(cover.kind)}</p>' if is_annex else self.cover(cover)
        return "\n".join([opening, *map(self.block, document.blocks)])

    def cover(self, cover: model.Cover) -> str:
        facts = "".join(f"<dt>{escape(name)}</dt><dd>{escape(value)}</dd>" for name, value in cover.facts)
        return (
            f'<header><p class="kind">{escape(cover.kind)}</p><h1>{escape(cover.title)}</h1>\n'
            f'<p class="subtitle">{escape(cover.subtitle)}</p>\n<dl>{facts}</dl>\n'
            f'<div class="signatures">{self.table(cover.signatures) if cover.signatures else ""}</div>\n'
            + "".join(f'<p class="small">{escape(note)}</p>' for note in cover.notes)
            + "</header>"
        )

    def block(self, block: Block) -> str:
        match block:
            case model.Title():
                tag, text = f"h{block.level + 1}", self.numbered(block)
                return f"<{tag}{_id(block.anchor)}{_classes(block.starts_page and 'new-page')}>{text}</{tag}>"
            case model.Paragraph():
                attributes = _id(block.anchor) + _classes(block.is_small and "small")
                return f"<p{attributes}>{self.text(block.content)}</p>"
            case model.Bullets():
                return self.bullets(list(block.items))
            case model.TableBlock():
                return self.table(block)
            case model.Picture():
                drawing = f'<div class="scroll">{block.svg}</div>'
                return f"<figure>{drawing}<figcaption>{self.caption(block)}</figcaption></figure>"
            case model.VerdictBox():
                status = f' <span class="badge">{escape(block.status)}</span>' if block.status else ""
                paragraphs = "".join(f"<p>{self.text(each)}</p>" for each in block.paragraphs)
                return (
                    f"<div{_classes('verdict', block.tone)}><strong>{self.text(block.verdict)}</strong>"
                    f"{status}{paragraphs}{self.bullets(block.caveats)}</div>"
                )
            case model.WorkedStep():
                equation = self.text(model.separated(block.equation, " "))
                details = "".join(f'<p class="small">{self.text(each)}</p>' for each in block.details)
                return (
                    f'<div class="step"{_id(block.anchor)}><p>{self.text(block.heading)}</p>'
                    f'<div class="equation">{equation}</div>{details}</div>'
                )
            case model.Contents():
                entries = "".join(
                    f'<a class="level-{entry.level}" href="#{escape(entry.anchor)}">'
                    f"{self.numbered(entry)}</a>\n"
                    for entry in block.entries
                )
                return f'<nav class="contents"><p>{escape(block.title)}</p>\n{entries}</nav>'

    def bullets(self, items: list[Content]) -> str:
        return f"<ul>{''.join(f'<li>{self.text(item)}</li>' for item in items)}</ul>" if items else ""

    def table(self, table: model.TableBlock) -> str:
        total = sum(column.width for column in table.columns)
        head = "".join(
            f'<th{_classes(column.is_numeric and "number")} style="width:{100 * column.width / total:.0f}%">'
            f"{escape(column.title)}</th>"
            for column in table.columns
        )
        rows = []
        for row in table.rows:
            span = f' colspan="{len(table.columns)}"' if row.is_group else ""
            group = row.is_group and "group"
            cells = "".join(
                f"<td{_id(cell.anchor)}{span}"
                f"{_classes(group, column.is_numeric and 'number', cell.is_marked and 'marked')}>"
                f"{self.text(cell.content)}</td>"
                for cell, column in zip(row.cells, table.columns, strict=False)
            )
            rows.append(f"<tr>{cells}</tr>\n")
        caption = self.caption(table)
        return (
            f'<div class="scroll"><table>{f"<caption>{caption}</caption>" if table.caption else ""}'
            f"<thead><tr>{head}</tr></thead>\n{''.join(rows)}</table></div>"
        )

    def text(self, content: Content) -> str:
        return "".join(
            self.run(part)
            if isinstance(part, TextRun)
            else f'<math displaystyle="true">{self.math(part)}</math>'
            for part in inlines(content)
        )

    def linked(self, part: TextRun | MathNode) -> str:
        text = escape(part.text, quote=False)
        hint = f' title="{escape(part.hint)}"' if part.hint else ""
        address = part.link and self.address_of(part.link)
        return f'<a href="{escape(address)}"{hint}>{text}</a>' if address else text

    def run(self, run: TextRun) -> str:
        text = self.linked(run).replace("\n", "<br>")
        tag = {"bold": "b", "code": "code"}.get(run.style, "span" if run.tone else "")
        return f"<{tag}{_classes(run.tone)}>{text}</{tag}>" if tag else text

    def math(self, node: MathNode) -> str:
        if tag := _LEAF_TAGS.get(node.kind, ""):
            attributes = {"word": ' class="word"', "name": ' mathvariant="normal"'}.get(node.kind, "")
            return f"<{tag}{attributes}>{self.linked(node)}</{tag}>"
        inner = "".join(map(self.math, node.children))
        if node.kind == "fence":
            return f"<mrow><mo>{node.text[0]}</mo><mrow>{inner}</mrow><mo>{node.text[1]}</mo></mrow>"
        return f"<{_MATH_TAGS[node.kind]}>{inner}</{_MATH_TAGS[node.kind]}>"
