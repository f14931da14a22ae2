"""The names, filters and tests that every template sees."""

import unicodedata
from typing import Any

from jinja2 import Environment

from reportgen.methods.result import Entry, Location
from reportgen.notice import Notice
from reportgen.project import Calculated
from reportgen.record.writing import fingerprint, resolved_inputs
from reportgen.report import conditions
from reportgen.report.document import Document, definitions
from reportgen.report.log_layout import log_sheets
from reportgen.report.outline import Chapter
from reportgen.report.overview import Overview
from reportgen.report.prose import data_uri, prose_html
from reportgen.report.tables import Column, nested, verdict
from reportgen.report.voice import phrase
from reportgen.version import __version__


def equip(jinja: Environment, calculated: Calculated, doc: Document, chapters: list[tuple[int, Chapter]]) -> None:
    jinja.globals.update(_globals(calculated, doc), edition="-".join(doc.voice.languages))
    overview = Overview(doc.voice)
    jinja.filters.update(check_row=overview.check_row, trial_row=overview.trial_row, entries=overview.entries)
    jinja.tests["unsaid"] = lambda label: doc.first_time(repr(label))
    jinja.globals.update(_listings(calculated, overview, chapters))


def _listings(calculated: Calculated, overview: Overview, chapters: list[tuple[int, Chapter]]) -> dict[str, Any]:
    project = calculated.project
    listed = [
        overview.listed(number, chapter.title, name, calculated)
        for number, chapter in chapters
        if isinstance(name := chapter.context.get("id"), str)
    ]
    return {
        "calculations": listed,
        "chapter_of": {each.id: each.number for each in listed}.get,
        "conditions_number": next(number for number, chapter in chapters if chapter.template == "conditions.html.j2"),
        "check_rows": list(overview.check_rows(listed)),
        "finding_rows": list(overview.finding_rows(listed)),
        "earthquake_rows": [{"earthquake": name, "it": each} for name, each in project.earthquakes.items()],
    }


def _globals(calculated: Calculated, doc: Document) -> dict[str, Any]:
    logo = calculated.file.appearance.logo
    return {
        "doc": doc,
        "project": calculated.project,
        "site": calculated.site,
        "site_warnings": calculated.site_warnings,
        "fingerprint": fingerprint(resolved_inputs(calculated.project)),
        "version": __version__,
        "logo": data_uri(logo) if logo else None,
        "t": lambda code, /, **values: Notice(code, values),
        "phrase": phrase,
        "amount": Entry,
        "at": Location,
        "col": Column,
        "nested": nested,
        "verdict": verdict,
        "definitions": definitions,
        "layer_rows": conditions.layer_rows,
        "curve_rows": conditions.curve_rows,
        "curve_columns": conditions.CURVE_COLUMNS,
        "log_sheets": log_sheets,
        "sample_tables": conditions.sample_tables,
        "property_columns": conditions.property_columns,
        "prose_html": lambda prose: prose_html(prose, doc),
        "shortened": _shortened,
    }


def _shortened(text: str, width: int) -> str:
    """Text for a running header, no wider than `width` half-width characters."""
    line, used = " ".join(text.split()), 0.0
    for index, character in enumerate(line):
        used += 2 if unicodedata.east_asian_width(character) in "WFA" else 1.5 if character.isupper() else 1.1
        if used > width:
            return line[:index] + "…"
    return line
