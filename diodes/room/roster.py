"""Who is in a room. A student's number is their place in it, and never changes."""

import hashlib
import unicodedata
from functools import cached_property
from itertools import count

from diodes.model.errors import InputError
from diodes.room.replies import Record, RefusedError

MOST_STUDENTS = 3000
LONGEST_NAME = 24
QUALITIES = (
    *("Amber", "Bold", "Brave", "Bright", "Brisk", "Calm", "Clever", "Cobalt", "Copper", "Coral"),
    *("Cosmic", "Daring", "Eager", "Gentle", "Golden", "Jolly", "Keen", "Lively", "Lucky"),
    *("Lunar", "Merry", "Neon", "Nimble", "Polar", "Quick", "Silver", "Solar", "Sunny", "Swift"),
)
ANIMALS = (
    *("Badger", "Bison", "Crane", "Dolphin", "Eagle", "Falcon", "Finch", "Firefly", "Gecko"),
    *("Heron", "Ibex", "Jaguar", "Koala", "Lemur", "Llama", "Lynx", "Marten", "Moose", "Narwhal"),
    *("Orca", "Otter", "Owl", "Panda", "Puffin", "Raven", "Robin", "Tapir", "Tiger", "Wren"),
)
# Emoji and several scripts need these two, which are otherwise like control characters.
JOINERS = "\u200c\u200d"


class Student(Record):
    digest: str
    nickname: str
    typed: str = ""
    removed: bool = False


class Roster(Record, dict=True):
    students: list[Student] = []

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {student.digest: number for number, student in enumerate(self.students)}

    @cached_property
    def _nicknames(self) -> set[str]:
        return {student.nickname for student in self.students}

    @cached_property
    def removed(self) -> set[int]:
        return {number for number, student in enumerate(self.students) if student.removed}

    def remove(self, number: int, removed: bool) -> None:
        if number >= len(self.students):
            raise InputError(f"This room has no student number {number}.")
        self.students[number].removed = removed
        (self.removed.add if removed else self.removed.discard)(number)

    def find(self, key: str) -> int | None:
        return self._numbers.get(digest_of(key))

    def admit(self, key: str) -> int:
        if len(self.students) >= MOST_STUDENTS:
            raise RefusedError("full", f"This room is full. It takes {MOST_STUDENTS:,} students.")
        digest, number = digest_of(key), len(self.students)
        nickname = self._free_nickname(int(digest, 16))
        self._numbers[digest] = number
        self._nicknames.add(nickname)
        self.students.append(Student(digest, nickname))
        return number

    def rename(self, number: int, typed: str) -> None:
        name, others = checked_name(typed), self.students[:number] + self.students[number + 1 :]
        taken = (each.casefold() for other in others for each in (other.typed, other.nickname))
        if name and name.casefold() in taken:
            raise InputError("Someone in the room has that name. Add an initial.")
        self.students[number].typed = name

    def _free_nickname(self, throw: int) -> str:
        """From the key, so that one who joined just before a crash gets the same name again."""
        quality, animal = divmod(throw, len(ANIMALS))
        base = f"{QUALITIES[quality % len(QUALITIES)]} {ANIMALS[animal]}"
        names = (f"{base} {number}" if number > 1 else base for number in count(1))
        return next(name for name in names if name not in self._nicknames)


def digest_of(key: str) -> str:
    """What is stored in place of a key, so that a room's file gives no power over the room."""
    return hashlib.sha256(key.encode()).hexdigest()[:32]


def checked_name(typed: str) -> str:
    name = " ".join(typed.split())
    if len(name) > LONGEST_NAME:
        raise InputError(f"A name has at most {LONGEST_NAME} letters, and that has {len(name)}.")
    for place, letter in enumerate(name, 1):
        is_control = unicodedata.category(letter) in ("Cc", "Cf") and letter not in JOINERS
        # A workbook cannot hold these two.
        if is_control or letter in "\ufffe\uffff":
            raise InputError(f"Letter {place} of that name is an invisible control character.")
    return name
