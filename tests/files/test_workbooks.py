import datetime
import io
import zipfile

import pytest

import diodes
from tests.files.importing import MATRIX, ROWS, WIRES, cells, read, said, workbook
from tests.support import SQUARE


def edited(content, old, new):
    """The workbook as another program would have saved it."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as given, zipfile.ZipFile(file, "w") as made:
        assert any(old in given.read(name) for name in given.namelist())
        for name in given.namelist():
            made.writestr(name, given.read(name).replace(old, new))
    return file.getvalue()


def test_one_workbook_holds_both_or_each_has_its_own():
    both = read(workbook(Notes="Hello,there", Measurements=MATRIX, Edges=WIRES))
    apart = read(workbook(Sheet1=WIRES), workbook(Sheet1=ROWS))
    assert both.puzzle == apart.puzzle == SQUARE
    assert both.notices == apart.notices == ()


def test_unnamed_sheets_are_told_apart_by_what_they_hold():
    converted = read(workbook(Sheet1="Lab 4", Sheet2=MATRIX, Sheet3=WIRES, Sheet4=""))
    assert converted.puzzle == SQUARE
    assert "wires from the sheet 'Sheet3'" in said(converted)


def test_two_sheets_that_would_both_do_are_refused_unless_one_is_hidden():
    sheets = {"Wires": WIRES, "Monday": ROWS + "A,B,1", "Tuesday": MATRIX}
    with pytest.raises(diodes.InputError, match="'Monday' and 'Tuesday' could each be the table"):
        read(workbook(**sheets))
    hidden = workbook(lambda book: setattr(book["Monday"], "sheet_state", "hidden"), **sheets)
    assert read(hidden).puzzle == SQUARE


def test_numbers_and_booleans_read_as_they_show():
    def pad(book):
        book["Wires"]["A2"].number_format = "000"

    wires = [[datetime.date(2024, 1, 2)], [7, 1.0], [1, 2.5]]
    table = [[], ["", "from", "to", "result"], ["", "007", 1, True], ["", 2.5, "1", 0.0]]
    puzzle = read(workbook(pad, Wires=wires, Table=table)).puzzle
    assert puzzle.table.measurements == {("007", "1"): True, ("2.5", "1"): False}


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["A", datetime.date(2024, 1, 2), 1], "cell B6, there is a date or a time, 2024-01-02"),
        (["A", "B", "#N/A"], "cell C6, there is the spreadsheet error #N/A"),
        (["A", "B", "=C2"], "cell C6, a formula was saved without its value"),
        (["A", "E", 1], "cell B6, 'E' is not in the network"),
        (["A", "C", 0], "rows 2 and 6 disagree"),
    ],
)
def test_faults_name_the_sheet_and_the_cell(row, cause):
    with pytest.raises(diodes.InputError, match=f"w: Sheet 'Table': .*{cause}"):
        read(workbook(Wires=WIRES, Table=[*cells(ROWS), row]))


def test_a_formula_gives_the_value_that_was_saved_with_it():
    content = workbook(Wires=WIRES, Table=[*cells(ROWS), ["A", "B", "=C2"]], Notes=[["=1+1"]])
    calculated = edited(content, b"<f>C2</f><v />", b"<f>C2</f><v>1</v>")
    assert read(calculated).puzzle.table.rows[0] == "-11?"
    assert "may be out of date" in said(read(calculated))
    assert not said(read(edited(calculated, b'fullCalcOnLoad="1"', b"")))
    assert read(edited(content, b'<c r="C6">', b'<c r="C6" t="str">')).puzzle == SQUARE


def test_a_sheet_that_understates_its_size_is_read_whole():
    content = edited(workbook(Wires=WIRES, Table=ROWS), b'ref="A1:C5"', b'ref="A1:C2"')
    assert read(content).puzzle == SQUARE


def test_a_damaged_workbook_is_named_as_one():
    content = workbook(Wires=WIRES, Table=ROWS)
    for damaged in (content[:-40], edited(content, b'r="B2"', b'r="?"')):
        with pytest.raises(diodes.InputError, match="damaged or cut short"):
            read(damaged)


@pytest.mark.parametrize(
    "sheets", [{"Sheet1": WIRES, "Sheet2": ""}, {"Edges": WIRES, "Nodes": "id,x\nA,1\nB,2"}]
)
def test_sheets_that_are_no_table_leave_the_wires_a_hidden_one(sheets):
    puzzle = read(workbook(**sheets)).puzzle
    assert (puzzle.network, puzzle.table.measurements) == (SQUARE.network, {})


@pytest.mark.parametrize("kind", ["xlsx", "fods"])
def test_a_result_that_is_merged_across_two_cells_is_refused(kind):
    def merge(book):
        book["Table"].merge_cells("D2:E2")

    content = workbook(merge, Wires=WIRES, Table=MATRIX)
    if kind == "fods":
        cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>".format
        rows = "".join(
            f"<table:table-row>{''.join(map(cell, it))}</table:table-row>" for it in cells(MATRIX)
        )
        wide = cell(1).replace(">", ' table:number-columns-spanned="2">', 1)
        content = (
            '<?xml version="1.0"?><office:document><office:spreadsheet><table:table>'
            + rows.replace(cell(1) + cell("?"), wide + "<table:covered-table-cell/>")
            + "</table:table></office:spreadsheet></office:document>"
        )
    with pytest.raises(diodes.InputError, match="In cell E2, cells are merged"):
        read(WIRES, content)


def test_a_merged_title_and_merged_blanks_do_no_harm():
    def merge(book):
        book["Table"].merge_cells("A1:E1")
        book["Table"].merge_cells("C6:D6")

    assert (
        read(workbook(merge, Wires=WIRES, Table="Week 3\n" + MATRIX.replace("?", ""))).puzzle
        == SQUARE
    )


def test_strict_xlsx_is_read():
    content = workbook(Wires=WIRES, Table=MATRIX)
    for part in (b"spreadsheetml", b"officeDocument"):
        usual, strict = (
            b"http://schemas.openxmlformats.org/%s/2006/",
            b"http://purl.oclc.org/ooxml/%s/",
        )
        content = edited(content, usual % part, strict % part)
    assert read(content).puzzle == SQUARE


def test_an_unrelated_sheet_is_no_table_but_a_faulty_table_is_refused():
    assert not read(workbook(Wires=WIRES, Settings="setting,value\nvolts,12")).puzzle.table.measured
    with pytest.raises(diodes.InputError, match="'E' is not in the network"):
        read(workbook(Wires=WIRES, Monday=ROWS + "A,E,1"))
