import streamlit as st

from diodes import verify
from diodes.ui import inspection, placements, shell
from diodes.ui.exporting import export_menu
from diodes.ui.findings import survey_of
from diodes.ui.jobs import see_through

shell.enter()
puzzle = shell.current_puzzle()
run, survey = placements.solver_run(puzzle), survey_of(puzzle)
with shell.header("Verify"):
    blocked = placements.chosen_placement(puzzle, run)
    checked = verify(puzzle, blocked or ())
    placements.offer_another(puzzle, run, survey.known)
    st.space("stretch")
    inspection.downloads(checked, run, survey.known, disabled=blocked is None)
    export_menu(puzzle, blocked)
    shell.lead_on("Build another", "build", primary=False)
status = st.container(key="status", horizontal=True, vertical_alignment="center")
inspection.graph_and_tables(checked, survey.known, placed=blocked is not None)
inspection.witnesses(checked)
with status:
    inspection.verdict(puzzle, None if blocked is None else checked, run, survey.known)
see_through(survey)
