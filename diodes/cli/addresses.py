"""The addresses at which a room can reach this computer. Finding them sends nothing."""

import re
import socket
from ipaddress import IPv4Address

from diodes.model.errors import InputError, shown

# Containers, virtual machines and VPNs, whose networks a phone is not on.
VIRTUAL = re.compile(
    r"docker|br-|veth|virbr|lx[cd]|cni|podman|vmnet|vmware|vbox|virtualbox|u?tun|tap|wg|zt|ppp"
    r"|tailscale",
    re.IGNORECASE,
)
HOST_NAME = re.compile(r"([a-z0-9][a-z0-9-]*\.)*[a-z][a-z0-9-]*", re.IGNORECASE)


def own_addresses() -> dict[str, str]:
    """Each address with its interface's name, the likeliest to be the room's first."""
    import psutil  # type: ignore[import-untyped, unused-ignore]

    working = {name for name, status in psutil.net_if_stats().items() if status.isup}
    found = {
        IPv4Address(entry.address): name
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        # An alias, such as eth0:1, has its interface's status.
        if entry.family == socket.AF_INET and working & {name, name.partition(":")[0]}
    }
    ranked = sorted(
        (address for address in found if not address.is_loopback),
        key=lambda it: (it.is_link_local, bool(VIRTUAL.match(found[it])), not it.is_private),
    )
    return {str(address): found[address] for address in ranked}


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
