from dataclasses import replace

import pytest

import diodes
from diodes import DiodeCount
from tests.support import puzzle_of

DENIED = "but the table says it does not."


def measured(nodes, wires, currents="", gaps="", count=None):
    symbols = dict.fromkeys(currents.split(), "1") | dict.fromkeys(gaps.split(), "0")
    rows = ["".join("-" if s == t else symbols.get(s + t, "?") for t in nodes) for s in nodes]
    return puzzle_of(nodes, wires, rows, diode_count=count)


@pytest.mark.parametrize(
    ("puzzle", "cells", "reason"),
    [
        (
            measured("ABC", "AB", "AB AC"),
            "AC",
            "The table says that current gets from A to C, but no wires join them.",
        ),
        (
            measured("ABCD", "AB BC CD DA", "CB BA AD", "CA CD"),
            "BA CA CB",
            f"Current gets from C to B and from B to A, so it must get from C to A, {DENIED}",
        ),
        (
            measured("ABCD", "AB BC CD", "AD", "BC DA"),
            "AD BC",
            "Current gets from A to D, and every route passes through B and then C. "
            f"So it must get from B to C, {DENIED}",
        ),
        (
            measured("ABCD", "AB BC CD DA", "AC", "AB DC"),
            "AB AC DC",
            "Current gets from A to C, and every route would also carry it from A to B or "
            "from D to C. The table rules out each of those.",
        ),
        (
            measured("ABCDX", "AX BX CX DX", "AB CD", "AD"),
            "AB AD CD",
            "Whichever routes carry current from A to B and from C to D, they join up. "
            f"So it must get from A to D, {DENIED}",
        ),
        (
            measured("ABCDXY", "AX XB AY YB CX CY CD", "AB CX CY", "CB"),
            "AB CB CX CY",
            "Whichever routes carry current from A to B, from C to X and from C to Y, they join "
            f"up. So it must get from C to B, {DENIED}",
        ),
        (
            measured("ABCDXY", "AX XB AY YB CX DY", "AB CX DY", "CB DB"),
            "AB CB CX DB DY",
            "Whichever routes carry current from A to B, from C to X and from D to Y, they also "
            "let it get from C to B or from D to B. The table rules out each of those.",
        ),
        (
            measured("AB", "AB", "AB", count=DiodeCount(3)),
            "",
            "The puzzle asks for at least 3 diodes, but the network has room for only 2 diodes, "
            "two on each wire.",
        ),
        (
            measured("ABCD", "AB BC CD DA", "BA", "AC", DiodeCount(0, 1)),
            "AC",
            "The puzzle asks for at most 1 diode, but it takes more to stop current from A to C.",
        ),
        (
            measured("ABC", "AB BC", "AC", "CA", DiodeCount(3)),
            "AC",
            "The puzzle asks for at least 3 diodes, but that many leave too few arcs open for "
            "current to get from A to C.",
        ),
        (
            measured("ABC", "AB BC", "AB BC", "AC", DiodeCount(1, 2)),
            "AB AC BC",
            f"Current gets from A to B and from B to C, so it must get from A to C, {DENIED}",
        ),
    ],
)
def test_each_shape_of_conflict_is_put_into_words(puzzle, cells, reason):
    result = diodes.solve(puzzle)
    assert " ".join(map("".join, result.conflict)) == cells
    assert result.reason == reason


def test_a_long_chain_is_cut_short_in_words_but_not_in_cells():
    nodes = "ABCDEFGHIJKLM"
    links = " ".join(nodes[i : i + 2] for i in range(12))
    result = diodes.solve(measured(nodes, links, links, "AM"))
    assert len(result.conflict) == 13
    assert "from H to I and across 4 more of the conflict's cells, so" in result.reason


@pytest.mark.parametrize(
    ("puzzle", "blocked", "opened", "cells", "reason"),
    [
        (
            measured("ABCD", "AB BC CD", "AC"),
            "BC DC",
            "CD",
            "AC",
            "The puzzle gives B→C as blocked. That leaves no route from A to C, but the table "
            "says current gets there.",
        ),
        (
            measured("ABCD", "AB BC CD", "", "AC"),
            "BA",
            "AB BC CD",
            "AC",
            f"The puzzle gives A→B and B→C as open. So current gets from A to C, {DENIED}",
        ),
        (
            measured("ABCDE", "AB BC CD DA BE", "AC", "AE"),
            "AD",
            "BE",
            "AC AE",
            "The puzzle gives A→D as blocked, and B→E as open. Then whichever routes carry current "
            "from A to C, it also gets from A to E. The table rules that out.",
        ),
        (
            measured("ABC", "AB BC", "AC", count=DiodeCount(0, 1)),
            "BA CB",
            "",
            "",
            "The puzzle gives B→A and C→B as blocked. It also asks for at most 1 diode, but no "
            "placement of that many keeps to what is given.",
        ),
        (
            measured("ABC", "AB BC", "AB BC", "AC"),
            "BA",
            "CB",
            "AB AC BC",
            f"Current gets from A to B and from B to C, so it must get from A to C, {DENIED}",
        ),
    ],
)
def test_a_reason_names_just_the_given_arcs_that_matter(puzzle, blocked, opened, cells, reason):
    blocked, opened = ([*map(tuple, arcs.split())] for arcs in (blocked, opened))
    result = diodes.solve(replace(puzzle, given_blocked=blocked, given_open=opened))
    assert " ".join(map("".join, result.conflict)) == cells
    assert result.reason == reason
