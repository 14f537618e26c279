"""The duel's ladder, tried by model players, and how long its strongest rival takes in a browser.

python -m benchmarks.duel [--duels N]

No people were measured. The ratings are the Bradley-Terry fit to all the duels, on Elo's scale,
with the player who knows only the direct rule at a newcomer's rating.
"""

import sys
from itertools import pairwise, product

import click
import numpy as np
from numpy.typing import NDArray
from playwright.sync_api import sync_playwright

from benchmarks.game import print_table, spread
from tests.browser.harness import launch_browser
from tests.browser.playing import among_modules
from tests.web.node import GAME_DATA, in_module

# How many of the rules in `rules/duel/deduction.js` each knows.
PLAYERS = {"Guesses": 0, "Direct": 2, "And only way": 3, "And leak": 4, "And chain": 6}
RUNGS, MIDDLE = (1, 3, 10, 30, 100, 300, 1000), 30
LEVELS = ("medium", "hard", "expert")
NEWCOMER, SLOWED, TIMED = 1000, 4, 30
THINK = """async ([data, count]) => {
    const [{ Supply }, { thinking }, { inSlices }] = await Promise.all(
        ["game/supply", "rules/duel/solver", "rules/slices"].map((it) => import(`/${it}.js`)));
    const times = [];
    for (let number = 0; number < count; number++) {
        const puzzle = new Supply({ data }).duelPuzzle("expert", number);
        const started = performance.now();
        await inSlices(thinking(puzzle, [], 1000, number));
        times.push((performance.now() - started) / 1000);
    }
    return times;
}"""

Scores = dict[tuple[str, int], NDArray[np.int64]]


def scores_of(level: str, iterations: int, count: int) -> NDArray[np.int64]:
    """By duel, by player, and then the player's score and the solver's."""
    asked = {"level": level, "iterations": iterations, "count": count, "data": GAME_DATA}
    given = asked | {"players": [*PLAYERS.values()]}
    return np.array(in_module("../../benchmarks/duel.js", "(it, given) => it.scores(given)", given))


def fitted(scores: Scores) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The players' ratings and the rivals', by Zermelo's iteration. A draw is half a win."""
    leads = [each[:, :, 0] - each[:, :, 1] for each in scores.values()]
    # One more draw for each pair, or a player who never lost would have no finite rating.
    games = np.array([[len(lead) + 1] for lead in leads])
    wins = np.array([(np.sign(lead) + 1).sum(axis=0) / 2 + 0.5 for lead in leads])
    players, rivals = np.ones(len(PLAYERS)), np.ones(len(leads))
    for _ in range(2000):
        players = wins.sum(axis=0) / (games / np.add.outer(rivals, players)).sum(axis=0)
        rivals = (games - wins).sum(axis=1) / (games / np.add.outer(rivals, players)).sum(axis=1)
    return tuple(NEWCOMER + 400 * np.log10(each / players[1]) for each in (players, rivals))


def thinking_seconds(slowed: int) -> list[float]:
    with sync_playwright() as playwright, among_modules(launch_browser(playwright)) as page:
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slowed})
        return page.evaluate(THINK, [GAME_DATA, TIMED])


@click.command(context_settings={"show_default": True})
@click.option("--duels", type=click.IntRange(1), default=200, help="Hard ones, for each pair.")
def main(duels: int) -> None:
    """Exits with 1 if a target is missed."""
    scores = {
        (level, rung): scores_of(level, rung, duels if level == "hard" else -(-duels // 4))
        for level, rung in product(LEVELS, RUNGS)
    }
    hard = {rung: scores["hard", rung] for rung in RUNGS}
    won, drawn = (
        {rung: test(each[:, :, 0], each[:, :, 1]).mean(axis=0) for rung, each in hard.items()}
        for test in (np.greater, np.equal)
    )
    means = [hard[rung][:, :, 1].mean() for rung in RUNGS]
    print_table(
        f"Iterations | Solver's mean score | {' | '.join(PLAYERS)}",
        (
            [rung, f"{mean:.1f}", *map("{:.0%}, {:.0%}".format, won[rung], drawn[rung])]
            for rung, mean in zip(RUNGS, means, strict=True)
        ),
    )
    players, rivals = fitted(scores)
    print("\nPlayers' ratings:", dict(zip(PLAYERS, map(round, players), strict=True)))
    for level, ratings in zip(LEVELS, rivals.reshape(len(LEVELS), -1), strict=True):
        print(f"{level}: {[10 * round(rating / 10) for rating in ratings]}")
    times = {slowed: thinking_seconds(slowed) for slowed in (1, SLOWED)}
    print_table(
        "1,000 iterations on an expert puzzle | Median / 95th percentile / longest, ms",
        ([f"Slowed {slowed} times", spread(each)] for slowed, each in times.items()),
    )
    verdicts = {
        "The solver's score rises at every rung": all(a < b for a, b in pairwise(means)),
        "Direct wins 40% against the first": won[RUNGS[0]][1] >= 0.4,
        "Direct wins at most 10% against the last": won[RUNGS[-1]][1] <= 0.1,
        "Chain wins 80% against the middle": won[MIDDLE][-1] >= 0.8,
        "Chain wins at most 60% against the last": won[RUNGS[-1]][-1] <= 0.6,
        "The strongest answers within a second": max(times[SLOWED]) <= 1,
    }
    print("", *(f"{claim}: {holds}." for claim, holds in verdicts.items()), sep="\n")
    sys.exit(0 if all(verdicts.values()) else 1)


if __name__ == "__main__":
    main()
