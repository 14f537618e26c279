"""Reads files that expand, under a cap on memory, and prints what became of each as JSON.

python -m tests.files.oversized
"""

import io
import json
import struct
import time
import zipfile
from pathlib import Path

from diodes import InputError
from diodes.files import link
from tests.files.importing import WIRES, read, workbook
from tests.files.test_link import sealed
from tests.support import SAMPLES

MEMORY, SECONDS = 400 * 2**20, 60
SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
MARKET, MANY = "%%MatrixMarket matrix", " ".join(map(str, range(4000)))
LAUGHS = '<!DOCTYPE g [<!ENTITY e0 "ha">{}]>'.format(
    "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(10))
)


def book_with(*changes, padding=0):
    """A small workbook, with `(part, old, new)` changes and a part of that many megabytes."""
    file, given = io.BytesIO(), zipfile.ZipFile(io.BytesIO(workbook(Wires=WIRES)))
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as made:
        for name in given.namelist():
            text = given.read(name).decode()
            for part, old, new in changes:
                text = text.replace(old, new) if part == name else text
            made.writestr(name, text)
        with made.open("padding", "w") as part:
            for _ in range(padding):
                part.write(bytes(10**6))
    return file.getvalue()


def sheet_with(rows):
    return book_with((SHEET, "</sheetData>", rows + "</sheetData>"))


def understated():
    content = bytearray(book_with(padding=70))
    struct.pack_into("<I", content, content.rindex(b"PK\1\2") + 24, 10)
    return bytes(content)


def one_part_for_many_sheets():
    sheets = "".join(f'<sheet name="s{i}" sheetId="{i + 2}" r:id="rId1"/>' for i in range(40))
    return book_with(
        (BOOK, "</sheets>", sheets + "</sheets>"), (SHEET, "<sheetPr>", " " * 10**6 + "<sheetPr>")
    )


def ods_with(rows, columns):
    return (
        '<?xml version="1.0"?><office:document><office:spreadsheet><table:table>'
        f'<table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}"><text:p>1</text:p>'
        "</table:table-cell></table:table-row></table:table></office:spreadsheet></office:document>"
    )


def looped_xls():
    """Every stream now counts as small, and the first small sector leads to itself."""
    content = bytearray((SAMPLES / "programs" / "libreoffice.xls").read_bytes())
    (table,) = struct.unpack_from("<I", content, 60)
    struct.pack_into("<I", content, 56, 10**6)
    struct.pack_into("<I", content, 512 * (table + 1), 0)
    struct.pack_into("<I", content, content.index("Workbook".encode("utf-16-le")) + 116, 0)
    return bytes(content)


def long_names():
    names = [f"{i}" * 5000 for i in range(100, 160)]
    ends = [end for u in range(60) for v in range(u) for end in (u, v)]
    return sealed(json.dumps(["", names, ends, "", [], None, None]).encode())


# What to read, and what the refusal must say.
CASES = {
    "large file": (lambda: b"A,B\n" * 5_000_001, "limit of 20 MB"),
    "large puzzle file": (lambda: b'{"format": "diodes-puzzle"' + b" " * 40_000_000, "of 40 MB"),
    "empty lines": (lambda: b"A,B" + b"\n" * 15_000_000, "1,048,576 rows"),
    "one long line": (lambda: b"A,B" + b"," * 15_000_000, "16,384 columns"),
    "line of words": (lambda: b"ab " * 6_000_000, "16,384 columns"),
    "one row over many lines": (lambda: (b"ab," * 5000 + b'"\n",') * 1000, "16,384 columns"),
    "empty cells": (lambda: (b"," * 16_000 + b"\n") * 1000, "6,000,000 cells"),
    "filled rows": (lambda: b"A\n" * 1_000_000, "260,000 filled rows"),
    "one long cell": (lambda: b'A,"' + b"B" * 15_000_000, "line 1, a cell is over the limit"),
    "sparse list": (lambda: "from,to," + "x," * 9999 + "\nA,B" * 9999, "6,000,000 cells"),
    "sparse square": (lambda: "1," * 9999 + "\n1,1" * 9998, "no wires in it"),
    "endless matrix": (lambda: ",A,B\n" + "A,0,1\nB,1,0\n" + "note\n" * 9999, "5,500 rows"),
    "many nodes": (lambda: "".join(f"hub,{i}\n" for i in range(9999)), "line 5000, .* 5,000 nodes"),
    "deep JSON": (lambda: b"[" * 1_000_000, "nested too deeply"),
    "wide JSON": (lambda: b'{"nodes": [' + b"[]," * 6_000_000, "2,500,000 JSON values"),
    "deep GML": (lambda: b"graph [" + b"a [" * 100_000, "nested too deeply"),
    "wide GML": (lambda: b"graph [" + b"a[]" * 6_000_000, "2,500,000 GML"),
    "entities": (lambda: f'{LAUGHS}<graphml><node id="&e10;"/></graphml>', "DOCTYPE"),
    "outside entity": (
        lambda: f'<!DOCTYPE g [<!ENTITY e SYSTEM "{Path(__file__).as_uri()}">]><graphml>&e;',
        "DOCTYPE",
    ),
    "deep XML": (lambda: b"<graphml>" + b"<a>" * 1_000_000, "64 levels"),
    "wide XML": (lambda: b"<graphml>" + b"<a/>" * 4_000_000, "1,500,000 XML tags"),
    "attributes": (lambda: b"<graphml " + b'a="" ' * 3_000_000 + b"/>", "attributes"),
    "zip bomb": (lambda: book_with(padding=70), "unpacks to over the limit of 60 MB"),
    "zip that lies": (understated, "damaged"),
    "sheet entities": (lambda: book_with((SHEET, "<worksheet", LAUGHS + "<worksheet")), "DOCTYPE"),
    "far row": (lambda: sheet_with('<row r="9999999999"/>'), "1,048,576 rows"),
    "far column": (lambda: sheet_with('<row><c r="ZZZ6"/></row>'), "16,384 columns"),
    "wide rows": (lambda: sheet_with('<row><c r="XFD6"/></row>' * 5000), "6,000,000 cells"),
    "crowded row": (lambda: sheet_with(f"<row>{'<c/>' * 10**6}</row>"), "16,384 columns"),
    "many cells": (lambda: sheet_with("<row><c/></row>" * 10**6), "1,500,000 XML tags"),
    "many styles": (
        lambda: book_with(("xl/styles.xml", "</fonts>", "<font/>" * 10**6 + "</fonts>")),
        "100,000 styles",
    ),
    "one part for many sheets": (one_part_for_many_sheets, "same part"),
    "Pajek's count": (lambda: "*Vertices 999999999\n", "5,000 nodes"),
    "Pajek's edges": (lambda: "*Vertices 2\n*Edgeslist\n" + ("1 " * 9999 + "\n") * 900, "edges"),
    "Matrix Market's count": (lambda: f"{MARKET} array real general\n5000 5000\n1", "filled cells"),
    "KONECT's count": (lambda: "% sym\n% 1 999999999 999999999\n1 2", "5,000 nodes"),
    "TNTP's count": (lambda: "<NUMBER OF NODES> 999999999\n1 2 ;", "5,000 nodes"),
    "TGF's nodes": (lambda: "".join(f"{i} x\n" for i in range(9999)) + "#\n1 2", "5,000 nodes"),
    "deep DOT": (lambda: "graph " + "{" * 1_000_000, "64 levels"),
    "wide DOT": (lambda: "graph {" + ";" * 15_000_000, "2,500,000 DOT"),
    "DOT's products": (lambda: f"graph {{ {{{MANY}}} -- {{{MANY}}} }}", "500,000 edges"),
    "GEXF's entities": (lambda: f'{LAUGHS}<gexf><node id="&e10;"/></gexf>', "DOCTYPE"),
    "ods repeats": (lambda: ods_with(rows=10**6, columns=10**4), "1,100,000 filled cells"),
    "ods width": (lambda: ods_with(rows=1, columns=10**12), "16,384 columns"),
    "xls sectors in a loop": (looped_xls, "damaged"),
    "link bomb": (lambda: sealed(b" " * 50_000_000), "limit of 2 MB"),
    "link of long names": (long_names, "names are too long"),
    "link of many nodes": (
        lambda: sealed(json.dumps(["", ["A"] * 300_000, [], "", [], None, None]).encode()),
        "1 to 5,000 nodes",
    ),
}


def main():
    import resource  # Windows has none, and the tests import this file there too.

    # The kernel ends the process if it takes longer, however busy the machine is.
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + MEMORY, used + MEMORY))
    for name, (make, _) in CASES.items():
        content, started = make(), time.process_time()
        try:
            (link.decode if name.startswith("link") else read)(content)
            outcome = "accepted"
        except InputError as error:
            outcome = str(error)
        print(json.dumps([name, outcome, round(time.process_time() - started, 2)]), flush=True)


if __name__ == "__main__":
    main()
