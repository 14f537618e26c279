import streamlit as st

from diodes.ui import importing, shell, sources, state
from diodes.ui.board import board
from diodes.ui.exporting import export_menu
from diodes.ui.findings import findings_data, survey_of
from diodes.ui.jobs import see_through

shell.enter()
if importing.is_open():
    importing.panel()
    st.stop()
with shell.header("Build"):
    sources.examples_menu()
    sources.generator()
    sources.uploader()
    sources.download()
    export_menu(state.desk().puzzle)
    st.space("stretch")
    shell.lead_on("Solve it", "solve")
desk = state.desk()
if desk.puzzle is None:
    board("build", stamp=desk.stamp, findings=None)
else:
    survey = survey_of(desk.puzzle)
    board("build", stamp=desk.stamp, findings=findings_data(desk.puzzle, survey.known))
    see_through(survey)
