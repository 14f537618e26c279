"""The browser's files, as the text that Streamlit and the pyvis template take."""

import json
import posixpath
import re
from functools import cache
from pathlib import Path

WEB = Path(__file__).parent / "web"
RELATIVE_IMPORT = re.compile(r'from "(\.[^"]+)"')


@cache
def linked(entry: str) -> str:
    """JavaScript that loads a module and all that it imports, and names it `entry`."""
    modules = json.dumps(list(_with_imports(entry, {}).items())).replace("<", "\\u003c")
    return f"{_read('loader.js')}\nconst entry = await link({modules});\n"


@cache
def styles(*names: str) -> str:
    return "\n".join(_read(f"styles/{name}.css") for name in names)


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
