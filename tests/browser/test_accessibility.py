import os

import pytest
from playwright.sync_api import expect

import diodes
from diodes.ui.shell.navigation import PAGES, TITLES
from tests.files.importing import ROWS, WIRES
from tests.support import ROOT

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
# Streamlit's navigation bar and menu are outside the main block, and are not ours.
FAULTS = """async () => {
    const parts = "[data-testid=stMainBlockContainer], [data-testid=stPopoverBody]";
    const ours = document.querySelector(parts) ? parts : document;
    const { violations } = await axe.run(ours, { iframes: false, resultTypes: ["violations"] });
    return violations
        .filter(({ impact }) => ["serious", "critical"].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}"""
BACKGROUNDS = {"light": "rgb(255, 255, 255)", "dark": "rgb(16, 21, 29)"}
NO_FADES = "* { transition: none !important; animation: none !important; }"


def axe_script():
    if not AXE.exists():
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("ACCESSIBILITY NOT CHECKED: axe-core is not installed. Run `npm install`.")
    return AXE.read_text(encoding="utf-8")


def test_axe_finds_no_serious_fault_on_any_page_light_or_dark(visitor):
    page, faults = visitor.open("").page, []
    # Half way through a fade, any two colours are too alike.
    page.add_style_tag(content=NO_FADES)

    def check(place):
        for scheme, background in BACKGROUNDS.items():
            page.emulate_media(color_scheme=scheme)
            expect(page.get_by_test_id("stApp")).to_have_css("background-color", background)
            visitor.settle()
            frames = [visitor.graph()] if page.locator(".st-key-graph").count() else []
            for frame in [page.main_frame, *frames]:
                if not frame.evaluate("'axe' in window"):
                    frame.evaluate(f"() => {{ {axe_script()} }}")
                faults.extend(f"{place}, {scheme}: {fault}" for fault in frame.evaluate(FAULTS))

    check(PAGES[0])
    visitor.press("Menu")
    check("the game's menu")
    visitor.press("Close")
    for name in PAGES[1:]:
        visitor.go(TITLES[name])
        check(name)
    visitor.go("Build")
    visitor.upload(f"{WIRES}\n{ROWS}", "ring.csv")
    expect(visitor.button("Use this puzzle")).to_be_enabled()
    check("the preview of an import")
    visitor.press("Cancel").settle()
    visitor.upload(diodes.generate("grid", 30, hidden=0))
    expect(page.locator(".large-table")).to_be_visible()
    expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)
    visitor.press("Generate")
    expect(visitor.button("Make the puzzle")).to_be_visible()
    check("a large network, and a popover")
    assert faults == []
