"""The promises that the docs make about the project as a whole."""

import ast
import re
import sys
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import diodes
from tests.support import ROOT, SQUARE

MAY_IMPORT = {
    "model": set(),
    "files": {"model"},
    "solvers": {"model"},
    "game": {"model", "solvers"},
    "lab": {"model", "files", "solvers"},
    "board": {"model", "solvers", "game"},
    "notebook": {"model", "board"},
    "draft": {"model", "files", "solvers", "board"},
    "standalone": {"model", "files", "solvers", "game", "board"},
    "homework": {"model", "files", "solvers", "game", "board", "standalone"},
    "room": {"model", "files", "solvers", "game", "board"},
    "server": {"model", "files", "solvers", "game", "board", "standalone", "room"},
    "cli": {"model", "files", "solvers", "game", "lab", "board", "standalone", "room", "server"},
}
MAY_IMPORT["ui"] = set(MAY_IMPORT) - {"cli", "notebook"}
MAY_IMPORT["cli"] |= {"homework", "ui"}
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def imports_in(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    imported = {
        name.split(".")[1]
        for path in (ROOT / "diodes" / package).rglob("*.py")
        for name in imports_in(path)
        if name.startswith("diodes.")
    }
    assert package in imported
    assert imported - {package} <= MAY_IMPORT[package]


def test_every_library_that_the_source_imports_is_declared():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    declared = {canonicalize_name(Requirement(line).name) for line in lines}
    imported = {
        name.split(".")[0]
        for path in [ROOT / "app.py", *ROOT.glob("pages/*.py"), *ROOT.glob("diodes/**/*.py")]
        for name in imports_in(path)
    }
    libraries, providers = imported - {"diodes", *sys.stdlib_module_names}, packages_distributions()
    assert "numba" in libraries
    assert [
        library
        for library in sorted(libraries)
        if declared.isdisjoint(map(canonicalize_name, providers.get(library, ())))
    ] == []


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
