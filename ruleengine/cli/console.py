"""Results go to standard output; messages and progress go to standard error."""

import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import click

FAULT_FOUND, BAD_INPUT, NO_ANSWER = 1, 2, 3


def _harmless(text: str) -> str:
    """A name must not be able to steer the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "\ufffd", text)


def show(lines: Iterable[str]) -> None:
    click.echo(_harmless("\n".join(lines)))


def show_json(document: Any) -> None:
    click.echo(json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False))


def tell(*messages: str) -> None:
    click.echo(_harmless("\n".join(messages)), err=True)


def tell_of_no_room(error: OSError) -> None:
    with suppress(OSError):
        tell(f"error: cannot write: {error.strerror}")
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:  # Python would try again as it exits, and print a traceback.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def write_report(path: Path, kind: str, context: Callable[[], Mapping[str, Any]]) -> None:
    from ruleengine.reports import rendering

    rendering.write_report(path, kind, context)
    tell(f"Wrote {path}")


@contextmanager
def progress_bar(title: str = "Simulating fires") -> Iterator[Callable[[float], None]]:
    """Appears only once progress is reported, and starts again for each batch."""
    with ExitStack() as stack:
        bar: Any = None
        batch, last_share = 1, 0.0

        def advance(share: float) -> None:
            nonlocal bar, batch, last_share
            if bar is None:
                from rich.console import Console
                from rich.progress import Progress as Bar

                bar = stack.enter_context(Bar(console=Console(stderr=True), redirect_stdout=False))
                bar.add_task(title, total=1)
            batch, last_share = batch + (share < last_share), share
            bar.update(
                bar.task_ids[0],
                completed=share,
                description=f"{title}, batch {batch}" if batch > 1 else title,
            )

        yield advance
