"""The promises that the docs make about the project as a whole."""

import ast
import re

import pytest

import diodes
from tests.support import ROOT, SQUARE

MAY_IMPORT = {
    "model": set(),
    "files": {"model"},
    "solvers": {"model"},
    "game": {"model", "solvers"},
    "cli": {"model", "files", "solvers", "game", "lab"},
    "ui": {"model", "files", "solvers", "game", "lab"},
}
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    imported = {
        node.module.split(".")[1]
        for path in (ROOT / "diodes" / package).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("diodes.")
    }
    assert package in imported
    assert imported - {package} <= MAY_IMPORT[package]


def test_the_reference_names_the_whole_public_api():
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [name for name in diodes.__all__ if name not in reference] == []


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.name)
def test_the_docs_examples_run_and_their_links_lead_somewhere(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    diodes.save(SQUARE, "puzzle.json")
    text = page.read_text(encoding="utf-8")
    for example in re.findall(r"```python\n(.*?)```", text, re.DOTALL):
        exec(example, {"diodes": diodes, "puzzle": SQUARE})
    links = re.findall(r"\]\((?!http)([^)#]+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
