"""The project file: its schema, loading it with line numbers, and running its calculations."""

from reportgen.project.loading import ProjectFile, load
from reportgen.project.running import Calculated, calculate
from reportgen.project.schema import Project

__all__ = ["Calculated", "Project", "ProjectFile", "calculate", "load"]
