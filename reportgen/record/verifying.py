"""Proving a record: recalculating it from its own inputs, and holding it against the project file."""

import dataclasses
import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen.notice import Place, Refusal
from reportgen.project import Calculated, ProjectFile, calculate
from reportgen.project.loading import located
from reportgen.project.running import NamedProgress
from reportgen.project.schema import validate
from reportgen.project.sources import Sources
from reportgen.record.comparing import completed, unshared_warnings
from reportgen.record.differences import RELATIVE_TOLERANCE, Comparer, Difference, is_number
from reportgen.record.holders import holder_of
from reportgen.record.opening import Opened, digests
from reportgen.record.writing import Record, record_of, resolved_inputs


@dataclass(frozen=True)
class Verification:
    """In a difference, `old` is recorded and `new` recalculated. `unrecorded` are warnings that the record lacks."""

    differences: list[Difference]
    unrecorded: list[Record]
    compared: int


@dataclass(frozen=True)
class Staleness:
    """`sources` maps a path to "changed", "added" or "removed"."""

    sources: Mapping[str, str]
    inputs: list[Difference]

    def __bool__(self) -> bool:
        return bool(self.sources or self.inputs)


def verify(
    opened: Opened, tolerance: float = RELATIVE_TOLERANCE, progress: NamedProgress | None = None
) -> Verification:
    """No file is read and no cache is used."""
    record, sources = opened.record, Sources(Path(), places={(): Place(opened.name)})
    try:
        project = validate(record["inputs"], resolved=True)
    except Refusal as refused:
        raise located(Refusal(*(fault.under("inputs") for fault in refused.faults)), sources) from None
    calculated = calculate(ProjectFile(project, sources), progress=progress)
    fresh, comparer = record_of(calculated), Comparer(tolerance, in_order=True)
    written_by = _release(record["generator"].get("version"))
    differences = [
        difference
        for section in ("checks", "results")
        for difference in comparer.section(section, record[section], fresh[section])
        if not _came_later(difference, calculated, written_by)
    ]
    unrecorded = [each.new for each in unshared_warnings(record["warnings"], fresh["warnings"]) if each.kind == "added"]
    return Verification(differences, unrecorded, _count([record["checks"], record["results"]]))


def staleness(record: Record, file: ProjectFile) -> Staleness:
    """The project file may have been renamed since, and any file may have had its line endings converted."""
    recorded, contents = digests(record), file.sources.contents
    if recorded:
        recorded = {next(iter(contents)): recorded.pop(next(iter(recorded))), **recorded}
    sources = {name: "removed" for name in recorded if name not in contents}
    for name, data in contents.items():
        unix = data.replace(b"\r\n", b"\n")
        forms = [hashlib.sha256(form).hexdigest() for form in (data, unix, unix.replace(b"\n", b"\r\n"))]
        if recorded.get(name) not in forms:
            sources[name] = "changed" if name in recorded else "added"
    return Staleness(sources, Comparer().section("inputs", completed(record["inputs"]), resolved_inputs(file.project)))


def _came_later(difference: Difference, calculated: Calculated, written_by: tuple[int, ...]) -> bool:
    """An older record may lack a result that says it is newer: `field(metadata={"since": "0.2.0"})`."""
    if difference.kind != "added" or not written_by or not isinstance(difference.path[-1], str):
        return False
    holder, name = holder_of(calculated, difference.path) or (None, "")
    fields = dataclasses.fields(holder) if dataclasses.is_dataclass(holder) else ()
    return any(field.name == name and _release(field.metadata.get("since")) > written_by for field in fields)


def _release(version: object) -> tuple[int, ...]:
    match = re.match(r"(\d{1,6})\.(\d{1,6})\.(\d{1,6})", str(version))
    return tuple(map(int, match.groups())) if match else ()


def _count(value: Any) -> int:
    if isinstance(value, dict | list):
        return sum(map(_count, value.values() if isinstance(value, dict) else value))
    return is_number(value)
