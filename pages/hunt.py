import streamlit as st

from diodes.board.hunt import hunt_data
from diodes.ui.board import modes
from diodes.ui.hunt import building, links, sharing
from diodes.ui.shell import current, page

report = modes.HUNT.report()
with page.header("Hunt"):
    st.space("stretch")
    sharing.share_button(report)
with st.container():
    # By the time that the board reports, a new tab has also sent the drawing that it kept.
    if report:
        building.take_over_from_build()
    linked = links.linked(report)
modes.HUNT.show(hunt_data(linked, building.built(current.drawing())))
