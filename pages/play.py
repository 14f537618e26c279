import streamlit as st

from diodes.ui.board import modes
from diodes.ui.play import answers, offline, printing, sharing
from diodes.ui.shell import page
from diodes.ui.shell.waiting import see_through

report = modes.PLAY.report()
with page.header("Play"):
    status = st.container(width="content")
    st.space("stretch")
    with st.container(key="takeaways", horizontal=True, width="content"):
        sharing.share_button(report)
        printing.worksheet_button(report)
        finish_copy = offline.offline_button(report)
if unfinished := answers.play(report):
    with status:
        see_through(unfinished)
if finish_copy:
    finish_copy()
