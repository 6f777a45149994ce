"""Read the language, the project and its files from a request."""

import json

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from reportgen.core.errors import Place
from reportgen.core.language import Language, language
from reportgen.project.loading.outputs import read_languages
from reportgen.reading.files import yaml_nodes
from reportgen.reading.files.text_file import MEGABYTE
from reportgen.web.served import ServedProject
from reportgen.web.submission import Submission
from reportgen.web.tree import Tree, as_yaml

MAX_MEGABYTES = 128
MAX_PARTS = 200
MAX_PROJECT_BYTES = yaml_nodes.MAX_MEGABYTES * MEGABYTE


def asked_language() -> Language:
    (code,) = read_languages([request.args.get("lang") or "en"], None, Place(key="lang"))
    return language(code.partition("+")[0])


def posted_project(served: ServedProject) -> Submission:
    """The whole body; or the parts `project` and `files` of a form. The page sends a `tree`."""
    if request.mimetype != "multipart/form-data":
        request.max_content_length = MAX_PROJECT_BYTES
        text = request.get_data()
    elif "tree" in request.form:
        text = _tree_as_yaml()
    elif "project" in request.files:
        text = request.files["project"].read(MAX_PROJECT_BYTES + 1)
    else:
        text = request.form.get("project", "").encode()
    if len(text) > MAX_PROJECT_BYTES:
        raise RequestEntityTooLarge
    if request.is_json:
        text = text.replace(b"\t", b" ")  # JSON is YAML, but for its tabs
    uploads = {file.filename or "": file.read() for file in request.files.getlist("files")}
    return Submission(text, uploads, served)


def _tree_as_yaml() -> bytes:
    try:
        return as_yaml(posted_tree())
    except (ValueError, RecursionError):  # half a character, or no end of nesting
        raise BadRequest from None


def posted_tree() -> Tree:
    try:
        tree = json.loads(request.form["tree"], parse_int=str, parse_float=str)
        if isinstance(tree, dict):
            return tree
    except (ValueError, RecursionError):
        pass
    raise BadRequest
