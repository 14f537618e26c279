import streamlit as st

from diodes.ui import game, sharing, shell
from diodes.ui.board import board_report

shell.enter()
report = board_report("play")
with shell.header("Play"):
    st.space("stretch")
    sharing.share_button(game.puzzle_in(report), report["deal"]["level"] if report else None)
    sharing.worksheet_button()
game.play(report)
