"""Opening a plan: the diodes that the network was meant to have."""

import streamlit as st

from diodes.files import disk
from diodes.files.reading.choices import UNDECIDED, Ambiguous, Choices
from diodes.files.reading.document import Source
from diodes.files.reading.placement import placement_at
from diodes.model.errors import InputError
from diodes.ui.shell import current
from diodes.ui.shell.text import for_markdown


def opener() -> None:
    with st.popover("Open a plan", key="plan_opener", on_change=_forget_refusal):
        key = f"plan-{st.session_state.setdefault('plan_uploads', 0)}"
        st.file_uploader(
            "A saved puzzle, a workbook, a result or any directed file",
            key=key,
            on_change=_open,
            args=(key,),
            max_upload_size=disk.MAX_BYTES // 10**6,
        )
        _show_refusal()
        st.caption("Or a sheet with the columns from, to and blocked, with 1 for each diode.")


def _show_refusal() -> None:
    source, refusal = st.session_state.get("plan_refusal") or (None, None)
    if isinstance(refusal, Ambiguous):
        st.warning(for_markdown(refusal.question))
        for number, (words, choices) in enumerate(refusal.readings):
            label, key = for_markdown(f"Read it {words}"), f"plan-reading-{number}"
            st.button(label, key=key, on_click=_read, args=(source, choices), wrap=True)
    elif refusal:
        st.error(for_markdown(str(refusal)))


def _open(key: str) -> None:
    if (file := st.session_state[key]) is not None:
        # A fresh uploader, so that the same file can be opened again.
        st.session_state.plan_uploads += 1
        _read(Source(file.name, file.getvalue()), UNDECIDED)


def _read(source: Source, choices: Choices) -> None:
    if (draft := current.draft()) is None:
        return
    notices: list[str] = []
    try:
        plan = placement_at(source, draft.network, notices, as_plan=True, choices=choices)
        if plan is None:
            raise InputError(f"{source.name}: This holds no diodes, so it cannot be the plan.")
    except InputError as error:
        # Its traceback would keep all that was read of the file.
        st.session_state.plan_refusal = source, error.with_traceback(None)
        return
    current.replace_with(draft.with_plan(plan))
    st.session_state.notice = for_markdown(" ".join(notices))
    st.session_state.plan_opener = False
    _forget_refusal()


def _forget_refusal() -> None:
    st.session_state.plan_refusal = None
