"""Hints in the game as one file, on a slow processor.

python -m benchmarks.standalone [--puzzles N]

The browser's processor is slowed fourfold. A hint is timed from the click until its words and
lights have been laid out.
"""

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import numpy as np
from playwright.sync_api import Browser, Page, sync_playwright

import diodes
from benchmarks.game import hint_seconds, print_table, spread
from benchmarks.loading import slow_page
from diodes.files import link
from diodes.game.levels import LATEST, graded_puzzle
from tests.browser.harness import launch_browser

HINT_SECONDS = 0.05
# A page that cannot answer for this long feels frozen.
STALL_SECONDS = 0.5
SLIP_EVERY = 6

HINTS = """async ([wrong, every]) => {
    const [hint, words] = [".hint", ".sentence"].map((name) => document.querySelector(name));
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const advice = () => new Promise((resolve) => {
        const look = () => words.textContent === "Thinking…" || resolve(watcher.disconnect());
        const watcher = new MutationObserver(look);
        watcher.observe(words, { childList: true, characterData: true, subtree: true });
        hint.click();
    });
    async function follow(times) {
        await frame();
        const started = performance.now();
        await advice();
        document.body.offsetHeight;
        times.push((performance.now() - started) / 1000);
        while (!hint.hidden && hint.textContent !== "Hint") hint.click();
    }
    const [sound, slipped] = [[], []];
    while (!hint.hidden) {
        const half = (arc) => document.querySelector(`.half[data-arc="${arc}"]:not(.open)`);
        const slip = sound.length % every ? null : wrong.map(half).findLast(Boolean);
        if (slip) {
            slip.dispatchEvent(new MouseEvent("click", { bubbles: true }));
            if (slip.ariaPressed !== "true") throw new Error("The wrong diode was not placed.");
            await follow(slipped);
        }
        await follow(sound);
    }
    return [sound, slipped];
}"""
LONG_SEARCH = """async () => {
    const [hint, words] = [".hint", ".sentence"].map((name) => document.querySelector(name));
    const started = performance.now();
    let [last, stall] = [started, 0];
    hint.click();
    do {
        await new Promise(requestAnimationFrame);
        [stall, last] = [Math.max(stall, performance.now() - last), performance.now()];
    } while (words.textContent === "Thinking…");
    return [(last - started) / 1000, stall / 1000];
}"""


@contextmanager
def opened(browser: Browser, url: str, title: str) -> Iterator[Page]:
    """A new page each time, so that nothing is warm."""
    with slow_page(browser) as page:
        page.goto(url)
        page.get_by_text(title).first.wait_for()
        page.wait_for_timeout(1000)
        yield page


def hints_in_browser(browser: Browser, url: str, puzzle: diodes.Puzzle) -> list[list[float]]:
    """From sound positions, and after a wrong diode."""
    wrong = [i for i, arc in enumerate(puzzle.network.arcs) if arc not in puzzle.answer]
    with opened(browser, f"{url}?level=expert&no={puzzle.title.split()[-1]}", puzzle.title) as page:
        return page.evaluate(HINTS, [wrong, SLIP_EVERY])


def long_search(browser: Browser, url: str, puzzle: diodes.Puzzle) -> list[float]:
    """How long the first hint took, and the longest gap between frames meanwhile."""
    with opened(browser, f"{url}?puzzle={link.encode(puzzle)}", puzzle.title) as page:
        return page.evaluate(LONG_SEARCH)


def measure(browser: Browser, url: str, count: int) -> dict[str, bool]:
    puzzles = [graded_puzzle("expert", seed, LATEST) for seed in range(1, count + 1)]
    games = [hints_in_browser(browser, url, puzzle) for puzzle in puzzles]
    times = {
        "Browser, slowed, no wrong mark": [time for sound, _ in games for time in sound],
        "Browser, slowed, after a wrong diode": [time for _, slips in games for time in slips],
    }
    every_hint = [time for each in times.values() for time in each]
    times["Browser, slowed, all"] = every_hint
    times["Python, full speed, no drawing"] = [t for each in puzzles for t in hint_seconds(each)]
    print_table(
        "Hints on expert puzzles | Count | Median / 95th percentile / longest, ms",
        ([name, len(each), spread(each)] for name, each in times.items()),
    )

    large = [diodes.generate("grid", 100, hidden=0.97, seed=1), diodes.generate(nodes=200, seed=1)]
    searches = {it.title: long_search(browser, url, it) for it in large}
    print_table(
        "A long search | Until the hint | Longest gap between frames",
        ([name, f"{took:.1f} s", f"{1e3 * gap:.0f} ms"] for name, (took, gap) in searches.items()),
    )
    return {
        f"95 hints in 100 within {HINT_SECONDS} s": np.percentile(every_hint, 95) < HINT_SECONDS,
        f"No stall of {STALL_SECONDS} s": all(gap < STALL_SECONDS for _, gap in searches.values()),
    }


@click.command(context_settings={"show_default": True})
@click.option("--puzzles", type=click.IntRange(1, 100), default=10, help="To follow hints on.")
def main(puzzles: int) -> None:
    """Exits with 1 if a target is missed."""
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        file = Path(folder, "diodes.html")
        subprocess.run([sys.executable, "-m", "diodes", "standalone", "--out", file], check=True)
        browser = launch_browser(playwright) or sys.exit("This benchmark needs Chromium or Chrome.")
        verdicts = measure(browser, file.as_uri(), puzzles)
    print("", *(f"{claim}: {holds}." for claim, holds in verdicts.items()), sep="\n")
    sys.exit(0 if all(verdicts.values()) else 1)


if __name__ == "__main__":
    main()
