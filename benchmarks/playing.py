"""Moves and hints on a slow processor, beside the release.

python -m benchmarks.playing [--puzzles N]

A move is timed from the click until the frame that shows it has been drawn, less the wait for that
frame to begin. A hint is timed from the click until its words and lights have been laid out.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

import click
import numpy as np
from playwright.sync_api import Browser, Locator, sync_playwright

import diodes
from benchmarks.game import print_table, spread
from benchmarks.loading import SLOWED
from benchmarks.release import RELEASE, released, server_of
from diodes.files import link
from diodes.game.levels import LATEST, graded_puzzle
from tests.browser.harness import launch_browser
from tests.support import ROOT

HINT_SECONDS, MOVE_SECONDS, FRAME_SECONDS = 0.05, 0.05, 1 / 60
# A page that cannot answer for this long feels frozen.
STALL_SECONDS = 0.5
SLIP_EVERY = 6

PHONE = {"width": 390, "height": 664}
MOVES = """async (board, arcs) => {
    const times = [];
    for (const arc of arcs) {
        await new Promise((resolve) => setTimeout(resolve, 120));
        const half = board.querySelector(`.half[data-arc="${arc}"]`);
        const clicked = performance.now();
        half.dispatchEvent(new MouseEvent("click", { bubbles: true }));
        const handled = performance.now();
        await new Promise(requestAnimationFrame);
        const begun = performance.now();
        await new Promise((resolve) => {
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = resolve;
            port2.postMessage(null);
        });
        times.push((handled - clicked + performance.now() - begun) / 1000);
        if (half.ariaPressed !== "true") throw new Error("The diode was not placed.");
    }
    return times;
}"""
HINTS = """async (board, [wrong, every]) => {
    const [hint, words] = [".hint", ".sentence"].map((name) => board.querySelector(name));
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
        const half = (arc) => board.querySelector(`.half[data-arc="${arc}"]:not(.open)`);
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
LONG_SEARCH = """async (board) => {
    const [hint, words] = [".hint", ".sentence"].map((name) => board.querySelector(name));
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
def opened(browser: Browser, url: str, puzzle: diodes.Puzzle, slowed: int) -> Iterator[Locator]:
    """The board, in a new page each time, so that nothing is warm."""
    with browser.new_context(viewport=PHONE) as context:
        page = context.new_page()
        page.goto(f"{url}?puzzle={link.encode(puzzle)}")
        page.get_by_text(puzzle.title).first.wait_for()
        page.wait_for_timeout(1500)
        context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slowed})
        yield page.locator(".board.play")


def timings(browser: Browser, url: str, puzzles: list[diodes.Puzzle]) -> dict[str, list[float]]:
    times = defaultdict(list)
    for puzzle in puzzles:
        right = [i for i, arc in enumerate(puzzle.network.arcs) if arc in puzzle.answer]
        wrong = [i for i, arc in enumerate(puzzle.network.arcs) if arc not in puzzle.answer]
        for name, slowed in [("A move", 1), ("A move, slowed", SLOWED)]:
            with opened(browser, url, puzzle, slowed) as board:
                times[name] += board.evaluate(MOVES, right[1:])
        with opened(browser, url, puzzle, SLOWED) as board:
            sound, slipped = board.evaluate(HINTS, [wrong, SLIP_EVERY])
        times["A hint, slowed"] += sound + slipped
    return times


@click.command(context_settings={"show_default": True})
@click.option("--puzzles", "count", type=click.IntRange(1, 100), default=6, help="Expert ones.")
def main(count: int) -> None:
    """Exits with 1 if a target is missed."""
    puzzles = [graded_puzzle("expert", seed, LATEST) for seed in range(1, count + 1)]
    large = [diodes.generate("grid", 100, hidden=0.97, seed=1), diodes.generate(nodes=200, seed=1)]
    with sync_playwright() as playwright:
        browser = launch_browser(playwright) or sys.exit("This benchmark needs Chromium or Chrome.")
        with server_of(ROOT) as server:
            ours, searches = timings(browser, f"{server.url}/game/", puzzles), {}
            for puzzle in large:
                with opened(browser, f"{server.url}/game/", puzzle, SLOWED) as board:
                    searches[puzzle.title] = board.evaluate(LONG_SEARCH)
        with released() as folder, server_of(folder) as server:
            before = timings(browser, f"{server.url}/", puzzles)
    print_table(
        f"What | Count | Median / 95th percentile / longest, ms | At {RELEASE}",
        ([name, len(each), spread(each), spread(before[name])] for name, each in ours.items()),
    )
    print_table(
        "A long search | Until the hint | Longest gap between frames",
        ([name, f"{took:.1f} s", f"{1e3 * gap:.0f} ms"] for name, (took, gap) in searches.items()),
    )
    targets = zip(ours, (FRAME_SECONDS, MOVE_SECONDS, HINT_SECONDS), strict=True)
    verdicts = {
        f"{name}: 95 in 100 within {1e3 * most:.0f} ms": np.percentile(ours[name], 95) < most
        for name, most in targets
    }
    verdicts["No stall"] = all(gap < STALL_SECONDS for _, gap in searches.values())
    print("", *(f"{claim}: {holds}." for claim, holds in verdicts.items()), sep="\n")
    sys.exit(0 if all(verdicts.values()) else 1)


if __name__ == "__main__":
    main()
