from diodes.ui.assets import WEB

LIFE = """async (source) => {
    const module = new Blob([source], { type: "text/javascript" });
    const { component } = await import(URL.createObjectURL(module));
    const events = [];
    const mount = component(class {
        element = document.createElement("p");
        update = (data) => events.push(data);
        destroy = () => events.push("destroyed");
    });
    const host = document.body.appendChild(document.createElement("div"));
    const parentElement = host.attachShadow({ mode: "open" });
    const [overtaken, latest] = ["old", "new"].map((data) => mount({ data, parentElement }));
    overtaken();
    events.push("left the page");
    host.remove();
    latest();
    return events;
}"""


def test_a_board_outlives_the_clean_up_of_a_call_that_was_overtaken(visitor):
    source = (WEB / "views" / "component.js").read_text(encoding="utf-8")
    assert visitor.page.evaluate(LIFE, source) == ["old", "new", "left the page", "destroyed"]
