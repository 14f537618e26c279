"""The types of what a room sends, for `tsc`. Run it after changing one."""

from msgspec import inspect

from diodes.board.sources import WEB, script_data
from diodes.room import replies
from diodes.room.activities import copies, duel, hunt, race

TARGET = WEB / "classroom" / "views.d.ts"
HEADER = """// Written by `python -m diodes.room.typescript`, from the records in diodes/room.

import type { PuzzleData } from "../rules/messages.js";
"""
SENT = (
    *replies.Reply.__subclasses__(),
    *(race.RaceForStudent, duel.DuelForStudent, copies.CopyForStudent, hunt.HuntForStudent),
    *(race.RaceForTeacher, duel.DuelForTeacher, copies.CopiesForTeacher, hunt.HuntForTeacher),
)
PLAIN = {
    inspect.StrType: "string",
    inspect.BytesType: "string",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.BoolType: "boolean",
    inspect.NoneType: "null",
}


def declarations() -> str:
    found: dict[str, str] = {}
    for kind in inspect.multi_type_info(SENT):
        _spelt(kind, found)
    return "\n".join([HEADER, *(found[name] for name in sorted(found))])


def _spelt(kind: inspect.Type, found: dict[str, str]) -> str:
    """The type in TypeScript. Each record that it names is added to `found`."""
    match kind:
        case inspect.StructType(cls=replies.Record):
            return "any"
        case inspect.StructType(cls=record):
            lines = [f'  {kind.tag_field}: "{kind.tag}";\n'] if kind.tag else []
            lines += [f"  {it.encode_name}: {_spelt(it.type, found)};\n" for it in kind.fields]
            found[record.__name__] = f"export interface {record.__name__} {{\n{''.join(lines)}}}\n"
            return record.__name__
        case inspect.TypedDictType(cls=board_message):
            return board_message.__name__
        case inspect.LiteralType(values=values):
            return " | ".join(map(script_data, values))
        case inspect.UnionType(types=kinds):
            return " | ".join(_spelt(each, found) for each in kinds)
        case inspect.ListType(item_type=item):
            return f"Array<{_spelt(item, found)}>"
        case inspect.TupleType(item_types=items):
            return f"[{', '.join(_spelt(item, found) for item in items)}]"
        case inspect.DictType(value_type=value):
            return f"Record<string, {_spelt(value, found)}>"
    return PLAIN[type(kind)]


if __name__ == "__main__":
    TARGET.write_text(declarations(), encoding="utf-8", newline="\n")
