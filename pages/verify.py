import streamlit as st

from diodes import verify
from diodes.draft.address import placement_query
from diodes.ui.board import modes
from diodes.ui.shell import page
from diodes.ui.shell.analysis import analysis_of
from diodes.ui.shell.draft_bar import draft_bar
from diodes.ui.shell.exporting import export_menu
from diodes.ui.shell.faults import fault_search
from diodes.ui.shell.waiting import see_through
from diodes.ui.verify import downloads, faults, inspection, placements, plans, verdict

draft_bar("this placement, on Verify", placement_query)
draft = page.current_draft()
run, analysis = placements.solver_run(draft), analysis_of(draft.puzzle)
blocked = placements.shown_placement(draft, run)
checked = None if blocked is None else verify(draft.puzzle, blocked)
search = fault_search(draft) if draft.showing == "plan" else None
with page.header("Verify"):
    modes.PLACEMENTS.show(None, width="content")
    placements.offer_another(draft, run, analysis.known)
    if draft.showing == "plan":
        plans.opener()
    st.space("stretch")
    downloads.result_and_graph(draft, checked, run, analysis.known, search)
    export_menu(draft.drawing, blocked)
    page.present_button()
status = st.container(key="status", horizontal=True, vertical_alignment="center")
with st.container(key="measuring"):
    if search:
        faults.next_measurement(search)
inspection.graph_and_tables(draft, checked, run, analysis.known, search)
inspection.witnesses(verify(draft.puzzle, ()) if checked is None else checked)
with status:
    if search:
        faults.report(search)
    else:
        verdict.report(draft, checked, run, analysis.known)
if search:
    search.finish()
see_through(analysis)
