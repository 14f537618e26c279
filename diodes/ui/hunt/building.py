"""Hunts in the drawing on Build."""

import secrets
from functools import lru_cache

import streamlit as st

from diodes.board.hunt import own_wish
from diodes.board.hunt_messages import Built
from diodes.board.payload import puzzle_data
from diodes.game.hunt.hunt import MOST_FAULTS, checked_drawing
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.ui.hunt.links import fields_of
from diodes.ui.shell import current, page
from diodes.ui.shell.text import for_markdown

EMPTY = "The board in Build is empty, so there is nothing to hunt in yet."
TYPED_IN = (
    "A hunt needs planned diodes, and this drawing has none. Place them on the wires in Build."
)
NUMBERS = 100_000


@lru_cache(maxsize=32)
def built(puzzle: Puzzle | None) -> Built:
    drawing, refusals = None, list[str | None]()
    for faults in range(1, MOST_FAULTS + 1):
        try:
            if puzzle is None:
                raise InputError(EMPTY)
            if puzzle.answer is None:
                raise InputError(TYPED_IN)
            drawing = puzzle_data(checked_drawing(puzzle, faults))
            refusals.append(None)
        except InputError as error:
            refusals.append(str(error))
    return {"drawing": drawing, "refusals": refusals}


def take_over_from_build() -> None:
    """Build leads here with `from=build`, which becomes a hunt's link, with few faults."""
    if st.query_params.get("from") != "build":
        return
    puzzle = current.drawing()
    refusals = built(puzzle)["refusals"]
    if puzzle and None in refusals:
        wish = own_wish(puzzle, 1 + refusals.index(None), secrets.randbelow(NUMBERS))
        st.query_params.from_dict(fields_of(wish))
    else:
        st.error(for_markdown(str(refusals[0])), title="The drawing in Build makes no hunt")
        page.lead_on("Back to Build", "build")
        st.space("xsmall")
        st.query_params.clear()
