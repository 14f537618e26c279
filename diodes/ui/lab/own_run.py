"""A visitor's own experiment: its form, and its work."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from operator import methodcaller

import streamlit as st

from diodes.lab.experiments import EXPERIMENTS, Design
from diodes.lab.live import LiveRun
from diodes.lab.outcome import Outcome
from diodes.lab.solvers import SOLVERS, iterates, method_of
from diodes.model.errors import InputError
from diodes.model.families import FAMILIES
from diodes.server.jobs import MOMENT, Job
from diodes.ui.lab.topics import QUICK, View
from diodes.ui.shell.text import for_markdown

SIZES = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 20, 30)
MOST_TRIALS, MOST_NODES_FOR_PATHS = 20_000, 8
# A redraw holds up every visitor, so the slower it was, the longer the rest after it.
REDRAW_SECONDS, REST_PER_SECOND_DRAWN = 1.0, 15


class OwnRun(Job[Outcome]):
    """It waits for a visitor who has left the page, with the trials that it has finished."""

    turn = 0.5
    patience = None

    def __init__(self, results: str, design: Design) -> None:
        plan = design.plan()
        self.results, self.design, self.total = results, design, sum(plan.values())
        self._methods = {method_of(point.method) for point in plan}
        self._check_size()
        super().__init__(partial(LiveRun, design, plan), methodcaller("so_far"))
        self._nothing_yet = LiveRun(design, plan).so_far()

    @property
    def outcome(self) -> Outcome:
        return self.result or self.so_far or self._nothing_yet

    def _check_size(self) -> None:
        if not self.total:
            raise InputError("None of these methods reaches those sizes.")
        if self.total > MOST_TRIALS:
            raise InputError(
                f"That is {self.total:,} trials, and this page runs up to {MOST_TRIALS:,}. "
                "The command line takes more."
            )
        if (
            self._methods & {"per-path", "path-sat"}
            and max(self.design.nodes) > MOST_NODES_FOR_PATHS
        ):
            raise InputError(
                f"Here, methods that list paths take up to {MOST_NODES_FOR_PATHS} nodes."
            )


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
            note.caption("The first settings take seconds. You can stop a run at any time.")
        st.form_submit_button("Start", type="primary", on_click=_start, args=(view, keys))


def shown_run(view: View) -> OwnRun | None:
    """The visitor's run of this view, unless they have turned back to the shipped results."""
    run: OwnRun | None = st.session_state.get("lab_run")
    if run is None or run.results != view.results:
        return None
    whose = st.segmented_control(
        "Results",
        ["Shipped", "Your run"],
        default="Your run",
        required=True,
        key=f"lab-whose-{st.session_state.lab_runs}",
        persist_state="session",
        label_visibility="collapsed",
    )
    return run if whose == "Your run" else None


def see_it_through(run: OwnRun | None, redraw: Callable[[Outcome], None]) -> None:
    """Call it last. It finishes the run while its figure fills in, then draws the page again."""
    if run is None:
        return
    if run.result is not None:
        if (done := len(run.outcome.records)) < run.total:
            st.caption(f"Stopped after {done:,} of {run.total:,} trials.", width="content")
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
        st.session_state.get("lab_run")
        run.work(MOMENT)
    st.rerun()


def _start(view: View, keys: dict[str, str]) -> None:
    form, quick = st.session_state, QUICK[view.results]
    family, methods, nodes, trials = (form[key] for key in keys.values())
    usual, runs = EXPERIMENTS[quick.experiment], form.get("lab_runs", 0) + 1
    try:
        if not (methods and nodes):
            raise InputError("Choose at least one method, and at least one number of nodes.")
        design = replace(
            quick,
            nodes=tuple(sorted(nodes)),
            trials=trials,
            seed=runs,
            family=None if family == usual.family else family,
            methods=() if tuple(methods) == usual.methods else tuple(methods),
        )
        form.lab_run, form.lab_runs = OwnRun(view.results, design), runs
    except InputError as error:
        form.lab_fault = str(error)
    else:
        form.lab_fault, form["lab-form"] = None, False


def _forget_fault() -> None:
    st.session_state.lab_fault = None
