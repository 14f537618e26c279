"""A directed file gives wires and their diodes, and serves as a plan."""

import io
import json

import networkx as nx
import pytest
from click.testing import CliRunner

import diodes
from diodes.cli import main
from tests.files.importing import read, said, wires_of

FLOW = nx.DiGraph(["AB", "BC", "CB", "DC", "DD"])
DIODES = {("B", "A"), ("C", "D")}
NETWORK = diodes.Network(["A", "B", "C", "D"], [("A", "B"), ("B", "C"), ("C", "D")])
PAIRS = "A,B\nB,C\nC,B\nD,C\n"


def written(write):
    write(FLOW, file := io.BytesIO())
    return file.getvalue().decode()


DIRECTED = {
    "graphml": written(nx.write_graphml),
    "gml": written(nx.write_gml),
    "gexf": written(nx.write_gexf),
    "pajek": written(nx.write_pajek),
    "node-link": json.dumps(nx.node_link_data(FLOW, edges="links")),
    "dot": "digraph { A -> B; B -> C [dir=both]; C -> D [dir=back]; D -> D }",
    "one undirected edge": (
        '<graphml><graph edgedefault="directed">'
        + "".join(f'<node id="{node}"/>' for node in FLOW)
        + '<edge source="A" target="B"/><edge source="B" target="C" directed="false"/>'
        '<edge source="D" target="C"/></graph></graphml>'
    ),
    "matrix": nx.to_pandas_adjacency(FLOW).to_csv(),
    "matrix, turned": "rows: to / columns: from" + nx.to_pandas_adjacency(FLOW).T.to_csv(),
    "oneway": "u,v,oneway\nA,B,yes\nB,C,\nC,D,-1\nD,D,no",
    "bidirectional": "to_stop,from_stop,is_bidirectional\nB,A,0\nB,C,1\nC,D,0",
    "words": "Source,Target,Type\nA,B,Directed\nB,C,Undirected\nD,C,Directed",
    "arrows": "A -> B\nB <-> C\nD → C",
}


@pytest.mark.parametrize("name", DIRECTED)
def test_a_directed_file_gives_its_diodes_and_is_a_plan(name, tmp_path):
    (path := tmp_path / "given").write_text(DIRECTED[name], encoding="utf-8")
    puzzle, plain = (diodes.convert(path, directed=it).puzzle for it in (None, False))
    assert wires_of(puzzle) == wires_of(plain) == set(map(frozenset, NETWORK.wires))
    assert (set(puzzle.answer), plain.answer) == (DIODES, None)
    assert set(diodes.load_placement(path, NETWORK)) == DIODES


@pytest.mark.parametrize("text", [PAIRS, "A B\nB C\nC B\nD C", "A: B\nB: C\nC: B\nD: C"])
def test_a_plain_list_has_directions_only_when_asked(text, tmp_path):
    (path := tmp_path / "given").write_text(text)
    assert diodes.convert(path).puzzle.answer is None
    assert set(diodes.convert(path, directed=True).puzzle.answer) == DIODES
    with pytest.raises(diodes.InputError, match=r"no directions.* with --directed"):
        diodes.load_placement(path, NETWORK)
    assert set(diodes.load_placement(path, NETWORK, directed=True)) == DIODES


def test_half_a_matrix_is_undirected_only_if_the_other_half_is_blank():
    assert read(",A,B,C\nA,,1,0\nB,,,1\nC,,,").puzzle.answer is None
    found = read(",A,B,C\nA,0,1,0\nB,0,0,1\nC,0,0,0")
    assert found.puzzle.answer == (("B", "A"), ("C", "B"))
    assert "not symmetric" in said(found)


def test_the_command_takes_directions_for_wires_and_for_a_plan(tmp_path, monkeypatch):
    def run(line):
        return CliRunner().invoke(main, line.split())

    monkeypatch.chdir(tmp_path)
    (tmp_path / "w.csv").write_text(PAIRS.replace("A", "Zoë") + "D,D", encoding="utf-8")
    (tmp_path / "t.csv").write_text("from,to,result\nC,D,1\n")
    printed = run("convert --wires w.csv --table t.csv --directed").stdout
    assert printed.isascii()
    assert set(diodes.loads(printed).answer) == {("B", "Zoë"), ("C", "D")}
    (tmp_path / "p.json").write_text(run("convert --wires w.csv --table t.csv").stdout)
    assert "with --directed" in run("diagnose p.json --plan w.csv").stderr
    for line in ("p.json --plan w.csv", "--wires w.csv --table t.csv"):
        found = run(f"diagnose {line} --directed --json")
        assert json.loads(found.stdout)["faults"] == [["C", "D"]]
        assert "to itself" in found.stderr


def test_groups_in_yed_are_no_nodes():
    group = (
        '<node id="g" yfiles.foldertype="group"><graph><node id="A"/><node id="B"/></graph></node>'
    )
    found = read(f'<graphml><graph>{group}<edge source="A" target="B"/></graph></graphml>')
    assert (found.puzzle.network.nodes, "left out 'g'" in said(found)) == (("A", "B"), True)
