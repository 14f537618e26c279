"""The adapter between Streamlit and a mode."""

from diodes.board.sources import WEB

MODE = """export default class {
    update = (data) => events.push(data);
    destroy = () => events.push("destroyed");
}"""
LIFE = """async () => {
    const { mount } = await import("/web/hosts/streamlit.js");
    window.events = [];
    const host = document.body.appendChild(document.createElement("div"));
    host.dataset.testid = "stApp";
    const parentElement = host.attachShadow({ mode: "open" });
    const calls = ["old", "new"].map((data) => mount("mode.js", [], { data, parentElement }));
    const [overtaken, latest] = await Promise.all(calls);
    overtaken();
    events.push("left the page");
    host.remove();
    latest();
    return events;
}"""


def test_a_board_outlives_the_clean_up_of_a_call_that_was_overtaken(visitor):
    page = visitor.page
    page.route("**/web/**", lambda it: it.fulfill(path=WEB / it.request.url.split("/web/")[1]))
    page.route("**/web/mode.js", lambda it: it.fulfill(body=MODE, content_type="text/javascript"))
    page.goto(f"{visitor.url}/_stcore/health")
    assert page.evaluate(LIFE) == ["old", "new", "left the page", "destroyed"]
