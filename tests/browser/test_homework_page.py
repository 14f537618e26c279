"""Homework on the Class page."""

import io
import json
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from diodes.homework.assignment import dumps, loads
from tests.browser.homework import rows_by_id
from tests.homework.course import ROSTER, code_of, course, roster_of, zipped
from tests.support import SAMPLES

PAGE = "class?view=homework"


def upload(teacher, label, name, content):
    uploader = teacher.settle().page.get_by_test_id("stFileUploader").filter(has_text=label)
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    uploader.locator("input[type=file]").set_input_files(file)


def downloaded(teacher, label):
    with teacher.settle().page.expect_download() as started:
        teacher.press(label)
    return Path(started.value.path()).read_bytes()


def see(teacher, text):
    expect(teacher.page.get_by_text(text).first).to_be_visible()
    teacher.settle()


def test_a_teacher_sets_homework_and_a_reload_keeps_it(visitor):
    teacher = visitor.open(PAGE)
    upload(teacher, "Roster", "class.csv", ROSTER.encode())
    see(teacher, "starting with Red Circle (s1001)")
    teacher.page.get_by_role("combobox", name="Id column").click()
    teacher.page.get_by_role("option", name="Email address").click()
    see(teacher, "example.edu)")
    teacher.page.get_by_role("spinbutton", name="Puzzles each").fill("1")
    teacher.press("Set the homework")
    see(teacher, "Hand it out")
    content = downloaded(teacher, "Download the assignment file")
    assert "rc@example.edu" in loads(content).puzzles

    teacher.page.reload()
    assert downloaded(teacher, "Download the assignment file") == content
    site = zipfile.ZipFile(io.BytesIO(downloaded(teacher, "Download the site")))
    assert loads(content).tags["rc@example.edu"].encode() in site.read("index.html")
    teacher.press("Make sheets to print")
    see(teacher, "Download the sheets")
    assert downloaded(teacher, "Download the key").startswith(b"%PDF")

    teacher.page.get_by_text("Add students").click()
    upload(teacher, "New roster", "class.csv", f"{ROSTER}Grey,Line,s5,gl@example.edu".encode())
    see(teacher, "1 student would join")
    teacher.press("Use this roster")
    expect(teacher.page.get_by_text("1 student would join")).to_have_count(0)
    later = loads(downloaded(teacher, "Download the assignment file"))
    assert list(later.tags.values())[:-1] == list(loads(content).tags.values())


def test_a_teacher_is_refused_then_marks_and_removes_the_copy(visitor):
    teacher = visitor.open(PAGE)
    upload(teacher, "Roster", "class.csv", roster_of(501).encode())
    see(teacher, "501 students")
    teacher.page.get_by_role("spinbutton", name="Puzzles each").fill("20")
    see(teacher.press("Set the homework"), "over the limit of 10,000 puzzles")
    upload(teacher, "Assignment file", "wrong.json", b"{}")
    see(teacher, "not an assignment file")
    upload(teacher, "Assignment file", "assignment.json", dumps(course()))
    see(teacher, "Mark it")
    codes = {"s1001.txt": code_of("s1001", {1}), "s1002.txt": code_of("s1001", {1})}
    upload(teacher, "What was handed in", "week.zip", zipped(codes))
    see(teacher, "is that of Red Circle (s1001)")
    marks = rows_by_id(downloaded(teacher, "Download the marks").decode())
    assert [row["score"] for row in marks.values()] == ["1", "", "", ""]

    teacher.press("Remove").press("Remove from this browser")
    see(teacher, "Set homework")
    teacher.page.reload()
    see(teacher, "Set homework")


def test_a_full_browser_opens_what_version_1_kept_and_warns_of_what_it_cannot(visitor):
    kept = json.loads((SAMPLES / "kept-assignment-v1.json").read_text())
    visitor.context.add_init_script(f"Object.assign(localStorage, {json.dumps(kept)})")
    visitor.context.add_init_script("""const set = Storage.prototype.setItem;
        Storage.prototype.setItem = function (key, text) {
            if (key.includes("assignment")) throw new DOMException("", "QuotaExceededError");
            set.call(this, key, text);
        };""")
    see(visitor.open(PAGE), "Each student has 2 easy puzzles")
    visitor.page.get_by_role("combobox", name="Homework").click()
    visitor.page.get_by_role("option", name="New homework").click()
    upload(visitor, "Assignment file", "assignment.json", dumps(course(seed=2)))
    see(visitor, "This browser cannot keep the assignment file")
