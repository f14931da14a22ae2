"""Liquefaction of untreated ground, by the building (AIJ) and road-bridge (JRA) standards."""

from reportgen.methods.calculation import Method
from reportgen.methods.liquefaction.assessment import calculate
from reportgen.methods.liquefaction.inputs import Liquefaction
from reportgen.methods.liquefaction.results import Assessment

__all__ = ["Assessment", "Liquefaction", "calculate"]

METHOD = Method(Liquefaction, Assessment, calculate)
