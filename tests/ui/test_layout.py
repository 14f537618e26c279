"""The app is cut by page, on both sides, and its imports point one way."""

import re

import pytest

from diodes.ui.shell.navigation import PAGES
from tests.support import ROOT
from tests.test_project import imports_in

UI, WEB = ROOT / "diodes" / "ui", ROOT / "diodes" / "web"
PYTHON = {"board": set(), "shell": {"board"}} | {page: {"board", "shell"} for page in PAGES}
JAVASCRIPT = {"rules": set(), "board": {"rules"}}
JAVASCRIPT |= {folder: {"rules", "board"} for folder in PAGES}
JAVASCRIPT["notebook"] = {"rules", "board"}
# Learn shows Solve's board, and a room's race is a puzzle of the game.
JAVASCRIPT["game"] = {"rules", "board", "solve"}
JAVASCRIPT["classroom"] = JAVASCRIPT["homework"] = {"rules", "board", "game"}
JAVASCRIPT["hosts"] = {"rules", "board", "game", "homework"}


def folders(place):
    return sorted(path.name for path in place.iterdir() if any(path.glob("*.[pj][ys]")))


def parts_of_the_app_in(paths):
    names = (name.split(".") for path in paths for name in imports_in(path))
    return {name[2] for name in names if name[:2] == ["diodes", "ui"] and name[2:]}


def code_of(path):
    return re.sub(r"//.*|(?s:/\*.*?\*/)", "", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("folder", folders(UI))
def test_a_python_folder_imports_only_what_is_below_it(folder):
    imported = parts_of_the_app_in((UI / folder).rglob("*.py"))
    assert imported
    assert imported - {folder} <= PYTHON[folder]


@pytest.mark.parametrize("page", PAGES)
def test_a_pages_script_imports_no_other_page(page):
    assert parts_of_the_app_in([ROOT / "pages" / f"{page}.py"]) - {"board", "shell"} <= {page}


@pytest.mark.parametrize("folder", folders(WEB))
def test_a_browser_folder_imports_only_what_is_below_it(folder):
    targets = [
        (path.parent / target).resolve()
        for path in (WEB / folder).rglob("*.js")
        for target in re.findall(r'(?m)^(?:import .*|}) from "([^"]+)"', code_of(path))
    ]
    assert targets
    assert all(target.exists() for target in targets)
    assert {target.relative_to(WEB).parts[0] for target in targets} - {folder} <= JAVASCRIPT[folder]


def test_only_the_hosts_know_streamlit_and_the_rules_know_no_page():
    def folders_with(pattern):
        files = [*WEB.rglob("*.js"), *WEB.rglob("*.css")]
        return {it.relative_to(WEB).parts[0] for it in files if re.search(pattern, code_of(it))}

    assert folders_with(r"(?i)streamlit|setStateValue|st-key|data-testid|--st-") == {"hosts"}
    assert "rules" not in folders_with(r"\b(document|window)\.|matchMedia")


def test_only_the_app_imports_streamlit():
    users = {
        path.relative_to(ROOT / "diodes").as_posix()
        for path in (ROOT / "diodes").rglob("*.py")
        if any(name.startswith("streamlit") for name in imports_in(path))
    }
    assert {user for user in users if not user.startswith("ui/")} == set()
