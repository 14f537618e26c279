"""What a page gives its Add to lesson button."""

from typing import Literal, TypeAlias, TypedDict

StepKind: TypeAlias = Literal["puzzle", "solve", "verify", "lab"]


class StepData(TypedDict):
    """The `query` opens what the page shows. It is None if the puzzle is too large for one."""

    kind: StepKind
    query: dict[str, str] | None
    title: str
