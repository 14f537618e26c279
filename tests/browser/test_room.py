"""A teacher and three students, one of them in WebKit, on a server that is killed on the way."""

import csv
import io
import json
import os
import re
import signal
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosedError

from diodes.board.payload import placement_from, puzzle_from
from diodes.game.hunt.hunt import Hunt
from diodes.room.activities.thoughts import call_of
from diodes.room.serving import store
from tests.browser.engine_visitor import EngineVisitor, labelled
from tests.browser.engines import NEEDS, installed, webkit
from tests.browser.harness import PATIENCE, PHONE, Server, eventually
from tests.browser.playing import among_modules
from tests.browser.test_accessibility import FAULTS, axe_script
from tests.room.teaching import Student, Teacher
from tests.support import SAMPLES

MARKUP = "<b>=1+1</b> *Ada*"
SMALL_PHONE = {"width": 320, "height": 568}
OVERFLOW = (
    """(it) => Math.max(it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth)"""
)


class Lesson:
    def __init__(self, server, visit, in_webkit):
        self.server, self.teacher = server, visit(server.url).open("class")
        self.projector = self.teacher.page
        self.ada = visit(server.url, viewport=PHONE, has_touch=True)
        self.ben = visit(server.url, viewport=SMALL_PHONE, has_touch=True)
        self.iphone = EngineVisitor(in_webkit, server.url, PHONE)

    def stored(self):
        """The answer is on the server alone."""
        [path] = Path(self.server.rooms.name).glob("room-*.json")
        return store.decoded(path.read_bytes())

    def says(self, text):
        expect(self.projector.locator(".room-footer > p")).to_contain_text(text)

    def press(self, label):
        self.projector.locator(".room").get_by_role("button", name=label).first.click()

    def from_menu(self, entry):
        self.projector.locator(".room summary").click()
        self.projector.get_by_text(entry).click()

    def counts(self, tile, count):
        expect(self.projector.locator(f"[data-tile='{tile}'] strong")).to_have_text(str(count))

    def fits(self):
        for page, selector in [
            (self.projector, "[data-testid=stMain]"),
            (self.projector, ".board.room"),
            (self.ben.page, ".student-bar"),
        ]:
            assert page.locator(selector).evaluate(OVERFLOW) == 0, selector

    def begin(self, name, shown):
        if self.stored().activity:
            self.press("Move on")
        self.press(name)
        self.press("Start")
        expect(self.projector.locator(shown)).to_be_visible()
        eventually(lambda: getattr(self.stored().activity, "NAME", None), name)
        activity = self.stored().activity
        return activity, puzzle_from(activity.data).network


def gather(lesson):
    expect(lesson.projector.locator(".closed-off")).to_contain_text("app --classroom")
    lesson.press("Open a room")
    expect(lesson.projector.locator(".room-code")).to_have_text(re.compile("^[A-Z]{4}$"))
    code, page = lesson.stored().code, lesson.ada.page
    page.goto(f"{lesson.server.url}/join?code=AAAA")
    expect(page.get_by_role("alert")).to_contain_text("No room has the code AAAA")
    page.get_by_label("Room code").fill(code.lower())
    page.keyboard.press("Enter")
    expect(page.get_by_text("You are in.")).to_be_visible()
    assert lesson.ada.traffic.socket is None
    lesson.iphone.open(f"join?code={code}").see(".poster", "You are in.")
    page.goto(f"{lesson.server.url}/Join/")
    expect(page.get_by_text(f"This is room {code}.")).to_be_visible()
    lesson.from_menu("Let students type names")
    lesson.ada.press("Change name").page.get_by_role("textbox").fill(MARKUP)
    page.keyboard.press("Enter")
    expect(lesson.projector.locator(".names li").last).to_have_text(MARKUP)
    lesson.ben.page.goto(f"{lesson.server.url}/join?code={code}")
    expect(lesson.ben.page.get_by_text("You are in.")).to_be_visible()


def race(lesson):
    activity, network = lesson.begin("Class against the solver", ".tiles")
    ada, ben, iphone = lesson.ada, lesson.ben, lesson.iphone
    first, second, *rest = placement_from(network, activity.answer)
    ben.press("I’m stuck")
    lesson.counts("in the race", 3)
    ben.page.goto(f"{lesson.server.url}/_stcore/health")
    expect(ada.button("Hint")).to_be_in_viewport(ratio=1)
    ada.half(*first).tap()
    iphone.click(labelled("Diode against {}→{}".format(*first)))
    expect(lesson.projector.locator(".moves")).to_have_text("2 moves")

    lesson.counts("stuck", 1)
    ben.page.goto(f"{lesson.server.url}/join")

    lesson.server.__exit__()
    lesson.says("The app is not answering")
    ada.half(*second).tap()
    lesson.server.__enter__()
    expect(lesson.projector.locator(".moves")).to_have_text("3 moves")
    ada.page.reload()
    eventually(lambda: ada.diodes(".play"), {first, second})
    lesson.teacher.open("class")
    lesson.press("Forbid hints")
    expect(ada.page.get_by_role("button", name="Hint", exact=True)).to_be_hidden()
    assert lesson.teacher.diodes() == set()

    lesson.press("Show the class’s diodes")
    lesson.says("1 of the 2 who have moved blocks {}→{}".format(*second))
    lesson.press("Vote on")
    lesson.press("Pause")
    expect(ada.button("Blocked")).to_be_disabled()
    lesson.press("Resume")
    ada.press("Blocked")
    assert ada.diodes(".voting") == {first, second}
    iphone.click(".voting .actions button", "Open")
    expect(lesson.projector.locator(".side")).to_contain_text("2 of 3")
    stages = {"Close the vote": "convince", "Vote again": "change your mind"}
    for label, outcome in [*stages.items(), ("Close the vote", "show of hands")]:
        lesson.press(label)
        lesson.says(outcome)
    lesson.press("Show the reason")
    sentence = lesson.projector.locator(".room-footer > p")
    expect(sentence).not_to_contain_text("show of hands")
    while "{}→{} is".format(*second) not in sentence.inner_text() or "Go on" in footer(lesson):
        before = sentence.inner_text()
        lesson.press("Go on")
        expect(sentence).not_to_have_text(before)
    expect(ada.page.get_by_text("Right! You voted blocked.")).to_be_visible()
    lesson.press("Back to the race")
    expect(ada.page.get_by_text("Right! You voted blocked.")).to_be_hidden()
    for arc in rest:
        ada.half(*arc).tap()
    lesson.counts("done", 1)
    eventually(lambda: len(lesson.stored().activity.wins), 1)
    minutes, seconds = divmod(lesson.stored().results()[1][4], 60)
    expect(ada.page.locator(".race-verdict")).to_contain_text(f"{minutes}:{seconds:02}, 1st in the")
    lesson.press("Hide them")
    lesson.press("Show the answer")
    assert lesson.teacher.diodes() == set()
    lesson.press("Yes, show the answer")
    eventually(lesson.teacher.diodes, {first, second, *rest})


def duel(lesson):
    activity, network = lesson.begin("Duel with the solver", ".class-duel")
    ada, iphone = lesson.ada, lesson.iphone
    u, v = network.wires[2]
    ada.half(u, v).tap()
    lesson.press(f"Pick {u}–{v}")
    truth = ["Both ways", f"{v}→{u} only", f"{u}→{v} only", "Dead"][call_of(2, activity.answer)]
    ada.press(truth)
    iphone.see(".calling .sentence", "picked")
    iphone.click(".calling .actions button", truth)
    expect(lesson.projector.locator(".side")).to_contain_text("2 of 3")
    lesson.press("Close the vote")
    lesson.press("Show the truth")
    iphone.see(".calling .sentence", "Right!")
    ada.page.reload()
    expect(ada.page.locator(".desk-score")).to_contain_text("You 1")


def footer(lesson):
    return lesson.projector.locator(".room-footer").inner_text()


def be_the_solver(lesson):
    activity, network = lesson.begin("Be the solver", ".wall")
    lesson.says("0 of 3 have handed in")
    eventually(lambda: 0 in lesson.stored().activity.arrivals, True)
    copy = lesson.stored().activity.deals[0].hands[0]
    rounded = {arc for arc, value in enumerate(activity.now.x[copy]) if value >= 0.5}
    there_and_back = [network.arcs[0]] * 2
    for arc in [
        *there_and_back,
        *placement_from(network, rounded ^ set(activity.now.cheapest[copy])),
    ]:
        lesson.ada.half(*arc).tap()
    lesson.ada.page.get_by_role("button", name="Hand it in").tap()
    expect(lesson.ada.page.get_by_text("That is the cheapest mend")).to_be_visible()
    lesson.says("1 of 3 have handed in")
    lesson.teacher.button("Concur").dblclick(delay=150)
    lesson.iphone.see(".desk", "the computer’s was used")
    expect(lesson.ada.page.get_by_text("Your mend was used.")).to_be_visible()
    lesson.press("Let the computer run on")
    lesson.says("after 1 round by the class")


def hunt(lesson):
    activity, network = lesson.begin("Fault hunt", ".class-hunt")
    ada, iphone = lesson.ada, lesson.iphone
    iphone.see(".hunting")
    for node in network.nodes[:2]:
        iphone.click(labelled(f"Node {node}"))
    lesson.press("Measure {}→{}".format(*network.nodes[:2]))
    lesson.counts("measurements used", 1)
    faults = placement_from(network, activity.secret.faults)
    innocent = next(arc for arc in network.arcs if not Hunt(*case_of(activity)).is_right([arc]))
    lesson.press("Vote on the faults")
    expect(ada.page.get_by_text("Name the faults")).to_be_visible()
    ada.half(*innocent).tap()
    ada.press("Send")
    lesson.press("Declare")
    lesson.says("Wrong")
    lesson.press("Vote on the faults")
    expect(ada.page.get_by_text("they were wrong. Mark others.")).to_be_visible()

    lesson.server.__exit__()
    expect(ada.page.get_by_text("Reconnecting")).to_be_visible()
    for arc in faults:
        ada.half(*arc).tap()
    ada.press("Send")
    expect(ada.page.get_by_text("It is kept on this phone")).to_be_visible()
    ada.page.goto("about:blank")
    lesson.server.__enter__()
    ada.page.goto(f"{lesson.server.url}/join")
    expect(lesson.projector.locator(".side")).to_contain_text("1 of 3")
    lesson.press("Declare")
    lesson.says("Found:")
    expect(ada.page.get_by_text("Your own guess was right.")).to_be_visible()
    iphone.see(".hunting p", "You sent no guess")


def case_of(hunt):
    return hunt.puzzle, hunt.most_faults, hunt.secret.seed


def remove_and_download(lesson):
    name = lesson.ben.page.locator(".student-name").inner_text().strip("\u2068\u2069")
    lesson.press("Students")
    row = lesson.projector.locator(".roll li", has_text=name)
    row.get_by_role("button", name="Remove").click()
    expect(lesson.ben.page.get_by_text("taken you out")).to_be_visible()
    row.get_by_role("button", name="Let back in").click()
    expect(lesson.ben.page.get_by_text("Hunt over")).to_be_visible()
    lesson.press("Done")
    with lesson.projector.expect_download() as started:
        lesson.from_menu("Download results")
    lines = Path(started.value.path()).read_text(encoding="utf-8-sig").splitlines()
    _, ada, _, ben = csv.reader(lines)
    assert (ada[1], ada[3], ada[-1], ben[0], ben[3]) == (MARKUP, "yes", "yes", name, "no")
    with lesson.projector.expect_download() as started:
        lesson.from_menu("Results for Excel")
    book = load_workbook(io.BytesIO(Path(started.value.path()).read_bytes()))
    cells = [[str(cell or "") for cell in row[:4]] for row in book["Results"].values]
    assert cells == [row[:4] for row in csv.reader(lines)]
    lesson.ben.open("class")
    expect(lesson.ben.button("Open a room")).to_be_visible()


def saves_match_their_samples(lesson):
    samples = json.loads((SAMPLES / "rooms-v2" / "browser.json").read_text(encoding="utf-8"))
    stored = {}
    for page in (lesson.projector, lesson.ada.page):
        stored |= page.evaluate("({ ...localStorage })")
    for key, sample in samples.items():
        saved = json.loads(stored[f"diodes.{key}"])
        assert (saved["version"], saved.keys()) == (sample["version"], sample.keys())


def end_with_ctrl_c(server):
    student = Student(server.url, Teacher(server.url).code)
    student.sees()
    # The room's own refusal would be a message. This one comes before the frame has been read.
    with suppress(ConnectionClosedError):
        student.socket.send("x" * 100_000)
    with pytest.raises(ConnectionClosedError):
        student.socket.recv(PATIENCE / 1000)
    if sys.platform != "win32":
        server.process.send_signal(signal.SIGINT)
        server.process.wait(PATIENCE / 1000)


def test_a_lesson(visit):
    if not installed("webkit"):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(f"THE ROOM WAS NOT TRIED IN BROWSERS: it needs {' and '.join(NEEDS['webkit'])}.")
    with Server() as server, webkit() as in_webkit:
        lesson = Lesson(server, visit, in_webkit)
        for part in (gather, race, duel, be_the_solver, hunt):
            part(lesson)
            lesson.fits()
            for page in (lesson.projector, lesson.ada.page):
                page.evaluate(f"() => {{ if (!window.axe) {{ {axe_script()} }} }}")
                assert page.evaluate(FAULTS) == []
        remove_and_download(lesson)
        saves_match_their_samples(lesson)
        end_with_ctrl_c(server)
    assert "Traceback" not in server.output


def test_with_no_phones_a_clicker_and_a_show_of_hands_play_a_duel(visitor):
    page, saved = visitor.open("class").page, SAMPLES / "rooms-v1" / "browser.json"
    choice = json.loads(saved.read_text(encoding="utf-8"))["room-choice"]
    page.evaluate("(it) => { localStorage['diodes.room-choice'] = it }", json.dumps(choice))
    visitor.open("class")
    expect(page.get_by_role("button", name="Fault hunt")).to_have_attribute("aria-pressed", "true")
    page.get_by_role("button", name="Duel with the solver").click()
    visitor.press("Present")
    onward = page.locator(".room-footer > .row .primary[aria-disabled=false]")
    while (label := onward.inner_text()) != "Next activity":
        page.keyboard.press("PageDown")
        expect(page.locator(".room-footer > .row .primary")).not_to_have_text(label)
        if visitor.button("Call it").is_visible():
            page.keyboard.press("4")
        assert page.locator(".board.room").evaluate(OVERFLOW) == 0
    expect(page.locator(".result")).to_have_text(re.compile("wins|draw"))


@pytest.mark.parametrize(
    ("check", "advice"),
    [
        ({"json": {"isWelcome": False, "host": "localhost"}}, "pass on the Host header"),
        ({"json": {"isWelcome": True}}, "must allow WebSockets"),
        ({"status": 404}, "at the root of its address"),
        ({"status": 502}, "not answering"),
    ],
    ids=["host", "sockets", "path", "down"],
)
def test_a_refused_socket_says_why(visitor, check, advice):
    page = visitor.page
    visitor.context.route("**/room/check*", lambda route: route.fulfill(**check))
    visitor.open("class").page.evaluate(
        """() => { WebSocket = class extends WebSocket {
            constructor(address, ...more) { super(address.replace("/room/", "/none/"), ...more); }
        } }"""
    )
    visitor.press("Open a room")
    expect(page.locator(".room-footer > p")).to_contain_text(advice)


def test_a_set_game_that_version_1_saved_goes_on_with_its_history(browser):
    script = """async (saved) => {
        const { FixedGame } = await import("/game/puzzle/fixed.js");
        localStorage["diodes.fixed-game"] = saved;
        const [reports, { id, deal }] = [[], JSON.parse(saved).game];
        const begin = () => {
            const game = new FixedGame((report) => reports.push(report));
            game.show({ id, puzzle: deal.puzzle });
            return game;
        };
        begin().element.querySelector("[aria-label=Undo]").click();
        begin();
        return reports;
    }"""
    with among_modules(browser) as page:
        reports = page.evaluate(script, (SAMPLES / "fixed-game-v1.json").read_text("utf-8"))
    assert [(it["blocked"], it["opened"]) for it in reports] == [([0], [3]), ([0], []), ([0], [])]
