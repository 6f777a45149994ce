"""Keep other web sites from using the server through the user's browser."""

import ipaddress
import socket
from urllib.parse import urlsplit

HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-src blob:; object-src blob:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def is_loopback(name: str) -> bool:
    return name == "localhost" or (_is_address(name) and ipaddress.ip_address(name).is_loopback)


def is_own_request(host: str, origin: str | None, bound_to: str) -> bool:
    """`host` and `origin` are the request's headers."""
    try:
        name = urlsplit(f"//{host}").hostname or ""
    except ValueError:
        return False
    if "@" in host or origin not in (None, f"http://{host}"):
        return False
    if is_loopback(name) or is_loopback(bound_to):
        return is_loopback(name)
    # A foreign site can point its own name at this computer, but cannot take on an address.
    return _is_address(name) or name in (bound_to.lower(), socket.gethostname().lower())


def may_write(host: str, origin: str | None, peer: str) -> bool:
    """Only our page, in a browser on this computer. `peer` is the address that it calls from."""
    return is_loopback(peer) and origin is not None and is_own_request(host, origin, "localhost")


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True
