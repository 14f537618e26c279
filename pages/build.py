import streamlit as st

from diodes.ui.build import editor, importing, sources
from diodes.ui.shell import current, making, page
from diodes.ui.shell.draft_bar import draft_bar
from diodes.ui.shell.exporting import export_menu

if importing.is_open():
    importing.panel()
    st.stop()
draft_bar("this puzzle, on Build")
with page.header("Build"):
    sources.examples_menu()
    sources.generator()
    sources.uploader()
    export_menu(current.drawing())
    making.menu(current.draft())
    st.space("stretch")
    page.lead_on("Hunt it", "play", primary=False, query={"mode": "hunt", "from": "build"})
    page.lead_on("Solve it", "solve")
editor.show(current.draft(), current.state().stamp)
