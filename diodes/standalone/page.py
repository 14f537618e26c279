"""The game as one page, which holds its script, its styles and its puzzles.

A site is that page with what a browser needs to install it.
"""

import base64
import datetime
import io
import json
import zipfile
import zlib
from collections.abc import Mapping
from urllib.parse import quote

from diodes.board import sources
from diodes.board.game_messages import GameData, PageData
from diodes.board.linker import linked
from diodes.model.puzzle import Puzzle
from diodes.solvers.search import Progress, Slices
from diodes.standalone.content import game_data, own_puzzles
from diodes.standalone.stock import whole_stock

INDEX = "index.html"
# The service worker and `diodes site` both know the game's page by this.
MARK = '<meta name="generator" content="Diodes">'
ABOUT = "Find the diodes that match the table."
ICON_SIZES = (192, 512)
MANIFEST = {
    "name": "Diodes",
    "short_name": "Diodes",
    "description": ABOUT,
    "start_url": "./",
    "scope": "./",
    "display": "standalone",
    "background_color": "#ffffff",
    "theme_color": "#0f6bc2",
    "icons": [
        {"src": f"icon-{n}.png", "sizes": f"{n}x{n}", "type": "image/png", "purpose": purpose}
        for n in ICON_SIZES
        for purpose in ("any", "maskable")
    ],
}
INSTALLING = """<link rel="manifest" href="manifest.json" crossorigin="use-credentials">
<link rel="apple-touch-icon" href="icon-192.png">
"""
PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
{mark}
<meta name="description" content="{about}">
<title>Diodes</title>
<link rel="icon" href="data:image/svg+xml,{logo}">
{installing}<style>{styles}</style>
</head>
<body>
<main><p class="waiting">Loading Diodes… If this is a preview, open it in a browser.</p></main>
<script type="application/json" id="data">{data}</script>
<script type="module">{modules}.then(([host]) => host.start());</script>
</body>
</html>
"""


def lone_page(game: GameData) -> bytes:
    packed = zlib.compress(sources.script_data(game | {"own": []}).encode(), 9, wbits=-15)
    text = base64.b64encode(packed).decode()
    return _page({"game": text, "own": game["own"], "served": False, "installable": False})


def site_files(game: GameData, served: bool = False) -> dict[str, bytes]:
    """By name. No address in them is absolute, so they work under any path."""
    icons = (f"icon-{size}.png" for size in ICON_SIZES)
    return {
        INDEX: _page(
            {"game": game | {"own": []}, "own": game["own"], "served": served, "installable": True}
        ),
        "manifest.json": json.dumps(MANIFEST).encode(),
        "service-worker.js": sources.read("hosts/service-worker.js").encode(),
        **{name: (sources.WEB / "hosts" / name).read_bytes() for name in icons},
    }


def zipped_site(game: GameData) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in site_files(game).items():
            entry = zipfile.ZipInfo(name, datetime.date.today().timetuple()[:6])
            # Readable by all, or a web server could not read what a teacher has unpacked.
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def component_module(game: GameData) -> bytes:
    """A module whose default export is a promise of the game, as a mode of a Streamlit page."""
    host = "hosts/streamlit-game.js"
    arguments = sources.script_data([game, sources.styles(*sources.stylesheets(host))])
    return f"export default {linked(host)}.then(([host]) => host.modeOf(...{arguments}));".encode()


def gathered(own: Mapping[str, Puzzle], today: datetime.date, _: Progress) -> Slices[GameData]:
    """For a copy that has no server. `own` is as for `own_puzzles`."""
    checked = yield from own_puzzles(own)
    return game_data((yield from whole_stock(today)), checked)


def _page(data: PageData) -> bytes:
    host = "hosts/site.js"
    own = ("hosts/page.css", "hosts/presenter.css", "hosts/site.css")
    return PAGE.format(
        mark=MARK,
        about=ABOUT,
        logo=quote(sources.read("logo.svg").strip()),
        installing=INSTALLING if data["installable"] else "",
        styles=sources.styles("board/palette.css", *sources.stylesheets(host), *own),
        data=sources.script_data(data),
        modules=linked(host),
    ).encode()
