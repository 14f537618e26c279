"""Whatever the mix of habits and the order of rows, a file is read right or is refused."""

import re
from collections import Counter
from random import Random

import pytest

import diodes
from diodes.files.reading.choices import MOST_READINGS, Ambiguous
from tests.files import habits
from tests.files.importing import read


def understood(puzzle):
    conducting = set(puzzle.network.arcs) - set(puzzle.answer or ())
    return set(puzzle.network.nodes), conducting, dict(puzzle.table.measurements)


def attempt(files, **choices):
    try:
        return understood(read(*files, **choices).puzzle)
    except diodes.InputError as refusal:
        return refusal


def offered(files, **choices):
    """What each path through the questions ends in."""
    if not isinstance(found := attempt(files, **choices), Ambiguous):
        yield found
        return
    for _, answer in found.readings:
        assert answer != choices.get(f"{found.part}_choices")
        yield from offered(files, **choices | {f"{found.part}_choices": answer})


def outcome(seed):
    given = habits.case(random := Random(seed))
    files = [habits.wires_file(random, given)]
    files += [habits.table_file(random, given)] * (random.random() < 0.7)
    expected = set(given.nodes), given.arcs, given.cells if files[1:] else {}
    if not isinstance(found := attempt(files), diodes.InputError):
        assert found == expected, (seed, files)
        return "read"
    assert re.search(r"(line|row|cell) \w+", getattr(found, "question", str(found))), (seed, files)
    if not isinstance(found, Ambiguous):
        return "refused"
    assert expected in offered(files) or len(found.readings) == MOST_READINGS, (seed, files)
    return "asked"


@pytest.mark.parametrize("batch", range(4))
def test_random_files_come_back_right_or_are_refused_with_the_cause(batch):
    outcomes = Counter(map(outcome, range(250 * batch, 250 * batch + 250)))
    # Over a third have marks or headings that only a person can explain.
    assert outcomes["read"] > 125
    assert outcomes["refused"] < 3
