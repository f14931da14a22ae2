import shutil

import pytest
from playwright.sync_api import sync_playwright

import reportgen
from tests.support import ROOT


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium on PATH")
def test_the_html_is_self_contained_and_fits_a_browser(tmp_path):
    done = reportgen.calculate(reportgen.load(ROOT / "projects" / "lattice-tower.yaml"))
    (file := tmp_path / "report.html").write_text(reportgen.render_html(done), "utf-8")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        asked, complaints = [], []
        page.on("request", lambda request: asked.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(file.as_uri())
        assert [url for url in asked if not url.startswith("data:")] == [file.as_uri()] and complaints == []
        loaded = page.evaluate(
            "document.fonts.ready.then(all => [...all].filter(f => f.status == 'loaded').map(f => f.family))"
        )
        assert {"Report Gothic", "Report Serif"} <= {family.strip('"') for family in loaded}
        for width in (1280, 800, 400):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate("[...document.querySelectorAll('nav a')].every(a => document.querySelector(a.hash))")
