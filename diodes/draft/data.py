"""A draft as the browser holds it."""

from typing import cast

from diodes.board import payload
from diodes.board.messages import DraftData, SolverData
from diodes.draft.draft import Draft
from diodes.draft.solver import Solver
from diodes.model.table import Table

# These depend on each other, so a change to one is a change to all.
LAYERS = ("rows", "answer", "typed", "spare", "covered", "given")


def draft_data(draft: Draft) -> DraftData:
    network, variation = draft.network, draft.variation
    return {
        **payload.puzzle_data(draft.drawing),
        "given": payload.given_data(draft.drawing),
        "typed": draft.typed,
        "spare": list(draft.spare.rows) if draft.spare else None,
        "covered": list(draft.covered.rows) if draft.covered else None,
        "hand": payload.arc_numbers(network, draft.hand),
        "variation": None if variation is None else payload.arc_numbers(network, variation),
        "shown": draft.shown,
        "solver": cast(SolverData, draft.solver.chosen),
        "watched": draft.watched,
        "faults": draft.faults,
    }


def draft_from(data: DraftData) -> Draft | None:
    """None if the board is empty."""
    if (drawing := payload.puzzle_from(data)) is None:
        return None
    network, variation = drawing.network, data["variation"]
    return Draft(
        drawing,
        typed=data["typed"],
        spare=Table(network.nodes, data["spare"]) if data["spare"] else None,
        covered=Table(network.nodes, data["covered"]) if data["covered"] else None,
        hand=payload.placement_from(network, data["hand"]),
        variation=None if variation is None else payload.placement_from(network, variation),
        shown=data["shown"],
        solver=Solver.of(data["solver"]),
        watched=data["watched"],
        faults=data["faults"],
    )


def changed_keys(before: DraftData | None, after: DraftData) -> list[str]:
    if before is None or not _same_wires(before, after):
        return list(after)
    keys = {key for key, value in after.items() if value != before.get(key)}
    return sorted(keys if keys.isdisjoint(LAYERS) else keys.union(LAYERS))


def merged(base: DraftData, changed: DraftData, keys: set[str]) -> DraftData:
    """`base` with these keys of `changed`. The same rule is in `web/rules/draft/store.js`."""
    if "wires" in keys or not _same_wires(base, changed):
        return changed
    return cast(DraftData, {**base, **{key: changed.get(key) for key in keys}})


def _same_wires(one: DraftData, other: DraftData) -> bool:
    return len(one["names"]) == len(other["names"]) and one["wires"] == other["wires"]
