"""Mounting the browser's components, and hearing back from them."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from diodes.ui import assets

STYLES = ("palette", "controls", "network", "table", "timeline", "modes")


def board(mode: str, **data: object) -> None:
    _mount("board", f"board-{mode}", {"mode": mode, **data}, assets.styles(*STYLES))


def board_report(mode: str) -> Mapping[str, Any] | None:
    """The latest that the board in this mode has told Python. It always tells its whole state."""
    return _report(f"board-{mode}")


def keeper(**data: object) -> None:
    _mount("keeper", "keeper", data, None)


def keeper_report() -> Mapping[str, Any] | None:
    return _report("keeper")


def _mount(name: str, key: str, data: Mapping[str, object], css: str | None) -> None:
    script = assets.linked(f"{name}.js") + "export default entry.default;"
    component = st.components.v2.component(f"diodes_{name}", js=script, css=css)
    component(key=key, data=data, on_report_change=lambda: None)


def _report(key: str) -> Mapping[str, Any] | None:
    report: Mapping[str, Any] | None = st.session_state.get(key, {}).get("report")
    return report
