"""Preparing and giving a lesson, as a teacher would."""

from playwright.sync_api import expect


def add_to_lesson(visitor, number):
    visitor.settle().press("Add to lesson")
    expect(visitor.page.get_by_text(f"Added as step {number}.")).to_be_visible()


def open_lesson_file(visitor, text, name="shared.lesson.json"):
    file = {"name": name, "mimeType": "application/json", "buffer": text.encode()}
    visitor.page.locator(".lesson-editor input[type=file]").set_input_files(file)
    return visitor.page.locator(".lesson-status")


def click_on_to(visitor, counter, key="PageDown"):
    """One press of the clicker, which must lead to this step."""
    visitor.page.keyboard.press(key)
    expect(visitor.page.locator(".show-bar .counter")).to_have_text(counter)


def slide(visitor):
    return visitor.page.frame_locator(".show-stage > iframe:not(.waiting)")
