"""Writing a file whole or not at all."""

import errno
import os
import stat
from pathlib import Path

from ruleengine.common.problems import Location, fault

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def write_whole(path: Path, content: bytes) -> None:
    """A file that is already there keeps its permissions."""
    partial = path.with_name(f".{path.name[:50]}.{os.urandom(6).hex()}.partial")
    try:
        with partial.open("xb") as file:
            if path.exists():
                partial.chmod(stat.S_IMODE(path.stat().st_mode))  # before there is anything to read
            file.write(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_output(path: Path, content: bytes) -> None:
    """A file that the user asked for. A link stays a link, and a pipe or a device is not replaced."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)
            return
        target = Path(os.path.realpath(path))
        if target.is_symlink() or (target.exists() and not os.access(target, os.W_OK)):
            cause = errno.ELOOP if target.is_symlink() else errno.EACCES
            raise OSError(cause, os.strerror(cause))
        target.parent.mkdir(parents=True, exist_ok=True)
        write_whole(target, content)
    except OSError as error:
        verb = "cannot write" if error.errno in NO_ROOM else "cannot be written"
        raise fault("unwritable-file", f"{verb}: {error.strerror}", Location(str(path))) from None
