"""Results that are slow to compute, kept in a folder that is safe to delete.

An entry is named by its inputs and by the code that made it. One that is damaged, or a folder that cannot be
written, only costs the time to compute again.
"""

import hashlib
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from reportgen.version import __version__

# Beyond this many entries, those used longest ago are removed.
MOST_ENTRIES = 500
_SUFFIX = ".result"


class Cache:
    """Bytes by their inputs. `code` is everything else that they depend on. With no `folder`, nothing is kept."""

    def __init__(self, folder: Path | None, code: Iterable[bytes]) -> None:
        self._folder = folder
        self._code = _digest(__version__.encode(), *code)

    def get(self, inputs: bytes) -> bytes | None:
        if self._folder is None:
            return None
        path = self._folder / self._name(inputs)
        try:
            seal, _, result = path.read_bytes().partition(b"\n")
        except OSError:
            return None
        if seal != _digest(path.name.encode(), result):
            return None
        with suppress(OSError):
            path.touch()
        return result

    def put(self, inputs: bytes, result: bytes) -> None:
        if self._folder is None:
            return
        name = self._name(inputs)
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            # Written aside and moved in, so that builds running side by side never see half an entry.
            with tempfile.TemporaryDirectory(dir=self._folder) as aside:
                draft = Path(aside, name)
                draft.write_bytes(_digest(name.encode(), result) + b"\n" + result)
                draft.replace(self._folder / name)
            entries = sorted(self._folder.glob(f"*{_SUFFIX}"), key=lambda entry: entry.stat().st_mtime_ns)
            for entry in entries[:-MOST_ENTRIES]:
                entry.unlink()

    def _name(self, inputs: bytes) -> str:
        return _digest(self._code, inputs)[:32].decode() + _SUFFIX


def _digest(*parts: bytes) -> bytes:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest().encode()
