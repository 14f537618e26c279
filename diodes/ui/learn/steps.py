"""Learn: seven steps, each a few sentences and a live board."""

from collections.abc import Callable
from typing import NamedTuple

import streamlit as st

from diodes.board.hunt import own_wish
from diodes.board.payload import puzzle_data
from diodes.game.hunt.levels import one_way_ring
from diodes.model.families import ring
from diodes.model.generators import generate
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table
from diodes.solvers.search import Settings
from diodes.ui.board import modes
from diodes.ui.shell import page
from diodes.ui.shell.examples import example
from diodes.ui.shell.playback import play_back
from diodes.ui.shell.runs import Run
from diodes.ui.shell.waiting import see_through

_network, _points = ring(4)
SQUARE = Puzzle(
    _network,
    Table(_network.nodes, ["-?1?", "?-0?", "0?-?", "0??-"]),
    positions=dict(zip(_network.nodes, _points, strict=True)),
)
HALF_HIDDEN = generate("grid", 6, diodes=6, seed=34)
IN_FULL = generate("grid", 6, diodes=6, hidden=0, seed=34)
CITATION = (
    "The puzzle and the method are from Sean Deyo, “Solving a directed percolation inverse "
    "problem”, arXiv:2201.12222 (2022)."
)


class Step(NamedTuple):
    """`game` is the label and the page of a way out, to use what the step taught."""

    name: str
    text: str
    show: Callable[[], None]
    game: tuple[str, str] | None = None


def _the_moment() -> None:
    puzzle = example()
    if "lesson_run" not in st.session_state:
        st.session_state.lesson_run = Run(puzzle, "paper", Settings(history=True))
    run: Run = st.session_state.lesson_run
    run.work()
    status = st.container()
    with st.container(key="lesson-player"):
        play_back(puzzle, run)
    with status:
        for job in (run, run.replay or run):
            see_through(job, job.progress)


STEPS = (
    Step(
        "Diodes",
        "A diode passes current the way its triangle points, and blocks the other way. The table "
        "says whether current gets **from** each row's node **to** each column's, by any route. "
        "**Try it:** how few diodes turn one whole row to 0s?",
        lambda: modes.SANDBOX.show({"puzzle": puzzle_data(SQUARE)}),
    ),
    Step(
        "Hiding",
        "Now go backwards, from table to diodes. With a full table one recipe always works: block "
        "each direction of a wire whose own cell says 0. **Try it,** then hide half the table and "
        "try again. A 0 between distant nodes needs a diode *somewhere*, and does not say where.",
        lambda: modes.RECIPE.show(
            {"full": puzzle_data(IN_FULL), "hidden": puzzle_data(HALF_HIDDEN)}
        ),
    ),
    Step(
        "Divide",
        "All the cells at once are hard, but any one is easy. So give each cell its own copy of "
        "the network, and let it care for nothing else. **Try it:** satisfy all four with as few "
        "clicks as you can. The smallest such change is called a *projection*.",
        lambda: modes.DIVIDE.show({"puzzle": puzzle_data(SQUARE), "voting": False}),
    ),
    Step(
        "Concur",
        "A solution needs the copies to agree, so they vote. The average for each arc is the "
        "*concur estimate*, xᴮ. **Try it:** press Concur, then Divide, a few times. Each copy is "
        "outvoted, makes the same fix, and is outvoted again. Plain turn-taking is stuck.",
        lambda: modes.CONCUR.show({"puzzle": puzzle_data(SQUARE), "voting": True}),
    ),
    Step(
        "Reflect",
        "Here is that trap in two dimensions. Projection hops to the nearest dot, then to the "
        "line. The paper's method *reflects* through each, so a gap that will not close keeps "
        "pushing the point until another dot is nearer. **Try it:** drag the blue ring.",
        lambda: modes.REFLECTION.show(None),
    ),
    Step(
        "Solution",
        "A real run does this with one number per arc in every copy. **Press Play.** The error "
        "is how far the copies are from agreeing. It jumps each time a diode changes, and gives "
        "no sign of being close. Then the last dispute ends, and it falls away.",
        _the_moment,
        ("Now beat it", "play"),
    ),
    Step(
        "Questions",
        "Now *you* choose what to measure, to find one fault. A reading rules out every suspect "
        "that predicted otherwise. So if you can guess the answer, you will probably rule out "
        "few. If it is a toss-up, half go either way. **Try it:** ask the surest, and then the "
        "least sure.",
        lambda: modes.QUESTIONS.show(own_wish(one_way_ring(8), 1, 0)),
        ("Go hunting", "hunt"),
    ),
)


def chosen_step() -> Step:
    """The row of steps, and the way on to the next."""
    names = [step.name for step in STEPS]
    st.session_state.setdefault("step", names[0])
    name = st.segmented_control(
        "Step",
        names,
        format_func=lambda name: f"{names.index(name) + 1}&nbsp;{name}",
        required=True,
        key="step",
        persist_state="session",
        label_visibility="collapsed",
    )
    number = names.index(name or names[0])
    st.space("stretch")
    page.present_button()
    is_last = number + 1 == len(STEPS)
    if game := STEPS[number].game:
        page.lead_on(*game, primary=is_last)
    if not is_last:
        st.button(
            "Next",
            type="primary",
            key="next-step",
            icon=":material/arrow_forward:",
            icon_position="right",
            on_click=lambda: st.session_state.update(step=names[number + 1]),
        )
    return STEPS[number]
