"""Final settlement forecast from settlement-plate readings, by four curves side by side."""

from reportgen.methods.calculation import Method
from reportgen.methods.observation.forecast import calculate
from reportgen.methods.observation.inputs import Observation
from reportgen.methods.observation.results import ObservationResult

__all__ = ["Observation", "ObservationResult", "calculate"]

METHOD = Method(Observation, ObservationResult, calculate)
