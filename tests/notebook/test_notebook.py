"""What a notebook gets for each object, and the example. `browser/` tests the live boards."""

import ast
import base64
import json
import re
import subprocess
import sys
import zlib
from dataclasses import replace

import pytest
from defusedxml import ElementTree
from IPython.core.formatters import DisplayFormatter

import diodes
from tests.support import DEGENERATE, ROOT, SAMPLES, puzzle_of

GIVING = diodes.load(SAMPLES / "puzzle-v2.json")
CLASH = puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"])
SVG = "{http://www.w3.org/2000/svg}"


def shown(value):
    """By MIME type, as a kernel would send it."""
    return DisplayFormatter().format(value)[0]


def still_of(value):
    return ElementTree.fromstring(value._repr_svg_())


def words_of(value):
    return still_of(value).find(f"{SVG}title").text


def page_in(output):
    packed = base64.b64decode(re.search('data-page="([^"]*)"', output)[1])
    return zlib.decompress(packed, wbits=-15).decode()


def diodes_in(puzzle, picture):
    """Each triangle points at the node that its arc leaves, from nearer that end of the wire."""
    found = set()
    for path in picture.iter(f"{SVG}path"):
        if path.get("d").endswith("Z"):
            tip, *base = (complex(*map(float, it.split())) for it in path.get("d")[1:-1].split("L"))
            heading = sum(base) / 2 - tip
            at = {node: complex(*point) for node, point in puzzle.positions.items()}
            found |= {
                (u, v)
                for u, v in puzzle.network.arcs
                if abs((along := (tip - at[u]) / (at[v] - at[u])).imag) < 0.01
                and 0 < along.real < 0.5
                and (heading / (at[v] - at[u])).real > 0
            }
    return found


def everything(puzzle):
    result = diodes.solve(puzzle, "paper", history=True, max_iterations=2000)
    return [puzzle, result, diodes.verify(puzzle, []), diodes.analyze(puzzle), result.history]


@pytest.mark.parametrize("puzzle", [GIVING, CLASH, *DEGENERATE.values()])
def test_each_kind_of_object_has_a_board_and_the_same_still_picture_twice(puzzle):
    for value in filter(lambda it: it is not None, everything(puzzle)):
        output = shown(value)
        inline = re.search('<img src="data:image/svg\\+xml;base64,([^"]*)"', output["text/html"])
        assert base64.b64decode(inline[1]).decode() == output["image/svg+xml"]
        texts = [text.text for text in still_of(value).iter(f"{SVG}text")]
        cells = "".join(puzzle.table.rows).replace("-", "")
        assert texts.count("?") == cells.count("?")
        assert all(texts.count(node) == 3 for node in puzzle.network.nodes)
        assert len(output["text/html"]) < 150_000


def test_a_still_picture_has_the_diodes_of_its_object_and_never_the_answer():
    puzzle, result, _, analysis, history = everything(GIVING)
    for value, expected in [
        (puzzle, GIVING.given_blocked),
        (result, result.blocked),
        (analysis, analysis.always_blocked),
        (history, result.blocked),
        (diodes.verify(GIVING, [("C", "Zoë")]), [("C", "Zoë")]),
    ]:
        assert diodes_in(GIVING, still_of(value)) == set(expected)
        assert '"answer":null' in page_in(value._repr_html_())


def test_the_words_give_the_verdict():
    capped = diodes.solve(GIVING, "paper", history=True, max_iterations=1)
    assert words_of(GIVING) == (
        "A square: 4 nodes, 4 wires, 4 measurements and 3 given arcs. It asks for 2 to 5 diodes."
    )
    assert words_of(diodes.solve(CLASH)) == f"Impossible. {diodes.solve(CLASH).reason}"
    assert words_of(capped) == f"Undecided. {capped.reason}"
    assert words_of(capped.history).endswith("After 1 iteration, it ends without a solution.")
    assert words_of(diodes.verify(GIVING, GIVING.answer)).startswith("Verified.")
    assert words_of(diodes.verify(GIVING, [])).startswith("Not a solution.")


def test_names_and_titles_stay_text():
    names = ["<b>x</b>", "a\"&'</script>"]
    table = diodes.Table(names, ["-1", "0-"])
    puzzle = diodes.Puzzle(diodes.Network(names, [names]), table, title="<i>\x01</i>")
    output = puzzle._repr_html_()
    assert set(re.findall(r"<(\w+)", output)) == {"p", "strong", "div", "img"}
    assert names[0] in [text.text for text in still_of(puzzle).iter(f"{SVG}text")]
    assert page_in(output).count("</script>") == 1


def test_what_cannot_be_drawn_falls_back_to_words():
    large = diodes.generate("ring", 201)
    assert "Only networks of up to 200 nodes are drawn." in shown(large)["text/html"]
    assert "image/svg+xml" not in shown(large)
    assert shown(replace(diodes.solve(GIVING), puzzle=None)).keys() == {"text/plain"}


def test_nothing_that_draws_is_imported_until_something_is_drawn():
    script = """
import sys, diodes
puzzle = diodes.generate("ring", 4)
assert "diodes.notebook" not in sys.modules
assert puzzle._repr_html_() and "streamlit" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_the_example_notebook_runs():
    notebook = json.loads((ROOT / "examples" / "update_rule.ipynb").read_text(encoding="utf-8"))
    names, outputs = {}, []
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            *statements, last = ast.parse("".join(cell["source"])).body
            exec(ast.unparse(statements), names)
            outputs.append(eval(ast.unparse(last), names))
    *drawn, table, figure = (output for output in outputs if not isinstance(output, int))
    assert [words_of(output).split(".")[0].split(":")[0] for output in drawn] == [
        "A ladder",
        "More than one solution",
        "A run",
        "Not a solution",
        "Solved",
    ]
    assert list(table["method"]) == ["paper", "decaying"]
    assert {"paper", "decaying"} <= {trace.name for trace in figure.data}
