"""An output is written whole, through a link and with its permissions, or the cause is named."""

import errno
import os
import subprocess
import sys
from pathlib import Path
from unittest import mock

import openpyxl
import pytest
from support import EXAMPLES, ROOT

from ruleengine import InputError
from ruleengine.common.files import write_output

FULL = Path("/dev/full")


def test_a_link_stays_and_its_target_keeps_its_mode(tmp_path):
    target, link = tmp_path / "target.csv", tmp_path / "link.csv"
    link.symlink_to(target.name)
    write_output(link, b"first")
    target.chmod(0o600)
    write_output(link, b"second")
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"second", 0o600)
    assert len(list(tmp_path.iterdir())) == 2


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    (old := tmp_path / "old.csv").write_text("kept")
    monkeypatch.setattr(Path, "replace", mock.Mock(side_effect=OSError(errno.ENOSPC, "No space left")))
    with pytest.raises(InputError, match="cannot write: No space left"):
        write_output(old, b"new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["kept"]


def test_no_room_for_a_librarys_temporary_file(run, tmp_path, monkeypatch):
    monkeypatch.setattr(openpyxl.Workbook, "save", mock.Mock(side_effect=OSError(errno.ENOSPC, "No space")))
    done = run("assess", EXAMPLES / "short-bare.yaml", "-m", "eu", "--report", tmp_path / "a.xlsx")
    assert (done.status, done.err) == (2, "error: cannot write: No space\n")


@pytest.mark.skipif(not FULL.exists(), reason="this system has no device that is always full")
def test_no_room_for_standard_output():
    with FULL.open("w") as full:
        command = [sys.executable, "-m", "ruleengine", "new"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (2, f"error: cannot write: {os.strerror(errno.ENOSPC)}\n")
