"""`reportgen build`."""

from collections.abc import Sequence
from pathlib import Path

import click

from reportgen.cli import console, options
from reportgen.cli.output import write_all
from reportgen.notice import Refusal, distinct
from reportgen.project import calculate, load
from reportgen.record import record_text

FORMATS = ("pdf", "html", "record")


@click.command("build")
@options.projects
@options.out
@click.option("--format", "formats", **options.several(FORMATS), default="pdf,html,record", show_default=True)
@options.lang
@options.strict
def command(
    projects: Sequence[Path], out: Path, formats: Sequence[str], editions: Sequence[str] | None, strict: bool
) -> None:
    """Calculate each project, and write its reports and record to OUT/<file stem>/."""
    statuses = []
    for path in projects:
        try:
            statuses.append(_build(path, out, formats, editions, strict))
        except Refusal as refused:
            console.show_faults(refused.faults)
            statuses.append(console.REFUSED)
    raise SystemExit(max(statuses))


def _build(path: Path, out: Path, formats: Sequence[str], editions: Sequence[str] | None, strict: bool) -> int:
    with console.progress(path.name) as progress:
        calculated = calculate(load(path), cache=out / ".cache", progress=progress)
        record, rendered = record_text(calculated), []
        if "pdf" in formats or "html" in formats:
            from reportgen.report.editions import render_editions

            rendered = render_editions(
                calculated, editions or calculated.project.report.languages, formats, record, progress
            )
    files = {name: data for edition in rendered for name, data in edition.files.items()}
    written = write_all(out / path.stem, files | ({"record.json": record.encode()} if "record" in formats else {}))

    console.show_warnings(
        distinct([*calculated.warnings, *(each for edition in rendered for each in edition.warnings)])
    )
    console.show_table(console.verdict_rows(calculated.results.items()))
    for file in written:
        console.echo(console.say("cli.wrote", path=str(file)))
    if faults := distinct(fault for edition in rendered for fault in edition.faults):
        raise Refusal(*faults)
    return console.FAILED if strict and not calculated.ok else 0
