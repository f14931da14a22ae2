"""Consolidation settlement of soft clay and its countermeasures, after Tsuboi, Tsukamoto and Obayashi."""

from reportgen.methods.calculation import Method
from reportgen.methods.settlement.design import calculate
from reportgen.methods.settlement.inputs import Settlement
from reportgen.methods.settlement.results import SettlementResult

__all__ = ["Settlement", "SettlementResult", "calculate"]

METHOD = Method(Settlement, SettlementResult, calculate)
