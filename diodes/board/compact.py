"""JavaScript without its comments and indents. Strings, templates and patterns stay as they are."""

import re

COMMENT = r"//.*|/\*(?s:.*?)\*/"
STRING = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'"""
# The formatter puts a space on each side of a division, which tells it from a pattern.
DIVISION = r"""(?<=[\w)\]"'`] )/=?(?=\s)"""
PATTERN = r"/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+/"
TOKEN = re.compile(
    rf"(?P<gap>(?:\s|{COMMENT})++)|{STRING}|{DIVISION}|{PATTERN}|[^\s\"'`/{{}}]+|(?s:.)"
)
# From a template's start, or from the end of one `${…}`, to its end or to the next `${`.
TEMPLATE_TEXT = re.compile(r"[`}](?:\\.|[^\\])*?(?:`|\$\{)", re.DOTALL)


def compact(source: str) -> str:
    """Lines stay apart, so that a statement still begins one."""
    pieces: list[str] = []
    # For each brace that is open, whether a template goes on after it closes.
    braces: list[bool] = []
    place = 0
    while token := TOKEN.match(source, place):
        if token[0] == "{":
            braces.append(False)
        elif token[0] == "`" or (token[0] == "}" and braces.pop()):
            token = TEMPLATE_TEXT.match(source, place) or token
            if token[0].endswith("${"):
                braces.append(True)
        is_gap = token.lastgroup == "gap"
        pieces.append(("\n" if "\n" in token[0] else " ") if is_gap else token[0])
        place = token.end()
    return "".join(pieces).strip() + "\n"
