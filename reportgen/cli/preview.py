"""The preview's server in a process of its own: it answers while a build runs, and leaves the build free to fork."""

import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import get_context
from typing import Any

from reportgen.cli.server import PageServer
from reportgen.notice import refusal

# The same from run to run where it is free, so that an open tab finds the next preview.
USUAL_PORT = 8650


@dataclass(frozen=True)
class Preview:
    address: str
    _send: Callable[[object], None]

    def show(self, report: str | None = None, notices: Sequence[str] = ()) -> None:
        self._send((report, notices))


@contextmanager
def serving(port: int | None) -> Iterator[Preview]:
    context = get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs, [USUAL_PORT, 0] if port is None else [port]), daemon=True)
    process.start()
    theirs.close()
    try:
        if isinstance(answer := ours.recv(), OSError):
            raise refusal("cli.port_taken", port=port or 0, cause=answer.strerror)
        yield Preview(answer, ours.send)
    finally:
        ours.close()
        process.terminate()
        process.join()


def _serve(pipe: Any, ports: Sequence[int]) -> None:
    """Until the other end of the pipe is closed, as it is however the command ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for port in ports:
        try:
            server = PageServer(port)
        except OSError as error:
            if port == ports[-1]:
                pipe.send(error)
            continue
        server.show()
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with suppress(EOFError, OSError):
            pipe.send(server.address)
            while True:
                server.show(*pipe.recv())
        return
