"""Every command. Each is imported only when it is asked for, so that none waits for the others."""

from collections.abc import Iterator, Mapping
from importlib import import_module

import click

PLACES = {
    name: (name, name)
    for name in (
        *("analyze", "animate", "app", "convert", "diagnose", "dimacs", "experiment", "export"),
        *("generate", "homework", "mark", "repair", "solve", "standalone", "template", "verify"),
        "worksheet",
    )
} | {"next": ("next", "next_"), "site": ("standalone", "site")}
"""Each command's module in this package, and its name there."""


class LazyCommands(Mapping[str, click.Command]):
    def __getitem__(self, name: str) -> click.Command:
        module, attribute = PLACES[name]
        command: click.Command = getattr(import_module(f"diodes.cli.{module}"), attribute)
        return command

    def __iter__(self) -> Iterator[str]:
        return iter(PLACES)

    def __len__(self) -> int:
        return len(PLACES)
