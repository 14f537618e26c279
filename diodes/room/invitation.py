"""The link by which phones join, which follows this computer from one network to another."""

import os
from functools import lru_cache
from urllib.parse import urlsplit

import segno

from diodes.room.addresses import AUTOMATIC, CLASSROOM, THIS_COMPUTER, own_addresses
from diodes.room.replies import Invitation

NAMED = "named at start-up"


def invitation_to(code: str, page: str, visitor: str, chosen: str | None) -> Invitation:
    """`page` is the app's address in the teacher's browser, which is at the address `visitor`."""
    try:
        here = urlsplit(page)
        host, port = here.hostname, here.port
    except ValueError:
        here, host, port = urlsplit(""), None, None
    named, own = os.environ.get(CLASSROOM), own_addresses()
    # From another computer or through a proxy, the page's own address is the one that works.
    is_local = all(each in (*THIS_COMPUTER, *own) for each in (host, visitor))
    hosts: dict[str, str] = {}
    if named and is_local:
        hosts = own if named == AUTOMATIC else {named: NAMED} | own
    chosen = chosen if chosen in hosts else None
    if best := chosen or (host if host in hosts else next(iter(hosts), None)):
        here = here._replace(netloc=f"{best}:{port}" if port else best)
    link = f"{here.scheme}://{here.netloc}/join?code={code}"
    is_offline = bool(named) and is_local and not hosts
    return Invitation(link, _picture_of(link), hosts, chosen, is_offline)


@lru_cache(maxsize=64)
def _picture_of(link: str) -> str:
    return segno.make_qr(link).svg_data_uri(light="white", border=2, omitsize=True)
