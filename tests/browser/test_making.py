"""From a teacher's street map to a puzzle that is played, duelled, printed and animated."""

import re
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

import diodes
from diodes.files import link
from diodes.model.reachability import Circuit
from tests.browser.playing import heading, place, sentence
from tests.game.playing import solutions_by_clingo
from tests.support import SQUARE

TWO_WAY = [("Mill", "Market"), ("Market", "Station"), ("Church", "Bridge")]
ONE_WAY = [
    *[("Station", "Harbour"), ("Harbour", "Bridge"), ("Bridge", "Market"), ("School", "Mill")],
    *[("School", "Church"), ("Park", "School"), ("Park", "Mill")],
]
NETWORK = diodes.Network(sorted({*sum(TWO_WAY + ONE_WAY, ())}), TWO_WAY + ONE_WAY)
DIODES = [street[::-1] for street in ONE_WAY]
TOWN = diodes.Puzzle(NETWORK, Circuit(NETWORK, DIODES).table(), title="Old town", answer=DIODES)


def downloaded(visitor, name):
    with visitor.settle().page.expect_download() as started:
        visitor.press(name)
    return Path(started.value.path())


def test_a_street_map_is_graded_made_into_a_puzzle_printed_and_played(visitor):
    page, grade = visitor.open("build").page, visitor.page.locator(".findings .grade")
    visitor.load(TOWN)
    expect(grade).to_contain_text("Level: easy. Hardest rule: direct. Too many solutions")
    visitor.press("Make a puzzle").settle()
    page.get_by_text("Keep mine").click()
    visitor.press("Make it")
    expect(page.get_by_text("Medium, with one solution: 4 diodes to find")).to_be_visible()
    expect(grade).to_have_text("Level: medium. Hardest rule: leak.")
    assert "Old town" in PdfReader(downloaded(visitor, "Worksheet")).pages[0].extract_text()
    visitor.close_popover()
    made = visitor.saved()
    assert solutions_by_clingo(made) == [set(DIODES)]
    assert visitor.press("Undo").settle().saved().question == TOWN.question
    visitor.press("Redo").settle().page.reload()
    visitor.settle().press("Make a puzzle").press("Play it")
    expect(heading(visitor)).to_have_text("Old town")
    place(visitor, set(DIODES) - set(made.given_blocked))
    expect(page.get_by_role("region", name="Result")).to_be_visible()

    visitor.open("build").press("Make a puzzle").press("Duel")
    expect(heading(visitor)).to_have_text("Duel: Old town")
    visitor.half("Station", "Harbour").click()
    expect(page.get_by_label("Both ways", exact=True)).to_be_disabled()
    page.get_by_label("Sta→Har", exact=True).click()
    expect(sentence(visitor.press("Call it"))).to_contain_text("You were right")
    page.reload()
    expect(sentence(visitor)).to_contain_text("You were right")


def test_a_duel_on_a_puzzle_with_several_solutions_is_declined(visitor):
    page = visitor.open(f"game/?puzzle={link.encode(SQUARE, False)}#duel").page
    expect(
        page.get_by_text(re.compile("needs one solution, and that puzzle has several"))
    ).to_be_visible()


def test_solve_and_the_class_page_save_one_run_as_a_gif(visitor):
    gif = downloaded(visitor.open("solve"), "GIF")
    assert Image.open(gif).n_frames > 50
    assert gif.stat().st_size < 5_000_000
    page = visitor.open("class?view=slides").page
    with page.expect_download() as started:
        page.get_by_role("button", name="Download the GIF").click()
    assert Path(started.value.path()).read_bytes() == gif.read_bytes()
