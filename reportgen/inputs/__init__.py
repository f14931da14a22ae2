"""Building blocks of typed input: a field is at once its parser, its range check and its schema."""

from reportgen.inputs.given import Auto, Given
from reportgen.inputs.model import Model, Reference
from reportgen.inputs.text import Day, Text

__all__ = ["Auto", "Day", "Given", "Model", "Reference", "Text"]
