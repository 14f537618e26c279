"""Taking a hunt to other people."""

from urllib.parse import urlencode

import streamlit as st

from diodes.board.hunt_messages import HuntReport
from diodes.files import link
from diodes.model.errors import InputError
from diodes.room.addresses import shared_address
from diodes.ui.hunt.links import fields_of
from diodes.ui.shell import sharing
from diodes.ui.shell.text import for_markdown

TOO_LONG = "This hunt's link is too long for {}. Shorten the title and the names in Build."


def share_button(report: HuntReport | None) -> None:
    panel = sharing.share_panel()
    if panel is None or report is None:
        return
    with panel:
        try:
            query = urlencode(fields_of(report["playing"]))
        except InputError as error:
            st.warning(for_markdown(str(error)))
            return
        address = shared_address(st.context.url or "", query)
        if not link.fits_server(address):
            st.warning(TOO_LONG.format("a server"))
            return
        st.caption("Everyone gets the same plan, faults and par.")
        sharing.show_link(address)
        if link.fits_qr_code(address):
            sharing.show_qr_code(address)
        else:
            st.info(TOO_LONG.format("a QR code"))
