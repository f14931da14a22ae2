"""The ground as the design conditions list it."""

from collections.abc import Iterator

from reportgen.formula import Quantity
from reportgen.ground import Profile, SoilProperties, SptTest
from reportgen.methods.result import quantities_of
from reportgen.report.tables import Column

_MOST_PROPERTY_COLUMNS = 10


def layer_rows(profile: Profile) -> list[dict[str, object]]:
    """Each layer with the properties given for it, and the defaults that fill the gaps."""
    rows: list[dict[str, object]] = []
    for stratum in profile.strata:
        found = {name: stratum.lookup(name) for name in SoilProperties.model_fields}
        # Grading is used test by test, so a mean of it would show a value that no calculation reads.
        per_test = ("fines", "clay", "plasticity_index", "d50", "d10", "water_content", "gravel_factor")
        found = {
            name: (getattr(stratum.defaults, name, None), "default")
            if origin == "tests" and name in per_test
            else (value, origin)
            for name, (value, origin) in found.items()
        }
        layer = stratum.layer
        rows.append(
            {
                **{name: value for name, (value, _) in found.items() if isinstance(value, float)},
                "assumed": [name for name, (_, origin) in found.items() if origin == "default"],
                "bottom": layer.bottom,
                "soil": layer.soil,
                "name": layer.name,
            }
        )
    return rows


def property_columns(rows: list[object]) -> Iterator[list[Column]]:
    """The properties that any of the rows has, in as many tables as the page's width needs."""

    def has(row: object, name: str) -> bool:
        return isinstance(row.get(name) if isinstance(row, dict) else getattr(row, name), float)

    known: dict[str, Quantity] = dict(quantities_of(SoilProperties))
    columns = [Column(name, quantity=q, exact=True) for name, q in known.items() if any(has(row, name) for row in rows)]
    for first in range(0, len(columns) or 1, _MOST_PROPERTY_COLUMNS):
        yield columns[first : first + _MOST_PROPERTY_COLUMNS]


def sampled_tests(profile: Profile) -> list[SptTest]:
    """The tests that have soil properties. The log shows the N value of all."""
    return [
        test
        for test in profile.boring.spt
        if any(getattr(test, name) is not None for name in SoilProperties.model_fields)
    ]
