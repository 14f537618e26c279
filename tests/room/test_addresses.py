"""Every adapter here is made up, and nothing is sent to any address."""

import socket
from types import SimpleNamespace

import psutil
import pytest

from diodes.room.addresses import AUTOMATIC, CLASSROOM, own_addresses, shared_address
from diodes.room.invitation import invitation_to


@pytest.fixture
def plug_in(monkeypatch):
    def plugged(adapters):
        """Each is its address, and perhaps a space and its hardware address."""
        entries = {
            name: [
                SimpleNamespace(family=family, address=address)
                for family, address in zip(
                    (socket.AF_INET, psutil.AF_LINK), it.split(), strict=False
                )
            ]
            for name, it in adapters.items()
        }
        stats = dict.fromkeys(adapters, SimpleNamespace(isup=True))
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: entries)
        monkeypatch.setattr(psutil, "net_if_stats", lambda: stats)

    monkeypatch.setenv(CLASSROOM, AUTOMATIC)
    return plugged


@pytest.mark.parametrize(
    "adapters",
    [
        {"Ethernet 2": "192.168.56.1 0A-00-27-00-00-0B", "Ethernet": "10.4.0.9 3C-52-82-01-02-03"},
        {"Ethernet 3": "10.8.0.6 00-05-9A-3C-7A-00", "Ethernet": "10.4.0.9"},
        {"vEthernet (WSL)": "172.29.48.1 00-15-5D-01-02-03", "vEthernet (External)": "10.4.0.9"},
        {"Ethernet": "10.1.1.7", "OpenVPN Wintun": "10.8.0.6", "Wi-Fi": "10.4.0.9"},
        {
            "bridge100": "192.168.64.1",
            "utun4": "10.8.0.6",
            "vmenet0": "10.2.2.2",
            "en7": "10.4.0.9",
        },
        {"docker0": "172.17.0.1", "eth0": "169.254.1.2", "wlp3s0": "172.17.4.9"},
        {"Ethernet 2": "192.168.56.1", "Local Area Connection* 10": "192.168.137.1"},
    ],
    ids=["virtualbox", "vpn", "hyper-v", "wi-fi", "macos", "campus like docker", "hotspot"],
)
def test_the_adapter_that_phones_are_on_comes_first(plug_in, adapters):
    plug_in(adapters)
    assert next(iter(own_addresses().values())) == [*adapters][-1]


def test_links_follow_the_computer_to_another_network_unless_an_address_was_named(
    plug_in, monkeypatch
):
    for address in ("192.168.1.20", "10.4.0.9"):
        plug_in({"docker0": "172.17.0.1", "wlan0": address})
        assert shared_address("http://localhost:8501") == f"http://{address}:8501/"
    monkeypatch.setenv(CLASSROOM, "teacher.local")
    assert shared_address("http://localhost:8501") == "http://teacher.local:8501/"


def test_the_invitation_follows_the_network_and_the_teacher_can_choose_another(plug_in):
    def link(chosen=None, page="http://localhost:8501", visitor="127.0.0.1"):
        return invitation_to("BCDF", page, visitor, chosen).link.removesuffix("/join?code=BCDF")

    plug_in({"eth0": "10.4.0.9", "wlan0": "192.168.1.20"})
    assert (link(), link("10.4.0.9")) == ("http://192.168.1.20:8501", "http://10.4.0.9:8501")
    assert link("elsewhere.test") == link()
    plug_in({"wlan0": "172.20.10.2"})
    assert link("10.4.0.9") == "http://172.20.10.2:8501"
    assert link(page="https://school.test") == "https://school.test"
    assert invitation_to("BCDF", "http://localhost", "a phone", None).hosts == {}
    plug_in({})
    assert invitation_to("BCDF", "http://localhost:8501", "127.0.0.1", None).is_offline
