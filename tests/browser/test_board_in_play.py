"""Playing on the network: its clues, gestures, notes and trials, and its fit on a phone."""

import networkx as nx
import pytest
from playwright.sync_api import expect

from diodes.game.levels import LEVELS
from tests.browser.harness import centre
from tests.browser.playing import MEDIUM, TOUCH, clue, hold, place, sentence, shared, stars, swipe
from tests.game.playing import graded
from tests.support import open_graph

HARD = graded("hard", 17, 2)
PUZZLES_A_LEVEL = 50
# Each puzzle is looked at as it opens, and with its first hint's reason on the screen.
MISFITS = """async ([level, count]) => {
    const host = document.querySelector(".st-key-board-game");
    const root = [...(host?.querySelectorAll("*") ?? [])].find((it) => it.shadowRoot)?.shadowRoot;
    const all = (selector) => [...(root ?? document).querySelectorAll(selector)];
    async function until(isSo) {
        for (const end = Date.now() + 40_000; !isSo(); await new Promise((go) => setTimeout(go)))
            if (Date.now() > end) throw new Error(`Never: ${isSo}`);
    }
    const faults = new Set();
    function look(number) {
        const controls = all(".game-frame :is(button, [role=button])");
        for (const it of [...controls, ...all(".sentence, .network")]) {
            const { left, top, right, bottom, width, height } = it.getBoundingClientRect();
            const name = `${number}: ${it.ariaLabel ?? it.className}`;
            if (!width && !it.matches(".clue, .hint, .half, [title=Undo]")) continue;
            if (Math.min(left, top, innerWidth - right, innerHeight - bottom) < -4)
                faults.add(`${name} is out of view`);
            if (controls.includes(it) && Math.min(width, height) < 31.9)
                faults.add(`${name} is ${width} by ${height}`);
        }
        for (const it of all(".game-stage, .clues, .sentence, .actions")) {
            if (it.scrollHeight > it.clientHeight + 2 || it.scrollWidth > it.clientWidth + 2)
                faults.add(`${number}: ${it.className} scrolls`);
        }
    }
    for (let number = 1; number <= count; number++) {
        location.hash = `#puzzle?level=${level}&no=2-${number}`;
        await until(() => all("h1")[0].textContent.endsWith(`2-${number}`));
        look(number);
        const [hint] = all(".hint");
        hint.click();
        await until(() => all(".sentence")[0].textContent !== "Thinking…");
        hint.click();
        look(number);
    }
    return [...faults];
}"""


def lit(player):
    return {name.removeprefix("Node ") for name in player.attributes(".node.lit", "aria-label")}


def opened(player):
    names = player.attributes(".half.open", "aria-label")
    return {tuple(name.split()[-1].split("→")) for name in names}


@pytest.mark.parametrize(
    ("path", "size", "count"),
    [("game/", (390, 664), PUZZLES_A_LEVEL), ("game/", (664, 390), 10), ("", (390, 664), 10)],
    ids=["upright", "sideways", "in the app"],
)
def test_all_of_a_graded_puzzle_fits_a_phone(visit, path, size, count):
    phone = visit(**TOUCH).open(path)
    phone.page.set_viewport_size({"width": size[0], "height": size[1]})
    for level in LEVELS:
        assert phone.page.evaluate(MISFITS, [level, count]) == []


def test_a_node_shows_its_clues_and_its_reach_either_way_and_stays_chosen(visit):
    phone, diodes = shared(visit(**TOUCH), HARD), HARD.answer[:6]
    measured, names = HARD.table.measurements, HARD.network.nodes
    expect(phone.page.get_by_role("list", name="Clues").get_by_role("listitem")).to_have_count(
        len(measured)
    )
    phone.node("G").tap()
    place(phone, diodes)
    graph = open_graph(HARD.network, diodes)
    for current, kind in [(True, "must"), (False, "must-not")]:
        tags = {
            tuple(names[int(i)] for i in it.split(","))
            for it in phone.attributes(f".tag.{kind}", "data-clue")
        }
        assert tags == {cell for cell in measured if "G" in cell and measured[cell] == current}
    assert lit(phone) == {"G", *nx.descendants(graph, "G")}
    phone.node("G").tap()
    assert lit(phone) == {"G", *nx.ancestors(graph, "G")}
    unmet = [cell for cell in measured if nx.has_path(graph, *cell) != measured[cell]]
    flagged = phone.attributes(".node[data-clues]", "aria-label")
    assert {name[-1] for name in flagged} == {node for cell in unmet for node in cell}

    source, target = unmet[0]
    clue(phone, f"{source} must not reach {target}: leaking").tap()
    expect(sentence(phone)).to_contain_text(f"Current leaks from {source} to {target}")
    expect(phone.page.locator("[data-flow]")).to_have_count(
        nx.shortest_path_length(graph, source, target)
    )
    expect(phone.page.get_by_role("grid")).to_be_hidden()
    expect(phone.press("Table").page.get_by_role("grid")).to_be_in_viewport(ratio=0.99)


def test_a_swipe_a_hold_and_a_near_miss(visit):
    phone = shared(visit(**TOUCH), HARD)
    swipe(phone, "B", "A")
    assert (phone.diodes(), opened(phone)) == ({("A", "B")}, {("B", "A")})
    swipe(phone, "A", "B")
    assert (phone.diodes(), opened(phone)) == ({("B", "A")}, {("A", "B")})
    hold(phone.press("Undo"), "D", "E")
    assert (phone.diodes(), opened(phone)) == ({("A", "B")}, {("B", "A"), ("D", "E")})
    x, y = centre(phone.half("C", "F"))
    phone.page.touchscreen.tap(x + 40, y + 8)
    assert phone.diodes() == {("A", "B"), ("C", "F")}
    place(phone, ["CF", "DE"])
    assert (phone.diodes(), opened(phone)) == ({("A", "B")}, {("B", "A")})


def test_a_note_and_a_trial_are_saved_can_be_undone_and_are_no_slips(visitor):
    page, (first, *rest) = shared(visitor, MEDIUM).page, MEDIUM.answer
    source, target = next(it for it in MEDIUM.table.cells() if it not in MEDIUM.table.measurements)
    visitor.press("Note").node(source).click()
    for words in ("reaches", "does not reach"):
        visitor.node(target).click()
        expect(clue(visitor, f"Your note: {source} {words} {target}")).to_be_visible()
    wrong = next(arc for arc in MEDIUM.network.arcs if arc not in MEDIUM.answer)
    place(visitor.press("What if"), [wrong])
    page.reload()
    expect(page.locator(".half.tried")).to_have_count(1)
    expect(page.get_by_role("list", name="Notes").get_by_role("listitem")).to_have_count(1)
    expect(visitor.button("Hint")).to_be_disabled()
    assert visitor.press("Drop").diodes() == set()
    assert visitor.press("Undo").diodes() == {wrong}
    place(visitor.press("Redo").press("What if"), [first])
    expect(visitor.press("Keep").page.locator(".half.tried")).to_have_count(0)
    place(visitor.press("What if"), rest)
    assert "No slips" in stars(visitor)
