"""Taking a puzzle to other people: a link with its QR code, and a worksheet."""

import io
from urllib.parse import urlsplit, urlunsplit

import segno
import streamlit as st

from diodes.files import link
from diodes.files.worksheet import worksheet
from diodes.game.levels import LEVELS, graded_puzzle
from diodes.model.puzzle import Puzzle

THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")
MOST_PUZZLES = 12


def share_button(puzzle: Puzzle | None, level: str | None) -> None:
    """The level goes along, so that everyone races the solver at the same pace."""
    popover = st.popover("Share", icon=":material/share:", key="share", on_change="rerun")
    if not popover.open or puzzle is None:
        return
    with popover, st.container(width=340, gap="xsmall", horizontal_alignment="center"):
        with_answer = st.checkbox(
            "Include the answer",
            disabled=puzzle.answer is None,
            help="Out-guess needs it, to reveal the hidden cells.",
        )
        here = urlsplit(st.context.url or "")
        query = (f"level={level}&" if level else "") + f"puzzle={link.encode(puzzle, with_answer)}"
        address = urlunsplit((here.scheme, here.netloc, here.path or "/", query, ""))
        st.code(address, language=None)
        if here.hostname in THIS_COMPUTER:
            st.caption(
                "This address works on this computer only. For a class, start the app with "
                "`--server.address 0.0.0.0` and open it at the Network URL that it prints."
            )
        _qr_code(address)


def worksheet_button() -> None:
    with st.popover("Worksheet", icon=":material/print:"), st.container(width=340):
        level = st.segmented_control(
            "Level", LEVELS, default=LEVELS[0], required=True, format_func=str.capitalize
        )
        with st.container(horizontal=True):
            count = st.number_input("Puzzles", 1, MOST_PUZZLES, 6)
            first = st.number_input("From no.", 0, 10**9, 1)
        st.download_button(
            "Download the PDF",
            lambda: worksheet([graded_puzzle(level, first + i) for i in range(count)]),
            file_name=f"diodes-{level}-{first}.pdf",
            mime="application/pdf",
            type="primary",
            on_click="ignore",
        )


def _qr_code(address: str) -> None:
    try:
        code = segno.make_qr(address, error="l")
    except segno.DataOverflowError:
        st.caption("This puzzle is too large for a QR code. Send the link.")
        return
    picture = io.BytesIO()
    code.save(picture, kind="png", scale=8)
    st.image(picture.getvalue(), width=280, output_format="PNG", alt="QR code of the link")
