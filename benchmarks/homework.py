"""Setting and marking homework for 300 students with five medium puzzles each.

python -m benchmarks.homework
"""

import gzip
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from diodes.files import link
from diodes.homework.assignment import Assignment, loads
from diodes.homework.code import written
from tests.browser.harness import PHONE, launch_browser
from tests.browser.homework import published

STUDENTS, COUNT = 300, 5
SETTING_SECONDS, MARKING_SECONDS = 60, 5
VISITS = 15
NOTE_BOARD = """new MutationObserver(() => {
    const afterPainting = () => setTimeout(() => (window.shownAt ??= performance.now()));
    if (document.querySelector(".half")) requestAnimationFrame(afterPainting);
}).observe(document, { childList: true, subtree: true });"""


def timed(label: str, *arguments: object) -> float:
    """The command's processor time, or on Windows, which does not tell that, the clock's."""
    before, start = os.times(), time.perf_counter()
    command = [sys.executable, "-m", "diodes", *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True)
    after, clock = os.times(), time.perf_counter() - start
    used = sum(after[2:4]) - sum(before[2:4]) or clock
    print(f"{label}: {used:.1f} s of processor time, {clock:.1f} s by the clock")
    return used


def hand_in(assignment: Assignment, path: Path) -> None:
    """A zip as Moodle makes it. Every student has one puzzle wrong."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for student, puzzles in assignment.puzzles.items():
            placements = [(it.answer or ())[place == 0 :] for place, it in enumerate(puzzles)]
            code = written(assignment.tags[student], puzzles, placements)
            folder = f"{assignment.roster.name(student)}_1_assignsubmission_onlinetext"
            archive.writestr(f"{folder}/onlinetext.html", f"<p>{code}</p>")


def load_times(folder: Path, assignment: Assignment) -> list[float]:
    """Milliseconds until one puzzle is painted, as homework and in the game, for new visitors."""
    paths = ["week/site/?student=s1", f"game/?puzzle={link.encode(assignment.puzzles['s1'][0])}"]
    times: list[list[float]] = [[], []]
    with sync_playwright() as playwright, published(folder) as site:
        browser = launch_browser(playwright)
        for _ in range(VISITS):
            for path, seen in zip(paths, times, strict=True):
                with browser.new_page(viewport=PHONE) as page:
                    page.add_init_script(NOTE_BOARD)
                    page.goto(site.removesuffix("site") + path)
                    seen.append(page.wait_for_function("window.shownAt").json_value())
    return list(map(statistics.median, times))


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        roster, week, pile = folder / "roster.csv", folder / "week", folder / "pile.zip"
        roster.write_text("id,name\n" + "".join(f"s{i},Student {i}\n" for i in range(STUDENTS)))
        timed(
            "Baseline, 60 of Play's puzzles on a worksheet",
            "worksheet",
            "--level=medium",
            "--edition=2",
            "--count=60",
            "--out",
            folder / "w.pdf",
        )
        setting = timed(
            "Setting", "homework", "--roster", roster, "--count", COUNT, "--seed=1", "--out", week
        )
        assignment = loads((week / "assignment.json").read_bytes())
        hand_in(assignment, pile)
        marking = timed("Marking", "mark", week, pile, "--out", folder / "marks.csv")
        answers = {it.answer for puzzles in assignment.puzzles.values() for it in puzzles}
        print(f"{len(answers):,} different answers among {STUDENTS * COUNT:,} puzzles")
        timed("The game's site", "site", "--out", folder / "game")
        sizes = [
            len(gzip.compress((site / "index.html").read_bytes()))
            for site in (week / "site", folder / "game")
        ]
        print(f"Gzipped, the page is {sizes[0] / 1000:.0f} kB, the game {sizes[1] / 1000:.0f} kB")
        student, game = load_times(folder, assignment)
        print(f"A student's board shows after {student:.0f} ms, and the game's after {game:.0f} ms")
    return setting > SETTING_SECONDS or marking > MARKING_SECONDS or sizes[0] > sizes[1]


if __name__ == "__main__":
    sys.exit(main())
