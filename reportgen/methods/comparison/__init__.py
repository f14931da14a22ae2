"""A table of options: other calculations side by side, with their costs from the user's unit prices."""

from reportgen.methods.calculation import Method
from reportgen.methods.comparison.costing import calculate
from reportgen.methods.comparison.inputs import Comparison
from reportgen.methods.comparison.results import ComparisonResult

__all__ = ["Comparison", "ComparisonResult", "calculate"]

METHOD = Method(Comparison, ComparisonResult, calculate)
