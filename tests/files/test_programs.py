"""The ring of four, as other programs write it. A name starts with that of the first node."""

import io
import json

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import diodes
from diodes.files.reading.document import Source, opened
from tests.files.importing import ROWS, WIRES, meaning, read, said
from tests.support import SAMPLES, SQUARE

NAMES = {"a": "ABCD", "0": "0123", "1": "1234"}
RING = "A B\nB C\nC D\nD A\n"
ADJACENCY = "0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n"
VERTICES = '*Vertices 4\n1 "A" 0.1 0.2\n2 B\n3 "C" ic Red\n4 "D"\n'
TYPED = {
    "0 counts": "4 4\n0 1\n1 2\n2 3\n3 0",
    "0 counts of arcs": "4 8\n0 1\n1 0\n1 2\n2 1\n2 3\n3 2\n3 0\n0 3",
    "0 counts over weights": "4 4\n0 1 7\n1 2 3\n2 3 9\n3 0 5",
    "1 rows, columns and entries": "4 4 4\n1 2\n2 3\n3 4\n4 1",
    "1 named counts": "nodes 4\nedges 4\n1 2\n2 3\n3 4\n4 1",
    "0 weights": "0,1,2.5\n1,2,0.4\n2,3,1.0\n3,0,7.2",
    "0 whole weights": "0 1 5\n1 2 3\n2 3 7\n3 0 2",
    "0 weights of 1": "0,1,1\n1,2,1\n2,3,1\n3,0,1",
    "1 weights and times": "2 1 1 1700000000\n2 3 1 1700000500\n3 4 2 1700000900\n1 4 1 1700001000",
    "1 nodes that count the rows": "1,2,red\n2,3,blue\n3,4,red\n4,1,green",
    "1 ids first": "b1,1,2\nb2,2,3\nb3,3,4\nb4,4,1",
    "1 floats": "source,target\n1,2.0\n2,3.0\n3,4.0\n4,1.0",
    "1 decimal commas": "source;target\n1;2,0\n2;3,0\n3;4,0\n4;1,0",
    "1 buses": "branch,bus_i,bus_j,x\nb1,1,2,0.06\nb2,2,3,0.19\nb3,3,4,0.17\nb4,4,1,0.04",
    "1 matpower": "fbus\ttbus\tr\trateA\n1\t2\t0.1\t3\n2\t3\t0\t2\n3\t4\t0\t2\n4\t1\t0.3\t3",
    "0 snap": "# Nodes: 4 Edges: 4\n# FromNodeId\tToNodeId\n0\t1\n1\t2\n2\t3\n3\t0",
    "1 header in a comment": "# id from to\n1 2 3\n2 1 2\n3 4 1\n4 3 4",
    "a unknown header": "Plug,Socket\nA,B\nB,C\nC,D\nD,A",
    "a unknown header and colours": "Colour,Plug,Socket\nred,A,B\nred,B,C\nblue,C,D\nred,D,A",
    "a unknown keys": json.dumps([{"plug": u, "socket": v} for u, v in ("AB", "BC", "CD", "DA")]),
    "1 row names by R": '"1" 1 2\n"2" 2 3\n"3" 3 4\n"4" 1 4',
    "1 bare row names by R": "V1\tV2\n1\t1\t2\n2\t2\t3\n3\t3\t4\n4\t1\t4",
    "1 printed by R": "     [,1] [,2]\n[1,] 1 2\n[2,] 2 3\n[3,] 3 4\n[4,] 1 4",
    "0 printed by pandas": pd.DataFrame({"x": [2, 2, 0, 1], "y": [3, 1, 3, 0]}).to_string(),
    "a konect's banner": "% sym unweighted\n" + RING,
    "a comments without a space": "/* my ring */\nA B\nB C#old\nC D# bent\nD A %new",
    "a printed pairs": "\n".join(map(str, nx.cycle_graph("ABCD").edges)),
    "a size in words": "N = 4\n" + ADJACENCY,
    "a title above a matrix": "My ring\n" + ADJACENCY.replace(" ", ","),
    "a tgf with a worded divider": "1 A\n2 B\n3 C\n4 D\n# edges\n1 2\n2 3\n3 4\n4 1",
    "a gml on one line": 'Creator "me" ' + " ".join(nx.generate_gml(nx.cycle_graph("ABCD"))),
    "0 a slip among weights": "0,1,about 2.5\n1,2,0.4\n2,3,1.0\n3,0,7.2",
    "0 a missing weight": "0,1,n/a\n1,2,4\n2,3,1\n3,0,7",
    "1 two headers and a total": (
        "Name,Values,,\nline,bus_i,bus_j,x\nb1,1,2,.1\nb2,2,3,.2\nb3,3,4,.1\nb4,4,1,.4\nTotal,10,10,.8"
    ),
    "a loop": "A,B\nB,B\nB,C\nC,D\nD,A",
    "a percent": "% the ring, week 3\n%by me\n" + RING,
    "a slashes": "// my ring\n" + RING,
    "a commented out": "A,B\n#A,C\nB,C\nC,D\nD,A",
    "a comment at the end": "A B\nB C # replaced in May\nC D #new\nD A % old",
    "a comma in a comment": "A,B # red, bent\nB,C\nC,D,# new\nD,A",
    "a count above a matrix": "4\n" + ADJACENCY,
    "a size above a matrix": "4 4\n" + ADJACENCY,
    "a names in a comment": "# A C B D\n0 0 1 1\n0 0 1 1\n1 1 0 0\n1 1 0 0",
    "a remark of four words": "# adjacency of my ring\n" + ADJACENCY,
    "a neighbours": "A B D\nB C\nC D\nD",
    "a all neighbours": "A B D\nB A C\nC B D\nD A C",
    "a neighbours after a colon": "A: B, D\nB: C\nC: D",
    "a sif": "A\tlinks\tB\tD\nC\tlinks\tB\tD",
    "a sif of any kind": "A feeds B D\nB feeds C\nC drains D",
    "1 sif": "1 pp 2\n2 pd 3\n3 pp 4\n4 pp 1",
    "a tgf": "1 A\n2 B\n3 C\n4 D\n#\n1 2 red wire\n2 3\n3 4\n4 1",
    "1 tgf": "1\n2\n3\n4\n#\n1 2\n2 3\n3 4\n4 1",
    "a empty comment": "A B\nB C\n#\nC D\nD A",
    "a pajek": f"% ring\n*Network ring\n{VERTICES}*Arcs\n1 2 1.5\n2 3\n*Edges\n3 4\n4 1",
    "a pajek lists": VERTICES + "*Edgeslist\n1 2 4\n3 2 4\n*Partition p\n*Vertices 4\n1\n1\n2\n2",
    "a pajek matrix": f"{VERTICES}*Matrix\n{ADJACENCY}",
    "a pajek modes": "*Vertices 4 2\n1 A\n2 C\n3 B\n4 D\n*Matrix\n1 1\n1 1",
    "a dot": "digraph {\n rankdir=LR\n A -> B -> C\n C -> D [color=red]\n D -> A\n}",
    "a dot in full": (
        '/* E -- F */ strict Graph "g" { node [label=""]; A:n:ne -- {"B"; <D>} // E\n'
        '"" + "C" -- subgraph s { B, D } [label=<<b>x -- y</b>>, w=-.5][a="]\\""] }'
    ),
    "1 konect": "% sym unweighted\n% 4 4 4\n1 2\n2 3\n3 4\n4 1",
    "1 matrix market": (
        "%%MatrixMarket matrix coordinate real symmetric\n%\n4 4 5\n2 1 1.0\n3 1 0\n3 2 1\n"
        "4 3 -2\n4 1 1e-3"
    ),
    "1 dense matrix market": "%%MatrixMarket matrix array integer symmetric\n4 4\n"
    + "\n".join("0101010010"),
    "1 tntp": (
        "<NUMBER OF ZONES> 4\n<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 4\n<END OF METADATA>\n\n"
        "~\tinit_node\tterm_node\tcapacity\t;\n\t1\t2\t9\t;\n\t2\t3\t9\t;\n\t3\t4\t9;\n\t4\t1\t9\t;"
    ),
    "1 dimacs": "c ring\np edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 4 1",
    "0 d3 by name": json.dumps(
        {
            "nodes": [{"name": name} for name in "2013"],
            "links": [{"source": u, "target": v} for u, v in ("01", "12", "23", "30")],
        }
    ),
    "0 d3 by position": json.dumps(
        {
            "nodes": [{"name": name} for name in "2013"],
            "links": [{"source": u, "target": v} for u, v in ((1, 2), (2, 0), (0, 3), (3, 1))],
        }
    ),
    "a gephi": (
        '<?xml version="1.0"?><gexf xmlns="http://gexf.net/1.3"><graph><nodes>'
        + "".join(f'<node id="{i}" label="{name}"/>' for i, name in enumerate("ABCD"))
        + "</nodes><edges>"
        + "".join(f'<edge id="{i}" source="{i}" target="{(i + 1) % 4}"/>' for i in range(4))
        + "</edges></graph></gexf>"
    ),
}
SAVED = {path.name: path.read_bytes() for path in sorted(SAMPLES.glob("programs/[01a]-*"))}


def renamed(names):
    """The square's table, and what it means, with other names."""
    name = dict(zip("ABCD", names, strict=True))
    cells = {(name[s], name[t]): now for (s, t), now in SQUARE.table.measurements.items()}
    table = "from,to,result\n" + "".join(f"{s},{t},{now}\n" for (s, t), now in cells.items())
    return table, meaning(diodes.Puzzle.from_graph(nx.cycle_graph(names), cells))


@pytest.mark.parametrize("name", TYPED | SAVED)
def test_the_ring_is_read_with_its_table_and_without(name):
    table, expected = renamed(NAMES[name[0]])
    wires = (TYPED | SAVED)[name]
    assert meaning(read(wires, table).puzzle) == expected
    if name != "1-r-adjacency.txt":  # By itself, it has R's names V1 to V4.
        assert meaning(read(wires).puzzle)[:2] == expected[:2]


def written(write, *content, **options):
    file = io.BytesIO()
    write(*content, file, **options)
    return file.getvalue()


def saved(array, **options):
    file = io.StringIO()
    np.savetxt(file, array, **options)
    return file.getvalue()


KARATE = nx.karate_club_graph()
GRAPHS = {
    "karate": KARATE,
    "star": nx.star_graph(5),
    "path": nx.path_graph("ABCD"),
    "families": nx.florentine_families_graph(),
}
WRITERS = {
    "adjlist": lambda graph: written(nx.write_adjlist, graph),
    "bare adjlist": lambda graph: "\n".join(nx.generate_adjlist(graph)),
    "multiline": lambda graph: written(nx.write_multiline_adjlist, graph),
    "edgelist": lambda graph: written(nx.write_edgelist, graph, delimiter=","),
    "weighted": lambda graph: written(nx.write_weighted_edgelist, graph),
    "gexf": lambda graph: written(nx.write_gexf, graph),
    "pajek": lambda graph: written(nx.write_pajek, nx.Graph(graph.edges)),
    "cytoscape": lambda graph: json.dumps(nx.cytoscape_data(graph)),
    "adjacency data": lambda graph: json.dumps(nx.adjacency_data(graph)),
    "dict of lists": lambda graph: json.dumps(nx.to_dict_of_lists(graph)),
    "numpy, without a space": lambda graph: saved(
        nx.to_numpy_array(graph, [*graph][::-1], weight=None),
        header="\t".join(map(str, [*graph][::-1])),
        delimiter="\t",
        comments="#",
    ),
    "frame": lambda graph: pd.DataFrame(graph.edges, columns=["node1", "node2"]).to_csv(),
    "numpy": lambda graph: saved(
        nx.to_numpy_array(graph, weight=None), header=" ".join(map(str, graph))
    ),
}


@pytest.mark.parametrize("graph", GRAPHS)
@pytest.mark.parametrize("writer", WRITERS)
def test_what_networkx_numpy_and_pandas_write(writer, graph):
    expected = diodes.Puzzle.from_graph(GRAPHS[graph], {})
    assert meaning(read(WRITERS[writer](GRAPHS[graph])).puzzle) == meaning(expected)


def test_the_karate_club_with_a_table_that_numpy_saved():
    flow = nx.DiGraph(KARATE.edges)
    table = np.array([[nx.has_path(flow, s, t) for t in range(34)] for s in range(34)])
    puzzle = read(written(nx.write_edgelist, KARATE, data=False), saved(table)).puzzle
    cells = {(str(s), str(t)): table[s, t] for s in range(34) for t in range(34) if s != t}
    assert puzzle.table.measurements == cells


@pytest.mark.parametrize("graph", [KARATE, GRAPHS["families"]])
def test_a_bare_table_follows_the_order_of_an_adjacency_matrix(graph):
    frame, size = nx.to_pandas_adjacency(graph, weight=None), len(graph)
    wires = saved(frame) if graph is KARATE else frame.to_csv()
    puzzle = read(wires, saved(np.triu(np.ones((size, size))))).puzzle
    assert puzzle.table.rows == tuple("0" * i + "-" + "1" * (size - i - 1) for i in range(size))


def test_tuples_are_whole_names():
    grid = nx.grid_2d_graph(2, 3)
    expected = meaning(diodes.Puzzle.from_graph(grid, {}))
    for write in (nx.write_edgelist, nx.write_adjlist):
        assert meaning(read(written(write, grid)).puzzle) == expected


@pytest.mark.parametrize(
    ("table", "notice"),
    [
        ((SAMPLES / "programs" / "table-r.txt").read_text(), "split at spaces"),
        ("from to result\n1 A C 1\n2 B C 0\n3 C A 0\n4 D A 0", "split at spaces"),
        ("# to,from,result\nC,A,1\nC,B,0\nA,C,0\nA,D,0", "comment on line 1 as the header"),
        ("to_bus,from_bus,ok\nC,A,1\nC,B,0\nA,C,0\nA,D,0", "column 2, column 1 and column 3"),
        ("A,C,1,4.8\nB,C,0,0.1\nC,A,0,0.2\nD,A,0,0.1", "column 1, column 2 and column 3"),
        ("% bench 2\n" + ROWS.replace("A,C,1", "A,C,1 # twice, to be sure"), "end of line 3"),
        ("# D C B A\n- ? ? 0\n? - ? 0\n? 0 - ?\n? 1 ? -", "comment on line 1 as the header"),
        ("# order: D, C, B, A\nA ? 1 ? -\nB ? 0 - ?\nC ? - ? 0\nD - ? ? 0", "as the header"),
        ("4 4\n- ? 1 ?\n? - 0 ?\n0 ? - ?\n0 ? ? -", "Skipped line 1 above the data"),
        (
            ",A,B,C,D,Driving power\nA,1,,1*,,2\nB,,1,0,,1\nC,0,,1,,1\nD,0,,,1,1\n"
            "Dependence,1,1,2,1,\nRank,II,II,I,II,",
            "totals on lines 6 and 7. t: Left out the totals under 'Driving power'",
        ),
        (
            ",V1,V2,V3,V4\n1,1,NA,*1,NA\n2,NA,1,0,NA\n3,0,NA,1,NA\n4,0,NA,NA,1",
            "Ignored the numbers",
        ),
        (",A,B,C,D,Sum\nA,,,1,,1\nB,,,0,,0\nC,0,,,,0\nD,0,,,,0\nSum,0,0,1,0,1", "under 'Sum'"),
    ],
)
def test_the_squares_table(table, notice):
    converted = read(WIRES, table)
    assert meaning(converted.puzzle) == meaning(SQUARE)
    assert notice in said(converted)


@pytest.mark.parametrize("name", ["libreoffice.xls", "libreoffice.ods"])
def test_old_and_open_workbooks(name):
    content = (SAMPLES / "programs" / name).read_bytes()
    assert read(content).puzzle == SQUARE
    book = opened(Source(name, content), None, [])
    assert book.titles == ["Wires", "Table", "Odd"]
    padded, faulty, rounded = book.grid("Odd").rows
    assert padded.texts[:2] == ["007", "two  spaces"]
    assert [cell.cause[:21] for cell in faulty.texts] == [
        "there is a date or a ",
        "there is the spreadsh",
    ]
    assert rounded.texts == ["0.6", "1", "1", "1"]
    with pytest.raises(diodes.InputError, match="damaged or cut short"):
        read(content[:-700])
