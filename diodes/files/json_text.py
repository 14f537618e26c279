"""JSON text to an object, with faults as messages that give the line."""

import json
import re
from typing import Any

from diodes.files import limits
from diodes.model.errors import InputError, shown

_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


def json_object(text: str | bytes, what: str) -> dict[str, Any]:
    value = json_value(text, what)
    if not isinstance(value, dict):
        raise InputError(f"This is not {what}: it should be one JSON object, in braces.")
    return value


def json_value(text: str | bytes, what: str) -> Any:
    if not text.strip():
        raise InputError(f"This is empty, so it is not {what}.")
    try:
        if not isinstance(text, str):
            text = text.decode(json.detect_encoding(text), "surrogatepass")
        _check_size(text)
        return json.loads(text.removeprefix("\ufeff"), object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"This is not valid JSON at {place}: {error.msg}.") from None
    except UnicodeDecodeError as error:
        raise InputError(f"Byte {error.start + 1} is not UTF-8, so this is not {what}.") from None
    except RecursionError:
        raise InputError(f"This JSON is nested too deeply to be {what}.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("This JSON holds a number with too many digits.") from None


def _check_size(text: str) -> None:
    """Before parsing, since three bytes of text can become a hundred in memory."""
    if _values_in(text) > limits.MOST_VALUES:
        bare = _STRING.sub("", text, count=limits.MOST_VALUES)
        limits.check(_values_in(bare), limits.MOST_VALUES, "JSON values")


def _values_in(text: str) -> int:
    return sum(map(text.count, ",[{"))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for key, value in pairs:
        if key in keys:
            raise InputError(f"The key {shown(key)} appears twice.")
        keys[key] = value
    return keys


def in_ascii(text: str) -> str:
    """The same JSON with escapes, for a pipe. Windows PowerShell garbles any other letters."""
    return re.sub(r"[^\0-\x7f]+", lambda letters: json.dumps(letters[0])[1:-1], text)
