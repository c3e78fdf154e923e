"""Starts the browser app as a user does, and talks to it with and without a browser."""

import html
import http.client
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import urlsplit

from support import ROOT
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

PATIENCE = 120  # seconds; a method may have to be compiled first


class Answer(NamedTuple):
    status: int
    headers: dict
    body: bytes

    @property
    def text(self):
        return self.body.decode()

    @property
    def words(self):
        return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", self.text)).split())


class App:
    def __init__(self, address):
        self.address, self.host = address, urlsplit(address).netloc
        self.cookie = self.ask("GET", f"/?{urlsplit(address).query}", {}).headers["Set-Cookie"].split(";")[0]

    def ask(self, verb, path, headers=None, body=None):
        connection = http.client.HTTPConnection(self.host, timeout=PATIENCE)
        connection.request(verb, path, body, {"Cookie": self.cookie} if headers is None else headers)
        response = connection.getresponse()
        answer = Answer(response.status, dict(response.getheaders()), response.read())
        connection.close()
        return answer

    def page(self, path="/"):
        """Once its work is done."""
        deadline = time.monotonic() + PATIENCE
        while "data-working" in (answer := self.ask("GET", path)).text and time.monotonic() < deadline:
            time.sleep(0.1)
        assert answer.status == 200, answer.words
        return answer

    def send(self, values, path="/", **headers):
        boundary, body = encode_multipart(values)
        headers |= {"Cookie": self.cookie, "Content-Type": f"multipart/form-data; boundary={boundary}"}
        return self.ask("POST", path, headers, body)

    def drop(self, kind, file, name=None):
        with file.open("rb") as stream:
            assert self.send({kind: FileStorage(stream, name or file.name)}).status == 204

    def saved(self, folder):
        (folder / "saved.yaml").write_bytes(self.ask("GET", "/tunnel.yaml").body)
        return folder / "saved.yaml"

    def download(self, path, ending):
        [action] = re.findall(rf'value="(download:[^"]+{re.escape(ending)})"', self.page(path).text)
        self.send({"do": html.unescape(action)}, path)
        return self.ask("GET", re.search(r'href="(/download/\d+)"', self.page(path).text)[1]).body


@contextmanager
def serving(*arguments, command=(sys.executable, "-m", "ruleengine"), cwd=ROOT, **options):
    line = [*command, "serve", "--no-browser", *map(str, arguments)]
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True, cwd=cwd, **options) as server:
        try:
            yield App(server.stdout.readline().strip())
        finally:
            server.terminate()


@contextmanager
def browsing(browser, app, width=1400):
    """The page must raise no error, and ask no other host for anything."""
    page, faults = browser.new_page(viewport={"width": width, "height": 900}), []
    page.set_default_timeout(PATIENCE * 1000)
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda request: urlsplit(request.url).netloc == app.host or faults.append(request.url))
    page.goto(app.address)
    try:
        yield page
    finally:
        page.close()
    assert faults == []


def settled(page):
    page.wait_for_selector("html:not([data-pending]) body:not([data-working])")
    return page


def visit(page, name):
    page.get_by_role("navigation").first.get_by_role("link", name=name, exact=True).click()
    page.get_by_role("heading", level=1, name=name).wait_for()
    return settled(page)


def tab_to(page, target):
    """Moves the focus there with the Tab key alone."""
    handle = target.element_handle()
    is_before = (
        "each => each.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING"
    )
    for _ in range(400):
        if handle.evaluate("each => each === document.activeElement"):
            return page.keyboard
        page.keyboard.press("Shift+Tab" if handle.evaluate(is_before) else "Tab")
    raise AssertionError(f"the keyboard does not reach {target}")
