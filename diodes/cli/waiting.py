"""Seeing long work through: its progress on standard error, and its report even after Ctrl-C."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any, TypeVar

import click

from diodes.model.words import counted, some_arrows
from diodes.solvers.clock import Clocked
from diodes.solvers.search import Progress

Report = TypeVar("Report")

# News is told at most this often, and the same news again only after the longer wait.
PATIENCE, REMINDER = 2.0, 20.0
MOST_NAMED = 8
COMPILING = "Preparing the solver. The first time after an install, that can take half a minute."


@contextmanager
def finished(name: str, work: Clocked[Any, Report], news: Callable[[], str]) -> Iterator[Report]:
    """Gives the work's report. Ctrl-C cuts the work short, and is raised again after the block."""
    try:
        report = _with_progress(name, work, news)
    except KeyboardInterrupt:
        yield work.stop()
        raise
    yield report


def search_news(progress: Progress) -> str:
    """Of a search that has found no solution."""
    if progress.conflict is not None:
        doubted = progress.doubted() if progress.doubted else None
        repair = (
            f" It would have one without {some_arrows(doubted, MOST_NAMED)}." if doubted else ""
        )
        cells = counted(len(progress.conflict()), "cell")
        return f"It has no solution.{repair} Narrowing down the conflict, now {cells}."
    if progress.iterations is not None and progress.error is not None:
        return f"No verdict yet. Iteration {progress.iterations:,}, error {progress.error:.2g}."
    return f"No verdict yet, after {counted(progress.work, 'dead end')}."


def _with_progress(name: str, work: Clocked[Any, Report], news: Callable[[], str]) -> Report:
    started = looked = told_at = monotonic()
    told = None
    while (report := _advanced(work)) is None:
        if (now := monotonic()) - looked >= PATIENCE:
            looked = now
            if (latest := news()) != told or now - told_at >= REMINDER:
                hint = "" if told else " Ctrl-C prints what is known."
                click.echo(f"{name}, {now - started:.0f} s: {latest}{hint}", err=True)
                told, told_at = latest, now
    return report


def _advanced(work: Clocked[Any, Report]) -> Report | None:
    if not work.awaits_compiler:
        return work.advance()
    notice = threading.Timer(PATIENCE, click.echo, [COMPILING], {"err": True})
    notice.start()
    try:
        return work.advance()
    finally:
        notice.cancel()
