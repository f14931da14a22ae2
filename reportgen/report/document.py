"""What templates see as `doc`: numbering, tables, equations and figures for one edition."""

from collections.abc import Iterable, Mapping, Sequence
from importlib import import_module
from typing import Any

from markupsafe import Markup

from reportgen.formula import Equation, Quantity, forms
from reportgen.formula.equation import Step
from reportgen.methods.result import Check
from reportgen.report.notation import HTML, number_html, symbol_html
from reportgen.report.numbering import Numbering
from reportgen.report.tables import Cell, Changed, Column, Table, Tabulator
from reportgen.report.voice import Voice

_DEFINITIONS = (Quantity, Equation, int, float, tuple, Mapping)


class Document(Numbering):
    """`tables` keeps each table with its number and caption. Without `draws`, figures are numbered but left empty."""

    def __init__(self, voice: Voice, changed: Changed = (), draws: bool = True) -> None:
        super().__init__()
        self.voice = voice
        self.tables: list[tuple[str, object, Table]] = []
        self._tabulator = Tabulator(voice, changed)
        self._draws = draws
        self._figures = 0

    def table(
        self,
        caption: object,
        rows: Iterable[object],
        columns: Iterable[Column | str],
        mark: object = None,
        reasons: str | None = None,
        keep: int = 1,
    ) -> tuple[str, Table]:
        number, table = self.next("table"), self._tabulator.table(list(rows), columns, mark, reasons, keep)
        self.tables.append((number, caption, table))
        return number, table

    def values(self, caption: object, owner: object, items: Iterable[Any]) -> tuple[str, list[tuple[Column, Cell]]]:
        number, lines = self.next("table"), self._tabulator.values(owner, items)
        words = self._tabulator.words
        cells = [(words(c.label), cell, words(c.quantity.unit if c.quantity else "")) for c, cell in lines]
        columns = self._tabulator.table([], ("item", "value", "unit"), None, None, 1).columns
        self.tables.append((number, caption, Table(columns, tuple(("", each) for each in cells), False)))
        return number, lines

    def symbol(self, quantity: Quantity | str) -> Markup:
        return Markup(symbol_html(quantity if isinstance(quantity, str) else quantity.symbol))

    def number(self, quantity: Quantity, value: float) -> Markup:
        return Markup(number_html(quantity.format(value)))

    def symbolic(self, equation: Equation) -> list[tuple[Markup, Markup | None]]:
        return [(Markup(b.formula), Markup(b.applies) if b.applies else None) for b in forms.symbolic(equation, HTML)]

    def substituted(self, step: Step, checks: Sequence[Check] = ()) -> tuple[list[Markup], Markup, Markup | None]:
        limits = [check.limit for check in checks if check.quantity is step.equation.result]
        form = forms.substituted(step, HTML, limits)
        return list(map(Markup, form.stages)), Markup(form.result), Markup(form.applies) if form.applies else None

    def figure(self, name: str, *subjects: object, **options: object) -> Markup:
        """`lattice.plan` is the function `plan` in `report/figures/lattice.py`."""
        if not self._draws:
            return Markup()
        from reportgen.report.figures.canvas import draw

        self._figures += 1
        return Markup(draw(name, self.voice, f"f{self._figures}", subjects, options))


def definitions(module: str) -> Mapping[str, object]:
    """The quantities, equations and constants of a module such as "methods.lattice.equations"."""
    if not module.startswith(("methods.", "ground.")):
        raise LookupError(f"{module} holds no definitions")
    members = vars(import_module(f"reportgen.{module}"))
    return {name: value for name, value in members.items() if name[0] != "_" and isinstance(value, _DEFINITIONS)}
