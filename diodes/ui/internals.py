"""Every Python name of Streamlit's that is not in its public API.

A new Streamlit may move these, so `requirements.txt` allows only the tested minor version. The
names that its pages use are all in `web/hosts/`. `tests/ui/test_internals.py` checks both kinds.
"""

from collections.abc import Callable

from streamlit import net_util
from streamlit.web import cli

# Where Streamlit's page draws itself.
ROOT_ELEMENT = b'<div id="root">'


def run_streamlit(arguments: list[str]) -> None:
    # Left to itself, it would answer Ctrl-C with the status 1.
    cli.main(arguments, prog_name="streamlit", standalone_mode=False)


def replace_address_lookups(own_address: Callable[[], str | None]) -> None:
    """Streamlit's own ask hosts on the internet."""
    vars(net_util).update(get_internal_ip=own_address, get_external_ip=lambda: None)
