"""ES modules as one script, for a page that can fetch nothing.

Each module becomes a function that returns its exports. It relies on the formatter's layout, and
refuses any import or export that it does not know.
"""

import re
from functools import cache

from diodes.board.compact import compact
from diodes.board.sources import imported_by, read, with_imports

IMPORT = re.compile(r'^import (\{[^}]*\}|\* as \w+|\w+) from "(\.[^"]+)";$', re.MULTILINE)
EXPORT = re.compile(
    r"^export (default )?((?:const|class|(?:async )?function\*?) (\w+|\[[\w, ]+\]))", re.MULTILINE
)
UNKNOWN = re.compile(r"^(?:import|export)\b.*|\bimport[(.].*", re.MULTILINE)


@cache
def linked(*entries: str) -> str:
    """A JavaScript expression: a promise of these modules, with all that they import."""
    names = {path: f"module${place}" for place, path in enumerate(with_imports(*entries))}
    modules = "".join(_as_function(path, names) for path in names)
    wanted = ", ".join(names[entry] for entry in entries)
    script = f'(async () => {{\n"use strict";\n{modules}return [{wanted}];\n}})()'
    # Either would change where HTML ends the <script>.
    return re.sub(r"(?i)<(?=/script|!--)", r"<\\", script)


def _as_function(path: str, names: dict[str, str]) -> str:
    def binding(found: re.Match[str]) -> str:
        return f"const {_pattern(found[1])} = {names[imported_by(path, found[2])]};"

    source = compact(read(path))
    exports = [
        f"default: {name}" if default else name.strip("[]")
        for default, _, name in EXPORT.findall(source)
    ]
    body = EXPORT.sub(r"\2", IMPORT.sub(binding, source))
    if unknown := UNKNOWN.search(body):
        raise ValueError(f"{path}: A lone file cannot hold `{unknown[0]}`.")
    return f"const {names[path]} = (() => {{\n{body}return {{ {', '.join(exports)} }};\n}})();\n"


def _pattern(imported: str) -> str:
    if imported.startswith("{"):
        return imported.replace(" as ", ": ")
    return imported.removeprefix("* as ") if "*" in imported else f"{{ default: {imported} }}"
