from playwright.sync_api import expect

import diodes
from tests.browser.harness import eventually
from tests.support import SQUARE, broken_by_networkx


def fetched(visitor, name, folder):
    with visitor.settle().page.expect_download() as started:
        visitor.press(name)
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def test_from_the_template_to_an_exported_solution(visitor, tmp_path):
    visitor.open("build").press("Open").settle().press("Wires and a table…")
    template = fetched(visitor, "Template", tmp_path)
    visitor.press("Cancel").settle().press("Open").settle()
    visitor.page.locator("input[type=file]").set_input_files(template)
    expect(visitor.page.get_by_text("4 nodes and 4 wires.")).to_be_visible()
    visitor.settle().press("Use this puzzle").settle()
    eventually(visitor.rows, SQUARE.table.rows)

    visitor.go("Verify")
    expect(visitor.status).to_contain_text("Verified")
    visitor.settle().press("Export")
    workbook = fetched(visitor, "All in one workbook (xlsx)", tmp_path)
    assert diodes.convert(workbook).puzzle == SQUARE
    assert not broken_by_networkx(SQUARE, diodes.load_placement(workbook, SQUARE.network))
