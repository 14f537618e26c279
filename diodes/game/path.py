"""The path: each chapter shows one idea in a small puzzle, and then practises it.

`benchmarks/path.py` says how the practice was chosen. A player's record knows a puzzle by its
wires and its table, so changing one takes away their win.
"""

from typing import NamedTuple

from diodes.game.levels import Grade
from diodes.game.rules import CHAIN, chained_leak, direct, leak, only_way
from diodes.game.shapes import house, prism, squares, triangles, wheel
from diodes.model.families import Shape
from diodes.model.puzzle import Puzzle
from diodes.model.table import Cell, table_of


class Lesson(NamedTuple):
    """The `sentence` may be empty. On a touch screen, its "click" is shown as "tap"."""

    puzzle: Puzzle
    sentence: str


class Chapter(NamedTuple):
    """The `idea` is said on the map, and again at the chapter's end."""

    title: str
    idea: str
    grade: Grade
    lessons: list[Lesson]


def _lesson(title: str, shape: Shape, ones: str, zeros: str, answer: str, says: str = "") -> Lesson:
    network, points = shape
    table = table_of(
        network.nodes, dict.fromkeys(_pairs(ones), True) | dict.fromkeys(_pairs(zeros), False)
    )
    positions = dict(zip(network.nodes, points, strict=True))
    return Lesson(
        Puzzle(network, table, title=title, positions=positions, answer=_pairs(answer)), says
    )


def _pairs(words: str) -> tuple[Cell, ...]:
    return tuple((word[0], word[1]) for word in words.split())


PATH = (
    Chapter(
        "Diodes",
        "If a node must not reach its neighbour, their wire needs a diode.",
        Grade((direct, only_way), below=(), beyond=1),
        [
            _lesson(
                "One diode",
                squares("ooo"),
                "BA BC CB",
                "AB",
                "AB",
                "A diode lets current pass one way only. Your goal: make every clue true. The "
                "crossed clue says that A must not reach B, so click the ringed dot.",
            ),
            _lesson(
                "From and to",
                triangles(" o", "o o"),
                "BA BC",
                "AB AC CA CB",
                "AB AC CA CB",
                "Each crossed clue needs a diode, beside the node that the current starts from. "
                "Two diodes on one wire leave it dead.",
            ),
            _lesson(
                "One way",
                squares("oo", "oo"),
                "AD BC",
                "AB BA CA DB",
                "AB BA CA DB",
                "Swipe along a wire to make it one-way. Try it from A to C. A bright clue is "
                "current that must get through, by any route.",
            ),
            _lesson(
                "Lamps",
                squares("ooo", "oo"),
                "CD EA",
                "AB AD BC DA DE",
                "AB AD BC DA DE",
                "Click a node to switch it on. The nodes that it reaches light up, and its clues "
                "appear beside them.",
            ),
            _lesson(
                "Full house",
                house(),
                "AB AC BE CD",
                "BA BC CA CB DB EC",
                "BA BC CA CB DB EC",
                "Click a clue to see its route, or where it leaks. Then finish this one by "
                "yourself.",
            ),
        ],
    ),
    Chapter(
        "The only way",
        "When a current has just one way left, every step of it must stay open.",
        Grade((leak, only_way), below=(direct, only_way), beyond=2),
        [
            _lesson(
                "The only way",
                squares("oooo"),
                "AB CD DA",
                "AD",
                "BC",
                "A must not reach D, and three diodes could stop it. Two of them would cut the "
                "only way that a bright clue has.",
            ),
            _lesson(
                "Signpost",
                squares("ooo", " o", " o"),
                "AB CA EB",
                "AD DE EC",
                "BC BD DE",
                "Hold a dot to mark that direction as open. When a bright clue has only one way, "
                "mark all of it, and see what is left.",
            ),
            _lesson("Flag", squares("ooo", "oo"), "AC AD CB EC ED", "CA CD DC EA", "BA BE DA DE"),
            _lesson("Key", squares("oo", "oooo"), "BA BE CA CF FD", "AD BC EA EB", "AB AC DB DC"),
            _lesson("Cottage", house(), "AB AC BD CD ED", "BE CB EB EC", "BA BC CA CB DB DE EC"),
            _lesson(
                "Ring road",
                triangles(" o o", "o   o", " o o"),
                "BC BF CE DA FE",
                "AF CA FB FC",
                "AB CA EC EF FD",
            ),
        ],
    ),
    Chapter(
        "Leaks",
        "If one more open step would let current leak, that step has a diode.",
        Grade((leak, only_way), below=(direct, only_way), beyond=3),
        [
            _lesson(
                "Leaks",
                squares("oo", "oo"),
                "AD CB",
                "AC CA",
                "AC CA BA DC",
                "Block the direct ways first, and mark what must then stay open. Now block each "
                "step that would complete a leak.",
            ),
            _lesson(
                "Domino",
                squares("ooo", "ooo"),
                "AC AD AF CE DE",
                "CA CD DC DF EC FE",
                "BA DA EB ED EF FC FE",
            ),
            _lesson(
                "Figure of eight",
                squares("oo", "ooo", " oo"),
                "BF CA CE EB GF",
                "AF BG DC EA FB GD",
                "AB AC BA DC EG FD FG GE",
            ),
            _lesson(
                "Bench",
                squares("ooo", "oooo"),
                "AE BC BD CG DF",
                "AC BA CE DB EC FD GF",
                "AB BA CB DA EB FC FE GF",
            ),
            _lesson(
                "Wheel",
                wheel(6, every=2),
                "AB BF DC DG EA EG GF",
                "AE AG CA DA ED GA GC",
                "BD BE CA CD DB FC FG GD GE",
            ),
            _lesson(
                "Ladder",
                squares("oooo", "oooo"),
                "AE BF CE DA DG GE HC",
                "AB AF BC BG CG FA GB",
                "AB BC CD CG EA EF FB FG GC GH",
            ),
            _lesson(
                "Steps",
                squares("oo", "ooo", "ooo"),
                "AB CE DB FA FH GE HG",
                "AD BA BE CH DA DH EG GA GB",
                "AC BA BD CF DC DG ED EH GD GF",
            ),
        ],
    ),
    Chapter(
        "Chains",
        "A bright clue is a link that current can use, whatever route it takes.",
        Grade((chained_leak, only_way), below=(leak, only_way), beyond=3),
        [
            _lesson(
                "Chains",
                squares("oo", "oo"),
                "AC CB DB",
                "AD DA",
                "BA BD CD DC",
                "A reaches C and C reaches B, by whatever routes. So A reaches B. As A must not "
                "reach D, where can’t B go?",
            ),
            _lesson(
                "Pennant",
                squares("ooo", "oo"),
                "AD CA CE ED",
                "AE BC EA",
                "AB BC DA DE EB",
                "Found that one node reaches another? Press Note and click the two, and it joins "
                "the clues in pencil.",
            ),
            _lesson(
                "Necklace",
                triangles(" o o", "o   o", " o o"),
                "AE BC BF DE FD",
                "AD CA FC",
                "AB CA DB EC EF",
            ),
            _lesson(
                "Two windows",
                squares("ooo", "ooo"),
                "AC AD BE CF DF",
                "BD CE DC",
                "BA CB DA EB ED FC FE",
            ),
            _lesson(
                "Bow",
                squares("oo", "ooo", " oo"),
                "AB AC BE CF EG FG",
                "BC CB EF FE",
                "BA CA DB DC ED FD GE GF",
            ),
            _lesson(
                "Viaduct",
                squares("oooo", "oooo"),
                "AC AE BG CH EH GD GF",
                "BE CF EC",
                "BA CB CG DC EA FB FE GC HG",
            ),
            _lesson(
                "Courtyard",
                squares("ooo", "ooo", "ooo"),
                "AC DE EC FB GA GF IE",
                "AE DF FA FE HD",
                "AD BA BE CF DG ED EF EH FE FI HG",
            ),
        ],
    ),
    Chapter(
        "Detours",
        "A current must go round any node where it would start a leak.",
        Grade(CHAIN, below=(chained_leak, only_way), beyond=2),
        [
            _lesson(
                "Detours",
                squares("ooo", "ooo"),
                "AC AE FB FD",
                "BD DB",
                "BA BE CF DA EB EF",
                "F must reach D, and B must not. So that current cannot pass through B. Which "
                "step into D does that leave it?",
            ),
            _lesson("Back door", house(), "AB AE DB DC", "BE EB", "BA BC BD CA CB ED"),
            _lesson(
                "Bypass",
                squares("ooo", "oooo"),
                "AC DA DG EB FC",
                "AE CG EA FB GC",
                "AD BA BE CB CF ED FE GF",
            ),
            _lesson(
                "Terraces",
                squares("oo", "ooo", "ooo"),
                "BG CF DA EC EH HF",
                "AF BH CA CG GC HB",
                "AB AC CA CD DE FC FG GD GH HE",
            ),
            _lesson(
                "Cube",
                prism(4, 0.4),
                "AB CB EA ED EH FC FH HB",
                "AH DA EF FG GD",
                "AC AG BA BD BH CA CE DF EF FE GE HF HG",
            ),
            _lesson(
                "Old town",
                squares("ooo", "ooo", "ooo"),
                "CD FB FG IA",
                "BC CG FI GA IB",
                "AB BC BE CF DE DG EB EF FI GD GH HI IF",
            ),
            _lesson(
                "Podium",
                squares(" oo", "oooo", "oooo"),
                "AB AG BJ CJ DF HG HJ JI",
                "BC CB CH FI HC IF",
                "BA DA DH EB ED FE FJ GC GH HD IE IH JF",
            ),
        ],
    ),
    Chapter(
        "What if?",
        "When no rule helps, suppose one thing and follow it. If a clue breaks, the "
        "opposite holds.",
        Grade(CHAIN, below=CHAIN, beyond=2, what_if=True),
        [
            _lesson(
                "What if?",
                squares("ooo", "ooo"),
                "AE CA FA",
                "BD CF DB FC",
                "AD DA BC CF FC DE ED EF",
                "When no rule helps, press What if, try a mark and follow it. If a clue breaks, "
                "drop the trial: the opposite is true.",
            ),
            _lesson(
                "Hourglass",
                squares("oo", "ooo", " oo"),
                "AB AC EB EF GC",
                "AD DA DF FB",
                "BA BD CA CD DE DF FD FG",
            ),
            _lesson(
                "Spokes",
                wheel(6, every=2),
                "AD AE BC FC FD FE",
                "AG CD GC",
                "CA CD CF DB DC DG EB EG GF",
            ),
            _lesson(
                "Landing",
                squares("oo", "ooo", "ooo"),
                "AB AC FC GE GF HB HC",
                "AD EA FE GH HF",
                "BA BD CA CD CF DG EH FG GH HG",
            ),
            _lesson(
                "Crossroads",
                squares("ooo", "ooo", "ooo"),
                "AB CB CF DA DF DI GB",
                "AI CI DG GA HC IF",
                "AD BA BC BE DG ED FC FE FI GD HG IF IH",
            ),
            _lesson(
                "Arch",
                squares("oooo", "oooo", "o  o"),
                "BI CA CG DB DH EF JF",
                "AI BG CH DJ HA IF",
                "AB AE BC CD EA FB FG GC GH HD HJ IE",
            ),
            _lesson(
                "Switchback",
                squares("ooo", "oooo", " ooo"),
                "AC AD EC GC HD IF JD JG",
                "AE EH GB HA HF IG",
                "BA BE CB CF DA DE EF EH FE FG FI GJ HI IJ",
            ),
            _lesson(
                "The grid",
                squares("oooo", "oooo", "oooo"),
                "BA DG EF HF JA KC LB LH LI",
                "BE DH HI IA JB KH LD",
                "AB AE BC BF CD DH EI FB FG FJ GH GK HD HL IE IJ JK KL",
            ),
        ],
    ),
)
