"""The one error that bad input raises, and the checks that many inputs share."""

import math
from collections.abc import Mapping
from numbers import Integral, Real


class InputError(ValueError):
    """Bad input. The message names the cause and the place, and is fit to show to a person."""


def shown(value: object) -> str:
    """A value as a message quotes it: short, and with nothing unprintable."""
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "..."


def whole_number(value: object, what: str, least: int = 0, most: int | None = None) -> int:
    if isinstance(value, Integral) and not isinstance(value, bool):
        number = int(value)
        if least <= number and (most is None or number <= most):
            return number
    span = f"of {least:,} or more" if most is None else f"from {least:,} to {most:,}"
    raise InputError(f"{what} must be a whole number {span}, not {shown(value)}.")


def real_number(value: object, what: str) -> float:
    if isinstance(value, Real) and not isinstance(value, bool):
        try:
            if math.isfinite(value):
                return float(value)
        except OverflowError:
            pass
    raise InputError(f"{what} must be a finite number, not {shown(value)}.")


def items_of(value: object, what: str) -> tuple[object, ...]:
    """The items of a list or the like. Text is refused, or "AB" would pass for two names."""
    if isinstance(value, str | bytes | dict) or not hasattr(value, "__iter__"):
        raise InputError(f"{what} must be a list, not {shown(value)}.")
    return tuple(value)


def mapping_of(value: object, what: str) -> Mapping[object, object]:
    if not isinstance(value, Mapping):
        raise InputError(f"{what} must map keys to values, not be {shown(value)}.")
    return value


def text_of(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise InputError(f"{what} must be text in quotes, not {shown(value)}.")
    if not value.isascii() and any("\ud800" <= letter <= "\udfff" for letter in value):
        raise InputError(f"{what} is not valid Unicode: {shown(value)}.")
    return str(value)
