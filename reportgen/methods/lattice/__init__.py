"""Ground confined by a lattice of deep-mixing walls, after Ishikawa, Shamoto and Kimura."""

from reportgen.methods.calculation import Method
from reportgen.methods.lattice.design import calculate
from reportgen.methods.lattice.inputs import Lattice
from reportgen.methods.lattice.results import LatticeResult

__all__ = ["Lattice", "LatticeResult", "calculate"]

METHOD = Method(Lattice, LatticeResult, calculate)
