"""Rendering the files of several editions."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from importlib import import_module

from reportgen.notice import Notice, Refusal
from reportgen.processes import in_parallel
from reportgen.project import Calculated
from reportgen.report.html import render_page
from reportgen.report.outline import Revised
from reportgen.report.pdf import pdf_of


@dataclass(frozen=True)
class Rendered:
    """Files by name. A fault is what kept a PDF from being made; the other files are still good."""

    files: dict[str, bytes]
    warnings: tuple[Notice, ...] = ()
    faults: tuple[Notice, ...] = ()


def render_edition(
    calculated: Calculated, edition: str, formats: Collection[str], record: str, revised: Revised | None = None
) -> Rendered:
    page = render_page(calculated, edition, revised)
    files = {f"report.{edition}.html": page.html.encode()} if "html" in formats else {}
    try:
        if "pdf" in formats:
            files[f"report.{edition}.pdf"] = pdf_of(page, calculated, record)
    except Refusal as refused:
        if not refused.faults[0].code.startswith("fault.no_pango"):
            raise
        return Rendered(files, page.warnings, refused.faults)
    return Rendered(files, page.warnings)


def render_editions(
    calculated: Calculated,
    editions: Sequence[str],
    formats: Collection[str],
    record: str,
    progress: Callable[[str, float, float], None],
    revised: Revised | None = None,
) -> list[Rendered]:
    if len(editions) > 1:
        # Imported once here rather than in each worker.
        import_module("reportgen.report.figures.canvas")
    rendered: list[Rendered] = []
    progress(", ".join(editions), 0, len(editions))
    for each in in_parallel(lambda edition: render_edition(calculated, edition, formats, record, revised), editions):
        rendered.append(each)
        progress(", ".join(editions), len(rendered), len(editions))
    return rendered
