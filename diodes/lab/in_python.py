"""An experiment run in the caller's own process, where it can include update rules."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from numbers import Number
from statistics import median
from typing import TYPE_CHECKING, Any

from diodes.lab.experiments import EXPERIMENTS, Design, in_rounds
from diodes.lab.outcome import Outcome
from diodes.lab.points import Point
from diodes.lab.solvers import SOLVERS
from diodes.lab.tally import MEASURES, Tally
from diodes.model.errors import InputError, items_of, mapping_of, shown, text_of
from diodes.solvers.search import Rule, run_out

if TYPE_CHECKING:
    import pandas as pd
    import plotly.graph_objects as go

QUIET_SECONDS = 2


def experiment(
    name: str = "scaling",
    *,
    nodes: int | Iterable[int] = (),
    trials: int | None = None,
    seed: int = 0,
    family: str | None = None,
    methods: str | Iterable[str] = (),
    betas: float | Iterable[float] = (),
    cap: int | None = None,
    rules: Mapping[str, Rule] | None = None,
) -> Experiment:
    """Run one of the Lab's experiments, with the options and the trials of `diodes experiment`.

    `rules` names update rules, as `solve` takes them. Each meets the same puzzles from the same
    starts as `methods`, which is then the paper's unless given.
    """
    from tqdm import tqdm

    from diodes.lab.trials import run_trial

    rules, named = _checked_rules(rules), _several(methods, "The methods")
    if rules and not named and "paper" not in rules:
        named = ("paper",)
    if twice := [method for method in named if method in rules]:
        raise InputError(f"{shown(twice[0])} is both a method and a rule. Rename the rule.")
    sizes, steps = _several(nodes, "The numbers of nodes"), _several(betas, "The step sizes")
    design = RuleDesign(name, sizes, trials, seed, family, (*named, *rules), steps, cap, (*rules,))
    plan = design.plan()
    tally, records = Tally(plan), []
    total = sum(plan.values())
    for point, trial in tqdm(in_rounds(plan), name, total, leave=False, delay=QUIET_SECONDS):
        records.append(run_out(run_trial(point, trial, seed, rules.get(point.method))))
        tally.add(records[-1])
    return Experiment(Outcome(design, tally.summaries(), records), compares_rules=bool(rules))


class Experiment:
    """What an experiment found, as pandas tables and Plotly figures."""

    def __init__(self, outcome: Outcome, compares_rules: bool) -> None:
        self._outcome, self._compares_rules = outcome, compares_rules

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row per point. Means are over the solved runs, and `median_work` is over all."""
        works: dict[Point, list[float]] = {}
        for record in self._outcome.records:
            work = record.work if record.ending == "solved" else math.inf
            works.setdefault(record.point, []).append(work)
        return _frame(
            summary.point._asdict()
            | {"runs": summary.runs, "solved": summary.solved, "capped": summary.capped}
            | {"median_work": median(works[summary.point])}
            | {
                name + ending: value
                for name in MEASURES
                for ending, value in zip(("", "_error"), getattr(summary, name), strict=True)
            }
            for summary in self._outcome.summaries
        )

    @cached_property
    def trials(self) -> pd.DataFrame:
        """A row per trial. Trials with the same `seed` have the same puzzle."""
        return _frame(
            record.point._asdict() | dict(zip(record._fields[1:], record[1:], strict=True))
            for record in self._outcome.records
        )

    @cached_property
    def figures(self) -> dict[str, go.Figure]:
        from diodes.lab.figures import FIGURES, share_solved

        name = self._outcome.design.experiment
        drawings = dict(FIGURES[name])
        # Seconds would mostly show that a rule runs in Python.
        if name == "scaling" and self._compares_rules and self._outcome.unit == "iterations":
            drawings = {"solved": share_solved, **drawings}
        return {
            title: draw(self._outcome).update_layout(template="plotly_white")
            for title, draw in drawings.items()
        }

    @property
    def figure(self) -> go.Figure:
        """The first of `figures`."""
        return next(iter(self.figures.values()))

    def __repr__(self) -> str:
        """The whole table is too wide for a terminal, and pandas would cut out its results."""
        shown = ["method", "nodes", "diodes", "hidden", "runs", "solved", "median_work"]
        return repr(self.table[shown])

    def _repr_html_(self) -> str:
        return str(self.table._repr_html_())


@dataclass(frozen=True)
class RuleDesign(Design):
    """Its `methods` include the names of the `rules`."""

    rules: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.rules and (self.betas or EXPERIMENTS[self.experiment].betas):
            raise InputError("A rule sets its own β. Give one rule for each step size instead.")

    def _solvers(self) -> tuple[str, ...]:
        return (*SOLVERS, *self.rules)


def _checked_rules(rules: Mapping[str, Rule] | None) -> Mapping[str, Rule]:
    for name, rule in mapping_of({} if rules is None else rules, "The rules").items():
        if text_of(name, "The name of a rule") in SOLVERS and name != "paper":
            raise InputError(f"{shown(name)} is the name of a method. Rename the rule.")
        if not callable(rule):
            raise InputError(f"The rule {shown(name)} must be a function, not {shown(rule)}.")
    return rules or {}


def _several(values: object, what: str) -> tuple[Any, ...]:
    return (values,) if isinstance(values, str | Number) else items_of(values, what)


def _frame(rows: Iterable[dict[str, Any]]) -> pd.DataFrame:
    """With the method first, and without the columns that this experiment leaves blank."""
    import pandas as pd

    frame = pd.DataFrame([{"method": row["method"]} | row for row in rows])
    return frame.drop(columns=[name for name in ("pruning", "beta") if not frame[name].any()])
