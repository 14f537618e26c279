import streamlit as st

from diodes.ui import shell, sources, state
from diodes.ui.board import board

shell.enter()
with shell.header("Build"):
    sources.examples_menu()
    sources.generator()
    sources.uploader()
    sources.download()
    st.space("stretch")
    shell.lead_on("Solve it", "solve")
board("build", stamp=state.desk().stamp)
