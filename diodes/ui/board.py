"""Mounting the board in one of its modes, and hearing back from it."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import streamlit as st

from diodes.ui import assets

COMMON_STYLES = ("palette", "controls", "menu", "network", "table", "large", "modes")
# Each mode's module, and the styles that it adds.
MODES = {
    "build": ("build/mode.js",),
    "watch": ("watch/mode.js", "timeline"),
    "check": ("check/mode.js",),
    "play": ("play/mode.js", "play"),
    "sandbox": ("learn/sandbox.js", "learn"),
    "recipe": ("learn/recipe.js", "learn"),
    "copies": ("learn/copies.js", "learn"),
    "reflection": ("learn/reflection.js", "learn"),
}


def board(mode: str, key: str | None = None, **data: object) -> None:
    module, *styles = MODES[mode]
    _mount(mode, module, (*COMMON_STYLES, *styles), f"board-{key or mode}", data)


def board_report(mode: str) -> Mapping[str, Any] | None:
    """The latest that the board in this mode has told Python. It always tells its whole state."""
    return _report(f"board-{mode}")


def keeper(**data: object) -> None:
    _mount("keeper", "keeper.js", (), "keeper", data)


def keeper_report() -> Mapping[str, Any] | None:
    return _report("keeper")


def _mount(
    name: str, module: str, styles: Sequence[str], key: str, data: Mapping[str, object]
) -> None:
    script = (
        f'const served = await import(new URL("{assets.served()}served.js", document.baseURI));\n'
        f'export default await served.styled("{module}", {json.dumps(styles)});'
    )
    component = st.components.v2.component(f"diodes_{name}", js=script)
    component(key=key, data=data, on_report_change=lambda: None)


def _report(key: str) -> Mapping[str, Any] | None:
    report: Mapping[str, Any] | None = st.session_state.get(key, {}).get("report")
    return report
