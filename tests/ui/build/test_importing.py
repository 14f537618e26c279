from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

import diodes
from diodes.draft.draft import Draft
from diodes.files.reading.document import Source
from diodes.ui.build.importing import ImportForm
from diodes.ui.shell.current import Current
from tests.files.importing import ROWS, WIRES, workbook
from tests.support import SQUARE

BEFORE = diodes.generate(nodes=5, seed=3)


def page():
    from diodes.ui.build import importing

    if importing.is_open():
        importing.panel()


def opened(puzzle=BEFORE, **files):
    app = AppTest.from_function(page, default_timeout=120)
    app.session_state.current, app.session_state.import_form = (
        Current(puzzle and Draft.of(puzzle)),
        ImportForm(files),
    )
    return app.run()


def on_board(app):
    draft = app.session_state.current.draft
    return draft and draft.drawing


def paste(app, **texts):
    for part, text in texts.items():
        next(area for area in app.text_area if area.label == f"Pasted {part}").set_value(text)
    return app


def buttons(app):
    return {button.label: button for button in app.button}


def plain(element):
    return element.value.replace("\\", "").replace("\u2060", "")


@pytest.mark.parametrize(("choice", "after"), [("Use this puzzle", SQUARE), ("Cancel", BEFORE)])
def test_nothing_is_replaced_until_the_preview_is_accepted(choice, after):
    app = paste(opened(), wires="*My* wires\n" + WIRES, table=ROWS).run()
    assert r"\*My\* wires" in app.warning[0].value
    assert ["".join(row[1:]) for row in app.dataframe[1].value.values] == list(SQUARE.table.rows)
    assert on_board(app) == BEFORE
    buttons(app)[choice].click().run()
    assert (on_board(app), len(app.button)) == (after, 0)


@pytest.mark.parametrize(
    ("puzzle", "texts", "cause"),
    [
        (BEFORE, {"wires": WIRES, "table": ROWS + "A,E,1"}, "Pasted table: On line 6, 'E' is not"),
        (BEFORE, {"wires": "".join(f"hub,{i}\n" for i in range(200))}, "1 to 200 nodes, not 201"),
        (None, {"table": ROWS}, "needs its wires too"),
    ],
    ids=["unknown node", "too large", "no wires"],
)
def test_a_fault_leaves_nothing_to_accept(puzzle, texts, cause):
    app = paste(opened(puzzle), **texts).run()
    assert cause in plain(app.error[0])
    assert (on_board(app), list(buttons(app))) == (puzzle, ["Cancel"])


def test_an_edit_that_arrives_with_the_click_is_previewed_first():
    app = paste(opened(), wires=WIRES).run()
    buttons(paste(app, table=ROWS))["Use this puzzle"].click().run()
    assert on_board(app) == BEFORE
    buttons(app)["Use this puzzle"].click().run()
    assert on_board(app) == SQUARE


def test_a_table_alone_goes_onto_the_wires_on_the_board():
    drawn = diodes.generate(nodes=4, seed=3)
    app = paste(opened(drawn), table=ROWS).run()
    buttons(app)["Use this puzzle"].click().run()
    assert on_board(app) == replace(drawn, table=SQUARE.table)


def test_choosing_the_encoding_reads_the_file_again():
    app = opened(wires=Source("w.csv", "Plzeň,Brno".encode("cp1250")))
    assert "Windows-1252 (Western) was assumed" in plain(app.warning[0])
    box(app, "Encoding").set_value("cp1250").run()
    assert app.dataframe[0].value.values.tolist() == [["Plzeň", "Brno"]]


def box(app, label, place=0):
    return [box for box in app.selectbox if box.label == label][place]


def wires(app):
    return " ".join(map("-".join, app.dataframe[0].value.values))


def test_a_question_is_answered_by_a_click_that_lasts_as_long_as_the_file():
    app = paste(opened(), wires="Pin,Pad\nAnn,Bob\nBob,Cy").run()
    assert plain(app.warning[0]).endswith("could be a header, or a wire.")
    assert "Use this puzzle" not in buttons(app)
    app.button[1].click().run()
    assert (wires(app), box(app, "Header row").value) == ("Ann-Bob Bob-Cy", 1)
    assert wires(box(app, "Header row").set_value(0).run()) == "Pin-Pad Ann-Bob Bob-Cy"
    assert wires(paste(app, wires=WIRES).run()) == "A-B B-C C-D D-A"


def test_the_format_and_the_columns_can_be_chosen():
    app = paste(opened(), wires="A,B,C\nB,C,D").run()
    assert wires(box(app, "To").set_value(3).run()) == "A-C B-D"
    assert wires(box(app, "From").set_value(3).run()) == "C-A D-B"
    assert wires(box(app, "Wires format").set_value("adjacency-list").run()) == "A-B A-C B-C B-D"
    assert "From" not in [each.label for each in app.selectbox]


def test_a_workbook_with_both_offers_choices_for_its_table_too():
    book = workbook(Wires="A,B", Table="from,to,Mon,Tue\nA,B,1,0")
    app = box(opened(wires=Source("w.xlsx", book)), "Result").set_value(4).run()
    buttons(app)["Use this puzzle"].click().run()
    assert on_board(app).table.rows == ("-0", "?-")


def test_the_menus_are_folded_away_until_a_file_needs_them():
    assert not paste(opened(), wires=WIRES).run().expander[0].proto.expanded
    assert paste(opened(), wires="A,B\n,C").run().expander[0].proto.expanded


def test_one_click_gives_a_list_of_pairs_directions_or_drops_a_files_own():
    for text, answer in (("A,B\nB,C\nC,B", (("B", "A"),)), ("digraph { A -> B }", None)):
        app = paste(opened(), wires=text).run()
        app.toggle[0].set_value(answer is not None).run()
        buttons(app)["Use this puzzle"].click().run()
        assert on_board(app).answer == answer
    assert not paste(opened(), wires="graph { A -- B }").run().toggle


def test_marks_can_be_clicked_typed_and_forgotten():
    app = paste(opened(), wires="A,B", table="from,to,result\nA,B,OK\nB,A,FAIL").run()
    rows = lambda: ["".join(row[1:]) for row in app.dataframe[1].value.values]  # noqa: E731
    app.button[1].click().run()
    assert (rows(), app.text_input[1].value) == (["-1", "0-"], "OK,FAIL")
    app.text_input[1].set_value("fail, ok").run()
    assert rows() == ["-0", "1-"]
    buttons(app)["Forget my choices"].click().run()
    assert "has the value 'OK'" in plain(app.warning[0])


def test_one_click_moves_a_file_from_the_wires_to_the_table():
    drawn = diodes.generate(nodes=4, seed=3)
    app = opened(drawn, wires=Source("data.csv", ROWS.encode()))
    buttons(buttons(app)["Use as the table"].click().run())["Use this puzzle"].click().run()
    assert on_board(app) == replace(drawn, table=SQUARE.table)
