"""The command that starts the browser app."""

import signal
import threading
import webbrowser
from contextlib import closing
from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import show, tell
from ruleengine.common.text import read_bytes


@click.command()
@click.argument("tunnel", type=options.PATH, metavar="[TUNNEL]", required=False)
@click.option("--method", "-m", metavar="ID", help="The method to start with.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="By default, any free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.language
@options.rules
def serve(
    tunnel: Path | None,
    method: str | None,
    port: int,
    no_browser: bool,
    language: str,
    folders: tuple[Path, ...],
) -> None:
    """The browser app, on this machine alone.

    The first line of the output is the address to open. Ctrl+C stops the app.
    """
    from ruleengine.web import actions, server
    from ruleengine.web.workspace import Workspace

    def announce(address: str) -> None:
        for name in {"SIGTERM", "SIGHUP"}.intersection(dir(signal)):  # Uploads are then cleared away too.
            signal.signal(getattr(signal, name), signal.default_int_handler)
        show([address])
        tell("The app runs at this address. Save your tunnel before you stop it with Ctrl+C.")
        if not no_browser:  # A browser that runs in the terminal would not return.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with closing(Workspace(tuple(folder.absolute() for folder in folders), language)) as workspace:
        actions.begin(workspace, method or "", (str(tunnel), read_bytes(tunnel)) if tunnel else None)
        server.serve(workspace, port, announce)
