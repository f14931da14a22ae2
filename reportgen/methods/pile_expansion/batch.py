"""Runs a batch of analyses: from the cache where it can, and the rest side by side.

Workers are plain subprocesses, because `multiprocessing` would run the caller's own script again in each of them.
"""

import os
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import cache
from importlib.metadata import version
from pathlib import Path
from queue import SimpleQueue

from pydantic import TypeAdapter

from reportgen.cache import Cache
from reportgen.methods.calculation import Progress
from reportgen.methods.pile_expansion.analysis import analyse
from reportgen.methods.pile_expansion.cell import Cell
from reportgen.methods.pile_expansion.outcome import Outcome
from reportgen.methods.pile_expansion.solver import Divergence, NoConvergence

Answer = Outcome | Divergence
_Report = Callable[[Cell, float], None]

_MOST_WORKERS = 8
_PROGRESS = b"done"
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS"), "1")
_WORKER = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as batch; batch.serve()"


def analyse_all(cells: Iterable[Cell], folder: Path | None, progress: Progress) -> dict[Cell, Answer]:
    store = Cache(folder, _code())
    found = {cell: store.get(_encoded(cell)) for cell in cells}
    # The longest first, so that no core is left to finish alone.
    missing = sorted((cell for cell, answer in found.items() if answer is None), key=_cost, reverse=True)
    shares = dict.fromkeys(missing, 0.0)

    def report(cell: Cell, share: float) -> None:
        shares[cell] = share
        progress(sum(_cost(each) * done for each, done in shares.items()), sum(map(_cost, missing)))

    workers = min(len(missing), _cores(), _MOST_WORKERS)
    for cell, answer in _side_by_side(missing, workers, report) if workers > 1 else _in_turn(missing, report):
        store.put(_encoded(cell), answer)
        found[cell] = answer
    return {cell: _answers().validate_json(answer or b"") for cell, answer in found.items()}


def serve() -> None:
    """A worker: for each cell on a line of input, it writes lines of progress and then the answer."""
    cells = (_cells().validate_json(line) for line in sys.stdin.buffer)
    for _, answer in _in_turn(cells, lambda _, share: print(_PROGRESS.decode(), share, flush=True)):
        print(answer.decode(), flush=True)


def _in_turn(cells: Iterable[Cell], report: _Report) -> Iterator[tuple[Cell, bytes]]:
    def answer(cell: Cell) -> Answer:
        try:
            return analyse(cell, lambda share: report(cell, share))
        except NoConvergence as failure:
            return failure.divergence

    for cell in cells:
        yield cell, _answers().dump_json(answer(cell))


def _side_by_side(cells: list[Cell], workers: int, report: _Report) -> Iterator[tuple[Cell, bytes]]:
    idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
    lines: SimpleQueue[tuple[Cell, bytes]] = SimpleQueue()

    def ask(cell: Cell) -> None:
        worker = idle.get()
        assert worker.stdin and worker.stdout
        try:
            os.write(worker.stdin.fileno(), _encoded(cell) + b"\n")
            for line in worker.stdout:
                if line.endswith(b"\n") and line.strip():
                    lines.put((cell, line.strip()))
                    if line.startswith(b"{"):
                        return
            lines.put((cell, b""))
        except OSError:
            lines.put((cell, b""))
        finally:
            idle.put(worker)

    with ExitStack() as stack:
        command, pipe = [sys.executable, "-c", _WORKER, *sys.path], subprocess.PIPE
        environment = os.environ | _ONE_THREAD
        started = [
            stack.enter_context(
                subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)
            )
            for _ in range(workers)
        ]
        threads = stack.enter_context(ThreadPoolExecutor(workers))
        for worker in started:
            stack.callback(worker.kill)
            idle.put(worker)
        for cell in cells:
            threads.submit(ask, cell)
        yield from _gather(cells, lines, report)


def _gather(cells: list[Cell], lines: SimpleQueue[tuple[Cell, bytes]], report: _Report) -> Iterator[tuple[Cell, bytes]]:
    lost = []
    for _ in cells:
        cell, line = lines.get()
        while line and not line.startswith(b"{"):
            if line.startswith(_PROGRESS):
                report(cell, float(line.removeprefix(_PROGRESS)))
            cell, line = lines.get()
        if line:
            yield cell, line
        else:
            lost.append(cell)
    # What a worker died on is done here, where a fault of the program shows itself.
    yield from _in_turn(lost, report)


def _cost(cell: Cell) -> float:
    stages = 2 * cell.lifts + cell.pushes if cell.procedure == "sequential" else 15
    return stages * cell.steps * cell.columns * cell.rows


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _code() -> Iterator[bytes]:
    yield from (path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    yield from (version(library).encode() for library in ("numpy", "scipy"))


def _encoded(cell: Cell) -> bytes:
    return _cells().dump_json(cell)


@cache
def _cells() -> TypeAdapter[Cell]:
    return TypeAdapter(Cell)


@cache
def _answers() -> TypeAdapter[Answer]:
    return TypeAdapter(Answer)
