"""`diodes app --classroom`, up to the point where Streamlit would start to listen."""

import os
import socket
from types import SimpleNamespace

import psutil
import pytest
from click.testing import CliRunner
from streamlit import net_util
from streamlit.web import cli as streamlit_cli
from streamlit.web.server.server_util import is_url_from_allowed_origins

from diodes.cli import main
from diodes.room.addresses import shared_address

LAPTOP = {
    "lo": "127.0.0.1",
    "docker0": "172.17.0.1",
    "eth1": "169.254.3.4",
    "unplugged": "10.0.0.2",
    "wlan0": "192.168.1.20",
}


@pytest.fixture
def start(monkeypatch):
    def started(*options, interfaces=LAPTOP):
        entries = {
            name: [SimpleNamespace(family=socket.AF_INET, address=address)]
            for name, address in interfaces.items()
        }
        stats = {name: SimpleNamespace(isup=name != "unplugged") for name in interfaces}
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: entries)
        monkeypatch.setattr(psutil, "net_if_stats", lambda: stats)
        passed = []
        monkeypatch.setattr(streamlit_cli, "main", lambda given, **_: passed.extend(given[2:]))
        return CliRunner().invoke(main, ["app", *options]), passed

    monkeypatch.setitem(os.environ, "DIODES_CLASSROOM", "")
    for lookup in ("get_internal_ip", "get_external_ip"):
        monkeypatch.setattr(net_util, lookup, lambda: pytest.fail("Streamlit's own lookup ran."))
    return started


def test_by_default_the_app_and_its_links_stay_on_this_computer(start):
    result, passed = start("--server.port", "8600")
    assert (result.exit_code, passed) == (0, ["--server.port", "8600"])
    assert shared_address("http://localhost:8600", "puzzle=x") == "http://localhost:8600/?puzzle=x"
    assert not is_url_from_allowed_origins("http://elsewhere.test")


def test_links_carry_the_rooms_address_when_the_teacher_is_at_localhost(start):
    result, passed = start("--classroom", "--server.port", "8600")
    assert passed == ["--server.address", "0.0.0.0", "--server.port", "8600"]
    assert (net_util.get_internal_ip(), net_util.get_external_ip()) == ("192.168.1.20", None)
    assert "172.17.0.1 (docker0)" in result.output
    assert "10.0.0.2" not in result.output
    for page in ("http://localhost:8600", "http://[::1]:8600/", "http://192.168.1.20:8600"):
        assert shared_address(page, "puzzle=x") == "http://192.168.1.20:8600/?puzzle=x"
    assert shared_address("https://school.test/d", "puzzle=x") == "https://school.test/d?puzzle=x"


@pytest.mark.parametrize(
    ("address", "doubtful"), [("172.17.0.1", False), ("teacher.local", False), ("10.9.9.9", True)]
)
def test_the_address_can_be_named(start, address, doubtful):
    result, _ = start("--classroom", address)
    assert shared_address("http://localhost:8501", "a=b") == f"http://{address}:8501/?a=b"
    assert ("is not an address of this computer" in result.output) == doubtful


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ([], "on no network"),
        (["localhost"], "cannot reach this computer at localhost"),
        (["0.0.0.0"], "cannot reach this computer at 0.0.0.0"),
        (["192.168.1.20:8501"], "A port goes after --server.port"),
        (["192.168.1.300"], "192.168.1.300"),
    ],
)
def test_without_an_address_that_a_phone_could_use_nothing_starts(start, options, cause):
    result, passed = start("--classroom", *options, interfaces={"lo": "127.0.0.1"})
    assert (result.exit_code, passed) == (2, [])
    assert cause in result.output


def test_ctrl_c_while_the_server_starts_is_no_verdict(monkeypatch):
    def interrupted(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setitem(os.environ, "DIODES_CLASSROOM", "")
    monkeypatch.setattr("diodes.ui.internals.replace_address_lookups", lambda _: None)
    monkeypatch.setattr(streamlit_cli.main_run, "callback", interrupted)
    assert CliRunner().invoke(main, ["app"]).exit_code == 130
