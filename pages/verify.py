import streamlit as st

from diodes import verify
from diodes.ui import inspection, placements, shell

shell.enter()
puzzle = shell.current_puzzle()
run = placements.solver_run(puzzle)
with shell.header("Verify"):
    blocked = placements.chosen_placement(puzzle, run)
    checked = verify(puzzle, blocked or ())
    st.space("stretch")
    inspection.downloads(checked, run, disabled=blocked is None)
    shell.lead_on("Build another", "build", primary=False)
status = st.container(key="status")
inspection.graph_and_tables(checked)
inspection.witnesses(checked)
with status:
    inspection.verdict(None if blocked is None else checked, run)
