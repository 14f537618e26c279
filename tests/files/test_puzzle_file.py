import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import diodes
from tests.support import SAMPLES, SQUARE, placed_puzzles

SAMPLE = SAMPLES / "puzzle-v1.json"
KEYS = json.loads(SAMPLE.read_bytes())


def test_version_1_opens_whole():
    puzzle = diodes.load(SAMPLE)
    assert json.loads(diodes.dumps(puzzle)) == KEYS
    assert diodes.load_placement(SAMPLES / "result-v1.json", puzzle.network) == puzzle.answer


@given(placed_puzzles())
def test_what_is_written_reads_back_equal(case):
    puzzle = diodes.Puzzle(case[0].network, case[0].table, answer=case[1])
    assert diodes.loads(diodes.dumps(puzzle)) == puzzle


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows_open(encoding):
    assert diodes.loads(SAMPLE.read_text("utf-8").encode(encoding)) == diodes.load(SAMPLE)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": "other"}, "not a puzzle file"),
        ({"version": 3}, "version 3, newer"),
        ({"version": "1"}, "whole number"),
        ({"nodes": []}, "1 to 5,000 nodes"),
        ({"nodes": ["A", "B", "A", "D"]}, "Nodes 1 and 3 are both named 'A'"),
        ({"nodes": ["A", 2]}, "node 2 must be text"),
        ({"nodes": ["A", "\ud800"]}, "not valid Unicode"),
        ({"wires": [["A", "B"], ["B", "Q"]]}, "Wire 2 names 'Q'"),
        ({"wires": [["A", "A"]]}, "Wire 1 joins 'A' to itself"),
        ({"wires": [["A", "B"], ["B", "A"]]}, "Wire 2 repeats wire 1"),
        ({"table": ["-?1?"]}, "1 row for 4 nodes"),
        ({"table": ["-?1?", "?-0", "0?-?", "0??-"]}, "Row 2 .* 3 cells for 4"),
        ({"table": ["-?1?", "?-x?", "0?-?", "0??-"]}, "Row 2 .* 'x' in column 3"),
        ({"table": ["1?1?", "?-0?", "0?-?", "0??-"]}, "diagonal"),
        ({"positions": {"A": [1]}}, "position of 'A'"),
        ({"positions": {"A": [1, float("inf")]}}, "finite"),
        ({"answer": {"blocked": [["A", "C"]]}}, "Diode 1 of the answer blocks A→C"),
        ({"diode_count": {"min": 3, "max": 2}}, "above its max"),
    ],
)
def test_faults_are_named_with_their_place(change, cause):
    with pytest.raises(diodes.InputError, match=cause):
        diodes.loads(json.dumps(KEYS | change))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b'{\n"a": }', "line 2, column 6"),
        (b"[]", "one JSON object"),
        (b'{"a": "\xe9"}', "Byte 8 is not UTF-8"),
        (b'{"a": 1, "a": 2}', "'a' appears twice"),
        (b"[" * 100_000, "nested too deeply"),
        (b"9" * 5000, "too many digits"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_json_is_named(content, cause):
    with pytest.raises(diodes.InputError, match=cause):
        diodes.loads(content)


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.sampled_from(["A", "B", ""]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["A", "blocked", "min", "max"]), inner)
    ),
    max_leaves=6,
)


@pytest.mark.parametrize("key", KEYS)
@given(value=ANY_JSON)
def test_any_value_is_refused_or_survives_a_round_trip(key, value):
    try:
        puzzle = diodes.loads(json.dumps(KEYS | {key: value}))
    except diodes.InputError:
        return
    assert diodes.loads(diodes.dumps(puzzle)) == puzzle


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "puzzle.json"
    diodes.save(SQUARE, path)

    def fill_the_disk(self, content):
        self.write_text("{")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(diodes.InputError, match="No space left"):
        diodes.save(diodes.generate(), path)
    assert diodes.load(path) == SQUARE
    assert list(tmp_path.iterdir()) == [path]
