"""The routes. Those under /api are for other programs; those under /page may change."""

import mimetypes
from typing import Any

from flask import Blueprint, Flask, Response, request
from werkzeug.exceptions import Forbidden, HTTPException

from reportgen import api
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import ENGLISH, Language
from reportgen.core.messages import msg
from reportgen.formats.json_data import selection_data
from reportgen.reading.files import yaml_nodes
from reportgen.reading.files.text_file import MEGABYTE
from reportgen.web import guard, request_body
from reportgen.web.keeping.saving import ChangedMeanwhileError
from reportgen.web.live.wording import Wording
from reportgen.web.page_routes import attachment, page_routes
from reportgen.web.problems import drive_problems, errors_data
from reportgen.web.request_body import asked_language, posted_project
from reportgen.web.served import Served, ServedProject
from reportgen.web.workers import Order, Workers

Json = dict[str, Any]

_REFUSALS = {
    403: msg("The request names another site. Use the address that the server printed."),
    413: msg(
        "The limits are {project} MB for a project and {all} MB with its files. Split it.",
        project=yaml_nodes.MAX_MEGABYTES,
        all=request_body.MAX_MEGABYTES,
    ),
    500: msg("reportgen met a fault of its own. Its terminal shows where; please report it."),
    503: msg("The documents cannot be made just now. Try again in a moment."),
}
_NOT_UNDERSTOOD = msg("The server does not know this request.")


def create_app(served: Served, host: str, workers: Workers) -> Flask:
    # Windows takes the type from its registry, and a browser runs no module of another type.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__)
    app.json.sort_keys = app.json.ensure_ascii = False  # type: ignore[attr-defined]
    app.config.update(
        MAX_CONTENT_LENGTH=request_body.MAX_MEGABYTES * MEGABYTE,
        MAX_FORM_MEMORY_SIZE=request_body.MAX_PROJECT_BYTES,
        MAX_FORM_PARTS=request_body.MAX_PARTS,
    )

    @app.before_request
    def refuse_foreign_sites() -> None:
        headers = request.headers
        if not guard.is_own_request(headers.get("Host", ""), headers.get("Origin"), host):
            raise Forbidden

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(guard.HEADERS)
        return response

    @app.errorhandler(InputError)
    def bad_input(error: InputError) -> tuple[Json, int]:
        status = 409 if isinstance(error, ChangedMeanwhileError) else 422
        if request.blueprint == "page":
            return {"errors": Wording(_language_for_errors()).refusal(error.problems)}, status
        return errors_data(error.problems, _language_for_errors()), status

    @app.errorhandler(HTTPException)
    def refusal(error: HTTPException) -> tuple[Json, int]:
        status = error.code or 500
        problem = Problem(Place(), _REFUSALS.get(status, _NOT_UNDERSTOOD))
        return errors_data([problem], _language_for_errors()), status

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    app.register_blueprint(_public_routes(served.at_start, workers), url_prefix="/api")
    app.register_blueprint(page_routes(served, workers), url_prefix="/page")
    return app


def _public_routes(served: ServedProject, workers: Workers) -> Blueprint:
    routes = Blueprint("api", __name__)

    @routes.post("/select")
    def select() -> tuple[Json, int]:
        asked = asked_language()
        with posted_project(served).on_disk() as path:
            selection = api.select(api.load(path))
        data = selection_data(selection, asked)
        if problems := drive_problems(selection):
            return data | errors_data(problems, asked), 422
        return data, 200

    @routes.post("/build")
    def build() -> Response:
        order = Order(request.args.get("ticket", ""))
        return attachment(workers.build(posted_project(served), asked_language().code, order))

    return routes


def _language_for_errors() -> Language:
    try:
        return asked_language()
    except InputError:
        return ENGLISH
