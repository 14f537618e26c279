"""The names of Streamlit's that we rely on, and that it does not promise to keep."""

import re
import tomllib
from pathlib import Path

import streamlit
from packaging.requirements import Requirement
from packaging.version import Version
from streamlit import config, net_util

from diodes.ui import internals
from tests.support import ROOT
from tests.test_project import imports_in

STATIC = Path(streamlit.__file__).parent / "static"
PAGE_NAME = re.compile(r"\bst[A-Z][A-Za-z]+|data-test-[a-z-]+|\bst-key-")
PUBLIC = {"streamlit", "streamlit.components.v1", "streamlit.delta_generator"}
PUBLIC |= {"streamlit.navigation.page"}


def test_no_later_minor_version_than_the_tested_one_is_allowed():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    (allowed,) = (it.specifier for it in map(Requirement, lines) if it.name == "streamlit")
    tested = Version(streamlit.__version__)
    assert tested in allowed
    assert f"{tested.major}.{tested.minor + 1}.0" not in allowed


def test_its_pages_still_have_every_name_that_our_styles_and_scripts_use():
    hosts = (it for it in (ROOT / "diodes" / "web" / "hosts").iterdir() if it.suffix != ".png")
    ours = {name for path in hosts for name in PAGE_NAME.findall(path.read_text(encoding="utf-8"))}
    scripts = (path.read_text(encoding="utf-8") for path in (STATIC / "static/js").glob("*.js"))
    theirs = {name for script in scripts for name in PAGE_NAME.findall(script)}
    assert {"stHeader", "stActiveTheme", "data-test-script-state"} < ours
    assert ours - theirs == set()
    assert (STATIC / "index.html").read_bytes().count(internals.ROOT_ELEMENT) == 1


def test_it_still_has_the_lookups_that_we_replace():
    source = Path(net_util.__file__).read_text(encoding="utf-8")
    assert "def get_internal_ip()" in source
    assert "def get_external_ip()" in source


def test_it_still_has_every_option_that_we_set():
    def options(table, prefix=""):
        for key, value in table.items():
            yield from options(value, f"{prefix}{key}.") if type(value) is dict else [prefix + key]

    ours = tomllib.loads((ROOT / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    assert set(options(ours)) - set(config.get_config_options()) == set()


def test_only_one_module_imports_its_private_parts():
    users = {
        path.name
        for path in (ROOT / "diodes").rglob("*.py")
        if any(name.startswith("streamlit") and name not in PUBLIC for name in imports_in(path))
    }
    assert users == {"internals.py"}
