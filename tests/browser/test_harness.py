"""The two promises on which every other browser test leans."""

from tests.browser.harness import Visitor

# Hands the page each of the server's messages late, as a busy machine would.
LAG = """const listen = WebSocket.prototype.addEventListener;
    let queue = Promise.resolve();
    const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
    WebSocket.prototype.addEventListener = function (type, hear) {
        const late = (event) => { queue = queue.then(pause).then(() => hear(event)); };
        listen.call(this, type, type === "message" ? late : hear);
    };"""


def test_a_settled_page_shows_the_answer_to_the_last_click_and_nothing_older(visitor):
    visitor.page.add_init_script(LAG)
    visitor.open("learn").press("Next").settle()
    assert visitor.button("Follow the recipe").is_visible()
    assert visitor.page.locator(".board").count() == 1


def test_a_context_that_is_passed_on_remembers_no_work(browser, server, contexts, visit):
    first = Visitor(browser, server.url, lender=contexts).open("build")
    untouched = first.rows()
    first.cell(0, 1).click()
    assert first.rows() != untouched
    first.leave()
    second = visit().open("build")
    assert second.page.context is first.page.context
    assert second.rows() == untouched
