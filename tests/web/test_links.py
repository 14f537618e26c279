"""The browser's own reading and writing of links, held to Python's."""

import math
import zlib
from dataclasses import replace
from itertools import combinations
from random import Random

import diodes
from diodes.board.payload import puzzle_data, puzzle_from
from diodes.files.link import DAMAGED, PRIMER, decode, encode
from tests.files.test_link import sealed
from tests.game.playing import graded
from tests.support import DEGENERATE, SAMPLES, SQUARE
from tests.web.node import in_module

READ = """({ decode, LinkError }, texts) => texts.map((text) => {
    try { return decode(text); }
    catch (error) { return error instanceof LinkError && error.message; }
})"""


def read(texts):
    return in_module("rules/link.js", READ, list(texts))


def puzzles():
    network = diodes.Network(["東京", 'a"&b', "🙂"], [("🙂", "東京")])
    table = diodes.Table(network.nodes, ["-?1", "0-?", "??-"])
    awkward = diodes.Puzzle(network, table, title="Ünï / ?#", diode_count=diodes.DiodeCount(1))
    made = [diodes.generate("grid", size, seed=size) for size in (4, 9, 30, 100, 200)]
    given = [awkward, *DEGENERATE.values(), graded("easy", 0), graded("hard", 0), *made]
    return [puzzle_from(puzzle_data(puzzle)) for puzzle in given]


def test_each_side_reads_what_the_other_writes():
    ours = puzzles()
    data = [puzzle_data(puzzle) for puzzle in ours]
    assert read(encode(puzzle, with_answer=True) for puzzle in ours) == data
    write = "({ encode }, all) => all.map((one) => [encode(one, true), encode(one)])"
    for puzzle, (told, bare) in zip(ours, in_module("rules/link.js", write, data), strict=True):
        assert decode(told) == puzzle
        assert decode(bare) == replace(puzzle, answer=None)
        assert len(bare) < 1.7 * len(encode(puzzle))


def test_inflating_and_deflating_agree_with_zlib():
    chance = Random(0)
    contents = [b"", b"a" * 70_000, chance.randbytes(3000), chance.randbytes(300) * 200]
    contents += [bytes(chance.choices(b"01??????", k=size)) for size in (1, 2, 3, 259, 40_000)]
    cases = [(content, level) for content in contents for level in (0, 1, 9)]
    packers = [zlib.compressobj(level, wbits=-15, zdict=PRIMER) for _, level in cases]
    packed = [
        [*packer.compress(content), *packer.flush()]
        for packer, (content, _) in zip(packers, cases, strict=True)
    ]
    repack = """({ inflate, deflate }, [primer, all]) =>
        all.map((one) => [...deflate(inflate(one, primer, 1e6), primer)])"""
    again = in_module("rules/deflate.js", repack, [[*PRIMER], packed])
    unpacked = [zlib.decompressobj(-15, zdict=PRIMER).decompress(bytes(each)) for each in again]
    assert unpacked == [content for content, _ in cases]


def test_a_version_1_link_opens_as_python_draws_it():
    (found,) = read([(SAMPLES / "link-v1.txt").read_text()])
    assert found == puzzle_data(diodes.load(SAMPLES / "puzzle-v1.json"))


def test_a_link_without_positions_gets_a_tidy_layout():
    bare = replace(diodes.generate("grid", 12), positions={})
    (found,) = read([encode(bare)])
    points = found["points"]
    assert all(40 <= x <= 560 and 40 <= y <= 460 for x, y in points)
    assert min(math.dist(*pair) for pair in combinations(points, 2)) > 60
    assert max(math.dist(points[u], points[v]) for u, v in found["wires"]) < 250


def test_punctuation_after_a_link_is_overlooked():
    links = {str(number): encode(replace(SQUARE, title=str(number))) for number in range(200)}
    assert {"-", "_"} <= {text[-1] for text in links.values()}
    marks = [".", ").", "”", "。", "_", "--"]
    found = read(text + mark for mark in marks for text in links.values())
    assert [puzzle["title"] for puzzle in found] == [*links] * len(marks)


def test_every_cut_and_every_changed_letter_is_noticed():
    text = encode(graded("easy", 0))
    cuts = [text[:end] for end in range(len(text))]
    typos = [text[:i] + "AB"[text[i] == "A"] + text[i + 1 :] for i in range(len(text))]
    assert set(read([*cuts, *typos, text + "A", text + "é"])) == {DAMAGED}


def test_a_link_that_holds_no_puzzle_says_why():
    cases = {
        "3.abc": "version 3, newer",
        sealed(b" " * 3_000_000): "over the limit of 2 MB",
        sealed(b"7"): "damaged",
        encode(diodes.generate("ring", 201)): "1 to 200 nodes, not 201",
        sealed(b'[7,["A"],[],"-",[],null,null]'): "title",
        sealed(b'["",["A","A"],[],"-??-",[],null,null]'): "both named “A”",
        sealed(b'["",["A"," "],[],"-??-",[],null,null]'): "node 2 is blank",
        sealed(b'["",["A","B"],[0,-1],"-??-",[],null,null]'): "Wire 1 does not join",
        sealed(b'["",["A","B"],[0,1,1,0],"-??-",[],null,null]'): "Wire 2 repeats",
        sealed(b'["",["A","B"],[0,1],"-???",[],null,null]'): "table",
        sealed(b'["",["A","B"],[0,1],"-??-",[1,"x"],null,null]'): "positions",
        sealed(b'["",["A","B"],[0,1],"-??-",[],[2,1],null]'): "number of diodes",
        sealed(b'["",["A","B"],[0,1],"-??-",[],null,"1"]'): "answer",
    }
    for words, message in zip(cases.values(), read(cases), strict=True):
        assert words in message
