"""The folder of one run: its settings, and a line for each trial that has ended."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, fields
from pathlib import Path

from filelock import FileLock, Timeout

from diodes.files import disk
from diodes.files.json_text import json_object
from diodes.lab.experiments import Design, Plan
from diodes.lab.records import Record
from diodes.lab.tables import TRIALS_HEADER, record_in, trial_line
from diodes.lab.tally import Tally
from diodes.model.errors import InputError, items_of, whole_number
from diodes.model.words import listed

FORMAT, VERSION = "diodes-experiment", 1
SETTINGS, TRIALS, POINTS, LOCK = "settings.json", "trials.csv", "points.csv", ".lock"
ELSEWHERE = "Nothing was changed. Choose another folder with --out."


def settings_text(design: Design) -> str:
    return json.dumps({"format": FORMAT, "version": VERSION, **asdict(design)}) + "\n"


def design_in(content: bytes) -> Design:
    keys = json_object(content, "an experiment's settings")
    if keys.get("format") != FORMAT or not isinstance(keys.get("experiment"), str):
        raise InputError(f"These are not an experiment's settings. {ELSEWHERE}")
    if (version := whole_number(keys.get("version"), 'The "version"', least=1)) > VERSION:
        raise InputError(f"This run is version {version}, newer than this release. Upgrade Diodes.")
    given = {field.name: keys[field.name] for field in fields(Design) if field.name in keys}
    for name in given.keys() & {"nodes", "methods", "betas"}:
        given[name] = items_of(given[name], f'The "{name}"')
    return Design(**given)


@contextmanager
def opened(
    folder: Path, design: Design, plan: Plan
) -> Iterator[tuple[Tally, Callable[[list[Record]], None]]]:
    """The trials so far, and the way to add more. One command at a time can hold a folder."""
    with _complaining(folder):
        _check_settings(folder, design, plan)
        folder.mkdir(parents=True, exist_ok=True)
        lock = FileLock(folder / LOCK, timeout=0)
        lock.acquire()
    try:
        with _complaining(folder):
            _check_settings(folder, design, plan)
            for name, start in ((SETTINGS, settings_text(design)), (TRIALS, TRIALS_HEADER)):
                if not (folder / name).exists():
                    disk.write(folder / name, start.encode())
            tally = _recovered(folder / TRIALS, plan)

        def add(records: list[Record]) -> None:
            lines = [trial_line(record) for record in records]
            with _complaining(folder), (folder / TRIALS).open("ab") as file:
                file.write("".join(lines).encode())
            # As they were written, so that a run sums up the same whether it was resumed or not.
            for line in lines:
                tally.add(record_in(line))

        yield tally, add
    finally:
        lock.release()


def records_in(folder: Path) -> list[Record]:
    """Of a folder that is `opened`, and so has been checked."""
    return list(map(record_in, (folder / TRIALS).read_text(encoding="utf-8").splitlines()[1:]))


@contextmanager
def _complaining(folder: Path) -> Iterator[None]:
    try:
        yield
    except Timeout:
        raise InputError(f"{folder}: Another command is running an experiment there.") from None
    except OSError as error:
        raise InputError(f"{folder}: Cannot keep the run there. {error.strerror}.") from error


def _check_settings(folder: Path, design: Design, plan: Plan) -> None:
    if not (folder / SETTINGS).exists():
        for name in (TRIALS, POINTS):
            if (folder / name).exists():
                raise InputError(f"{folder} has a {name} but no {SETTINGS}. {ELSEWHERE}")
        return
    theirs = disk.read(folder / SETTINGS, design_in)
    # By plans, so that spelling out a usual value changes nothing.
    if (theirs.experiment, theirs.seed, theirs.plan()) != (design.experiment, design.seed, plan):
        old, new = asdict(theirs), asdict(design)
        changes = [
            f"{name} {_said(old[name])} there but {_said(new[name])} here"
            for name in old
            if old[name] != new[name]
        ]
        raise InputError(
            f"{folder} holds a run with other settings: {listed(changes)}. {ELSEWHERE}"
        )


def _said(value: object) -> str:
    if value in ((), None):
        return "as usual"
    return " ".join(map(str, value)) if isinstance(value, tuple) else str(value)


def _recovered(path: Path, plan: Plan) -> Tally:
    """Reads the trials, and drops a last line that a kill left unfinished."""
    tally = Tally(plan)
    with path.open("r+b") as file:
        header = file.readline()
        if header.decode("utf-8-sig", "replace").replace("\r", "") != TRIALS_HEADER:
            raise InputError(f"{path}: Line 1 is not the header that was written. {ELSEWHERE}")
        whole = len(header)
        for number, line in enumerate(file, 2):
            if line.endswith(b"\n"):
                tally.add(_checked(line, f"{path}: Line {number}", plan, tally))
                whole += len(line)
        if whole < file.tell():
            file.truncate(whole)
    return tally


def _checked(line: bytes, place: str, plan: Plan, tally: Tally) -> Record:
    try:
        record = record_in(line.decode())
    except ValueError:
        raise InputError(f"{place} is not a trial. Delete that line to go on.") from None
    if not 0 <= record.trial < plan.get(record.point, 0):
        raise InputError(f"{place} belongs to another run. Delete that line to go on.")
    if tally.has(record.point, record.trial):
        raise InputError(f"{place} repeats an earlier trial. Delete that line to go on.")
    return record
