"""Given arcs: locked in Build, and fixed on every other board."""

import re
from dataclasses import replace

from playwright.sync_api import expect

import diodes
from diodes.files.link import encode
from tests.browser.harness import PHONE, centre, eventually
from tests.game.playing import solutions_by_clingo
from tests.support import SAMPLES

PLAIN = diodes.load(SAMPLES / "puzzle-v1.json")
GIVING = diodes.load(SAMPLES / "puzzle-v2.json")


def padlocks(visitor):
    script = "(all) => all.map((half) => [half.ariaLabel, half.dataset.given])"
    found = visitor.page.locator(".half:has(.padlock)").evaluate_all(script)
    return {tuple(name.split()[-1].split("→")): state == "blocked" for name, state in found}


def test_build_locks_by_mouse_and_keyboard_and_keeps_it_through_undo_and_a_reload(visitor):
    page = visitor.open(f"build?puzzle={encode(PLAIN, True)}").page
    headline = page.locator(".findings strong").first
    expect(headline).to_have_text(f"There are {len(solutions_by_clingo(PLAIN, most=0))} solutions.")
    visitor.press("Lock").half("B", "A").click()
    visitor.half("A", "B").click()
    visitor.press("Draw").half("C", "B").press("l")
    assert padlocks(visitor) == GIVING.given
    expect(headline).to_have_text(
        f"There are {len(solutions_by_clingo(GIVING, most=0))} solutions."
    )
    visitor.half("B", "A").click()
    expect(visitor.caption).to_contain_text("B→A is locked as blocked")
    assert visitor.diodes() == set(PLAIN.answer)
    page.reload()
    eventually(visitor.saved, GIVING)
    with page.expect_download() as picture:
        page.get_by_text("Picture", exact=True).click()
        page.get_by_role("button", name="SVG").click()
    assert ">given<" in picture.value.path().read_text(encoding="utf-8")
    visitor.press("Undo")
    eventually(visitor.saved, replace(GIVING, given_open=[("A", "B")]))


def test_a_finger_locks_an_arc_and_a_large_network_locks_from_its_list(visit):
    phone = visit(viewport=PHONE, has_touch=True).open(f"build?puzzle={encode(PLAIN, True)}")
    phone.button("Lock").tap()
    phone.half("B", "A").tap()
    assert padlocks(phone) == {("B", "A"): True}
    large = diodes.generate("ring", 30, hidden=1)
    phone.open(f"build?puzzle={encode(large, True)}").press("Lock")
    expect(phone.button("Diode")).to_be_disabled()
    expect(phone.page.locator(".large-network")).to_contain_text("Padlocks mark 1 given direction.")
    expect(phone.page.locator(".findings")).to_contain_text("There are over 1,000 solutions.")
    arc = large.network.nodes[:2]
    eventually(lambda: phone.saved().given, {arc: arc in large.answer})


def test_the_game_starts_from_the_givens_and_no_gesture_changes_one(visitor):
    page = visitor.open(f"game/?puzzle={encode(GIVING)}").page
    eventually(lambda: padlocks(visitor), GIVING.given)
    for gesture in (
        lambda: visitor.half("B", "A").click(),
        lambda: visitor.half("A", "B").click(),
        lambda: visitor.half("A", "B").click(button="right"),
        lambda: visitor.half("C", "B").press("Enter"),
        lambda: visitor.drag(centre(visitor.half("B", "A")), centre(visitor.half("A", "B"))),
    ):
        gesture()
        expect(page.get_by_text(re.compile("is given as .*, so it cannot change"))).to_be_visible()
        assert visitor.diodes() == {("B", "A")}
        page.keyboard.press("Escape")
    expect(visitor.button("Undo")).to_be_disabled()
    visitor.half("B", "C").click()
    page.reload()
    eventually(visitor.diodes, {("B", "A"), ("B", "C")})
    visitor.half("Zoë", "A").click()
    expect(page.get_by_text("Solved! Every clue is true.")).to_be_visible()
    visitor.open(f"game/?puzzle={encode(PLAIN)}")
    eventually(lambda: page.locator(".half").count(), 8)
    assert (visitor.diodes(), padlocks(visitor)) == (set(), {})


def test_solve_and_verify_keep_to_the_givens(visitor):
    page = visitor.open(f"solve?puzzle={encode(GIVING)}&method=paper&seed=1").page
    assert padlocks(visitor) == GIVING.given
    assert page.locator(".contradicted").count() == 0
    assert diodes.verify(GIVING, visitor.play_out().diodes())
    graph = visitor.open(f"verify?puzzle={encode(GIVING)}&show=hand&hand=0.2.6").graph()
    expect(visitor.status).to_contain_text("Verified")
    expect(graph.locator("#given")).to_be_visible()
    graph.evaluate("graph.channel.postMessage({ pick: { arc: 1 } })")
    expect(visitor.caption).to_have_text("B→A is given as blocked, so it cannot change.")
    assert graph.evaluate("graph.blocked") == [1, 2, 6]
    assert visitor.result()["blocked"] == [list(arc) for arc in GIVING.answer]
