import errno
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from reportgen.cli.output import write_all
from reportgen.notice import Refusal

NAMES = ("report.html", "report.pdf", "record.json")


def edition(mark):
    return dict.fromkeys(NAMES, mark * 1000)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.fixture
def folder(tmp_path):
    write_all(tmp_path / "現場 A", edition(b"old"))
    return tmp_path / "現場 A"


def test_a_full_disk_leaves_the_earlier_output(folder, monkeypatch):
    calls = iter(range(9))

    def fsync(descriptor):
        if next(calls) == 1:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(Refusal, match="disk is full"):
        write_all(folder, edition(b"new"))
    assert contents(folder) == edition(b"old") and len(list(folder.iterdir())) == 3


def test_a_pdf_held_open_puts_back_what_was_already_replaced(folder, monkeypatch):
    replace = Path.replace

    def as_windows_does(source, target):
        if target.suffix == ".pdf":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", as_windows_does)
    with pytest.raises(Refusal, match=r"report\.pdf cannot be replaced.*Close the viewer"):
        write_all(folder, {"extra.html": b"new", **edition(b"new")})
    assert contents(folder) == edition(b"old")


def test_a_killed_build_leaves_the_earlier_output_and_its_litter_is_cleared(folder):
    program = (
        "import os, sys, pathlib; from reportgen.cli.output import write_all\n"
        "os.fsync = lambda descriptor: os.kill(os.getpid(), 9)\n"
        "write_all(pathlib.Path(sys.argv[1]), {'report.pdf': b'new', 'record.json': b'new'})"
    )
    assert subprocess.run([sys.executable, "-c", program, folder]).returncode != 0
    assert contents(folder) == edition(b"old")
    (litter,) = folder.glob(".*")
    os.utime(litter, (0, 0))
    write_all(folder, edition(b"new"))
    assert not litter.exists()


def test_builds_at_once_leave_the_files_of_one_of_them(folder):
    editions = [edition(bytes([mark])) for mark in range(6)]
    builds = [threading.Thread(target=write_all, args=(folder, files)) for files in editions]
    for build in builds:
        build.start()
    for build in builds:
        build.join()
    assert contents(folder) in editions


def test_a_file_in_the_folders_place_is_named(tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(Refusal, match="Cannot write to"):
        write_all(tmp_path / "out" / "site", edition(b"new"))
