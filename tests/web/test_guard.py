"""What the app refuses. Every request goes to a server that the test has started itself."""

import http.client
import socket

import pytest
from app_support import serving
from support import EXAMPLES


@pytest.fixture(scope="module")
def app():
    with serving(EXAMPLES / "sk-example.yaml", "-m", "sk") as app:
        yield app


def test_the_first_line_is_the_address_on_this_machine(app):
    assert app.address.startswith("http://127.0.0.1:")
    page = app.ask("GET", "/" + app.address.rpartition("/")[2], {})
    assert (page.status, "0.0913" in page.text) == (200, True)
    assert all(part in page.headers["Set-Cookie"] for part in ("HttpOnly", "SameSite=Strict"))
    assert "default-src 'none'; script-src 'self'" in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "path", ["/", "/?token=", "/?token=wrong", "/?token=%C3%A9", "/tunnel.yaml", "/app.js", "/x"]
)
@pytest.mark.parametrize("verb", ["GET", "POST"])
def test_no_token(app, verb, path):
    answer = app.ask(verb, path, {"Cookie": app.cookie.partition("=")[0] + "=wrong"})
    assert (answer.status, "Set-Cookie" in answer.headers) == (403, False)


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "example.org"},
        {"Host": "127.0.0.1:1"},
        {"Host": "127.0.0.1.example.org"},
        {"Origin": "http://example.org"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin(app, header):
    assert app.ask("GET", "/", {"Cookie": app.cookie} | header).status == 403
    assert app.send({"tunnel/name": "Changed"}, **header).status == 403
    assert "Changed" not in app.page().text


@pytest.mark.parametrize(
    "path",
    [
        "/../pyproject.toml",
        "/%2e%2e/pyproject.toml",
        "/frame.html",
        "/app.css/../frame.html",
        "/download/..%2fx",
    ],
)
def test_a_path_outside_the_app(app, path):
    assert app.ask("GET", path).status == 404


def test_an_upload_is_stored_under_no_name_of_the_requests(app, tmp_path):
    app.drop("audit", EXAMPLES / "sk-example.yaml", name=str(tmp_path / "<b>planted.yaml"))
    page = app.page("/audit")
    assert list(tmp_path.iterdir()) == []
    assert ("&lt;b&gt;planted.yaml" in page.text, "upload-" in page.words) == (True, False)
    assert "could not be done" in page.words


def test_an_oversized_upload(app):
    connection = http.client.HTTPConnection(app.host, timeout=30)
    connection.request("POST", "/audit", headers={"Cookie": app.cookie, "Content-Length": "50000001"})
    assert connection.getresponse().status == 413
    connection.close()
    assert app.send({"tunnel/name": "x" * 2_000_001}).status == 413
    assert "0.0913" in app.page().text


def test_users_text_stays_text(app):
    text = "\"'><img src=x onerror=alert(1)>{{ 7 * 7 }}</textarea>"
    names = ["name", "project/description", "sources/0/text", "override/0/reason"]
    override = {"method": "sk-tp02", "name": "base_collision_rate", "value": "0.03"}
    app.send(
        {f"tunnel/{name}": text for name in names}
        | {f"tunnel/override/0/{key}": each for key, each in override.items()}
    )
    app.send(
        {
            f"measures/own/0/{key}": each
            for key, each in {"title": text, "field": "aadt", "value": "900"}.items()
        }
    )
    shown = ["/", "/verdict", "/measures", "/working?of=tunnel&value=base_collision_rate"]
    pages = [app.page(path) for path in shown]
    app.send({"tunnel/field/length": text, "tunnel/field/traffic": text, f"tunnel/field/{text[:12]}": "1"})
    for page in (*pages, *map(app.page, shown[:3])):
        assert ("<img src=x" in page.text, "&lt;img src=x" in page.text) == (False, True)


def test_a_port_that_is_taken(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (refused.status, "cannot listen on port" in refused.words) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere.yaml"], "cannot be read"),
        (["-m", "sk-tp2"], "did you mean"),
        (["--lang", "xx"], "no translation"),
    ],
)
def test_a_bad_option_is_named_before_the_app_starts(run, arguments, cause):
    refused = run("serve", "--no-browser", *arguments)
    assert (refused.status, refused.out, cause in refused.words) == (2, "", True)
