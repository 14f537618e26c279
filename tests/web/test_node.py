"""Runs each `*.test.js` here in Node. They test the browser's rules, and need no browser.

The game's data comes on standard input.
"""

import json
from pathlib import Path

import pytest

from tests.web.node import GAME_DATA, run_node

HERE = Path(__file__).parent


@pytest.mark.parametrize(
    "path", sorted(HERE.rglob("*.test.js")), ids=lambda path: path.relative_to(HERE).as_posix()
)
def test_in_node(path):
    assert "# pass 0\n" not in run_node("--test-reporter=tap", path, given=json.dumps(GAME_DATA))
