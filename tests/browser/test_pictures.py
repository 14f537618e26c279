"""The board as SVG and PNG, and a run as a page, all with names that look like something else."""

import io
from xml.etree import ElementTree

from PIL import Image
from playwright.sync_api import expect

import diodes
from tests.browser.test_verify import points_to
from tests.support import broken_by_networkx

SVG = "{http://www.w3.org/2000/svg}"
NAMES = ["=1+1", "<b>x</b>", "*a*", "</script>", "<!--&amp;"]
NETWORK = diodes.Network(NAMES, [NAMES[i : i + 2] for i in range(4)])
ANSWER = [(NAMES[1], NAMES[2])]
TABLE = diodes.Table(NAMES, ["-10?0", "1-000", "11-11", "111-1", "1?11-"])
PUZZLE = diodes.Puzzle(
    NETWORK,
    TABLE,
    title="</title></script><b>x</b>",
    positions={name: (60 + 120 * i, 250) for i, name in enumerate(NAMES)},
    answer=ANSWER,
)


def picture(visitor, kind):
    visitor.page.get_by_text("Picture", exact=True).click()
    with visitor.page.expect_download() as started:
        visitor.press(kind)
    return started.value.path().read_bytes()


def test_pictures_and_a_saved_run_stand_alone_and_keep_names_as_text(visitor, tmp_path):
    page = visitor.open("build").page
    visitor.load(PUZZLE)
    drawing = ElementTree.fromstring(picture(visitor, "SVG"))
    assert {part.tag.removeprefix(SVG) for part in drawing.iter()} == {
        "svg",
        "title",
        "g",
        "path",
        "text",
    }
    texts = [text.text for text in drawing.iter(f"{SVG}text")]
    assert [texts.count(name) for name in [PUZZLE.title, *NAMES]] == [1, 3, 3, 3, 3, 3]
    assert "".join(TABLE.rows).replace("-", "") in "".join(texts)
    for scheme, paper, current in [
        ("dark", (16, 21, 29), (122, 90, 16)),
        ("light", (255, 255, 255), (255, 217, 120)),
    ]:
        page.emulate_media(color_scheme=scheme)
        expect(page.locator(".board.build")).to_have_css("color-scheme", scheme)
        image = Image.open(io.BytesIO(picture(visitor, "PNG"))).convert("RGB")
        assert image.size == tuple(2 * int(drawing.get(side)) for side in ("width", "height"))
        assert image.getpixel((0, 0)) == paper
        assert current in {colour for count, colour in image.getcolors(10**6) if count > 50_000}
    # Without the key at the foot, which has a diode of its own.
    image.crop((0, 0, image.width, image.height * 3 // 4)).save(tmp_path / "top.png")
    assert points_to((tmp_path / "top.png").read_bytes()) == "left"

    visitor.go("Solve")
    expect(visitor.play_out().status).to_contain_text("Solved")
    page.get_by_text("The whole run as a figure").click()
    ticks = page.locator(".js-plotly-plot .ytick text")
    expect(ticks).to_have_text(["→".join(arc) for arc in NETWORK.arcs])
    saved = tmp_path / "run.html"
    saved.write_text(visitor.download("Save this run"), encoding="utf-8")
    requests = []
    page.goto("about:blank")
    page.on("request", lambda request: requests.append(request.url))
    page.goto(saved.as_uri())
    expect(page.get_by_role("heading")).to_have_text(PUZZLE.title)
    expect(page.locator("th[scope=row]")).to_have_text(NAMES)
    page.get_by_label("Speed").select_option("10")
    visitor.press("Play")
    expect(visitor.button("Replay")).to_be_visible()
    iterations = diodes.solve(PUZZLE, "paper").iterations
    expect(page.locator(".readouts strong")).to_have_text(f"Iteration {iterations:,}")
    assert not broken_by_networkx(PUZZLE, visitor.diodes())
    visitor.cell(2, 0).click()
    expect(page.locator(".caption")).to_have_text(
        "Current flows from *a* to =1+1 through <b>x</b>."
    )
    assert requests == [saved.as_uri()]
