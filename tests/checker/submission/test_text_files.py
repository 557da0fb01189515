import codecs

import pytest

from checker.text_files import decode, read_text

TEXT = "# Träger, 5 €\nA: 2,5 kN/m²\n"


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_way_of_saving_gives_the_same_text(encoding, newline):
    assert decode(TEXT.replace("\n", newline).encode(encoding)) == TEXT


def test_a_file_that_mixes_utf8_and_cp1252():
    assert decode("α ".encode() + "Träger".encode("cp1252")) == "α Träger"


def test_big_endian_mark_and_empty_file(tmp_path):
    (tmp_path / "a").write_bytes(codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"))
    assert read_text(tmp_path / "a") == TEXT
    assert decode(b"") == ""
