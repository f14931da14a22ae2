"""Runs docs/revisions.md."""

import re
import shlex
from pathlib import Path

import pypdf

from tests.commands import edit, run
from tests.support import ROOT


def squeezed(text):
    return re.sub(r" +", " ", text).strip()


def follow(session):
    for command, shown in re.findall(r"^\$ reportgen (.*)\n((?:[^$].*\n|\n)*)", session, re.MULTILINE):
        printed = run(*shlex.split(command, comments=True), status=int(command.endswith("exits with 1")))
        pattern = ".*".join(re.escape(part.strip()) for part in squeezed(shown).split("…"))
        assert re.fullmatch(pattern, squeezed(printed), re.DOTALL), printed


def patch(lines):
    edit(*("".join(line[1:] for line in lines if line[0] != other) for other in "+-"))


def test_submit_change_diff_reissue_and_verify(site_folder):
    blocks = re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / "docs/revisions.md").read_text("utf-8"), re.DOTALL | re.M)
    for kind, text in blocks:
        if kind == "yaml":
            Path("site.yaml").write_text(text, encoding="utf-8")
        elif kind == "diff":
            patch(text.splitlines(keepends=True))
        else:
            follow(text)

    chapters = {
        issue: [item.title for item in pypdf.PdfReader(f"{issue}/site/report.en.pdf").outline if "/Title" in item]
        for issue in "AB"
    }
    assert "2 List of changes" in chapters["B"] and len(chapters["B"]) == len(chapters["A"]) + 1

    edit('"spacing": 8.0,\n      "cross', '"spacing": 8.5,\n      "cross', "A/site/record.json")
    assert "results.grid.spacing: recorded 8.5 m, recalculated 8.0 m" in run("verify", "A/site/record.json", status=1)
