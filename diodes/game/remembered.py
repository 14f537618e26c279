"""A cached property without a lock."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar, cast

T = TypeVar("T")


class remembered(Generic[T]):
    """In Python 3.11, `cached_property` has one lock for all instances.

    One visitor's huge puzzle would then hold up every other visitor's hint.
    """

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute

    def __get__(self, instance: object, owner: type | None = None) -> T:
        if instance is None:
            return cast(T, self)
        value = vars(instance)[self._compute.__name__] = self._compute(instance)
        return value
