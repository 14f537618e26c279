"""The puzzle file."""

import json
from typing import Any

from diodes.files import disk, limits
from diodes.files.json_text import json_object
from diodes.model.errors import InputError, shown, whole_number
from diodes.model.network import MAX_WIRES, Network
from diodes.model.puzzle import DiodeCount, Puzzle
from diodes.model.table import Table

FORMAT = "diodes-puzzle"
# Version 2 adds "given". Only a puzzle that gives an arc is written in it, so that an older
# release refuses just the puzzles that it would get wrong.
VERSION = 2


def load(path: disk.FilePath) -> Puzzle:
    """Read a puzzle file."""
    return disk.read(path, loads)


def save(puzzle: Puzzle, path: disk.FilePath) -> None:
    """Write a puzzle file."""
    content = dumps(puzzle).encode()
    with disk.blaming(f"{path}: Cannot write what could not be read back", ". "):
        limits.check(len(puzzle.network.wires), MAX_WIRES, "wires")
        disk.check_size(content)
    disk.write(path, content)


def loads(text: str | bytes) -> Puzzle:
    """The puzzle in the text of a puzzle file."""
    return puzzle_in(json_object(text, "a puzzle file"))


def puzzle_in(keys: dict[str, Any]) -> Puzzle:
    _check_format(keys)
    network = Network(_required(keys, "nodes"), _required(keys, "wires"))
    stated = {key: value for key, value in keys.items() if value is not None}
    given = _given(stated.get("given", {}))
    return Puzzle(
        network,
        Table(network.nodes, _required(keys, "table")),
        title=stated.get("title", ""),
        positions=stated.get("positions", {}),
        answer=_answer(stated["answer"]) if "answer" in stated else None,
        diode_count=_diode_count(stated["diode_count"]) if "diode_count" in stated else None,
        given_blocked=given.get("blocked", ()),
        given_open=given.get("open", ()),
    )


def dumps(puzzle: Puzzle) -> str:
    """The text of a puzzle file, with one row of the table to a line."""
    return text_of(puzzle, {})


def text_of(puzzle: Puzzle, more: dict[str, object]) -> str:
    keys: dict[str, object] = {"format": FORMAT, "version": VERSION if puzzle.given else 1}
    if puzzle.title:
        keys["title"] = puzzle.title
    keys |= {"nodes": puzzle.network.nodes, "wires": puzzle.network.wires, "table": None}
    if count := puzzle.diode_count:
        keys["diode_count"] = {"min": count.min} | ({} if count.max is None else {"max": count.max})
    if puzzle.given:
        keys["given"] = {"blocked": puzzle.given_blocked, "open": puzzle.given_open}
    if puzzle.positions:
        keys["positions"] = dict(puzzle.positions)
    if puzzle.answer is not None:
        keys["answer"] = {"blocked": puzzle.answer}
    texts = {key: json.dumps(value, ensure_ascii=False) for key, value in (keys | more).items()}
    texts["table"] = json.dumps(puzzle.table.rows, indent=4).replace("\n]", "\n  ]")
    return "{\n" + ",\n".join(f'  "{key}": {text}' for key, text in texts.items()) + "\n}\n"


def _check_format(keys: dict[str, Any]) -> None:
    if keys.get("format") != FORMAT:
        found = f"is {shown(keys['format'])}" if "format" in keys else "is missing"
        raise InputError(f'This is not a puzzle file: "format" {found}, and must be "{FORMAT}".')
    version = _required(keys, "version")
    # JSON has one kind of number, and some programs write 1 as 1.0.
    if isinstance(version, float) and version.is_integer():
        version = int(version)
    version = whole_number(version, 'The "version"', least=1)
    if version > VERSION:
        raise InputError(
            f"This file is version {version}, newer than the version {VERSION} that this "
            "release reads. Upgrade Diodes to open it."
        )


def _required(keys: dict[str, Any], key: str) -> Any:
    if key not in keys:
        raise InputError(f'The key "{key}" is missing.')
    return keys[key]


def _answer(value: Any) -> Any:
    if not isinstance(value, dict) or value.get("blocked") is None:
        raise InputError('The "answer" must look like {"blocked": [["A", "B"]]}.')
    return value["blocked"]


def _given(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict) or not value.keys() <= {"blocked", "open"}:
        raise InputError(
            'The "given" must look like {"blocked": [["B", "A"]], "open": [["A", "B"]]}.'
        )
    return {state: arcs for state, arcs in value.items() if arcs is not None}


def _diode_count(value: Any) -> DiodeCount:
    if not isinstance(value, dict) or not value.keys() <= {"min", "max"}:
        raise InputError('The "diode_count" must look like {"min": 2, "max": 5}.')
    return DiodeCount(**{key: limit for key, limit in value.items() if limit is not None})
