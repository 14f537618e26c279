"""`diodes app`."""

from pathlib import Path

import click

PACKAGE = Path(__file__).parents[1]


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("streamlit_options", nargs=-1, type=click.UNPROCESSED)
def app(streamlit_options: tuple[str, ...]) -> None:
    """Serve the app. Options go to `streamlit run`, such as --server.port 8600."""
    from streamlit.web.cli import main as streamlit

    installed = PACKAGE / "_app" / "app.py"
    script = installed if installed.exists() else PACKAGE.parent / "app.py"
    streamlit(["run", str(script), *streamlit_options], prog_name="streamlit")
