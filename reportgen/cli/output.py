"""Writing a build's files so that a failure leaves the earlier ones whole."""

import tempfile
from collections.abc import Mapping
from pathlib import Path

from reportgen.notice import refusal


def write_all(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".new-") as staging:
            for name, data in files.items():
                Path(staging, name).write_bytes(data)
            return [Path(staging, name).replace(folder / name) for name in files]
    except OSError as error:
        raise refusal("fault.cannot_write", name=str(folder), cause=error.strerror) from None
