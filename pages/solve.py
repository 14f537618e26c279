import streamlit as st

from diodes.ui import charts, shell
from diodes.ui.player import player, solver_controls, verdict
from diodes.ui.runs import current_run

shell.enter()
puzzle = shell.current_puzzle()
with shell.header("Solve"):
    status = st.container(key="status", horizontal=True, vertical_alignment="center")
    method, settings = solver_controls()
    shell.lead_on("Verify it", "verify", primary=False)
run = current_run(puzzle, method, settings)
player(puzzle, run)
charts.figure_section(run.history)
with status:
    verdict(run)
