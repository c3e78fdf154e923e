"""Chooses the writer by a file's ending. Each format's library is imported only when it is needed."""

from ruleengine.reports.document.model import Document

DOCUMENT_SUFFIXES = (".html", ".md", ".docx", ".pdf")


def written_as(document: Document, suffix: str) -> bytes:
    if suffix == ".docx":
        from ruleengine.reports.document.word import word_of

        return word_of(document)
    if suffix == ".pdf":
        from ruleengine.reports.document.pdf import pdf_of

        return pdf_of(document)
    from ruleengine.reports.document.html import html_of
    from ruleengine.reports.document.markdown import markdown_of

    return html_of(document) if suffix == ".html" else markdown_of(document)
