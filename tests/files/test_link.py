import base64
import re
import zlib
from dataclasses import replace

import pytest
import segno
from hypothesis import given

import diodes
from diodes.files.link import decode, encode, fits_qr_code, fits_server
from tests.game.playing import graded
from tests.support import SAMPLES, SQUARE, placed_puzzles


def sealed(content):
    """Any content, in an envelope that is in order."""
    packed = zlib.compress(content, wbits=-15)
    letters = base64.urlsafe_b64encode(packed + zlib.crc32(packed).to_bytes(4))
    return "1." + letters.decode().rstrip("=")


@given(placed_puzzles())
def test_a_link_holds_the_answer_only_on_request(case):
    puzzle, blocked = case
    answered = replace(puzzle, answer=blocked)
    assert decode(encode(answered, with_answer=True)) == answered
    assert encode(answered) == encode(puzzle)
    assert decode(encode(answered)) == puzzle


def test_names_positions_title_and_count_survive():
    network = diodes.Network(["東京", 'a"&b', "🙂"], [("🙂", "東京")])
    puzzle = diodes.Puzzle(
        network,
        diodes.Table(network.nodes, ["-?1", "0-?", "??-"]),
        title="Ünï / ?#",
        positions={"🙂": (-0.125, 1e300), "東京": (0, 3)},
        diode_count=diodes.DiodeCount(1),
    )
    assert re.fullmatch(r"[\w.-]+", encode(puzzle), re.ASCII)
    assert decode(encode(puzzle)) == puzzle


def test_a_version_1_link_still_opens():
    text = (SAMPLES / "link-v1.txt").read_text()
    assert decode(text) == diodes.load(SAMPLES / "puzzle-v1.json")


def test_twelve_nodes_fit_a_small_qr_code():
    assert len(encode(graded("expert", 0), with_answer=True)) < 230


@pytest.mark.parametrize("after", [".", ")", ").", ",", "!?", ">", "”", "…", "。", "_", "*", "--"])
def test_punctuation_after_a_link_is_overlooked(after):
    puzzles = [replace(SQUARE, title=str(number)) for number in range(200)]
    assert {"-", "_"} <= {encode(puzzle)[-1] for puzzle in puzzles}
    assert [decode(encode(puzzle) + after) for puzzle in puzzles] == puzzles


def test_a_link_can_be_too_long_for_a_qr_code_and_then_for_a_server():
    addresses = [f"http://host/?puzzle={encode(diodes.generate(nodes=n))}" for n in (12, 50, 150)]
    assert list(map(fits_qr_code, addresses)) == [True, False, False]
    assert list(map(fits_server, addresses)) == [True, True, False]
    longest = max(filter(fits_qr_code, ("a" * length for length in range(3000))))
    assert segno.make_qr(longest, error="l").version == 20


def test_every_cut_and_every_changed_letter_is_noticed():
    text = encode(graded("easy", 0))
    cuts = [text[:end] for end in range(len(text))]
    typos = [text[:i] + "AB"[text[i] == "A"] + text[i + 1 :] for i in range(len(text))]
    for damaged in [*cuts, *typos, text + "A", text + "é", text[:-3] + "."]:
        with pytest.raises(diodes.InputError, match="damaged or cut short"):
            decode(damaged)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3.abc", "version 3, newer"),
        (sealed(b" " * 3_000_000), "over the limit of 2 MB"),
        (sealed(b"[" * 100_000), "damaged"),
        (sealed(b"7"), "damaged"),
        (sealed(b'["",["A","B"],[0,-1],"-??-",[],null,null]'), "damaged"),
        (sealed(b'["",["A","B"],[0,1],"-??-",[],null,"1"]'), "damaged"),
        (sealed(b'["",["A","A"],[],"-??-",[],null,null]'), "both named 'A'"),
    ],
    ids=lambda value: value[:20],
)
def test_a_link_that_holds_no_puzzle_says_why(text, words):
    with pytest.raises(diodes.InputError, match=words):
        decode(text)
