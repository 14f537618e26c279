"""Taking a puzzle to other people: a link with its QR code, or the file if those are too long."""

from dataclasses import replace

import streamlit as st

from diodes.board.play_messages import PlayReport
from diodes.files import link
from diodes.files.puzzle_file import dumps
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.room.addresses import shared_address
from diodes.ui.play.answers import puzzle_in
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.sharing import share_panel, show_link, show_qr_code


def share_button(report: PlayReport | None) -> None:
    """The level goes along, so that everyone races the solver at the same pace."""
    panel = share_panel()
    if panel is None or report is None or (puzzle := puzzle_in(report)) is None:
        return
    level = report["playing"]["level"]
    with panel:
        with_answer = st.checkbox(
            "Include the answer",
            disabled=puzzle.answer is None,
            help="Out-guess needs it, to reveal the hidden cells.",
        )
        address = _address(puzzle, level, with_answer)
        if address is None:
            st.warning("This puzzle's link would be too long for a server. Send the file instead.")
            _file(puzzle, with_answer)
            return
        show_link(address)
        if link.fits_qr_code(address):
            show_qr_code(address)
        else:
            st.info(
                "This link is too long for a QR code that a phone can scan. "
                "Send the link, or the file."
            )
            _file(puzzle, with_answer)


def _address(puzzle: Puzzle, level: str | None, with_answer: bool) -> str | None:
    """None if a server would refuse it."""
    try:
        query = (f"level={level}&" if level else "") + f"puzzle={link.encode(puzzle, with_answer)}"
    except InputError:
        return None
    address = shared_address(st.context.url or "", query)
    return address if link.fits_server(address) else None


def _file(puzzle: Puzzle, with_answer: bool) -> None:
    st.download_button(
        "Download the puzzle file",
        dumps(puzzle if with_answer else replace(puzzle, answer=None)),
        file_name=f"{file_stem(puzzle)}.json",
        mime="application/json",
        icon=":material/download:",
        on_click="ignore",
    )
    st.caption("To play it, choose Open on Build, and then go to Play.", text_alignment="center")
