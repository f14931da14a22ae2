"""A firm's own look, and users' text staying text."""

import io
import json
import re

import pypdf
import pytest
from PIL import Image

import reportgen
from reportgen.report import fonts
from reportgen.report.html import render_page
from reportgen.report.pdf import lay_out
from tests.report.layout import layout_faults

SITE = """
borings:
  %(name)s:
    water_table: 1
    layers: [{bottom: 5, soil: sand, unit_weight: 18, name: %(name)s}]
    spt: [{depth: 3, n: 5, fines: 5}]
earthquakes: {%(name)s: {acceleration: 2, magnitude: 7}}
calculations: {%(name)s: {method: liquefaction, standard: aij-2019, note: %(name)s}}
"""


def project(folder, report="{}", info="{title: T}", rest="", files=None):
    for name, content in (files or {}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    (folder / "site.yaml").write_text(f"format: 1\nproject: {info}\nreport: {report}\n{rest}", "utf-8")
    return reportgen.calculate(reportgen.load(folder / "site.yaml"))


def picture(size=(40, 20), kind="PNG"):
    Image.new("1" if kind == "PNG" else "L", size).save(data := io.BytesIO(), kind)
    return data.getvalue()


def test_logo_boxes_paper_draft_font_and_chapters(tmp_path):
    own_font = fonts.builtin_fonts()[-1].path.with_name("DejaVuSerif.ttf").read_bytes()
    done = project(
        tmp_path,
        "{paper: letter, draft: true, font: firm.ttf,"
        " chapters: [{title: Scope, file: {ja: text/ja.md, en: text/en.md}}]}",
        "{title: T, logo: logo.jpg, approvals: [{role: Director}]}",
        files={
            "logo.jpg": picture(kind="JPEG"),
            "firm.ttf": own_font,
            "text/図 1.png": picture((3000, 900)),
            "text/ja.md": "# 範囲\n![平面](<図 1.png>)\n\n<b>太字</b>".encode("cp932"),
            "text/en.md": "# Extent\n![Plan](<図 1.png>)\n\n| a | b |\n|---|---|\n| 1 | 2 |",
        },
    )
    page = render_page(done, "ja-en")
    assert page.html.count("<img") == 2 and "Figure 2.1\u2002Plan" in page.html and "&lt;b&gt;太字" in page.html
    assert "Director" in page.html and "Checked" not in page.html
    assert list(layout_faults(lay_out(page))) == []
    pdf = pypdf.PdfReader(io.BytesIO(reportgen.render_pdf(done, "en")))
    assert pdf.pages[0].mediabox[2:] == [612, 792]
    assert all("DRAFT" in each.extract_text() for each in pdf.pages)
    assert any("Report-Own" in font["/BaseFont"] for font in pdf.pages[0]["/Resources"]["/Font"].values())
    assert set(pdf.attachments) == {"site.yaml", "record.json"}
    assert len(json.loads(reportgen.record_text(done))["sources"]) == 6


def test_data_files_are_attached_on_request(tmp_path):
    files = {"layers.csv": "bottom,soil\n5,sand\n"}
    done = project(
        tmp_path, "{attach_data: true}", rest="borings: {B: {water_table: 1, layers: layers.csv}}", files=files
    )
    assert "layers.csv" in pypdf.PdfReader(io.BytesIO(reportgen.render_pdf(done, "en"))).attachments


def test_a_template_folder_overrides_and_can_extend(tmp_path):
    files = {
        "look/cover.html.j2": '<p>Our firm</p>{% include "builtin/cover.html.j2" %}',
        "look/styles/custom.css": "h1 { color: teal }",
    }
    html = reportgen.render_html(project(tmp_path, "{templates: look}", files=files), "en")
    assert "Our firm" in html and 'class="title-block"' in html and "color: teal" in html


@pytest.mark.parametrize(
    "line",
    [
        "{{ project.__class__.__mro__ }}",
        "{{ project.parse_file('site.yaml') }}",
        "{{ definitions('cli.output') }}",
        "{{ t('/tmp/other.key') }}",
        "{% include '../site.yaml' %}",
        "{{ misspelt }}",
        "{% if %}",
    ],
)
def test_a_template_that_reaches_out_or_fails_is_refused_at_its_line(tmp_path, line):
    done = project(tmp_path, "{templates: look}", files={"look/cover.html.j2": f"<p>Fine</p>\n{line}"})
    with pytest.raises(reportgen.Refusal, match=r"look/cover\.html\.j2:2: The template failed"):
        reportgen.render_html(done, "en")


@pytest.mark.parametrize(
    "markup",
    [
        '<img src="%s">',
        '<img src="private.png" alt="%s">',
        '<link rel="stylesheet" href="%s">',
        '<link rel="attachment" href="%s">',
        '<a rel="attachment" href="%s">file</a>',
        '<svg width="9" height="9"><image href="%s" width="9" height="9"/></svg>',
    ],
)
def test_rendering_fetches_nothing(tmp_path, markup):
    files = {"private.png": picture(), "look/cover.html.j2": markup % (tmp_path / "private.png").as_uri()}
    with pytest.raises(reportgen.Refusal, match="nothing is fetched"):
        reportgen.render_pdf(project(tmp_path, "{templates: look}", files=files), "en")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"<svg/>", "cannot be read as an image"),
        (picture((900, 900), "JPEG")[:900], "cannot be read as an image"),
        (picture((9000, 9000)), "too large"),
    ],
    ids=["svg", "cut short", "huge"],
)
def test_a_bad_image_is_refused(tmp_path, content, message):
    with pytest.raises(reportgen.Refusal, match=message):
        project(tmp_path, info="{title: T, logo: logo.png}", files={"logo.png": content})


def test_users_text_stays_text(tmp_path):
    text = '</style><script>"}{{7*7}} $x_1$ \\ <!--figure 0--> ../&amp;'
    name = json.dumps(text)
    done = project(tmp_path, info=f"{{title: {name}, number: {name}}}", rest=SITE % {"name": name})
    html = reportgen.render_html(done, "en")
    assert "<script" not in html and html.count("</style>") == 1
    assert any("$x_1$" in label for label in re.findall(r"<svg.*?</svg>", html, re.S))
    pdf = pypdf.PdfReader(io.BytesIO(reportgen.render_pdf(done, "en")))
    assert pdf.metadata.title == pdf.xmp_metadata.dc_title["x-default"] == text
    assert text.replace(" ", "") in re.sub(r"\s", "", pdf.pages[2].extract_text())
