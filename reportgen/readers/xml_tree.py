"""XML as a tree with line numbers. No DTD is loaded, and a file that declares an entity is refused."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler, feature_external_ges
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from reportgen.notice import Place
from reportgen.readers.rows import unreadable
from reportgen.readers.text import decode, plain

_DEEPEST = 50
MOST_ELEMENTS = 200_000
_DECLARATION = re.compile(r"\A(\s*)<\?xml[^>\n]*\?>")
_NUMBER = re.compile(r"[+-]?(?:\d{1,12}\.?\d*|\.\d+)(?:[eE][+-]?\d{1,2})?", re.ASCII)


@dataclass
class Node:
    tag: str
    place: Place
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def content(self) -> str:
        # Some writers put a backslash and an n where they mean a line break.
        return " ".join("".join(self.pieces).replace("\\n", " ").split())

    def all(self, *tags: str) -> Iterator["Node"]:
        """Every element below this one with one of these tags, in the file's order."""
        for child in self.children:
            if child.tag in tags:
                yield child
            yield from child.all(*tags)

    def text(self, *tags: str) -> str:
        """The first text that stands under one of these tags."""
        return next((node.content for node in self.all(*tags) if node.content), "")

    def number(self, *tags: str) -> float | None:
        return number_in(self.text(*tags))


def number_in(text: str) -> float | None:
    # Fixed-width writers pad with zeros before the sign: 0-0.60.
    text = re.sub(r"^0+(?=-\d)", "", plain(text))
    return float(text) if _NUMBER.fullmatch(text) else None


def parse(data: bytes, name: str) -> Node:
    """The root element. UTF-8 is tried before the declared encoding, which republished files misstate."""
    builder = _Builder(name)
    try:
        builder.parser.feed(_DECLARATION.sub(r"\1", decode(data, name, _legacy_encoding(data))))
        builder.parser.close()
    except DefusedXmlException:
        raise unreadable("xml_entity", builder.place()) from None
    except SAXParseException as error:
        raise unreadable("xml_broken", Place(name, error.getLineNumber()), cause=error.getMessage()) from None
    if not builder.open[0].children:
        raise unreadable("empty", Place(name))
    return builder.open[0].children[0]


def _legacy_encoding(data: bytes) -> str:
    """Files that declare Shift_JIS use Microsoft's extensions of it."""
    declared = re.search(rb"encoding=.(euc-jp|gbk|gb2312|gb18030|euc-kr)", data[:100], re.IGNORECASE)
    return declared[1].decode() if declared else "cp932"


class _Builder(ContentHandler):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name
        self.count = 0
        self.open = [Node("", Place(name))]
        # Every delivered file names an external DTD. That is allowed, and the DTD is skipped unopened.
        self.parser = DefusedExpatParser(forbid_dtd=False, forbid_entities=True, forbid_external=False)
        self.parser.setFeature(feature_external_ges, False)
        self.parser.setContentHandler(self)

    def place(self) -> Place:
        return Place(self.name, self.parser.getLineNumber())

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        if len(self.open) > _DEEPEST:
            raise unreadable("xml_deep", self.place(), limit=_DEEPEST)
        self.count += 1
        if self.count > MOST_ELEMENTS:
            raise unreadable("xml_many", self.place(), limit=MOST_ELEMENTS)
        node = Node(name, self.place(), dict(attrs.items()))
        self.open[-1].children.append(node)
        self.open.append(node)

    def endElement(self, name: str) -> None:
        self.open.pop()

    def characters(self, content: str) -> None:
        self.open[-1].pieces.append(content)
