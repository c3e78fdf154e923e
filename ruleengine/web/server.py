"""Starts the app on this machine alone."""

import logging
import secrets
import socket
from collections.abc import Callable

from waitress.server import create_server

from ruleengine.common.problems import Location, fault
from ruleengine.web.app import create_app
from ruleengine.web.guard import LOOPBACK, MAX_UPLOAD
from ruleengine.web.workspace import Workspace

THREADS = 12


def serve(workspace: Workspace, port: int, announce: Callable[[str], None]) -> None:
    """Port 0 takes any free one. `announce` is given the address once the app listens."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = f"cannot listen on port {port}: {error.strerror}; choose another, or leave --port out"
        raise fault("bad-option", cause, Location("--port")) from None
    port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        create_app(workspace, port, token),
        sockets=[listener],
        threads=THREADS,
        max_request_body_size=MAX_UPLOAD,
        ident="tunnelrisk",
    )
    announce(f"http://{LOOPBACK}:{port}/?token={token}")
    server.run()
