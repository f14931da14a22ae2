import pytest

from reportgen.readers.text import decode


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_ending_gives_the_same_text(encoding, newline):
    assert decode(f"深度㎝,Ⅲ①{newline}1,2{newline}".encode(encoding), "a") == "深度㎝,Ⅲ①\n1,2\n"


def test_a_closing_ctrl_z_is_dropped():
    assert decode(b"a\r\n\x1a", "a") == "a\n"


def test_a_picture_is_not_text(refused):
    assert refused(decode, b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01", "a") == ("not_text", None)


def test_mixed_encodings_are_refused_at_their_line(refused):
    assert refused(decode, "あ\nい。\n".encode() + b"\x81\n", "a") == ("encoding", 3)
