import random

import networkx as nx
from playwright.sync_api import expect

import diodes
from tests.browser.harness import PHONE, eventually
from tests.browser.playing import shared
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
    eventually(visitor.rows, SQUARE.table.rows)
    expect(visitor.page.locator(".preview .network")).to_contain_text("D")
    visitor.settle().press("Use this puzzle").settle()
    eventually(visitor.rows, SQUARE.table.rows)

    visitor.go("Verify")
    expect(visitor.status).to_contain_text("Verified")
    visitor.settle().press("Export")
    workbook = fetched(visitor, "All in one workbook (xlsx)", tmp_path)
    assert diodes.convert(workbook).puzzle == SQUARE
    assert not broken_by_networkx(SQUARE, diodes.load_placement(workbook, SQUARE.network))


def test_a_link_too_long_to_scan_or_to_serve_still_opens(visit):
    phone = visit(viewport=PHONE)
    for letters in (200, 2000):
        names = [random.Random(seed).randbytes(letters).hex() for seed in range(4)]
        puzzle = diodes.Puzzle.from_graph(nx.cycle_graph(names), {(names[0], names[2]): False})
        shared(phone, puzzle).press("Share")
        expect(phone.page.get_by_text("too long for a QR code")).to_be_in_viewport()
        friend = visit()
        friend.page.goto(phone.page.get_by_role("textbox", name="Link").input_value())
        assert friend.settle().rows() == puzzle.table.rows


def test_a_question_about_marks_and_one_click_for_directions(visitor):
    visitor.open("build").press("Open").settle().press("Wires and a table…").settle()
    for part, text in (
        ("wires", "| Up | Down |\n|-|-|\n| tap | sink |\n| sink | drain |"),
        ("table", "from,to,result\ntap,drain,OK\ndrain,tap,FAIL"),
    ):
        visitor.page.get_by_label(f"Pasted {part}").fill(text)
        visitor.page.keyboard.press("Control+Enter")
        visitor.settle()
    visitor.page.get_by_role("button", name="Read it with 'OK' for current").click()
    visitor.settle().page.get_by_text("Keep the wires’ directions").click()
    diodes = {("sink", "tap"), ("drain", "sink")}
    eventually(lambda: visitor.diodes(".preview"), diodes)
    visitor.settle().press("Use this puzzle").settle()
    visitor.page.reload()
    eventually(visitor.settle().rows, ("-?1", "?-?", "0?-"))
    eventually(visitor.diodes, diodes)
