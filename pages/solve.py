import streamlit as st

from diodes.draft.address import run_query
from diodes.ui.shell import animating, page
from diodes.ui.shell.draft_bar import draft_bar
from diodes.ui.shell.runs import note_watched, run_of
from diodes.ui.shell.waiting import see_through
from diodes.ui.solve.charts import figure_section
from diodes.ui.solve.comparison import comparison_section
from diodes.ui.solve.controls import solver_controls
from diodes.ui.solve.outcome import outcome
from diodes.ui.solve.playback import play_back
from diodes.ui.solve.saved_run import save_button

draft_bar("this very run, on Solve", run_query)
draft = page.current_draft()
puzzle, run = draft.puzzle, run_of(draft)
note_watched(draft, run)
with page.header("Solve"):
    status = st.container(key="status", horizontal=True, vertical_alignment="center")
    solver_controls(draft)
    save_button(puzzle, run)
    animating.save_button(puzzle, run)
    page.present_button()
    page.lead_on("Verify it", "verify", primary=False, query={"show": "solver"})
play_back(puzzle, run)
figure_section(run.history)
still_to_compare = comparison_section(puzzle, run.settings.seed)
with status:
    outcome(puzzle, run)
if still_to_compare:
    see_through(still_to_compare)
