import csv
import io
import os
from dataclasses import replace
from itertools import combinations, pairwise

import networkx as nx
import openpyxl
import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

import diodes
from diodes.files.reading.document import Source
from diodes.files.reading.placement import placement_at
from diodes.files.worksheet import worksheet
from diodes.files.writing.workbook import template
from tests.files.importing import read
from tests.support import SAMPLES, SQUARE, open_graph

FORMULAS = ["=1+1", "+1", "-2", "@SUM(A1)", "#N/A", "<b>x</b>", "*a*"]
AWKWARD = [
    *FORMULAS,
    *("from", "to", "result", "blocked", "from \\ to", "0", "1", "007", "NA", "?", "-", "yes"),
    *("a", "A", " A", "'=1+1", "' A'", "e\u0308", "ë", "x\u00a0y", "# c", 'q"', "a,b", "a;b"),
    *("a - b", "a|b", "sep=;", "graph [", "```", "東京", "n0", "_x0041_", "\u200b"),
]


def made(names, wires, symbols, blocked):
    network = diodes.Network(names, wires)
    rows = ["".join("-" if s == t else next(symbols) for t in names) for s in names]
    puzzle = diodes.Puzzle(network, diodes.Table(names, rows))
    return puzzle, network.placement(arc for arc in network.arcs if next(blocked))


@st.composite
def awkward_puzzles(draw):
    names = draw(st.lists(st.sampled_from(AWKWARD), min_size=1, max_size=4, unique=True))
    random = draw(st.randoms(use_true_random=True))
    wires = [random.sample(pair, 2) for pair in combinations(names, 2) if random.random() < 0.6]
    random.shuffle(wires)
    symbols, blocked = (iter(random.choices(kinds, k=20)) for kinds in ("10?", (True, False)))
    return made(names, wires, symbols, blocked)


def chain_of(names):
    wires = pairwise(names)
    return made(names, wires, iter("10?" * 999), iter([True, False, True] * 99))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("exports")


@settings(max_examples=40)
@given(case=awkward_puzzles())
@example(case=chain_of(AWKWARD))
def test_csv_and_graphml_read_back_equal(case, folder):
    puzzle, blocked = case
    for name in ("wires", "table", "placement"):
        diodes.export(puzzle, folder / f"{name}.csv", blocked=blocked, part=name)
    diodes.export(puzzle, folder / "solved.graphml", blocked=blocked)
    for wires, placement in (("wires.csv", "placement.csv"), ("solved.graphml",) * 2):
        expected = replace(puzzle, answer=blocked if wires == placement else None)
        assert diodes.convert(folder / wires, folder / "table.csv").puzzle == expected
        assert diodes.load_placement(folder / placement, puzzle.network) == blocked


@settings(max_examples=6)
@given(case=awkward_puzzles())
@example(case=chain_of(AWKWARD))
def test_a_workbook_reads_back_equal(case, folder):
    puzzle, blocked = case
    diodes.export(puzzle, path := folder / "all.xlsx", blocked=blocked)
    assert diodes.convert(path).puzzle == puzzle
    assert diodes.load_placement(path, puzzle.network) == blocked


def test_a_workbook_keeps_the_answer_apart_from_a_placement(tmp_path):
    puzzle = diodes.load(SAMPLES / "puzzle-v1.json")
    network, other = puzzle.network, puzzle.network.arcs[:1]
    diodes.export(puzzle, path := tmp_path / "all.xlsx", blocked=other)
    for book in (path, SAMPLES / "workbook-v2.xlsx"):
        found = diodes.convert(book).puzzle
        assert (found.table, found.answer) == (puzzle.table, puzzle.answer)
        assert placement_at(Source.at(book), network, as_plan=True) == puzzle.answer
    assert diodes.load_placement(path, network) == other != puzzle.answer
    for name in ("workbook-v2.xlsx", "puzzle-v1.json"):
        assert diodes.load_placement(SAMPLES / name, network) == puzzle.answer


def test_other_programs_see_the_same_data(tmp_path):
    puzzle = diodes.generate(nodes=8, seed=2)
    for name in ("solved.graphml", "placement.csv", "all.xlsx"):
        diodes.export(puzzle, tmp_path / name, blocked=puzzle.answer)
    graph = nx.read_graphml(tmp_path / "solved.graphml")
    assert set(graph.edges) == set(open_graph(puzzle.network, puzzle.answer).edges)
    arcs = pd.read_csv(tmp_path / "placement.csv").query("blocked == 1")
    assert set(zip(arcs["from"], arcs["to"], strict=True)) == set(puzzle.answer)
    table = pd.read_excel(tmp_path / "all.xlsx", "Table", index_col=0)
    for cell, current in puzzle.table.measurements.items():
        assert table.loc[cell] == current == nx.has_path(graph, *cell)


def test_names_stay_text_in_spreadsheets_and_on_paper(tmp_path):
    puzzle, blocked = chain_of(FORMULAS)
    diodes.export(puzzle, tmp_path / "all.xlsx", blocked=blocked)
    for sheet in openpyxl.load_workbook(tmp_path / "all.xlsx"):
        texts = {cell.value for row in sheet for cell in row if cell.data_type == "s"}
        assert texts >= set(FORMULAS)
    for part in ("wires", "table", "placement"):
        diodes.export(puzzle, tmp_path / "part.csv", blocked=blocked, part=part)
        rows = csv.reader(io.StringIO((tmp_path / "part.csv").read_text("utf-8-sig")))
        texts = {cell for row in rows for cell in row}
        assert "'=1+1" in texts
        assert {text for text in texts if text[0] in "=+-@"} <= {"-"}
    hidden = replace(puzzle, table=puzzle.table.hiding(puzzle.table.cells()))
    page = PdfReader(io.BytesIO(worksheet([hidden], [blocked]))).pages[0].extract_text()
    assert [name for name in FORMULAS if name not in page] == []


def test_the_template_is_the_square_and_keeps_new_names_as_text():
    converted = read(template())
    assert (converted.puzzle, converted.notices) == (SQUARE, ())
    sheet = openpyxl.load_workbook(io.BytesIO(template()))["Wires"]
    assert sheet.column_dimensions["A"].number_format == "@"


def test_the_first_exports_still_open():
    puzzle = diodes.load(SAMPLES / "puzzle-v1.json")
    bare = diodes.Puzzle(puzzle.network, puzzle.table)
    assert diodes.convert(SAMPLES / "workbook-v1.xlsx").puzzle == bare
    for wires, answer in (("wires-v1.csv", None), ("solved-v1.graphml", puzzle.answer)):
        found = diodes.convert(SAMPLES / wires, SAMPLES / "table-v1.csv").puzzle
        assert found == replace(bare, answer=answer)
    for name in ("placement-v1.csv", "solved-v1.graphml", "workbook-v1.xlsx"):
        assert diodes.load_placement(SAMPLES / name, puzzle.network) == puzzle.answer


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("from,to\nA,B", "not a result file or a placement"),
        ('<!doctype html>\n<html lang="en">', "This is a web page"),
        ("<!DOCTYPE html>\n<html>", "This is a web page"),
        ('<svg xmlns="http://www.w3.org/2000/svg"/>', "This is a picture"),
        ("from,to,blocked\nA,C,1", "line 2, A→C is on no wire"),
        ("from,to,blocked\nA,B,", "line 2, blocked is ''"),
        ("from,to,blocked\nA,B,1\nA,B,0", "lines 2 and 3 disagree about A→B"),
        ("\n".join(nx.generate_graphml(nx.cycle_graph("ABCD"))), "no directions"),
        ("\n".join(nx.generate_graphml(nx.DiGraph(["AB", "BC"]))), "'D' is not in both"),
        ("\n".join(nx.generate_graphml(nx.DiGraph(["AC", "BD"]))), "A→C is on no wire"),
    ],
    ids=lambda value: value[:24],
)
def test_what_is_not_a_placement_is_refused(text, cause, tmp_path):
    (tmp_path / "given").write_text(text, encoding="utf-8")
    with pytest.raises(diodes.InputError, match=cause):
        diodes.load_placement(tmp_path / "given", SQUARE.network)


@pytest.mark.parametrize(
    ("name", "puzzle", "part", "cause"),
    [
        ("old.txt", SQUARE, None, "must end in .csv, .xlsx or .graphml"),
        ("old.csv", SQUARE, "placement", "no placement"),
        ("old.csv", SQUARE, "answer", "not 'answer'"),
        ("old.graphml", SQUARE, "table", "not the table"),
        ("old.xlsx", chain_of(["A", "\uffff"])[0], None, "cannot hold the name"),
        ("old.csv", SQUARE, None, "Input/output error"),
    ],
)
def test_a_failed_export_leaves_the_old_file(name, puzzle, part, cause, tmp_path, monkeypatch):
    def fail(_):
        raise OSError(5, "Input/output error")

    (path := tmp_path / name).write_text("precious")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(diodes.InputError, match=cause):
        diodes.export(puzzle, path, part=part)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("precious", [path])


def test_a_workbook_keeps_the_given_arcs(tmp_path):
    puzzle = diodes.load(SAMPLES / "puzzle-v2.json")
    diodes.export(puzzle, tmp_path / "all.xlsx")
    assert diodes.convert(tmp_path / "all.xlsx").puzzle.given == puzzle.given != {}
