"""Listen on an address and run the application."""

import logging
import signal
import socket
from pathlib import Path

from waitress.server import create_server

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.files.text_file import MEGABYTE
from reportgen.web.app import create_app
from reportgen.web.request_body import MAX_MEGABYTES
from reportgen.web.served import Served
from reportgen.web.workers import MOST_WAITING, Workers

_THREADS_FOR_LIVE_RESULTS = 8


class Server:
    """Raises `InputError` if the project cannot be opened or the address is taken."""

    def __init__(self, path: Path | None, host: str, port: int, engine: str = "") -> None:
        served = Served(path, engine)
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            listener = socket.create_server((host, port), family=family)
        except OSError as error:
            message = msg(
                "The address cannot be used ({reason}). Choose another `--port` or `--host`.",
                reason=error.strerror,
            )
            raise InputError.at(Place(key=f"{host}:{port}"), message) from None
        name = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        self.address = f"http://{name}:{listener.getsockname()[1]}/"
        self._workers = Workers()
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue is no fault
        self._server = create_server(
            create_app(served, host, self._workers),
            sockets=[listener],
            threads=MOST_WAITING + _THREADS_FOR_LIVE_RESULTS,
            max_request_body_size=MAX_MEGABYTES * MEGABYTE,
            channel_request_lookahead=1,  # to learn that the page has cancelled a request
            ident="reportgen",
        )

    def run(self) -> None:
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it tidies up too
        try:
            self._server.run()
        finally:
            self._workers.stop()
