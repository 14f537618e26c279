"""Writes a network and its table in a random mix of the habits that ordinary files have."""

from itertools import combinations, permutations
from typing import NamedTuple

from tests.files.importing import workbook

NAMES = [
    list("ABCDEFG"),
    list("0123456"),
    list("1234567"),
    ["101", "205", "307", "12", "48", "950", "77"],
    ["N1", "N2", "N3", "N4", "N5", "VCC", "GND"],
    ["pump", "tank", "well", "tap", "yard", "gate", "shed"],
    ["Main pump", "Old tank", "Well", "North tap", "Yard", "Gate 2", "Zoë"],
]
ENDS = [("from", "to"), ("Source", "Target"), ("from_bus", "to_bus"), ("node1", "node2")]
CORNERS = ["", "", "-", "No", "N", "Node", "from \\ to", "rows = from, columns = to"]
TURNED = ["rows = to, columns = from", "cols source / rows target", "to \\ from", "To"]
WAYS = {
    "oneway": ("yes", "no"),
    "is_bidirectional": ("False", "True"),
    "directed": ("1", "0"),
    "Type": ("Directed", "Undirected"),
}
MARKS = [("1", "0"), ("1", "0"), ("yes", "no"), ("TRUE", "FALSE"), (".", "X"), ("OK", "FAIL")]


class Case(NamedTuple):
    """`arcs` are those that conduct, and `cells` the measurements."""

    nodes: list
    arcs: set
    cells: dict


def case(random):
    names = random.choice(NAMES)
    nodes = names[: random.randint(3, 7)] if random.random() < 0.6 else random.sample(names, 5)
    pairs = list(combinations(nodes, 2))
    wires = [random.sample(it, 2) for it in random.sample(pairs, random.randint(2, len(nodes)))]
    one_way = random.choice([0, 0.6])
    arcs = {(u, v) for u, v in wires} | {(v, u) for u, v in wires if random.random() >= one_way}
    nodes = [node for node in nodes if any(node in arc for arc in arcs)]
    cells = random.sample(list(permutations(nodes, 2)), random.randint(2, len(nodes) * 2))
    return Case(nodes, arcs, {cell: random.random() < 0.5 for cell in cells})


def wires_file(random, given):
    if random.random() < 0.3:
        return framed(random, _matrix(random, given.nodes, lambda arc: str(int(arc in given.arcs))))
    wires = sorted(arc for arc in given.arcs if arc[::-1] not in given.arcs or arc < arc[::-1])
    random.shuffle(wires)
    is_both = [wire[::-1] in given.arcs for wire in wires]
    if random.random() < 0.15:
        bullet, plain = random.choice(["", "- ", "* "]), random.choice(["-", "--", "<->"])
        lines = zip(wires, is_both, strict=True)
        return "".join(f"{bullet}{u} {plain if both else '->'} {v}\n" for (u, v), both in lines)
    columns = dict(zip(random.choice(ENDS), zip(*wires, strict=True), strict=True))
    if not all(is_both):
        heading = random.choice(list(WAYS))
        columns[heading] = [WAYS[heading][both] for both in is_both]
    elif random.random() < 0.5:
        weights = random.choice([[], [2.5, 0.4, 7], [2, 3, 5, 8, 40]])
        rows = [[*wire, *map(str, random.sample(weights, bool(weights)))] for wire in wires]
        return framed(random, rows, has_header=False)
    return framed(random, _list(random, columns))


def table_file(random, given):
    yes, no = random.choice(MARKS)
    marks = {True: yes, False: no, None: random.choice(["", "?"])}
    if random.random() < 0.5:
        return framed(random, _matrix(random, given.nodes, lambda it: marks[given.cells.get(it)]))
    cells = random.sample(sorted(given.cells), len(given.cells))
    heading = random.choice(["result", "reachable", "ping_ok", "unreachable", "packet_loss", "zap"])
    is_inverted = heading in ("unreachable", "packet_loss") and yes not in (".", "OK")
    columns = dict(zip(random.choice(ENDS), zip(*cells, strict=True), strict=True))
    columns[heading] = [marks[given.cells[cell] != is_inverted] for cell in cells]
    if heading == "result" and random.random() < 0.5:
        return framed(random, [*map(list, zip(*columns.values(), strict=True))], has_header=False)
    return framed(random, _list(random, columns))


def _list(random, columns):
    size = len(next(iter(columns.values())))
    extras = {
        "link_id": random.sample([str(i) for i in range(size)], size),
        "length": [str(random.randint(2, 90)) for _ in range(size)],
        "colour": random.choices(["red", "blue", "sky blue"], k=size),
    }
    columns = list(columns.items()) + random.sample(sorted(extras.items()), random.randint(0, 2))
    random.shuffle(columns)
    return [*map(list, zip(*([heading, *cells] for heading, cells in columns), strict=True))]


def _matrix(random, nodes, mark):
    is_turned = random.random() < 0.3
    beside, above = (random.sample(nodes, len(nodes)) for _ in range(2))
    diagonal = random.choice(["-", "0", "1", ""])
    rows = [[random.choice(TURNED if is_turned else CORNERS), *above]]
    for u in beside:
        cells = [diagonal if u == v else mark((v, u) if is_turned else (u, v)) for v in above]
        rows.append([u, *cells])
    if random.random() < 0.25:
        rows = [[*rows[0], "Total"], *([*row, str(row[1:].count("1"))] for row in rows[1:])]
    return rows


def framed(random, rows, has_header=True):
    """The rows as a spreadsheet, Markdown, a box or a console has them."""
    title = random.choice(["", "", "Bench notes for the third week\n\n"])
    frames = [",", ";", "\t", "xlsx"] + ["markdown", "box", "console"] * has_header
    frame = random.choices(frames, [0.1 if it == "xlsx" else 1 for it in frames])[0]
    widths = [max(1, *map(len, column)) for column in zip(*rows, strict=True)]
    padded = [list(map(str.ljust, row, widths)) for row in rows]
    if frame == "xlsx":
        return workbook(Sheet1=rows)
    if frame == "console":
        rule = [
            "-" * (len(heading) or width) for heading, width in zip(rows[0], widths, strict=True)
        ]
        padded.insert(1, list(map(str.ljust, rule, widths)))
        return title + "".join(" ".join(row).rstrip() + "\n" for row in padded)
    if frame == "markdown":
        padded.insert(1, [random.choice(["-", "---", ":-:"])] * len(widths))
        return title + "".join(f"| {' | '.join(row)} |\n" for row in padded)
    if frame == "box":
        bar, dash, cross = random.choice(["|-+", "│─┼"])
        rule = cross + cross.join(dash * (width + 2) for width in widths) + cross
        top, *body = (f"{bar} {f' {bar} '.join(row)} {bar}" for row in padded)
        return title + "\n".join([rule, top, rule, *body, rule, f"({len(body)} rows)"])
    quoted = ([f'"{cell}"' if "," in cell else cell for cell in row] for row in rows)
    return title + "".join(frame.join(row) + "\n" for row in quoted)
