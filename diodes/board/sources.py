"""The browser's files, as text."""

import json
import posixpath
import re
from functools import cache
from pathlib import Path

WEB = Path(__file__).parents[1] / "web"
# Only statements: a comment's `@import` brings in types, which may go round in a circle.
RELATIVE_IMPORT = re.compile(r'^(?:import [^"\n]*|\}) from "(\.[^"]+)";$', re.MULTILINE)
BOARD_STYLES = tuple(
    f"board/styles/{name}.css"
    for name in ("controls", "menu", "network", "table", "large", "layout")
)


@cache
def read(path: str) -> str:
    return (WEB / path).read_text(encoding="utf-8")


def imported_by(module: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(module), relative))


@cache
def with_imports(*modules: str) -> tuple[str, ...]:
    """These modules and all that they need, each after those that it imports."""
    found: list[str] = []
    for module in modules:
        for relative in RELATIVE_IMPORT.findall(read(module)):
            found += with_imports(imported_by(module, relative))
        found.append(module)
    return tuple(dict.fromkeys(found))


@cache
def stylesheets(module: str) -> tuple[str, ...]:
    """The board's styles, and those in the folders of the module and of all that it imports."""
    parents = {folder for path in with_imports(module) for folder in Path(path).parents}
    # A host chooses its own styles, and the palette with them.
    folders = parents - {Path(), Path("board"), Path("hosts")}
    # A mode's rules come after the board's, and a folder's after its parent's.
    in_order = sorted(folders, key=lambda folder: (folder.parts[0] != "board", folder.parts))
    own = (path for folder in in_order for path in sorted((WEB / folder).glob("*.css")))
    return (*BOARD_STYLES, *(path.relative_to(WEB).as_posix() for path in own))


def styles(*paths: str) -> str:
    return "\n".join(map(read, paths))


def script_data(value: object) -> str:
    """JSON that cannot end the <script> around it."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")
