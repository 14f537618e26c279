"""Who handed something in, as far as a file's name or the text beside a code tells."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from anyascii import anyascii

from diodes.homework.roster import ID_HEADINGS, Roster, headed, squeezed

MOST_WORDS, MOST_LETTERS = 8, 2_000
# A shorter number may be a date, a grade or a week, unless it stands alone.
SHORTEST_NUMBER = 5


class Senders:
    def __init__(self, roster: Roster) -> None:
        self._known: defaultdict[str, set[str]] = defaultdict(set)
        self._ids = {squeezed(student) for student in roster.students}
        columns = [roster.id_column, *headed(roster.columns, ID_HEADINGS)]
        for student, cells in roster.students.items():
            # Moodle's "Participant 123" is just 123 in a folder's name.
            ids = (cells[column].removeprefix("Participant ") for column in columns)
            for key in (*map(squeezed, ids), *_name_orders(roster.name(student))):
                if key:
                    self._known[key].add(student)

    def named_in(self, fields: Iterable[str]) -> str | None:
        """The student whom these cells, lines or parts of a path name best. None for a tie."""
        evidence: Counter[str] = Counter()
        keys = {key for field in fields for key in self._keys_in(field)}
        for key in keys:
            for student in self._known[key]:
                evidence[student] += len(key)
        best = evidence.most_common(2)
        return best[0][0] if best and (len(best) == 1 or best[0][1] > best[1][1]) else None

    def _keys_in(self, field: str) -> Iterator[str]:
        """Words are joined, since "Ann Lee" is `leeann` to Canvas and `Ann_Lee` to others."""
        words = _words(field[:MOST_LETTERS])
        for start in range(len(words)):
            for end in range(start + 1, min(len(words), start + MOST_WORDS) + 1):
                key = "".join(words[start:end])
                if key not in self._known:
                    continue
                is_alone = len(words) == 1 and key in self._ids
                # The date 12-25 or the grade 1.00 is not the id 1225 or 100.
                is_number = key.isdigit() and (len(key) < SHORTEST_NUMBER or end > start + 1)
                is_whole = end - start == len(words) and len(key) >= SHORTEST_NUMBER
                if is_alone or is_whole or (len(key) > 1 and not is_number):
                    yield key


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", anyascii(text).lower())


def _name_orders(name: str) -> list[str]:
    """With the family name at either end, however many words it has."""
    words = _words(name)
    return ["".join(words[i:] + words[:i]) for i in range(len(words))]
