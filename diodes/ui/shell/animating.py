"""The current puzzle's run as a GIF for slides."""

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from diodes.draft.draft import Draft
from diodes.draft.solver import LARGEST_SEED
from diodes.files.writing.animation import MOST_NODES, animating, check_drawable
from diodes.model.puzzle import Puzzle
from diodes.server.sliced_job import SlicedJob
from diodes.solvers.methods import METHODS
from diodes.ui.shell import current, page
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.runs import METHOD_NAMES, Run, run_of
from diodes.ui.shell.text import for_markdown
from diodes.ui.shell.waiting import see_through

USUAL_METHODS = ("paper", "tuned")


class Animation(SlicedJob[bytes]):
    def __init__(self, puzzle: Puzzle, run: Run) -> None:
        assert run.recording is not None
        subtitle = f"{METHOD_NAMES[run.method]}, seed {run.settings.seed}"
        super().__init__(animating, puzzle, run.recording, subtitle)


class Drawn(dict[tuple[Puzzle, str], Animation]):
    """The latest animation, by its puzzle and its run's id."""


def show() -> None:
    """Comes last on the page, because it finishes any work that is still to do."""
    draft = page.current_draft()
    check_drawable(draft.puzzle)
    st.markdown(
        "A run of the solver on your puzzle, as an animated GIF. "
        "Drop it on a slide, and it plays by itself."
    )
    row = st.container(horizontal=True, vertical_alignment="bottom")
    with row:
        _settings(draft)
    if not METHODS[draft.method].projection:
        st.info("Choose a method. The one in use on Solve has no iterations to show.")
        return
    run = run_of(draft)
    if run.result is None:
        row.button("Stop", icon=":material/stop:", on_click=run.stop)
        see_through(run, run.progress)
    elif run.recording is None:
        st.warning(for_markdown(f"There is no run to show. {run.result.reason or ''}"))
    else:
        _preview(draft.puzzle, run, row)


def save_button(puzzle: Puzzle, run: Run) -> None:
    """For Solve, which is already playing the run. It is drawn only on a click."""
    if run.recording and len(puzzle.network.nodes) <= MOST_NODES:
        _download("GIF", lambda: Animation(puzzle, run).finish(), puzzle, run)


def _preview(puzzle: Puzzle, run: Run, row: Any) -> None:
    if run.solution is None:
        st.warning("This run ends unsolved. Try another seed, or the other method.")
    # The title and the drawing can change while the run stays.
    drawn = current.kept(Drawn)
    if (puzzle, run.id) not in drawn:
        drawn.clear()
        drawn[puzzle, run.id] = Animation(puzzle, run)
    animation = drawn[puzzle, run.id]
    if (gif := animation.work()) is None:
        with st.spinner("Drawing the run…"):
            see_through(animation)
        return
    with row:
        _download(f"Download the GIF, {len(gif) / 1e6:.1f} MB", gif, puzzle, run, type="primary")
    words = "The solver's estimate of each diode as the run goes on, beside its heat map"
    st.container(width=760).image(gif, width="stretch", alt=words)


def _download(label: str, content: Any, puzzle: Puzzle, run: Run, **style: Any) -> None:
    st.download_button(
        label,
        content,
        file_name=f"{file_stem(puzzle)}-{run.method}-seed-{run.settings.seed}.gif",
        mime="image/gif",
        icon=":material/download:",
        help="This run as an animation for slides.",
        on_click="ignore",
        key="save-gif",
        **style,
    )


def _settings(draft: Draft) -> None:
    """They are Solve's. A key holds its value, so a change made elsewhere gives a new widget."""
    method, seed = draft.method, draft.solver.seed
    animated = METHODS[method].projection

    def choose(setting: str, key: str, **more: Any) -> None:
        chosen = {setting: st.session_state[key], **more}
        current.change(lambda now: now.with_solver(replace(now.solver, **chosen)))

    st.segmented_control(
        "Method",
        list(dict.fromkeys([*USUAL_METHODS, *[method] * animated])),
        default=method if animated else None,
        required=True,
        format_func=METHOD_NAMES.__getitem__,
        key=(key := f"slide-method-{method}"),
        on_change=partial(choose, "method", key, beta=None),
    )
    key = f"slide-seed-{seed}"
    on_change = partial(choose, "seed", key)
    st.number_input("Seed", 0, LARGEST_SEED, seed, key=key, on_change=on_change, width=140)
