"""The user's own chapters: Markdown as HTML, with its images embedded and numbered."""

import base64
from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from reportgen.notice import Notice
from reportgen.project.appearance import Image, Prose, markdown
from reportgen.report.document import Document


def data_uri(image: Image) -> str:
    return f"data:{image.media_type};base64,{base64.b64encode(image.data).decode()}"


def prose_html(by_language: Mapping[str, Prose], doc: Document) -> Markup:
    """Each language's text in turn. An image that both show appears once, with its caption in each."""
    numbers: dict[bytes, str] = {}
    versions: dict[str, str] = {}
    for language in doc.voice.languages:
        versions.setdefault(by_language[language].markdown, language)
    return Markup("".join(_version(by_language[language], language, doc, numbers) for language in versions.values()))


def _version(prose: Prose, language: str, doc: Document, numbers: dict[bytes, str]) -> str:
    def figure(renderer: Any, tokens: Sequence[Any], index: int, *_: object) -> str:
        image, title = prose.images[tokens[index].attrs["src"]], tokens[index].content
        picture = Markup()
        if image.data not in numbers:
            numbers[image.data] = doc.next("figure")
            picture = Markup('<img src="{}" alt="{}">').format(data_uri(image), title)
        caption = doc.voice.only(language, Notice("report.figure", {"number": numbers[image.data], "title": title}))
        return str(Markup('<span class="picture">{}<span>{}</span></span>').format(picture, caption))

    parser = markdown()
    parser.add_render_rule("image", figure)
    tokens = parser.parse(prose.markdown)
    for token in tokens:
        # The chapter's own title is the only heading of the first two ranks.
        if token.type in ("heading_open", "heading_close"):
            token.tag = "h3" if token.tag in ("h1", "h2") else "h4"
    body = parser.renderer.render(tokens, parser.options, {})
    style = "prose" if language == doc.voice.languages[0] else "prose en"
    return f'<div class="{style}" lang="{language}">{body}</div>'
