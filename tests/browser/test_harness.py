"""The two promises on which every other browser test leans."""

import signal
import threading

from tests.browser.harness import Visitor


def test_a_settled_page_shows_the_answer_to_the_last_click_and_nothing_older(server, visitor):
    visitor.open("solve")
    # As on a busy machine, the server takes a while even to notice the click.
    server.process.send_signal(signal.SIGSTOP)
    try:
        visitor.press("Settings")
    finally:
        threading.Timer(0.5, server.process.send_signal, [signal.SIGCONT]).start()
    visitor.settle()
    assert visitor.page.get_by_role("spinbutton", name="Seed").is_visible()


def test_a_context_that_is_passed_on_remembers_no_work(browser, server, contexts, visit):
    first = Visitor(browser, server.url, lender=contexts).open("build")
    untouched = first.rows()
    first.cell(0, 1).click()
    assert first.rows() != untouched
    first.leave()
    second = visit().open("build")
    assert second.page.context is first.page.context
    assert second.rows() == untouched
