"""The loop that finds a plan's faults: what is suspected, what to measure, and when it is over."""

from dataclasses import replace

import streamlit as st

from diodes.board import payload
from diodes.model.measuring import Diagnosis
from diodes.model.network import Placement
from diodes.model.words import counted, some_arrows
from diodes.ui.board import modes
from diodes.ui.shell import current
from diodes.ui.shell.analysis import offer_repair
from diodes.ui.shell.faults import FaultSearch
from diodes.ui.shell.text import for_markdown, in_place_of


def report(search: FaultSearch) -> None:
    headline, details = described(search)
    words, found = f"**{headline}** {for_markdown(details)}", search.diagnosis
    if is_finished(search):
        st.success(words, icon=":material/check_circle:")
    elif found and found.faults is None:
        st.warning(words, icon=":material/help:")
    else:
        st.info(words, icon=":material/troubleshoot:")
    if search.is_working:
        st.button("Stop", icon=":material/stop:", on_click=search.stop)
    elif found and found.faults and found.blocked is not None:
        st.button("Make the changes", on_click=_show_changed, args=(found.blocked,))
    elif found and found.conflict:
        offer_repair()


def next_measurement(search: FaultSearch) -> None:
    if search.diagnosis and search.diagnosis.faults is None:
        return
    cell = search.advice.cell if search.advice else None
    modes.MEASURE.show(
        {
            "stamp": current.state().stamp,
            "cell": payload.pair_numbers(search.puzzle.network, [cell])[0] if cell else None,
            "fewest": len(search.faults),
        }
    )


def is_finished(search: FaultSearch) -> bool:
    """Whether every suspect gives the same table, so that no measurement can teach more."""
    found, advice = search.diagnosis, search.advice
    return bool(found and found.fewest and advice and advice.complete and not advice.cell)


def described(search: FaultSearch) -> tuple[str, str]:
    """A headline, and the sentences after it."""
    found = search.diagnosis
    if found is None:
        return "Looking for the faults…", ""
    if found.status == "impossible":
        locks = " and the given directions" if search.puzzle.given else ""
        return "No faults can explain this.", f"No placement at all matches these readings{locks}."
    if found.faults is None:
        return "No faults were found that explain this.", found.reason or ""
    if is_finished(search):
        return _conclusion(found), f"{_finding(search, found)} {_proviso(search)}".strip()
    details = _finding(search, found)
    if search.advice and not search.advice.cell:
        details += f" No measurement to advise was found. {search.advice.reason or ''}"
    elif search.advice:
        details += " More readings could change that."
    if not found.faults:
        return "No fault so far.", details
    return f"{counted(len(found.faults), 'fault')} suspected.", details


def _conclusion(found: Diagnosis) -> str:
    if not found.faults:
        return "Finished: no fault shows."
    faults = counted(len(found.faults), "fault")
    return f"Finished: {faults} found." if found.unique else f"Finished: {faults}, narrowed down."


def _finding(search: FaultSearch, found: Diagnosis) -> str:
    readings = search.puzzle.table.measured
    if not found.faults:
        matched = "the one reading" if readings == 1 else f"all {readings:,} readings"
        return f"The plan matches {matched}." if readings else "There are no readings yet."
    explains = f"The readings are explained by {_named(found.faults, found.blocked or ())}."
    if not found.fewest:
        return f"{explains} Fewer faults may do. {found.reason}"
    other = f"set of {len(found.faults):,}" if len(found.faults) > 1 else "single fault"
    if found.unique:
        return f"{explains} No other {other} would do."
    if not found.alternative:
        return f"{explains} Another {other} may do too. {found.reason}"
    also = f"Another {other} would do too: {in_place_of(found.alternative, found.faults)}."
    end = " No measurement can tell them apart." if is_finished(search) else ""
    return f"{explains} {also}{end}"


def _proviso(search: FaultSearch) -> str:
    nodes = len(search.puzzle.network.nodes)
    cells = nodes * (nodes - 1)
    if (unmeasured := cells - search.puzzle.table.measured) == 0:
        return "Every cell is measured."
    return (
        f"This assumes at most {counted(search.most, 'fault')}. With {unmeasured:,} of "
        f"{cells:,} cells unmeasured, more could be hiding."
    )


def _named(faults: Placement, mended: Placement) -> str:
    blocked = set(mended)
    missing = [arc for arc in faults if arc not in blocked]
    extra = [arc for arc in faults if arc in blocked]
    return ", and ".join(
        f"{one} diode against {some_arrows(arcs)}"
        if len(arcs) == 1
        else f"{many} diodes against {some_arrows(arcs)}"
        for one, many, arcs in (("a missing", "missing", missing), ("an extra", "extra", extra))
        if arcs
    )


def _show_changed(blocked: Placement) -> None:
    current.change(lambda draft: replace(draft, variation=blocked, shown="variation"))
