"""One edition of the report as a self-contained HTML page."""

import html
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup
from pydantic import BaseModel

from reportgen.inputs import Text
from reportgen.methods.result import Entry, Location, governing_checks
from reportgen.notice import KeyPath, Notice
from reportgen.project import Calculated
from reportgen.project.front_matter import EDITIONS
from reportgen.record.writing import fingerprint, resolved_inputs
from reportgen.report import conditions, fonts, sandbox
from reportgen.report.document import Document, Draws, definitions
from reportgen.report.log_layout import log_sheets
from reportgen.report.overview import Overview
from reportgen.report.prose import data_uri, prose_html
from reportgen.report.tables import Changed, Column, nested, verdict
from reportgen.report.voice import Voice, phrase
from reportgen.version import __version__

_FONT_RULES = "/* fonts */"
_MARKUP = re.compile(r"<[^>]*>")


@dataclass(frozen=True)
class Chapter:
    """`template` is rendered with `context`, under the numbered `title`."""

    template: str
    title: object
    context: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Revised:
    """What a report shows of its differences from an earlier one: a chapter, and the values to mark in tables."""

    chapter: Chapter
    changed: Changed


@dataclass(frozen=True)
class Page:
    """`missing` lists the characters that no font has."""

    html: str
    document: Document
    missing: tuple[str, ...]
    warnings: tuple[Notice, ...]


def render_page(calculated: Calculated, edition: str, revised: Revised | None = None, draws: Draws = True) -> Page:
    if edition not in EDITIONS:
        raise ValueError(f"the edition must be one of {', '.join(EDITIONS)}")
    project, look = calculated.project, calculated.file.appearance
    voice = Voice(edition, {name: each.name for name, each in project.earthquakes.items() if each.name})
    doc = Document(voice, revised.changed if revised else (), draws)
    chapters = list(enumerate(_chapters(calculated, revised), start=1))
    jinja = sandbox.environment(look.templates, voice)
    jinja.globals.update(_globals(calculated, doc), edition=edition)
    overview = Overview(voice)
    jinja.filters.update(check_row=overview.check_row, trial_row=overview.trial_row, entries=overview.entries)
    jinja.tests["unsaid"] = lambda label: doc.first_time(repr(label))
    jinja.globals.update(_listings(calculated, overview, chapters))
    with sandbox.blaming(look.templates, project.report.templates):
        jinja.globals["m"] = jinja.get_template("macros.html.j2").module
        # The calculations go first, because the design conditions list the standards that they cite.
        bodies = {
            number: jinja.get_template("chapter.html.j2").render(
                heading=doc.chapter(number, chapter.title), template=chapter.template, **chapter.context
            )
            for number, chapter in sorted(chapters, key=lambda pair: "result" not in pair[1].context)
        }
        text = jinja.get_template("base.html.j2").render(
            chapters=[Markup(bodies[number]) for number, _ in chapters],
            headings=sorted(doc.headings, key=lambda heading: heading.place),
            font_rules=Markup(_FONT_RULES),
        )
        text = doc.with_figures(text)
    rules, missing = fonts.embed(html.unescape(_MARKUP.sub("", text)) + _in_attributes(text), look.font)
    warnings = [*_untranslated(project, (), voice.languages)]
    warnings += [Notice("report.missing_glyph", {"character": c, "code": f"U+{ord(c):04X}"}) for c in missing]
    located = tuple(map(calculated.file.sources.locate, warnings))
    return Page(text.replace(_FONT_RULES, rules, 1), doc, tuple(missing), located)


def _in_attributes(text: str) -> str:
    """Running headers take their words from attributes."""
    return html.unescape("".join(re.findall(r'data-\w+="([^"]*)"', text)))


def _chapters(calculated: Calculated, revised: Revised | None) -> Iterator[Chapter]:
    project = calculated.project

    def own(position: str) -> Iterator[Chapter]:
        for chapter, prose in zip(project.report.chapters, calculated.file.appearance.chapters, strict=True):
            if chapter.position == position:
                yield Chapter("own.html.j2", chapter.title, {"prose": prose})

    yield Chapter("summary.html.j2", Notice("report.summary"))
    if revised:
        yield revised.chapter
    yield from own("before")
    yield Chapter("conditions.html.j2", Notice("report.conditions"))
    methods = [inputs.method for inputs in project.calculations.values()]
    for name, inputs in project.calculations.items():
        title: object = Notice(f"{inputs.method.replace('-', '_')}.title")
        if methods.count(inputs.method) > 1:
            title = Notice("common.of", {"title": title, "subject": name})
        context = {"id": name, "inputs": inputs, "result": calculated.results[name]}
        yield Chapter(f"chapters/{inputs.method}.html.j2", inputs.title or title, context)
    yield from own("after")
    yield Chapter("verdict.html.j2", Notice("report.verdict"))
    yield Chapter("references.html.j2", Notice("report.references"))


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
        "sources": calculated.file.sources.digests(),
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
        "governing_checks": governing_checks,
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


def _untranslated(value: object, where: KeyPath, languages: tuple[str, ...]) -> Iterator[Notice]:
    if isinstance(value, Text):
        for language in languages:
            if not getattr(value, language) and value.in_language(language):
                yield Notice("report.untranslated", {"language": language}, where)
    elif isinstance(value, BaseModel | dict | tuple):
        parts = enumerate(value) if isinstance(value, tuple) else dict(value).items()
        for key, part in parts:
            yield from _untranslated(part, (*where, key), languages)
