"""Static expansion of a sand pile, by soil–water coupled finite elements, after Noda, Takaine, Takagi and Nozu."""

from reportgen.methods.calculation import Method
from reportgen.methods.pile_expansion.design import calculate
from reportgen.methods.pile_expansion.inputs import PileExpansion
from reportgen.methods.pile_expansion.results import PileExpansionResult

__all__ = ["PileExpansion", "PileExpansionResult", "calculate"]

METHOD = Method(PileExpansion, PileExpansionResult, calculate)
