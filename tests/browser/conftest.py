import os
from contextlib import ExitStack

import pytest
from playwright.sync_api import sync_playwright

from diodes.solvers.methods import METHODS, ready, ready_to_measure
from tests.browser.contexts import Contexts
from tests.browser.harness import Server, Visitor, launch_browser


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        launched = launch_browser(playwright)
        if launched is None:
            give_up = pytest.fail if os.environ.get("CI") else pytest.skip
            give_up("BROWSER TESTS NOT RUN: no Chromium or Chrome is installed or can be fetched.")
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def server(browser):
    # Fills the kernels' cache, so that no test's patience goes on compiling.
    for method in METHODS:
        ready(method)
    ready_to_measure()
    with Server() as running:
        yield running


@pytest.fixture(scope="session")
def contexts(browser, server):
    return Contexts(browser, f"{server.url}/_stcore/health")


@pytest.fixture
def visit(browser, server, contexts):
    visitors = []

    def arrive(url=server.url, **options):
        visitors.append(Visitor(browser, url, lender=contexts, **options))
        return visitors[-1]

    yield arrive
    with ExitStack() as leaving:
        for visitor in reversed(visitors):
            leaving.callback(visitor.leave)


@pytest.fixture
def visitor(visit):
    return visit()
