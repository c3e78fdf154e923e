"""A document as a Word file, with real styles, fields and equations.

python-docx holds the package, the styles and the pictures. It has no equations, fields or bookmarks, so the
text is written as XML.
"""

import io
import json
from collections.abc import Iterator
from html import escape
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import serialize_for_reading

from ruleengine.reports.document import model
from ruleengine.reports.document.model import Block, Content, Document, MathNode, TextRun, inlines
from ruleengine.reports.document.pdf import pngs_of, printable
from ruleengine.reports.document.word_styles import (
    HEADING_NUMBERS,
    MARK,
    TEXT_WIDTH,
    TINT,
    TONES,
    WASHES,
    set_up,
)

RECORD_PART = "/customXml/record.xml"
SHORT_TABLE = 8  # rows; it is kept on one page

_KEEP, _NEW_PAGE, _TAB = "<w:keepNext/>", "<w:pageBreakBefore/>", "<w:r><w:tab/></w:r>"
_NUMERIC = '<w:ind w:right="100"/><w:jc w:val="right"/>'
_OPERATORS = "=+−·<≤>≥≠"
_OMML = {
    "fraction": "<m:f><m:num>{0}</m:num><m:den>{1}</m:den></m:f>",
    "power": "<m:sSup><m:e>{0}</m:e><m:sup>{1}</m:sup></m:sSup>",
    "index": "<m:sSub><m:e>{0}</m:e><m:sub>{1}</m:sub></m:sSub>",
    "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{0}</m:e></m:rad>',
}


def word_of(document: Document) -> bytes:
    file: Any = docx.Document()
    set_up(file, document.language, document.prefix)
    writer = _WordWriter(document, file)
    parts = [
        *writer.cover(document.cover),
        *(part for block in document.blocks for part in writer.block(block)),
    ]
    for element in _parsed("".join(parts)):
        file.element.body.sectPr.addprevious(element)
    footer = file.sections[0].footer.paragraphs[0]._p
    footer.extend(_parsed(writer.text(document.footer) + _TAB + _field("PAGE", "1")))
    properties = file.core_properties
    properties.title, properties.author = (
        printable(document.cover.title)[:255],
        printable(document.author)[:255],
    )
    properties.language, properties.comments = document.language, ""
    record = f'<record xmlns="urn:tunnelrisk">{_escaped(json.dumps(document.record))}</record>'
    part = Part(PackURI(RECORD_PART), "application/xml", record.encode(), file.part.package)
    file.part.relate_to(part, RELATIONSHIP_TYPE.CUSTOM_XML)
    file.save(stream := io.BytesIO())
    return stream.getvalue()


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _escaped(text: str) -> str:
    return escape(printable(text), quote=False)


def _plain_run(text: str, properties: str = "") -> str:
    lines = (f'<w:t xml:space="preserve">{_escaped(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r><w:rPr>{properties}</w:rPr>{'<w:br/>'.join(lines)}</w:r>"


def _field(instruction: str, shown: str) -> str:
    """Word fills in a field that shows nothing yet when it opens the file."""
    return (
        f'<w:r><w:fldChar w:fldCharType="begin" w:dirty="{int(not shown)}"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        f'<w:r><w:fldChar w:fldCharType="separate"/></w:r>{_plain_run(shown)}'
        '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
    )


def _paragraph(style: str, runs: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def _shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _table(widths: list[float], rows: list[str], style: str = "ReportTable") -> str:
    columns = "".join(f'<w:gridCol w:w="{round(TEXT_WIDTH.twips * each / sum(widths))}"/>' for each in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{TEXT_WIDTH.twips}" w:type="dxa"/>'
        '<w:tblLayout w:type="fixed"/><w:tblLook w:val="0620"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
        # Word joins two tables that touch.
        '<w:p><w:pPr><w:spacing w:after="0" w:line="140" w:lineRule="exact"/></w:pPr></w:p>'
    )


def _cell(paragraphs: str, properties: str = "") -> str:
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{paragraphs}</w:tc>"


def _omml(node: MathNode) -> str:
    children = list(node.children)
    if node.kind == "row":
        # LibreOffice cannot read an operator that lacks an operand, or a lone bracket, unless it is text.
        for position, child in enumerate(children):
            if child.kind == "sign" and (position in (0, len(children) - 1) or child.text not in _OPERATORS):
                children[position] = MathNode("word" if child.text in _OPERATORS else "name", child.text)
    parts = [*map(_omml, children)]
    if node.kind == "row":
        return "".join(parts)
    if node.kind == "fence":
        brackets = f'<m:begChr m:val="{node.text[0]}"/><m:endChr m:val="{node.text[1]}"/>'
        return f"<m:d><m:dPr>{brackets}</m:dPr><m:e>{''.join(parts)}</m:e></m:d>"
    if node.kind in _OMML:
        return _OMML[node.kind].format(*parts)
    is_mathematics = node.kind == "sign" or (node.kind == "symbol" and node.text.isalpha())
    style, text = "" if is_mathematics else "<m:rPr><m:nor/></m:rPr>", _escaped(node.text)
    return f'<m:r>{style}<m:t xml:space="preserve">{f" {text} " if node.kind == "word" else text}</m:t></m:r>'


class _WordWriter:
    def __init__(self, document: Document, file: Any) -> None:
        self.document, self.file = document, file
        # Word allows a bookmark's name only 40 letters and digits.
        self.bookmarks = {anchor: number for number, anchor in enumerate(document.anchors(), 1)}
        svgs = [block.svg for block in document.blocks if isinstance(block, model.Picture)]
        self.pictures = enumerate(pngs_of(svgs), 1)

    def cover(self, cover: model.Cover) -> Iterator[str]:
        for style, text in (("CoverKind", cover.kind), ("Title", cover.title), ("Subtitle", cover.subtitle)):
            yield _paragraph(style, self.text(text))
        facts = [
            "".join(
                _cell(_paragraph("Normal", self.text(part))) for part in (TextRun(name, tone="muted"), value)
            )
            for name, value in cover.facts
        ]
        yield _table([1, 3], [f"<w:tr>{cells}</w:tr>" for cells in facts], "TableNormal")
        yield _paragraph("Normal", "", '<w:spacing w:before="2200"/>')
        if cover.signatures:
            yield from self.table(cover.signatures, '<w:trHeight w:val="750"/>')
        yield from (_paragraph("SmallText", self.text(TextRun(note, tone="muted"))) for note in cover.notes)

    def block(self, block: Block) -> Iterator[str]:
        match block:
            case model.Title():
                properties = _NEW_PAGE if block.starts_page else ""
                if block.number:
                    level = f'<w:ilvl w:val="{block.level - 1}"/><w:numId w:val="{HEADING_NUMBERS}"/>'
                    properties += f"<w:numPr>{level}</w:numPr>"
                yield _paragraph(f"Heading{block.level}", self.text(block.text, block.anchor), properties)
            case model.Paragraph():
                yield _paragraph(
                    "SmallText" if block.is_small else "Normal", self.text(block.content, block.anchor)
                )
            case model.Bullets():
                yield from (_paragraph("ListBullet", self.text(item)) for item in block.items)
            case model.TableBlock():
                yield from self.table(block)
            case model.Picture():
                yield _paragraph("Normal", self.picture(block), _KEEP)
                yield _paragraph("Caption", self.caption(self.document.figure_word, "Figure", block))
            case model.VerdictBox():
                yield self.verdict(block)
            case model.WorkedStep():
                yield _paragraph("Step", self.text(block.heading, block.anchor))
                yield _paragraph("Equation", self.text(model.separated(block.equation, " ")))
                yield from (_paragraph("Equation", self.text(detail)) for detail in block.details)
            case model.Contents():
                yield from self.contents(block)

    def caption(self, word: str, series: str, block: model.TableBlock | model.Picture) -> str:
        prefix = self.document.prefix
        number = _field(rf"SEQ {series} \* ARABIC", block.number.removeprefix(prefix))
        return self.text(f"{word} {prefix}") + number + self.text(f": {block.caption}")

    def picture(self, picture: model.Picture) -> str:
        number, png = next(self.pictures)
        inline = self.file.part.new_pic_inline(io.BytesIO(png), TEXT_WIDTH, None)
        # LibreOffice would add a margin of its own, and push the picture past the edge of the text.
        inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
        inline.docPr.set("id", str(number))
        inline.docPr.set("descr", printable(picture.caption))
        return f"<w:r><w:drawing>{serialize_for_reading(inline)}</w:drawing></w:r>"

    def verdict(self, box: model.VerdictBox) -> str:
        status = _plain_run(f"  ({box.status})", '<w:b w:val="0"/><w:sz w:val="20"/>') if box.status else ""
        paragraphs = [
            _paragraph("Verdict", self.text(TextRun(box.verdict.text, tone=box.tone)) + status),
            *(_paragraph("Normal", self.text(each)) for each in box.paragraphs),
            *(_paragraph("ListBullet", self.text(each)) for each in box.caveats),
        ]
        bar = f'<w:left w:val="single" w:sz="32" w:color="{TONES[box.tone or "muted"]}"/>'
        properties = f"<w:tcBorders>{bar}</w:tcBorders>{_shading(WASHES.get(box.tone, TINT))}"
        properties += '<w:tcMar><w:left w:w="180" w:type="dxa"/></w:tcMar>'
        return _table([1], [f"<w:tr>{_cell(''.join(paragraphs), properties)}</w:tr>"], "TableNormal")

    def contents(self, contents: model.Contents) -> Iterator[str]:
        """Only a word processor knows the page numbers. LibreOffice would leave them out of a TOC field."""
        yield _paragraph("TOCHeading", self.text(contents.title), _NEW_PAGE)
        for entry in contents.entries:
            runs = self.text(TextRun(f"{entry.number} {entry.text}".strip(), link=entry.anchor))
            page = _field(rf"PAGEREF _Ref{self.bookmarks[entry.anchor]} \h", "")
            yield _paragraph(f"toc{entry.level}", runs + _TAB + page)

    def table(self, table: model.TableBlock, height: str = "") -> Iterator[str]:
        if table.caption:
            yield _paragraph("Caption", self.caption(self.document.table_word, "Table", table), _KEEP)
        head = model.table_row(*(TextRun(column.title, "bold") for column in table.columns))
        rows = []
        for row in (head, *table.rows):
            is_kept = (
                row is head or row.is_group or (len(table.rows) <= SHORT_TABLE and row is not table.rows[-1])
            )
            cells = []
            for cell, column in zip(row.cells, table.columns, strict=False):
                layout = _KEEP * is_kept + _NUMERIC * column.is_numeric
                span = f'<w:gridSpan w:val="{len(table.columns)}"/>' * row.is_group
                paragraph = _paragraph("TableText", self.text(cell.content, cell.anchor), layout)
                cells.append(_cell(paragraph, span + _shading(MARK) * cell.is_marked))
            properties = "<w:cantSplit/>" + ("<w:tblHeader/>" if row is head else height)
            rows.append(f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>")
        yield _table([column.width for column in table.columns], rows)

    def text(self, content: Content, anchor: str = "") -> str:
        runs = "".join(
            self.run(part) if isinstance(part, TextRun) else f"<m:oMath>{_omml(part)}</m:oMath>"
            for part in inlines(content)
        )
        if number := self.bookmarks.get(anchor):
            start = f'<w:bookmarkStart w:id="{number}" w:name="_Ref{number}"/>'
            return f'{start}{runs}<w:bookmarkEnd w:id="{number}"/>'
        return runs

    def run(self, run: TextRun) -> str:
        style = {"bold": "<w:b/>", "code": '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>'}
        colour = f'<w:color w:val="{TONES[run.tone]}"/>' if run.tone else ""
        xml = _plain_run(run.text, style.get(run.style, "") + colour)
        number = self.bookmarks.get(run.link)
        return f'<w:hyperlink w:anchor="_Ref{number}">{xml}</w:hyperlink>' if number else xml
