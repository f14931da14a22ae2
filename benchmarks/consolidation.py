"""Time a settlement calculation of 30 layers and 10 stages over 30 years: python -m benchmarks.consolidation"""

import sys
import time
from collections.abc import Callable
from statistics import median

from reportgen.ground import Boring, Profile
from reportgen.methods import Site
from reportgen.methods.settlement import Settlement, calculate
from reportgen.methods.settlement.flow import Flow
from reportgen.methods.settlement.ground import Ground

LIMIT, REPEATS = 0.5, 7

CLAY = {"soil": "clay", "unit_weight": 15.5, "cs": 0.08, "e0": 2.0, "ocr": 1.3, "ch": 0.02}
LAYERS = [CLAY | {"bottom": 1.5 * (i + 1), "cc": 0.6 + 0.1 * (i % 5), "cv": 0.005 * (1 + i % 4)} for i in range(30)]
PROFILE = Profile("B", Boring.model_validate({"water_table": 1, "layers": LAYERS}))
INPUTS = Settlement.model_validate(
    {
        "compression": "cc",
        "embankment": {"crest_width": 30, "slope": 1.8, "unit_weight": 19},
        "stages": [{"start": 90 * i, "end": 90 * i + 30, "height": 1 if i < 9 else -2} for i in range(10)],
        "drains": {"diameter": 0.05, "spacing": 1.2, "pattern": "square", "bottom": 30, "discharge_capacity": 0.3},
        "handover": 1000,
        "until": 30 * 365,
    }
)


def seconds(job: Callable[[], object]) -> float:
    """The median CPU time, after one run that loads the libraries."""
    times = []
    for _ in range(REPEATS + 1):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return median(times[1:])


def main() -> int:
    solving = seconds(lambda: Flow(Ground.of(INPUTS, PROFILE)).solve())
    whole = seconds(lambda: calculate(INPUTS, Site({"B": PROFILE})))
    print(f"solving:            {solving:.2f} s (limit {LIMIT} s)")
    print(f"whole calculation:  {whole:.2f} s, with the untreated ground and the working")
    return int(solving > LIMIT)


if __name__ == "__main__":
    sys.exit(main())
