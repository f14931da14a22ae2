"""The record behind a name on the command line."""

from collections.abc import Sequence
from pathlib import Path

from reportgen.cli import console
from reportgen.notice import Notice, Place, Refusal
from reportgen.project import calculate
from reportgen.project.loading import load_from
from reportgen.project.settings import Setting
from reportgen.record.opening import open_record, sources_of
from reportgen.record.writing import Record, record_of


def record_from(name: str, out: Path, settings: Sequence[Setting] = ()) -> Record:
    """A record or a PDF gives what it holds. A project file is calculated."""
    if opened := open_record(name):
        if settings:
            raise Refusal(Notice("cli.set_on_record", place=Place(name)))
        console.show_warnings(opened.doubts)
        return opened.record
    with console.progress(name) as progress:
        file = load_from(*sources_of(name), name, settings)
        return record_of(calculate(file, cache=out / ".cache", progress=progress))
