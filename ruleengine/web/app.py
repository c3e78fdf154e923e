"""The routes. A GET draws a whole page from the workspace, and a POST to a page changes the workspace."""

import io
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException

from ruleengine.common.locations import TEMPLATES
from ruleengine.common.messages import Message, say
from ruleengine.common.problems import InputError
from ruleengine.reports.rendering import render
from ruleengine.web import actions, draft
from ruleengine.web.draft_writing import tunnel_text
from ruleengine.web.files import file_stem
from ruleengine.web.form_texts import FormTexts
from ruleengine.web.frame import frame_of
from ruleengine.web.guard import MAX_UPLOAD, guard
from ruleengine.web.pages import audit, countries, inventory, measures, rules, tunnel, verdict, working
from ruleengine.web.visit import PageContent, Visit
from ruleengine.web.workspace import Workspace

MAX_TEXT, MAX_PARTS = 2_000_000, 2000
_STATIC = {"app.css": "text/css", "app.js": "text/javascript", "icon.svg": "image/svg+xml"}


class AppPage(NamedTuple):
    template: str
    title: Message
    content: Callable[[Visit], PageContent]
    tab: str = ""  # the page in the menu that it belongs to, if it is not there itself


PAGES = {
    "/": AppPage("tunnel", say("Tunnel"), tunnel.content),
    "/verdict": AppPage("verdict", say("Verdict"), verdict.content),
    "/measures": AppPage("measures", say("Measures"), measures.content),
    "/countries": AppPage("countries", say("Countries"), countries.content),
    "/inventory": AppPage("inventory", say("Inventory"), inventory.content),
    "/audit": AppPage("audit", say("Audit"), audit.content),
    "/rules": AppPage("rules", say("Rules"), rules.content),
    "/book": AppPage("book", say("Rule book"), rules.book_content, "/rules"),
    "/working": AppPage("working", say("How a figure arises"), working.content, "/working"),
}


def create_app(workspace: Workspace, port: int, token: str) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD, MAX_FORM_MEMORY_SIZE=MAX_TEXT, MAX_FORM_PARTS=MAX_PARTS)
    guard(app, port, token)
    for path, page in PAGES.items():
        app.add_url_rule(path, f"show {path}", partial(_show, workspace, path, page))
        app.add_url_rule(path, f"change {path}", partial(_change, workspace, path, page), methods=["POST"])
    for name, kind in _STATIC.items():
        app.add_url_rule(f"/{name}", name, partial(send_file, TEMPLATES / "app" / name, kind))

    @app.get("/tunnel.yaml")
    def tunnel_file() -> Response:
        texts = workspace.texts  # It needs no rules, so it also works while they have a fault.
        return _attachment(tunnel_text(texts).text.encode(), f"{file_stem(texts.text(draft.NAME))}.yaml")

    @app.get("/download/<number>")
    def download(number: str) -> Response:
        for name, ready in workspace.downloads.items():
            if str(ready.job.number) == number and ready.job.state == "done":
                workspace.downloads[name] = ready._replace(is_fetched=True)
                return _attachment(ready.job.result, name)
        abort(404, "This file is no longer at hand. Ask for it again.")

    @app.errorhandler(HTTPException)
    def refusal(error: HTTPException) -> tuple[str, int]:
        return render(
            "app/refusal.html", {"title": error.name, "lines": [error.description]}
        ), error.code or 500

    @app.errorhandler(InputError)
    def faulty_rules(error: InputError) -> tuple[str, int]:
        lines = [
            *map(str, error.problems),
            "Correct this and load the page again. All that you typed is kept.",
        ]
        return render(
            "app/refusal.html", {"title": "The rules have a fault", "lines": lines, "can_save": True}
        ), 500

    return app


def _show(workspace: Workspace, path: str, page: AppPage, typed: dict[str, str] | None = None) -> str:
    if path != workspace.last_page:
        workspace.last_page = path
        workspace.move_on()
    visit = Visit(workspace, _query(), typed)
    content = page.content(visit)
    menu = {address: each.title for address, each in PAGES.items() if not each.tab}
    frame = frame_of(visit) | {
        "menu": menu,
        "tab": page.tab or path,
        "title": page.title,
        "offers": content.offers,
    }
    return render(f"app/{page.template}.html", frame | content.context)


def _change(workspace: Workspace, path: str, page: AppPage) -> tuple[str, int]:
    changes = {name: text.replace("\r\n", "\n") for name, text in request.form.items()}
    if "X-Preview" in request.headers:  # It stores nothing, so it may overtake the request that does.
        return _show(workspace, path, page, changes), 200
    action = changes.pop("do", "")
    with workspace.changing:
        workspace.last_page = path
        if changes:
            workspace.texts = FormTexts(workspace.texts | changes)
            workspace.move_on()
        for kind, file in request.files.items():
            actions.take_file(Visit(workspace, _query()), kind, file.filename or kind, file.read())
        if action:
            actions.do(Visit(workspace, _query()), action, page.content)
    return "", 204


def _query() -> dict[str, str]:
    return {name: text for name, text in request.args.items() if name != "token"}


def _attachment(content: bytes, name: str) -> Response:
    return send_file(io.BytesIO(content), "application/octet-stream", as_attachment=True, download_name=name)
