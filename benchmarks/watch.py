"""How long an edit of the lattice example takes to show in a browser under `reportgen watch`.

    python -m benchmarks.watch

Needs the `dev` extra and `chromium` on PATH. Each time runs from saving the file until the reloaded page is laid out.
"""

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

EXAMPLE = Path(__file__).parent.parent / "projects" / "lattice-tower.yaml"
ROUNDS, TARGET = 5, 1.5
# What to replace, by what in round {n}, and what the page then holds.
EDITS = {
    "document number": (r"number: \S+", "number: EX-9{n}", "EX-9{n}"),
    "design value": (r"vs: 6\d\d,", "vs: 67{n},", ">67{n}<"),
    "N value": (r"depth: 8.3, n: [\d.]+", "depth: 8.3, n: 4.{n}", ">4.{n}<"),
}
_READY = """([shown, text, finished]) => {
  const script = document.querySelector("script[data-version]");
  return script && script.dataset.version !== shown && document.body.offsetHeight > 0
    && document.body.innerHTML.includes(text) && !(finished && document.querySelector("svg[opacity]"));
}"""


def timed(page: Page, project: Path, old: str, new: str, shows: str) -> tuple[float, float]:
    """Seconds until the numbers show, and until the figures do."""
    shown = page.get_attribute("script[data-version]", "data-version")
    text, count = re.subn(old, new, project.read_text(encoding="utf-8"), count=1)
    assert count
    began = time.perf_counter()
    project.write_text(text, encoding="utf-8")
    page.wait_for_function(_READY, arg=[shown, shows, False], polling=25)
    numbers = time.perf_counter() - began
    page.wait_for_function(_READY, arg=[shown, shows, True], polling=25)
    return numbers, time.perf_counter() - began


def main() -> int:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        project = Path(shutil.copy(EXAMPLE, folder))
        command = [sys.executable, "-m", "reportgen", "watch", str(project), "--port", "0", "--out", folder]
        watch = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8")
        assert watch.stdout
        try:
            address = re.findall(r"http://[\d.:]+/", watch.stdout.readline())[0]
            # A blank line ends each rebuild.
            rebuilds = (line for line in watch.stdout if not line.strip())
            next(rebuilds)
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(bypass_csp=True)
            page.goto(address)
            slowest = 0.0
            print(f"{'Edit':16} {'numbers':>8} {'figures':>8}   (median of {ROUNDS}, s)")
            for name, (old, new, shows) in EDITS.items():
                times = []
                for n in range(1, ROUNDS + 1):
                    times.append(timed(page, project, old, new.format(n=n), shows.format(n=n)))
                    next(rebuilds)
                numbers, figures = map(statistics.median, zip(*times, strict=True))
                slowest = max(slowest, numbers)
                print(f"{name:16} {numbers:8.2f} {figures:8.2f}")
        finally:
            watch.terminate()
            watch.wait()
    return int(slowest > TARGET)


if __name__ == "__main__":
    sys.exit(main())
