"""Lets in only the one user: other programs and other sites can reach 127.0.0.1 too."""

import secrets

from flask import Flask, Response, abort, request

LOOPBACK = "127.0.0.1"
MAX_UPLOAD = 50_000_000

_HEADERS = {
    # The charts are styled inline. No page runs a script of its own, or fetches from elsewhere.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, port: int, token: str) -> None:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")}
    cookie = f"tunnelrisk-{port}"  # A browser sends a host's cookies to all its ports.

    def is_token(text: str) -> bool:
        return secrets.compare_digest(text.encode(errors="replace"), token.encode())

    @app.before_request
    def refuse_strangers() -> None:
        host = request.headers.get("Host", "").lower()
        if host not in hosts:
            abort(403, "The app answers only under the address that `tunnelrisk serve` printed.")
        is_foreign = request.headers.get("Sec-Fetch-Site") in ("same-site", "cross-site")
        has_token = is_token(request.args.get("token", ""))
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}" or (
            is_foreign and not has_token
        ):
            abort(403, "The app takes no request from another site.")
        if not (has_token or is_token(request.cookies.get(cookie, ""))):
            abort(403, "Open the whole address that `tunnelrisk serve` printed. It ends with a token.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        if response.status_code != 403 and is_token(request.args.get("token", "")):
            response.set_cookie(cookie, token, httponly=True, samesite="Strict")
        return response
