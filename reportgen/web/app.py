"""The routes. Those under /api are for other programs; those under /page may change."""

import io
import mimetypes
from typing import Any

from flask import Blueprint, Flask, Response, request, send_file
from werkzeug.exceptions import Forbidden, HTTPException

from reportgen import api
from reportgen.batch.fingerprint import digest
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import ENGLISH, LOCALES, Language, language
from reportgen.core.messages import msg
from reportgen.formats.json_data import selection_data
from reportgen.reading.files import yaml_nodes
from reportgen.reading.files.text_file import MEGABYTE
from reportgen.web import guard, lookups, request_body
from reportgen.web.form import form_data, library_of
from reportgen.web.live import live_data
from reportgen.web.problems import drive_problems, errors_data
from reportgen.web.rendering import Download, Wanted
from reportgen.web.request_body import asked_language, posted_project
from reportgen.web.served import ServedProject
from reportgen.web.texts import TEXTS
from reportgen.web.tree import read_tree
from reportgen.web.workers import Workers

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


def create_app(served: ServedProject, host: str, workers: Workers) -> Flask:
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
        return errors_data(error.problems, _language_for_errors()), 422

    @app.errorhandler(HTTPException)
    def refusal(error: HTTPException) -> tuple[Json, int]:
        status = error.code or 500
        problem = Problem(Place(), _REFUSALS.get(status, _NOT_UNDERSTOOD))
        return errors_data([problem], _language_for_errors()), status

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    app.register_blueprint(_public_routes(served, workers), url_prefix="/api")
    app.register_blueprint(_page_routes(served, workers), url_prefix="/page")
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
        ticket = request.args.get("ticket", "")
        return _attachment(workers.build(posted_project(served), asked_language().code, ticket))

    return routes


def _page_routes(served: ServedProject, workers: Workers) -> Blueprint:
    routes = Blueprint("page", __name__)

    @routes.get("/opened")
    def opened_project() -> Json:
        return {"tree": served.tree, "id": digest(served.tree, str(served.folder))}

    @routes.get("/form")
    def form() -> Json:
        asked = asked_language()
        return {
            **form_data(served, asked),
            **lookups.lookup_fields(asked),
            "texts": {name: asked.text(text) for name, text in TEXTS.items()},
            "pageLanguages": [(code, language(code).own_name) for code in LOCALES],
        }

    @routes.post("/live")
    def live() -> Json:
        with posted_project(served).on_disk() as path:
            return live_data(path, request.args.get("drive", 0, int), asked_language())

    @routes.post("/tree")
    def tree() -> Json:
        with posted_project(served).on_disk() as path:
            return read_tree(path)

    @routes.post("/yaml")
    def as_file() -> Response:
        return _attachment(Download("project.yaml", posted_project(served).text))

    @routes.post("/document")
    def document() -> Response:
        wanted = Wanted(
            request.args["document"],
            request.args["language"],
            request.args.get("drive", 0, int),
            request.args.get("catalog", ""),
        )
        return _attachment(workers.document(posted_project(served), wanted))

    @routes.get("/progress")
    def progress() -> Json:
        done, total = workers.progress(request.args["ticket"])
        return {"done": done, "total": total}

    @routes.get("/find")
    def find() -> Json:
        return {"tables": lookups.find_tables(request.args, library_of(served), asked_language())}

    @routes.get("/advise")
    def advise() -> Json:
        return {"tables": lookups.advice_tables(request.args, asked_language())}

    return routes


def _language_for_errors() -> Language:
    try:
        return asked_language()
    except InputError:
        return ENGLISH


def _attachment(download: Download) -> Response:
    response = send_file(io.BytesIO(download.data), as_attachment=True, download_name=download.name)
    response.headers["Reportgen-Exit-Status"] = str(download.exit_status)
    return response
