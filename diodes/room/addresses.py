"""The addresses at which a room can reach this computer. Finding them sends nothing."""

import os
import re
import socket
from ipaddress import IPv4Address, IPv4Network
from urllib.parse import urlsplit

import psutil

from diodes.model.errors import InputError, shown

# Containers, virtual machines and VPNs, whose networks a phone is not on. On Windows an adapter
# may be called just "Ethernet 2", so its maker's code and its default network count too.
VIRTUAL_NAME = re.compile(
    r"^(docker|br-|bridge\d|veth|virbr|lx[cd]|cni|podman|vme?net|vnic|vbox|u?tun|tap|wg|zt|ppp"
    r"|ipsec|feth)|vmware|virtualbox|hyper-v|wsl|vpn|tailscale|zerotier|hamachi|loopback|bluetooth",
    re.IGNORECASE,
)
# VirtualBox, VMware, Hyper-V, Parallels, Docker, OpenVPN and Cisco's VPN.
VIRTUAL_MAKERS = ("0a0027", "080027", "005056", "00155d", "001c42", "0242", "00ff", "00059a")
# VirtualBox, macOS's own machines, Parallels twice, Docker and Tailscale.
VIRTUAL_NETWORKS = tuple(
    IPv4Network(network)
    for network in (
        *("192.168.56.0/24", "192.168.64.0/24", "10.211.55.0/24", "10.37.129.0/24"),
        *("172.17.0.0/16", "100.64.0.0/10"),
    )
)
WIRELESS_NAME = re.compile(r"wl|wi-?fi|en0$", re.IGNORECASE)
# The variable that holds the address to give to the class, or `AUTOMATIC` to keep finding the best.
# It is empty if the app listens on this computer only.
CLASSROOM, AUTOMATIC = "DIODES_CLASSROOM", "auto"
EVERY_INTERFACE = (None, "", "0.0.0.0", "::")
THIS_COMPUTER = ("localhost", "127.0.0.1", "::1", "0.0.0.0")
HOST_NAME = re.compile(r"([a-z0-9][a-z0-9-]*\.)*[a-z][a-z0-9-]*", re.IGNORECASE)


def own_addresses() -> dict[str, str]:
    """Each address with its interface's name, the likeliest to be the room's first."""
    working = {name for name, status in psutil.net_if_stats().items() if status.isup}
    found = []
    for name, entries in psutil.net_if_addrs().items():
        # An alias, such as eth0:1, has its interface's status.
        if working & {name, name.partition(":")[0]}:
            mac = next((it.address for it in entries if it.family == psutil.AF_LINK), "")
            addresses = (IPv4Address(it.address) for it in entries if it.family == socket.AF_INET)
            found += [(address, name, mac) for address in addresses if not address.is_loopback]
    found.sort(key=lambda adapter: _doubts(*adapter))
    return {str(address): name for address, name, _ in found}


def _doubts(address: IPv4Address, name: str, mac: str) -> tuple[int, ...]:
    """The reasons to think that phones are not on this network, the weightiest first."""
    signs_of_virtual = (
        bool(VIRTUAL_NAME.search(name)),
        re.sub("[:-]", "", mac.lower()).startswith(VIRTUAL_MAKERS),
        any(address in network for network in VIRTUAL_NETWORKS),
        # A computer is usually the router only of a network that it made itself.
        address.packed[-1] == 1,
    )
    is_wired = not WIRELESS_NAME.match(name)
    return address.is_link_local, sum(signs_of_virtual), not address.is_private, is_wired


def is_open_to_network() -> bool:
    return bool(os.environ.get(CLASSROOM))


def class_address() -> str | None:
    """The one that was named at start-up, or else the likeliest on the networks of this moment."""
    named = os.environ.get(CLASSROOM)
    return next(iter(own_addresses()), None) if named == AUTOMATIC else named or None


def shared_address(page: str, query: str = "") -> str:
    """The page's own address, or the room's if only this computer could follow that."""
    here = urlsplit(page)
    if here.hostname in THIS_COMPUTER and (room := class_address()):
        here = here._replace(netloc=f"{room}:{here.port}" if here.port else room)
    return here._replace(path=here.path or "/", query=query, fragment="").geturl()


def checked_address(given: str) -> str:
    try:
        address = IPv4Address(given)
        only_here = address.is_loopback or address.is_unspecified
    except ValueError:
        if not HOST_NAME.fullmatch(given):
            raise InputError(
                f"--classroom takes an address such as 192.168.1.20 or a name such as "
                f"teacher.local, not {shown(given)}. A port goes after --server.port."
            ) from None
        only_here = given.lower() == "localhost"
    if only_here:
        raise InputError(
            f"Other devices cannot reach this computer at {given}. "
            "Give --classroom no address, and it will find one."
        )
    return given
