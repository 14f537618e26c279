"""The Share button, and a link with its QR code."""

import io
from collections.abc import Mapping
from urllib.parse import urlencode, urlsplit

import segno
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from diodes.files import link
from diodes.room.addresses import THIS_COMPUTER, shared_address
from diodes.ui.board import modes

USUAL_HEIGHT = 420
TOO_LONG = "This link would be too long for a server. Save the file, and send that instead."


def share_panel() -> DeltaGenerator | None:
    """Shows the button. None while it is closed."""
    popover = st.popover("Share", key="share", on_change="rerun")
    if popover.open:
        return popover.container(width=340, gap="xsmall", horizontal_alignment="center")
    # It picks its side as it opens, before Python fills it. Empty, it would fit anywhere.
    popover.space(USUAL_HEIGHT)
    return None


def show_page_link(query: Mapping[str, str]) -> None:
    """The address of this page with that query."""
    address = shared_address(st.context.url or "", urlencode(query))
    if not link.fits_server(address):
        st.warning(TOO_LONG)
        return
    show_link(address)
    if link.fits_qr_code(address) and urlsplit(address).hostname not in THIS_COMPUTER:
        show_qr_code(address)


def show_link(address: str) -> None:
    modes.COPY.show({"text": address, "label": "Link"}, key="-link")
    if urlsplit(address).hostname in THIS_COMPUTER:
        st.caption("This address works on this computer only. For a class, start the app with:")
        show_command("diodes app --classroom", key="-classroom")


def show_command(command: str, key: str = "") -> None:
    modes.COPY.show({"text": command, "label": "Command"}, key=f"-command{key}")


def show_qr_code(address: str) -> None:
    picture = io.BytesIO()
    segno.make_qr(address, error="l").save(picture, kind="png", scale=8)
    st.image(picture.getvalue(), width=280, output_format="PNG", alt="QR code of the link")
