"""Make a puzzle: one with a single solution, on the wires of the current draft."""

import secrets
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from diodes.board.payload import puzzle_data
from diodes.draft.draft import Draft
from diodes.game.levels import LEVELS
from diodes.game.making import Made, check_source, making, own_title
from diodes.model.errors import InputError
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.result import Analysis
from diodes.server.jobs import WorkLostError
from diodes.server.sliced_job import SlicedJob
from diodes.ui.board import modes
from diodes.ui.shell import current, page
from diodes.ui.shell.analysis import analysis_of
from diodes.ui.shell.exporting import FILE_TURNS, file_stem
from diodes.ui.shell.grading import grading_of, level_in_words, warning_in_words
from diodes.ui.shell.navigation import script
from diodes.ui.shell.text import for_markdown
from diodes.ui.shell.waiting import see_through

SEEDS = 10**6
KEEPING = {False: "Place new ones", True: "Keep mine"}


@dataclass
class LastMade:
    """It goes when the puzzle changes, as by Undo, so it never tells of another."""

    made: Made | None = None
    before: Draft | None = None


def show() -> None:
    """For a page with no board. It comes last there, because it finishes any work still to do."""
    draft = page.current_draft()
    controls, picture = st.columns([2, 3], gap="medium")
    with controls:
        panel(draft)
        page.lead_on("Draw or open a network", "build", primary=False)
    with picture:
        analysis = analysis_of(puzzle := draft.puzzle)
        grading = grading_of(puzzle, known := analysis.known)
        words = [puzzle.title and f"**{for_markdown(puzzle.title)}.**"]
        if known and grading and grading.result:
            words.append(level_in_words(puzzle, known, grading.result))
            if warning := warning_in_words(puzzle, known, grading.result):
                words.append(f":orange[:material/warning:] {warning}")
        elif known and known.status == "impossible":
            words.append("As it stands, it has no solution.")
        st.markdown(" ".join(words))
        modes.PREVIEW.show(puzzle_data(puzzle))
    if grading:
        see_through(grading)
    see_through(analysis)


def menu(draft: Draft | None) -> None:
    """For Build, whose board shows the puzzle and its grade."""
    popover = st.popover("Make a puzzle", key="maker", on_change="rerun", disabled=draft is None)
    if draft and popover.open:
        with popover, st.container(width=400, gap="xsmall"):
            panel(draft)


def panel(draft: Draft) -> None:
    try:
        check_source(draft.drawing, keep_answer=False)
    except InputError as error:
        st.info(for_markdown(str(error)))
        return
    last = current.kept(LastMade)
    _form(draft, again=last.made is not None)
    if last.made:
        say = st.warning if last.made.warnings else st.success
        say(" ".join([last.made.summary, *last.made.warnings]))
    known = analysis_of(draft.puzzle).known
    if last.made or (known and known.unique):
        _next_steps(draft.puzzle, known, last.before)


def _form(draft: Draft, again: bool) -> None:
    title = own_title(draft.drawing)
    with st.form("making", border=False):
        st.segmented_control(
            "Level",
            LEVELS,
            default="medium",
            required=True,
            format_func=str.capitalize,
            label_visibility="collapsed",
            key="made-level",
            persist_state="session",
        )
        st.radio(
            "Diodes",
            list(KEEPING),
            format_func=KEEPING.__getitem__,
            horizontal=True,
            disabled=not draft.plan,
            key="made-keeping",
            persist_state="session",
            help="If you keep yours, any direction that no clue could show is given away.",
        )
        row = st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall")
        # The key holds the title, so that a new title gives a new field.
        row.text_input("Title", title, key=(key := f"made-title-{title}"), placeholder="Optional")
        label = "Make another" if again else "Make it"
        row.form_submit_button(label, type="primary", on_click=_make, args=(key,))


def _make(title_key: str) -> None:
    form, draft = st.session_state, current.draft()
    if draft is None:
        return
    keep, title = bool(form["made-keeping"] and draft.plan), form[title_key].strip()
    # "Make another" starts from the teacher's own work again, and not from the last try.
    before = current.kept(LastMade).before or draft
    source = replace(draft.drawing, title="", answer=before.plan or draft.plan)
    seed = secrets.randbelow(SEEDS)
    job = SlicedJob(making, source, form["made-level"], seed, keep_answer=keep, title=title or None)
    try:
        made = job.finish()
    except (InputError, WorkLostError) as error:
        form.notice = for_markdown(f"{error} Your puzzle is unchanged.")
        return
    current.replace_with(made.puzzle)
    last = current.kept(LastMade)
    last.made, last.before = made, before


def _next_steps(puzzle: Puzzle, known: Analysis | None, before: Draft | None) -> None:
    with st.container(horizontal=True, gap="xsmall"):
        _link("Play it", "play", {"from": "build"})
        _link("Duel", "play", {"mode": "duel", "from": "build"})
        _link("Room", "classroom", {"view": "room", "from": "build"})
        _worksheet_button(puzzle, known.always_blocked if known and known.unique else None)
        if before:
            restore = partial(current.replace_with, before)
            st.button("Put mine back", icon=":material/undo:", on_click=restore)


def _link(label: str, to: str, query: dict[str, str]) -> None:
    """Dressed as a button by its key. Unlike `page.lead_on`, several may lead to one page."""
    with st.container(key=f"link-made-{label}", width="content"):
        st.page_link(script(to), label=label, query_params=query)


def _worksheet_button(puzzle: Puzzle, key: Placement | None) -> None:
    # ReportLab is slow to import.
    from diodes.files.worksheet import MOST_NODES, worksheet

    def content() -> bytes:
        with FILE_TURNS:
            return worksheet([puzzle], [key])

    fits = len(puzzle.network.nodes) <= MOST_NODES
    st.download_button(
        "Worksheet",
        content,
        f"{file_stem(puzzle)}.pdf",
        "application/pdf",
        help=None if fits else f"A worksheet has room for {MOST_NODES} nodes.",
        icon=":material/download:",
        on_click="ignore",
        disabled=not fits,
    )
