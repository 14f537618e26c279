"""`diodes app`."""

import os
from pathlib import Path

import click

from diodes.model.errors import InputError
from diodes.model.words import listed
from diodes.room.addresses import AUTOMATIC, CLASSROOM, checked_address, own_addresses

PACKAGE = Path(__file__).parents[1]


@click.command(context_settings={"ignore_unknown_options": True})
@click.option(
    "--classroom",
    is_flag=False,
    flag_value=AUTOMATIC,
    metavar="[ADDRESS]",
    help="Let other devices on the network connect. Shared links carry ADDRESS, which is found "
    "for you unless you name it.",
)
@click.argument("streamlit_options", nargs=-1, type=click.UNPROCESSED)
def app(classroom: str | None, streamlit_options: tuple[str, ...]) -> None:
    """Serve the app. Other options go to `streamlit run`, such as --server.port 8600."""
    from diodes.ui import internals

    address = None if classroom is None else _announced(classroom)
    internals.replace_address_lookups(lambda: address)
    os.environ[CLASSROOM] = classroom or ""
    listening = ["--server.address", "0.0.0.0"] if address else []
    installed = PACKAGE / "_app" / "app.py"
    script = installed if installed.exists() else PACKAGE.parent / "app.py"
    arguments = ["run", str(script), *listening, *streamlit_options]
    internals.run_streamlit(arguments)


def _announced(given: str) -> str:
    """The class's address. Streamlit prints it in full, once it knows which port is free."""
    own = own_addresses()
    if given == AUTOMATIC and not own:
        raise InputError(
            "This computer is on no network. Join the room's, or start a hotspot, and try again."
        )
    address = next(iter(own)) if given == AUTOMATIC else checked_address(given)
    notes = [
        "Open to the room: give the class the Network URL below.",
        "There is no login, so anyone on this network can connect.",
    ]
    others = [f"{other} ({interface})" for other, interface in own.items() if other != address]
    if given == AUTOMATIC and others:
        notes.append(
            f"That is the address on {own[address]}. If phones cannot reach it, name another "
            f"after --classroom: {listed(others, 'or')}."
        )
    elif address not in own and address.replace(".", "").isdigit():
        instead = f" It has {listed(others)}." if others else ""
        notes.append(f"Warning: {address} is not an address of this computer.{instead}")
    click.echo("".join(f"\n  {note}" for note in notes), err=True)
    return address
