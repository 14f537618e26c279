"""A draft's file: a puzzle file whose answer is the diodes, with the rest under the key "work"."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from diodes.draft.draft import Draft
from diodes.draft.solver import Solver
from diodes.files import disk, puzzle_file
from diodes.files.json_text import json_object
from diodes.model.errors import InputError, mapping_of, shown
from diodes.model.puzzle import Puzzle
from diodes.model.table import Table


def dumps(draft: Draft) -> str:
    work = {
        "typed": draft.typed,
        "spare": draft.spare and draft.spare.rows,
        "covered": draft.covered and draft.covered.rows,
        "hand": draft.hand or None,
        "variation": draft.variation,
        "shown": draft.shown,
        "solver": draft.solver.chosen,
        "watched": draft.watched,
        "faults": draft.faults,
    }
    given = {key: value for key, value in work.items() if value is not None}
    return puzzle_file.text_of(draft.drawing, {"work": given})


def loads(text: str | bytes) -> Draft | Puzzle:
    """A puzzle, if the file holds no more than that."""
    keys = json_object(text, "a puzzle file")
    puzzle = puzzle_file.puzzle_in(keys)
    if keys.get("work") is None:
        return puzzle
    with disk.blaming('Under "work"'):
        return _with_work(Draft.of(puzzle), mapping_of(keys["work"], "It"))


def _with_work(plain: Draft, work: Mapping[Any, Any]) -> Draft:
    network = plain.network
    spare, covered, variation = map(work.get, ("spare", "covered", "variation"))
    return replace(
        plain,
        typed=plain.typed or _switch(work, "typed"),
        spare=None if spare is None else Table(network.nodes, spare),
        covered=None if covered is None else Table(network.nodes, covered),
        hand=network.placement(work.get("hand", ()), '"hand"'),
        variation=None if variation is None else network.placement(variation, '"variation"'),
        shown=work.get("shown"),
        solver=Solver.of(mapping_of(work.get("solver", {}), '"solver"')),
        watched=_switch(work, "watched"),
        faults=work.get("faults", 1),
    )


def _switch(work: Mapping[Any, Any], key: str) -> bool:
    if not isinstance(value := work.get(key, False), bool):
        raise InputError(f'"{key}" must be true or false, not {shown(value)}.')
    return value
