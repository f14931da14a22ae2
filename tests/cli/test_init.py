import re
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

import reportgen
from reportgen.cli import main
from reportgen.methods import METHODS
from tests.support import ROOT

DATA = ROOT / "projects/data/road-bridge"


@pytest.fixture
def init(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    return lambda *arguments: CliRunner().invoke(main, ["init", *map(str, arguments)])


@pytest.mark.parametrize("method", METHODS)
def test_every_starter_is_a_valid_project(init, method):
    assert init("--method", method).exit_code == 0
    project = reportgen.load("project.yaml").project
    assert method in [calculation.method for calculation in project.calculations.values()]
    if method != "pile-expansion":
        assert reportgen.calculate(reportgen.load("project.yaml")).ok


def test_nothing_is_overwritten(init):
    Path("site.yaml").write_text("mine")
    done = init("site.yaml")
    assert (done.exit_code, Path("site.yaml").read_text()) == (2, "mine")
    assert "exists" in done.output


def test_a_project_around_a_delivery_runs_once_its_blanks_are_filled(init):
    for file in DATA.glob("*.XML"):
        folder = Path("成果 #1/BORING", "DATA" if file.name.startswith("BED") else "TEST")
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, folder)
    assert init("job/site.yaml", "成果 #1", "-m", "lattice").exit_code == 0
    text = Path("job/site.yaml").read_text("utf-8")
    assert "1.90 m (2026-06-09)" in text
    assert 'lab: "../成果 #1/BORING/TEST/STB0002.XML"' in text
    with pytest.raises(reportgen.Refusal, match="water_table"):
        reportgen.load("job/site.yaml")

    values = {"water_table": 2, "unit_weight": 18, "fines": 10, "vs": 150, "reference_strain": 0.1, "max_damping": 0.2}
    filled = re.sub(r"(\w+): # TO SUPPLY", lambda blank: f"{blank[1]}: {values[blank[1]]} #", text)
    Path("job/site.yaml").write_text(filled, "utf-8")
    assert [case.boring for case in reportgen.calculate(reportgen.load("job/site.yaml")).results["grid"].cases] == [
        "Bor.A1",
        "Bor.A2",
    ]


@pytest.mark.parametrize("method", METHODS)
def test_the_sample_ground_never_stands_beside_real_borings(init, method):
    assert init(DATA / "BED0001.XML", "-m", method).exit_code == 0
    text = Path("project.yaml").read_text("utf-8")
    Path("project.yaml").write_text(text.replace("water_table: #", "water_table: 1 #"), "utf-8")
    project = reportgen.load("project.yaml").project
    assert list(project.borings) == ["Bor.A1"]
    assert not any(soil.model_dump(exclude_none=True) for soil in project.defaults.values())


def test_an_unreadable_file_stops_it_before_anything_is_written(init):
    Path("BED0001.XML").write_text("<a>\n<b>")
    done = init("BED0001.XML")
    assert (done.exit_code, Path("project.yaml").exists()) == (2, False)
    assert "BED0001.XML:2" in done.output
