"""Who handed something in, as far as a file's name or the text beside a code tells."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from anyascii import anyascii

from diodes.homework.roster import ID_HEADINGS, Roster, headed, squeezed

MOST_WORDS, MOST_LETTERS = 8, 2_000
# A shorter number may be a date, a grade or a week, unless it stands alone.
SHORTEST_NUMBER, SHORTEST_SPLIT_NUMBER = 4, 6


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
        for key, is_whole in {found for field in fields for found in self._keys_in(field)}:
            for student in self._known[key]:
                evidence[student] += len(key) * (2 if is_whole else 1)
        best = evidence.most_common(2)
        return best[0][0] if best and (len(best) == 1 or best[0][1] > best[1][1]) else None

    def _keys_in(self, field: str) -> Iterator[tuple[str, bool]]:
        """Each known name or id, and whether it is the whole field.

        Words are joined, since one site runs a name together and another has underscores in it.
        """
        words = _words(field[:MOST_LETTERS])
        for start in range(len(words)):
            for end in range(start + 1, min(len(words), start + MOST_WORDS) + 1):
                key, is_whole = "".join(words[start:end]), end - start == len(words)
                if key not in self._known:
                    continue
                is_lone_id = len(words) == 1 and key in self._ids
                if is_lone_id or _is_distinctive(key, end - start):
                    yield key, is_whole


def _is_distinctive(key: str, words: int) -> bool:
    if not key.isdigit():
        return len(key) > 1
    # The date 12-25 is not the id 1225, but an id as long as 123-456 may be written so.
    return len(key) >= (SHORTEST_NUMBER if words == 1 else SHORTEST_SPLIT_NUMBER)


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", anyascii(text).lower())


def _name_orders(name: str) -> list[str]:
    """With the family name at either end, however many words it has."""
    words = _words(name)
    return ["".join(words[i:] + words[:i]) for i in range(len(words))]
