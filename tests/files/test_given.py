"""Given arcs in puzzle files, links, exports and the worksheet."""

import io
import json
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfReader

import diodes
from diodes import InputError
from diodes.files import link
from diodes.files.worksheet import worksheet
from diodes.files.worksheet_figures import schematic
from tests.files.test_link import sealed
from tests.support import SAMPLES

PLAIN = diodes.load(SAMPLES / "puzzle-v1.json")
GIVING = replace(PLAIN, given_blocked=[("B", "A")], given_open=[("A", "B"), ("C", "B")])


def test_version_2_opens_whole_and_is_what_is_written():
    text = (SAMPLES / "puzzle-v2.json").read_text(encoding="utf-8")
    assert diodes.loads(text) == GIVING
    assert diodes.dumps(GIVING) == text
    assert link.decode((SAMPLES / "link-v2.txt").read_text()) == GIVING
    assert link.decode(link.encode(GIVING, with_answer=True)) == GIVING


@pytest.mark.parametrize(
    ("given", "version"),
    [({}, 1), ({"given_open": [("A", "B")]}, 2), ({"given_blocked": [("A", "B")]}, 2)],
)
def test_version_2_is_written_only_when_something_is_given(given, version):
    puzzle = replace(PLAIN, **given)
    keys = json.loads(diodes.dumps(puzzle))
    assert (keys["version"], "given" in keys) == (version, version == 2)
    assert link.encode(puzzle).startswith(f"{version}.")


def with_given(value):
    return json.dumps(json.loads(diodes.dumps(GIVING)) | {"given": value})


def test_either_list_may_be_left_out():
    assert diodes.loads(with_given({"open": [["A", "B"]]})).given == {("A", "B"): False}
    assert diodes.loads(with_given({"blocked": None})) == diodes.loads(with_given(None)) == PLAIN


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ([["A", "B"]], '"given" must look like'),
        ({"blokced": [["A", "B"]]}, '"given" must look like'),
        ({"open": [["A", "C"]]}, "Arc 1 given as open is A→C, but those nodes share no wire"),
        ({"open": [["A", "B"]], "blocked": [["A", "B"]]}, "A→B is given as both"),
    ],
)
def test_a_fault_in_the_givens_is_named(value, message):
    with pytest.raises(InputError, match=message):
        diodes.loads(with_given(value))


def damaged_links():
    """The checksum does not cover the version, so a changed one must be noticed another way."""
    fields = '["",["A","B"],[0,1],"-??-",[],null,null,%s]'
    texts = [sealed((fields % given).encode()) for given in ('"1"', '"1x"', "7", '["1","0"]')]
    return [
        "1" + link.encode(GIVING)[1:],
        "2" + link.encode(PLAIN)[1:],
        *("2" + text[1:] for text in texts),
    ]


@pytest.mark.parametrize("text", damaged_links())
def test_a_link_never_loses_its_givens_unnoticed(text):
    with pytest.raises(InputError, match=r"damaged|valid puzzle"):
        link.decode(text)


def test_a_workbook_lists_the_given_arcs(tmp_path):
    diodes.export(GIVING, tmp_path / "all.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "all.xlsx")["Given"].values)
    assert rows == [("from", "to", "blocked"), ("B", "A", 1), ("A", "B", 0), ("C", "B", 0)]


@pytest.mark.parametrize(("name", "part"), [("p.csv", "table"), ("p.graphml", "wires")])
def test_a_format_with_no_room_for_givens_declines_unless_a_part_is_named(tmp_path, name, part):
    with pytest.raises(InputError, match=r"cannot hold this puzzle's given arcs.*xlsx"):
        diodes.export(GIVING, tmp_path / name)
    assert not (tmp_path / name).exists()
    diodes.export(GIVING, tmp_path / name, part=part)
    diodes.export(PLAIN, tmp_path / f"plain-{name}")
    assert (tmp_path / name).read_bytes() == (tmp_path / f"plain-{name}").read_bytes()


def test_the_worksheet_shows_what_is_given_and_its_key_keeps_to_it():
    pages = PdfReader(io.BytesIO(worksheet([GIVING] * 6))).pages
    notes = [page.extract_text().count("Padlocked directions are given") for page in pages]
    assert notes == [3, 3, 0]
    plain, giving = (schematic(it, "ABCD", (), 200, 200).contents for it in (PLAIN, GIVING))
    assert len(giving) - len(plain) == 3 * 2 + 2  # Three padlocks of two parts, and two arrows.
    with pytest.raises(InputError, match="lacks the given diode against C→Zoë"):
        worksheet([replace(PLAIN, given_blocked=[("C", "Zoë")])])
