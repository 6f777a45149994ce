"""`reportgen serve`"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.cli.build import Engine
from reportgen.core.messages import msg
from reportgen.formats.pdf.choice import engine_here, read_engine
from reportgen.project.header import Header


def serve(
    path: Annotated[
        Path | None, typer.Argument(help="A project file, a drive list or a folder of projects.")
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes a free one.")] = 8740,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    lang: terminal.Lang = "",
    engine: Engine = "",
) -> None:
    """Serve the web page on this computer."""
    from reportgen.web.guard import is_loopback
    from reportgen.web.server import Server  # the other commands start faster without Flask

    with terminal.speaking(lang) as language:
        server = Server(path, host, port, read_engine(engine))
    if not is_loopback(host):
        warning = msg(
            "Warning: there is no login. Anyone who reaches this address can use the page and "
            "read the opened project."
        )
        print(language.text(warning), file=sys.stderr)
    ready = msg("The page is at {address} until you press Ctrl-C.", address=server.address)
    print(language.text(ready), flush=True)
    terminal.print_notes(engine_here(engine, Header())[1], language)
    server.run()
