import pytest

import diodes
from tests.files.importing import read, said


def pair(names):
    return "from,to\r\n" + names.replace("|", ",") + "\r\n"


@pytest.mark.parametrize(
    ("names", "encoding", "title"),
    [
        ("Zoë|Café", "cp1252", "1252"),
        ("é|à", "cp1252", "1252"),
        ("Größe|Übergrößenträger", "cp1252", "1252"),
        ("São João|ação", "cp1252", "1252"),
        ("10 m³|£5 – ‘½’", "cp1252", "1252"),  # noqa: RUF001
        ("Þórður|Hääyö", "cp1252", "1252"),
        ("Łódź|Białystok", "cp1250", "1250"),
        ("Москва|Новосибирск", "cp1251", "1251"),
        ("Αθήνα|Θεσσαλονίκη", "cp1253", "1253"),
        ("とうきょう|おおさかの駅", "cp932", "932"),
    ],
)
def test_a_code_page_is_western_unless_it_clearly_is_not(names, encoding, title):
    converted = read(pair(names).encode(encoding))
    assert converted.puzzle.network.nodes == tuple(names.split("|"))
    assert f"Windows-{title}" in said(converted)


def test_the_wires_names_are_evidence_for_the_tables_code_page():
    converted = read(pair("Plzeň|Brno"), "from,to,result\nPlzeň,Brno,1".encode("cp1250"))
    assert converted.puzzle.table.rows == ("-1", "?-")
    assert "t: This is not Unicode, so Windows-1250" in said(converted)


def test_a_chosen_encoding_overrides_the_assumption():
    content = pair("Plzeň|Brno").encode("cp1250")
    assert read(content).puzzle.network.nodes[0] == "Plzeò"
    converted = read(content, "from,to,result\nPlzeň,Brno,1", encoding="windows-1250")
    assert (converted.puzzle.network.nodes[0], converted.notices) == ("Plzeň", ())


def test_a_choice_that_the_file_contradicts_is_reported():
    marked = read(pair("Zoë|B").encode("utf-16"), encoding="cp1251")
    assert marked.puzzle.network.nodes[0] == "Zoë"
    assert "marked as UTF-16" in said(marked)
    assert "looks like UTF-8" in said(read(pair("Zoë|B"), encoding="cp1252"))


@pytest.mark.parametrize(
    ("content", "encoding", "cause"),
    [
        ("Zoë,Café\n".encode() + b"Caf\xe9,B", None, "line 2, the byte 0xE9 is not UTF-8"),
        (b"A,B\r\nB,C\rC,\xe9", "utf-8", "line 3, the byte 0xE9"),
        (b"A,B", "klingon", "no encoding called 'klingon'"),
        (b"A,B", "base64", "no encoding called 'base64'"),
    ],
)
def test_what_cannot_be_decoded_is_refused(content, encoding, cause):
    with pytest.raises(diodes.InputError, match=cause):
        read(content, encoding=encoding)
