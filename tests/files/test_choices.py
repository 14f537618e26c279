"""Files that can be read in several ways: the evidence decides, or else a person does."""

import json
import pickle

import pytest

import diodes
from diodes.files.reading.choices import NO_HEADER, Ambiguous, Choices
from diodes.files.reading.document import Source
from diodes.ui.build.offer import offer
from tests.files.importing import ROWS, WIRES, read, said, workbook
from tests.support import SQUARE

PEOPLE = "Pin,Pad\nAnn,Bob\nBob,Cy\n"
NUMBERS = {"nodes": [{"name": 1}, {"name": 0}, {"name": 2}], "links": [{"source": 0, "target": 2}]}
LISTED = "graph { 2; 0; 1; 0 -- 1 -- 2 }"
TRIANGLE = "1 1 1\n0 1 1\n0 0 1"


def wires(converted):
    return " ".join(map("-".join, converted.puzzle.network.wires))


def readings(part, *files):
    """What each reading that the refusal lists gives, once it is chosen."""
    with pytest.raises(Ambiguous) as refusal:
        read(*files)
    error = pickle.loads(pickle.dumps(refusal.value))
    assert error.part == part
    assert error.question.startswith(f"{part[0]}: ")
    assert "--" not in error.question
    for words, choices in error.readings:
        assert f"{words}, with {choices.flags(part)}" in str(error)
    return [read(*files, **{f"{part}_choices": choices}) for _, choices in error.readings]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (PEOPLE, ["Ann-Bob Bob-Cy", "Pin-Pad Ann-Bob Bob-Cy"]),
        ("4 3\n1 2\n2 3\n4 1", ["1-2 2-3 4-1", "4-3 1-2 2-3 4-1"]),
        ("4 5\n0 1\n1 2\n2 3", ["0-1 1-2 2-3", "4-5 0-1 1-2 2-3"]),
        ("source,sink\nsink,A\nA,source", ["sink-A A-source", "source-sink sink-A A-source"]),
        ("source,sink\nsink,A", ["sink-A", "source-sink sink-A"]),
        ("0,3,1\n1,3,2\n2,4,1\n3,2,4", ["0-3 1-3 2-4 3-2", "3-1 3-2 4-1 2-4"]),
        ("Ann,Cy,red\nBob,Cy,blue", ["Ann-Cy Bob-Cy", "Ann-red Bob-blue", "Cy-red Cy-blue"]),
        ("A,B\nB,C,D\nC,D", ["A-B B-C C-D", "A-B B-C B-D C-D"]),
        ("1 feeds 3 4\n2 feeds 3 5", ["1-3 1-4 2-3 2-5", "1-3 2-3", "3-4 3-5"]),
        ("0,1\n1,0", ["0-1", "A-B"]),
        ("1 2\n2 3\n3 1\n#\n1 3", ["2-1", "1-2 2-3 3-1"]),
        ("# lamp fan plug\n0 1 0\n1 0 1\n0 1 0", ["lamp-fan fan-plug", "A-B B-C"]),
        ("0 2 0\n2 0 5\n0 5 0", ["A-B B-C"]),
        ("A,B,0\nB,C,2.5", ["A-B B-C"]),
        ("from,to,weight\nA,B,0\nB,C,2.5", ["A-B B-C"]),
        (json.dumps(NUMBERS), ["0-2", "1-2"]),
    ],
)
def test_each_reading_of_the_wires_can_be_chosen(text, expected):
    assert list(map(wires, readings("wires", text))) == expected


@pytest.mark.parametrize(
    ("text", "table", "expected"),
    [
        (LISTED, TRIANGLE, [("-11", "0-1", "00-"), ("-00", "1-1", "10-")]),
        ("lamp,fan\nfan,plug", TRIANGLE, [("-11", "0-1", "00-"), ("-11", "0-1", "00-")]),
        ("A,B", "from,to,Mon,Tue\nA,B,1,0", [("-1", "?-"), ("-0", "?-")]),
        ("0,1\n1,2", "0,1,1\n1,0,0\n0,1,1", [("-11", "1-0", "01-"), ("-1?", "0-?", "??-")]),
    ],
)
def test_each_reading_of_the_table_can_be_chosen(text, table, expected):
    first, second = (found.puzzle.table for found in readings("table", text, table))
    assert [first.rows, second.rows] == expected
    assert first.measurements != second.measurements


@pytest.mark.parametrize(
    ("text", "rows", "expected"),
    [
        (PEOPLE, "Ann,Bob,1\nCy,Ann,0", "Ann-Bob Bob-Cy"),
        (PEOPLE, "Pad,Ann,0", "Pin-Pad Ann-Bob Bob-Cy"),
        ("VCC,GND\nR1,R2\nR2,R3", "VCC,R1,0", "VCC-GND R1-R2 R2-R3"),
        ("4 3\n0 2\n0 1\n0 3", "0,1,1\n2,3,0", "0-2 0-1 0-3"),
        ("4 3\n0 2\n0 1\n0 3", "4,1,1", "4-3 0-2 0-1 0-3"),
        ("0,3,1\n1,3,2\n2,4,1\n3,2,4", "0,4,1", "0-3 1-3 2-4 3-2"),
        ("0,3,1\n1,3,2\n2,4,1\n3,2,4", "1,2,1\n3,4,1", "3-1 3-2 4-1 2-4"),
        ("0 1 0\n1 0 1\n0 1 0", "0,2,1", "0-1 1-2"),
        ("0 1 0\n1 0 1\n0 1 0", "3,2,1", "1-2 2-3"),
        ("1.0,2.0\n2.0,3.0", "1,3,1", "1-2 2-3"),
        ("1.0,2.0\n2.0,3.0", "1.0,3.0,1", "1.0-2.0 2.0-3.0"),
        ("1,2\n2,3", "1,3.0,1", "1-2 2-3"),
        ("*Vertices 2\n1 Ann\n2 Bob\n*Edges\n1 2", "1,2,1", "1-2"),
        ('graph { a [label="Ann"]; a -- b [label="Cy"]; b [label=Bob] }', "Ann,Bob,1", "Ann-Bob"),
    ],
)
def test_the_tables_names_decide(text, rows, expected):
    assert wires(read(text, "from,to,result\n" + rows)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Room #2,Hall\nHall,Room # 3", "Room #2-Hall Hall-Room # 3"),
        ("Pin # a,B\nC,Pin # a", "Pin # a-B C-Pin # a"),
        ("#rust,ann\n#go,bob\nann,bob", "#rust-ann #go-bob ann-bob"),
        ("#a,#b\n#b,#c", "#a-#b #b-#c"),
        ('A,"B # x"\nA,50 % load', "A-B # x A-50 % load"),
        ("C,C#\nC,C#m\nD,C# minor\nC# minor,C", "C-C# C-C#m D-C# minor C# minor-C"),
        ("2,2.1\n2.1,2.0", "2-2.1 2.1-2.0"),
        ("ann,10,5\nann,11,3\nbob,10,1", "ann-10 ann-11 bob-10"),
        ("from,to\nA,B\nB,C\n\nTotal,2", "A-B B-C"),
    ],
)
def test_what_only_looks_like_a_comment_or_a_number_is_a_name(text, expected):
    assert wires(read(text)) == expected


@pytest.mark.parametrize("header", ["Person,Friend", "user_id,friend_id", "plug,socket"])
def test_a_header_is_known_by_its_words(header):
    assert wires(read(f"{header}\nAnn,Bob\nBob,Cy")) == "Ann-Bob Bob-Cy"


def test_a_matrix_that_is_numbered_unlike_the_nodes_needs_a_choice():
    (found,) = readings("table", "3,2\n1,2", ",0,1,2\n0,1,1,1\n1,0,1,1\n2,0,0,1")
    assert found.puzzle.table == diodes.Table([*"123"], ["-11", "0-1", "00-"])


def test_a_table_does_not_make_sif_into_pairs():
    found = readings("wires", "0 to 1 2\n1 to 3 4\n2 to 5 6", "from,to,result\n1,6,0")
    assert wires(found[0]) == "0-1 0-2 1-3 1-4 2-5 2-6"


@pytest.mark.parametrize(
    ("text", "nodes"),
    [
        ("5 2\n0 1\n1 3", "0 1 3 2 4"),
        ("% sym unweighted\n% 1 3 3\n3 1", "1 2 3"),
        ("% bip unweighted\n% 2 2 1\n1 1\n2 1", "L1 L2 R1"),
        ("*Vertices 3\n2 B\n*Edges\n1 2", "1 B 3"),
    ],
)
def test_nodes_that_are_counted_are_kept(text, nodes):
    choices = Choices(header=1) if text[0] == "5" else Choices()
    assert read(text, wires_choices=choices).puzzle.network.nodes == tuple(nodes.split())


@pytest.mark.parametrize(
    "text",
    [
        'graph [ node [ id 1 label "A" ] node [ id 2 label "A" ] node [ id 3 label "A (1)" ] ]',
        '*Vertices 3\n1 A\n2 A\n3 "A (1)"',
        "1 A\n2 A\n3 A (1)\n#\n1 2",
    ],
)
def test_nodes_that_share_a_label_stay_apart(text):
    converted = read(text)
    assert converted.puzzle.network.nodes == ("A (1) (1)", "A (2)", "A (1)")
    assert "share a label" in said(converted)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("*Vertices 2\n*Edges\n1 3", "line 3, an edge ends at '3'"),
        ("*Vertices 2\n*Matrix\n0 1\n1", "line 2, the number of cells is given as 4, but .* 3"),
        ("*Vertices 1\n*Vertices 1", "line 2, a second network"),
        ("1 A\n2 B\n#\n1 3", "line 4, an edge ends at '3'"),
        ("graph {\nA -- ;\n}", "line 2, this DOT has ';' where it needs a name"),
        ("graph {\nA -- B", "line 2, this DOT has the end of the file"),
        ("graph { A -- B }\ngraph { C }", "line 2, more follows"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 2", "line 2, .* square"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2", "line 2, .* cut short"),
        ("% sym unweighted\n% 3 2 2\n1 2", "line 2, .* cut short"),
        ("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 5;", "line 3, trips begin"),
        ('<gexf><graph><nodes>\n<node label="A"/>', "line 2, the node has no id"),
        ("dl n=3\nformat=edgelist1\ndata:\n1 2", "UCINET's DL, which is not read"),
        ("# A\nB 1\nD 3\n# B\nC 2.5\n", "LGL, which is not read"),
        ("0 1 0 1 1\n1 0 1 0 0\n0 1 0 1 0", "3 rows and 5 columns"),
    ],
)
def test_faults_have_a_place_and_a_cause(text, cause):
    with pytest.raises(diodes.InputError, match=cause):
        read(text)


def test_the_library_takes_choices_and_a_files_name_is_evidence(tmp_path):
    (listed := tmp_path / "w.csv").write_text("Lab 3\nx,y,z\nD,A,B\nA,B,C\nB,C,D\nC,D,A")
    (table := tmp_path / "t.csv").write_text("C,A,1\nC,B,0\nA,C,0\nA,D,0")
    converted = diodes.convert(listed, table, wires_columns=["Y", "z"], table_columns=[2, 1, 3])
    assert converted.puzzle == SQUARE
    (named := tmp_path / "w.adjlist").write_text("A B D\nC B D")
    assert wires(diodes.convert(named)) == "A-B A-D C-B C-D"


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        (Choices("csv"), "no wires format 'csv'"),
        (Choices("dot"), "line 1, this DOT has 'from'"),
        (Choices("dot", header=1), "has no header"),
        (Choices("matrix"), "5 rows and 2 columns"),
        (Choices(header=-1), "whole number"),
        (Choices(header=9), "nothing is there"),
        (Choices(columns=[1]), "a column for each of from and to"),
        (Choices(columns=[1, 3]), "nothing in column 3"),
        (Choices(columns=[1, "from"]), "chosen twice"),
        (Choices(columns=["from", "end"]), "No column has the heading 'end'"),
    ],
)
def test_a_choice_that_does_not_fit_is_refused(choices, cause):
    with pytest.raises(diodes.InputError, match=cause):
        read(WIRES, wires_choices=choices)


def test_the_offer_suits_the_file():
    listed = offer(Source("w", "# mine\n" + PEOPLE), "wires")
    assert list(listed.headers.items())[:3] == [
        (NO_HEADER, "None"),
        (1, "Line 1: # mine"),
        (2, "Line 2: Pin, Pad"),
    ]
    assert listed.columns == {1: "Column 1: Pin, Ann, Bob", 2: "Column 2: Pad, Bob, Cy"}
    sheet = offer(Source("t", workbook(Wires=WIRES, Table=ROWS)), "table")
    assert sheet.columns[3] == "Column C: result, 1, 0"
    for text in (LISTED, "graph {"):
        graph = offer(Source("w", text), "wires")
        assert ("dot" in graph.formats, graph.headers, graph.columns) == (True, {}, {})
