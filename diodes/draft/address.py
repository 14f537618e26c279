"""A draft in the query of an address, such as `/solve?puzzle=LINK&method=paper&seed=7`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast

from diodes.board import payload
from diodes.board.messages import Shown
from diodes.board.size import check_size
from diodes.draft.draft import Draft
from diodes.draft.solver import SETTINGS, Solver
from diodes.files import link
from diodes.model.errors import InputError, shown
from diodes.model.network import Network, Placement
from diodes.model.puzzle import Puzzle
from diodes.solvers.methods import METHODS
from diodes.solvers.search import VARIANTS

KEYS = frozenset({"puzzle", "show", "hand", "variation", "faults", *SETTINGS})
SWITCHES = {"1": True, "true": True, "0": False, "false": False}


def puzzle_query(draft: Draft, with_diodes: bool) -> dict[str, str]:
    return {"puzzle": link.encode(draft.drawing, with_diodes)}


def run_query(draft: Draft) -> dict[str, str]:
    """It names the method and the seed even if they are the usual ones, which may change."""
    method = draft.method
    read = METHODS[method].options if METHODS[method].projection else ("time_limit",)
    chosen = {name: value for name, value in draft.solver.chosen.items() if name in read}
    settings = {"method": method, "seed": draft.solver.seed, **chosen}
    return {name: "1" if value is True else str(value) for name, value in settings.items()}


def placement_query(draft: Draft) -> dict[str, str]:
    """What Verify needs, beside the puzzle, to show the same placement."""
    showing = draft.showing
    query = {"show": showing}
    if showing == "solver" and draft.watched:
        return query | run_query(draft)
    if showing in ("hand", "variation"):
        blocked = draft.hand if showing == "hand" else draft.variation or ()
        return query | {showing: ".".join(map(str, payload.arc_numbers(draft.network, blocked)))}
    return query | ({"faults": str(draft.faults)} if showing == "plan" else {})


def opened(own: Draft | None, query: Mapping[str, str]) -> Draft | None:
    """The draft that an address asks for. With no other puzzle, it goes on from `own`."""
    draft = _with_puzzle(own, link.decode(query["puzzle"])) if "puzzle" in query else own
    if draft is None:
        return None
    if settings := {name: _setting(name, query[name]) for name in SETTINGS if name in query}:
        draft = replace(draft, solver=Solver.of(settings), watched=True)
    if "hand" in query:
        draft = replace(draft, hand=_arcs(draft.network, query["hand"]))
    if "variation" in query:
        draft = replace(draft, variation=_arcs(draft.network, query["variation"]))
    if "faults" in query:
        draft = replace(draft, faults=_setting("faults", query["faults"]))
    if "show" in query:
        draft = replace(draft, shown=cast(Shown, query["show"].rstrip(".,;:!?)")))
    if "puzzle" in query and draft.shown == "solver" == query.get("show"):
        draft = replace(draft, watched=bool(settings))
    return draft


def _with_puzzle(own: Draft | None, puzzle: Puzzle) -> Draft:
    check_size(len(puzzle.network.nodes))
    linked = Draft.of(puzzle)
    if own and own.question == linked.question and puzzle.answer in (None, own.plan):
        return own
    return linked


def _setting(name: str, text: str) -> Any:
    # Chat programs take the punctuation after a link for part of it.
    text = text.rstrip(".,;:!?)")
    if name == "method":
        return text
    if name in VARIANTS:
        if text.lower() not in SWITCHES:
            raise InputError(f"{name} must be 1 or 0, not {shown(text)}.")
        return SWITCHES[text.lower()]
    if re.fullmatch(r"-?[0-9]{1,30}", text):
        return int(text)
    try:
        return float(text)
    except ValueError:
        raise InputError(f"{name} must be a number, not {shown(text)}.") from None


def _arcs(network: Network, text: str) -> Placement:
    if not re.fullmatch(r"(?:[0-9]{1,7}\.)*+[0-9]{0,7}\W*", text):
        raise InputError(link.DAMAGED)
    numbers = {int(number) for number in re.findall("[0-9]+", text)}
    if max(numbers, default=-1) >= len(network.arcs):
        raise InputError("Its placement has a diode on a wire that the puzzle does not have.")
    return payload.placement_from(network, numbers)
