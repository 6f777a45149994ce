"""Real faults during a build leave no broken file and no false manifest."""

import hashlib
import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

import reportgen
from tests.batch.test_batches import SERVO, contents
from tests.support import run, write_project

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sends signals and reads /proc")

DRIVES = [SERVO | {"tag": f"S{n}"} for n in range(14)]


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return write_project(tmp_path_factory.mktemp("project"), *DRIVES, documents=["flanges"])


@pytest.fixture(scope="module")
def whole(project):
    reportgen.build(project, project.parent / "whole")
    return contents(project.parent / "whole")


def start(*arguments, **options):
    command = [sys.executable, "-m", *map(str, arguments)]
    return subprocess.Popen(
        command,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        # A test run in the background inherits a shell's "ignore Ctrl-C".
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **options,
    )


def until(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def under_way(project, out, *flags):
    """A build that has replaced some of an earlier build's files, but not all."""
    reportgen.build(project, out, draft=True, jobs=2)
    old = contents(out)
    build = start("reportgen", "build", project, "-o", out, "-j", "2", *flags)
    until(lambda: any(path.read_bytes() != old[f"T-1/{path.name}"] for path in out.glob("*/*.pdf")))
    return build


def assert_sound(out):
    assert all(path.read_bytes().rstrip().endswith(b"%%EOF") for path in out.glob("*/*.pdf"))
    for file in json.loads((out / "manifest.json").read_bytes())["files"]:
        assert hashlib.sha256((out / file["path"]).read_bytes()).hexdigest() == file["sha256"]


def workers_of(build):
    return [
        int(pid) for pid in Path(f"/proc/{build.pid}/task/{build.pid}/children").read_text().split()
    ]


@pytest.mark.parametrize(
    "stop",
    [lambda pid: os.killpg(pid, signal.SIGINT), lambda pid: os.kill(pid, signal.SIGKILL)],
    ids=["ctrl-c", "killed"],
)
@pytest.mark.slow
def test_a_build_that_is_stopped_is_completed_by_the_next(tmp_path, project, whole, stop):
    build = under_way(project, tmp_path)
    stop(build.pid)
    assert (
        "Traceback" not in build.communicate(timeout=30)[1]
    )  # returns when the workers have ended too
    assert build.returncode != 0
    assert_sound(tmp_path)
    assert run("build", project, "-o", tmp_path).returncode == 0
    assert contents(tmp_path) == whole


@pytest.mark.slow
def test_a_killed_worker_is_replaced(tmp_path, project, whole):
    build = under_way(project, tmp_path)
    os.kill(workers_of(build)[0], signal.SIGKILL)
    assert (build.communicate(timeout=90)[1].count("error"), build.returncode) == (0, 0)
    assert contents(tmp_path) == whole


@pytest.mark.slow
def test_two_builds_into_one_folder_take_turns(tmp_path, project, whole):
    other = write_project(tmp_path, *DRIVES[:6], number="T-2", documents=["flanges"])
    builds = [
        start("reportgen", "build", path, "-o", tmp_path / "out", "-j", "1")
        for path in (project, other)
    ]
    assert [build.wait(90) for build in builds] == [0, 0]
    assert_sound(tmp_path / "out")
    assert len(json.loads((tmp_path / "out" / "manifest.json").read_bytes())["files"]) == 14 + 6


@pytest.mark.slow
def test_a_full_disk(tmp_path, project, whole):
    def mount(options):
        return subprocess.run(
            ["mount", "-t", "tmpfs", "-o", options, "tmpfs", tmp_path], capture_output=True
        ).returncode

    if mount("size=100k"):
        pytest.skip("a small disk can only be mounted as root")
    try:
        done = run("build", project, "-o", tmp_path)
        assert (done.returncode, "No space left" in done.stderr) == (2, True)
        assert_sound(tmp_path)
        mount("remount,size=10m")
        assert run("build", project, "-o", tmp_path).returncode == 0
        assert contents(tmp_path) == whole
    finally:
        subprocess.run(["umount", tmp_path], check=True)


@pytest.mark.slow
def test_a_dask_cluster_that_loses_a_worker_gives_the_same_bytes(tmp_path, project, whole):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    address, local = (
        f"tcp://127.0.0.1:{port}",
        ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"),
    )
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    with ExitStack() as stack:
        cluster = [start("dask", "scheduler", "--port", port, *local, cwd=elsewhere)]
        cluster += [
            start("dask", "worker", address, "--no-nanny", "--nthreads", "2", *local, cwd=elsewhere)
            for _ in "ab"
        ]
        for process in cluster:
            stack.callback(process.kill)
        for worker in cluster[1:]:
            next(line for line in worker.stderr if "Registered to" in line)
        build = under_way(project, tmp_path / "out", "--scheduler", address)
        cluster[1].kill()
        assert build.wait(120) == 0
    assert contents(tmp_path / "out") == whole
