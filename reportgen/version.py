"""The release number, and the version of the project-file and record formats."""

__version__ = "0.1.0"
FORMAT = 1
