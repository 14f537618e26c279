import streamlit as st

from diodes.ui import game, sharing, shell
from diodes.ui.board import board_report
from diodes.ui.jobs import see_through

shell.enter()
report = board_report("play")
with shell.header("Play"):
    status = st.container(width="content")
    st.space("stretch")
    sharing.share_button(report)
    sharing.worksheet_button()
if unfinished := game.play(report):
    with status:
        see_through(unfinished)
