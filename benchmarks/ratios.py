"""The speed targets, each as a ratio of two commands timed in turn in one run.

python -m benchmarks.ratios [ROUNDS]
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

import yaml

BIN = Path(sys.executable).parent
TOWER = Path(__file__).parent.parent / "projects" / "lattice-tower.yaml"
Command = Sequence[str | Path]


def seconds(command: Command) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def seconds_and_memory(command: Command) -> tuple[float, float]:
    """The memory is the peak in MB of the command and its workers together, sampled five times a second."""
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _megabytes(process.pid))
            time.sleep(0.2)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, peak


def _megabytes(pid: int) -> float:
    """Proportional set size, which counts the pages that forked workers share once. Linux only."""
    try:
        own = next(line for line in Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines() if line[:4] == "Pss:")
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except (OSError, StopIteration):
        return 0.0
    return int(own.split()[1]) / 1024 + sum(_megabytes(int(child)) for child in children)


def medians(commands: Mapping[str, Command], rounds: int) -> dict[str, float]:
    """The commands take turns, so that a slow spell of the machine falls on all of them."""
    times = [{name: seconds(command) for name, command in commands.items()} for _ in range(rounds)]
    return {name: statistics.median(each[name] for each in times) for name in commands}


def site(borings: int) -> str:
    """Seeded 20 m borings with a test every metre, assessed under two earthquakes."""
    chance = random.Random(borings)
    soils = ("fill", "sand", "sand", "silt", "sand", "gravel")
    project = {
        "format": 1,
        "project": {"title": f"{borings} borings"},
        "borings": {
            f"B-{number}": {
                "water_table": 1.5,
                "layers": [
                    {"bottom": round(3.5 * index, 1), "soil": soil, "unit_weight": 18}
                    for index, soil in enumerate(soils, start=1)
                ],
                "spt": [
                    {"depth": depth + 0.3, "n": chance.randint(2, 25), "fines": chance.randint(3, 35)}
                    for depth in range(20)
                ],
            }
            for number in range(1, borings + 1)
        },
        "earthquakes": {name: {"acceleration": peak, "magnitude": 7.5} for name, peak in (("L1", 2.0), ("L2", 3.5))},
        "calculations": {"before": {"method": "liquefaction", "standard": "aij-2019"}},
    }
    return yaml.safe_dump(project, sort_keys=False)


def show(what: str, ours: float, base: float, target: float) -> None:
    verdict = "holds" if ours <= target * base else "MISSED"
    print(f"| {what} | {ours:.2f} s | {base:.2f} s | {ours / base:.2f} | {target:g} | {verdict} |", flush=True)


def main(rounds: int, out: Path) -> None:
    def build(project: Path, *options: str) -> Command:
        return [BIN / "reportgen", "build", project, "--out", out, *options]

    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}, median of {rounds} rounds\n")
    print("| What | Time | Against | Ratio | Target | |\n|---|--:|--:|--:|--:|---|")
    seconds(build(TOWER, "--format", "html", "--lang", "ja-en"))
    html = out / TOWER.stem / "report.ja-en.html"
    builds: dict[str, Command] = {
        "plain": [BIN / "weasyprint", html, out / "plain.pdf"],
        "one": build(TOWER, "--format", "pdf", "--lang", "ja-en"),
        "three": build(TOWER, "--format", "pdf", "--lang", "ja,en,ja-en"),
    }
    took = medians(builds, rounds)
    show("One edition, against `weasyprint` on its HTML", took["one"], took["plain"], 1.1)
    show("Three editions, against the same", took["three"], took["plain"], 2.2)

    starts: dict[str, Command] = {
        "imports": [sys.executable, "-c", "import numpy, yaml, pydantic"],
        "check": [BIN / "reportgen", "check", TOWER],
        "record": build(TOWER, "--format", "record"),
    }
    took = medians(starts, 5 * rounds)
    show("`check`, against importing NumPy, PyYAML and pydantic", took["check"], took["imports"], 3)
    show("`--format record`, against the same", took["record"], took["imports"], 3)

    for borings in (5, 50):
        (out / f"site-{borings}.yaml").write_text(site(borings), encoding="utf-8")
    (usual, _), (tenfold, memory) = (seconds_and_memory(build(out / f"site-{borings}.yaml")) for borings in (5, 50))
    show("50 borings × 2 earthquakes, against 5 × 2 (one round)", tenfold, usual, 11)
    print(f"\nPeak memory for 50 × 2: {memory:.0f} MB (target 1500)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(int(sys.argv[1]) if len(sys.argv) > 1 else 3, Path(folder))
