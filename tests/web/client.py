"""Start the server, and talk to it."""

import http.client
import io
import json
import re
import subprocess
import sys
from contextlib import closing, contextmanager
from urllib.parse import urlencode, urlsplit

import yaml
from werkzeug.datastructures import FileStorage, MultiDict
from werkzeug.test import encode_multipart

from tests.support import PUMP, ROOT

INPUTS = ROOT / "tests/inputs"
PROJECTS = ROOT / "projects"
LOGO = (PROJECTS / "brand/logo.svg").read_bytes()
NOT_UPLOADED = "No such file came with the project"


@contextmanager
def serving(*arguments):
    command = [sys.executable, "-m", "reportgen", "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", cwd=ROOT) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
        finally:
            process.terminate()


def ask(server, route, body=None, headers=None):
    with closing(http.client.HTTPConnection(urlsplit(server).netloc, timeout=300)) as connection:
        connection.request("GET" if body is None else "POST", route, body, headers or {})
        response = connection.getresponse()
        data = response.read()
    is_json = response.getheader("Content-Type") == "application/json"
    return response.status, json.loads(data) if is_json else data


def project(*drives, **header):
    keys = {"number": "T-1", "drives": list(drives or [PUMP])} | header
    return yaml.safe_dump(keys, sort_keys=False).encode()


def post(server, route, text, files=None, part="project"):
    uploads = [
        ("files", FileStorage(io.BytesIO(data), name)) for name, data in (files or {}).items()
    ]
    boundary, body = encode_multipart(MultiDict([(part, text.decode()), *uploads]))
    return ask(server, route, body, {"Content-Type": f'multipart/form-data; boundary="{boundary}"'})


def from_page(server, route, tree, files=None, headers=None, **query):
    """As the page posts a project."""
    parts = [("tree", json.dumps(tree))]
    parts += [("files", FileStorage(io.BytesIO(d), name)) for name, d in (files or {}).items()]
    boundary, body = encode_multipart(MultiDict(parts))
    usual = {
        "Content-Type": f'multipart/form-data; boundary="{boundary}"',
        "Origin": server.rstrip("/"),
    }
    sent = {name: value for name, value in (usual | (headers or {})).items() if value}
    return ask(server, f"/page/{route}?{urlencode(query)}", body, sent)
