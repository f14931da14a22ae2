"""Figures kept from one rendering of a report to the next, for the live preview."""

import hashlib
import pickle
from collections.abc import Callable, Sequence
from contextlib import closing

from reportgen.processes import in_parallel
from reportgen.report.document import FigureJob
from reportgen.report.voice import Voice


class FigureCache:
    """Render with `sketch`, show that, call `draw_pending`, and render again with `finished`."""

    def __init__(self) -> None:
        self._drawn: dict[tuple[str, str], tuple[bytes | None, str]] = {}
        self._pending: list[tuple[Voice, FigureJob, bytes | None]] = []

    @property
    def pending(self) -> int:
        return len(self._pending)

    def sketch(self, voice: Voice, jobs: Sequence[FigureJob]) -> list[str]:
        """The figures whose subjects are as they were. Each of the others holds its place as a ghost of itself."""
        self._pending, figures = [], []
        for job in jobs:
            key = _key(voice, job)
            drawn_for, svg = self._drawn.get(job[:2], (None, ""))
            if key is None or key != drawn_for:
                self._pending.append((voice, job, key))
                svg = svg.replace("<svg ", '<svg opacity="0.15" ', 1)
            figures.append(svg)
        return figures

    def draw_pending(self, overtaken: Callable[[], bool]) -> bool:
        """False if it gave up, because a newer edit made the rest pointless."""
        from reportgen.report.figures.canvas import draw

        def drawing(pending: tuple[Voice, FigureJob, bytes | None]) -> str:
            voice, job, _ = pending
            return draw(job[0], voice, *job[1:])

        with closing(svg for svg in in_parallel(drawing, self._pending)) as figures:
            for (_, job, key), svg in zip(self._pending, figures, strict=True):
                self._drawn[job[:2]] = key, svg
                if overtaken():
                    return False
        return True

    def finished(self, voice: Voice, jobs: Sequence[FigureJob]) -> list[str]:
        return [self._drawn[job[:2]][1] for job in jobs]


def _key(voice: Voice, job: FigureJob) -> bytes | None:
    """A digest of everything that a figure is given, or None if that cannot be told."""
    try:
        return hashlib.sha256(pickle.dumps((voice.languages, voice.earthquakes, job))).digest()
    except (pickle.PicklingError, TypeError, AttributeError):
        return None
