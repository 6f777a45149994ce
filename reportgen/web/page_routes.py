"""The routes that serve the page. `home` in a query names the served file of the project."""

import dataclasses
import io
from typing import Any

from flask import Blueprint, Response, request, send_file
from werkzeug.exceptions import NotFound

from reportgen.batch.fingerprint import digest
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import LOCALES, language
from reportgen.core.messages import msg
from reportgen.web import guard, lookups
from reportgen.web.form.fields import form_data, library_of
from reportgen.web.keeping.bundle import packed
from reportgen.web.keeping.opening import recognised
from reportgen.web.keeping.rewriting import rewritten
from reportgen.web.keeping.saving import Saving, file_stem, save
from reportgen.web.live.asking import machine_answered
from reportgen.web.live.desk import Desks
from reportgen.web.live.results import live_data
from reportgen.web.rendering import Download, Wanted
from reportgen.web.request_body import asked_language, posted_project, posted_tree
from reportgen.web.served import Served, ServedProject
from reportgen.web.submission import Submission
from reportgen.web.texts import TEXTS
from reportgen.web.workers import Order, Workers

Json = dict[str, Any]

_NOT_HERE = msg("Only the page on the server's own computer can save. Download the project.")


def page_routes(served: Served, workers: Workers) -> Blueprint:
    routes = Blueprint("page", __name__)
    _add_keeping(routes, served)
    _add_results(routes, served, Desks(workers.folder))
    _add_documents(routes, served, workers)
    return routes


def _home(served: Served) -> ServedProject:
    return served.for_page(request.args.get("home", served.only))


def _as_written(served: Served) -> Submission:
    """With the comments of the file that it came from."""
    submission = posted_project(_home(served))
    text = rewritten(_source(), posted_tree())
    return dataclasses.replace(submission, text=text.encode()) if text else submission


def _source() -> str:
    """It comes as a file, since a form changes the line breaks of its fields."""
    part = request.files.get("source")
    return part.read().decode(errors="replace") if part else ""


def _add_keeping(routes: Blueprint, served: Served) -> None:
    def opened(name: str) -> Json:
        project = served.project(name, afresh=True)
        return {
            "home": name,
            "tree": project.tree,
            "source": project.source,
            "version": project.version,
        }

    @routes.get("/served")
    def what_is_served() -> Json:
        first = served.at_start
        return {
            "id": digest(str(served.path)),
            "formerId": digest(first.tree, str(first.folder)),
            "only": served.only,
            "isFolder": served.is_folder,
            "projects": [
                {"home": name} | {key: tree.get(key) for key in ("number", "title", "customer")}
                for name, tree in served.listed().items()
            ],
            "languages": [(code, language(code).own_name) for code in LOCALES],
        }

    @routes.get("/opened")
    def open_served() -> Json:
        return opened(request.args.get("home", served.only))

    @routes.post("/save")
    def save_project() -> Json | tuple[Json, int]:
        if not guard.may_write(request.host, request.origin, request.remote_addr or ""):
            return {"errors": [{"text": asked_language().text(_NOT_HERE)}]}, 403
        name = "" if "copy" in request.args else request.args.get("home", "")
        version = request.args.get("version", "")
        saving = Saving(posted_project(_home(served)), posted_tree(), name, version, _source())
        name, uploads = save(saving, served)
        return opened(name) | {"uploads": uploads}

    @routes.post("/recognise")
    def recognise() -> Json:
        file = request.files["file"]
        name = file.filename or ""
        try:
            return recognised(name, file.read())
        except InputError as error:
            named = (Problem(Place(None, p.place.line, name), p.message) for p in error.problems)
            raise InputError(*named) from None

    @routes.post("/bundle")
    def bundle() -> Response:
        name = f"{file_stem(posted_tree())}_project.zip"
        return attachment(Download(name, packed(_as_written(served))))


def _add_results(routes: Blueprint, served: Served, desks: Desks) -> None:
    @routes.get("/form")
    def form() -> Json:
        asked = asked_language()
        return {
            **form_data(_home(served), asked),
            **lookups.lookup_fields(asked),
            "texts": {name: asked.translate(text) for name, text in TEXTS.items()},
        }

    @routes.post("/live")
    def live() -> Json:
        with desks.of(request.args.get("project", "")) as desk:
            current = request.args.get("current", "")
            submission = posted_project(_home(served))
            return live_data(submission, posted_tree(), desk, current, asked_language())

    @routes.get("/machine")
    def machine() -> Json:
        answer, listed = (request.args[name][:200] for name in ("answer", "listed"))
        return {"machine": machine_answered(answer, listed)}

    @routes.get("/find")
    def find() -> Json:
        library = library_of(_home(served))
        return {"tables": lookups.find_tables(request.args, library, asked_language())}

    @routes.get("/advise")
    def advise() -> Json:
        return {"tables": lookups.advice_tables(request.args, asked_language())}

    @routes.get("/sketch/<view>.svg")
    def sketch(view: str) -> Response:
        if not (picture := lookups.sketch(view, asked_language())):
            raise NotFound
        return Response(picture, mimetype="image/svg+xml")


def _add_documents(routes: Blueprint, served: Served, workers: Workers) -> None:
    def order() -> Order:
        """The page cancels by hanging up, which it also does when it is closed."""
        return Order(
            request.args.get("ticket", ""), request.environ["waitress.client_disconnected"]
        )

    @routes.post("/document")
    def document() -> Response:
        wanted = Wanted(
            request.args["document"],
            request.args["language"],
            request.args.get("drive", 0, int),
            request.args.get("catalog", ""),
            request.args.get("format", "pdf"),
        )
        return attachment(workers.document(posted_project(_home(served)), wanted, order()))

    @routes.post("/build")
    def build() -> Response:
        return attachment(workers.build(_as_written(served), asked_language().code, order()))

    @routes.get("/progress")
    def progress() -> Json:
        done, total = workers.progress(request.args["ticket"])
        return {"done": done, "total": total}


def attachment(download: Download) -> Response:
    response = send_file(io.BytesIO(download.data), as_attachment=True, download_name=download.name)
    response.headers["Reportgen-Exit-Status"] = str(download.exit_status)
    return response
