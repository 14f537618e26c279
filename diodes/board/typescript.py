"""The types of the messages in this folder, for `tsc`. Run it after changing one."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from diodes.board.sources import WEB, script_data

TARGET = WEB / "rules" / "messages.d.ts"
HEADER = "// Written by `python -m diodes.board.typescript`, from diodes/board/*messages.py.\n"
PLAIN: dict[object, str] = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    NoneType: "null",
    None: "null",
    object: "unknown",
    Any: "any",
}


def declarations() -> str:
    found: dict[str, str] = {}
    for declared in _declared():
        _spelt(declared, found)
    return "\n".join([HEADER, *(found[name] for name in sorted(found))])


def _declared() -> Iterator[object]:
    for path in Path(__file__).parent.glob("*messages.py"):
        yield from filter(is_typeddict, vars(import_module(f"diodes.board.{path.stem}")).values())


def _spelt(declared: Any, found: dict[str, str]) -> str:
    """The type in TypeScript. Each `TypedDict` that it names is added to `found`."""
    if is_typeddict(declared):
        if declared.__name__ not in found:
            found[declared.__name__] = ""
            found[declared.__name__] = _interface(declared, found)
        return str(declared.__name__)
    origin, arguments = get_origin(declared), get_args(declared)
    if origin is Literal:
        return " | ".join(map(script_data, arguments))
    parts = [_spelt(argument, found) for argument in arguments if argument is not ...]
    if origin in (Union, UnionType):
        return " | ".join(dict.fromkeys(parts))
    if origin is list or ... in arguments:
        return f"({parts[0]})[]" if "|" in parts[0] else f"{parts[0]}[]"
    if origin is tuple:
        return f"[{', '.join(parts)}]"
    if origin is dict:
        return f"Record<string, {parts[1]}>"
    if declared not in PLAIN:
        raise TypeError(f"A message cannot hold {declared}, which is not JSON.")
    return PLAIN[declared]


def _interface(declared: Any, found: dict[str, str]) -> str:
    fields = "".join(
        f"  {name}{'?' * (name in declared.__optional_keys__)}: {_spelt(kind, found)};\n"
        for name, kind in get_type_hints(declared).items()
    )
    return f"export interface {declared.__name__} {{\n{fields}}}\n"


if __name__ == "__main__":
    TARGET.write_text(declarations(), encoding="utf-8", newline="\n")
