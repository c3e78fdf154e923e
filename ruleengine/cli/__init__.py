"""The `tunnelrisk` command."""

import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

import click

from ruleengine.cli.console import BAD_INPUT, tell, tell_of_no_room
from ruleengine.common.files import NO_ROOM
from ruleengine.common.memory import with_stack_room
from ruleengine.common.problems import InputError
from ruleengine.version import VERSION

INTERRUPTED, INTERNAL_ERROR = 130, 70

# Each command with the module that holds it.
_COMMANDS = {
    **dict.fromkeys(("assess", "compare", "new"), "tunnels"),
    **dict.fromkeys(("sweep", "sensitivity", "uncertainty", "measures"), "studies"),
    **{"explain": "explain", "batch": "inventory", "rules": "rules", "verify": "verify", "serve": "serve"},
}


class _LazyGroup(click.Group):
    """Imports only the command that is run, since imports are most of a short command's time."""

    def list_commands(self, context: click.Context) -> list[str]:
        return sorted(_COMMANDS)

    def get_command(self, context: click.Context, name: str) -> click.Command | None:
        for known in [name] if name in _COMMANDS else _COMMANDS:  # All are needed to suggest a spelling.
            self.add_command(getattr(importlib.import_module(f"{__name__}.{_COMMANDS[known]}"), known))
        return super().get_command(context, name)


@click.group(
    cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110}
)
@click.version_option(VERSION, prog_name="tunnelrisk")
def command() -> None:
    """National road-tunnel risk methods, with every number traced to its clause.

    \b
    Exit status: 0 a result, whatever the verdict; 1 a fault in the rules or a record; 2 bad input or usage;
    3 the method does not apply or needs more input.
    """


@with_stack_room
def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return int(command.main(arguments, "tunnelrisk", standalone_mode=False) or 0)
    except InputError as error:
        tell(*(f"error: {problem}" for problem in error.problems))
        return BAD_INPUT
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except click.Abort:
        return INTERRUPTED
    except Exception as error:
        if isinstance(error, OSError) and error.errno in NO_ROOM:
            tell_of_no_room(error)
            return BAD_INPUT
        if os.environ.get("TUNNELRISK_DEBUG"):
            raise
        tell(
            f"error: a fault in tunnelrisk itself ({error!r}). Set TUNNELRISK_DEBUG=1 for details to report."
        )
        return INTERNAL_ERROR


def run() -> int:
    """The command as a process of its own. It makes many objects that last, and hardly any garbage."""
    gc.set_threshold(200_000, 30, 30)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its threads would only spin, as no matrix is large.
    status = main()
    gc.freeze()  # This spares the collection at exit.
    return status
