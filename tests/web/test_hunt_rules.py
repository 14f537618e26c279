"""The browser's hunts, against the pinned ones, against Python's and against brute force."""

from functools import cache
from itertools import permutations
from urllib.parse import parse_qsl

import pytest

from diodes.board.payload import arc_numbers, pair_numbers, puzzle_data
from diodes.files import link
from diodes.game.hunt.hunt import WRONG_COST, Hunt
from diodes.game.hunt.levels import one_way_ring
from tests.game.test_hunt import PINNED, currents, dealt, fault_sets
from tests.support import SAMPLES
from tests.web.node import GAME_DATA, evaluate

RELEASED_LINKS = (SAMPLES / "hunt-links-v1.txt").read_text(encoding="utf-8").split()
DEAL = """async ([data, wishes]) => {
    const [{ dealOf }, { Hunt }] = await Promise.all(
        ["./game/hunt/deals.js", "./rules/hunt/hunt.js"].map((module) => import(module)));
    return wishes.map((wish) => {
        const { drawing, mostFaults, number } = dealOf(wish, { host: { data } }).data;
        const { plan, faults, solverTurns, everyone } = new Hunt(drawing, mostFaults, number);
        const solver = solverTurns.map(({ cell }) => cell);
        return { plan, faults, solver, suspects: everyone.length };
    });
}"""
PLAY = """async ([deal, log, declarations]) => {
    const [{ HuntGame }, { appraising, choiceIn }, { suspicion }, { inSlices }] = await Promise.all(
        ["hunt/game", "hunt/appraisal", "hunt/suspects", "slices"]
            .map((module) => import(`./rules/${module}.js`)));
    const { turns, hunt, cost } = new HuntGame(deal, { log });
    return {
        cost,
        left: turns.map(({ after }) => after.length),
        shaded: turns.map(({ after }) =>
            suspicion(after, deal.drawing).flatMap((share, arc) => (share ? [arc] : []))),
        best: turns.map((turn) => (turn.cell ? Math.min(...choiceIn(turn).bestSides) : null)),
        wastes: await inSlices(appraising(turns)),
        right: declarations.map((faults) => hunt.isRight(faults)),
    };
}"""


def as_dealt(hunt):
    return {
        "plan": arc_numbers(hunt.network, hunt.plan),
        "faults": arc_numbers(hunt.network, hunt.faults),
        "solver": pair_numbers(hunt.network, hunt.solver_readings),
        "suspects": len(hunt.suspects({})),
    }


def in_order(hunt):
    return hunt | {name: sorted(hunt[name]) for name in ("plan", "faults")}


def test_the_browser_deals_the_pinned_hunts_and_any_other_as_python_does():
    graded = [(it["level"], it["seed"]) for it in PINNED]
    graded += [(level, seed) for level in ("easy", "medium") for seed in range(40, 46)]
    ring = one_way_ring(5)
    cases = [({"level": level, "no": str(seed)}, dealt(level, seed)) for level, seed in graded]
    cases.append(({"day": "2025-12-26"}, dealt("hard", 20251226)))
    by_level, by_plan = (dict(parse_qsl(line)) for line in RELEASED_LINKS)
    cases += [(by_level, dealt("hard", 17)), (by_plan, Hunt(link.decode(by_plan["puzzle"]), 2, 5))]
    for faults in (1, 2, 3):
        wish = {"puzzle": link.encode(ring, with_answer=True), "faults": str(faults), "no": "7)."}
        cases.append((wish, Hunt(ring, faults, 7)))
    seen = evaluate(DEAL, [GAME_DATA, [wish for wish, _ in cases]])
    assert list(map(in_order, seen)) == [in_order(as_dealt(hunt)) for _, hunt in cases]


@pytest.mark.parametrize(("level", "seed"), [("easy", 2), ("medium", 1)])
def test_suspects_shading_verdicts_and_the_review_agree_with_brute_force(level, seed):
    hunt = dealt(level, seed)
    network, truth = hunt.network, currents(hunt, hunt.faults)
    cells = list(permutations(network.nodes, 2))
    tables = {faults: currents(hunt, faults) for faults in fault_sets(hunt)}
    fewest = {table: len(faults) for faults, table in reversed(tables.items())}

    def sides(left, cell):
        with_current = frozenset(table for table in left if cell in table)
        return with_current, left - with_current

    def evenness(left, cell):
        return min(map(len, sides(left, cell)))

    @cache
    def outlook(left):
        best = max(cells, key=lambda cell: evenness(left, cell))
        return outlook_asking(left, best) if len(left) > 1 else 0

    def outlook_asking(left, cell):
        parts = sides(left, cell)
        return 1 + sum(len(part) * outlook(part) for part in parts) / len(left)

    wrong = next(faults for faults in tables if faults and tables[faults] != truth)
    left = frozenset(tables.values())
    expected = {"left": [], "shaded": [], "best": [], "wastes": []}
    for cell in [None, *network.arcs]:
        after = sides(left, cell)[cell not in truth] if cell else left - {tables[wrong]}
        spent = outlook_asking(left, cell) if cell else WRONG_COST + outlook(after)
        blamed = (it for it, table in tables.items() if table in after and len(it) == fewest[table])
        expected["left"].append(len(after))
        expected["shaded"].append(sorted(arc_numbers(network, set().union(*blamed))))
        expected["best"].append(cell and max(evenness(left, it) for it in cells))
        expected["wastes"].append(pytest.approx(spent - outlook(left)))
        left = after

    deal = {"drawing": puzzle_data(hunt.drawing), "mostFaults": hunt.most_faults, "number": seed}
    log = [{"declared": arc_numbers(network, wrong)}]
    log += [{"cell": cell} for cell in pair_numbers(network, network.arcs)]
    seen = evaluate(PLAY, [deal, log, [arc_numbers(network, faults) for faults in tables]])
    right = [table == truth for table in tables.values()]
    assert seen == expected | {"cost": WRONG_COST + len(network.arcs), "right": right}
