"""A visitor's own experiment: its form, and its work."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from operator import methodcaller
from weakref import WeakValueDictionary

import streamlit as st

from diodes.lab import kept
from diodes.lab.experiments import EXPERIMENTS, Design
from diodes.lab.live import LiveRun
from diodes.lab.outcome import Outcome
from diodes.lab.solvers import SOLVERS, iterates, method_of
from diodes.lab.tally import Tally
from diodes.model.errors import InputError
from diodes.model.families import FAMILIES
from diodes.server.jobs import MOMENT, Job
from diodes.ui.lab.topics import QUICK, View
from diodes.ui.shell import current
from diodes.ui.shell.text import for_markdown

SIZES = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 20, 30)
MOST_TRIALS, MOST_NODES_FOR_PATHS = 20_000, 8
LIMIT = f"this page runs up to {MOST_TRIALS:,} in all. The command line takes more."
# A redraw holds up every visitor, so the slower it was, the longer the rest after it.
REDRAW_SECONDS, REST_PER_SECOND_DRAWN = 1.0, 15


class OwnRun(Job[Outcome]):
    """It halts when the visitor leaves, and goes on from its folder when they are back."""

    turn = 0.5

    def __init__(self, saved: kept.KeptRun) -> None:
        super().__init__(partial(LiveRun, saved.design, saved.place), methodcaller("so_far"))
        plan = saved.design.plan()
        self.saved, self.total, self.stopped = saved, sum(plan.values()), saved.is_stopped
        self._nothing_yet = Outcome(saved.design, Tally(plan).summaries())

    @property
    def outcome(self) -> Outcome:
        return self.result or self.so_far or self._nothing_yet

    def stop(self) -> None:
        self.saved.set_stopped(True)
        super().stop()


# A folder takes one writer, so a reloaded page or a second tab must get the same job. A job lasts
# as long as some session holds it.
_RUNS: WeakValueDictionary[kept.KeptRun, OwnRun] = WeakValueDictionary()


def _own_run(view: View) -> OwnRun | None:
    if (saved := kept.find(_browser(), view.results)) is None:
        return None
    if (run := _RUNS.get(saved)) is None:
        kept.tidy()
        run = _RUNS.setdefault(saved, OwnRun(saved))
    st.session_state[f"lab-run-{view.results}"] = run
    return run


def _browser() -> str:
    mine = current.state()
    return mine.report["browser"] if mine.report else mine.session


def _go_on(run: OwnRun) -> None:
    run.saved.set_stopped(False)
    if _RUNS.get(run.saved) is run:
        del _RUNS[run.saved]


def _check_size(design: Design) -> None:
    plan = design.plan()
    if not (total := sum(plan.values())):
        raise InputError("None of these methods reaches those sizes.")
    if total > MOST_TRIALS:
        raise InputError(f"That is {total:,} trials, and {LIMIT}")
    lists_paths = {method_of(point.method) for point in plan} & {"per-path", "path-sat"}
    if lists_paths and max(design.nodes) > MOST_NODES_FOR_PATHS:
        raise InputError(f"Here, methods that list paths take up to {MOST_NODES_FOR_PATHS} nodes.")


def run_form(view: View) -> None:
    quick, usual = QUICK[view.results], EXPERIMENTS[QUICK[view.results].experiment]
    solvers = [solver for solver in SOLVERS if iterates(solver) or not usual.betas]
    with (
        st.popover("Run it yourself", type="primary", key="lab-form", on_change=_forget_fault),
        st.form(f"lab-{view.results}", border=False, width=380),
    ):
        note = st.empty()
        keys = {
            name: f"lab-{view.results}-{name}" for name in ("family", "methods", "nodes", "trials")
        }
        with st.container(horizontal=True):
            first = FAMILIES.index(usual.family)
            st.selectbox("Network", FAMILIES, first, key=keys["family"], persist_state="session")
            st.number_input(
                "Trials a point", value=quick.trials, key=keys["trials"], persist_state="session"
            )
        methods = quick.methods or usual.methods
        st.multiselect("Methods", solvers, methods, key=keys["methods"], persist_state="session")
        st.multiselect("Nodes", SIZES, quick.nodes, key=keys["nodes"], persist_state="session")
        if fault := st.session_state.get("lab_fault"):
            note.error(for_markdown(fault))
        else:
            note.caption(
                "The first settings take seconds, and you can stop at any time. "
                "A run is kept until you start another on this topic."
            )
        st.form_submit_button("Start", type="primary", on_click=_start, args=(view, keys))


def shown_run(view: View) -> OwnRun | None:
    """The visitor's run of this view, unless they have turned back to the shipped results."""
    if (run := _own_run(view)) is None:
        return None
    whose = st.segmented_control(
        "Results",
        ["Shipped", "Your run"],
        default="Your run",
        required=True,
        key=f"lab-whose-{view.results}-{run.saved.design.seed}",
        persist_state="session",
        label_visibility="collapsed",
    )
    if whose != "Your run":
        return None
    run.work()
    return run


def see_it_through(run: OwnRun | None, redraw: Callable[[Outcome], None]) -> None:
    """Call it last. It finishes the run while its figure fills in, then draws the page again."""
    if run is None:
        return
    if run.result is not None:
        if (done := len(run.outcome.records)) < run.total:
            st.caption(f"Stopped after {done:,} of {run.total:,} trials.", width="content")
            st.button("Go on", icon=":material/play_arrow:", on_click=_go_on, args=(run,))
        return
    st.button("Stop", icon=":material/stop:", on_click=run.stop)
    bar, shown, due = st.empty(), len(run.outcome.records), 0.0
    while run.result is None:
        if (began := time.monotonic()) >= due:
            done = len(run.outcome.records)
            bar.progress(done / run.total, run.delay or f"{done:,} of {run.total:,} trials")
            if done > shown:
                redraw(run.outcome)
            rest = REST_PER_SECOND_DRAWN * (time.monotonic() - began)
            shown, due = done, began + max(REDRAW_SECONDS, rest)
        # Touching the session is what lets a click, or a closed tab, interrupt this loop.
        st.session_state.get("current")
        run.work(MOMENT)
    st.rerun()


def _start(view: View, keys: dict[str, str]) -> None:
    form, quick = st.session_state, QUICK[view.results]
    family, methods, nodes, trials = (form[key] for key in keys.values())
    usual, last = EXPERIMENTS[quick.experiment], _own_run(view)
    try:
        if not (methods and nodes):
            raise InputError("Choose at least one method, and at least one number of nodes.")
        if not 1 <= trials <= MOST_TRIALS:
            raise InputError(f"Each point needs at least 1 trial, and {LIMIT}")
        design = replace(
            quick,
            nodes=tuple(sorted(nodes)),
            trials=trials,
            seed=last.saved.design.seed + 1 if last else 1,
            family=None if family == usual.family else family,
            methods=() if tuple(methods) == usual.methods else tuple(methods),
        )
        _check_size(design)
        if last:
            last.stop()
        kept.begin(_browser(), view.results, design)
    except InputError as error:
        form.lab_fault = str(error)
    else:
        form.lab_fault, form["lab-form"] = None, False


def _forget_fault() -> None:
    st.session_state.lab_fault = None
