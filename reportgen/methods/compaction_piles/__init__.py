"""Sand compaction piles in sandy ground, by procedures C and D as Mori and Shinoi give them."""

from reportgen.methods.calculation import Method
from reportgen.methods.compaction_piles.design import calculate
from reportgen.methods.compaction_piles.inputs import CompactionPiles
from reportgen.methods.compaction_piles.results import CompactionPilesResult

__all__ = ["CompactionPiles", "CompactionPilesResult", "calculate"]

METHOD = Method(CompactionPiles, CompactionPilesResult, calculate)
