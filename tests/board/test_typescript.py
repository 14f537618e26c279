from typing import Literal, NotRequired, TypedDict

import pytest

from diodes.board import typescript


class Inner(TypedDict):
    kind: Literal["a", "b"]


class Outer(TypedDict):
    inner: NotRequired[dict[str, Inner | None]]
    rows: list[list[int | float | str]]


def test_the_browsers_types_are_up_to_date():
    stale = "Run `python -m diodes.board.typescript`."
    assert typescript.TARGET.read_text(encoding="utf-8") == typescript.declarations(), stale


def test_a_declaration_brings_those_that_it_names(monkeypatch):
    monkeypatch.setattr(typescript, "_declared", lambda: [Outer])
    assert " ".join(typescript.declarations().removeprefix(typescript.HEADER).split()) == (
        'export interface Inner { kind: "a" | "b"; } export interface Outer { '
        "inner?: Record<string, Inner | null>; rows: ((number | string)[])[]; }"
    )


def test_what_is_not_json_is_refused(monkeypatch):
    monkeypatch.setattr(typescript, "_declared", lambda: [TypedDict("Odd", {"raw": bytes})])
    with pytest.raises(TypeError, match="bytes"):
        typescript.declarations()
