"""Helpers that tests share."""

import tempfile
import textwrap
from pathlib import Path

import pytest

import reportgen

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted((ROOT / "projects").glob("*.yaml"))
HEAD = "format: 1\nproject: {title: Test}\n"


def loaded(text):
    """A project from YAML text, which gets `format` and `project` unless it starts with `format`."""
    text = textwrap.dedent(text).lstrip("\n")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "site.yaml")
        path.write_text(text if text.startswith("format") else HEAD + text, encoding="utf-8")
        return reportgen.load(path)


def calculated(text):
    return reportgen.calculate(loaded(text))


def faults(text):
    """The notices with which a project is refused. Each must also make a sentence."""
    with pytest.raises(reportgen.Refusal) as refused:
        calculated(text)
    assert all(str(fault) for fault in refused.value.faults)
    return refused.value.faults
