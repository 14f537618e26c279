import streamlit as st

from diodes.ui import shell
from diodes.ui.charts import figure_section
from diodes.ui.comparison import comparison_section
from diodes.ui.jobs import see_through
from diodes.ui.player import player, verdict
from diodes.ui.runs import current_run
from diodes.ui.solver_controls import solver_controls

shell.enter()
puzzle = shell.current_puzzle()
with shell.header("Solve"):
    status = st.container(key="status", horizontal=True, vertical_alignment="center")
    method, settings = solver_controls(puzzle)
    shell.lead_on("Verify it", "verify", primary=False)
run = current_run(puzzle, method, settings)
player(puzzle, run)
figure_section(run.history)
still_to_compare = comparison_section(puzzle, settings.seed)
with status:
    verdict(puzzle, run)
if still_to_compare:
    see_through(still_to_compare)
