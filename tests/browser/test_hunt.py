"""The fault hunt, as a player and a teacher meet it."""

import datetime
import json
import re
from collections import Counter
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from diodes.game.hunt.hunt import WRONG_COST, Hunt
from diodes.ui.shell.examples import example
from tests.browser.harness import centre
from tests.browser.playing import (
    TOUCH,
    declare,
    from_menu,
    heading,
    load,
    new_hunt,
    place,
    probe,
    progress,
    sentence,
    share_link,
    stars,
    with_saved,
)
from tests.game.test_hunt import currents, dealt
from tests.support import SAMPLES

SAVED = "Object.entries(localStorage).sort()"


def shows(player, cost, hunt):
    expect(player.page.locator(".counts")).to_have_text(f"You {cost} Par {hunt.par}")


def test_a_newcomer_on_a_phone_is_taught_errs_wins_and_reviews(visit):
    phone = visit(**TOUCH).open("game/#hunt")
    page, words = phone.page, sentence(phone)
    expect(words).to_contain_text(re.compile("as few measurements as you can.*called par"))
    while told := re.search(r"Touch (\w), then (\w)", words.inner_text()):
        for node in told.groups():
            phone.node(node).tap()
    page.locator(".half.wanted").tap()
    phone.press("Declare")
    expect(words).to_contain_text("Found in 3!")

    new_hunt(phone, "Medium", 1)
    hunt = dealt("medium", 1)
    truth, planned = currents(hunt, hunt.faults), currents(hunt, ())
    surprise = min(truth ^ planned)
    cell = phone.cell(*map(hunt.network.node_index.get, surprise))
    phone.press("Table")
    cell.tap()
    expect(phone.caption).to_contain_text("Tap again to measure")
    shows(phone, 0, hunt)
    cell.tap()
    meter = rf"plan {surprise in planned:d}≠meter {surprise in truth:d}"
    expect(page.locator(".meter")).to_contain_text(re.compile(meter))
    suspects = hunt.suspects({surprise: surprise in truth})
    expect(words).to_contain_text(f"{len(suspects)} suspects left")
    probe(phone.press("Table"), [surprise])
    shows(phone, 1, hunt)

    idle = next(arc for arc in hunt.network.arcs if surprise not in currents(hunt, [arc]) ^ planned)
    declare(phone, [idle])
    expect(words).to_contain_text(f"Not yet: your marks do not explain {'→'.join(surprise)}")
    wrong = next(faults for faults in suspects.explanations() if not hunt.is_right(faults))
    declare(phone.press("Unmark"), wrong)
    expect(words).to_contain_text("Wrong")
    phone.press("Declare").open("game/#hunt")
    shows(phone, 1 + WRONG_COST, hunt)

    declare(phone.press("Unmark"), hunt.faults)
    assert stars(phone) == ["Par", "No waste"]
    result = page.get_by_label("Your result").input_value()
    assert f"Medium hunt no. 1\n★☆★ · found in 4, par {hunt.par}\n" in result
    assert "→" not in result
    phone.press("Review")
    expect(words).to_contain_text(f"You declared while {len(suspects) - 1} suspects remained")
    skill, luck = map(float, re.findall(r"\d+\.\d", words.inner_text()))
    assert round(luck - skill, 1) == hunt.par - 4
    solver = page.get_by_role("list", name="Solver").locator("span").all_inner_texts()
    assert solver == ["→".join(cell) for cell in hunt.solver_readings]
    phone.press("Go on")
    expect(words).to_contain_text(f"Best was {solver[0]}")

    new_hunt(phone, "Medium", 1)
    declare(phone.press("Play again"), hunt.faults)
    expect(words).to_contain_text("seen this hunt before")
    assert stars(phone, 0) == []
    expect(progress(phone)).to_contain_text("Hunts: you 1, solver 0")
    phone.press("Close")

    new_hunt(phone, "Expert", 7)
    probe(phone, ["CK"])
    expect(phone.caption).to_contain_text("from C to K")
    phone.press("Table")
    for _ in range(2):
        phone.cell(11, 2).tap()
    expect(page.locator(".meter")).to_contain_text("L→C")
    expect(words).to_contain_text("L→C is")


def test_the_daily_hunt_by_keyboard_and_hints_keeps_plays_streak_but_is_no_duel(visitor):
    visitor.context.clock.set_fixed_time(datetime.datetime(2026, 12, 25, 12))
    page, hunt = visitor.open("game/#hunt").page, dealt("hard", 20261225)
    new_hunt(visitor, "Hunt of the day")
    expect(page.locator(".half.suspect")).to_have_count(0)
    first, *rest = hunt.solver_readings
    for node in first:
        visitor.node(node).press("Enter")
    shows(visitor, 1, hunt)
    for cell in rest:
        page.keyboard.press("h")
        expect(sentence(visitor)).to_contain_text(f"Measure {'→'.join(cell)}. Of ")
        page.keyboard.press("h")
    for key in "hhd":
        page.keyboard.press(key)
    expect(sentence(visitor)).to_contain_text(re.compile(f"Found in {hunt.par}! .* not counted"))
    assert visitor.diodes() == set(hunt.plan) ^ set(hunt.faults)

    visitor.context.clock.set_fixed_time(datetime.datetime(2026, 12, 26, 12))
    new_hunt(visitor, "Hunt of the day")
    visitor.button("Give up").dblclick()
    page.get_by_role("dialog").get_by_role("button", name="Give up").click()
    expect(sentence(visitor)).to_contain_text("It was a")
    visitor.press("Play again")
    expect(sentence(visitor)).to_contain_text("this go is practice")
    declare(visitor, dealt("expert", 20261226).faults)
    expect(sentence(visitor)).to_contain_text("Found in 0! You had seen this hunt before")
    assert stars(visitor, 0) == []
    expect(progress(visitor)).to_contain_text(re.compile("1 day streak.*Hunts: you 0, solver 1"))


def test_version_1_saves_open_and_travel_in_a_progress_file_that_is_checked(visit):
    saves = {"hunt": "hunt-v1.json", "hunt-shelf": "hunt-shelf-v1.json", "game": "game-v2.json"}
    sender, medium = with_saved(visit(), **saves).open("game/#hunt"), dealt("medium", 1)
    shows(sender, 2 + WRONG_COST, medium)
    progress(sender)
    text = sender.download("Download progress")
    assert Counter(game["mode"] for game in json.loads(text)["games"]) == {"puzzle": 1, "hunt": 2}

    receiver = visit().open("game/#hunt")
    progress(receiver)
    before = receiver.page.evaluate(SAVED)
    for damage in [('"mostFaults":2', '"mostFaults":9'), ('"cell":[', '"cell":[99,')]:
        expect(load(receiver, text.replace(*damage))).to_contain_text("damaged")
    assert receiver.page.evaluate(SAVED) == before
    for good in (text, (SAMPLES / "progress-v1-hunts.json").read_text(encoding="utf-8")):
        expect(load(receiver, good)).to_contain_text("Loaded")
    expect(receiver.page.locator("dialog[open]")).to_contain_text("Hunts: you 0, solver 1")
    shows(receiver.press("Close"), 2 + WRONG_COST, medium)
    assert receiver.diodes() == sender.diodes() != set(medium.plan)
    from_menu(receiver, "Easy hunt no. 2")
    shows(receiver, 1, dealt("easy", 2))


def test_a_teacher_makes_a_hunt_from_build_and_its_link_gives_the_same_one(visit):
    teacher = visit().open("build")
    teacher.cell(0, 1).click()
    teacher.settle().press("Hunt it").settle()
    expect(heading(teacher)).to_contain_text("hunt no.")
    assert teacher.diodes() == set(example().answer)
    new_hunt(teacher, "Build’s drawing, 2 faults")
    query = urlsplit(share_link(teacher)).query
    student, hunt = visit().open(f"hunt?{query}"), Hunt(example(), 2, int(parse_qs(query)["no"][0]))
    probe(student, hunt.solver_readings)
    declare(student, hunt.faults)
    expect(sentence(student)).to_contain_text("A dead heat")
    student.open("hunt?level=hard&no=x")
    expect(student.page.get_by_role("alert")).to_contain_text("“x” is not a whole number")
    expect(sentence(student)).to_contain_text("A dead heat")


def test_a_verdict_lasts_until_the_next_reading_and_too_many_marks_cost_nothing(visitor):
    hunt = dealt("easy", 1)
    visitor.open("game/?level=easy&no=1#hunt")
    declare(visitor, hunt.network.arcs[:3])
    expect(sentence(visitor)).to_contain_text("too many marks")
    expect(visitor.button("Declare")).not_to_have_class(re.compile("primary"))
    shows(visitor, 0, hunt)
    wrong = next(it for it in hunt.suspects({}).explanations() if it and not hunt.is_right(it))
    declare(visitor.press("Unmark"), wrong)
    expect(sentence(visitor)).to_contain_text("Wrong, which costs 3")
    probe(visitor, list(hunt.solver_readings)[:1])
    shows(visitor, 1 + WRONG_COST, hunt)
    expect(sentence(visitor)).not_to_contain_text("not measured")


def test_a_double_tap_on_declare_keeps_the_result(visit):
    phone, hunt = visit(**TOUCH).open("game/?level=easy&no=1#hunt"), dealt("easy", 1)
    place(phone, hunt.faults)
    spot = centre(phone.button("Declare"))
    for _ in range(2):
        phone.page.touchscreen.tap(*spot)
    expect(phone.page.get_by_role("region", name="Result")).to_be_visible()
    expect(heading(phone)).to_have_text("Easy hunt no. 1")
