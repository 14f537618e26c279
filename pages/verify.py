import streamlit as st

from diodes import verify
from diodes.ui.shell import page
from diodes.ui.shell.analysis import analysis_of
from diodes.ui.shell.exporting import export_menu
from diodes.ui.shell.waiting import see_through
from diodes.ui.verify import faults, inspection, placements

puzzle = page.current_puzzle()
run, analysis = placements.solver_run(puzzle), analysis_of(puzzle)
with page.header("Verify"):
    blocked = placements.chosen_placement(puzzle, run)
    checked = verify(puzzle, blocked or ())
    judged = None if blocked is None else checked
    search = faults.fault_search(judged)
    placements.offer_another(puzzle, run, analysis.known)
    st.space("stretch")
    inspection.downloads(checked, run, analysis.known, search, disabled=blocked is None)
    export_menu(puzzle, blocked)
    page.present_button()
    page.lead_on("Build another", "build", primary=False)
status = st.container(key="status", horizontal=True, vertical_alignment="center")
faulty = search.faults if search else ()
inspection.graph_and_tables(checked, run, analysis.known, placed=blocked is not None, faulty=faulty)
inspection.witnesses(checked)
with status:
    inspection.verdict(puzzle, judged, run, analysis.known, search)
if search:
    faults.finish(search)
see_through(analysis)
