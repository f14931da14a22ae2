"""The calculation record: writing, comparing and verifying it."""

from reportgen.record.writing import fingerprint, record_of, record_text

__all__ = ["fingerprint", "record_of", "record_text"]
