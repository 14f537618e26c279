"""Opening a plan: the diodes that the network was meant to have."""

import streamlit as st

from diodes.files import disk
from diodes.files.reading.document import Source
from diodes.files.reading.placement import placement_at
from diodes.model.errors import InputError
from diodes.ui.shell import current
from diodes.ui.shell.text import for_markdown


def opener() -> None:
    with st.popover("Open a plan", key="plan_opener", on_change=_forget_refusal):
        key = f"plan-{st.session_state.setdefault('plan_uploads', 0)}"
        st.file_uploader(
            "A saved puzzle, a workbook, a result or a directed graph",
            key=key,
            on_change=_open,
            args=(key,),
            max_upload_size=disk.MAX_BYTES // 10**6,
        )
        if refusal := st.session_state.get("plan_refusal"):
            st.error(for_markdown(refusal))
        st.caption("Or a sheet with the columns from, to and blocked, with 1 for each diode.")


def _open(key: str) -> None:
    if (file := st.session_state[key]) is None or (draft := current.draft()) is None:
        return
    # A fresh uploader, so that the same file can be opened again.
    st.session_state.plan_uploads += 1
    notices: list[str] = []
    try:
        source = Source(file.name, file.getvalue())
        if (plan := placement_at(source, draft.network, notices, as_plan=True)) is None:
            raise InputError(f"{file.name}: This holds no diodes, so it cannot be the plan.")
    except InputError as error:
        st.session_state.plan_refusal = str(error)
        return
    current.replace_with(draft.with_plan(plan))
    st.session_state.notice = for_markdown(" ".join(notices))
    st.session_state.plan_opener = False
    _forget_refusal()


def _forget_refusal() -> None:
    st.session_state.plan_refusal = None
