import streamlit as st

from diodes.ui.shell import page
from diodes.ui.shell.playback import play_back
from diodes.ui.shell.runs import current_run
from diodes.ui.shell.waiting import see_through
from diodes.ui.solve.charts import figure_section
from diodes.ui.solve.comparison import comparison_section
from diodes.ui.solve.controls import solver_controls
from diodes.ui.solve.outcome import outcome
from diodes.ui.solve.saved_run import save_button

puzzle = page.current_puzzle()
with page.header("Solve"):
    status = st.container(key="status", horizontal=True, vertical_alignment="center")
    method, settings = solver_controls(puzzle)
    page.present_button()
    page.lead_on("Verify it", "verify", primary=False)
run = current_run(puzzle, method, settings)
play_back(puzzle, run)
save_button(puzzle, run)
figure_section(run.history)
still_to_compare = comparison_section(puzzle, settings.seed)
with status:
    outcome(puzzle, run)
if still_to_compare:
    see_through(still_to_compare)
