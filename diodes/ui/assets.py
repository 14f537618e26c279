"""The browser's files: by address for the app, and as text for pages that stand alone."""

import hashlib
import json
import posixpath
import re
from functools import cache
from pathlib import Path

from streamlit.components.v1 import declare_component

WEB = Path(__file__).parent / "web"
RELATIVE_IMPORT = re.compile(r'from "(\.[^"]+)"')


def served(folder: Path = WEB) -> str:
    """Have the app's own server offer a folder, and give its address relative to any page.

    Declaring a component is Streamlit's one way to serve files from inside a package.
    """
    return f"./component/{declare_component(_edition(folder), path=folder).name}/"


@cache
def linked(entry: str) -> str:
    """JavaScript that holds a module and all that it imports, and names it `entry`."""
    modules = script_data(list(_with_imports(entry, {}).items()))
    return f"{_read('loader.js')}\nconst entry = await link({modules});\n"


@cache
def styles(*names: str) -> str:
    return "\n".join(_read(f"styles/{name}.css") for name in names)


def script_data(value: object) -> str:
    """JSON that cannot end the <script> around it."""
    return json.dumps(value).replace("<", "\\u003c")


@cache
def _edition(folder: Path) -> str:
    """Changes with the files, so that a browser never mixes old ones with new."""
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:12]


def _with_imports(path: str, sources: dict[str, str]) -> dict[str, str]:
    if path not in sources:
        source = _read(path)
        for relative in RELATIVE_IMPORT.findall(source):
            imported = posixpath.join(posixpath.dirname(path), relative)
            _with_imports(posixpath.normpath(imported), sources)
        sources[path] = source
    return sources


def _read(path: str) -> str:
    return (WEB / path).read_text(encoding="utf-8")
