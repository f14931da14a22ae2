"""Heavy tamping of sandy ground, by the energy and the momentum procedures of Oshima and Takada."""

from reportgen.methods.calculation import Method
from reportgen.methods.heavy_tamping.design import calculate
from reportgen.methods.heavy_tamping.inputs import HeavyTamping
from reportgen.methods.heavy_tamping.results import HeavyTampingResult

__all__ = ["HeavyTamping", "HeavyTampingResult", "calculate"]

METHOD = Method(HeavyTamping, HeavyTampingResult, calculate)
