"""Each experiment as a plan: its points, and how many trials each one gets."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from random import Random
from typing import NamedTuple, TypeAlias

from diodes.lab.networks import PRUNINGS, whole_network
from diodes.lab.points import Point
from diodes.lab.solvers import SOLVERS, iterates, usual_cap
from diodes.model.errors import InputError, shown, whole_number
from diodes.model.families import FAMILIES
from diodes.model.generators import hardest
from diodes.model.words import listed
from diodes.solvers.search import Settings

Plan: TypeAlias = dict[Point, int]

MOST_NODES, MOST_POINTS, MOST_TRIALS = 200, 100_000, 10**7
# Where `scaling` stops each of its own methods. A method asked for by name goes to every size.
REACH = {"paper": 10, "exhaustive": 8, "tuned": 50, "exact": MOST_NODES}
SLOW_EXHAUSTIVE_WIRES, FEW_TRIALS = 13, 5


class Usual(NamedTuple):
    nodes: tuple[int, ...]
    trials: int = 100
    family: str = "bipartite"
    methods: tuple[str, ...] = ("paper",)
    betas: tuple[float, ...] = ()


EXPERIMENTS = {
    "scaling": Usual((4, 6, 8, 10, 14, 20, 30, 50, 100, 200), methods=tuple(REACH)),
    "hidden": Usual((4, 6, 8)),
    "diodes": Usual((4, 6, 8, 10)),
    "wires": Usual((6,), 1000, "complete"),
    "beta": Usual((6,), 500, betas=(0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1.0, 1.2, 1.5)),
}


@dataclass(frozen=True)
class Design:
    """An experiment and its settings. Any that is left empty takes the experiment's usual value."""

    experiment: str
    nodes: tuple[int, ...] = ()
    trials: int | None = None
    seed: int = 0
    family: str | None = None
    methods: tuple[str, ...] = ()
    betas: tuple[float, ...] = ()
    cap: int | None = None

    def __post_init__(self) -> None:
        _choose(self.experiment, "experiment", tuple(EXPERIMENTS))
        usual = EXPERIMENTS[self.experiment]
        whole_number(self.seed, "The seed")
        _choose(self.family or usual.family, "family", FAMILIES)
        for nodes in self.nodes:
            whole_number(nodes, "Each number of nodes", 2, MOST_NODES)
        if self.trials is not None:
            whole_number(self.trials, "The number of trials", 1, MOST_TRIALS)
        if self.cap is not None:
            whole_number(self.cap, "The cap", 1, 10**15)
        for beta in self.betas:
            Settings(beta=beta)
        for method in self.methods:
            _choose(method, "method", self._solvers())
        for method in self.methods or usual.methods:
            if (self.betas or usual.betas) and not iterates(method):
                raise InputError(f"β is for the projection methods, not for {method}.")

    def plan(self) -> Plan:
        plan: Plan = {}
        for point in self._points():
            plan[point] = self._trials_at(point)
            if len(plan) > MOST_POINTS:
                raise InputError(
                    f"With {point.nodes} nodes, {self.experiment} has over {MOST_POINTS:,} points. "
                    "Choose fewer nodes."
                )
        return plan

    def command(self) -> str:
        """The command line that runs it."""
        given = {"nodes": self.nodes, "method": self.methods, "beta": self.betas} | {
            name: () if value is None else (value,)
            for name, value in (("trials", self.trials), ("family", self.family), ("cap", self.cap))
        }
        words = [
            f"--{name} {' '.join(map(str, values))}" for name, values in given.items() if values
        ]
        seed = [f"--seed {self.seed}"] if self.seed else []
        return " ".join(["diodes experiment", self.experiment, *words, *seed, "--out results"])

    def out_of_reach(self, method: str, nodes: int) -> bool:
        return self.experiment == "scaling" and not self.methods and nodes > REACH[method]

    def _solvers(self) -> tuple[str, ...]:
        return SOLVERS

    def _points(self) -> Iterator[Point]:
        usual = EXPERIMENTS[self.experiment]
        family = self.family or usual.family
        betas: list[float | None] = [*sorted(self.betas or usual.betas)] or [None]
        for method, nodes in product(self.methods or usual.methods, self._sizes()):
            if self.out_of_reach(method, nodes):
                continue
            network, cap = whole_network(family, nodes, Random(0)), usual_cap(method, nodes)
            counts = (nodes, len(network.wires), hardest(network), nodes * (nodes - 1) // 2)
            for beta in betas:
                yield from self._sweep(Point(family, "", *counts, method, beta, self.cap or cap))

    def _sizes(self) -> list[int]:
        if self.nodes:
            return sorted(self.nodes)
        usual = EXPERIMENTS[self.experiment].nodes
        named = self.methods if self.experiment == "scaling" else ()
        reach = min((REACH.get(method, REACH["paper"]) for method in named), default=MOST_NODES)
        return [nodes for nodes in usual if nodes <= reach]

    def _sweep(self, hard: Point) -> Iterator[Point]:
        """`hard` is half hidden, with near the hardest number of diodes."""
        match self.experiment:
            case "hidden":
                yield from (hard._replace(hidden=h) for h in range(2 * hard.hidden + 1))
            case "diodes":
                yield from (hard._replace(diodes=d) for d in range(2 * hard.wires + 1))
            case "wires":
                for pruning, w in product(PRUNINGS, range(hard.wires + 1)):
                    for d in range(2 * w + 1):
                        yield hard._replace(pruning=pruning, wires=w, diodes=d)
            case _:
                yield hard

    def _trials_at(self, point: Point) -> int:
        trials = self.trials or EXPERIMENTS[self.experiment].trials
        if point.method == "exhaustive" and point.wires >= SLOW_EXHAUSTIVE_WIRES:
            return min(trials, FEW_TRIALS)
        return trials


def in_rounds(plan: Plan) -> Iterator[tuple[Point, int]]:
    """Every point's first trial, then every second one: a run cut short still has whole curves."""
    for trial in range(max(plan.values(), default=0)):
        yield from ((point, trial) for point, trials in plan.items() if trial < trials)


def _choose(value: str, what: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError(f"There is no {what} {shown(value)}. Choose {listed(choices, 'or')}.")
