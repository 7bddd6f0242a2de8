"""Listens on loopback, and serves the workbench until it is stopped."""

import logging
import os
import signal
import socket
import webbrowser
from pathlib import Path
from threading import Thread

from waitress.server import create_server

from checker.errors import TariffcheckError, printable
from checker.workbench.app import create_app
from checker.workbench.bench import Bench
from checker.workbench.guards import HOST, Guard
from checker.workbench.uploads import UPLOAD_LIMIT
from checker.workbench.workspace import Workspace

USUAL_PORT = 8642


def serve(folder: Path, port: int | None, open_browser: bool, api_url: str | None) -> None:
    with _listening(port) as listener:
        bench, guard = Bench(Workspace.open(folder), api_url), Guard(listener.getsockname()[1])
        server = create_server(
            create_app(bench, guard), sockets=[listener], threads=6, max_request_body_size=UPLOAD_LIMIT, ident=""
        )
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        print(f"The workbench is at {guard.address}", flush=True)
        print(printable(f"It works in {bench.workspace.root}. Leave this running; Ctrl+C stops it."), flush=True)
        if open_browser:
            Thread(target=webbrowser.open, args=[guard.address_for_one_use()], daemon=True).start()
        try:
            server.run()
        finally:
            bench.tasks.cancel_all()


def _listening(port: int | None) -> socket.socket:
    if not 0 <= (port or 0) <= 65535:
        raise TariffcheckError(f"there is no port {port}; give one from 0 to 65535")
    try:
        return socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        cause = os.strerror(error.errno or 0)
        raise TariffcheckError(f"cannot listen on port {port}: {cause}. Give another, or --port 0.") from None
