"""Text files, as people save and type them."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import diodes
from tests.files.importing import MATRIX, ROWS, WIRES, cells, meaning, read, said, wires_of
from tests.support import SQUARE, placed_puzzles

ADJACENCY = ",A,B,C,D\nA,0,1,0,1\nB,1,0,1,0\nC,0,1,0,1\nD,1,0,1,0\n"


def rejoined(text, change=lambda row: row, separator=","):
    return "".join(separator.join(change(row)) + "\n" for row in cells(text))


def indexed(text):
    head, *body = text.splitlines()
    return "\n".join([f",{head}", *(f"{i},{line}" for i, line in enumerate(body))])


UNREMARKABLE = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: rejoined(text, separator="\t").encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "semicolons": lambda text: text.replace(",", ";"),
    "sep": lambda text: "sep=:\n" + text.replace(",", ":"),
    "spaces": lambda text: rejoined(text, lambda row: [f" {cell}\u00a0" for cell in row]),
    "tab after comma": lambda text: text.replace(",", ",\t"),
    "quotes": lambda text: rejoined(text, lambda row: [f'"{cell}"' for cell in row]),
    "empty rows": lambda text: ",,\n" + text.replace("\n", "\n \n,,,\n"),
    "empty columns": lambda text: rejoined(text, lambda row: ["", row[0], "", *row[1:], ""]),
    "reversed": lambda text: rejoined(text, reversed),
    "index": indexed,
    "fence": lambda text: f"```csv\n{text}```\n",
    "comment": lambda text: f"# Monday\n{text}",
    "markdown": lambda text: rejoined(text, lambda row: ["", *row, ""], " | ").replace(
        "\n", "\n|---|:---:|\n", 1
    ),
}


@pytest.mark.parametrize("change", UNREMARKABLE)
@pytest.mark.parametrize(("wires", "table"), [(WIRES, MATRIX), (ADJACENCY, ROWS)], ids=["1", "2"])
def test_another_way_of_saving_gives_the_same_puzzle(change, wires, table):
    converted = read(UNREMARKABLE[change](wires), UNREMARKABLE[change](table))
    assert converted.puzzle == read(wires, table).puzzle
    assert meaning(converted.puzzle) == meaning(SQUARE)
    assert converted.notices == ()


@pytest.mark.parametrize(
    ("wires", "notice"),
    [
        ("Source Node,TARGET_ID\nA,B\nB,C\nC,D\nD,A", ""),
        ("A,B\nB,C\nC,D\nD,A", ""),
        ("A B\nB   C\nC D\nD A", "split at spaces"),
        ("A -> B\nB -- C\nC → D\nD – A", ""),
        ('[["A", "B"], ["B", "C"], ["C", "D"], ["D", "A"]]', ""),
        ("A-B\nB-C\nC-D\nD-A", "split at hyphens"),
        ("# a, b\nA - B\nB - C\n\nC - D \nD - A\nB - A\n", "again, on line 7"),
        ("My square\nA,B\nB,C\nC,D\nD,A", "Skipped line 1 above the data"),
        ("Made by,me\nRows,4\n\n" + WIRES, "Skipped lines 1 and 2"),
        ("from,to\n" + ADJACENCY, "Skipped line 1 above"),
        ("Node 1,Node 2\nA,B\nB,C\nC,D\nD,A", "as a header"),
        ("u,v\nA,B\nB,C\nC,D\nD,A", "as a header"),
        (",0,1\n0,A,B\n1,B,C\n2,C,D\n3,D,A", "as a header"),
        ("0,A,B\n1,B,C\n2,C,D\n3,D,A", "numbers the rows"),
        ("A B {}\nB C {}\nC D {}\nD A {}", ""),
        ("from,colour,to\nA,red,B\nB,,C\nC,,D\nD,,A", "Ignored the column 'colour'"),
        (",A,B,C,D\nA,,x,,x\nB,,,x,\nC,,,,x\nD,,,,", "Only half"),
        (",A,B,C,D\nA,1,1,0,1\nB,1,0,1,0\nC,0,1,0,1\nD,1,0,1,0", "joins 'A' to itself"),
        (ADJACENCY.replace(",A,B,C,D", ",a,b,c,d"), "'a' as 'A'"),
        ("A,B,C,D\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0", "rows have no names"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0", "its nodes are A, B, C and D"),
        ('"A" "B" "C" "D"\n"A" 0 1 0 1\n"B" 1 0 1 0\n"C" 0 1 0 1\n"D" 1 0 1 0', "at spaces"),
    ],
)
def test_wires_in_other_shapes(wires, notice):
    converted = read(wires, ROWS)
    assert meaning(converted.puzzle) == meaning(SQUARE)
    assert notice in said(converted) if notice else not converted.notices


@pytest.mark.parametrize(
    ("table", "notice"),
    [
        ("FROM;TO;Current\nA;C;1,0\nB;C;0,0\nC;A;0.0\nD;A;0E+00\nA;B;", ""),
        ("result,to,from\nTRUE,C,A\nNo,C,B\n✗,A,C\n０,A,D\nn/a,B,A", ""),  # noqa: RUF001
        ("from \\ to,D,C,B,A\nA,,yes,,1\nB,,no,1,\nC,,1,,no\nD,x,,,no", ""),
        ("to,A,B,C,D\nfrom,,,,\n" + MATRIX.partition("\n")[2], ""),
        ("  A B C D\nA - ? 1 ?\nB ? - 0 ?\nC 0 ? - ?\nD 0 ? ? -", "split at spaces"),
        ("A;C;1,0\nB;C;0,0\nC;A;0,0\nD;A;0,0", "no header"),
        ("0,A,C,1\n1,B,C,0\n2,C,A,0\n3,D,A,0", "no header"),
        ("Readings,A\n\n" + MATRIX + "Taken on Monday", "Skipped line 8 below"),
        ("from,to\n" + MATRIX, "Skipped line 1 above"),
        ("Bench,run,1\n" + ROWS, "Skipped line 1 above"),
        (ROWS.replace("A,C", "a,C"), "'a' as 'A'"),
        (ROWS.replace("result", "lamp lit"), "Took the column 'lamp lit'"),
        (ROWS + "A,C,yes\nA,C,?", "again, on line 6,"),
        (ROWS + "B,B,1", "Ignored line 6, from a node to itself"),
        (",A,C\nA,,1\nB,,0\nC,0,\nD,0,", "no column for 'B' and 'D'"),
        (",A,B,C,D\nA,,,1\nB,,,0,\nC,0,,,\nD,0,,,", "too few cells on line 2."),
        (",A,B,C,D,Note\nA,,,1,,dim\nB,,,0,,\nC,0,,,,\nD,0,,,,", "Ignored the column 'Note'"),
        (",A,B,C,D\n0,-,?,1,?\n1,?,-,0,?\n2,0,?,-,?\n3,0,?,?,-", "rows have no names"),
        (MATRIX.partition("\n")[2], "columns have no names"),
        ("-,?,1,?\n?,-,0,?\n0,?,-,?\n0,?,?,-", "follows the wires' order"),
    ],
)
def test_tables_in_other_shapes(table, notice):
    converted = read(WIRES, table)
    assert converted.puzzle == SQUARE
    assert notice in said(converted) if notice else not converted.notices


@pytest.mark.parametrize(
    ("wires", "cause"),
    [
        (" \n", "It is empty"),
        ("from,to\n", "no wires"),
        ("from\nA\nRoom B\nC", "no wires"),
        ("from,to\nA,\nB,", "no wires"),
        (WIRES + "B,", "line 6, the wire from 'B' has no other end"),
        (WIRES + ",B", "line 6, the wire's first node is missing"),
        (WIRES + "B;E", "line 6, 'B;E' is not separated"),
        (WIRES + "Smith, J,B", "line 6, 'B' is in column 3, which has no heading"),
        (WIRES + '"E\nF",B', "line 6, the name .* has a line break"),
        ('from,to,note\nA,B,"6 in\nB,C,\n', "line 2, a quotation mark is never closed"),
        ("A,B\nB,C,D\nC,D", "line 2, there are 3 cells"),
        ("0,1\n1,0", "could be pairs of nodes or an adjacency matrix"),
        ("start,origin,to\nA,B,C", "line 1 on, it is not clear which columns .* 1,3; or .* 2,3"),
        (ROWS, "line 3, 'result' is '0', so this may be a measurement"),
        (ADJACENCY.replace("B,1,0", "B,2,0"), "line 3, row B, column A has the value '2'"),
        (ADJACENCY + "E,0,0,0,0", "line 6, 'E' has a row but no column"),
        (ADJACENCY.replace("D,1,0,1,0\n", ""), "line 1, 'D' has a column but no row"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged or cut short"),
    ],
)
def test_faults_in_wires_have_a_place_and_a_cause(wires, cause):
    with pytest.raises(diodes.InputError, match=f"^w: .*{cause}"):
        read(wires)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("from,to,current\nA,C,1\nB,E,0", "line 3, 'E' is not in the network"),
        ("X,Y,1\nB,C,0", "line 1, 'X' is not in the network"),
        ("from,to,current\nA,C,1\nB,C,0\nA,C,0", "lines 2 and 4 disagree about A to C"),
        (MATRIX.replace("1", "0.5"), "row A, column C has the value '0.5'. Use 1, .* 0, .* blank"),
        (MATRIX.replace("1", "-"), "row A, column C has the value '-'"),
        (MATRIX.replace("1", "x"), "row A, column C has the value 'x'"),
        (MATRIX.replace(",A,B", ",Q,B"), "line 1, 'Q' is not in the network"),
        (MATRIX.replace("\nA,", "\nQ,"), "line 2, 'Q' is not in the network"),
        (MATRIX.replace("\nD,", "\nB,"), "line 5, 'B' has a second row"),
        (MATRIX.replace("1", "1,0"), "line 2, '\\?' is in column 6"),
        ("to \\ from" + MATRIX, "line 1, .* could mean that the columns are from"),
        (",P,Q\nP,-,1\nQ,0,-", "line 2, 'P' is not in the network"),
        (ROWS + "A,B,1,0", "line 6, '0' is in column 4"),
        (ROWS + "A,B,maybe", "line 6, A to B has the value 'maybe'"),
        (ROWS + "A,,1", "line 6, a node's name is missing"),
        ("from,to,Mon,Tue\nA,C,1,0", "'Mon' and 'Tue' could each hold the results"),
        ("from,to,blocked\nA,B,1", "this is a placement"),
        (WIRES, "no column of results"),
        ("-,1\n0,-", "2 rows and 2 columns with no header, for 4 nodes"),
        ("Dear diary", "no measurements of this network"),
    ],
)
def test_faults_in_tables_have_a_place_and_a_cause(table, cause):
    with pytest.raises(diodes.InputError, match=f"^t: .*{cause}"):
        read(WIRES, table)


@pytest.mark.parametrize(
    ("wires", "expected", "notice"),
    [
        ("0,1\n1,2\n2,0", "0|1 1|2 2|0", ""),
        ("0,1\n2,3", "0|1 2|3", "If it is a header"),
        ("007,NA\nNA,7\n7,#1\n#1,1.0", "007|NA NA|7 7|#1 #1|1.0", ""),
        ("A,source\nsource,sink\nsink,A", "A|source source|sink sink|A", ""),
        ("source,a\na,sink", "source|a a|sink", ""),
        ("from,to\nto,from\nto,A", "to|from to|A", "though 'from' is also a node"),
        ("n1,n2\nn3,n4", "n1|n2 n3|n4", ""),
        ("one,other\nA,B\nB,C", "A|B B|C", "as a header"),
        ("X,Y\nA,B\nB,C", "X|Y A|B B|C", "If it is a header"),
        ("a,A\nA,B", "a|A A|B", "kept as separate nodes: 'a' / 'A'"),
        ("x,1;y,2\ny,2;z,3", "x,1|y,2 y,2|z,3", "split at semicolons, though commas"),
        ("Zoe\u0308,\u2126", "Zoë|\u2126", ""),
    ],
)
def test_names_that_could_be_something_else(wires, expected, notice):
    converted = read(wires)
    assert converted.puzzle.network.wires == tuple(tuple(w.split("|")) for w in expected.split())
    assert notice in said(converted) if notice else not said(converted)


def test_a_name_alone_is_a_node_without_wires():
    converted = read(WIRES + "Far away\n", ROWS + "Far away,A,0")
    assert converted.puzzle.table.rows[-1] == "0???-"
    assert "without wires: 'Far away', on line 6" in said(converted)


def test_the_exact_name_wins_and_a_tie_in_case_is_refused():
    assert read("ab,AB", "AB,ab,1").puzzle.table.measurements == {("AB", "ab"): True}
    with pytest.raises(diodes.InputError, match="'Ab' could be any of 'ab' and 'AB'"):
        read("ab,AB", "Ab,ab,1")


@pytest.mark.parametrize(("name", "hint"), [("7", "drop leading zeros"), ("Batery", "'Battery'")])
def test_a_near_miss_is_refused_with_a_hint(name, hint):
    with pytest.raises(diodes.InputError, match=hint):
        read("007,Battery", f"from,to,result\n{name},007,1")


def test_numbers_that_read_both_as_a_matrix_and_as_rows_are_refused():
    with pytest.raises(diodes.InputError, match="could be a matrix or rows"):
        read("0,1\n1,2", "0,1,1\n1,0,0\n0,1,1")
    as_rows = read("0,1\n1,2", "0,2,1\n2,0,0\n2,1,0").puzzle
    assert as_rows.table.rows == ("-?1", "?-?", "00-")


def test_a_full_matrix_orders_the_nodes_of_a_list_of_pairs():
    assert read("C,A\nD,B", MATRIX).puzzle.network.nodes == tuple("ABCD")
    assert read("C,A\nD,B", ROWS).puzzle.network.nodes == tuple("CADB")


@settings(max_examples=25)
@given(placed_puzzles(6), st.sampled_from(["ABCDEF", "012345", "543210", "ynxYNX"]), st.booleans())
def test_what_pandas_writes(case, letters, index):
    name = dict(zip("ABCDEF", letters, strict=True))
    graph = nx.Graph(case[0].network.wires)
    graph.add_nodes_from(case[0].network.nodes)
    graph = nx.relabel_nodes(graph, name)
    measured = {(name[s], name[t]): v for (s, t), v in case[0].table.measurements.items()}
    expected = diodes.Puzzle.from_graph(graph, measured)
    square = pd.DataFrame(np.nan, index=list(graph), columns=list(graph))
    for cell, value in measured.items():
        square.loc[cell] = float(value)
    long = pd.DataFrame([(*c, v) for c, v in measured.items()], columns=["from", "to", "result"])
    adjacency = nx.to_pandas_adjacency(graph).to_csv()
    for table in (square.to_csv(), square.to_csv(sep=";", decimal=","), long.to_csv(index=index)):
        assert meaning(read(adjacency, table).puzzle) == meaning(expected)
    if graph.edges:
        pairs = nx.to_pandas_edgelist(graph).to_csv(index=index)
        assert wires_of(read(pairs).puzzle) == wires_of(expected)


SCRAPS = st.sampled_from([*'AB01-?,,,;\t\n\n\n "#|\0é', "from", "to", "sep=", " - ", "'"])


@settings(max_examples=120)
@given(st.lists(SCRAPS, max_size=30).map("".join))
def test_any_text_is_a_puzzle_or_an_input_error(text):
    for files in ((text,), ("A,B\nB,0\n0,1", text)):
        try:
            puzzle = read(*files).puzzle
        except diodes.InputError:
            continue
        assert diodes.loads(diodes.dumps(puzzle)) == puzzle
