"""The main loop in the browsers other than Chromium, with every reply delayed."""

import os

import pytest

from tests.browser.engine_visitor import EngineVisitor, draw_mask_watch_verify
from tests.browser.engines import ENGINES, NEEDS, installed
from tests.browser.harness import PHONE, PROJECTOR
from tests.browser.slow_network import delayed


@pytest.mark.parametrize(("engine", "viewport"), [("webkit", PHONE), ("firefox", PROJECTOR)])
def test_a_drawing_goes_all_the_way(server, engine, viewport):
    if not installed(engine):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(f"{engine.upper()} NOT TESTED: it needs {' and '.join(NEEDS[engine])}.")
    with ENGINES[engine]() as command, delayed(server.url) as url:
        draw_mask_watch_verify(EngineVisitor(command, url, viewport))
        hunter = EngineVisitor(command, server.url, PROJECTOR).open("hunt")
        _, foot = hunter.see(".network", at=(0, 1))
        _, head = hunter.see(".actions", at=(0, 0))
        assert foot <= head, "The network runs into its buttons."
