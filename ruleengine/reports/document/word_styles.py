"""The page and the styles of a Word file. A firm can replace them with its own template."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

TEXT_WIDTH = Mm(170)
HEADING_NUMBERS = 90  # the id of their numbering
INK, ACCENT, RULE, TINT, MARK = "1C2733", "1F4E79", "C5CDD5", "EEF2F6", "FFF2C2"
TONES = {"good": "1D6B4A", "doubtful": "8A5A00", "bad": "A8322A", "muted": "55616D"}
WASHES = {"good": "EBF6F0", "doubtful": "FDF5E1", "bad": "FBEEED"}

# The size, the colour, and the space before and after, in points.
_PARAGRAPHS = {
    "Normal": (10, INK, 0, 6),
    "Title": (26, INK, 6, 10),
    "Subtitle": (13, ACCENT, 0, 30),
    "Cover Kind": (15, ACCENT, 90, 0),
    "Heading 1": (15, ACCENT, 18, 6),
    "Heading 2": (12, ACCENT, 14, 4),
    "Heading 3": (10, ACCENT, 10, 4),
    "TOC Heading": (15, ACCENT, 0, 6),
    "toc 1": (10, INK, 5, 1),
    "toc 2": (10, INK, 0, 1),
    "Caption": (9, ACCENT, 8, 4),
    "List Bullet": (10, INK, 0, 4),
    "Table Text": (9, INK, 1.5, 1.5),
    "Small Text": (9, INK, 2, 3),
    "Verdict": (15, INK, 6, 4),
    "Step": (9, INK, 6, 2),
    "Equation": (9, INK, 0, 2),
    "Footer": (9, TONES["muted"], 0, 0),
}
_BOLD = ("Title", "Heading 1", "Heading 2", "Heading 3", "TOC Heading", "Verdict")


def set_up(file: Any, language: str, prefix: str) -> None:
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(20)
    page.footer_distance, page.different_first_page_header_footer = Mm(10), True
    # The cover is page 0, so that the summary is page 1.
    page._sectPr.find(qn("w:pgMar")).addnext(parse_xml(f'<w:pgNumType {nsdecls("w")} w:start="0"/>'))
    styles = file.styles
    for setting in styles.element.iter(qn("w:lang")):
        setting.set(qn("w:val"), language)
    for name, (size, colour, before, after) in _PARAGRAPHS.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = None if name == "Normal" else styles["Normal"]
        for inherited in style.element.xpath("w:rPr | w:pPr/w:contextualSpacing | w:pPr/w:tabs"):
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.bold = "Arial", Pt(size), name in _BOLD
        style.font.color.rgb = RGBColor.from_string(colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.05
    for name, indent in (("toc 1", 0), ("toc 2", 6)):
        layout = styles[name].paragraph_format
        layout.left_indent = Mm(indent)
        layout.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    styles["Footer"].paragraph_format.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    styles["Step"].paragraph_format.keep_with_next = True
    styles["Equation"].paragraph_format.left_indent = Mm(5)
    styles.element.append(parse_xml(_table_style()))
    _number_headings(file.part.numbering_part.element, prefix)


def _table_style() -> str:
    lines = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:color="{RULE}"/>' for side in ("top", "bottom", "insideH")
    )
    margins = "".join(f'<w:{side} w:w="70" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f'<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="ReportTable">'
        '<w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/>'
        f"<w:tblPr><w:tblBorders>{lines}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        '<w:tblStylePr w:type="firstRow">'
        f'<w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="{TINT}"/></w:tcPr></w:tblStylePr></w:style>'
    )


def _number_headings(numbering: Any, prefix: str) -> None:
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:suff w:val="space"/>'
        f'<w:lvlText w:val="{prefix}{pattern}"/></w:lvl>'
        for level, pattern in enumerate(("%1", "%1.%2", "%1.%2.%3"))
    )
    names, number = nsdecls("w"), HEADING_NUMBERS
    numbering.insert(
        0, parse_xml(f'<w:abstractNum {names} w:abstractNumId="{number}">{levels}</w:abstractNum>')
    )
    numbering.append(
        parse_xml(f'<w:num {names} w:numId="{number}"><w:abstractNumId w:val="{number}"/></w:num>')
    )
