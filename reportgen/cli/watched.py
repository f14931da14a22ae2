"""The files that a build asked for, and waiting for one of them to change."""

import time
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import watchfiles

from reportgen.notice import KeyPath
from reportgen.project.sources import Sources

# In milliseconds: the quiet that ends an editor's save, and how often to look where no event comes, as on a network
# drive or in a folder that does not exist yet.
_QUIET, _LOOK_AGAIN = 30, 300

Stamp = tuple[object, ...] | None


@dataclass
class WatchedSources(Sources):
    """Each file is stamped before it is read, so that a change during the build is not missed."""

    stamps: dict[Path, Stamp] = field(default_factory=dict)

    def fetch(self, path: Path, name: str, where: KeyPath, largest: int) -> bytes:
        self.stamps.setdefault(path, _stamp(path))
        return super().fetch(path, name, where, largest)

    def listing(self, name: str, where: KeyPath) -> list[str]:
        folder = self.path(name)
        self.stamps |= {path: _stamp(path) for path in (folder, *filter(Path.is_dir, folder.glob("*")))}
        return super().listing(name, where)

    def changed(self) -> bool:
        return any(_stamp(path) != stamp for path, stamp in self.stamps.items())

    def wait_for_change(self) -> None:
        # Folders rather than files are watched, since editors save by replacing the file.
        folders = {path.parent for path in self.stamps if path.parent.is_dir()}
        events = watchfiles.watch(
            *folders,
            watch_filter=None,
            recursive=False,
            step=_QUIET,
            debounce=_LOOK_AGAIN,
            rust_timeout=_LOOK_AGAIN,
            yield_on_timeout=True,
        )
        with closing(events):
            while not self.changed():
                try:
                    next(events)
                except (OSError, RuntimeError, StopIteration):
                    # A folder has vanished, or the system has no watches left.
                    time.sleep(_LOOK_AGAIN / 1000)


def _stamp(path: Path) -> Stamp:
    try:
        # A folder's own time would change with each build that writes into it.
        if path.is_dir():
            return tuple(sorted(entry.name for entry in path.iterdir()))
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
