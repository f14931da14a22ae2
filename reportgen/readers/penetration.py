"""The N value of a standard penetration test, from its blows, its penetration and the driller's remark."""

import re

from reportgen.notice import Place
from reportgen.readers.rows import Doubts, Row, Value

DRIVE = 0.30
"""The length of the counted drive, in m. A test's depth is the middle of it."""
REFUSAL_N = 50.0

REFUSED = re.compile(r"貫入不[能可]|反発|反撥|リバウンド|refusal|rebound", re.IGNORECASE)
SANK = re.compile(r"自沈|self.?(?:sink|weight)|weight of (?:hammer|rods?)|\bwo[hr]\b", re.IGNORECASE)


def middle_of_drive(start: float) -> float:
    return round(start + DRIVE / 2, 6)


def n_value(blows: float | None, penetration: float | None, remark: str) -> tuple[float | None, str | None]:
    """N, or None where the record tells none; and the name of a doubt about it, if there is one."""
    if REFUSED.search(remark) and (penetration or 0) < DRIVE:
        return REFUSAL_N, None
    if not blows:
        sank = SANK.search(remark) or (blows == 0 and penetration)
        return (0.0, None) if sank else (None, "test_without_result")
    if not penetration:
        if blows >= REFUSAL_N:
            return REFUSAL_N, None
        return (None, "test_without_result") if penetration is None else (REFUSAL_N, "test_short")
    n = min(REFUSAL_N, round(blows * DRIVE / penetration, 9))
    if (SANK.search(remark) and n > 4) or (REFUSED.search(remark) and n < REFUSAL_N):
        return n, "test_remark"
    if penetration < DRIVE and blows < REFUSAL_N:
        return n, "test_short"
    return n, "test_long" if penetration > 1 and blows > 3 else None


def counted(
    depth: float, blows: float | None, penetration: float | None, remark: str, place: Place, doubts: Doubts
) -> Row | None:
    """A test with its N and its raw count, or None if it has no result."""
    blows, penetration = (None if value is None or value < 0 else value for value in (blows, penetration))
    n, doubt = n_value(blows, penetration, remark)
    if doubt:
        doubts.add(doubt, f"{depth:.2f} m", place)
    if n is None:
        return None
    values: dict[str, Value] = {"depth": depth, "n": n}
    if blows is not None and penetration is not None and blows.is_integer() and blows < 1000 and penetration < 10:
        values |= {"blows": blows, "penetration": penetration}
    return Row(values, place)
