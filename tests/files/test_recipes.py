"""What a file says about itself is obeyed, markup is no name, and anything else is asked."""

import shlex
from itertools import permutations

import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main
from diodes.files.reading.choices import Ambiguous
from tests.files.importing import read, said

LINE = "1,2\n2,3\n"
DOWNHILL = ("-11", "0-1", "00-")
ACROSS, DOWN = ",1,2,3\n1,1,1,1\n2,0,1,1\n3,0,0,1\n", ",1,2,3\n1,1,0,0\n2,1,1,0\n3,1,1,1\n"
LISTED = "1,2,{0}\n1,3,{0}\n2,1,{1}\n2,3,{0}\n3,1,{1}\n3,2,{1}\n"


def wires(text):
    return " ".join(map("|".join, read(text).puzzle.network.wires))


@pytest.mark.parametrize(
    "table",
    [
        *(corner + ACROSS for corner in ("No", "N", "-", "0", "from \\ to")),
        "No,1,2,3,Driving power\n1,1,1,1,3\n2,0,1,1,2\n3,0,0,1,1",
        "Reach (1 = current; 0 = blocked)\n" + ACROSS,
        "rows = from; columns = to\n" + ACROSS,
        '"rows = to, columns = from"' + DOWN,
        "↓ to / → from" + DOWN,
        "# current flows from column to row\n" + DOWN,
        DOWN + "Columns are the sources and rows the targets",
        "node,reached from,result\n" + LISTED.format(0, 1),
        "from,to,Ping OK (yes/no)\n" + LISTED.format("yes", "no"),
        "| | 1 | 2 | 3 |\n|-|-|-|-|\n| **1** | — | ✅ | ✅ |\n| 2 | ❌ | | ✅ |\n| 3 | ❌ | ❌ | |",
    ],
)
def test_corners_titles_and_notes_are_understood(table):
    assert read(LINE, table).puzzle.table.rows == DOWNHILL


@pytest.mark.parametrize(
    ("table", "flag"),
    [
        ("to \\ from" + DOWN, "--table-orientation columns-from"),
        ("Receiver" + DOWN, "--table-orientation columns-from"),
        ("# row is reached from column\n" + DOWN, "--table-orientation columns-from"),
        ("from,to,unreachable\n" + LISTED.format("false", "true"), "--table-marks 0,1"),
        ("from,to,No current?\n" + LISTED.format("no", "yes"), "--table-marks 0,1"),
        ("from,to,packet_loss\n" + LISTED.format(0, 100), "--table-marks 0,100"),
        ("from,to,exit_code\n" + LISTED.format(0, 1), "--table-marks 0,1"),
        ("Key: 0 = reachable\n,1,2,3\n1,0,0,0\n2,1,0,0\n3,1,1,0", "--table-marks 0,1"),
        ("from,to,path_missing\n" + LISTED.format(0, 1), "--table-marks 0,1"),
        ("# 1 = no current\n" + LISTED.format(0, 1), "--table-marks 0,1"),
        ("Copied from column B\n" + ACROSS, "--table-orientation rows-from"),
        ("from,to,result\n" + LISTED.format("OK", "FAIL"), "--table-marks OK,FAIL"),
        ("-\t\t1\t2\t3\n1\t.\t\t.\t\t.\n2\tX\t\t.\t\t.\n3\tX\t\tX\t\t.", "--table-marks .,X"),
        (",1,2,3\n1,,*,*\n2,,,*\n3,,,", '--table-marks "*,"'),
    ],
)
def test_what_only_a_person_can_say_is_asked_with_a_flag_that_works(table, flag, tmp_path):
    (tmp_path / "w").write_text(LINE)
    (tmp_path / "t").write_text(table)
    command = ["convert", "--wires", str(tmp_path / "w"), "--table", str(tmp_path / "t")]
    refused = CliRunner().invoke(main, command)
    assert (refused.exit_code, f"with {flag}" in refused.stderr) == (2, True)
    printed = CliRunner().invoke(main, command + shlex.split(flag)).stdout
    assert diodes.loads(printed).table.rows == DOWNHILL


def test_the_library_takes_a_whole_recipe(tmp_path):
    (tmp_path / "w").write_text("1;a,2;b\n2;b,3;c\n")
    (tmp_path / "t").write_text("x,1;a,2;b\n1;a,,bad\n2;b,good,")
    recipe = {"table_orientation": "columns-from", "table_marks": ["good", "bad"]}
    found = diodes.convert(
        tmp_path / "w", tmp_path / "t", wires_separator="comma", table_separator="comma", **recipe
    )
    assert found.puzzle.table.measurements == {("1;a", "2;b"): True, ("2;b", "1;a"): False}
    for wrong in ({"table_marks": "OK"}, {"table_marks": ["x", "X"]}, {"wires_separator": ","}):
        with pytest.raises(diodes.InputError, match=r"marks|separator"):
            diodes.convert(tmp_path / "w", **wrong)


def test_repeats_that_disagree_can_be_hidden():
    table = "from,to,result\n1,2,1\n2,1,0\n1,2,0\n1,2,1"
    with pytest.raises(Ambiguous, match=r"lines 2 and 4 disagree.*--table-repeats hide") as asked:
        read(LINE, table)
    found = read(LINE, table, table_choices=asked.value.readings[0].choices)
    assert found.puzzle.table.measurements == {("2", "1"): False}
    assert "Hid each cell whose repeats disagree: 1 to 2" in said(found)


@pytest.mark.parametrize(
    "text",
    [
        "| from | to |\n|:-:|:-:|\n| old tap | b |\n| `b` | c |\n\nThat is all.",
        "Our wires\n\n| Up | Down |\n| - | - |\n| old tap | b |\n| b | c |",
        "+---------+----+\n| from    | to |\n+---------+----+\n| old tap | b  |\n| b       | c  |\n"
        "+---------+----+\n2 rows in set (0.00 sec)",
        "┌─────────┬────┐\n│ from    │ to │\n├─────────┼────┤\n│ old tap │ b  │\n"
        "│ b       │ c  │\n└─────────┴────┘",
        "   src   | dst\n---------+----\n old tap | b\n b       | c\n(2 rows)",
        "\nName    Peer Speed\n----    ---- -----\nold tap b     1000\nb       c      100",
        "FROM      TO   AGE\nold tap   b    3d\nb         c    5d",
        "+--+--+\n| from | to |\n| text | text |\n+--+--+\n| old tap | b |\n| b | c |",
        "- old tap - b\n- b - c",
        "1. old tap, b\n2. b, c",
        "id,from_id,to_id\n0,old tap,b\n1,b,c",
    ],
)
def test_tables_from_markdown_boxes_and_consoles(text):
    assert wires(text) == "old tap|b b|c"


@pytest.mark.parametrize(
    "header",
    [
        "From connector,From pin,To connector,To pin",
        "Device A,Port A,Device B,Port B",
        "From,Pin,To,Pin",
    ],
)
def test_the_pins_of_a_connector_are_different_nodes(header):
    text = f"{header}\nJ1,1,J2,4\nJ1,2,J2,5\n"
    assert wires(text) == "J1:1|J2:4 J1:2|J2:5"
    pins = read(text, f"{header},result\nJ1,2,J2,5,1").puzzle
    assert pins.table.measurements == {("J1:2", "J2:5"): True}
    assert read(text, "from,to,result\nJ1,J2,1").puzzle.network.nodes == ("J1", "J2")


def test_pins_without_headings_are_asked_about_and_ports_in_dot_are_kept():
    with pytest.raises(Ambiguous, match=r"J1:1–J2:4.* --wires-columns 1\+2,3\+4"):
        read("J1,1,J2,4\nJ1,2,J2,5\nJ2,4,J3,1")
    assert wires("graph { p:a -- q:b; p:b -- q:a }") == "p:a|q:b p:b|q:a"


@pytest.mark.parametrize(
    "text",
    [
        "flowchart LR\n  A[Kettle] --> B[Cup]\n  B --> C",
        "graph LR\nA -->|hot| B\nB -->|cold| C",
        "graph TD;\n  a-->b;\n  b-->c;",
        "flowchart TB\nsubgraph one\na1 --> a2\nend\na2 --> b1",
        "A -> B -> C\nC -> D -> E",
        "@startuml\nA --> B\nB --> C : hello\n@enduml",
        "[JUNCTIONS]\nN1 5 0\nN2 7 1\n[PIPES]\nP1 N1 N2 10 20 30\n[END]",
        "* divider\nV1 top 0 DC 5\nR1 top mid 1k\nD1 mid 0 DX\n.end",
        "V1 1 0 DC 5\nR1 1 2 100\nD1 2 0 DX",
        "\\begin{tabular}{ll}\nA & B \\\\\nB & C \\\\\n\\end{tabular}",
        "edges:\n  - [a, b]\n  - [b, c]",
        "edge(a,b).\nedge(b,c).",
        "<a> <link> <b> .\n<b> <link> <c> .",
        "The cell feeds the switch.\nThe switch feeds the lamp.",
    ],
)
def test_other_formats_are_refused_with_what_to_export_and_no_reading(text):
    with pytest.raises(
        diodes.InputError, match=r"Diodes reads\. Export the wires as CSV"
    ) as refusal:
        read(text)
    assert not isinstance(refusal.value, Ambiguous)


@pytest.mark.parametrize("table", [None, "from,to,result\nN1,N2,1\nN3,N1,0"])
@pytest.mark.parametrize("odd", ["VCC,GND", "P1,P2", "GND", "source,N1"])
def test_no_order_of_rows_loses_one(odd, table):
    rows = [odd, "N1,N2", "N2,N3", "N3,N1"]
    for order in permutations(rows):
        try:
            found = [read("\n".join(order), table)]
        except Ambiguous as question:
            found = [read("\n".join(order), table, wires_choices=question.readings[-1].choices)]
            found *= order[0] == odd
        assert [set(it.puzzle.network.nodes) for it in found] == [set(",".join(rows).split(","))]
