"""Which placement the Verify page judges: the solver's, the answer, a plan, or one by hand."""

from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from diodes.board import payload
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis, Result
from diodes.server.jobs import Job
from diodes.solvers.analysis import Alternative
from diodes.solvers.search import Settings
from diodes.ui.board import modes
from diodes.ui.shell import current
from diodes.ui.shell.handover import Placed
from diodes.ui.shell.runs import Run, RunInSolve
from diodes.ui.verify.plans import plan_for, uploaded_plan

SOLVER, ANSWER, BY_HAND, PLAN = "Solver's", "Puzzle's answer", "By hand", "Plan"
QUICK_SOLVE = Settings(time_limit=10)


@dataclass
class Placements:
    """Those on offer, and the `source` of the one that is shown.

    A new `edition` tells the board to drop its own placement and take Python's.
    """

    quick_run: Run
    source: str = SOLVER
    by_hand: Placement = ()
    edition: str = field(default_factory=current.token)
    selected: str | None = None
    selector: str = ""
    solved_by: Result | None = None
    alternatives: list[Placement] = field(default_factory=list)
    plan: Placement | None = None

    def choose(self, source: str) -> None:
        self.source, self.edition = source, current.token()

    def take_by_hand(self, blocked: Placement) -> None:
        self.by_hand = blocked
        self.choose(BY_HAND)


def placements_of(puzzle: Puzzle) -> Placements:
    def fresh() -> Placements:
        source = PLAN if uploaded_plan(puzzle.network) else SOLVER
        return Placements(Run(puzzle, "auto", QUICK_SOLVE), source)

    return current.kept(Placements, fresh)


def solver_run(puzzle: Puzzle) -> Run:
    """The run watched in Solve if it found a solution, and otherwise a quick one made here."""
    watched = current.kept(RunInSolve).run
    if watched and watched.solution is not None:
        return watched
    run = placements_of(puzzle).quick_run
    run.work()
    return run


def chosen_placement(puzzle: Puzzle, run: Run) -> Placement | None:
    """None if the solver is chosen and has nothing to show, or the plan and there is none."""
    mine = placements_of(puzzle)
    handed = current.kept(Placed)
    if handed.blocked is not None:
        mine.take_by_hand(handed.blocked)
        mine.solved_by = handed.blocked = None
    report = modes.VERIFY.report()
    if report and report["edition"] == mine.edition:
        mine.source = BY_HAND
        mine.by_hand = payload.placement_from(puzzle.network, report["blocked"])
    if run.result is not mine.solved_by:
        # A result that arrives while the visitor is placing diodes must not take over.
        mine.choose(SOLVER if mine.solved_by else mine.source)
        mine.solved_by, mine.alternatives = run.result, []
    plan = plan_for(puzzle.network)
    planned = plan.blocked if plan else None
    if planned != mine.plan and mine.source == PLAN:
        mine.choose(PLAN)
    mine.plan = planned
    latest = (run.solution, *mine.alternatives)[-1]
    placements = {SOLVER: latest, BY_HAND: mine.by_hand, PLAN: planned}
    sources = list(placements)
    if puzzle.answer is not None:
        placements[ANSWER] = puzzle.answer
        sources.insert(1, ANSWER)
    elif mine.source == ANSWER:
        mine.choose(SOLVER)
    _selector(mine, sources)
    return placements[mine.source]


def _selector(mine: Placements, sources: list[str]) -> None:
    # Python moves the selection by making a new widget. If it set the old one's value, a rerun
    # already on its way would bring the earlier value back, and that would pass for a click.
    if mine.selected != mine.source:
        mine.selected, mine.selector = mine.source, current.token()
    key = f"source-{mine.selector}"

    def on_click() -> None:
        # Streamlit can call a replaced widget's callback once more.
        if key == f"source-{mine.selector}" and st.session_state[key] != mine.selected:
            mine.choose(st.session_state[key])
            mine.selected = mine.source

    st.segmented_control(
        "Placement",
        sources,
        default=mine.source,
        required=True,
        key=key,
        on_change=on_click,
        label_visibility="collapsed",
    )


def offer_another(puzzle: Puzzle, run: Run, analysis: Analysis | None) -> None:
    mine, first = placements_of(puzzle), run.solution
    if first is None or analysis is None or analysis.unique is not False:
        return

    def find_another() -> None:
        known = [first, *mine.alternatives]
        search: Job[tuple[Placement | None]] = Job(partial(Alternative, puzzle, known, 5))
        try:
            (another,) = search.finish()
        except TimeoutError:
            st.toast("No other solution turned up in 5 seconds.")
            return
        if another is None:
            st.toast(f"That was all {len(mine.alternatives) + 1} solutions. Back to the first.")
        mine.alternatives = [] if another is None else [*mine.alternatives, another]
        mine.choose(SOLVER)

    st.button("A different solution", icon=":material/shuffle:", on_click=find_another)
